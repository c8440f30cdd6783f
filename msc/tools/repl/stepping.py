"""Stopping at statements.

While a step is under way, each of the user's statements has a trap as its own `interpret`, which
hides its class's. So the interpreter tests no flag, and is as fast with a debugger as without.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from enum import Enum, auto
from types import MethodType

from msc.nodes import Block, Expression, Literal
from msc.objects import Context, Value
from msc.syntax import Position
from msc.tools.repl.frames import activation_of


class Stride(Enum):
    STEP = auto()  # to the next statement anywhere
    NEXT = auto()  # to the next one that is not in a method or block which this frame calls
    FINISH = auto()  # to the next one once this frame is over


class Stepper:
    def __init__(self, stop: Callable[[Context], None]) -> None:
        self._stop = stop
        self._trapped: list[Expression] = []

    def start(self, code: Iterable[Expression], stride: Stride, activation: Context) -> None:
        callers = set(activation.chain()) - {activation}

        def has_arrived(context: Context) -> bool:
            reached = activation_of(context)
            if reached is activation:
                return stride is not Stride.FINISH
            is_outermost = reached.sender is None or reached.sender.block is None
            is_over = activation.sender is None
            return stride is Stride.STEP or is_over or is_outermost or reached in callers

        def trap(statement: Expression, context: Context) -> Value:
            if has_arrived(context):
                self.cancel()
                context.node = Literal(None, _start_of(statement))
                self._stop(context)
            return type(statement).interpret(statement, context)

        self.cancel()
        blocks = (node for root in code for node in root.walk() if isinstance(node, Block))
        statements = (statement for block in blocks for statement in block.statements)
        self._trapped = [each for each in statements if not each.position.source.in_library]
        for statement in self._trapped:
            vars(statement)["interpret"] = MethodType(trap, statement)

    def cancel(self) -> None:
        for statement in self._trapped:
            vars(statement).pop("interpret", None)
        self._trapped = []


def _start_of(statement: Expression) -> Position:
    """Converted code may start with something that has no place in its file."""
    first = statement.first_position
    return first if first.source is statement.position.source else statement.position
