/* The shortest decimal that reads back as a float.
 *
 * Such decimals lie between the midpoints to the two neighbouring floats. Scale the float and
 * those midpoints exactly to integers of about 18 digits. Then drop trailing digits for as long as
 * an integer remains between the bounds, and take the one that is nearest to the float.
 */
#include <string.h>

#include "../primitives/floats.h"
#include "limbs.h"

enum { FRACTION_BITS = 52, EXPONENT_BIAS = 1023, FIVES_IN_A_LIMB = 27 };

typedef struct {
    ms_u64 floor;
    bool exact;
} Scaled;

/* digits * 10^exponent */
typedef struct {
    ms_u64 digits;
    int exponent;
} Decimal;

/* Takes as many fives as fit in a limb, and answers their product. */
static Limb take_fives(int *count) {
    Limb power = 1;
    for (int i = 0; i < FIVES_IN_A_LIMB && *count; i++, --*count) power *= 5;
    return power;
}

/* value * 2^twos / 10^tens, which must fit in a limb. */
static Scaled scaled(ms_u64 value, int twos, int tens) {
    Limb limbs[16] = {0};
    int up = twos > tens ? twos - tens : 0, down = twos > tens ? 0 : tens - twos;
    size_t length = (size_t)up / LIMB_BITS + 2, lowest = (size_t)down / LIMB_BITS;
    bool exact = true;

    limbs[length - 1] = ms_limbs_shift_left(limbs + length - 2, &value, 1, up % LIMB_BITS);
    for (int fives = -tens; fives > 0; length++)
        limbs[length] = ms_limbs_scale(limbs, limbs, length, take_fives(&fives), 0);
    for (int fives = tens; fives > 0;)
        exact &= !ms_limbs_divide_by_limb(limbs, limbs, length, take_fives(&fives));
    exact &= !ms_limbs_trimmed(limbs, lowest);
    exact &= !ms_limbs_shift_right(limbs, limbs + lowest, 1, down % LIMB_BITS);
    Limb spilled = limbs[lowest + 1] << 1 << (LIMB_BITS - 1 - down % LIMB_BITS);
    return (Scaled){limbs[0] | spilled, exact};
}

static Decimal shortest(double positive) {
    const ms_u64 hidden_bit = (ms_u64)1 << FRACTION_BITS;
    ms_u64 bits = ms_bits_of(positive), fraction = bits & (hidden_bit - 1);
    int biased = (int)(bits >> FRACTION_BITS);

    /* In quarters of the last place, because the gap below a power of two is half as wide. */
    ms_u64 quarters = 4 * (biased ? fraction | hidden_bit : fraction);
    int twos = (biased ? biased : 1) - EXPONENT_BIAS - FRACTION_BITS - 2;
    /* 315653 / 2^20 is log10(2). A quarter becomes 10 to 100 units, so a digit always goes. */
    int tens = (twos * 315653 >> 20) - 1;
    Scaled below = scaled(quarters - (fraction || biased <= 1 ? 2 : 1), twos, tens);
    Scaled middle = scaled(quarters, twos, tens), above = scaled(quarters + 2, twos, tens);

    /* A midpoint itself reads back as the neighbour that is even. */
    bool even = !(fraction & 1);
    ms_u64 low = below.floor + !(below.exact && even), high = above.floor - (above.exact && !even);
    ms_u64 unit = 1;
    for (; (low + 9) / 10 <= high / 10; unit *= 10, tens++) {
        low = (low + 9) / 10;
        high /= 10;
    }
    ms_u64 digits = middle.floor / unit, rest = middle.floor % unit;
    digits += rest > unit / 2 || (rest == unit / 2 && (!middle.exact || digits & 1));
    return (Decimal){digits < low ? low : digits > high ? high : digits, tens};
}

/* These write backwards from `end`, and answer the first character. */
static char *write_digits(char *end, ms_u64 digits) {
    do *--end = (char)('0' + digits % 10);
    while (digits /= 10);
    return end;
}

static char *write_with_point(char *end, Decimal number) {
    for (; number.exponent >= 0; number.exponent--) number.digits *= 10;
    for (; number.exponent < 0; number.exponent++, number.digits /= 10)
        *--end = (char)('0' + number.digits % 10);
    *--end = '.';
    return write_digits(end, number.digits);
}

static char *write_positive(char *end, double positive) {
    if (positive == 0) return write_with_point(end, (Decimal){0, 0});
    Decimal number = shortest(positive);
    if (1e-4 <= positive && positive < 1e6) return write_with_point(end, number);
    int places = 0;
    for (ms_u64 rest = number.digits; rest >= 10; rest /= 10) places++;
    int exponent = number.exponent + places;
    end = write_digits(end, (ms_u64)__builtin_abs(exponent));
    if (exponent < 0) *--end = '-';
    *--end = 'e';
    return write_with_point(end, (Decimal){number.digits, -places});
}

static ms_value string_of(const char *text) { return ms_string_from_utf8(text, strlen(text)); }

ms_value ms_float_print(double number) {
    if (__builtin_isnan(number)) return string_of("Float nan");
    if (__builtin_isinf(number))
        return string_of(number > 0 ? "Float infinity" : "Float infinity negated");
    char room[32] = {0};
    char *first = write_positive(room + sizeof room - 1, __builtin_fabs(number));
    if (__builtin_signbit(number)) *--first = '-';
    return string_of(first);
}
