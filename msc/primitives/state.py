"""The primitives behind state methods. Each declaration gets its own, so none is registered."""

from __future__ import annotations

from enum import Enum

from msc.objects import Code, Context, State, StateKind, Value
from msc.primitives.kinds import ANY, BYTE, CHARACTER, NATURAL, Kind
from msc.primitives.objects import blank_elements
from msc.primitives.registry import Effect, Primitive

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
        effects = Effect.CHANGES if role.changes else Effect.NONE
        super().__init__(state.name, role.value, _no_body, "", [ANY, *arguments], ANY, effects)
        self.state = state
        self.role = role

    def code(self, receiver: Value, fallback: Code) -> Code:
        slot, kind = receiver.behavior.layout[self.state], self.state.kind
        admits = None if ELEMENT_KINDS[kind] is ANY else ELEMENT_KINDS[kind].admits

        def read(operands: list[Value], sender: Context) -> Value:
            return operands[0].slots[slot]

        def write(operands: list[Value], sender: Context) -> Value:
            holder, value = operands
            if holder.frozen:
                return fallback(operands, sender)
            holder.slots[slot] = value
            return value

        def size(operands: list[Value], sender: Context) -> Value:
            return len(operands[0].slots[slot])

        def resize(operands: list[Value], sender: Context) -> Value:
            holder, wanted = operands
            if holder.frozen or not NATURAL.admits(wanted):
                return fallback(operands, sender)
            elements = holder.slots[slot]
            del elements[wanted:]
            elements += blank_elements(kind, wanted - len(elements))
            return wanted

        def at(operands: list[Value], sender: Context) -> Value:
            holder, index = operands
            elements = holder.slots[slot]
            if type(index) is int and 0 <= index < len(elements):
                return elements[index]
            return fallback(operands, sender)

        def at_put(operands: list[Value], sender: Context) -> Value:
            holder, index, element = operands
            elements = holder.slots[slot]
            fits = type(index) is int and 0 <= index < len(elements)
            if holder.frozen or not fits or (admits and not admits(element)):
                return fallback(operands, sender)
            elements[index] = element
            return element

        codes: list[Code] = [read, write, size, resize, at, at_put]
        return dict(zip(Role, codes, strict=True))[self.role]


def _no_body() -> Value:
    raise AssertionError("a state primitive makes its code for each class")
