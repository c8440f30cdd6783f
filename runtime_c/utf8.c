/* Between Strings, which hold code points, and the UTF-8 of the world outside. */
#include <stdlib.h>
#include <string.h>

#include "heap/collector.h"
#include "text.h"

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

static size_t ascii_bytes(const ms_u8 *bytes, size_t length) {
    size_t count = 0;
    for (ms_u64 word; count + sizeof word <= length; count += sizeof word) {
        memcpy(&word, bytes + count, sizeof word);
        if (word & 0x8080808080808080) break;
    }
    while (count < length && bytes[count] < 0x80) count++;
    return count;
}

ms_int ms_ascii_prefix(MSText text) {
    if (!text.is_wide) return (ms_int)ascii_bytes(text.elements, (size_t)text.size);
    ms_int count = 0;
    while (count < text.size && ms_text_at(text, count) < 0x80) count++;
    return count;
}

/* Both directions take the runs of ASCII whole, and the characters between them one by one. */
ms_value ms_string_from_utf8(const char *bytes, size_t length) {
    const ms_u8 *source = (const ms_u8 *)bytes;
    size_t size = 0;
    ms_u32 code_point, all = 0;
    for (size_t at = 0; at < length;) {
        size_t run = source[at] < 0x80 ? ascii_bytes(source + at, length - at) : 0;
        at += run, size += run;
        if (at == length) break;
        at += decode(source + at, length - at, &code_point), size++;
        all |= code_point;
    }
    ms_value string = ms_new_string((ms_int)size, all > MS_LAST_NARROW);
    MSText text = ms_string_text(string);
    ms_int next = 0;
    for (size_t at = 0; at < length;) {
        if (source[at] < 0x80) {
            ms_int run = (ms_int)(all ? ascii_bytes(source + at, length - at) : length);
            ms_move_text(ms_subtext(text, next, run), (MSText){(void *)(source + at), run, false});
            at += (size_t)run, next += run;
        } else {
            at += decode(source + at, length - at, &code_point);
            ms_text_set(text, next++, code_point);
        }
    }
    return string;
}

static ms_u32 encodable_at(MSText text, ms_int index) {
    ms_u32 code_point = ms_text_at(text, index);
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

static ms_int narrow_ascii_from(MSText text, ms_int index) {
    return text.is_wide ? 0 : ms_ascii_prefix(ms_subtext(text, index, text.size - index));
}

size_t ms_utf8_length(MSText text) {
    size_t total = (size_t)text.size;
    for (ms_int i = 0; (i += narrow_ascii_from(text, i)) < text.size; i++)
        total += encoded_length(encodable_at(text, i)) - 1;
    return total;
}

void ms_write_utf8(char *bytes, MSText text) {
    for (ms_int i = 0; i < text.size; i++) {
        ms_int run = narrow_ascii_from(text, i);
        ms_move_bytes(bytes, (char *)text.elements + i, (size_t)run);
        bytes += run, i += run;
        if (i < text.size) bytes = encode(bytes, encodable_at(text, i));
    }
}

char *ms_utf8_from_text(MSText text, size_t *length) {
    size_t total = ms_utf8_length(text);
    char *bytes = malloc(total + 1);
    if (!bytes) ms_run_out_of_memory(0);
    ms_write_utf8(bytes, text);
    bytes[total] = '\0';
    if (length) *length = total;
    return bytes;
}
