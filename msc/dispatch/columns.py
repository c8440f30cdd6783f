"""What a cache table is made of: a column for each class, with divisions in its cells."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Generic, TypeVar

C = TypeVar("C", bound=Hashable)
M = TypeVar("M")


class Partition(StrEnum):
    """How one definition of a selector stands to the others (thesis, table 10)."""

    SPECIFIC = "specific"  # the only definition anywhere
    SEPARATE = "separate"  # the others are neither above nor below it
    DECLARED = "declared"  # overrides nothing, and is overridden
    INTERNAL = "internal"  # overrides, and is overridden
    DETERMINED = "determined"  # overrides, and is not overridden

    @staticmethod
    def of(is_only: bool, overrides: bool, is_overridden: bool) -> Partition:
        if is_only:
            return Partition.SPECIFIC
        if overrides:
            return Partition.INTERNAL if is_overridden else Partition.DETERMINED
        return Partition.DECLARED if is_overridden else Partition.SEPARATE


@dataclass(slots=True, eq=False)
class Division(Generic[C, M]):
    """One definition of a selector, shared by the cells of all the classes that use it."""

    selector: str
    method: M
    defining_class: C
    abstract: bool
    # Every definition of the selector, this one included; they all share the one dictionary.
    definitions: dict[Column[C, M], Division[C, M]] = field(repr=False)
    # Whether an immediate superclass of the defining class understands the selector.
    super_defined: bool = False
    # How many classes below the defining class define the selector again.
    redefinitions: int = 0

    @property
    def partition(self) -> Partition:
        return Partition.of(len(self.definitions) == 1, self.super_defined, self.redefinitions > 0)


class Column(Generic[C, M]):
    """A class's place in the hierarchy, and its cells indexed by colour.

    `cells` never ends in an empty cell, and is always the same list, so a client may keep it.
    """

    __slots__ = (
        "ancestors",
        "cells",
        "excepted",
        "index",
        "key",
        "subclasses",
        "superclasses",
        "used",
    )

    def __init__(self, key: C, index: int, superclasses: Sequence[Column[C, M]]) -> None:
        self.key = key
        self.index = index  # greater than that of every ancestor
        self.superclasses = tuple(superclasses)
        self.subclasses: list[Column[C, M]] = []
        self.ancestors: frozenset[Column[C, M]] = frozenset(superclasses).union(
            *(superclass.ancestors for superclass in superclasses)
        )
        self.excepted: set[tuple[Column[C, M], str]] = set()
        self.cells: list[Division[C, M] | None] = []
        self.used = 0  # a bit for each colour whose cell is filled

    def __repr__(self) -> str:
        return f"Column({self.key!r})"

    @property
    def selector_count(self) -> int:
        return self.used.bit_count()

    def sources_of(self, selector: str) -> Sequence[Column[C, M]]:
        """The superclasses from which a selector may be inherited."""
        if not self.excepted:
            return self.superclasses
        return [above for above in self.superclasses if (above, selector) not in self.excepted]

    def at(self, color: int) -> Division[C, M] | None:
        return self.cells[color] if color < len(self.cells) else None

    def find(self, selector: str, color: int) -> Division[C, M] | None:
        """The division for a selector of that colour, if the class understands it."""
        division = self.cells[color] if color < len(self.cells) else None
        return division if division is not None and division.selector == selector else None

    def put(self, color: int, division: Division[C, M] | None) -> None:
        cells = self.cells
        if division is None:
            self.used &= ~(1 << color)
            if color < len(cells):
                cells[color] = None
            del cells[self.used.bit_length() :]
        else:
            self.used |= 1 << color
            if color >= len(cells):
                cells.extend([None] * (color + 1 - len(cells)))
            cells[color] = division

    def copy_cells(self, source: Column[C, M]) -> None:
        self.cells[:] = source.cells
        self.used = source.used

    def rearrange(self, colors: dict[str, int]) -> None:
        """Move every division to the colour that its selector now has."""
        divisions = {colors[cell.selector]: cell for cell in self.cells if cell is not None}
        self.used = sum(1 << color for color in divisions)
        self.cells[:] = map(divisions.get, range(self.used.bit_length()))
