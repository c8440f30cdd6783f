#include "objects.h"

#include <stdlib.h>

#include "../heap/collector.h"
#include "text.h"

enum { HASH_MASK = (1 << 30) - 1 };

bool ms_same_boxed_number(ms_value left, ms_value right) {
    unsigned behavior = MS_HEADER(left)->behavior;
    if (behavior != MS_HEADER(right)->behavior) return false;
    if (behavior == MS_INTEGER_CLASS) return ms_large_equal(left, right);
    return ms_bits_of(ms_float_of(left)) == ms_bits_of(ms_float_of(right));
}

ms_int ms_any_identity_hash(ms_value value) {
    static ms_u32 objects_numbered;
    switch (ms_behavior_of(value)) {
    case MS_UNDEFINED_OBJECT:
    case MS_FALSE_CLASS:
        return ms_scrambled(0);
    case MS_TRUE_CLASS:
        return ms_scrambled(1);
    case MS_CHARACTER_CLASS:
        return ms_scrambled(ms_code_point_of(value));
    case MS_INTEGER_CLASS:
        return ms_scrambled(ms_is_small(value) ? (ms_u64)llabs(ms_small_of(value))
                                            : ms_large_low_bits(value));
    case MS_FLOAT_CLASS: {
        ms_u64 bits = ms_float_identity(ms_float_of(value));
        return ms_scrambled(bits ^ bits >> 32);
    }
    case MS_SELECTOR_CLASS:
        return ms_scrambled(ms_sum_of_name(ms_text_of(value)) & HASH_MASK);
    default:
        while (!MS_HEADER(value)->hash) MS_HEADER(value)->hash = ++objects_numbered;
        return ms_scrambled(MS_HEADER(value)->hash);
    }
}

static bool is_built_in(unsigned behavior) {
    return behavior <= MS_CLOSURE_CLASS || behavior == MS_SELECTOR_CLASS ||
           behavior == MS_CLASS_CLASS;
}

ms_value ms_new(ms_value class_object) {
    unsigned behavior = ms_instance_side(class_object);
    return is_built_in(behavior) ? MS_DECLINED : ms_instantiate(behavior, 0);
}

ms_value ms_new_sized(ms_value class_object, ms_int size) {
    unsigned behavior = ms_instance_side(class_object);
    if (is_built_in(behavior) || !ms_part_count(&ms_program.behaviors[behavior].layout))
        return MS_DECLINED;
    return ms_instantiate(behavior, size);
}

bool ms_is_read_only(ms_value value) {
    return is_built_in(ms_behavior_of(value)) || MS_HEADER(value)->flags & MS_FROZEN;
}

/* 0 if it has none. */
static MSPartKind first_part_kind(ms_value value) {
    const MSLayout *layout = &ms_program.behaviors[ms_behavior_of(value)].layout;
    if (layout->value_parts) return MS_VALUES;
    return layout->text_parts ? MS_TEXT : layout->byte_parts ? MS_BYTES : 0;
}

static ms_value element_at(ms_value array, ms_int index) {
    void *elements = MS_PART(array, 0).elements;
    unsigned packing = MS_HEADER(array)->flags & MS_PACKING;
    if (packing == MS_RAW16) return ((ms_u16 *)elements)[index];
    if (packing == MS_RAW32) return ((ms_u32 *)elements)[index];
    ms_value word = ((ms_value *)elements)[index];
    if (!packing) return word;
    return word == MS_RAW_NIL_BITS ? MS_NIL : ms_float(ms_double_from_bits(word));
}

/* A word that is full of the value, as the Array keeps it. */
static ms_value packed(ms_value array, ms_value value) {
    unsigned packing = MS_HEADER(array)->flags & MS_PACKING;
    if (packing == MS_RAW16) return value * 0x0001000100010001;
    if (packing == MS_RAW32) return value * 0x0000000100000001;
    if (!packing) return value;
    return value == MS_NIL ? MS_RAW_NIL_BITS : ms_bits_of(ms_float_of(value));
}

static void note_stores(ms_value array, ms_value *first, size_t count, ms_value value) {
    if (!(MS_HEADER(array)->flags & MS_RAW) && ms_is_watched(array) && ms_is_object(value))
        ms_remember_elements(array, first, count);
}

/* An Array that is packed is never resized, so its elements end with a whole word. */
ms_value ms_fill(ms_value array, ms_value element) {
    if (!ms_is_object_of(array, MS_ARRAY_CLASS) || ms_is_read_only(array)) return MS_DECLINED;
    size_t unit = ms_element_size(MS_VALUES, MS_HEADER(array)->flags);
    size_t count = ((size_t)ms_small_of(MS_PART(array, 0).size) * unit + 7) / sizeof(ms_value);
    ms_value *words = MS_PART(array, 0).elements, word = packed(array, element);
    for (size_t i = 0; i + 1 < count; i += 2) words[i] = words[i + 1] = word;
    if (count) words[count - 1] = word;
    note_stores(array, words, count, element);
    return array;
}

static void put_element(ms_value array, ms_int index, ms_value value) {
    size_t unit = ms_element_size(MS_VALUES, MS_HEADER(array)->flags);
    ms_value word = packed(array, value);
    void *element = (char *)MS_PART(array, 0).elements + (size_t)index * unit;
    ms_move_bytes(element, &word, unit);
    note_stores(array, element, 1, value);
}

void ms_copy_converting(MSPartKind kind, ms_int count, ms_value source, ms_int start,
                        ms_value target, ms_int offset) {
    if (kind == MS_VALUES) {
        for (ms_int i = 0; i < count; i++)
            put_element(target, offset + i, element_at(source, start + i));
        return;
    }
    MSText copied = ms_subtext(ms_text_in(source, &MS_PART(source, 0)), start, count);
    if (ms_needs_width(copied)) ms_widen(target);
    ms_move_text(ms_subtext(ms_text_in(target, &MS_PART(target, 0)), offset, count), copied);
}

bool ms_copy_elements(ms_int count, ms_value source, ms_int start, ms_value target, ms_int offset) {
    MSPartKind kind = first_part_kind(source);
    return kind && kind == first_part_kind(target) &&
           ms_copy_of_kind(kind, count, source, start, target, offset);
}
