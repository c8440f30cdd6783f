"""What a name means in Smalltalk-80, and how Modular Smalltalk reads and writes it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from msc.nodes import Assignment, Expression, Literal, Name, Send, StateMethod
from msc.smalltalk.closed_world import objection_to, unsupported
from msc.smalltalk.definitions import CLASS_SIDE
from msc.syntax import Position, Symbol

if TYPE_CHECKING:
    from msc.smalltalk.hierarchy import PlacedClass
    from msc.smalltalk.world import World

# The name of a variable's holder, and the selector that reads it there.
Place = tuple[str, str]


class Variables:
    def __init__(self, world: World, owner: PlacedClass | None, side: int, in_method: bool) -> None:
        self.world = world
        self.owner = owner
        self.side = side
        self.in_method = in_method
        self._scopes: list[set[str]] = []

    @contextmanager
    def declaring(self, names: Iterable[str]) -> Iterator[None]:
        self._scopes.append(set(names))
        yield
        self._scopes.pop()

    def is_local(self, name: str) -> bool:
        return any(name in scope for scope in self._scopes)

    def read(self, name: str, position: Position) -> Expression:
        if name in ("self", "super") and not self.in_method:
            return Name(self.owner.name, position) if self.owner else Literal(None, position)
        if name in ("self", "super") or self.is_local(name):
            return Name(name, position)
        if place := self._place(name):
            return Send(Name(place[0], position), place[1], [], position)
        return self.read_global(name, position)

    def write(self, name: str, value: Expression, position: Position) -> Expression:
        if name in ("self", "super") or self.is_local(name):
            return Assignment(name, value, position)
        if place := self._place(name):
            return Send(Name(place[0], position), place[1] + ":", [value], position)
        if name[0].isupper() or name in self.world.globals.stored:
            return self.write_global(name, value, position)
        return unsupported(f"{name} is not defined", position, value)

    def _place(self, name: str) -> Place | None:
        if self.owner is None:
            return None
        for holder in self.owner.lineage:
            if name in holder.definition.sides[self.side].variables:
                return "self" if self.in_method else self.owner.name, holder.states[self.side][name]
        for holder in self._sharing_with(self.owner):
            if name in holder.definition.class_variables:
                return holder.name, holder.states[CLASS_SIDE][name]
        return self._place_in_library(self.owner, name) if self.in_method else None

    def _sharing_with(self, owner: PlacedClass) -> Iterator[PlacedClass]:
        for holder in owner.lineage:
            yield holder
            for name in holder.definition.pools:
                if pool := self.world.hierarchy.named(name):
                    yield from pool.chain

    def _place_in_library(self, owner: PlacedClass, name: str) -> Place | None:
        """A library class's variable is its state of that name, or what the dialect offers."""
        if owner.library_method(self.side, "_" + name):
            return "self", "_" + name
        if not isinstance(owner.library_method(self.side, name), StateMethod):
            return None
        accessors = {name, name + ":"}
        if accessors.isdisjoint(self.world.hierarchy.selectors) or owner.extended:
            return "self", name
        return "self", self.world.bridges.unoverridden_state(owner, self.side, name)

    def read_global(self, name: str, position: Position) -> Expression:
        world = self.world
        if placed := world.hierarchy.classes.get(name):
            if missing := placed.missing_ancestor:
                cause = "" if missing is placed else f"{name} inherits from {missing.name}, and "
                return unsupported(f"{cause}{missing.name} is not defined", position)
            return Name(name, position)
        is_variable = name in world.globals.stored or name in world.assigned_globals
        if is_variable and not world.globals.is_in_dictionary(name):
            return world.send_to_globals(world.globals.state_selector(name), [], position)
        if not is_variable and name in world.library_names:
            return Name(name, position)
        if not is_variable and (objection := objection_to(name)):
            return unsupported(objection, position)
        key = Literal(Symbol(name), position)
        if not is_variable and (pool := self._pool_dictionary()):
            return Send(self.read_global(pool, position), world.spelling("at:"), [key], position)
        if is_variable or (world.globals.has_computed_stores and name[0].isupper()):
            return self._ask_system(world.dialect.read_global, [key], position)
        if self.in_method and "unknownGlobal:" in world.hierarchy.selectors:  # SOM's hook
            return Send(Name("self", position), world.spelling("unknownGlobal:"), [key], position)
        return unsupported(f"{name} is not defined", position)

    def _pool_dictionary(self) -> str | None:
        holders = self.owner.lineage if self.owner else []
        pools = (name for holder in holders for name in holder.definition.pools)
        return next((name for name in pools if name in self.world.globals.stored), None)

    def write_global(self, name: str, value: Expression, position: Position) -> Expression:
        world = self.world
        if name in world.hierarchy.classes:
            return unsupported(f"the class {name} cannot be replaced at run time", position, value)
        if world.globals.is_in_dictionary(name):
            key = Literal(Symbol(name), position)
            return self._ask_system(world.dialect.write_global, [key, value], position)
        return world.send_to_globals(world.globals.state_selector(name) + ":", [value], position)

    def _ask_system(self, selector: str, arguments: list[Expression], position: Position) -> Send:
        system = Name(self.world.dialect.system, position)
        return Send(system, self.world.spelling(selector), arguments, position)
