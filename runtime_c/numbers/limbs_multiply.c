/* Multiplication: row by row for short operands, and Karatsuba's method for long ones. */
#include <stdlib.h>

#include "limbs.h"

enum { KARATSUBA_LENGTH = 32 };

static Limb add_row(Limb *total, const Limb *limbs, size_t length, Limb factor) {
    Limb carry = 0;
    for (size_t i = 0; i < length; i++) {
        DoubleLimb wide = (DoubleLimb)limbs[i] * factor + total[i] + carry;
        total[i] = (Limb)wide;
        carry = (Limb)(wide >> LIMB_BITS);
    }
    return carry;
}

/* With B the weight of `half` limbs, (a1 B + a0)(b1 B + b0) takes three products, since
 * a1 b0 + a0 b1 = (a1 + a0)(b1 + b0) - a1 b1 - a0 b0. */
static void karatsuba(Limb *product, const Limb *a, size_t a_length, const Limb *b,
                      size_t b_length, size_t half) {
    size_t length = a_length + b_length, sum_length = half + 1, middle_length = 2 * sum_length;
    Limb *middle = ms_limbs_allocate(2 * middle_length);
    Limb *a_sum = middle + middle_length, *b_sum = a_sum + sum_length, *high = product + 2 * half;

    ms_limbs_multiply(product, a, half, b, half);
    ms_limbs_multiply(high, a + half, a_length - half, b + half, b_length - half);
    a_sum[half] = ms_limbs_add(a_sum, a, half, a + half, a_length - half);
    b_sum[half] = ms_limbs_add(b_sum, b, half, b + half, b_length - half);
    ms_limbs_multiply(middle, a_sum, sum_length, b_sum, sum_length);
    ms_limbs_subtract(middle, middle, middle_length, product, 2 * half);
    ms_limbs_subtract(middle, middle, middle_length, high, length - 2 * half);
    ms_limbs_add(product + half, product + half, length - half, middle,
                 ms_limbs_trimmed(middle, middle_length));
    free(middle);
}

/* When b has no upper half, only a is split. */
static void lopsided(Limb *product, const Limb *a, size_t a_length, const Limb *b, size_t b_length,
                     size_t half) {
    size_t high_length = a_length - half + b_length;
    Limb *high = ms_limbs_allocate(high_length);
    ms_limbs_multiply(product, a, half, b, b_length);
    ms_limbs_multiply(high, a + half, a_length - half, b, b_length);
    ms_limbs_add(product + half, high, high_length, product + half, b_length);
    free(high);
}

void ms_limbs_multiply(Limb *product, const Limb *left, size_t left_length, const Limb *right,
                       size_t right_length) {
    size_t half = (left_length + 1) / 2;
    if (left_length < right_length) {
        ms_limbs_multiply(product, right, right_length, left, left_length);
    } else if (right_length < KARATSUBA_LENGTH) {
        product[left_length] = ms_limbs_scale(product, left, left_length, right[0], 0);
        for (size_t i = 1; i < right_length; i++)
            product[left_length + i] = add_row(product + i, left, left_length, right[i]);
    } else if (right_length > half) {
        karatsuba(product, left, left_length, right, right_length, half);
    } else {
        lopsided(product, left, left_length, right, right_length, half);
    }
}
