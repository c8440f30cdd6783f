"""The node of `--assert-types`, whose macros are in runtime_c/assertions.h."""

from __future__ import annotations

from typing import NamedTuple

from msc.nodes.base import Expression
from msc.nodes.emitter import Emitter, Operand, macro
from msc.objects import Behavior
from msc.primitives.kinds import Form
from msc.syntax import BUILT_IN, Symbol


class Expectation(NamedTuple):
    """A type, as far as a running program can test it."""

    description: str
    behaviors: tuple[Behavior, ...]
    selectors: tuple[Symbol, ...]
    integers: tuple[int | None, int | None] | None  # the lowest and highest, where there are such
    admits_declined: bool
    admits_any_object: bool


class Asserted(Expression):
    """Answers its value, or aborts the program if that is not as expected."""

    PARTS = ("value",)
    position = BUILT_IN

    def __init__(self, value: Expression, expectation: Expectation) -> None:
        self.value = value
        self.expectation = expectation
        self.type = value.type

    def emit(self, out: Emitter) -> Operand:
        value = self.value.emit(out)
        is_raw = value.form is Form.DOUBLE
        tested = macro("MS_ANY_FLOAT_OR_NIL", value.text) if is_raw else out.convert(value)
        out.line(macro("MS_ASSERT_TYPE", tested, out.expectation(self.expectation)))
        return value
