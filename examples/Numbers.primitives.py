"""The primitive of Numbers.ms, for `msc interp`."""

import msc


@msc.primitive("Complex", "*")
def times(self, other):
    a, b, c, d = self.real(), self.imag(), other.real(), other.imag()
    return self.class_().real_imag_(a * c - b * d, a * d + b * c)
