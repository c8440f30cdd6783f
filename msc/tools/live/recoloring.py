"""Making a change to the interpreter's cache tables, one definition at a time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from msc.dispatch import CacheTable, Column, Move
from msc.interpreter import Interpreter
from msc.nodes import AliasMethod, Method
from msc.objects import Behavior
from msc.syntax import written_form
from msc.tools.live.snapshot import Snapshot


class LiveTable(CacheTable[Behavior, Method]):
    """A table from which a class can also be taken out, to come back under other superclasses."""

    def __init__(self) -> None:
        super().__init__()
        self._indices = count()

    def add_class(
        self,
        key: Behavior,
        superclasses: Sequence[Behavior] = (),
        excepted: Iterable[tuple[Behavior, str]] = (),
    ) -> Column[Behavior, Method]:
        column = super().add_class(key, superclasses, excepted)
        column.index = next(self._indices)  # the number of columns no longer only grows
        return column

    def remove_class(self, key: Behavior) -> None:
        """Its subclasses go too."""
        column = self.column(key)
        while column.subclasses:
            self.remove_class(column.subclasses[-1].key)
        for selector in [c.selector for c in column.cells if c and c.defining_class is key]:
            self.remove(key, selector)
        for superclass in column.superclasses:
            superclass.subclasses.remove(column)
        del self._columns[key]


class Recoloring(NamedTuple):
    """What a change did to one table."""

    side: str
    moves: list[Move]
    selector_count: int
    color_count: int
    lower_bound: int

    def lines(self) -> Iterator[str]:
        for selector, old, new in self.moves:
            if old is None:
                yield f"  {written_form(selector)} takes colour {new}"
            elif new is None:
                yield f"  {written_form(selector)} gives up colour {old}"
            else:
                yield f"  {written_form(selector)} moves from colour {old} to {new}"
        yield (
            f"  {self.side} table: {len(self.moves)} of {self.selector_count} selectors touched, "
            f"{self.color_count} colours, lower bound {self.lower_bound}"
        )


def recolor(machine: Interpreter, behaviors: Sequence[Behavior], before: Snapshot) -> list[Move]:
    """The behaviours are of one side, and include all heirs of those that changed."""
    table = machine.tables[behaviors[0].is_class_side]
    assert isinstance(table, LiveTable)
    colors = dict(table.colors)
    for behavior in behaviors:
        if behavior in table and behavior.superclasses != before.value(behavior, "superclasses"):
            table.remove_class(behavior)
    for behavior in behaviors:
        if behavior in table:
            _update_column(table, behavior, before)
    for behavior in behaviors:
        machine.table_of(behavior)
    return table.moves_since(colors)


def _update_column(table: LiveTable, behavior: Behavior, before: Snapshot) -> None:
    native, renamed = before.value(behavior, "native"), before.value(behavior, "renamed")
    for selector in native:
        if selector not in behavior.native:
            table.remove(behavior, selector)
    for superclass, selector in behavior.renamed - renamed:
        table.except_inheritance(behavior, superclass, selector)
    for superclass, selector in renamed - behavior.renamed:
        table.restore_inheritance(behavior, superclass, selector)
    for selector, method in behavior.native.items():
        # An alias is abstract if its original is, which may have changed.
        if method is not native.get(selector) or isinstance(method, AliasMethod):
            table.define(behavior, selector, method, method.is_abstract)
