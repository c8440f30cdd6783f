/* Integer primitives: inline paths on tagged words, over slow paths for any two integers.
 *
 * A small integer n is the word 2n + 1, so tagged words compare as their integers do, and a
 * tagged sum or product overflows exactly when its result is not small.
 */
#ifndef MS_PRIMITIVES_INTEGER_H
#define MS_PRIMITIVES_INTEGER_H

#include "../text.h"

/* An integer that is not small. Its magnitude is little-endian and has no leading zero limb. */
typedef struct {
    MSObject header;
    ms_int signed_length;
    ms_u64 limbs[];
} MSLargeInteger;

/* These may allocate; heap.h says why they can still be pure. */
#define MS_SLOW_PATH __attribute__((pure, cold))

MS_SLOW_PATH ms_value ms_large_add(ms_value left, ms_value right);
MS_SLOW_PATH ms_value ms_large_subtract(ms_value left, ms_value right);
MS_SLOW_PATH ms_value ms_large_multiply(ms_value left, ms_value right);
MS_SLOW_PATH ms_value ms_large_floor_divide(ms_value dividend, ms_value divisor);
MS_SLOW_PATH ms_value ms_large_modulo(ms_value dividend, ms_value divisor);
MS_SLOW_PATH ms_value ms_large_quotient(ms_value dividend, ms_value divisor);
MS_SLOW_PATH ms_value ms_large_remainder(ms_value dividend, ms_value divisor);
MS_SLOW_PATH ms_value ms_large_and(ms_value left, ms_value right);
MS_SLOW_PATH ms_value ms_large_or(ms_value left, ms_value right);
MS_SLOW_PATH ms_value ms_large_xor(ms_value left, ms_value right);
MS_SLOW_PATH ms_value ms_large_shift_left(ms_value integer, ms_int count);
MS_SLOW_PATH ms_value ms_large_shift_right(ms_value integer, ms_int count);
MS_SLOW_PATH ms_value ms_large_shift(ms_value integer, ms_value count);
MS_SLOW_PATH int ms_large_compare(ms_value left, ms_value right); /* -1, 0 or 1 */
MS_SLOW_PATH bool ms_large_equal(ms_value left, ms_value right);
MS_SLOW_PATH ms_u64 ms_large_low_bits(ms_value integer); /* of the magnitude */
MS_SLOW_PATH ms_int ms_large_bit_length(ms_value integer);
MS_SLOW_PATH ms_int ms_large_hash(ms_value integer);
MS_SLOW_PATH double ms_large_as_float(ms_value integer);
MS_SLOW_PATH double ms_large_excess_of_float(ms_value integer, double other);

/* Declines unless the radix is from 2 to 36. */
ms_value ms_integer_print_any(ms_value integer, ms_int radix);
ms_value ms_print_eight_digits(ms_u32 number);

MS_INLINE ms_value ms_integer_print(ms_value integer, ms_int radix) {
    if (radix == 10 && ms_is_small(integer) && integer < MS_SMALL(100000000))
        return ms_print_eight_digits((ms_u32)ms_small_of(integer));
    return ms_integer_print_any(integer, radix);
}

/* The text is an optional minus sign and decimal digits. The caller frees what it is given. */
ms_value ms_integer_from_decimal(const char *text);
char *ms_integer_to_decimal(ms_value integer);

ms_int ms_entropy(void);

MS_INLINE bool ms_both_small(ms_value left, ms_value right) {
    return MS_LIKELY(ms_is_small(left) && ms_is_small(right));
}

MS_INLINE ms_value ms_integer_add(ms_value left, ms_value right) {
    ms_int sum;
    if (ms_both_small(left, right) &&
        MS_LIKELY(!__builtin_add_overflow((ms_int)left, (ms_int)(right - 1), &sum)))
        return (ms_value)sum;
    return MS_SLOWLY(ms_large_add, left, right);
}

MS_INLINE ms_value ms_integer_subtract(ms_value left, ms_value right) {
    ms_int difference;
    if (ms_both_small(left, right) &&
        MS_LIKELY(!__builtin_sub_overflow((ms_int)left, (ms_int)(right - 1), &difference)))
        return (ms_value)difference;
    return MS_SLOWLY(ms_large_subtract, left, right);
}

