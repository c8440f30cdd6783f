"""Colouring a complete table afresh, and swapping its rows to lengthen the tails (thesis 4.4).

Both problems are NP-hard, so a few greedy answers are compared and the best is kept; the colouring
in hand is among them, so nothing gets worse. A set of classes is a bit mask throughout.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, reduce
from operator import or_

# Recolouring stops at the lower bound, or after this many rounds in a row that save nothing.
FRUITLESS_ROUNDS = 6
# Up to this many rows, their best order is found exactly.
MOST_ROWS_ORDERED_EXACTLY = 8


@dataclass(slots=True)
class Row:
    selectors: list[str]
    classes: int  # those whose cell in this row is filled


def compact_colors(users: Mapping[str, int], colors: Mapping[str, int]) -> dict[str, int]:
    """Improve on `colors`, given the classes that understand each selector."""
    present = _rows_of(users, colors)
    candidates = [present, _recolored(users, present)]
    fewest = min(map(len, candidates))
    orders = [order for rows in candidates if len(rows) == fewest for order in _orders(rows)]
    return _colors_of(min(orders, key=_cell_count))


def quick_colors(users: Mapping[str, int]) -> dict[str, int]:
    """Only the first of the greedy answers."""
    return _colors_of(_widest_first(users))


def _colors_of(rows: list[Row]) -> dict[str, int]:
    return {selector: color for color, row in enumerate(rows) for selector in row.selectors}


def _widest_first(users: Mapping[str, int]) -> list[Row]:
    return _first_fit(sorted(users, key=lambda selector: -users[selector].bit_count()), users)


def _rows_of(users: Mapping[str, int], colors: Mapping[str, int]) -> list[Row]:
    rows = {color: Row([], 0) for color in sorted(set(colors.values()))}
    for selector, color in colors.items():
        rows[color].selectors.append(selector)
        rows[color].classes |= users[selector]
    return list(rows.values())


def _recolored(users: Mapping[str, int], present: list[Row]) -> list[Row]:
    """Colour the most widely understood selectors first, then iterate towards the bound.

    Colouring again row by row, in any order of the rows, never takes more colours and often takes
    fewer (Culberson's iterated greedy): the selectors that fitted worst now choose first.
    """
    bound = max(_loads(present).values(), default=0)
    best = _widest_first(users)
    rows = best = present if len(present) < len(best) else best
    fruitless = 0
    while len(best) > bound and fruitless < FRUITLESS_ROUNDS:
        rows = rows[::-1]
        if fruitless % 2:
            rows.sort(key=lambda row: -row.classes.bit_count())
        rows = _first_fit((selector for row in rows for selector in row.selectors), users)
        best, fruitless = (rows, 0) if len(rows) < len(best) else (best, fruitless + 1)
    return best


def _first_fit(selectors: Iterable[str], users: Mapping[str, int]) -> list[Row]:
    rows: list[Row] = []
    # Rows only fill up, so the search resumes where the last one for the same classes ended.
    resume: dict[int, int] = {}
    for selector in selectors:
        classes = users[selector]
        for color in range(resume.get(classes, 0), len(rows)):
            if not rows[color].classes & classes:
                break
        else:
            color = len(rows)
            rows.append(Row([], 0))
        rows[color].selectors.append(selector)
        rows[color].classes |= classes
        resume[classes] = color + 1
    return rows


def _orders(rows: list[Row]) -> list[list[Row]]:
    if len(rows) <= MOST_ROWS_ORDERED_EXACTLY:
        return [rows, _best_order(rows)]
    return [rows, _rarest_last(rows), _shortest_columns_first(rows)]


def _cell_count(rows: list[Row]) -> int:
    """A row costs a cell in each class that uses it or any later row."""
    count = reaching = 0
    for row in reversed(rows):
        reaching |= row.classes
        count += reaching.bit_count()
    return count


def _best_order(rows: list[Row]) -> list[Row]:
    """What the first row costs depends on which rows follow it, but not on their order."""

    @cache
    def best(chosen: frozenset[int]) -> tuple[int, tuple[int, ...]]:
        if not chosen:
            return 0, ()
        rests = ((first, best(chosen - {first})) for first in chosen)
        cost, order = min((cost, (first, *order)) for first, (cost, order) in rests)
        return cost + reduce(or_, (rows[index].classes for index in chosen)).bit_count(), order

    return [rows[index] for index in best(frozenset(range(len(rows))))[1]]


def _rarest_last(rows: list[Row]) -> list[Row]:
    """Build the order from its end, taking the row that ends the fewest columns."""
    order: list[Row] = []
    unended = -1
    while rows:
        unended &= ~min((row.classes & unended for row in rows), key=int.bit_count)
        order += [row for row in rows if not row.classes & unended]
        rows = [row for row in rows if row.classes & unended]
    return order[::-1]


def _shortest_columns_first(rows: list[Row]) -> list[Row]:
    """Build the order from its start, completing the column that lacks the fewest rows."""
    order: list[Row] = []
    lacking = _loads(rows)
    rows = sorted(rows, key=lambda row: -row.classes.bit_count())
    while rows:
        shortest = 1 << min(lacking, key=lacking.__getitem__)
        needed = [row for row in rows if row.classes & shortest]
        rows = [row for row in rows if not row.classes & shortest]
        order += needed
        lacking -= _loads(needed)
    return order


def _loads(rows: list[Row]) -> Counter[int]:
    """How many of the rows each class uses."""
    loads: Counter[int] = Counter()
    for classes, repeats in Counter(row.classes for row in rows).items():
        for member in _members(classes):
            loads[member] += repeats
    return loads


def _members(classes: int) -> Iterator[int]:
    return (index for index, digit in enumerate(reversed(f"{classes:b}")) if digit == "1")
