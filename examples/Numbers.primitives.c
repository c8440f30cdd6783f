/* The primitive of Numbers.ms, for `msc build` and `msc run`. */
#include "msc.h"

static msc_value times(msc_value left, msc_value right) { return msc_send(left, "*", right); }

MSC_PRIMITIVE(Complex, times, other) {
    msc_value a = msc_send(self, "real"), b = msc_send(self, "imag");
    msc_value c = msc_send(other, "real"), d = msc_send(other, "imag");
    msc_value real, imag;
    if (msc_is_float(a) && msc_is_float(b) && msc_is_float(c) && msc_is_float(d)) {
        real = msc_float(msc_as_float(a) * msc_as_float(c) - msc_as_float(b) * msc_as_float(d));
        imag = msc_float(msc_as_float(a) * msc_as_float(d) + msc_as_float(b) * msc_as_float(c));
    } else { /* integers and fractions stay exact */
        real = msc_send(times(a, c), "-", times(b, d));
        imag = msc_send(times(a, d), "+", times(b, c));
    }
    return msc_send(msc_send(self, "class"), "real:imag:", real, imag);
}
