"""Activations, closures, and the ways in which an activation can end early."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Protocol

from msc.objects.behavior import Behavior, Class, Implementation
from msc.objects.values import Instance, Value

if TYPE_CHECKING:
    from msc.syntax import Position


class Machine(Protocol):
    """What nodes and primitives ask of the interpreter."""

    classes: list[Class]
    arguments: list[str]
    # Whatever primitives keep between calls, such as open files, by a key of their choice.
    resources: dict[Any, Any]

    def behavior_of(self, value: Value) -> Behavior: ...
    def class_of(self, value: Value) -> Class: ...
    def lookup(self, behavior: Behavior, selector: str) -> Implementation | None: ...
    def send(
        self, receiver: Value, selector: str, arguments: list[Value], sender: Context
    ) -> Value: ...
    def not_understood(
        self, receiver: Value, selector: str, arguments: list[Value], sender: Context
    ) -> Value: ...
    def report(self, selector: str, arguments: list[Value], sender: Context) -> Value: ...
    def class_object(self, owner: Class) -> Instance: ...
    def constant(self, binding: Any, reader: Context) -> Value: ...
    def literal(self, node: Any) -> Value: ...
    def selector(self, name: str) -> Instance: ...
    def string(self, text: str) -> Instance: ...
    def array(self, elements: list[Value]) -> Instance: ...
    def byte_array(self, content: bytes) -> Instance: ...
    def halt(self, context: Context, description: str, resumable: bool) -> bool: ...


class Context:
    """One activation of a method or block.

    `slots` holds its variables, `outer` is the static link and `sender` the dynamic one. A block
    that has no variables shares the slots and static link of the context that made it.
    """

    __slots__ = ("block", "cascaded", "home", "machine", "node", "outer", "sender", "slots")

    cascaded: Value  # the receiver of the cascaded message that is about to be sent

    def __init__(
        self,
        machine: Machine,
        block: Any,
        slots: list[Value],
        outer: Context | None,
        home: Context | None,
        sender: Context | None,
    ) -> None:
        self.machine = machine
        self.block = block
        self.slots = slots
        self.outer = outer
        self.home = home  # the method's activation; None in that activation itself
        self.sender = sender
        self.node: Any = None  # the send that is under way

    def chain(self) -> Iterator[Context]:
        context: Context | None = self
        while context is not None:
            yield context
            context = context.sender

    def site(self) -> Position | None:
        """The innermost place in the user's own code that is waiting for this activation."""
        for context in self.chain():
            if context.node is not None and not context.node.position.source.in_library:
                position: Position = context.node.position
                return position
        return None


class Closure:
    __slots__ = ("__weakref__", "block", "context", "hash")

    def __init__(self, block: Any, context: Context) -> None:
        self.block = block
        self.context = context
        self.hash = 0


class NonLocalReturn(Exception):
    """A `^` on its way to the activation of its method."""

    def __init__(self, home: Context, value: Value) -> None:
        self.home = home
        self.value = value


class ProgramExit(Exception):
    """The program ends now; no `ensure:` block runs."""

    def __init__(self, status: int) -> None:
        self.status = status


class FatalError(Exception):
    """An error that the program cannot or did not handle; no `ensure:` block runs."""

    def __init__(self, message: str, site: str | None) -> None:
        super().__init__(message)
        self.message = message
        self.site = site

    def __str__(self) -> str:
        return f"{self.site}: error: {self.message}" if self.site else f"error: {self.message}"