MS_INLINE ms_value ms_integer_multiply(ms_value left, ms_value right) {
    ms_int product;
    if (ms_both_small(left, right) &&
        MS_LIKELY(!__builtin_mul_overflow((ms_int)(left - 1), ms_small_of(right), &product)))
        return (ms_value)product | 1;
    return MS_SLOWLY(ms_large_multiply, left, right);
}

/* A positive divisor cannot overflow, and floors without a branch. */
MS_INLINE bool ms_divides_quickly(ms_value dividend, ms_value divisor) {
    return ms_both_small(dividend, divisor) && MS_LIKELY(ms_small_of(divisor) > 0);
}

MS_INLINE ms_int ms_floor_divide(ms_int dividend, ms_int positive) {
    if (__builtin_constant_p(positive)) {
        if (!(positive & (positive - 1))) return dividend >> __builtin_ctzll((ms_u64)positive);
    } else if (!((dividend | positive) >> 32)) {
        return (ms_u32)dividend / (ms_u32)positive; /* much the faster on many processors */
    }
    ms_int sign = dividend >> 63; /* for negative n, floor(n / d) is ~(~n / d) */
    return (ms_int)((ms_u64)(dividend ^ sign) / (ms_u64)positive) ^ sign;
}

MS_INLINE ms_int ms_modulo(ms_int dividend, ms_int positive) {
    if (__builtin_constant_p(positive)) {
        if (!(positive & (positive - 1))) return dividend & (positive - 1);
    } else if (!((dividend | positive) >> 32)) {
        return (ms_u32)dividend % (ms_u32)positive;
    }
    if (MS_LIKELY(dividend >= 0)) return (ms_int)((ms_u64)dividend % (ms_u64)positive);
    return positive - 1 - (ms_int)((ms_u64)~dividend % (ms_u64)positive);
}

MS_INLINE ms_value ms_integer_floor_divide(ms_value dividend, ms_value divisor) {
    if (!ms_divides_quickly(dividend, divisor))
        return MS_SLOWLY(ms_large_floor_divide, dividend, divisor);
    return MS_SMALL(ms_floor_divide(ms_small_of(dividend), ms_small_of(divisor)));
}

MS_INLINE ms_value ms_small_modulo(ms_value dividend, ms_value divisor) {
    if (MS_UNLIKELY(ms_small_of(divisor) <= 0))
        return MS_SLOWLY(ms_large_modulo, dividend, divisor);
    return MS_SMALL(ms_modulo(ms_small_of(dividend), ms_small_of(divisor)));
}

MS_INLINE ms_value ms_integer_modulo(ms_value dividend, ms_value divisor) {
    if (!ms_both_small(dividend, divisor)) return MS_SLOWLY(ms_large_modulo, dividend, divisor);
    return ms_small_modulo(dividend, divisor);
}

MS_INLINE ms_value ms_integer_quotient(ms_value dividend, ms_value divisor) {
    if (!ms_divides_quickly(dividend, divisor))
        return MS_SLOWLY(ms_large_quotient, dividend, divisor);
    return MS_SMALL(ms_small_of(dividend) / ms_small_of(divisor));
}

MS_INLINE ms_value ms_integer_remainder(ms_value dividend, ms_value divisor) {
    if (!ms_divides_quickly(dividend, divisor))
        return MS_SLOWLY(ms_large_remainder, dividend, divisor);
    return MS_SMALL(ms_small_of(dividend) % ms_small_of(divisor));
}

/* Both ways end in one comparison, so that `min:` can be a conditional move. */
#define MS_INTEGER_ORDER(name, relation)                                           \
    MS_INLINE bool name(ms_value left, ms_value right) {                           \
        if (!ms_both_small(left, right))                                           \
            left = (ms_value)(int)MS_SLOWLY(ms_large_compare, left, right), right = 0; \
        return (ms_int)left relation (ms_int)right;                                \
    }

