"""Objects with state, and identity."""

from __future__ import annotations

import struct
from typing import Any, TypeAlias

from msc.objects.behavior import Behavior, StateKind

Value: TypeAlias = Any

_NAMED, _BYTES, _TEXT = StateKind.NAMED, StateKind.BYTES, StateKind.TEXT  # an Enum is slow to ask

SMALL_MAX = 2**62 - 1
SMALL_MIN = -(2**62)


def blank_state(kind: StateKind, size: int = 0) -> Any:
    """What a slot holds at first: nil, or a sequence of `size` blank elements."""
    if kind is _NAMED:
        return None
    if kind is _BYTES:
        return bytearray(size)
    return ["\0" if kind is _TEXT else None] * size


class Instance:
    """An object, or a class object if its behaviour is a class side."""

    __slots__ = ("__weakref__", "behavior", "frozen", "hash", "slots")

    def __init__(self, behavior: Behavior, slots: list[Any] | None = None) -> None:
        self.behavior = behavior
        if slots is None:
            slots = [None] * len(behavior.layout)
            for index, state in enumerate(behavior.parts):
                slots[index] = blank_state(state.kind)
        self.slots = slots
        self.frozen = False
        self.hash = 0

    def part(self, kind: StateKind) -> Any:
        """The elements of the first indexed state of that kind, or None."""
        state = self.behavior.first_part(kind)
        return None if state is None else self.slots[self.behavior.layout[state]]

    @property
    def text(self) -> str:
        return "".join(self.part(_TEXT))

    def __repr__(self) -> str:
        return f"<a {self.behavior.name}>"


def float_bits(number: float) -> int:
    """All NaNs are one value: their signs depend on the processor and on constant folding."""
    is_nan = number != number
    return 0x7FF8 << 48 if is_nan else int.from_bytes(struct.pack("<d", number), "little")


def identical(left: Value, right: Value) -> bool:
    """`==`: numbers and characters by class and value (a Float's value is its bits)."""
    if left is right:
        return True
    kind = type(left)
    if kind is not type(right):
        return False
    if kind is float:
        return float_bits(left) == float_bits(right)
    return (kind is int or kind is str) and bool(left == right)
