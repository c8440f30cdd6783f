/* Making, comparing, adding and multiplying large integers. */
#include "large.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_WORKSPACE = 1 << 16 };

Limb *ms_workspace(size_t length) {
    static Limb *limbs;
    static size_t capacity;
    /* One huge result must not hold on to its memory for ever. */
    if (length >= capacity || (capacity > USUAL_WORKSPACE && length < capacity / 64)) {
        Limb *fresh = ms_limbs_allocate(length + length / 4 + 8);
        free(limbs);
        limbs = fresh;
        capacity = length + length / 4 + 8;
    }
    return limbs;
}

ms_value ms_integer_from_limbs(const Limb *limbs, size_t length, bool negative) {
    length = ms_limbs_trimmed(limbs, length);
    if (length == 0) return MS_SMALL(0);
    if (length == 1 && limbs[0] <= (Limb)MS_SMALL_MAX + negative)
        return MS_SMALL(negative ? -limbs[0] : limbs[0]);
    size_t words = sizeof(MSLargeInteger) / sizeof(Limb) + length;
    MSLargeInteger *large = (MSLargeInteger *)ms_allocate(MS_INTEGER_CLASS, words, ms_current_site);
    large->signed_length = negative ? -(ms_int)length : (ms_int)length;
    memcpy(large->limbs, limbs, length * sizeof(Limb));
    return (ms_value)large;
}

static int compare_magnitudes(Signed left, Signed right) {
    if (left.length != right.length) return left.length < right.length ? -1 : 1;
    return ms_limbs_compare(left.limbs, right.limbs, left.length);
}

int ms_large_compare(ms_value left, ms_value right) {
    Signed a = SIGNED(left), b = SIGNED(right);
    int order = a.negative == b.negative ? compare_magnitudes(a, b) : 1;
    return a.negative ? -order : order;
}

bool ms_large_equal(ms_value left, ms_value right) { return ms_large_compare(left, right) == 0; }

static ms_value add(Signed a, Signed b) {
    if (compare_magnitudes(a, b) < 0) return add(b, a);
    Limb *sum = ms_workspace(a.length + 1);
    sum[a.length] = a.negative == b.negative
                        ? ms_limbs_add(sum, a.limbs, a.length, b.limbs, b.length)
                        : ms_limbs_subtract(sum, a.limbs, a.length, b.limbs, b.length);
    return ms_integer_from_limbs(sum, a.length + 1, a.negative);
}

ms_value ms_large_add(ms_value left, ms_value right) { return add(SIGNED(left), SIGNED(right)); }

ms_value ms_large_subtract(ms_value left, ms_value right) {
    Signed subtrahend = SIGNED(right);
    subtrahend.negative = !subtrahend.negative;
    return add(SIGNED(left), subtrahend);
}

ms_value ms_large_multiply(ms_value left, ms_value right) {
    Signed a = SIGNED(left), b = SIGNED(right);
    if (!a.length || !b.length) return MS_SMALL(0);
    Limb *product = ms_workspace(a.length + b.length);
    ms_limbs_multiply(product, a.limbs, a.length, b.limbs, b.length);
    return ms_integer_from_limbs(product, a.length + b.length, a.negative != b.negative);
}

ms_u64 ms_large_low_bits(ms_value integer) { return SIGNED(integer).limbs[0]; }

ms_int ms_large_bit_length(ms_value integer) {
    Signed number = SIGNED(integer);
    if (!number.length) return 0;
    return (ms_int)number.length * LIMB_BITS - __builtin_clzll(number.limbs[number.length - 1]);
}

ms_int ms_large_hash(ms_value integer) {
    Signed number = SIGNED(integer);
    ms_u64 state = number.negative;
    for (size_t i = 0; i < number.length; i++) state = ms_stirred(state ^ number.limbs[i]);
    return (ms_int)(state >> 34);
}
