/* Access macros: all that generated code knows about values and objects. */
#ifndef MS_ACCESS_H
#define MS_ACCESS_H

#include "primitives/objects.h"

/* The general library is compiled apart, and refers to the program's data by name. */
#ifdef MS_WITH_GENERAL_LIBRARY
#define MS_LINKAGE
#else
#define MS_LINKAGE static
#endif

/* Forms: the C types in which values travel, and the ways between them. */

typedef ms_value MS_VALUE_FORM;
typedef double MS_DOUBLE_FORM;
typedef bool MS_BOOL_FORM;

#define MS_OBJECT(data) ((ms_value)(data))
#define MS_DOUBLE(number) (number)
#define MS_RAW_NIL ms_raw_nil()
#define MS_BOX(number) ms_float(number)
#define MS_UNBOX(value) ms_float_of(value)
#define MS_BOX_OR_NIL(number) (ms_is_raw_nil(number) ? MS_NIL : ms_float(number))
#define MS_UNBOX_OR_NIL(value) ms_raw_from(value)
#define MS_AS_INT(value) ms_small_of(value)
#define MS_AS_CODE_POINT(value) ms_code_point_of(value)
#define MS_AS_TEXT(value) ms_text_of(value)
#define MS_STRING_TEXT(string) ms_string_text(string)
#define MS_AS_BYTES(value) ms_bytes_of(value)

MS_INLINE double ms_raw_from(ms_value value) {
    if (MS_LIKELY(ms_is_immediate_float(value))) return ms_immediate_float_of(value);
    return value == MS_NIL ? ms_raw_nil() : ms_float_of(value);
}

/* A value that is probably a Float. The C compiler keeps the two halves in registers, and follows
 * `other` from each guard to the next, so a run of arithmetic tests its operands only once. */
typedef struct {
    double number;
    ms_value other; /* MS_DECLINED for any Float */
} MSLikelyDouble, MS_LIKELY_DOUBLE_FORM;

#define MS_SURELY_DOUBLE(number) ((MSLikelyDouble){number, MS_DECLINED})
#define MS_SURELY_OTHER(value) ((MSLikelyDouble){0, value})
#define MS_HOLDS_DOUBLE(likely) ((likely).other == MS_DECLINED)
#define MS_DOUBLE_IN(likely) ((likely).number)
#define MS_OTHER_IN(likely) ((likely).other)
#define MS_BOX_LIKELY(likely) ms_box_likely(likely)
#define MS_UNBOX_LIKELY(value) ms_unbox_likely(value)

MS_INLINE ms_value ms_box_likely(MSLikelyDouble likely) {
    return MS_HOLDS_DOUBLE(likely) ? ms_float(likely.number) : likely.other;
}

MS_INLINE MSLikelyDouble ms_unbox_likely(ms_value value) {
    return ms_is_float(value) ? MS_SURELY_DOUBLE(ms_float_of(value)) : MS_SURELY_OTHER(value);
}

/* Tests of class. The compiler picks the cheapest that tells the possible values apart. */

#define MS_NOT(test) (!(test))
#define MS_BOTH(first, second) ((first) && (second))
#define MS_EITHER(first, second) ((first) || (second))
#define MS_SAME(left, right) ms_same(left, right)
#define MS_IS_RAW_NIL(number) ms_is_raw_nil(number)
#define MS_IS_OBJECT(value) ms_is_object(value)
#define MS_HAS_BEHAVIOR(object, number) (MS_HEADER(object)->behavior == (number))
#define MS_HAS_BEHAVIOR_FROM(object, first, count) \
    ((unsigned)MS_HEADER(object)->behavior - first < count)
#define MS_HAS_BEHAVIOR_AMONG(object, first, count, bits) \
    (MS_HAS_BEHAVIOR_FROM(object, first, count) && \
     ms_has_bit(bits, MS_HEADER(object)->behavior - first))
