/* Characters, and what Strings do in bulk. */
#ifndef MS_PRIMITIVES_TEXT_H
#define MS_PRIMITIVES_TEXT_H

#include "../text.h"

MS_INLINE ms_int ms_character_value(ms_u32 code_point) { return code_point; }
MS_INLINE ms_u32 ms_character_with(ms_int code_point) { return (ms_u32)code_point; }

MS_INLINE bool ms_character_within(ms_u32 code_point, ms_u32 first, ms_u32 last) {
    return (first <= code_point) & (code_point <= last);
}

__attribute__((pure)) ms_int ms_compare_wide(MSText left, MSText right);
__attribute__((pure)) ms_int ms_compare_narrow(const ms_u8 *left, ms_int left_size,
                                               const ms_u8 *right, ms_int right_size);
/* Of at least one. */
__attribute__((pure)) bool ms_same_bytes(const void *left, const void *right, size_t count);
__attribute__((pure)) ms_int ms_hash_narrow(const ms_u8 *characters, ms_int size);
__attribute__((pure)) ms_int ms_hash_wide(const ms_u32 *characters, ms_int size);

MS_INLINE ms_int ms_text_compare(MSText left, MSText right) {
    if (left.is_wide || right.is_wide)
        return ms_compare_wide(ms_spare_text(left), ms_spare_text(right));
    return ms_compare_narrow(left.elements, left.size, right.elements, right.size);
}

MS_INLINE bool ms_text_equal(MSText left, MSText right) {
    if (left.size != right.size) return false;
    if (left.is_wide || right.is_wide) return !ms_text_compare(left, right);
    if (left.size && ms_text_at(left, 0) != ms_text_at(right, 0)) return false;
    return left.size < 2 || ms_same_bytes(left.elements, right.elements, (size_t)left.size);
}

MS_INLINE ms_int ms_text_hash(MSText text) {
    if (text.is_wide) return ms_hash_wide(text.elements, text.size);
    return ms_hash_narrow(text.elements, text.size);
}

MS_INLINE bool ms_text_has(MSText text, MSText part, ms_int start) {
    return part.size <= text.size - start &&
           ms_text_equal(ms_subtext(text, start, part.size), part);
}

/* These answer -1 if they find nothing. */
__attribute__((pure)) ms_int ms_text_find(MSText text, MSText part, ms_int start);
__attribute__((pure)) ms_int ms_find_in(const void *elements, ms_int size, bool is_wide,
                                        ms_u32 wanted, ms_int start);

MS_INLINE ms_int ms_text_find_character(MSText text, ms_u32 wanted, ms_int start) {
    return ms_find_in(text.elements, text.size, text.is_wide, wanted, start);
}

MS_INLINE bool ms_text_includes(MSText text, ms_u32 wanted) {
    return ms_text_find_character(text, wanted, 0) >= 0;
}

MS_INLINE ms_value ms_text_copy(MSText text, ms_int start, ms_int stop) {
    if (start < 0 || start > stop + 1 || stop >= text.size) return MS_DECLINED;
    return ms_string_from(ms_subtext(text, start, stop + 1 - start));
}

ms_value ms_join_narrow(const ms_u8 *left, ms_int left_size, const ms_u8 *right, ms_int right_size);
ms_value ms_join_wide(MSText left, MSText right);

MS_INLINE ms_value ms_text_concatenate(MSText left, MSText right) {
    if (left.is_wide || right.is_wide)
        return ms_join_wide(ms_spare_text(left), ms_spare_text(right));
    return ms_join_narrow(left.elements, left.size, right.elements, right.size);
}

/* Changes the case of the 26 letters from `first`, and declines all but ASCII. */
ms_value ms_recased(const ms_u8 *characters, ms_int size, ms_u8 first);

MS_INLINE ms_value ms_text_lowercase(MSText text) {
    return text.is_wide ? MS_DECLINED : ms_recased(text.elements, text.size, 'A');
}

MS_INLINE ms_value ms_text_uppercase(MSText text) {
    return text.is_wide ? MS_DECLINED : ms_recased(text.elements, text.size, 'a');
}

ms_value ms_utf8_encoded(MSText text);
ms_value ms_utf8_decoded(MSBytes content);

/* A new ByteArray with a copy of the bytes. */
ms_value ms_byte_array_from(const void *bytes, size_t length);

#endif
