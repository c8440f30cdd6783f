"""Incremental colouring and partitioning (ICP): the tables that every send goes through.

A cache table has a column for each class and a row for each *colour*. Selectors share a colour
when no class understands two of them, so a send reads `cells[colors[selector]]` and checks that
the division it finds is for that selector.

    merging     which inherited bindings a class keeps
    columns     columns, the divisions in their cells, and the five partition types
    table       inheritance: which division belongs in which column, as definitions come and go
    coloring    which row a selector has, changed as little as each definition allows
    compaction  colouring afresh and ordering the rows, for a table that is complete

Classes are any hashable keys and methods are any values: this package imports nothing from msc.
"""

from msc.dispatch.coloring import Move
from msc.dispatch.columns import Column, Division, Partition
from msc.dispatch.compaction import compact_colors, quick_colors
from msc.dispatch.merging import surviving
from msc.dispatch.table import CacheTable

__all__ = [
    "CacheTable", "Column", "Division", "Move", "Partition", "compact_colors", "quick_colors",
    "surviving",
]  # fmt: skip