#define MS_IS_UNUSUAL(object) (ms_program.behaviors[MS_HEADER(object)->behavior].is_unusual)
#define MS_IS_MUTABLE(object) (!(MS_HEADER(object)->flags & MS_FROZEN))
#define MS_IS_RAW(object) (MS_HEADER(object)->flags & MS_RAW)
#define MS_TAKES(count, closure) (((MSClosure *)(closure))->arity == (count))

MS_INLINE bool ms_has_bit(const char *bits, unsigned index) {
    return bits[index / 8] >> index % 8 & 1;
}
MS_INLINE bool ms_same(ms_value left, ms_value right) { return left == right; }

/* The kinds of msc.primitives.kinds. Where only some values of a class are of a kind, the class
 * has been tested first. */

#define MS_IS_INTEGER(value) ms_is_integer(value)
#define MS_IS_SMALL(value) ms_is_small(value)
#define MS_IS_MODEST(value) ms_is_modest(value)
#define MS_IS_FLOAT(value) ms_is_float(value)
#define MS_IS_FLOAT_NOT_SMALL(value) \
    (MS_LIKELY((value) & 2) || ms_is_object_of(value, MS_FLOAT_CLASS))
#define MS_IS_CHARACTER(value) ms_is_character(value)
#define MS_IS_CLASS_KIND(value) ms_is_class(value)
#define MS_IS_VALUES_KIND(value) (ms_part_of_kind(value, MS_VALUES) != NULL)
#define MS_IS_TEXT_KIND(value) (ms_is_string(value) || ms_part_of_kind(value, MS_TEXT))
#define MS_IS_STRING_KIND(value) ms_is_string(value)
#define MS_IS_BYTES_KIND(value) (ms_part_of_kind(value, MS_BYTES) != NULL)
#define MS_IS_NONZERO_INTEGER(value) ((value) != MS_SMALL(0))
#define MS_IS_NONZERO_FLOAT(number) ((number) != 0)
#define MS_IS_NATURAL(number) ((number) >= 0)
#define MS_IS_BYTE(number) ((ms_u64)(number) <= 255)
#define MS_IS_CODE_POINT(number) ((ms_u64)(number) <= 0x10FFFF)

/* The rotation makes a wrong tag a large number. */
MS_INLINE bool ms_is_modest(ms_value value) {
    ms_u64 biased = value + 0x7FFFFFFF;
    return (biased >> 1 | biased << 63) <= 0x7FFFFFFF;
}

/* Integers that are known to be small, with results that are too. */

#define MS_SMALL_ADD(left, right) ((left) + (right) - 1)
#define MS_SMALL_SUBTRACT(left, right) ((left) - (right) + 1)
#define MS_SMALL_MULTIPLY(left, right) (((left) - 1) * (ms_value)ms_small_of(right) + 1)
#define MS_SMALL_AND(left, right) ((left) & (right))
#define MS_SMALL_LESS(left, right) ms_small_less(left, right)
#define MS_SMALL_LESS_EQUAL(left, right) (!ms_small_less(right, left))
#define MS_SMALL_GREATER(left, right) ms_small_less(right, left)
#define MS_SMALL_GREATER_EQUAL(left, right) (!ms_small_less(left, right))
#define MS_SMALL_EQUAL(left, right) ms_same(left, right)
#define MS_SMALL_UNEQUAL(left, right) (!ms_same(left, right))
/* Not small if the integer is not, and far out of any bounds if it overflows. */
#define MS_WRAPPING_ADD(step, integer) ((integer) + 2 * (ms_value)(step))
/* Lets the C compiler drop the test of the tag. */
#define MS_KNOWN_SMALL(value) ((value) | 1)
/* The C compiler knows nothing of the result, so it cannot make one sum of a series of steps. */
#define MS_HIDDEN(value) ms_hidden(value)

MS_INLINE ms_value ms_hidden(ms_value value) {
    __asm__("" : "+r"(value));
    return value;
}

MS_INLINE bool ms_small_less(ms_value left, ms_value right) { return (ms_int)left < (ms_int)right; }

