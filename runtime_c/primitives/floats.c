/* The functions of libm. */
#include "floats.h"

#include <math.h>

#define DEFINE_LIBM_FUNCTION(name) \
    double ms_float_##name(double number) { return name(number); }
MS_LIBM_FUNCTIONS(DEFINE_LIBM_FUNCTION)

double ms_float_atan2(double y, double x) { return atan2(y, x); }

double ms_float_pow(double base, double exponent) { return pow(base, exponent); }

double ms_float_scaled(double number, ms_int exponent) { return scalbln(number, exponent); }
