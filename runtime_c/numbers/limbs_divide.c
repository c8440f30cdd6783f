/* Long division.
 *
 * The divisor is first shifted until its top bit is set. Dividing leading parts alone then gives
 * a quotient that is at most 2 too large, which is corrected by adding the divisor back. A short
 * quotient is found a limb at a time; a long one half at a time, so that multiplication does the
 * work.
 */
#include <stdlib.h>
#include <string.h>

#include "limbs.h"

enum { HALVING_LENGTH = 48 };

/* A limb with its top bit set, and the reciprocal that turns division by it into multiplication
 * (the method of Moller and Granlund). */
typedef struct {
    Limb value, reciprocal;
} Divisor;

static Divisor prepared(Limb value) { return (Divisor){value, (Limb)(~(DoubleLimb)0 / value)}; }

/* Divides two limbs, of which `*high` is below the divisor and becomes the remainder. */
static inline Limb divide_pair(Limb *high, Limb low, Divisor divisor) {
    DoubleLimb estimate =
        (DoubleLimb)*high * divisor.reciprocal + ((DoubleLimb)*high << LIMB_BITS | low);
    Limb quotient = (Limb)(estimate >> LIMB_BITS) + 1, rest = low - quotient * divisor.value;
    Limb too_large = -(Limb)(rest > (Limb)estimate);
    quotient += too_large;
    rest += too_large & divisor.value;
    if (MS_UNLIKELY(rest >= divisor.value)) {
        quotient++;
        rest -= divisor.value;
    }
    *high = rest;
    return quotient;
}

Limb ms_limbs_divide_by_limb(Limb *quotient, const Limb *limbs, size_t length, Limb divisor) {
    unsigned shift = (unsigned)__builtin_clzll(divisor);
    Divisor shifted = prepared(divisor << shift);
    Limb rest = ms_limbs_shift_left(quotient, limbs, length, shift);
    while (length--) quotient[length] = divide_pair(&rest, quotient[length], shifted);
    return rest >> shift;
}

static Limb subtract_row(Limb *total, const Limb *limbs, size_t length, Limb factor) {
    Limb borrow = 0;
    for (size_t i = 0; i < length; i++) {
        DoubleLimb wide = (DoubleLimb)limbs[i] * factor + borrow;
        borrow = (Limb)(wide >> LIMB_BITS) + (total[i] < (Limb)wide);
        total[i] -= (Limb)wide;
    }
    return borrow;
}

/* In the next three, `rest` has count + length limbs, of which the top `length` are below the
 * divisor. They find `count` limbs of quotient, and leave the remainder, padded with zeros. */
static void divide(Limb *quotient, size_t count, Limb *rest, const Limb *divisor, size_t length);

static void divide_by_rows(Limb *quotient, size_t count, Limb *rest, const Limb *divisor,
                           size_t length) {
    Divisor leading = prepared(divisor[length - 1]);
    while (count--) {
        Limb *row = rest + count, high = row[length];
        Limb digit = high < leading.value ? divide_pair(&high, row[length - 1], leading) : ~(Limb)0;
        row[length] -= subtract_row(row, divisor, length, digit);
        for (; row[length]; digit--) row[length] += ms_limbs_add(row, row, length, divisor, length);
        quotient[count] = digit;
    }
}

/* The divisor is longer than the quotient: estimate with its leading `count` limbs. */
static void divide_by_leading_part(Limb *quotient, size_t count, Limb *rest, const Limb *divisor,
                                   size_t length) {
    size_t ignored = length - count;
    const Limb *leading = divisor + ignored;
    if (ms_limbs_compare(rest + length, leading, count) < 0) {
        divide(quotient, count, rest + ignored, leading, count);
    } else { /* The estimate would not fit, so take the largest that does. */
        memset(quotient, 0xFF, count * sizeof(Limb));
        memset(rest + length, 0, count * sizeof(Limb));
        rest[length] = ms_limbs_add(rest + ignored, rest + ignored, count, leading, count);
    }
    Limb *owed = ms_limbs_allocate(length);
    ms_limbs_multiply(owed, quotient, count, divisor, ignored);
    rest[length] -= ms_limbs_subtract(rest, rest, length, owed, length);
    free(owed);
    while (rest[length]) {
        ms_limbs_subtract(quotient, quotient, count, &(Limb){1}, 1);
        rest[length] += ms_limbs_add(rest, rest, length, divisor, length);
    }
}

static void divide(Limb *quotient, size_t count, Limb *rest, const Limb *divisor, size_t length) {
    if (count < HALVING_LENGTH || length < HALVING_LENGTH) {
        divide_by_rows(quotient, count, rest, divisor, length);
    } else if (count < length) {
        divide_by_leading_part(quotient, count, rest, divisor, length);
    } else {
        size_t low = count / 2;
        divide(quotient + low, count - low, rest + low, divisor, length);
        divide(quotient, low, rest, divisor, length);
    }
}

void ms_limbs_divide(Limb *quotient, Limb *dividend, size_t length, Limb *divisor,
                     size_t divisor_length) {
    if (divisor_length == 1) {
        dividend[0] = ms_limbs_divide_by_limb(quotient, dividend, length, divisor[0]);
        return;
    }
    unsigned shift = (unsigned)__builtin_clzll(divisor[divisor_length - 1]);
    ms_limbs_shift_left(divisor, divisor, divisor_length, shift);
    dividend[length] = ms_limbs_shift_left(dividend, dividend, length, shift);
    divide(quotient, length - divisor_length + 1, dividend, divisor, divisor_length);
    ms_limbs_shift_right(dividend, dividend, divisor_length, shift);
    ms_limbs_shift_right(divisor, divisor, divisor_length, shift);
}
