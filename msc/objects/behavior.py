"""Classes as a linked program knows them: two sides, each with methods and state."""

from __future__ import annotations

from enum import IntEnum
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from msc.syntax import Position


class StateKind(IntEnum):
    """What a state declaration holds. Objects lay their state out in this order."""

    VALUES = 0
    TEXT = 1
    BYTES = 2
    NAMED = 3


class State:
    """One state declaration. However often it is inherited, an object has it once."""

    def __init__(self, name: str, kind: StateKind, in_library: bool = False) -> None:
        self.name = name
        self.kind = kind
        self.in_library = in_library

    def __repr__(self) -> str:
        return f"<state {self.name}>"


class Behavior:
    """The instance side or the class side of a class."""

    def __init__(self, owner: Class, is_class_side: bool) -> None:
        self.owner = owner
        self.is_class_side = is_class_side
        self.superclasses: list[Behavior] = []
        self.lineage: tuple[Behavior, ...] = (self,)  # itself and all that it inherits from
        # These hold msc.nodes.Method, which this package may not name.
        self.native: dict[str, Any] = {}
        self.methods: dict[str, Any] = {}
        self.renamed: set[tuple[Behavior, str]] = set()
        self.native_states: list[State] = []
        self.layout: dict[State, int] = {}
        self.parts: tuple[State, ...] = ()  # the indexed states, which come first in the layout

    @property
    def name(self) -> str:
        return f"{self.owner.name} class" if self.is_class_side else self.owner.name

    def inherit(self, superclasses: list[Behavior]) -> None:
        """They must have inherited already."""
        self.superclasses = superclasses
        above = (ancestor for each in superclasses for ancestor in each.lineage)
        self.lineage = self, *dict.fromkeys(above)

    def lay_out(self, states: list[State]) -> None:
        self.layout = {state: index for index, state in enumerate(states)}
        self.parts = tuple(state for state in states if state.kind is not StateKind.NAMED)

    def is_kind_of(self, other: Behavior) -> bool:
        return other in self.lineage

    def states(self, kind: StateKind) -> list[State]:
        return [state for state in self.layout if state.kind is kind]

    def first_part(self, kind: StateKind | None = None) -> State | None:
        """The first indexed state, or the first of one kind."""
        for state in self.parts:
            if state.kind is kind or kind is None:
                return state
        return None

    def __repr__(self) -> str:
        return f"<{self.name}>"


class Class:
    def __init__(self, name: str, module_name: str, position: Position, in_library: bool) -> None:
        self.name = name
        self.module_name = module_name
        self.position = position
        self.in_library = in_library
        self.superclasses: list[Class] = []
        self.instance_side = Behavior(self, is_class_side=False)
        self.class_side = Behavior(self, is_class_side=True)

    @property
    def sides(self) -> tuple[Behavior, Behavior]:
        return self.instance_side, self.class_side

    @property
    def is_built_in(self) -> bool:
        """Whether the runtime alone makes the instances, so that `new` cannot."""
        return self.in_library and self.name in _BUILT_IN_CLASSES

    def __repr__(self) -> str:
        return f"<class {self.name}>"


_BUILT_IN_CLASSES = frozenset(
    "UndefinedObject Character False True Integer Float Closure MethodSelector Class".split()  # noqa: SIM905
)
