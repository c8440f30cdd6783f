"""A colouring as one self-contained page: a strip of cells for each class."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from msc.backend.rendering import render
from msc.tools.coloring.tables import PARTITION_MEANINGS, Cell, TableReport

# With more colours than this, the cells are too narrow to carry their selectors.
MOST_LABELLED_COLORS = 12


@dataclass(frozen=True)
class Stretch:
    """Neighbouring cells that look alike, drawn as one to keep the page small."""

    start: int
    cells: list[Cell | None]


def render_page(title: str, tables: Sequence[TableReport]) -> str:
    return render(
        "colors.html.j2",
        title=title,
        tables=tables,
        meanings=PARTITION_MEANINGS,
        most_labelled_colors=MOST_LABELLED_COLORS,
        stretches=_stretches,
        routine_counts=_routine_counts,
    )


def _stretches(column: list[Cell | None], merged: bool) -> list[Stretch]:
    def look(color: int) -> object:
        cell = column[color]
        return (cell and (cell.partition, cell.inherited)) if merged else color

    runs = (list(colors) for _, colors in groupby(range(len(column)), look))
    return [Stretch(run[0], column[run[0] : run[-1] + 1]) for run in runs]


def _routine_counts(column: list[Cell | None]) -> list[tuple[str, int]]:
    return Counter(cell.defined_in for cell in column if cell and cell.is_routine).most_common()
