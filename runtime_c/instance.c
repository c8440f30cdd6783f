/* Making, copying and resizing instances. */
#include "instance.h"

#include <string.h>

#include "heap/collector.h"

enum { LEAST_STORAGE_BYTES = 32, LEAST_TRIMMED_BYTES = 4096 };

static const MSLayout *layout_of(ms_value object) {
    return &ms_program.behaviors[MS_HEADER(object)->behavior].layout;
}

static MSPartKind kind_of_part(const MSLayout *layout, unsigned index) {
    if (index < layout->value_parts) return MS_VALUES;
    return index - layout->value_parts < layout->text_parts ? MS_TEXT : MS_BYTES;
}

static size_t fixed_words(const MSLayout *layout) {
    return 1 + 2 * ms_part_count(layout) + layout->slot_count;
}

static size_t words_for(size_t bytes) { return (bytes + sizeof(ms_value) - 1) / sizeof(ms_value); }

static size_t bytes_for(ms_int size, MSPartKind kind, unsigned flags) {
    if ((size_t)size >= MS_ABSURD_BYTES) ms_exceed_limit(0);
    return (size_t)size * ms_element_size(kind, flags);
}

static size_t bytes_in_part(ms_value object, unsigned index) {
    MSPartKind kind = kind_of_part(layout_of(object), index);
    return bytes_for(ms_small_of(MS_PART(object, index).size), kind, MS_HEADER(object)->flags);
}

ms_value ms_instantiate_flagged(unsigned behavior, ms_int size, unsigned flags) {
    const MSLayout *layout = &ms_program.behaviors[behavior].layout;
    unsigned parts = ms_part_count(layout);
    size_t fixed = fixed_words(layout);
    size_t element_words = parts ? words_for(bytes_for(size, kind_of_part(layout, 0), flags)) : 0;
    ms_value object = ms_allocate_zeroed(behavior, fixed + element_words);
    MS_HEADER(object)->flags = (ms_u8)flags;
    if (flags == MS_RAW)
        for (size_t i = 0; i < element_words; i++) MS_WORD(object, fixed + i) = MS_RAW_NIL_BITS;
    for (unsigned index = 0; index < parts; index++)
        MS_PART(object, index) = (MSPart){MS_SMALL(index ? 0 : size), &MS_WORD(object, fixed)};
    return object;
}

static bool is_own_copy(ms_value value) {
    if (!ms_is_object(value)) return true;
    unsigned behavior = MS_HEADER(value)->behavior;
    return behavior == MS_INTEGER_CLASS || behavior == MS_FLOAT_CLASS ||
           behavior == MS_CLOSURE_CLASS || behavior == MS_SELECTOR_CLASS ||
           behavior >= ms_program.first_class_side;
}

ms_value ms_shallow_copy(ms_value object) {
    if (is_own_copy(object)) return object;
    const MSLayout *layout = layout_of(object);
    unsigned parts = ms_part_count(layout);
    size_t fixed = fixed_words(layout), words = fixed;
    for (unsigned index = 0; index < parts; index++)
        words += words_for(bytes_in_part(object, index));

    ms_value copy = ms_allocate(MS_HEADER(object)->behavior, words, 0);
    MS_HEADER(copy)->flags = MS_HEADER(object)->flags & ~MS_FROZEN;
    memcpy(&MS_WORD(copy, 1), &MS_WORD(object, 1), (fixed - 1) * sizeof(ms_value));
    ms_value *elements = &MS_WORD(copy, fixed);
    for (unsigned index = 0; index < parts; index++) {
        size_t bytes = bytes_in_part(object, index);
        if (bytes) memcpy(elements, MS_PART(object, index).elements, bytes);
        MS_PART(copy, index).elements = elements;
        elements += words_for(bytes);
    }
    return copy;
}

static MSStorage *new_storage(MSPartKind kind, size_t capacity) {
    size_t words = words_for(ms_most(capacity, LEAST_STORAGE_BYTES));
    MSStorage *storage = (MSStorage *)ms_allocate_zeroed(
        kind == MS_VALUES ? MS_VALUE_STORAGE : MS_RAW_STORAGE, words_for(sizeof *storage) + words);
    storage->capacity = words * sizeof(ms_value);
    return storage;
}

static void adopt(ms_value object, MSPart *part, MSStorage *storage) {
    /* The barrier reaches storage through its owner, so what the former one holds may go stale.
     * A stray word on the stack must not lead the collector there. */
    MSStorage *former = ms_storage_of(object, part);
    if (former) former->capacity = 0;
    part->elements = storage->elements;
    ms_slot_barrier(object, (ms_value)storage);
}

static void move_to_storage(ms_value object, MSPart *part, MSPartKind kind, size_t kept_bytes,
                            size_t capacity) {
    MSStorage *storage = new_storage(kind, capacity);
    if (kept_bytes) memcpy(storage->elements, part->elements, kept_bytes);
    adopt(object, part, storage);
}

void ms_widen(ms_value object) {
    const MSLayout *layout = layout_of(object);
    for (unsigned index = 0; index < layout->text_parts; index++) {
        MSPart *part = &MS_PART(object, layout->value_parts + index);
        ms_int size = ms_small_of(part->size);
        if (!size) continue;
        MSStorage *storage = new_storage(MS_TEXT, bytes_for(size, MS_TEXT, MS_WIDE));
        for (ms_int at = 0; at < size; at++)
            ((ms_u32 *)storage->elements)[at] = ((ms_u8 *)part->elements)[at];
        adopt(object, part, storage);
    }
    MS_HEADER(object)->flags |= MS_WIDE;
}

void ms_resize(ms_value object, unsigned index, ms_int size) {
    MSPart *part = &MS_PART(object, index);
    MSPartKind kind = kind_of_part(layout_of(object), index);
    size_t had = bytes_in_part(object, index);
    size_t wanted = bytes_for(size, kind, MS_HEADER(object)->flags);
    MSStorage *storage = ms_storage_of(object, part);
    size_t capacity = storage ? storage->capacity : had;
    if (wanted > capacity) {
        size_t stepped = had + (had < MS_MIB ? had : had / 2);
        move_to_storage(object, part, kind, had, ms_most(wanted, stepped));
    } else if (storage && wanted < had) {
        if (wanted && wanted < capacity / 4 && capacity >= LEAST_TRIMMED_BYTES)
            move_to_storage(object, part, kind, wanted, 2 * wanted);
        else
            memset((char *)part->elements + wanted, 0, had - wanted);
    }
    part->size = MS_SMALL(size);
}

MSPart *ms_part_of_kind(ms_value object, MSPartKind kind) {
    if (!ms_is_object(object)) return NULL;
    const MSLayout *layout = layout_of(object);
    for (unsigned index = 0; index < ms_part_count(layout); index++)
        if (kind_of_part(layout, index) == kind) return &MS_PART(object, index);
    return NULL;
}

ms_value ms_boxed_float(double number) {
    ms_value box = ms_allocate(MS_FLOAT_CLASS, words_for(sizeof(MSFloat)), 0);
    ((MSFloat *)box)->number = number;
    return box;
}
