#include "control.h"

#include <stdio.h>
#include <string.h>

ms_value ms_value_with_arguments(ms_site site, ms_value closure, ms_value arguments) {
    MSPart *part = ms_part_of_kind(arguments, MS_VALUES);
    ms_int count = ms_small_of(part->size);
    if (count != ms_arity(closure)) return MS_DECLINED;
    return ms_apply(site, ((MSClosure *)closure)->code, closure, part->elements, (size_t)count);
}

ms_value ms_repeat(ms_site site, ms_value closure) {
    while (ms_arity(closure) == 0) MS_INVOKE(0, site, closure);
    return MS_DECLINED;
}

static ms_site checked_site(ms_int number) {
    return number > 0 && number <= MS_LAST_SITE ? (ms_site)number : 0;
}

ms_value ms_describe_site(ms_site site, ms_int number) {
    MSPlace place = ms_place_of(checked_site(number));
    ms_current_site = site;
    if (!place.file) return ms_string_from_utf8("", 0);
    char text[strlen(place.file) + sizeof ":4294967295"];
    int length = snprintf(text, sizeof text, "%s:%u", place.file, place.line);
    return ms_string_from_utf8(text, (size_t)length);
}

void ms_fail(ms_site site, MSText description, ms_int number) {
    ms_current_site = site;
    ms_fatal(checked_site(number), ms_utf8_from_text(description, NULL));
}
