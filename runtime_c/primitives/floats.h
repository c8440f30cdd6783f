/* Float primitives. */
#ifndef MS_PRIMITIVES_FLOATS_H
#define MS_PRIMITIVES_FLOATS_H

#include "integer.h"

MS_INLINE double ms_float_add(double left, double right) { return left + right; }
MS_INLINE double ms_float_subtract(double left, double right) { return left - right; }
MS_INLINE double ms_float_multiply(double left, double right) { return left * right; }
MS_INLINE double ms_float_divide(double left, double right) { return left / right; }
MS_INLINE double ms_float_negated(double number) { return -number; }
MS_INLINE double ms_float_abs(double number) { return __builtin_fabs(number); }
MS_INLINE double ms_float_sqrt(double number) { return __builtin_sqrt(number); }

MS_INLINE bool ms_float_less(double left, double right) { return left < right; }
MS_INLINE bool ms_float_less_equal(double left, double right) { return left <= right; }
MS_INLINE bool ms_float_greater(double left, double right) { return left > right; }
MS_INLINE bool ms_float_greater_equal(double left, double right) { return left >= right; }
MS_INLINE bool ms_float_equal(double left, double right) { return left == right; }

/* For a float with no fractional part. Declines an infinity or NaN. */
MS_SLOW_PATH ms_value ms_large_from_float(double number);

MS_INLINE bool ms_rounds_to_small(double number) {
    return MS_LIKELY(__builtin_fabs(number) < 0x1p62);
}

MS_INLINE ms_value ms_float_truncated(double number) {
    return ms_rounds_to_small(number) ? MS_SMALL((ms_int)number) : ms_large_from_float(number);
}

MS_INLINE ms_value ms_float_floor(double number) {
    if (!ms_rounds_to_small(number)) return ms_large_from_float(number);
    ms_int whole = (ms_int)number;
    return MS_SMALL(whole - (number < (double)whole));
}

ms_value ms_float_bits(double number);
double ms_float_from_bits(ms_value integer);
ms_value ms_float_print(double number);

/* Out of line, so that constant arguments too go to libm. A C compiler would fold them with its
 * own arithmetic, whose last digit can differ from what the interpreter gets. */
#define MS_LIBM_FUNCTIONS(each)                                                          \
    each(exp) each(log) each(log2) each(log10) each(sin) each(cos) each(tan) each(asin)  \
    each(acos) each(atan) each(sinh) each(cosh) each(tanh) each(asinh) each(acosh) each(atanh)

#define MS_DECLARE_LIBM_FUNCTION(name) __attribute__((const)) double ms_float_##name(double);
MS_LIBM_FUNCTIONS(MS_DECLARE_LIBM_FUNCTION)

__attribute__((const)) double ms_float_atan2(double y, double x);
__attribute__((const)) double ms_float_pow(double base, double exponent);
__attribute__((const)) double ms_float_scaled(double number, ms_int exponent);

#endif
