/* Characters, comparing Strings, and UTF-8. */
#ifndef MS_PRIMITIVES_TEXT_H
#define MS_PRIMITIVES_TEXT_H

#include "../instance.h"

MS_INLINE ms_int ms_character_value(ms_u32 code_point) { return code_point; }
MS_INLINE ms_u32 ms_character_with(ms_int code_point) { return (ms_u32)code_point; }

__attribute__((pure)) ms_int ms_text_compare(MSText left, MSText right);
__attribute__((pure)) ms_int ms_text_hash(MSText text);

MS_INLINE bool ms_text_equal(MSText left, MSText right) {
    if (left.size != right.size) return false;
    for (ms_int i = 0; i < left.size; i++)
        if (left.code_points[i] != right.code_points[i]) return false;
    return true;
}

ms_value ms_text_copy(ms_value string, ms_int start, ms_int stop);

ms_value ms_utf8_encoded(MSText text);
ms_value ms_utf8_decoded(MSBytes content);

/* A new ByteArray with a copy of the bytes. */
ms_value ms_byte_array_from(const void *bytes, size_t length);

#endif
