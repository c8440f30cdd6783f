"""The two cache tables of an executable. They hold only what the program can send, so they are
coloured afresh, with each class's column written out in full.

A cell is the number of a division. A division has two entrances: one for the typed sends that its
code was analysed for, and one for general code.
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
        self.divisions: dict[tuple[str, str], int] = {}  # a selector and its code; 0 is none
        self._rows: dict[Behavior, dict[str, int]] = {}
        for (behavior, selector), code in self.cells.items():
            number = self.divisions.setdefault((selector, code), len(self.divisions) + 1)
            self._rows.setdefault(behavior, {})[selector] = number
        self._colors = [self._colored(is_class_side) for is_class_side in (False, True)]

    def _colored(self, is_class_side: bool) -> dict[str, int]:
        users: dict[str, int] = {}
        sides = (rows for side, rows in self._rows.items() if side.is_class_side == is_class_side)
        for index, rows in enumerate(sides):
            bit = 1 << index
            for selector in rows:
                users[selector] = users.get(selector, 0) | bit
        return compact_colors(users, {selector: row for row, selector in enumerate(users)})

    def column(self, behavior: Behavior) -> list[int]:
        colors = self._colors[behavior.is_class_side]
        cells = {colors[each]: number for each, number in self._rows.get(behavior, {}).items()}
        return [cells.get(color, 0) for color in range(max(cells, default=-1) + 1)]

    def colors(self, selector: str) -> list[int | str]:
        return [colors.get(selector, NO_COLOR) for colors in self._colors]


def _holder(program: Program, behavior: Behavior, selector: str) -> tuple[Behavior, str]:
    """The column and selector under which ms_lookup will find a send's method."""
    if selector in behavior.methods:
        return behavior, selector
    if program.shared_method(behavior, selector):
        return program.library_class("Class").instance_side, selector
    return _holder(program, behavior, written_form(selector))
