import contextlib
import functools
import math

import msc

primitive = functools.partial(msc.primitive, "Probe")


def require(condition):
    if not condition:
        raise msc.Decline


@primitive("negate:")
def negate(self, value):
    require(type(value) is int and abs(value) < 2**63)
    return -value


@primitive("not:")
def opposite(self, value):
    require(type(value) is bool)
    return not value


@primitive("half:")
def half(self, value):
    require(type(value) in (int, float))
    return value / 2


@primitive("next:")
def following(self, value):
    require(type(value) is msc.Character and ord(value) < 0x10FFFF)
    return msc.Character(chr(ord(value) + 1))


@primitive("shout:")
def shout(self, value):
    require(type(value) in (str, msc.Symbol))
    return value + "!"


@primitive("reverseBytes:")
def reverse_bytes(self, value):
    require(type(value) is bytes)
    return value[::-1]


@primitive("reverse:")
def reverse(self, value):
    require(type(value) is list)
    return value[::-1]


@primitive("kindOf:")
def kind_of(self, value):
    kinds = [type(None), bool, int, float, msc.Character, str, bytes, list, msc.Handle]
    return next(index for index, kind in enumerate(kinds) if isinstance(value, kind))


@primitive("refuse")
def refuse(self):
    raise msc.Decline


@msc.primitive("Probe class", "refuse")
def class_side(self):
    return "the class side"


@primitive("complain:")
def complain(self, count):
    raise msc.SmalltalkError(f"{count} is too many")


@primitive("twice:with:")
def twice(self, block, value):
    with contextlib.suppress(Exception):  # which must not stop a `^`
        return block(block(value))


@primitive("exchange:")
def exchange(self, value):
    old = self.secret()
    self.secret_(value)
    return old


@primitive("weighNothing")
def weigh_nothing(self):
    return self.weight_(math.nan)


@primitive("<=")
def same(self, other):
    return self is other


@msc.primitive("Probe class", "digits:b:c:d:e:f:g:h:")
def number(self, *digits):
    return int("".join(map(str, digits)))
