/* Included by Probe.primitives.c, and read with it. */
#include "msc.h"

static bool (*const tests[])(msc_value) = {msc_is_nil,   msc_is_boolean,   msc_is_integer,
                                           msc_is_float, msc_is_character, msc_is_string,
                                           msc_is_bytes, msc_is_array};

static msc_value apply(msc_value block, msc_value value) {
    return msc_send(block, "value:", value);
}
