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

/* The size of the elements of a value's first part, or 0 if it has none. */
static size_t first_part_kind(ms_value value) {
    const MSLayout *layout = &ms_program.behaviors[ms_behavior_of(value)].layout;
    return layout->value_parts ? MS_VALUES : layout->text_parts ? MS_TEXT : layout->byte_parts > 0;
}

void ms_copy_converting(ms_int count, ms_value source, ms_int start, ms_value target,
                        ms_int offset) {
    for (ms_int index = 0; index < count; index++) {
        ms_value word = ((ms_value *)MS_PART(source, 0).elements)[start + index];
        ms_value *element = (ms_value *)MS_PART(target, 0).elements + offset + index;
        if (MS_HEADER(target)->flags & MS_RAW) {
            *element = word == MS_NIL ? MS_RAW_NIL_BITS : ms_bits_of(ms_float_of(word));
        } else {
            *element = word == MS_RAW_NIL_BITS ? MS_NIL : ms_float(ms_double_from_bits(word));
            ms_element_barrier(target, element, *element);
        }
    }
}

bool ms_copy_elements(ms_int count, ms_value source, ms_int start, ms_value target, ms_int offset) {
    size_t kind = first_part_kind(source);
    return kind && kind == first_part_kind(target) &&
           ms_copy_of_kind(kind, count, source, start, target, offset);
}
