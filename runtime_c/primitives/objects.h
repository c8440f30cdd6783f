/* Identity, making objects, and moving elements in bulk. */
#ifndef MS_PRIMITIVES_OBJECTS_H
#define MS_PRIMITIVES_OBJECTS_H

#include "../selectors.h"
#include "integer.h"

__attribute__((pure)) bool ms_same_boxed_number(ms_value left, ms_value right);

/* All NaNs are one value: their signs depend on the processor and on constant folding. */
MS_INLINE ms_u64 ms_float_identity(double number) {
    return number != number ? (ms_u64)0x7FF8 << 48 : ms_bits_of(number);
}

MS_INLINE bool ms_identical(ms_value left, ms_value right) {
    if (left == right) return true;
    if (ms_is_immediate_float(left) && ms_is_immediate_float(right))
        return ms_float_identity(ms_immediate_float_of(left)) ==
               ms_float_identity(ms_immediate_float_of(right));
    if (!ms_is_object(left) || !ms_is_object(right)) return false;
    unsigned behavior = MS_HEADER(left)->behavior;
    return MS_UNLIKELY(behavior == MS_INTEGER_CLASS || behavior == MS_FLOAT_CLASS) &&
           ms_same_boxed_number(left, right);
}

MS_INLINE bool ms_is_class(ms_value value) {
    return ms_is_object(value) && MS_HEADER(value)->behavior >= ms_program.first_class_side;
}

/* The number of a class object's instance side. */
MS_INLINE unsigned ms_instance_side(ms_value class_object) {
    return MS_HEADER(class_object)->behavior - ms_program.first_class_side;
}

/* The number of the instance side of a value's class. */
MS_INLINE unsigned ms_class_number_of(ms_value value) {
    return ms_is_class(value) ? MS_CLASS_CLASS : ms_behavior_of(value);
}

MS_INLINE bool ms_prefetch(ms_value value) {
    if (!ms_is_object(value)) return true;
    __builtin_prefetch((char *)value);
    __builtin_prefetch((char *)value + 32); /* a short String's characters may start a new line */
    return true;
}

MS_INLINE ms_value ms_class_of(ms_value value) {
    return (ms_value)ms_program.classes[ms_class_number_of(value)].object;
}

MS_INLINE ms_int ms_scrambled(ms_u64 number) { return (ms_int)(number * 0x9E3779B97F4A7C15 >> 34); }

MS_INLINE ms_int ms_scatter(ms_int number) {
    ms_u64 once = (ms_u64)ms_scrambled((ms_u64)number);
    return ms_scrambled(once ^ once >> 15);
}

ms_int ms_any_identity_hash(ms_value value);

MS_INLINE ms_int ms_identity_hash(ms_value value) {
    if (ms_is_small(value)) return ms_scrambled((ms_u64)__builtin_llabs(ms_small_of(value)));
    return ms_any_identity_hash(value);
}

/* Between Arrays that are packed in different ways, or texts of different widths. */
void ms_copy_converting(MSPartKind kind, ms_int count, ms_value source, ms_int start,
                        ms_value target, ms_int offset);

MS_INLINE bool ms_copy_of_kind(MSPartKind kind, ms_int count, ms_value source, ms_int start,
                               ms_value target, ms_int offset) {
    MSPart *read = &MS_PART(source, 0), *written = &MS_PART(target, 0);
    unsigned flags = MS_HEADER(target)->flags;
    if (flags & MS_FROZEN || start + count > ms_small_of(read->size) ||
        offset + count > ms_small_of(written->size))
        return false;
    if (!count) return true;
    unsigned form = kind == MS_VALUES ? MS_PACKING : kind == MS_TEXT ? MS_WIDE : 0;
    if (MS_UNLIKELY((flags ^ MS_HEADER(source)->flags) & form)) {
        ms_copy_converting(kind, count, source, start, target, offset);
        return true;
    }
    size_t unit = ms_element_size(kind, flags);
    char *first = (char *)written->elements + (size_t)offset * unit;
    ms_move_bytes(first, (char *)read->elements + (size_t)start * unit, (size_t)count * unit);
    if (kind == MS_VALUES && !(flags & MS_RAW) && ms_is_watched(target))
        ms_remember_elements(target, (ms_value *)first, (size_t)count);
    return true;
}

ms_value ms_new(ms_value class_object);
ms_value ms_new_sized(ms_value class_object, ms_int size);
ms_value ms_fill(ms_value array, ms_value element);

/* It differs only in what inference makes of it. */
MS_INLINE ms_value ms_new_unfilled(ms_value class_object, ms_int size) {
    return ms_new_sized(class_object, size);
}

bool ms_is_read_only(ms_value value);
bool ms_copy_elements(ms_int count, ms_value source, ms_int start, ms_value target, ms_int offset);

#endif
