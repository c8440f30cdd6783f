/* Text: the characters of a String, or of any object's text part.
 *
 * An object's text takes one byte a character until it is given one above 255, and four from then
 * on. Wide text may hold only narrow characters, so nothing may tell two texts apart by width.
 */
#ifndef MS_TEXT_H
#define MS_TEXT_H

#include "instance.h"

enum { MS_LAST_NARROW = 0xFF };

/* Passing this to a function takes a detour through memory, so the busiest take its parts. */
typedef struct {
    void *elements;
    ms_int size;
    bool is_wide;
} MSText;

MS_INLINE bool ms_is_string(ms_value value) {
    return ms_is_object_of(value, MS_STRING_CLASS) || ms_is_object_of(value, MS_SELECTOR_CLASS);
}

MS_INLINE bool ms_is_wide(ms_value object) {
    return MS_UNLIKELY(MS_HEADER(object)->flags & MS_WIDE);
}

MS_INLINE MSText ms_text_in(ms_value object, const MSPart *part) {
    return (MSText){part->elements, ms_small_of(part->size), ms_is_wide(object)};
}

MS_INLINE MSText ms_string_text(ms_value string) { return ms_text_in(string, &MS_PART(string, 0)); }

MS_INLINE MSText ms_text_of(ms_value object) {
    if (ms_is_string(object)) return ms_string_text(object);
    return ms_text_in(object, ms_part_of_kind(object, MS_TEXT));
}

/* For a rare call, so that the original may stay in registers. */
MS_INLINE MSText ms_spare_text(MSText text) {
    return (MSText){text.elements, text.size, text.is_wide};
}

MS_INLINE ms_u32 ms_text_at(MSText text, ms_int index) {
    return text.is_wide ? ((ms_u32 *)text.elements)[index] : ((ms_u8 *)text.elements)[index];
}

/* The text must be wide enough. */
MS_INLINE void ms_text_set(MSText text, ms_int index, ms_u32 code_point) {
    if (text.is_wide)
        ((ms_u32 *)text.elements)[index] = code_point;
    else
        ((ms_u8 *)text.elements)[index] = (ms_u8)code_point;
}

MS_INLINE MSText ms_subtext(MSText text, ms_int start, ms_int size) {
    return (MSText){(char *)text.elements + (text.is_wide ? 4 * start : start), size, text.is_wide};
}

/* The commonest sizes are made with no loop. */
MS_INLINE ms_value ms_new_string(ms_int size, bool is_wide) {
    if (is_wide || ms_program.behaviors[MS_STRING_CLASS].layout.slot_count)
        return ms_instantiate_flagged(MS_STRING_CLASS, size, is_wide ? MS_WIDE : 0);
    if (size > 8) return ms_new_sequence(ms_current_site, MS_STRING_CLASS, MS_TEXT, 0, size);
    ms_value string = ms_new_sequence(ms_current_site, MS_STRING_CLASS, MS_TEXT, 0, 8);
    MS_PART(string, 0).size = MS_SMALL(size);
    return string;
}

__attribute__((pure)) bool ms_needs_width(MSText text);

/* Into the start of a target that is long and wide enough. They may overlap. */
void ms_move_text(MSText target, MSText source);

ms_value ms_string_from_narrow(const ms_u8 *characters, ms_int size);
ms_value ms_string_from_wide(const ms_u32 *characters, ms_int size);

/* A new String, as narrow as can be. */
MS_INLINE ms_value ms_string_from(MSText text) {
    if (text.is_wide) return ms_string_from_wide(text.elements, text.size);
    return ms_string_from_narrow(text.elements, text.size);
}

/* A new String. A byte that is no part of valid UTF-8 is read as Windows-1252. */
ms_value ms_string_from_utf8(const char *bytes, size_t length);

/* How many characters at the start are ASCII. */
__attribute__((pure)) ms_int ms_ascii_prefix(MSText text);

__attribute__((pure)) size_t ms_utf8_length(MSText text);
void ms_write_utf8(char *bytes, MSText text);

/* The text as UTF-8 with a final NUL, for the caller to free. `length` may be NULL. */
char *ms_utf8_from_text(MSText text, size_t *length);

#endif