MS_INTEGER_ORDER(ms_integer_less, <)
MS_INTEGER_ORDER(ms_integer_less_equal, <=)
MS_INTEGER_ORDER(ms_integer_greater, >)
MS_INTEGER_ORDER(ms_integer_greater_equal, >=)

MS_INLINE bool ms_integer_equal(ms_value left, ms_value right) {
    if (MS_LIKELY(ms_is_small(left) || ms_is_small(right))) return left == right;
    return (ms_u8)MS_SLOWLY(ms_large_equal, left, right);
}

MS_INLINE bool ms_integer_unequal(ms_value left, ms_value right) {
    return !ms_integer_equal(left, right);
}

MS_INLINE ms_value ms_integer_and(ms_value left, ms_value right) {
    return ms_both_small(left, right) ? left & right : MS_SLOWLY(ms_large_and, left, right);
}

MS_INLINE ms_value ms_integer_or(ms_value left, ms_value right) {
    return ms_both_small(left, right) ? left | right : MS_SLOWLY(ms_large_or, left, right);
}

MS_INLINE ms_value ms_integer_xor(ms_value left, ms_value right) {
    return ms_both_small(left, right) ? left ^ (right - 1) : MS_SLOWLY(ms_large_xor, left, right);
}

/* The count of these two is not negative. */
MS_INLINE ms_value ms_integer_shift_left(ms_value integer, ms_int count) {
    if (MS_LIKELY(ms_is_small(integer) && count < 64)) {
        ms_value shifted = (integer - 1) << count;
        if (MS_LIKELY((ms_int)shifted >> count == (ms_int)(integer - 1))) return shifted + 1;
    }
    return ms_large_shift_left(integer, count);
}

MS_INLINE ms_value ms_integer_shift_right(ms_value integer, ms_int count) {
    if (MS_UNLIKELY(!ms_is_small(integer))) return ms_large_shift_right(integer, count);
    return (ms_value)((ms_int)integer >> (count < 63 ? count : 63)) | 1;
}

MS_INLINE ms_value ms_integer_shift(ms_value integer, ms_value count) {
    if (MS_UNLIKELY(!ms_is_small(count))) return ms_large_shift(integer, count);
    ms_int left = ms_small_of(count);
    return left < 0 ? ms_integer_shift_right(integer, -left) : ms_integer_shift_left(integer, left);
}

/* The result is small too, so only zero can go far to the left. */
MS_INLINE ms_value ms_small_shift(ms_value integer, ms_value count) {
    ms_int left = ms_small_of(count);
    if (left >= 0) return ((integer - 1) << (left & 63)) + 1;
    return (ms_value)((ms_int)integer >> (left > -63 ? -left : 63)) | 1;
}

MS_INLINE ms_int ms_integer_bit_length(ms_value integer) {
    if (MS_UNLIKELY(!ms_is_small(integer))) return ms_large_bit_length(integer);
    return 63 - __builtin_clzll(MS_SMALL(__builtin_llabs(ms_small_of(integer))));
}

MS_INLINE double ms_integer_as_float(ms_value integer) {
    if (MS_UNLIKELY(!ms_is_small(integer))) return ms_large_as_float(integer);
    return (double)ms_small_of(integer);
}

/* Has exactly the sign of `other - integer`, however the integer would be rounded. */
MS_INLINE double ms_integer_excess_of_float(ms_value integer, double other) {
    const ms_int exact = (ms_int)1 << 53;
    ms_int small = ms_small_of(integer);
    if (MS_LIKELY(ms_is_small(integer) && -exact <= small && small <= exact))
        return other - (double)small;
    return ms_large_excess_of_float(integer, other);
}

/* Every bit of the word affects each of the top 30 bits of the result. */
MS_INLINE ms_u64 ms_stirred(ms_u64 word) {
    word *= 0x9E3779B97F4A7C15;
    return (word ^ word >> 32) * 0x9E3779B97F4A7C15;
}

MS_INLINE ms_int ms_integer_hash(ms_value integer) {
    if (MS_UNLIKELY(!ms_is_small(integer))) return ms_large_hash(integer);
    return (ms_int)(ms_stirred((ms_u64)ms_small_of(integer)) >> 34);
}

#endif
