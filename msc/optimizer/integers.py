"""How large the result of integer arithmetic can be.

A result that is provably small needs no overflow check, and its users no check of its tag.

COUNT holds sizes and counters: numbers that start within 2**48 and then change by one at a time.
They are taken to stay within 2**60, since getting there would take a processor years.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import NamedTuple

from msc.nodes import Type
from msc.optimizer.shapes import (
    ARITIES,
    BOOLEAN,
    COUNT,
    FALSE,
    INT30,
    INT61,
    INTEGER,
    SMALL,
    TRUE,
    integer_type,
    within,
)

_BOUNDS = {INT30: 2**30, COUNT: 2**60, INT61: 2**61, SMALL: 2**62, INTEGER: 2**200}


def rung(type_: Type) -> Type:
    """The narrowest integer type that holds the integers of a type."""
    return next(each for each in _BOUNDS if within(type_ & INTEGER, each))


class Range(NamedTuple):
    type: Type
    literal: int | None

    @property
    def bound(self) -> int:
        return _BOUNDS[rung(self.type)] if self.literal is None else abs(self.literal)


def _sum(left: Range, right: Range) -> Type:
    if min(left.bound, right.bound) <= 1 and within(left.type | right.type, COUNT):
        return COUNT
    return integer_type(left.bound + right.bound)


def _product(left: Range, right: Range) -> Type:
    return integer_type(left.bound * right.bound)


def _quotient(dividend: Range, divisor: Range) -> Type:
    if divisor.literal and divisor.literal > 0 and within(dividend.type, SMALL):
        return rung(dividend.type) & integer_type(dividend.bound // divisor.literal + 1)
    # Only the least small integer divided by -1 grows.
    return INTEGER if rung(dividend.type) == SMALL else rung(dividend.type)


def _remainder(dividend: Range, divisor: Range) -> Type:
    return rung(divisor.type)


def _and(left: Range, right: Range) -> Type:
    masks = [each.literal for each in (left, right) if each.literal is not None]
    if masks and min(masks) >= 0:
        return integer_type(min(masks))
    return _bitwise(left, right)


def _bitwise(left: Range, right: Range) -> Type:
    if not within(left.type | right.type, SMALL):
        return INTEGER
    return integer_type(2 * max(left.bound, right.bound)) & SMALL


def _shifted_left(integer: Range, count: Range) -> Type:
    if count.literal is None or count.literal > 62:
        return INTEGER
    if count.literal < 0:
        return _shifted_right(integer, Range(count.type, -count.literal))
    return integer_type(integer.bound << count.literal)


def _shifted_right(integer: Range, count: Range) -> Type:
    return _quotient(integer, Range(INTEGER, 1 << min(max(count.literal or 0, 0), 62)))


def _comparison(holds: Callable[[int, int], bool]) -> Callable[[Range, Range], Type]:
    def compare(left: Range, right: Range) -> Type:
        known = ARITIES.index(left.type) if left.type in ARITIES else left.literal
        if known is None or right.literal is None:
            return BOOLEAN
        return TRUE if holds(known, right.literal) else FALSE

    return compare


RULES: dict[str, Callable[[Range, Range], Type]] = {
    "ms_integer_add": _sum,
    "ms_integer_subtract": _sum,
    "ms_integer_multiply": _product,
    "ms_integer_floor_divide": _quotient,
    "ms_integer_quotient": _quotient,
    "ms_integer_modulo": _remainder,
    "ms_integer_remainder": _remainder,
    "ms_integer_and": _and,
    "ms_integer_or": _bitwise,
    "ms_integer_xor": _bitwise,
    "ms_integer_shift": _shifted_left,
    "ms_integer_shift_left": _shifted_left,
    "ms_integer_shift_right": _shifted_right,
    "ms_integer_less": _comparison(operator.lt),
    "ms_integer_less_equal": _comparison(operator.le),
    "ms_integer_greater": _comparison(operator.gt),
    "ms_integer_greater_equal": _comparison(operator.ge),
    "ms_integer_equal": _comparison(operator.eq),
    "ms_integer_unequal": _comparison(operator.ne),
}

_HAVE_UNCHECKED_FORM = frozenset(
    "ms_integer_" + name
    for name in (
        *("add", "subtract", "multiply", "equal", "unequal"),
        *("less", "less_equal", "greater", "greater_equal"),
    )
)


def cheapest_form(c_name: str, operands: Type, result: Type) -> str:
    """The macro without checks, if the types allow it."""
    if c_name in _HAVE_UNCHECKED_FORM and within(operands | result, SMALL | BOOLEAN):
        return c_name.replace("ms_integer_", "ms_small_").upper()
    return c_name
