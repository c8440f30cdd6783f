"""Activations, closures, and the ways in which an activation can end early."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from typing import TYPE_CHECKING, Any, Protocol

from msc.objects.behavior import Behavior, Class
from msc.objects.values import Instance, Value

if TYPE_CHECKING:
    from msc.syntax import Position


# What a node does in a context, with all resolved that can be before it runs.
Step = Callable[["Context"], Value]
# What a method does, given its sender and a list of the receiver and arguments, which it may keep.
Code = Callable[[list[Value], "Context"], Value]


class Machine(Protocol):
    """What nodes and primitives ask of the interpreter."""

    classes: list[Class]
    arguments: list[str]
    # Whatever primitives keep between calls, such as open files, by a key of their choice.
    resources: dict[Any, Any]
    constants: dict[Any, Value]
    is_steppable: bool
    trap: Callable[[Any, Context], None] | None  # called before each of the user's statements

    def side(self, class_name: str) -> Behavior: ...
    def behavior_of(self, value: Value) -> Behavior: ...
    def class_of(self, value: Value) -> Class: ...
    def lookup(self, behavior: Behavior, selector: str) -> Any: ...
    def targets(self, sought: Hashable) -> dict[Any, Any]: ...
    def find_target(self, sought: Any, receiver: Value) -> Any: ...
    def code_for(self, sought: Any, receiver: Value) -> Code: ...
    def code_of_block(self, method: Any) -> Code: ...
    def keep(self, block: Any) -> None: ...
    def send(
        self, receiver: Value, selector: str, arguments: list[Value], sender: Context
    ) -> Value: ...
    def not_understood(
        self, receiver: Value, selector: str, arguments: list[Value], sender: Context
    ) -> Value: ...
    def report(self, selector: str, arguments: list[Value], sender: Context) -> Value: ...
    def class_object(self, owner: Class) -> Instance: ...
    def constant(self, binding: Any, reader: Context) -> Value: ...
    def literal(self, constant: Any) -> Value: ...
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

    machine: Machine
    block: Any
    slots: list[Value]
    outer: Context | None
    home: Context | None  # the method's activation; None in that activation itself
    sender: Context | None
    node: Any  # the send that is under way
    cascaded: Value  # the receiver of the cascaded message that is about to be sent

    # An __init__ would be the dearest part of an activation, so those fill in their own fields.
    @staticmethod
    def outside_methods(
        machine: Machine, block: Any = None, sender: Context | None = None
    ) -> Context:
        context = Context()
        context.machine, context.block, context.slots, context.sender = machine, block, [], sender
        context.outer = context.home = context.node = None
        return context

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

    args: tuple[Context, Value]  # that activation, and the answer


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
