/* Between Strings, which hold code points, and the UTF-8 of the world outside. */
#include <stdlib.h>

#include "heap/collector.h"
#include "instance.h"

enum { REPLACEMENT_CHARACTER = 0xFFFD, LAST_CODE_POINT = 0x10FFFF };

/* Bytes 0x80 to 0x9F. The five that Windows-1252 leaves undefined stand for themselves. */
static const ms_u16 windows_1252[32] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
    0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008D, 0x017D, 0x008F,
    0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
    0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
};

static bool is_encodable(ms_u32 code_point) {
    return code_point < 0xD800 || (code_point > 0xDFFF && code_point <= LAST_CODE_POINT);
}

static size_t encoded_length(ms_u32 code_point) {
    return code_point < 0x80 ? 1 : code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
}

/* Answers the length of the valid sequence of several bytes at `bytes`, or 0. */
static size_t decode_sequence(const ms_u8 *bytes, size_t available, ms_u32 *code_point) {
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8) return 0;
    size_t length = bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    if (length > available) return 0;
    *code_point = bytes[0] & (0x7F >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80) return 0;
        *code_point = *code_point << 6 | (bytes[i] & 0x3F);
    }
    return is_encodable(*code_point) && encoded_length(*code_point) == length ? length : 0;
}

/* Answers how many bytes it read. */
MS_INLINE size_t decode(const ms_u8 *bytes, size_t available, ms_u32 *code_point) {
    size_t length = bytes[0] < 0x80 ? 0 : decode_sequence(bytes, available, code_point);
    if (length) return length;
    *code_point = bytes[0] >= 0x80 && bytes[0] < 0xA0 ? windows_1252[bytes[0] - 0x80] : bytes[0];
    return 1;
}

ms_value ms_string_from_utf8(const char *bytes, size_t length) {
    const ms_u8 *source = (const ms_u8 *)bytes;
    ms_int size = 0;
    ms_u32 ignored;
    for (size_t at = 0; at < length; size++) at += decode(source + at, length - at, &ignored);
    ms_value string = ms_instantiate(MS_STRING_CLASS, size);
    ms_u32 *next = ms_text_of(string).code_points;
    for (size_t at = 0; at < length;) at += decode(source + at, length - at, next++);
    return string;
}

static ms_u32 encodable_at(MSText text, ms_int index) {
    ms_u32 code_point = text.code_points[index];
    return is_encodable(code_point) ? code_point : REPLACEMENT_CHARACTER;
}

static char *encode(char *bytes, ms_u32 code_point) {
    static const ms_u8 leads[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    size_t length = encoded_length(code_point);
    for (size_t i = length - 1; i > 0; i--, code_point >>= 6)
        bytes[i] = (char)(0x80 | (code_point & 0x3F));
    bytes[0] = (char)(leads[length] | code_point);
    return bytes + length;
}

char *ms_utf8_from_text(MSText text, size_t *length) {
    size_t total = 0;
    for (ms_int i = 0; i < text.size; i++) total += encoded_length(encodable_at(text, i));
    char *bytes = malloc(total + 1), *next = bytes;
    if (!bytes) ms_run_out_of_memory(0);
    for (ms_int i = 0; i < text.size; i++) next = encode(next, encodable_at(text, i));
    *next = '\0';
    if (length) *length = total;
    return bytes;
}
