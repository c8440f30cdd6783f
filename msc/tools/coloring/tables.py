"""What `msc colors` reports: the two cache tables of some classes, as plain data."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from msc.dispatch import CacheTable, Partition
from msc.nodes import Method
from msc.objects import Behavior, Class
from msc.syntax.selectors import is_private, written_form

PARTITION_MEANINGS = {
    Partition.SPECIFIC: "the only definition of its selector",
    Partition.SEPARATE: "also defined, but in unrelated classes",
    Partition.DECLARED: "overrides nothing, and is overridden",
    Partition.INTERNAL: "overrides, and is overridden",
    Partition.DETERMINED: "overrides, and is not overridden",
}


@dataclass(frozen=True, slots=True)
class Cell:
    selector: str
    defined_in: str
    partition: Partition
    inherited: bool
    from_library: bool

    @property
    def label(self) -> str:
        return written_form(self.selector) + (" (private)" if is_private(self.selector) else "")

    @property
    def is_routine(self) -> bool:
        """Most classes inherit hundreds of library methods, which would bury the rest."""
        return self.inherited and self.from_library


@dataclass(frozen=True)
class TableReport:
    side: str
    columns: dict[str, list[Cell | None]]  # by class name; tail-removed

    @cached_property
    def cells(self) -> list[Cell]:
        return [cell for column in self.columns.values() for cell in column if cell]

    @property
    def color_count(self) -> int:
        return max(map(len, self.columns.values()), default=0)

    @property
    def lower_bound(self) -> int:
        return max((sum(map(bool, column)) for column in self.columns.values()), default=0)

    @property
    def selector_count(self) -> int:
        return len({cell.selector for cell in self.cells})

    @property
    def partition_counts(self) -> dict[Partition, int]:
        """How many of the classes' own definitions are of each type."""
        counts = Counter(cell.partition for cell in self.cells if not cell.inherited)
        return {partition: counts[partition] for partition in Partition}

    @property
    def sizes(self) -> list[tuple[str, int, float]]:
        """The table's cells after each step, and the share of the plain table that this saves."""
        plain = len(self.columns) * self.selector_count
        steps = {
            "a row for each selector": plain,
            "coloured": len(self.columns) * self.color_count,
            "tails removed": sum(map(len, self.columns.values())),
        }
        return [(step, cells, 1 - cells / plain if plain else 0) for step, cells in steps.items()]

    @property
    def headline(self) -> str:
        return (
            f"{counted(len(self.columns), 'class', 'classes')}, "
            f"{counted(self.selector_count, 'selector', 'selectors')}, "
            f"{counted(self.color_count, 'colour', 'colours')} (lower bound {self.lower_bound:,})"
        )

    def as_json(self) -> dict[str, Any]:
        return {
            "colors": self.color_count,
            "lower_bound": self.lower_bound,
            "columns": {
                name: [cell and _cell_as_json(cell) for cell in column]
                for name, column in self.columns.items()
            },
        }


def color_classes(classes: Sequence[Class]) -> list[TableReport]:
    """Colour these classes as though they, with what they inherit, were the whole program."""
    sides = {
        "instance": [each.instance_side for each in classes],
        "class": [each.class_side for each in classes],
    }
    shown = [behavior for behaviors in sides.values() for behavior in behaviors]
    names = _distinct_names(above.owner for behavior in shown for above in behavior.lineage)
    return [TableReport(side, _columns(behaviors, names)) for side, behaviors in sides.items()]


def counted(count: int, singular: str, plural: str) -> str:
    return f"{count:,} {singular if count == 1 else plural}"


def _columns(
    behaviors: Sequence[Behavior], names: dict[Class, str]
) -> dict[str, list[Cell | None]]:
    table = _table_of(behaviors)
    colors = table.best_colors_for(behaviors)
    columns = {}
    for behavior in behaviors:
        cells = {
            colors[division.selector]: Cell(
                division.selector,
                names[division.defining_class.owner],
                division.partition,
                inherited=division.defining_class is not behavior,
                from_library=division.method.in_library,
            )
            for division in filter(None, table.column(behavior).cells)
        }
        length = max(cells, default=-1) + 1
        columns[names[behavior.owner]] = [cells.get(color) for color in range(length)]
    return columns


def _table_of(behaviors: Iterable[Behavior]) -> CacheTable[Behavior, Method]:
    table: CacheTable[Behavior, Method] = CacheTable()

    def add(behavior: Behavior) -> None:
        if behavior in table:
            return
        for superclass in behavior.superclasses:
            add(superclass)
        table.add_class(behavior, behavior.superclasses, behavior.renamed)
        for selector, method in behavior.native.items():
            table.define(behavior, selector, method, method.is_abstract)

    for behavior in behaviors:
        add(behavior)
    return table


def _distinct_names(classes: Iterable[Class]) -> dict[Class, str]:
    names = {each: each.name for each in classes}
    uses = Counter(names.values())
    qualified: Counter[str] = Counter()
    for each in names:
        if uses[each.name] > 1:
            name = f"{each.module_name}.{each.name}"
            qualified[name] += 1  # a user's module may have the name of one in the library
            names[each] = name if qualified[name] == 1 else f"{name}.{qualified[name]}"
    return names


def _cell_as_json(cell: Cell) -> dict[str, str]:
    return {
        "selector": written_form(cell.selector),
        "defined_in": cell.defined_in,
        "partition": cell.partition,
    }
