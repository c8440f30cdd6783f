#include "text.h"

bool ms_needs_width(MSText text) {
    ms_u32 all = 0;
    if (text.is_wide)
        for (ms_int index = 0; index < text.size; index++) all |= ms_text_at(text, index);
    return all > MS_LAST_NARROW;
}

void ms_move_text(MSText target, MSText source) {
    if (target.is_wide == source.is_wide) {
        ms_move_bytes(target.elements, source.elements, (size_t)source.size << 2 * source.is_wide);
        return;
    }
    for (ms_int index = 0; index < source.size; index++)
        ms_text_set(target, index, ms_text_at(source, index));
}

ms_value ms_string_from_narrow(const ms_u8 *characters, ms_int size) {
    ms_value string = ms_new_string(size, false);
    if (size <= 8)
        *(ms_u64 *)ms_string_text(string).elements = ms_gathered_bytes(characters, (size_t)size);
    else
        ms_move_bytes(ms_string_text(string).elements, characters, (size_t)size);
    return string;
}

ms_value ms_string_from_wide(const ms_u32 *characters, ms_int size) {
    MSText text = {(void *)characters, size, true};
    ms_value string = ms_new_string(size, ms_needs_width(text));
    ms_move_text(ms_string_text(string), text);
    return string;
}
