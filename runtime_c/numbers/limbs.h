/* Natural numbers as little-endian arrays of 64-bit limbs. Nothing here knows of objects.
 *
 * Unless a function says otherwise, its result may be the same array as an operand.
 */
#ifndef MS_LIMBS_H
#define MS_LIMBS_H

#include "../value.h"

typedef ms_u64 Limb;
__extension__ typedef unsigned __int128 DoubleLimb;

enum { LIMB_BITS = 64 };

/* Memory from malloc. Ends the program if there is none. */
Limb *ms_limbs_allocate(size_t length);

/* The length without leading zeros. */
static inline size_t ms_limbs_trimmed(const Limb *limbs, size_t length) {
    while (length && !limbs[length - 1]) length--;
    return length;
}

int ms_limbs_compare(const Limb *left, const Limb *right, size_t length);

/* The right operand is not the longer. These answer the carry or borrow. */
Limb ms_limbs_add(Limb *sum, const Limb *left, size_t length, const Limb *right,
                  size_t right_length);
Limb ms_limbs_subtract(Limb *difference, const Limb *left, size_t length, const Limb *right,
                       size_t right_length);

static inline Limb ms_limbs_increment(Limb *limbs, size_t length) {
    return ms_limbs_add(limbs, limbs, length, &(Limb){1}, 1);
}

/* The count is below LIMB_BITS. These answer the bits that were shifted out. */
Limb ms_limbs_shift_left(Limb *result, const Limb *limbs, size_t length, unsigned count);
Limb ms_limbs_shift_right(Limb *result, const Limb *limbs, size_t length, unsigned count);

/* Stores limbs * factor + carry, and answers the limb above it. */
Limb ms_limbs_scale(Limb *product, const Limb *limbs, size_t length, Limb factor, Limb carry);

/* The product takes both lengths, neither of which is zero, and overlaps neither operand. */
void ms_limbs_multiply(Limb *product, const Limb *left, size_t left_length, const Limb *right,
                       size_t right_length);

/* Answers the remainder. */
Limb ms_limbs_divide_by_limb(Limb *quotient, const Limb *limbs, size_t length, Limb divisor);

/* The dividend has room for one more limb, and its low limbs become the remainder. The divisor is
 * trimmed and not the longer, and is changed only during the call. The quotient takes
 * length - divisor_length + 1 limbs. Nothing overlaps. */
void ms_limbs_divide(Limb *quotient, Limb *dividend, size_t length, Limb *divisor,
                     size_t divisor_length);

#endif
