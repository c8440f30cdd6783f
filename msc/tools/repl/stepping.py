"""Stopping at statements. Only an interpreter that has a stepper looks for a trap before each."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum, auto

from msc.interpreter import Interpreter
from msc.nodes import Expression, Literal
from msc.objects import Context
from msc.syntax import Position
from msc.tools.repl.frames import activation_of


class Stride(Enum):
    STEP = auto()  # to the next statement anywhere
    NEXT = auto()  # to the next one that is not in a method or block which this frame calls
    FINISH = auto()  # to the next one once this frame is over


class Stepper:
    def __init__(self, machine: Interpreter, stop: Callable[[Context], None]) -> None:
        """Before the machine has run any of the user's code."""
        self._machine = machine
        self._stop = stop
        machine.is_steppable = True

    def start(self, stride: Stride, activation: Context) -> None:
        callers = set(activation.chain()) - {activation}

        def has_arrived(context: Context) -> bool:
            reached = activation_of(context)
            if reached is activation:
                return stride is not Stride.FINISH
            is_outermost = reached.sender is None or reached.sender.block is None
            is_over = activation.sender is None
            return stride is Stride.STEP or is_over or is_outermost or reached in callers

        def trap(statement: Expression, context: Context) -> None:
            if has_arrived(context):
                self.cancel()
                context.node = Literal(None, _start_of(statement))
                self._stop(context)

        self._machine.trap = trap

    def cancel(self) -> None:
        self._machine.trap = None


def _start_of(statement: Expression) -> Position:
    """Converted code may start with something that has no place in its file."""
    first = statement.first_position
    return first if first.source is statement.position.source else statement.position
