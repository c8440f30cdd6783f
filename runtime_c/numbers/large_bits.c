/* Bit operations, which see a negative integer in two's complement. */
#include <string.h>

#include "large.h"

#define LONGEST_SHIFT ((ms_int)1 << 32)

typedef enum { AND, OR, XOR } Operation;

static void negate(Limb *limbs, size_t length) {
    for (size_t i = 0; i < length; i++) limbs[i] = ~limbs[i];
    ms_limbs_increment(limbs, length);
}

/* The low `length` limbs of the two's complement. */
static void spell_out(Limb *limbs, size_t length, Signed number) {
    for (size_t i = 0; i < length; i++) limbs[i] = i < number.length ? number.limbs[i] : 0;
    if (number.negative) negate(limbs, length);
}

static Limb combined(Limb left, Limb right, Operation operation) {
    return operation == AND ? left & right : operation == OR ? left | right : left ^ right;
}

static ms_value combine(Signed a, Signed b, Operation operation) {
    if (a.length < b.length) return combine(b, a, operation);
    /* A mask bounds the work, however long the other operand is. */
    size_t length = (operation == AND && !b.negative ? b.length : a.length) + 1;
    Limb *result = ms_workspace(2 * length), *other = result + length;
    spell_out(result, length, a);
    spell_out(other, length, b);
    for (size_t i = 0; i < length; i++) result[i] = combined(result[i], other[i], operation);
    bool negative = combined(a.negative, b.negative, operation);
    if (negative) negate(result, length);
    return ms_integer_from_limbs(result, length, negative);
}

ms_value ms_large_and(ms_value left, ms_value right) {
    Signed number = SIGNED(left);
    if (ms_is_small(right) && ms_small_of(right) >= 0) /* as in every hash function */
        return MS_SMALL(number.negative ? -number.limbs[0] : number.limbs[0]) & right;
    return combine(number, SIGNED(right), AND);
}

ms_value ms_large_or(ms_value left, ms_value right) {
    return combine(SIGNED(left), SIGNED(right), OR);
}

ms_value ms_large_xor(ms_value left, ms_value right) {
    return combine(SIGNED(left), SIGNED(right), XOR);
}

ms_value ms_large_shift_left(ms_value integer, ms_int count) {
    Signed number = SIGNED(integer);
    if (!number.length) return integer;
    if (count > LONGEST_SHIFT) ms_fatal(ms_current_site, "out of memory");
    size_t zeros = (size_t)count / LIMB_BITS, length = zeros + number.length + 1;
    Limb *result = ms_workspace(length);
    memset(result, 0, zeros * sizeof(Limb));
    result[length - 1] =
        ms_limbs_shift_left(result + zeros, number.limbs, number.length, count % LIMB_BITS);
    return ms_integer_from_limbs(result, length, number.negative);
}

ms_value ms_large_shift_right(ms_value integer, ms_int count) {
    Signed number = SIGNED(integer);
    size_t dropped = (size_t)count / LIMB_BITS;
    if (dropped >= number.length) return MS_SMALL(number.negative ? -1 : 0);
    size_t length = number.length - dropped;
    Limb *result = ms_workspace(length + 1);
    Limb lost = ms_limbs_shift_right(result, number.limbs + dropped, length, count % LIMB_BITS);
    result[length++] = 0;
    if (number.negative && (lost || ms_limbs_trimmed(number.limbs, dropped)))
        ms_limbs_increment(result, length);
    return ms_integer_from_limbs(result, length, number.negative);
}

/* A count that is not small acts as the largest small one does. */
ms_value ms_large_shift(ms_value integer, ms_value count) {
    return SIGNED(count).negative ? ms_large_shift_right(integer, MS_SMALL_MAX)
                                  : ms_large_shift_left(integer, MS_SMALL_MAX);
}
