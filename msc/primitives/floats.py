"""Floats. Where `math` raises an exception, these answer the infinity or NaN that C does."""

import math
import operator
import struct
from collections.abc import Callable

from msc.objects import Value
from msc.primitives.kinds import BOOLEAN, FLOAT, INTEGER, NEW_STRING, NONZERO_FLOAT, SMALL, UNUSED
from msc.primitives.registry import DECLINED, Effect, primitive

QUIET_NAN_BITS = 0x7FF8000000000000

for _selector, _name, _body, _answers in (
    ("+", "add", operator.add, FLOAT),
    ("-", "subtract", operator.sub, FLOAT),
    ("*", "multiply", operator.mul, FLOAT),
    ("arcTan:", "atan2", math.atan2, FLOAT),
    ("<", "less", operator.lt, BOOLEAN),
    ("<=", "less_equal", operator.le, BOOLEAN),
    (">", "greater", operator.gt, BOOLEAN),
    (">=", "greater_equal", operator.ge, BOOLEAN),
    ("=", "equal", operator.eq, BOOLEAN),
):
    primitive("Float", _selector, f"ms_float_{_name}", [FLOAT, FLOAT], _answers)(_body)

primitive("Float", "/", "ms_float_divide", [FLOAT, NONZERO_FLOAT], FLOAT)(operator.truediv)
primitive("Float", "negated", "ms_float_negated", [FLOAT], FLOAT)(operator.neg)
primitive("Float", "abs", "ms_float_abs", [FLOAT], FLOAT)(math.fabs)

Function = Callable[[float], float]


def _infinity(number: float) -> float:
    return math.inf


def _signed_infinity(number: float) -> float:
    return math.copysign(math.inf, number)


def _nan(number: float) -> float:
    return math.nan


def _pole_at_zero(number: float) -> float:
    return -math.inf if number == 0 else math.nan


def _poles_at_one(number: float) -> float:
    return _signed_infinity(number) if abs(number) == 1 else math.nan


def _total(function: Function, otherwise: Function) -> Function:
    def body(number: float) -> float:
        try:
            return function(number)
        except (ValueError, OverflowError):
            return otherwise(number)

    return body


for _selector, _function, _otherwise in (
    ("ieeeSqrt", math.sqrt, _nan),
    ("exp", math.exp, _infinity),
    ("ieeeLn", math.log, _pole_at_zero),
    ("ieeeLog2", math.log2, _pole_at_zero),
    ("ieeeLog10", math.log10, _pole_at_zero),
    ("sin", math.sin, _nan),
    ("cos", math.cos, _nan),
    ("tan", math.tan, _nan),
    ("arcSin", math.asin, _nan),
    ("arcCos", math.acos, _nan),
    ("arcTan", math.atan, _nan),
    ("sinh", math.sinh, _signed_infinity),
    ("cosh", math.cosh, _infinity),
    ("tanh", math.tanh, _nan),
    ("arSinh", math.asinh, _nan),
    ("arCosh", math.acosh, _nan),
    ("arTanh", math.atanh, _poles_at_one),
):
    _register = primitive("Float", _selector, f"ms_float_{_function.__name__}", [FLOAT], FLOAT)
    _register(_total(_function, _otherwise))


@primitive("Float", "ieeePower:", "ms_float_pow", [FLOAT, FLOAT], FLOAT)
def power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except (ValueError, OverflowError):
        if base < 0 and not exponent.is_integer():
            return math.nan
        return _signed_infinity(base) if exponent % 2 == 1 else math.inf


@primitive("Float", "timesTwoPower:", "ms_float_scaled", [FLOAT, SMALL], FLOAT)
def scaled(number: float, exponent: int) -> float:
    try:
        return math.ldexp(number, exponent)
    except OverflowError:
        return _signed_infinity(number)


@primitive("Float", "truncated", "ms_float_truncated", [FLOAT], INTEGER, Effect.DECLINES)
def truncated(number: float) -> Value:
    return int(number) if math.isfinite(number) else DECLINED


@primitive("Float", "floor", "ms_float_floor", [FLOAT], INTEGER, Effect.DECLINES)
def floor(number: float) -> Value:
    return math.floor(number) if math.isfinite(number) else DECLINED


@primitive("Float", "asIEEE64BitWord", "ms_float_bits", [FLOAT], INTEGER)
def bits(number: float) -> int:
    """One pattern for all NaNs, since which one an operation makes depends on the C compiler."""
    if math.isnan(number):
        return QUIET_NAN_BITS
    return int.from_bytes(struct.pack("<d", number), "little")


@primitive("Float class", "fromIEEE64Bit:", "ms_float_from_bits", [UNUSED, INTEGER], FLOAT)
def from_bits(word: int) -> float:
    number: float = struct.unpack("<d", (abs(word) % 2**64).to_bytes(8, "little"))[0]
    return math.nan if math.isnan(number) else number


@primitive("Float", "printString", "ms_float_print", [FLOAT], NEW_STRING)
def print_string(number: float) -> str:
    if math.isnan(number):
        return "Float nan"
    if math.isinf(number):
        return "Float infinity" if number > 0 else "Float infinity negated"
    if number == 0 or 1e-4 <= abs(number) < 1e6:
        return repr(number)
    mantissa, _, exponent = repr(abs(number)).partition("e")
    whole, _, fraction = mantissa.partition(".")
    digits = (whole + fraction).rstrip("0")
    sign = "-" * (number < 0)
    return f"{sign}{digits[0]}.{digits[1:] or 0}e{int(exponent or 0) + len(whole) - 1}"
