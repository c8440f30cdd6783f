#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* for memmem */
#endif
#include "text.h"

#include <string.h>

static ms_int order(ms_int left, ms_int right) { return (left > right) - (left < right); }

ms_int ms_compare_wide(MSText left, MSText right) {
    ms_int shared = left.size < right.size ? left.size : right.size;
    for (ms_int i = 0; i < shared; i++)
        if (ms_text_at(left, i) != ms_text_at(right, i))
            return order(ms_text_at(left, i), ms_text_at(right, i));
    return order(left.size, right.size);
}

ms_int ms_compare_narrow(const ms_u8 *left, ms_int left_size, const ms_u8 *right,
                         ms_int right_size) {
    ms_int shared = left_size < right_size ? left_size : right_size;
    if (shared && *left != *right) return order(*left, *right);
    int difference = shared ? memcmp(left, right, (size_t)shared) : 0;
    return difference ? order(difference, 0) : order(left_size, right_size);
}

bool ms_same_bytes(const void *left, const void *right, size_t count) {
    if (count > MS_FEW_BYTES) return !memcmp(left, right, count);
    return count >= 4 ? ms_same_pieces(left, right, count, 4)
                      : ms_same_pieces(left, right, count, 1);
}

/* The top 30 bits of a multiplicative hash, on which every character has a bearing. Four steps of
 * it are multiplied out, so that they need not wait for each other. */
MS_INLINE ms_int hash(MSText text) {
    const ms_u64 k = 0x9E3779B97F4A7C15u, k2 = k * k, k3 = k2 * k, k4 = k3 * k;
    ms_u64 state = (ms_u64)text.size;
    ms_int i = 0;
    for (; i + 4 <= text.size; i += 4)
        state = (state + ms_text_at(text, i)) * k4 + ms_text_at(text, i + 1) * k3 +
                ms_text_at(text, i + 2) * k2 + ms_text_at(text, i + 3) * k;
    for (; i < text.size; i++) state = (state + ms_text_at(text, i)) * k;
    return (ms_int)(state >> 34);
}

ms_int ms_hash_narrow(const ms_u8 *characters, ms_int size) {
    return hash((MSText){(void *)characters, size, false});
}

ms_int ms_hash_wide(const ms_u32 *characters, ms_int size) {
    return hash((MSText){(void *)characters, size, true});
}

static ms_int offset_in(MSText text, const char *found) {
    return found ? found - (char *)text.elements : -1;
}

ms_int ms_find_in(const void *elements, ms_int size, bool is_wide, ms_u32 wanted, ms_int start) {
    MSText text = {(void *)elements, size, is_wide};
    if (!text.is_wide && wanted <= MS_LAST_NARROW && text.size - start > MS_FEW_BYTES) {
        MSText rest = ms_subtext(text, start, text.size - start);
        return offset_in(text, memchr(rest.elements, (int)wanted, (size_t)rest.size));
    }
    for (ms_int index = start; index < text.size; index++)
        if (ms_text_at(text, index) == wanted) return index;
    return -1;
}

ms_int ms_text_find(MSText text, MSText part, ms_int start) {
    if (!part.size || part.size > text.size - start) return -1;
    if (!text.is_wide && !part.is_wide) {
        MSText rest = ms_subtext(text, start, text.size - start);
        return offset_in(
            text, memmem(rest.elements, (size_t)rest.size, part.elements, (size_t)part.size));
    }
    ms_int index = start - 1;
    do index = ms_text_find_character(text, ms_text_at(part, 0), index + 1);
    while (index >= 0 && !ms_text_has(text, part, index));
    return index;
}

ms_value ms_join_narrow(const ms_u8 *left, ms_int left_size, const ms_u8 *right,
                        ms_int right_size) {
    ms_value string = ms_new_string(left_size + right_size, false);
    ms_u8 *characters = ms_string_text(string).elements;
    ms_move_bytes(characters, left, (size_t)left_size);
    ms_move_bytes(characters + left_size, right, (size_t)right_size);
    return string;
}

ms_value ms_join_wide(MSText left, MSText right) {
    ms_value string = ms_new_string(left.size + right.size, true);
    ms_move_text(ms_string_text(string), left);
    ms_move_text(ms_subtext(ms_string_text(string), left.size, right.size), right);
    return string;
}

/* Eight at a time, for a new String ends with a whole word. Adding to ASCII carries into a byte's
 * top bit and no further. */
ms_value ms_recased(const ms_u8 *characters, ms_int size, ms_u8 first) {
    const ms_u64 ones = 0x0101010101010101, tops = 0x80 * ones;
    ms_value string = ms_new_string(size, false);
    ms_u64 *words = ms_string_text(string).elements, all = 0;
    for (ms_int done = 0; done < size; done += 8) {
        ms_u64 word = ms_gathered_bytes(characters + done, ms_least((size_t)(size - done), 8));
        ms_u64 letters = (word + (0x80 - first) * ones) & ~(word + (0x80 - first - 26) * ones);
        *words++ = word ^ (letters & tops) >> 2;
        all |= word;
    }
    return all & tops ? MS_DECLINED : string;
}

ms_value ms_byte_array_from(const void *bytes, size_t length) {
    ms_value array = ms_instantiate(MS_BYTE_ARRAY_CLASS, (ms_int)length);
    if (length) memcpy(ms_bytes_of(array).bytes, bytes, length);
    return array;
}

ms_value ms_utf8_encoded(MSText text) {
    ms_value array = ms_instantiate(MS_BYTE_ARRAY_CLASS, (ms_int)ms_utf8_length(text));
    ms_write_utf8((char *)ms_bytes_of(array).bytes, text);
    return array;
}

ms_value ms_utf8_decoded(MSBytes content) {
    return ms_string_from_utf8((const char *)content.bytes, (size_t)content.size);
}
