/* Values: one machine word, told apart by its low bits.
 *
 *     ....1   an integer of 63 bits
 *     ...10   a float with an everyday exponent, at full precision
 *     ..100   a character, false or true
 *     ..000   the address of an object; nil is 0, so zeroed memory is full of nil
 *
 * Larger integers and floats with extreme exponents are objects of the same two classes.
 */
#ifndef MS_VALUE_H
#define MS_VALUE_H

typedef __UINT8_TYPE__ ms_u8;
typedef __UINT16_TYPE__ ms_u16;
typedef __UINT32_TYPE__ ms_u32;
typedef __UINT64_TYPE__ ms_u64;
typedef __INT64_TYPE__ ms_int;

#include <stdbool.h>
#include <stddef.h>

typedef ms_u64 ms_value;

/* The user's file and line that a call is made for, counted on through ms_program.files. */
typedef ms_u32 ms_site;

_Static_assert(sizeof(void *) == sizeof(ms_value), "msc needs a 64-bit target");

#define MS_INLINE static inline __attribute__((always_inline, unused))
#define MS_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define MS_UNLIKELY(condition) __builtin_expect(!!(condition), 0)

#define MS_NIL ((ms_value)0)
#define MS_FALSE ((ms_value)0x0C)
#define MS_TRUE ((ms_value)0x14)
/* What a primitive answers to hand over to its method's block. Programs never see it. */
#define MS_DECLINED ((ms_value)0x1C)

#define MS_SMALL_MAX (((ms_int)1 << 62) - 1)
#define MS_SMALL_MIN (-MS_SMALL_MAX - 1)

/* Macros, so that they can initialise static data. */
#define MS_SMALL(number) ((ms_value)(number) * 2 + 1)
/* Signed arithmetic, which the C compiler can undo to compare two. */
#define MS_CHARACTER(code_point) ((ms_value)((ms_int)(code_point) * 256 + 4))
#define MS_BOOLEAN(condition) ((condition) ? MS_TRUE : MS_FALSE)

MS_INLINE bool ms_is_small(ms_value value) { return value & 1; }
MS_INLINE bool ms_is_immediate_float(ms_value value) { return (value & 3) == 2; }
MS_INLINE bool ms_is_character(ms_value value) { return (ms_u8)value == 4; }
MS_INLINE bool ms_is_boolean(ms_value value) { return value == MS_TRUE || value == MS_FALSE; }
MS_INLINE bool ms_is_object(ms_value value) { return !(value & 7) && value != MS_NIL; }

MS_INLINE ms_int ms_small_of(ms_value value) { return (ms_int)value >> 1; }
MS_INLINE ms_u32 ms_code_point_of(ms_value value) { return (ms_u32)(value >> 8); }

MS_INLINE ms_u64 ms_bits_of(double number) {
    ms_u64 bits;
    __builtin_memcpy(&bits, &number, sizeof bits);
    return bits;
}

MS_INLINE double ms_double_from_bits(ms_u64 bits) {
    double number;
    __builtin_memcpy(&number, &bits, sizeof number);
    return number;
}

/* Self-tagging: after this bias, two exponent bits read 10 for zero, for magnitudes from
 * 2^-127 to 2^129, and for infinities and NaNs. A rotation makes them the tag. */
#define MS_FLOAT_BIAS ((ms_u64)5 << 59)

MS_INLINE ms_value ms_self_tagged(double number) {
    ms_u64 biased = ms_bits_of(number) + MS_FLOAT_BIAS;
    return biased << 4 | biased >> 60;
}

MS_INLINE double ms_immediate_float_of(ms_value value) {
    return ms_double_from_bits((value >> 4 | value << 60) - MS_FLOAT_BIAS);
}

#endif
