"""How far from zero the result of integer arithmetic can be, on either side.

A result that is provably small needs no overflow check, and its users no check of its tag.

One level holds sizes and counters: numbers that start within 2**48 and then change by one at a
time. They stay within 2**60, since getting there would take a processor years, provided that it
really takes each step. `is_step` finds those, so that they can be hidden from the C compiler.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from msc.nodes import Type
from msc.optimizer.inference.shapes import (
    ARITIES,
    BOOLEAN,
    DOWN_TO,
    FALSE,
    INTEGER,
    SMALL,
    TRUE,
    UP_TO,
    within,
)

_COUNTING, _SMALL, _UNBOUNDED = 2, 4, 5
_BOUNDS = (0, 2**30, 2**60, 2**61, 2**62, 2**500)
_REACHED_AT_ONCE = (0, 2**30, 2**48, 2**61, 2**62)


class Extent(NamedTuple):
    """How far a number can be from zero in one direction; negative if it is on the other side."""

    bound: int
    is_count: bool = False


class Range(NamedTuple):
    type: Type
    up: Extent
    down: Extent
    literal: int | None = None

    @property
    def magnitude(self) -> int:
        return max(self.up.bound, self.down.bound)

    @property
    def is_natural(self) -> bool:
        return self.down.bound <= 0


@cache
def range_of(type_: Type, literal: int | None = None) -> Range:
    if literal is not None:
        return Range(type_, Extent(literal), Extent(-literal), literal)
    up, down = (
        next(level for level, bits in enumerate(side) if within(type_ & side[-1], bits))
        for side in (UP_TO, DOWN_TO)
    )
    highest = _BOUNDS[up] - (up == _SMALL)
    return Range(type_, Extent(highest, up == _COUNTING), Extent(_BOUNDS[down], down == _COUNTING))


def bounds_of(type_: Type) -> tuple[int | None, int | None]:
    """Its lowest and highest integer, where there is one."""
    if within(type_ & INTEGER, sum(ARITIES)):
        numbers = [number for number, shape in enumerate(ARITIES) if type_ & shape]
        return numbers[0], numbers[-1]
    _, (up, _), (down, _), _ = range_of(type_)
    unbounded = _BOUNDS[_UNBOUNDED]
    return -down if down < unbounded else None, up if up < unbounded else None


def _level(extent: Extent, is_up: bool) -> int:
    if extent.is_count and extent.bound > _REACHED_AT_ONCE[_COUNTING]:
        return _COUNTING
    bound = extent.bound + (is_up and extent.bound == _BOUNDS[_SMALL])
    return next((level for level, most in enumerate(_REACHED_AT_ONCE) if bound <= most), _UNBOUNDED)


def _between(up: Extent, down: Extent) -> Type:
    return UP_TO[max(_level(up, is_up=True), 1)] | DOWN_TO[_level(down, is_up=False)]


def integer_type(number: int) -> Type:
    return _between(Extent(number), Extent(-number))


def _added(first: Extent, second: Extent) -> Extent:
    if max(first.bound, second.bound) >= _BOUNDS[_UNBOUNDED]:  # which no literal can cancel
        return Extent(_BOUNDS[_UNBOUNDED])
    is_step = (first.is_count and second.bound <= 1) or (second.is_count and first.bound <= 1)
    return Extent(first.bound + second.bound, is_step)


def _sum(left: Range, right: Range) -> Type:
    return _between(_added(left.up, right.up), _added(left.down, right.down))


def _difference(left: Range, right: Range) -> Type:
    return _between(_added(left.up, right.down), _added(left.down, right.up))


@cache
def is_step(left: Range, right: Range, sign: int, result: Type) -> bool:
    """Whether a sum, or a difference if the sign is -1, is a count only because steps take time."""
    added_up, added_down = (right.up, right.down) if sign > 0 else (right.down, right.up)
    _, up, down, _ = range_of(result)
    return any(
        side.is_count and first.bound + second.bound > side.bound
        for side, first, second in ((up, left.up, added_up), (down, left.down, added_down))
    )


def is_within_counting(type_: Type, direction: int) -> bool:
    _, up, down, _ = range_of(type_)
    return (up if direction > 0 else down).bound <= _BOUNDS[_COUNTING]


def _product(left: Range, right: Range) -> Type:
    up, down, other_up, other_down = (max(e.bound, 0) for e in (*left[1:3], *right[1:3]))
    highest, lowest = max(up * other_up, down * other_down), max(up * other_down, down * other_up)
    return _between(Extent(highest), Extent(lowest))


def _quotient(dividend: Range, divisor: Range) -> Type:
    if not divisor.is_natural:
        return _between(Extent(dividend.magnitude), Extent(dividend.magnitude))
    least = max(divisor.literal or 1, 1)
    up, down = (
        side if side.bound >= _BOUNDS[_UNBOUNDED] else side._replace(bound=-(-side.bound // least))
        for side in (dividend.up, dividend.down)
    )
    return _between(up, Extent(max(down.bound, 0), down.is_count))


def _modulo(dividend: Range, divisor: Range) -> Type:
    return _between(divisor.up, divisor.down)


def _remainder(dividend: Range, divisor: Range) -> Type:
    most = Extent(divisor.magnitude)
    return _between(min(dividend.up, most), min(dividend.down, most))


def _and(left: Range, right: Range) -> Type:
    masks = [each.up for each in (left, right) if each.is_natural]
    return _between(min(masks), Extent(0)) if masks else _bitwise(left, right)


def _bitwise(left: Range, right: Range) -> Type:
    most = Extent(2 * max(left.magnitude, right.magnitude))
    result = _between(most, Extent(0) if left.is_natural and right.is_natural else most)
    return result & SMALL if within(left.type | right.type, SMALL) else result


def _shifted(integer: Range, count: Range) -> Type:
    if count.literal is not None and count.literal < 0:
        return _shifted_right(integer, range_of(INTEGER, -count.literal))
    return _product(integer, range_of(INTEGER, 1 << min(count.up.bound, 100)))


def _shifted_right(integer: Range, count: Range) -> Type:
    return _quotient(integer, range_of(INTEGER, 1 << min(max(count.literal or 0, 0), 62)))


def _comparison(holds: Callable[[int, int], bool]) -> Callable[[Range, Range], Type]:
    def compare(left: Range, right: Range) -> Type:
        known = ARITIES.index(left.type) if left.type in ARITIES else left.literal
        if known is None or right.literal is None:
            return BOOLEAN
        return TRUE if holds(known, right.literal) else FALSE

    return compare


def at_most(limit: Range) -> Type:
    """The values that are not above some integer; those of other classes stay."""
    return _between(limit.up, Extent(_BOUNDS[_UNBOUNDED])) | ~INTEGER


def at_least(limit: Range) -> Type:
    return _between(Extent(_BOUNDS[_UNBOUNDED]), limit.down) | ~INTEGER


RULES: dict[str, Callable[[Range, Range], Type]] = {
    name: cache(rule)
    for name, rule in {
        "ms_integer_add": _sum,
        "ms_integer_subtract": _difference,
        "ms_integer_multiply": _product,
        "ms_integer_floor_divide": _quotient,
        "ms_integer_quotient": _quotient,
        "ms_integer_modulo": _modulo,
        "ms_integer_remainder": _remainder,
        "ms_integer_and": _and,
        "ms_integer_or": _bitwise,
        "ms_integer_xor": _bitwise,
        "ms_integer_shift": _shifted,
        "ms_integer_shift_left": _shifted,
        "ms_integer_shift_right": _shifted_right,
        "ms_integer_less": _comparison(operator.lt),
        "ms_integer_less_equal": _comparison(operator.le),
        "ms_integer_greater": _comparison(operator.gt),
        "ms_integer_greater_equal": _comparison(operator.ge),
        "ms_integer_equal": _comparison(operator.eq),
        "ms_integer_unequal": _comparison(operator.ne),
    }.items()
}
