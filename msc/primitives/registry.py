"""The record of a primitive, and the decorator that makes one."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from enum import Flag, auto
from functools import cached_property
from typing import Final, TypeVar

from msc.objects import Context, Machine, StateKind, Value
from msc.primitives.kinds import (
    BYTES,
    NEW_BYTE_ARRAY,
    NEW_STRING,
    TEXT,
    UNUSED,
    Kind,
)

DECLINED: Final = object()

Attempt = Callable[[Value, list[Value], Context], Value]


class Effect(Flag):
    """What a primitive does besides answering. With none of these, an unused one is dropped."""

    NONE = 0
    CHANGES = auto()  # state or the outside world
    DECLINES = auto()  # may answer DECLINED or MS_DECLINED, so its C body answers an ms_value
    NEEDS_MACHINE = auto()  # the Python body's first parameter is the Machine
    # The body may run Smalltalk or needs to know its caller. In Python it takes
    # (receiver, arguments, sender); in C its first parameter is the site.
    CALLS = auto()
    # It looks only at its operands' identities and classes: it keeps none, and allocates nothing.
    IGNORES_STATE = auto()


class Primitive:
    def __init__(
        self,
        behavior: str,
        selector: str,
        body: Callable[..., Value],
        c_name: str,
        takes: Sequence[Kind],
        answers: Kind,
        effects: Effect = Effect.NONE,
    ) -> None:
        self.behavior = behavior  # "Integer" or "Integer class"
        self.selector = selector
        self.body = body
        self.c_name = c_name
        self.takes = tuple(takes)  # the receiver's kind, then each argument's
        self.answers = answers
        self.effects = effects

    def __repr__(self) -> str:
        return f"<primitive {self.behavior}>>{self.selector}>"

    @cached_property
    def attempt(self) -> Attempt:
        """Checks the operands and runs the Python body; answers its result or DECLINED."""
        if Effect.CALLS in self.effects:
            return self._attempt_calling
        results = self.answers.alternatives or (self.answers,)
        converts = (
            Effect.NEEDS_MACHINE in self.effects
            or any(kind in (UNUSED, TEXT, BYTES) for kind in self.takes)
            or any(kind in (NEW_STRING, NEW_BYTE_ARRAY) for kind in results)
        )
        if converts or len(self.takes) != 2:
            return self._attempt_converting
        # Arithmetic is most of what an interpreter does, so it gets a short way.
        body, admits_left, admits_right = self.body, self.takes[0].admits, self.takes[1].admits

        def attempt_binary(receiver: Value, arguments: list[Value], sender: Context) -> Value:
            if admits_left(receiver) and admits_right(arguments[0]):
                return body(receiver, arguments[0])
            return DECLINED

        return attempt_binary

    def _attempt_calling(self, receiver: Value, arguments: list[Value], sender: Context) -> Value:
        for kind, operand in zip(self.takes, (receiver, *arguments), strict=True):
            if not kind.admits(operand):
                return DECLINED
        return self.body(receiver, arguments, sender)

    def _attempt_converting(
        self, receiver: Value, arguments: list[Value], sender: Context
    ) -> Value:
        operands: list[Value] = [sender.machine] if Effect.NEEDS_MACHINE in self.effects else []
        for kind, operand in zip(self.takes, (receiver, *arguments), strict=True):
            if not kind.admits(operand):
                return DECLINED
            if kind is TEXT:
                operands.append(operand.text)
            elif kind is BYTES:
                operands.append(operand.part(StateKind.BYTES))
            elif kind is not UNUSED:
                operands.append(operand)
        return self._to_smalltalk(self.body(*operands), sender.machine)

    def _to_smalltalk(self, result: Value, machine: Machine) -> Value:
        if type(result) is bytes:
            return machine.byte_array(result)
        if type(result) is str and NEW_STRING in (self.answers, *self.answers.alternatives):
            return machine.string(result)
        return result


REGISTRY: dict[tuple[str, str], Primitive] = {}

Body = TypeVar("Body", bound=Callable[..., Value])


def primitive(
    behavior: str,
    selector: str,
    c_name: str,
    takes: Sequence[Kind],
    answers: Kind,
    effects: Effect = Effect.NONE,
) -> Callable[[Body], Body]:
    """Registers the decorated function as the Python body of a library primitive."""

    def register(body: Body) -> Body:
        record = Primitive(behavior, selector, body, c_name, takes, answers, effects)
        REGISTRY[behavior, selector] = record
        return body

    return register
