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

ms_value ms_string_from(MSText text) {
    ms_value string = ms_new_string(text.size, text.is_wide && ms_needs_width(text));
    if (text.is_wide)
        ms_move_text(ms_string_text(string), text);
    else
        ms_move_bytes(ms_string_text(string).elements, text.elements, (size_t)text.size);
    return string;
}
