/* Integers of either size as a sign and limbs.
 *
 * A slow path computes in the workspace and allocates only at the end. So the result has its
 * exact size, one that turns out small costs no object, and no collection meets a half-made one.
 */
#ifndef MS_LARGE_H
#define MS_LARGE_H

#include "../primitives/integer.h"
#include "limbs.h"

/* Zero has no limbs. */
typedef struct {
    const Limb *limbs;
    size_t length;
    bool negative;
} Signed;

static inline Signed ms_signed_of(ms_value integer, Limb *room) {
    if (ms_is_small(integer)) {
        ms_int small = ms_small_of(integer);
        *room = (Limb)__builtin_llabs(small);
        return (Signed){room, small != 0, small < 0};
    }
    const MSLargeInteger *large = (const MSLargeInteger *)integer;
    ms_int length = large->signed_length;
    return (Signed){large->limbs, (size_t)__builtin_llabs(length), length < 0};
}

/* Valid until the end of the enclosing block. */
#define SIGNED(integer) ms_signed_of(integer, &(Limb){0})

/* Room for that many limbs, valid until the next call. */
Limb *ms_workspace(size_t length);

/* The limbs may have leading zeros. */
ms_value ms_integer_from_limbs(const Limb *limbs, size_t length, bool negative);

#endif
