/* The operations on limbs that take one pass. */
#include "limbs.h"

#include <stdlib.h>

#include "../program.h"

Limb *ms_limbs_allocate(size_t length) {
    Limb *limbs = malloc(length * sizeof(Limb));
    if (!limbs) ms_fatal(ms_current_site, "out of memory");
    return limbs;
}

int ms_limbs_compare(const Limb *left, const Limb *right, size_t length) {
    while (length--)
        if (left[length] != right[length]) return left[length] < right[length] ? -1 : 1;
    return 0;
}

Limb ms_limbs_add(Limb *sum, const Limb *left, size_t length, const Limb *right,
                  size_t right_length) {
    Limb carry = 0;
    size_t i = 0;
    for (; i < right_length; i++) {
        Limb partial = left[i] + right[i], overflow = partial < right[i];
        sum[i] = partial + carry;
        carry = overflow + (sum[i] < partial);
    }
    for (; i < length && (carry || sum != left); i++) {
        sum[i] = left[i] + carry;
        carry = sum[i] < carry;
    }
    return carry;
}

Limb ms_limbs_subtract(Limb *difference, const Limb *left, size_t length, const Limb *right,
                       size_t right_length) {
    Limb borrow = 0;
    size_t i = 0;
    for (; i < right_length; i++) {
        Limb partial = left[i] - right[i], underflow = left[i] < right[i];
        difference[i] = partial - borrow;
        borrow = underflow + (partial < borrow);
    }
    for (; i < length && (borrow || difference != left); i++) {
        Limb limb = left[i];
        difference[i] = limb - borrow;
        borrow = limb < borrow;
    }
    return borrow;
}

/* Both shift the other way in two steps, because C leaves a shift by 64 undefined. */
Limb ms_limbs_shift_left(Limb *result, const Limb *limbs, size_t length, unsigned count) {
    Limb carried = 0;
    for (size_t i = 0; i < length; i++) {
        Limb limb = limbs[i];
        result[i] = limb << count | carried;
        carried = limb >> 1 >> (LIMB_BITS - 1 - count);
    }
    return carried;
}

Limb ms_limbs_shift_right(Limb *result, const Limb *limbs, size_t length, unsigned count) {
    Limb carried = 0;
    while (length--) {
        Limb limb = limbs[length];
        result[length] = limb >> count | carried;
        carried = limb << 1 << (LIMB_BITS - 1 - count);
    }
    return carried;
}

Limb ms_limbs_scale(Limb *product, const Limb *limbs, size_t length, Limb factor, Limb carry) {
    for (size_t i = 0; i < length; i++) {
        DoubleLimb wide = (DoubleLimb)limbs[i] * factor + carry;
        product[i] = (Limb)wide;
        carry = (Limb)(wide >> LIMB_BITS);
    }
    return carry;
}
