#include <stdio.h>
#include <string.h>

#include "msc.h"
#include "probe_kinds.h"

MSC_PRIMITIVE(Probe, negate_, value) { return msc_integer(-msc_as_integer(value)); }
MSC_PRIMITIVE(Probe, not_, value) { return msc_boolean(!msc_as_boolean(value)); }
MSC_PRIMITIVE(Probe, half_, value) { return msc_float(msc_as_float(value) / 2); }
MSC_PRIMITIVE(Probe, next_, value) { return msc_character(msc_as_character(value) + 1); }

MSC_PRIMITIVE(Probe, shout_, value) {
    const char *text = msc_as_string(value);
    char louder[80];
    msc_array(1000); /* the text must outlive a collection */
    snprintf(louder, sizeof louder, "%s!", text);
    return msc_string(louder);
}

MSC_PRIMITIVE(Probe, reverseBytes_, value) {
    size_t size;
    const uint8_t *bytes = msc_as_bytes(value, &size);
    uint8_t reversed[16];
    if (size > sizeof reversed) msc_decline();
    for (size_t i = 0; i < size; i++) reversed[i] = bytes[size - 1 - i];
    return msc_bytes(reversed, size);
}

MSC_PRIMITIVE(Probe, reverse_, value) {
    size_t size = msc_size(value);
    msc_value reversed = msc_array(size);
    for (size_t i = 0; i < size; i++) msc_at_put(reversed, i, msc_at(value, size - 1 - i));
    return reversed;
}

MSC_PRIMITIVE(Probe, kindOf_, value) {
    int kind = 0;
    while (kind < 8 && !tests[kind](value)) kind++;
    return msc_integer(kind);
}

MSC_PRIMITIVE(Probe, refuse) { msc_decline(); }
MSC_CLASS_PRIMITIVE(Probe, refuse) { return msc_string("the class side"); }
MSC_PRIMITIVE(Probe, complain_, count) { msc_error("%d is too many", (int)msc_as_integer(count)); }
MSC_PRIMITIVE(Probe, twice_with_, block, value) { return apply(block, apply(block, value)); }

MSC_PRIMITIVE(Probe, exchange_, value) {
    msc_value old = msc_send(self, "secret");
    msc_send(self, "secret:", value);
    return old;
}

/* These are the bits that optimised code keeps for nil among floats. */
MSC_PRIMITIVE(Probe, weighNothing) {
    uint64_t bits = 0x7FF4000000000001;
    double number;
    memcpy(&number, &bits, sizeof number);
    return msc_send(self, "weight:", msc_float(number));
}

MSC_PRIMITIVE(Probe, less_equal, other) { return msc_send(self, "==", other); }

MSC_CLASS_PRIMITIVE(Probe, digits_b_c_d_e_f_g_h_, /* first */ a, b, c, d,
                    e, f, g, h) {
    msc_value digits[] = {a, b, c, d, e, f, g, h};
    int64_t number = 0;
    for (int i = 0; i < 8; i++) number = number * 10 + msc_as_integer(digits[i]);
    return msc_integer(number);
}
