"""Incremental colouring: finding a selector a row, and disturbing few others to do it.

The invariant is that a selector has one colour, and that no class understands two selectors of
the same colour. A selector's *users* are the classes that understand it. Sets of colours are bit
masks, so the colours free for a group of classes cost one `or` a class.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Generic, NamedTuple

from msc.dispatch.columns import C, Column, Division, M

# Before the table grows by a row, this many rows are considered for clearing, each of at most
# this many selectors. The limits keep the cost of a definition independent of the table's size.
ROWS_TO_TRY = 16
MOST_EVICTIONS = 4


class Move(NamedTuple):
    """A selector's change of colour. A new selector had none; a vanished one has none."""

    selector: str
    old_color: int | None
    new_color: int | None


class Coloring(Generic[C, M]):
    """The colour and the definitions of each selector."""

    def __init__(self) -> None:
        self.colors: dict[str, int] = {}
        self.definitions: dict[str, dict[Column[C, M], Division[C, M]]] = {}
        self._row_count = 0

    def make_room(self, selector: str, newcomers: Sequence[Column[C, M]]) -> int:
        """Answer a colour for the selector that is free in classes about to understand it."""
        color = self.colors.get(selector)
        if color is None:
            color = self.colors[selector] = self._choose_color(newcomers, forbidden=0)
            return color
        rivals = _occupants(newcomers, color)
        if not rivals:
            return color
        # Either side may give way (thesis 4.3.3, note 4): the one with fewer cells does.
        users = self._users(selector)
        rival_users = self._users_of_all(rivals, limit=len(users))
        if rival_users is None:
            self._move(selector, users, self._choose_color([*users, *newcomers], 1 << color))
        else:
            for rival, columns in rival_users.items():
                self._move(rival, columns, self._choose_color(columns, 1 << color))
        return self.colors[selector]

    def adopt(self, colors: dict[str, int]) -> None:
        """Take over a colouring of the same selectors that was made elsewhere."""
        self.colors.update(colors)
        self._row_count = max(colors.values(), default=-1) + 1

    def forget(self, selector: str) -> None:
        del self.definitions[selector]
        del self.colors[selector]

    def _choose_color(self, columns: Sequence[Column[C, M]], forbidden: int) -> int:
        """The first row free in all the columns, or one that can be freed, or a new one."""
        color = _first_free(columns, forbidden)
        if color < self._row_count:
            return color
        fullest = max(columns, key=lambda column: column.used.bit_count())
        holes = ~(fullest.used | forbidden) & ((1 << self._row_count) - 1)
        for hole in islice(_descending(holes), ROWS_TO_TRY):
            if self._evict(_occupants(columns, hole), forbidden):
                return hole
        self._row_count += 1
        return color

    def _evict(self, selectors: list[str], forbidden: int) -> bool:
        """Move selectors out of the row they share, if the other rows have room for them all."""
        if len(selectors) > MOST_EVICTIONS:
            return False
        plan = []
        for selector in selectors:
            users = self._users(selector)
            color = _first_free(users, forbidden)
            if color >= self._row_count:
                return False
            plan.append((selector, users, color))
        # Selectors of one row have no user in common, so their moves cannot collide.
        for selector, users, color in plan:
            self._move(selector, users, color)
        return True

    def _move(self, selector: str, users: Sequence[Column[C, M]], new_color: int) -> None:
        old_color = self.colors[selector]
        for column in users:
            column.put(new_color, column.cells[old_color])
            column.put(old_color, None)
        self.colors[selector] = new_color

    def _users(self, selector: str) -> list[Column[C, M]]:
        """Found by walking down from the definitions: storing them would tax every new class."""
        color = self.colors[selector]
        below = list(self.definitions[selector])
        seen = set(below)
        for column in below:
            for subclass in column.subclasses:
                if subclass not in seen:
                    seen.add(subclass)
                    below.append(subclass)
        return [column for column in below if column.find(selector, color)]

    def _users_of_all(
        self, selectors: list[str], limit: int
    ) -> dict[str, list[Column[C, M]]] | None:
        """The users of each selector, unless together they number `limit` or more."""
        users = {}
        for selector in selectors:
            users[selector] = self._users(selector)
            limit -= len(users[selector])
            if limit <= 0:
                return None
        return users


def _occupants(columns: Sequence[Column[C, M]], color: int) -> list[str]:
    """The selectors that hold a colour in any of the columns."""
    cells = (column.at(color) for column in columns)
    return list(dict.fromkeys(cell.selector for cell in cells if cell is not None))


def _first_free(columns: Sequence[Column[C, M]], taken: int) -> int:
    for column in columns:
        taken |= column.used
    return (~taken & (taken + 1)).bit_length() - 1


def _descending(colors: int) -> Iterator[int]:
    """Late rows come first, since their selectors tend to have the fewest users."""
    while colors:
        color = colors.bit_length() - 1
        yield color
        colors ^= 1 << color
