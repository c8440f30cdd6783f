"""The cache table: keeps every cell and partition right as classes and methods arrive."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from heapq import heappop, heappush
from itertools import zip_longest
from typing import Generic

from msc.dispatch.coloring import Coloring, Move
from msc.dispatch.columns import C, Column, Division, M
from msc.dispatch.compaction import compact_colors
from msc.dispatch.merging import surviving


class CacheTable(Generic[C, M]):
    """The methods of one side of a program's classes, by class and colour.

    A class is added after its superclasses; all else may happen in any order. A cell whose
    inherited bindings conflict is empty until a definition or an exception settles it.
    """

    def __init__(self) -> None:
        self._columns: dict[C, Column[C, M]] = {}
        self._coloring: Coloring[C, M] = Coloring()
        # Each selector that some class defines. Always this dictionary, so a client may keep it.
        self.colors: dict[str, int] = self._coloring.colors

    def __contains__(self, key: C) -> bool:
        return key in self._columns

    def __iter__(self) -> Iterator[Column[C, M]]:
        return iter(self._columns.values())

    def column(self, key: C) -> Column[C, M]:
        return self._columns[key]

    def lookup(self, key: C, selector: str) -> Division[C, M] | None:
        column, color = self._columns[key], self.colors.get(selector)
        return None if color is None else column.find(selector, color)

    @property
    def color_count(self) -> int:
        return max((len(column.cells) for column in self), default=0)

    @property
    def lower_bound(self) -> int:
        """The most selectors that one class understands: no colouring has fewer colours."""
        return max((column.selector_count for column in self), default=0)

    @property
    def cell_count(self) -> int:
        """The cells that remain after tail removal."""
        return sum(len(column.cells) for column in self)

    def moves_since(self, earlier: Mapping[str, int]) -> list[Move]:
        """How the colours differ from `earlier`, a copy of `colors` taken before some changes."""
        return [
            Move(selector, earlier.get(selector), self.colors.get(selector))
            for selector in {**earlier, **self.colors}
            if earlier.get(selector) != self.colors.get(selector)
        ]

    def add_class(
        self, key: C, superclasses: Sequence[C] = (), excepted: Iterable[tuple[C, str]] = ()
    ) -> Column[C, M]:
        """Add a class that inherits everything but the `excepted` (superclass, selector) pairs."""
        if key in self._columns:
            raise ValueError(f"{key!r} is already in the table")
        parents = [self._columns[superclass] for superclass in dict.fromkeys(superclasses)]
        column = Column(key, len(self._columns), parents)
        exceptions = [(self._superclass(column, above), selector) for above, selector in excepted]
        column.excepted.update(exceptions)
        self._columns[key] = column
        if not parents:
            return column

        # Copying the largest parent leaves only what the others add or dispute to be worked out.
        largest = max(parents, key=lambda parent: parent.selector_count)
        column.copy_cells(largest)
        unsettled = sorted(selector for _, selector in exceptions)  # they may come from a set
        for parent in parents:
            parent.subclasses.append(column)
            if parent is not largest:
                pairs = zip_longest(parent.cells, largest.cells)
                unsettled += [cell.selector for cell, copy in pairs if cell and cell is not copy]
        for selector in dict.fromkeys(unsettled):
            self._rebind(column, selector)
        return column

    def define(self, key: C, selector: str, method: M, abstract: bool = False) -> None:
        """Add a method to a class, or replace the one it has."""
        column = self._columns[key]
        definitions = self._coloring.definitions.setdefault(selector, {})
        replaced = definitions.get(column)
        if replaced is not None and replaced.abstract == abstract:
            replaced.method = method
            return
        division = definitions[column] = Division(selector, method, key, abstract, definitions)
        if replaced is not None:
            division.redefinitions = replaced.redefinitions
        elif len(definitions) > 1:
            _count_redefinition(column, definitions, +1)
            if column.subclasses:
                division.redefinitions = sum(column in other.ancestors for other in definitions)
        self._rebind(column, selector)

    def remove(self, key: C, selector: str) -> None:
        """Take away a class's own method, so that it inherits again."""
        column = self._columns[key]
        definitions = self._coloring.definitions.get(selector, {})
        if definitions.pop(column, None) is None:
            raise KeyError(f"{key!r} does not define {selector!r}")
        _count_redefinition(column, definitions, -1)
        self._rebind(column, selector)
        if not definitions:
            self._coloring.forget(selector)

    def except_inheritance(self, key: C, superclass: C, selector: str) -> None:
        """Stop a class inheriting a selector from one of its immediate superclasses."""
        column = self._columns[key]
        column.excepted.add((self._superclass(column, superclass), selector))
        self._rebind(column, selector)

    def restore_inheritance(self, key: C, superclass: C, selector: str) -> None:
        """Undo an exception, as when the alias that made it goes away."""
        column = self._columns[key]
        column.excepted.discard((self._superclass(column, superclass), selector))
        self._rebind(column, selector)

    def compact(self) -> None:
        """Use as few colours as can be found, in the order that leaves the longest tails."""
        self._coloring.adopt(self.best_colors_for(self._columns))
        for column in self:
            column.rearrange(self.colors)

    def best_colors_for(self, keys: Iterable[C]) -> dict[str, int]:
        """The colours that `compact` would choose if only these classes needed columns."""
        users: defaultdict[str, int] = defaultdict(int)
        for index, key in enumerate(keys):
            bit = 1 << index
            for cell in filter(None, self._columns[key].cells):
                users[cell.selector] |= bit
        return compact_colors(users, {selector: self.colors[selector] for selector in users})

    def _superclass(self, column: Column[C, M], key: C) -> Column[C, M]:
        superclass = self._columns[key]
        if superclass not in column.superclasses:
            raise ValueError(f"{key!r} is not an immediate superclass of {column.key!r}")
        return superclass

    def _rebind(self, origin: Column[C, M], selector: str) -> None:
        """Bring a selector's cells up to date in a class and in those that depend on it."""
        if selector not in self._coloring.definitions:
            return
        newcomers = self._changes_below(origin, selector)
        color = self.colors.get(selector)
        if color is not None:
            for user in [column for column in newcomers if column.find(selector, color)]:
                user.put(color, newcomers.pop(user))
        if newcomers:
            color = self._coloring.make_room(selector, list(newcomers))
            for column, division in newcomers.items():
                column.put(color, division)

    def _changes_below(
        self, origin: Column[C, M], selector: str
    ) -> dict[Column[C, M], Division[C, M] | None]:
        """The cells that must change. The definitions on their border learn what is above them.

        The walk stops wherever a binding stays as it is. A class with a decision to make waits
        for its turn in the order of addition, so that all its superclasses are settled first.
        """
        definitions = self._coloring.definitions[selector]
        color = self.colors.get(selector)
        changes: dict[Column[C, M], Division[C, M] | None] = {}

        def binding(column: Column[C, M]) -> Division[C, M] | None:
            if column in changes:
                return changes[column]
            return None if color is None else column.find(selector, color)

        waiting, seen = [(origin.index, origin)], {origin}
        while waiting:
            _, column = heappop(waiting)
            division = definitions.get(column)
            if division is not None:
                division.super_defined = any(map(binding, column.superclasses))
            else:
                division = _merged(map(binding, column.sources_of(selector)))
            if division is binding(column):
                continue
            changes[column] = division
            below = list(column.subclasses)
            for heir in below:
                if len(heir.superclasses) == 1 and not heir.excepted and heir not in definitions:
                    changes[heir] = division
                    below += heir.subclasses
                elif heir not in seen:
                    seen.add(heir)
                    heappush(waiting, (heir.index, heir))
        return changes


def _merged(inherited: Iterable[Division[C, M] | None]) -> Division[C, M] | None:
    candidates = list(filter(None, inherited))
    if len(candidates) > 1:
        candidates = surviving(candidates, lambda division: division.abstract)
    return candidates[0] if len(candidates) == 1 else None


def _count_redefinition(
    column: Column[C, M], definitions: dict[Column[C, M], Division[C, M]], change: int
) -> None:
    for ancestor in column.ancestors:
        if ancestor in definitions:
            definitions[ancestor].redefinitions += change
