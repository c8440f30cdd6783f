/* Making, copying and resizing instances, and reading sequences from C. */
#ifndef MS_INSTANCE_H
#define MS_INSTANCE_H

#include "bytes.h"
#include "heap.h"

/* An instance with nil in every slot, whose first indexed part has `size` blank elements. */
ms_value ms_instantiate_flagged(unsigned behavior, ms_int size, unsigned flags);

MS_INLINE ms_value ms_instantiate(unsigned behavior, ms_int size) {
    return ms_instantiate_flagged(behavior, size, 0);
}

/* The same for a behaviour with one part and no slots. */
MS_INLINE ms_value ms_new_sequence(ms_site site, unsigned behavior, MSPartKind kind, unsigned flags,
                                   ms_int size) {
    enum { FIXED_WORDS = 3, ROOM = (MS_MOST_BUMPED_WORDS - FIXED_WORDS) * sizeof(ms_value) };
    size_t unit = ms_element_size(kind, flags);
    if (size > (ms_int)(ROOM / unit)) {
        ms_current_site = site;
        return ms_instantiate_flagged(behavior, size, flags);
    }
    size_t words = FIXED_WORDS + ((size_t)size * unit + sizeof(ms_value) - 1) / sizeof(ms_value);
    ms_value object = ms_allocate(behavior, words, site);
    MS_HEADER(object)->flags = (ms_u8)flags;
    MS_PART(object, 0) = (MSPart){MS_SMALL(size), &MS_WORD(object, FIXED_WORDS)};
    for (size_t word = FIXED_WORDS; word < words; word++) {
        MS_WORD(object, word) = flags == MS_RAW ? MS_RAW_NIL_BITS : MS_NIL;
        __asm__(""); /* or the loop becomes a call of memset, which is slower for so little */
    }
    return object;
}

/* A mutable copy with elements of its own. Numbers, characters, Booleans, nil, closures,
 * selectors and classes are their own copies. */
ms_value ms_shallow_copy(ms_value object);

/* Keeps the elements that fit, and fills with nil or 0. Growing by steps takes linear time. */
void ms_resize(ms_value object, unsigned part, ms_int size);

/* Gives an object's text four bytes a character. */
__attribute__((cold)) void ms_widen(ms_value object);

/* The first part of that kind, or NULL: any value may be asked. */
__attribute__((pure)) MSPart *ms_part_of_kind(ms_value object, MSPartKind kind);

typedef struct {
    ms_u8 *bytes;
    ms_int size;
} MSBytes;

MS_INLINE MSBytes ms_bytes_of(ms_value array) {
    MSPart *part = ms_part_of_kind(array, MS_BYTES);
    return (MSBytes){part->elements, ms_small_of(part->size)};
}

__attribute__((pure, cold)) ms_value ms_boxed_float(double number);

MS_INLINE ms_value ms_float(double number) {
    ms_value tagged = ms_self_tagged(number);
    return MS_LIKELY(ms_is_immediate_float(tagged)) ? tagged : ms_boxed_float(number);
}

#endif
