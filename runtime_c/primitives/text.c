#include "text.h"

#include <stdlib.h>
#include <string.h>

ms_int ms_text_compare(MSText left, MSText right) {
    ms_int shared = left.size < right.size ? left.size : right.size;
    for (ms_int i = 0; i < shared; i++)
        if (left.code_points[i] != right.code_points[i])
            return left.code_points[i] < right.code_points[i] ? -1 : 1;
    return (left.size > right.size) - (left.size < right.size);
}

/* The top 30 bits of a multiplicative hash, on which every character has a bearing. */
ms_int ms_text_hash(MSText text) {
    ms_u64 state = (ms_u64)text.size;
    for (ms_int i = 0; i < text.size; i++)
        state = (state + text.code_points[i]) * 0x9E3779B97F4A7C15u;
    return (ms_int)(state >> 34);
}

ms_value ms_text_copy(ms_value string, ms_int start, ms_int stop) {
    if (!ms_is_string(string) || start < 0 || start > stop + 1 || stop >= ms_text_of(string).size)
        return MS_DECLINED;
    ms_int size = stop + 1 - start;
    ms_value copy = ms_instantiate(MS_STRING_CLASS, size);
    memcpy(ms_text_of(copy).code_points, ms_text_of(string).code_points + start,
           (size_t)size * sizeof(ms_u32));
    return copy;
}

ms_value ms_byte_array_from(const void *bytes, size_t length) {
    ms_value array = ms_instantiate(MS_BYTE_ARRAY_CLASS, (ms_int)length);
    if (length) memcpy(ms_bytes_of(array).bytes, bytes, length);
    return array;
}

ms_value ms_utf8_encoded(MSText text) {
    size_t length;
    char *bytes = ms_utf8_from_text(text, &length);
    ms_value array = ms_byte_array_from(bytes, length);
    free(bytes);
    return array;
}

ms_value ms_utf8_decoded(MSBytes content) {
    return ms_string_from_utf8((const char *)content.bytes, (size_t)content.size);
}
