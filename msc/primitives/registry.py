"""The record of a primitive, and the decorator that makes one."""

from __future__ import annotations

import gc
from collections.abc import Callable, Sequence
from enum import Flag, auto
from typing import Final, NamedTuple, TypeVar

from msc.objects import Code, Context, Machine, StateKind, Value
from msc.primitives.kinds import (
    ANY,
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


class Operation(NamedTuple):
    function: Callable[[Value, Value], Value]
    refuses_zero: bool  # as its second operand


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

    def as_operation_on(self, kind: Kind) -> Operation | None:
        """If its body alone is all that it does, given two values of that kind."""
        if self.effects or len(self.takes) != 2 or self.takes[0] is not kind:
            return None
        second = self.takes[1]
        fits = kind in (second, second.subset_of)  # the only such subsets are those without zero
        return Operation(self.body, second is not kind) if fits else None

    def code(self, receiver: Value, fallback: Code) -> Code:
        """Checks the operands and runs the Python body, for receivers of this one's class."""
        checks = [(n, k.admits) for n, k in enumerate(self.takes) if k not in (ANY, UNUSED)]
        if self.takes[0].is_whole_class and self.takes[0].admits(receiver):
            checks = [each for each in checks if each[0]]
        if Effect.CALLS in self.effects:
            return self._calling(checks, fallback)
        needs_machine = Effect.NEEDS_MACHINE in self.effects
        converts = needs_machine or any(kind in (UNUSED, TEXT, BYTES) for kind in self.takes)
        prepare = self._preparing(needs_machine) if converts else None
        results = self.answers.alternatives or (self.answers,)
        makes, body = NEW_STRING in results or NEW_BYTE_ARRAY in results, self.body

        def attempt(operands: list[Value], sender: Context) -> Value:
            for index, admits in checks:
                if not admits(operands[index]):
                    return fallback(operands, sender)
            given = prepare(operands, sender) if prepare else operands
            try:
                result = body(*given)
            except MemoryError:
                # Python collects cycles by their number, so a few large ones can fill the heap.
                if Effect.CHANGES in self.effects or not gc.collect():
                    raise
                result = body(*given)
            if result is DECLINED:
                return fallback(operands, sender)
            return self._to_smalltalk(result, sender.machine) if makes else result

        return attempt

    def _calling(self, checks: list[tuple[int, Callable[[Value], bool]]], fallback: Code) -> Code:
        def call(operands: list[Value], sender: Context) -> Value:
            for index, admits in checks:
                if not admits(operands[index]):
                    return fallback(operands, sender)
            result = self.body(operands[0], operands[1:], sender)
            return fallback(operands, sender) if result is DECLINED else result

        return call

    def _preparing(self, needs_machine: bool) -> Code:
        """From the operands to what the body takes."""
        takes = [(index, kind) for index, kind in enumerate(self.takes) if kind is not UNUSED]

        def prepare(operands: list[Value], sender: Context) -> list[Value]:
            given: list[Value] = [sender.machine] if needs_machine else []
            for index, kind in takes:
                operand = operands[index]
                if kind is TEXT:
                    operand = operand.text
                elif kind is BYTES:
                    operand = operand.part(StateKind.BYTES)
                given.append(operand)
            return given

        return prepare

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
