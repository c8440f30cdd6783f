/* Conversions between integers and floats. None needs libm. */
#include "../primitives/floats.h"
#include "large.h"

enum { FRACTION_BITS = 52, EXPONENT_BIAS = 1023 };

#define QUIET_NAN_BITS ((ms_u64)0x7FF8000000000000)

double ms_large_as_float(ms_value integer) {
    Signed number = SIGNED(integer);
    ms_int dropped = ms_large_bit_length(integer) - LIMB_BITS;
    double magnitude = (double)number.limbs[0];
    if (dropped > EXPONENT_BIAS) {
        magnitude = __builtin_inf();
    } else if (dropped > 0) {
        /* Of the bits below the leading 64, rounding needs to know only whether any is set. */
        size_t below = number.length - 2;
        Limb top[2];
        ms_limbs_shift_left(top, number.limbs + below, 2, -dropped & (LIMB_BITS - 1));
        bool inexact = top[0] || ms_limbs_trimmed(number.limbs, below);
        double scale = ms_double_from_bits((ms_u64)(dropped + EXPONENT_BIAS) << FRACTION_BITS);
        magnitude = (double)(top[1] | inexact) * scale;
    }
    return number.negative ? -magnitude : magnitude;
}

ms_value ms_large_from_float(double number) {
    if (!__builtin_isfinite(number)) return MS_DECLINED;
    const ms_u64 hidden_bit = (ms_u64)1 << FRACTION_BITS;
    ms_u64 bits = ms_bits_of(__builtin_fabs(number));
    ms_u64 significand = (bits & (hidden_bit - 1)) | hidden_bit;
    ms_int exponent = (ms_int)(bits >> FRACTION_BITS) - EXPONENT_BIAS - FRACTION_BITS;
    return ms_large_shift_left(MS_SMALL(number < 0 ? -significand : significand), exponent);
}

double ms_large_excess_of_float(ms_value integer, double other) {
    if (__builtin_isnan(other)) return other;
    if (__builtin_isinf(other)) return other > 0 ? 1 : -1;
    /* A float with a fractional part is too small to tie with an integer beyond 2^53. */
    return ms_large_compare(ms_float_truncated(other), integer);
}

/* All NaNs are one, since which of them an operation makes depends on the C compiler. */
ms_value ms_float_bits(double number) {
    Limb bits = __builtin_isnan(number) ? QUIET_NAN_BITS : ms_bits_of(number);
    return ms_integer_from_limbs(&bits, 1, false);
}

double ms_float_from_bits(ms_value integer) {
    double number = ms_double_from_bits(ms_large_low_bits(integer));
    return __builtin_isnan(number) ? ms_double_from_bits(QUIET_NAN_BITS) : number;
}
