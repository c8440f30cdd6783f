"""The two cache tables of an executable. They hold only what the program can send, so they are
coloured afresh, with each class's column written out in full."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from msc.dispatch import CacheTable
from msc.objects import Behavior
from msc.program import Program
from msc.syntax import written_form

NO_COLOR = "MS_NO_COLOR"
NO_CODE = "NULL"  # where the program only asks whether a method exists


class Cell(NamedTuple):
    color: int
    selector: str
    code: str


class Tables:
    def __init__(self, program: Program, entries: Mapping[tuple[Behavior, str], str]) -> None:
        self._tables: tuple[CacheTable[Behavior, str], ...] = CacheTable(), CacheTable()
        self.cells: dict[tuple[Behavior, str], str] = {}
        for (behavior, selector), code in entries.items():
            key = _holder(program, behavior, selector)
            if self.cells.get(key, NO_CODE) == NO_CODE:
                self.cells[key] = code
        for (behavior, selector), code in self.cells.items():
            table = self._tables[behavior.is_class_side]
            if behavior not in table:
                table.add_class(behavior)
            table.define(behavior, selector, code)
        for table in self._tables:
            table.compact()

    def column(self, behavior: Behavior) -> list[Cell]:
        table = self._tables[behavior.is_class_side]
        divisions = table.column(behavior).cells if behavior in table else []
        return [Cell(color, d.selector, d.method) for color, d in enumerate(divisions) if d]

    def colors(self, selector: str) -> list[int | str]:
        return [table.colors.get(selector, NO_COLOR) for table in self._tables]


def _holder(program: Program, behavior: Behavior, selector: str) -> tuple[Behavior, str]:
    """The column and selector under which ms_lookup will find a send's method."""
    if selector in behavior.methods:
        return behavior, selector
    if program.shared_method(behavior, selector):
        return program.library_class("Class").instance_side, selector
    return _holder(program, behavior, written_form(selector))
