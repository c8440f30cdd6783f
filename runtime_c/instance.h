/* Making, copying and resizing instances, and reading sequences from C. */
#ifndef MS_INSTANCE_H
#define MS_INSTANCE_H

#include "heap.h"

/* An instance with nil in every slot, whose first indexed part has `size` blank elements. */
ms_value ms_instantiate(unsigned behavior, ms_int size);

/* A mutable copy with elements of its own. Numbers, characters, Booleans, nil, closures,
 * selectors and classes are their own copies. */
ms_value ms_shallow_copy(ms_value object);

/* Keeps the elements that fit, and fills with nil or 0. Growing by steps takes linear time. */
void ms_resize(ms_value object, unsigned part, ms_int size);

/* The first part of that kind, or NULL: any value may be asked. */
__attribute__((pure)) MSPart *ms_part_of_kind(ms_value object, MSPartKind kind);

typedef struct {
    ms_u32 *code_points;
    ms_int size;
} MSText;

typedef struct {
    ms_u8 *bytes;
    ms_int size;
} MSBytes;

MS_INLINE bool ms_is_string(ms_value value) {
    return ms_is_object_of(value, MS_STRING_CLASS) || ms_is_object_of(value, MS_SELECTOR_CLASS);
}

MS_INLINE MSText ms_text_of(ms_value string) {
    MSPart *part = ms_is_string(string) ? &MS_PART(string, 0) : ms_part_of_kind(string, MS_TEXT);
    return (MSText){part->elements, ms_small_of(part->size)};
}

MS_INLINE MSBytes ms_bytes_of(ms_value array) {
    MSPart *part = ms_part_of_kind(array, MS_BYTES);
    return (MSBytes){part->elements, ms_small_of(part->size)};
}

__attribute__((pure, cold)) ms_value ms_boxed_float(double number);

MS_INLINE ms_value ms_float(double number) {
    ms_value tagged = ms_self_tagged(number);
    return MS_LIKELY(ms_is_immediate_float(tagged)) ? tagged : ms_boxed_float(number);
}

/* A new String. A byte that is no part of valid UTF-8 is read as Windows-1252. */
ms_value ms_string_from_utf8(const char *bytes, size_t length);

/* The text as UTF-8 with a final NUL, for the caller to free. `length` may be NULL. */
char *ms_utf8_from_text(MSText text, size_t *length);

#endif
