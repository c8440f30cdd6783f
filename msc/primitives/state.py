"""The primitives behind state methods. Each declaration gets its own, so none is registered."""

from __future__ import annotations

from enum import Enum
from functools import cached_property

from msc.objects import Context, State, StateKind, Value
from msc.primitives.kinds import ANY, BYTE, CHARACTER, NATURAL, Kind
from msc.primitives.objects import blank_elements
from msc.primitives.registry import DECLINED, Attempt, Effect, Primitive

ELEMENT_KINDS: dict[StateKind, Kind] = {
    StateKind.NAMED: ANY,
    StateKind.VALUES: ANY,
    StateKind.TEXT: CHARACTER,
    StateKind.BYTES: BYTE,
}


class Role(Enum):
    READ = "read"
    WRITE = "write"
    SIZE = "size"
    RESIZE = "resize"
    AT = "at"
    AT_PUT = "at_put"

    @property
    def changes(self) -> bool:
        return self in (Role.WRITE, Role.RESIZE, Role.AT_PUT)


class StatePrimitive(Primitive):
    """Declines a bad index or element, and any change to an immutable object."""

    def __init__(self, state: State, role: Role) -> None:
        element = ELEMENT_KINDS[state.kind]
        arguments = {
            Role.WRITE: [ANY],
            Role.RESIZE: [NATURAL],
            Role.AT: [NATURAL],
            Role.AT_PUT: [NATURAL, element],
        }.get(role, [])
        body = getattr(self, f"_{role.value}")
        effects = Effect.CHANGES if role.changes else Effect.NONE
        super().__init__(state.name, role.value, body, "", [ANY, *arguments], ANY, effects)
        self.state = state
        self.role = role
        self._admits_element = element.admits

    @cached_property
    def attempt(self) -> Attempt:
        return self.body

    def _read(self, receiver: Value, arguments: list[Value], sender: Context) -> Value:
        return receiver.slots[receiver.behavior.layout[self.state]]

    def _write(self, receiver: Value, arguments: list[Value], sender: Context) -> Value:
        if receiver.frozen:
            return DECLINED
        receiver.slots[receiver.behavior.layout[self.state]] = arguments[0]
        return arguments[0]

    def _size(self, receiver: Value, arguments: list[Value], sender: Context) -> Value:
        return len(receiver.slots[receiver.behavior.layout[self.state]])

    def _resize(self, receiver: Value, arguments: list[Value], sender: Context) -> Value:
        (size,) = arguments
        if receiver.frozen or not NATURAL.admits(size):
            return DECLINED
        elements = receiver.slots[receiver.behavior.layout[self.state]]
        del elements[size:]
        elements += blank_elements(self.state.kind, size - len(elements))
        return size

    def _at(self, receiver: Value, arguments: list[Value], sender: Context) -> Value:
        (index,) = arguments
        elements = receiver.slots[receiver.behavior.layout[self.state]]
        return elements[index] if type(index) is int and 0 <= index < len(elements) else DECLINED

    def _at_put(self, receiver: Value, arguments: list[Value], sender: Context) -> Value:
        index, element = arguments
        elements = receiver.slots[receiver.behavior.layout[self.state]]
        if receiver.frozen or type(index) is not int or not 0 <= index < len(elements):
            return DECLINED
        if not self._admits_element(element):
            return DECLINED
        elements[index] = element
        return element
