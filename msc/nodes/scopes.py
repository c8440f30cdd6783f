"""Variables, and the nested scopes in which names are resolved."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Protocol

from msc.nodes.base import ANYTHING, Node, Type
from msc.objects import Behavior, Class
from msc.syntax import Diagnostics, Position

if TYPE_CHECKING:
    from msc.nodes.blocks import Label
    from msc.nodes.methods import Method
    from msc.nodes.modules import ExpressionDeclaration, Module

RESERVED_NAMES = frozenset({"self", "super", "nil", "true", "false"})


class Variable(Node):
    """A parameter, a temporary, `self`, or a variable that the compiler makes up."""

    type: Type = ANYTHING
    is_assigned = False  # after it is introduced

    def __init__(self, name: str, position: Position, is_parameter: bool = False) -> None:
        self.name = name
        self.position = position
        self.is_parameter = is_parameter

    def __repr__(self) -> str:
        return f"<variable {self.name}>"


class Namespace(Protocol):
    """A module's names, and what the linked program knows."""

    diagnostics: Diagnostics
    module: Module

    def find(
        self, name: str, position: Position, scope: Scope | None = None
    ) -> Class | ExpressionDeclaration | None:
        """Reports the error and answers None if the name means nothing, or two things."""

    def sole_meaning(self, name: str) -> Class | ExpressionDeclaration | None:
        """The same, reporting nothing."""

    def selector_for(self, written: str, sender: Method | None = None) -> str:
        """What a send that is written here seeks, which may be a private selector."""

    def library_class(self, name: str) -> Class: ...

    def keeps_library_methods(self, methods: Iterable[tuple[str, str]]) -> bool:
        """Whether the program replaces none of these, each a library class and a selector."""

    def inherited(self, behavior: Behavior, selector: str, position: Position) -> Method | None:
        """What `super` binds to."""

    def sole_inherited(self, behavior: Behavior, selector: str) -> Method | None:
        """The same, or None where there is something to report."""


class Scope:
    """The variables of one block that has any, inside those of the blocks around it."""

    def __init__(
        self,
        namespace: Namespace,
        method: Method | None = None,
        label: Label | None = None,
        outer: Scope | None = None,
    ) -> None:
        self.namespace = namespace
        self.method = method
        self.label = label
        self.outer = outer
        self.slots: dict[str, tuple[Variable, int]] = {}

    def nested(self, variables: Iterable[Variable]) -> Scope:
        inner = Scope(self.namespace, self.method, self.label, self)
        for index, variable in enumerate(variables):
            if variable.name in inner.slots and variable.name not in RESERVED_NAMES:
                self.error(variable.position, f"{variable.name} is declared twice in this block")
            inner.slots[variable.name] = variable, index
        return inner

    def find(self, name: str) -> tuple[Variable, int, int] | None:
        """The variable, how many static links away its context is, and its slot there."""
        for depth, scope in enumerate(self._chain()):
            if name in scope.slots:
                variable, index = scope.slots[name]
                return variable, depth, index
        return None

    def names(self) -> list[str]:
        return [name for scope in self._chain() for name in scope.slots]

    def error(self, position: Position, message: str, hint: str | None = None) -> None:
        self.namespace.diagnostics.error(position, message, hint)

    def _chain(self) -> Iterator[Scope]:
        scope: Scope | None = self
        while scope is not None:
            yield scope
            scope = scope.outer