/* State. */

#define MS_SLOT(word, object) MS_WORD(object, word)
#define MS_RAW_SLOT(word, object) MS_RAW_WORD(object, word)
#define MS_SET_SLOT(word, object, value) (MS_WORD(object, word) = (value))
#define MS_SET_RAW_SLOT(word, object, number) (MS_RAW_WORD(object, word) = (number))
#define MS_SET_WATCHED_SLOT(...) ms_set_watched_slot(0, __VA_ARGS__)
#define MS_SET_NUMBER_SLOT(...) ms_set_watched_slot(3, __VA_ARGS__)
#define MS_SET_INTEGER_SLOT(...) ms_set_watched_slot(1, __VA_ARGS__)

/* A number is seldom an object, and arithmetic tests for the same `tags`. */
MS_INLINE bool ms_may_need_barrier(unsigned tags, ms_value value) {
    return !tags || MS_UNLIKELY(!(value & tags));
}

MS_INLINE void ms_set_watched_slot(unsigned tags, size_t word, ms_value object, ms_value value) {
    MS_WORD(object, word) = value;
    if (ms_may_need_barrier(tags, value)) ms_slot_barrier(object, value);
}

#define MS_SIZE(part, object) (MS_PART(object, part).size)
#define MS_RESIZE(part, object, size) ms_resize(object, part, size)
/* A negative index is a very large unsigned one. */
#define MS_IN_BOUNDS(part, object, index) ((index) < MS_SIZE(part, object))

/* Where the elements are: behind a part's pointer, or at a fixed word of the object. */
#define MS_IN_PART(part) (part)
#define MS_FROM_WORD(word) (-(word))

MS_INLINE ms_value ms_elements(int where, ms_value object) {
    return (ms_value)(where < 0 ? &MS_WORD(object, -where) : MS_PART(object, where).elements);
}

/* A tagged index is twice the real one plus one, which the address arithmetic absorbs. */
#define MS_ELEMENT(type, where, object, index) \
    (*(type *)(ms_elements(where, object) + ((index) - 1) * (sizeof(type) / 2)))
#define MS_VALUES_AT(...) MS_ELEMENT(ms_value, __VA_ARGS__)
#define MS_RAW_AT(...) MS_ELEMENT(double, __VA_ARGS__)
#define MS_RAW16_AT(...) MS_ELEMENT(ms_u16, __VA_ARGS__)
#define MS_RAW32_AT(...) MS_ELEMENT(ms_u32, __VA_ARGS__)
#define MS_BYTES_AT(where, object, index) ((ms_u8 *)ms_elements(where, object))[ms_small_of(index)]
#define MS_TEXT_AT(where, object, index) \
    (ms_is_wide(object) ? MS_RAW32_AT(where, object, index) : MS_BYTES_AT(where, object, index))
#define MS_VALUES_PUT(where, object, index, value) (MS_VALUES_AT(where, object, index) = (value))
#define MS_RAW_PUT(where, object, index, number) (MS_RAW_AT(where, object, index) = (number))
#define MS_RAW16_PUT(where, object, index, word) \
    (MS_RAW16_AT(where, object, index) = (ms_u16)(word))
#define MS_RAW32_PUT(where, object, index, word) \
    (MS_RAW32_AT(where, object, index) = (ms_u32)(word))
#define MS_BYTES_PUT(where, object, index, byte) (MS_BYTES_AT(where, object, index) = (ms_u8)(byte))
#define MS_TEXT_PUT(...) ms_text_put(__VA_ARGS__)
#define MS_WATCHED_VALUES_PUT(...) ms_watched_put(0, __VA_ARGS__)
#define MS_NUMBER_VALUES_PUT(...) ms_watched_put(3, __VA_ARGS__)
#define MS_INTEGER_VALUES_PUT(...) ms_watched_put(1, __VA_ARGS__)

