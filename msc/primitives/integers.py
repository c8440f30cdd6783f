"""Integers of any size."""

import math
import operator
import os

from msc.objects import SMALL_MAX, SMALL_MIN, Value
from msc.primitives.kinds import (
    BOOLEAN,
    FLOAT,
    INT30,
    INTEGER,
    NATURAL,
    NEW_STRING,
    NONZERO_INTEGER,
    SIZE,
    SMALL,
    UNUSED,
)
from msc.primitives.registry import DECLINED, Effect, primitive

DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
LONGEST_SHIFT = 2**32
WORD_MASK = 2**64 - 1

for _selector, _name, _body, _answers in (
    ("+", "add", operator.add, INTEGER),
    ("-", "subtract", operator.sub, INTEGER),
    ("*", "multiply", operator.mul, INTEGER),
    ("bitAnd:", "and", operator.and_, INTEGER),
    ("bitOr:", "or", operator.or_, INTEGER),
    ("bitXor:", "xor", operator.xor, INTEGER),
    ("<", "less", operator.lt, BOOLEAN),
    ("<=", "less_equal", operator.le, BOOLEAN),
    (">", "greater", operator.gt, BOOLEAN),
    (">=", "greater_equal", operator.ge, BOOLEAN),
    ("=", "equal", operator.eq, BOOLEAN),
    ("~=", "unequal", operator.ne, BOOLEAN),
):
    primitive("Integer", _selector, f"ms_integer_{_name}", [INTEGER, INTEGER], _answers)(_body)

DIVISION = (INTEGER, NONZERO_INTEGER)

primitive("Integer", "//", "ms_integer_floor_divide", DIVISION, INTEGER)(operator.floordiv)
primitive("Integer", "\\\\", "ms_integer_modulo", DIVISION, INTEGER)(operator.mod)


@primitive("Integer", "quo:", "ms_integer_quotient", DIVISION, INTEGER)
def quotient(dividend: int, divisor: int) -> int:
    return dividend // divisor if (dividend < 0) == (divisor < 0) else -(-dividend // divisor)


@primitive("Integer", "rem:", "ms_integer_remainder", DIVISION, INTEGER)
def remainder(dividend: int, divisor: int) -> int:
    return dividend % abs(divisor) if dividend >= 0 else dividend % -abs(divisor)


@primitive("Integer", "<<", "ms_integer_shift_left", [INTEGER, NATURAL], INTEGER)
def shift_left(number: int, count: int) -> int:
    if number and count > LONGEST_SHIFT:
        raise MemoryError
    return number and number << count


@primitive("Integer", ">>", "ms_integer_shift_right", [INTEGER, NATURAL], INTEGER)
def shift_right(number: int, count: int) -> int:
    return number >> min(count, SMALL_MAX)


@primitive("Integer", "bitShift:", "ms_integer_shift", [INTEGER, INTEGER], INTEGER)
def shift(number: int, count: int) -> int:
    return shift_left(number, count) if count >= 0 else shift_right(number, -count)


primitive("Integer", "highBitOfMagnitude", "ms_integer_bit_length", [INTEGER], SIZE)(int.bit_length)


@primitive("Integer", "asFloat", "ms_integer_as_float", [INTEGER], FLOAT)
def as_float(number: int) -> float:
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


@primitive("Integer", "excessOfFloat:", "ms_integer_excess_of_float", [INTEGER, FLOAT], FLOAT)
def excess_of_float(number: int, other: float) -> float:
    """Has exactly the sign of `other - number`, however `number` would be rounded."""
    if abs(number) <= 2**53:
        return other - number
    return other if math.isnan(other) else float((other > number) - (other < number))


def _stirred(word: int) -> int:
    word = word * 0x9E3779B97F4A7C15 & WORD_MASK
    return (word ^ word >> 32) * 0x9E3779B97F4A7C15 & WORD_MASK


@primitive("Integer", "hash", "ms_integer_hash", [INTEGER], INT30)
def integer_hash(number: int) -> int:
    if SMALL_MIN <= number <= SMALL_MAX:
        return _stirred(number) >> 34
    magnitude = abs(number).to_bytes((number.bit_length() + 7) // 8, "little")
    state = int(number < 0)
    for start in range(0, len(magnitude), 8):
        state = _stirred(state ^ int.from_bytes(magnitude[start : start + 8], "little"))
    return state >> 34


def _digits(natural: int, radix: int) -> str:
    """No digits for zero. Splits long numbers, which CPython's `str` refuses."""
    if natural.bit_length() > 256:
        count = int(natural.bit_length() / math.log2(radix)) // 2
        high, low = divmod(natural, radix**count)
        return _digits(high, radix) + _digits(low, radix).rjust(count, "0")
    if radix == 10 and natural:
        return str(natural)
    text = ""
    while natural:
        natural, digit = divmod(natural, radix)
        text = DIGITS[digit] + text
    return text


@primitive(
    "Integer", "printString:", "ms_integer_print", [INTEGER, SMALL], NEW_STRING, Effect.DECLINES
)
def print_string(number: int, radix: int) -> Value:
    if not 2 <= radix <= len(DIGITS):
        return DECLINED
    return "-" * (number < 0) + (_digits(abs(number), radix) or "0")


@primitive("Random class", "entropy", "ms_entropy", [UNUSED], SIZE, Effect.CHANGES)
def entropy() -> int:
    return int.from_bytes(os.urandom(6), "little")
