"""The two cache tables of an executable. They hold only what the program can send, so they are
coloured afresh, with each class's column written out in full.

A cell is the number of a division within its row. A division has two entrances: one for the typed
sends that its code was analysed for, and one for general code.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from msc.cache import key_of
from msc.dispatch import compact_colors, quick_colors
from msc.objects import Behavior
from msc.program import Program
from msc.syntax import written_form

NO_COLOR = "MS_NO_COLOR"
NO_FUNCTION = "NULL"
NO_CODE = f"{NO_FUNCTION}, {NO_FUNCTION}"  # where the program only asks whether a method exists

Division = tuple[str, str]
Codes = dict[str, str]  # both entrances for each selector


class Column(NamedTuple):
    behavior: str  # its number, in C
    is_class_side: bool
    layout: tuple[int, ...]  # as MS_BEHAVIOR takes it
    codes: Codes

    @property
    def key(self) -> str:
        """Joining is ten times as quick as printing, and all columns together are megabytes."""
        cells = "\n".join([*self.codes, *self.codes.values()]).encode("utf-8", "surrogatepass")
        return key_of(self[:-1], cells)


def add_typed_entrances(
    program: Program, codes: Mapping[Behavior, Codes], typed: Mapping[tuple[Behavior, str], str]
) -> None:
    for (receiver, sent), function in typed.items():
        behavior, selector = _holder(program, receiver, sent)
        entered, general = codes[behavior].get(selector, NO_CODE).split(", ")
        if entered == NO_FUNCTION:
            codes[behavior][selector] = f"{function}, {general}"


def _holder(program: Program, behavior: Behavior, selector: str) -> tuple[Behavior, str]:
    """The column and selector under which ms_lookup will find a send's method."""
    if selector in behavior.methods:
        return behavior, selector
    if program.shared_method(behavior, selector):
        return program.library_class("Class").instance_side, selector
    return _holder(program, behavior, written_form(selector))


class Tables:
    def __init__(self, columns: Sequence[Column], is_compact: bool) -> None:
        self._is_compact = is_compact
        # Each is a selector and its code. An empty cell leads to the one before its row, which
        # is None or has another colour, and so another selector.
        self.divisions: list[Division | None] = []
        self.cells: dict[str, tuple[int, ...]] = {}  # for each behaviour
        self._rows: list[dict[str, tuple[int, int]]] = []
        for is_class_side in (False, True):
            self._lay_out([each for each in columns if each.is_class_side == is_class_side])
        # Columns that are alike are stored once.
        distinct = dict.fromkeys(filter(None, self.cells.values()))
        self.column_names = {cells: f"column_{n}" for n, cells in enumerate(distinct, 1)}

    def _lay_out(self, columns: list[Column]) -> None:
        colors, starts, places = _colored(columns, self._is_compact), dict[int, int](), {}
        divisions = {division: None for column in columns for division in column.codes.items()}
        self.divisions.append(None)
        for division in sorted(divisions, key=lambda each: colors[each[0]]):
            color = colors[division[0]]
            start = starts.setdefault(color, len(self.divisions) - 1)
            places[division] = color, len(self.divisions) - start
            self.divisions.append(division)
        self._rows.append({selector: (color, starts[color]) for selector, color in colors.items()})
        for column in columns:
            cells = dict(map(places.__getitem__, column.codes.items()))
            length = max(cells, default=-1) + 1
            self.cells[column.behavior] = tuple([cells.get(color, 0) for color in range(length)])

    def rows(self, selector: str) -> list[int | str]:
        """Its colour, and where that row's divisions start, in each table."""
        return [each for rows in self._rows for each in rows.get(selector, (NO_COLOR, 0))]


def _colored(columns: list[Column], is_compact: bool) -> dict[str, int]:
    users: dict[str, int] = {}
    for index, column in enumerate(columns):
        bit = 1 << index
        for selector in column.codes:
            users[selector] = users.get(selector, 0) | bit
    if not is_compact:
        return quick_colors(users)
    return compact_colors(users, {selector: row for row, selector in enumerate(users)})