MS_INLINE void ms_text_put(int where, ms_value object, ms_value index, ms_u32 code_point) {
    if (!ms_is_wide(object)) {
        if (MS_LIKELY(code_point <= MS_LAST_NARROW)) {
            MS_BYTES_PUT(where, object, index, code_point);
            return;
        }
        ms_widen(object);
    }
    MS_RAW32_PUT(where, object, index, code_point);
}

MS_INLINE void ms_watched_put(unsigned tags, int where, ms_value object, ms_value index,
                              ms_value value) {
    ms_value *element = &MS_VALUES_AT(where, object, index);
    *element = value;
    if (ms_may_need_barrier(tags, value)) ms_element_barrier(object, element, value);
}

/* The C compiler may fold part of an index into the holder's address, and keep only that pointer,
 * which can be anywhere. These make it keep the holder too, in a register or on the stack, until
 * the access is over. A load must be named, or it could be put off until after a pure call. */
#define MS_KEEP_ALIVE(holder) ({ __asm__ volatile("" : : "g"(holder)); })
#define MS_STORE_IN(holder, store) ((void)(store), MS_KEEP_ALIVE(holder))
#define MS_LOAD_FROM(holder, load)                          \
    ({                                                      \
        __auto_type loaded = (load);                        \
        __asm__ volatile("" : : "g"(holder), "X"(loaded));  \
        loaded;                                             \
    })

/* Copies between the first parts of two objects, both known to be of one kind. */
#define MS_COPY_ELEMENTS(...) ms_copy_of_kind(__VA_ARGS__)

/* New objects. The generated code goes on to fill every slot. */

#define MS_NEW(site, behavior, words) ms_allocate(behavior, words, site)
#define MS_STORAGE(name, words) ms_value name[words];
#define MS_NEW_IN(storage, behavior) (storage[0] = (behavior), (ms_value)storage)
#define MS_MARK_RAW(object) MS_HEADER(object)->flags = MS_RAW;

/* An instance with one part and no slots. */
#define MS_NEW_SEQUENCE(...) ms_new_sequence(__VA_ARGS__)

#define MS_NEW_ARRAY(site, size)                                               \
    (ms_program.behaviors[MS_ARRAY_CLASS].layout.slot_count                    \
         ? (ms_current_site = (site), ms_instantiate(MS_ARRAY_CLASS, size))    \
         : ms_new_sequence(site, MS_ARRAY_CLASS, MS_VALUES, 0, size))
#define MS_FILL_ELEMENT(array, index, value) \
    ((ms_value *)MS_PART(array, 0).elements)[index] = value;

/* Closures, and the contexts that hold the captured variables which are still assigned to. */

#define MS_CLOSURE_WORDS(captures) (sizeof(MSClosure) / sizeof(ms_value) + (captures))
#define MS_FILL_CLOSURE(closure, function, count, captures) \
    ((MSClosure *)closure)->code = (MSCode)function;        \
    ((MSClosure *)closure)->arity = count;                  \
    ((MSClosure *)closure)->capture_count = captures;
#define MS_CAPTURE(closure, index) MS_WORD(closure, MS_CLOSURE_WORDS(index))
#define MS_CONTEXT_VALUE(context) MS_WORD(context, 1)

/* Static objects, as arrays of words. */

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "headers are written as one word");

#define MS_STATIC_HEADER(behavior, flags, hash) \
    ((ms_value)(behavior) | MS_STATIC_GC << 16 | (flags) << 24 | (ms_value)(hash) << 32)
#define MS_STATIC_OBJECT(name, ...) \
    MS_LINKAGE ms_value name[] __attribute__((unused)) = {__VA_ARGS__};
/* Any unit may define a literal, and the linker keeps one. */
#define MS_SHARED_OBJECT(name, ...) __attribute__((weak)) ms_value name[] = {__VA_ARGS__};
#define MS_OBJECT_ELSEWHERE(name) extern ms_value name[];
#define MS_STATIC_PART(size, elements) MS_SMALL(size), (ms_value)(elements)
#define MS_BITS(bits) ((ms_value)bits##ull)

#endif
