"""The two cache tables of an executable. They hold only what the program can send, so they are
coloured afresh, with each class's column written out in full.

A cell is the number of a division within its row. A division has two entrances: one for the typed
sends that its code was analysed for, and one for general code.
"""

from __future__ import annotations

from collections.abc import Mapping

from msc.dispatch import compact_colors
from msc.objects import Behavior
from msc.program import Program
from msc.syntax import written_form

NO_COLOR = "MS_NO_COLOR"
NO_FUNCTION = "NULL"
NO_CODE = f"{NO_FUNCTION}, {NO_FUNCTION}"  # where the program only asks whether a method exists

Division = tuple[str, str]
Entries = Mapping[tuple[Behavior, str], str]


class Tables:
    def __init__(self, program: Program, typed: Entries, general: Entries) -> None:
        entrances = dict.fromkeys(general, NO_FUNCTION)
        for (behavior, selector), function in typed.items():
            key = _holder(program, behavior, selector)
            if entrances.get(key, NO_FUNCTION) == NO_FUNCTION:
                entrances[key] = function
        self.cells = {
            key: f"{function}, {general.get(key, NO_FUNCTION)}"
            for key, function in entrances.items()
        }
        self._codes: dict[Behavior, dict[str, str]] = {}
        for (behavior, selector), code in self.cells.items():
            self._codes.setdefault(behavior, {})[selector] = code
        self._colors = [self._colored(is_class_side) for is_class_side in (False, True)]
        # Each is a selector and its code. An empty cell leads to the one before its row, which
        # is None or has another colour, and so another selector.
        self.divisions: list[Division | None] = []
        self._row_starts: list[dict[int, int]] = [{}, {}]
        self._places: list[dict[Division, int]] = [{}, {}]
        for is_class_side in (False, True):
            self._lay_out_rows(is_class_side)

    def _lay_out_rows(self, is_class_side: bool) -> None:
        colors, starts = self._colors[is_class_side], self._row_starts[is_class_side]
        columns = (c for side, c in self._codes.items() if side.is_class_side == is_class_side)
        divisions = dict.fromkeys(division for column in columns for division in column.items())
        self.divisions.append(None)
        for division in sorted(divisions, key=lambda each: colors[each[0]]):
            start = starts.setdefault(colors[division[0]], len(self.divisions) - 1)
            self._places[is_class_side][division] = len(self.divisions) - start
            self.divisions.append(division)

    def _colored(self, is_class_side: bool) -> dict[str, int]:
        users: dict[str, int] = {}
        sides = (rows for side, rows in self._codes.items() if side.is_class_side == is_class_side)
        for index, rows in enumerate(sides):
            bit = 1 << index
            for selector in rows:
                users[selector] = users.get(selector, 0) | bit
        return compact_colors(users, {selector: row for row, selector in enumerate(users)})

    def column(self, behavior: Behavior) -> tuple[int, ...]:
        colors, places = self._colors[behavior.is_class_side], self._places[behavior.is_class_side]
        cells = {colors[each[0]]: places[each] for each in self._codes.get(behavior, {}).items()}
        return tuple(cells.get(color, 0) for color in range(max(cells, default=-1) + 1))

    def rows(self, selector: str) -> list[int | str]:
        """Its colour, and where that row's divisions start, in each table."""
        found: list[int | str] = []
        for colors, starts in zip(self._colors, self._row_starts, strict=True):
            found += (
                (colors[selector], starts[colors[selector]])
                if selector in colors
                else (NO_COLOR, 0)
            )
        return found


def _holder(program: Program, behavior: Behavior, selector: str) -> tuple[Behavior, str]:
    """The column and selector under which ms_lookup will find a send's method."""
    if selector in behavior.methods:
        return behavior, selector
    if program.shared_method(behavior, selector):
        return program.library_class("Class").instance_side, selector
    return _holder(program, behavior, written_form(selector))
