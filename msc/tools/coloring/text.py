"""A colouring for the terminal: the grid of the thesis, cut into bands that fit the width."""

from collections.abc import Iterator, Sequence

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text

from msc.dispatch import Partition
from msc.tools.coloring.tables import PARTITION_MEANINGS, Cell, TableReport, counted

PARTITION_STYLES = {
    Partition.SPECIFIC: "green",
    Partition.SEPARATE: "cyan",
    Partition.DECLARED: "yellow",
    Partition.INTERNAL: "red",
    Partition.DETERMINED: "magenta",
}
ROW_HEADING = "colour"
CELL_MARGIN = len("| ") + len(" ")
# A longer entry wraps, so that one long selector does not take a band for itself.
WIDEST_CELL = 31

Columns = dict[str, list[Cell | None]]


def render_text(tables: Sequence[TableReport]) -> str:
    """Fitted to the terminal, and styled only if standard output is one."""
    console = Console(highlight=False, markup=False)
    with console.capture() as capture:
        _print_tables(tables, console)
    return "".join(f"{line.rstrip()}\n" for line in capture.get().splitlines())


def _print_tables(tables: Sequence[TableReport], console: Console) -> None:
    for table in tables:
        title = f"{table.side.capitalize()} table"
        console.print(Text.assemble((title, "bold"), f": {table.headline}"))
        if table.cells:
            for band in _bands(table.columns, console.width):
                if rows := _notable_rows(band):
                    console.print(_grid(band, rows))
                else:
                    console.print(Text(f"Only inherited from the library: {', '.join(band)}"))
            console.print(_sizes(table))
        console.print()
    console.print(_legend(tables))


def _bands(columns: Columns, width: int) -> Iterator[Columns]:
    """Runs of classes that fit side by side."""
    room = width - (len(ROW_HEADING) + CELL_MARGIN + len("|"))
    band: Columns = {}
    used = 0
    for name, column in columns.items():
        needed = _width(name, column) + CELL_MARGIN
        if band and used + needed > room:
            yield band
            band, used = {}, 0
        band[name] = column
        used += needed
    yield band


def _width(name: str, column: list[Cell | None]) -> int:
    entries = [_entry(cell).cell_len for cell in column if cell and not cell.is_routine]
    return min(max(cell_len(name), len(str(len(column))), *entries), WIDEST_CELL)


def _notable_rows(band: Columns) -> list[int]:
    cells = (each for column in band.values() for each in enumerate(column))
    return sorted({color for color, cell in cells if cell and not cell.is_routine})


def _grid(band: Columns, rows: list[int]) -> Table:
    grid = Table(box=box.SQUARE, show_footer=True, footer_style="none")
    routine = {
        name: sum(cell.is_routine for cell in column if cell) for name, column in band.items()
    }
    footers = {"length": {name: len(column) for name, column in band.items()}}
    if any(routine.values()):
        footers["^"] = routine
    grid.add_column(ROW_HEADING, "\n".join(footers), justify="right")
    for name, column in band.items():
        footer = "\n".join(str(counts[name]) for counts in footers.values())
        grid.add_column(Text(name), footer, max_width=_width(name, column), overflow="fold")
    for color in rows:
        entries = (_entry(column[color]) if color < len(column) else "" for column in band.values())
        grid.add_row(str(color), *entries)
    return grid


def _entry(cell: Cell | None) -> Text:
    if cell is None:
        return Text(".", "dim")
    if cell.is_routine:
        return Text("^", "dim")
    if cell.inherited:
        return Text(f"{cell.label} ^{cell.defined_in}", "dim")
    return Text.assemble(cell.label, " ", (cell.partition, PARTITION_STYLES[cell.partition]))


def _sizes(table: TableReport) -> Table:
    lines = Table.grid(padding=(0, 0, 0, 2), pad_edge=True)
    lines.add_column()
    lines.add_column(justify="right")
    lines.add_column(justify="right")
    for index, (step, cells, saved) in enumerate(table.sizes):
        lines.add_row(step, counted(cells, "cell", "cells"), f"{saved:.0%} saved" if index else "")
    lines.add_row("of which filled", counted(len(table.cells), "cell", "cells"))
    return lines


def _legend(tables: Sequence[TableReport]) -> Table:
    legend = Table.grid(padding=(0, 2, 0, 0))
    legend.add_column()
    legend.add_column(justify="right")
    counts = [table.partition_counts for table in tables]
    for partition, meaning in PARTITION_MEANINGS.items():
        total = sum(each[partition] for each in counts)
        legend.add_row(Text(partition, PARTITION_STYLES[partition]), f"{total:,}", meaning)
    legend.add_row("^Name", "", "inherited from that class")
    if any(cell.is_routine for table in tables for cell in table.cells):
        legend.add_row("^", "", "inherited from the library; rows of only these are left out")
    legend.add_row(".", "", "an empty cell; a blank is part of the removed tail")
    return legend
