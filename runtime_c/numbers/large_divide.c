/* The four kinds of integer division. */
#include <string.h>

#include "large.h"

typedef enum { TOWARD_ZERO, DOWNWARD } Rounding;

/* Both are in the workspace, and may have leading zeros. */
typedef struct {
    Signed quotient, remainder;
} Division;

static Division divide(ms_value dividend, ms_value divisor, Rounding rounding) {
    Signed top = SIGNED(dividend), bottom = SIGNED(divisor);
    size_t length = top.length > bottom.length ? top.length : bottom.length;
    size_t count = length - bottom.length + 1;
    Limb *rest = ms_workspace(2 * length + 3), *by = rest + length + 1;
    Limb *quotient = by + bottom.length;

    memcpy(rest, top.limbs, top.length * sizeof(Limb));
    memset(rest + top.length, 0, (length - top.length) * sizeof(Limb));
    memcpy(by, bottom.limbs, bottom.length * sizeof(Limb));
    ms_limbs_divide(quotient, rest, length, by, bottom.length);
    quotient[count++] = 0;

    bool negative = top.negative != bottom.negative;
    if (rounding == DOWNWARD && negative && ms_limbs_trimmed(rest, bottom.length)) {
        ms_limbs_increment(quotient, count);
        ms_limbs_subtract(rest, by, bottom.length, rest, bottom.length);
    }
    return (Division){{quotient, count, negative},
                      {rest, bottom.length, rounding == DOWNWARD ? bottom.negative : top.negative}};
}

static ms_value integer_of(Signed number) {
    return ms_integer_from_limbs(number.limbs, number.length, number.negative);
}

ms_value ms_large_floor_divide(ms_value dividend, ms_value divisor) {
    return integer_of(divide(dividend, divisor, DOWNWARD).quotient);
}

ms_value ms_large_modulo(ms_value dividend, ms_value divisor) {
    return integer_of(divide(dividend, divisor, DOWNWARD).remainder);
}

ms_value ms_large_quotient(ms_value dividend, ms_value divisor) {
    return integer_of(divide(dividend, divisor, TOWARD_ZERO).quotient);
}

ms_value ms_large_remainder(ms_value dividend, ms_value divisor) {
    return integer_of(divide(dividend, divisor, TOWARD_ZERO).remainder);
}
