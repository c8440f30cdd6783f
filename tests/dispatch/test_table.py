"""The thesis's own examples, and the table's rules one at a time."""

from itertools import permutations

import pytest

from msc.dispatch import CacheTable, Move, surviving

# Class: its superclasses, and the selectors it defines. A also renames o, to a.
FIGURE_15 = {
    "O": ("", "o"),
    "A": ("O", "a"),
    "A1": ("A", "a1"),
    "A2": ("A", "a a2"),
    "A12": ("A1 A2", "a"),
    "D": ("O", "d"),
    "E1": ("D", "a"),
    "E11": ("E1", "e1 e11"),
    "E": ("O", "e"),
    "F": ("O", "f"),
    "F1": ("F", "a"),
    "DEF": ("D E F1", "def"),
}


def table_of(classes, excepted=None):
    table = CacheTable()
    for key, (superclasses, selectors) in classes.items():
        table.add_class(key, superclasses.split(), (excepted or {}).get(key, ()))
        for selector in selectors.split():
            table.define(key, selector, f"{selector}:{key}")
    return table


def figure_15():
    return table_of(FIGURE_15, {"A": [("O", "o")]})


def methods(table, key):
    return [cell and cell.method for cell in table.column(key).cells]


def partitions(table):
    return {cell.method: cell.partition for column in table for cell in column.cells if cell}


def test_figure_14_takes_three_colours_with_the_thesis_partitions():
    table = table_of({"A": ("", ""), "B": ("A", ""), "C": ("A", ""), "D": ("C", "")})
    for method in ["b:B", "c:D", "b:C", "a:C", "a:A"]:
        selector, key = method.split(":")
        table.define(key, selector, method)
    assert table.color_count == table.lower_bound == 3
    assert partitions(table) == {
        "a:A": "declared",
        "a:C": "determined",
        "b:B": "separate",
        "b:C": "separate",
        "c:D": "specific",
    }
    table.define("D", "a", "a:D")
    assert (partitions(table)["a:C"], partitions(table)["a:D"]) == ("internal", "determined")


def test_figure_15_takes_six_colours_with_the_cells_of_table_16():
    table = figure_15()
    assert table.color_count == table.lower_bound == 6
    assert set(methods(table, "A12")) - {None} == {"a:A12", "a1:A1", "a2:A2"}
    assert set(methods(table, "DEF")) == {"a:F1", "f:F", "o:O", "e:E", "def:DEF", "d:D"}
    assert {name: kind for name, kind in partitions(table).items() if kind != "specific"} == {
        "a:A": "declared",
        "a:A2": "internal",
        "a:A12": "determined",
        "a:E1": "separate",
        "a:F1": "separate",
    }


def test_no_order_of_a_small_tables_rows_leaves_longer_tails():
    table = figure_15()
    table.compact()
    used = [[color for color, cell in enumerate(column.cells) if cell] for column in table]
    assert table.cell_count == min(
        sum(max(order[color] for color in colors) + 1 for colors in used)
        for order in permutations(range(6))
    )


def test_rows_that_every_class_uses_are_swapped_to_the_front():
    own = " ".join(f"own{number}" for number in range(20))
    table = table_of({"Root": ("", ""), "Big": ("Root", own), "Small": ("Root", "")})
    table.define("Root", "late", "late:Root")
    assert len(methods(table, "Small")) == 21
    table.compact()
    assert methods(table, "Small") == ["late:Root"]


def test_a_conflict_leaves_the_cell_empty_until_it_is_settled():
    table = table_of({"A": ("", "x"), "B": ("", "x"), "C": ("A B", ""), "D": ("C", "")})
    assert methods(table, "D") == []
    table.define("C", "x", "x:C")
    assert methods(table, "D") == ["x:C"]
    table.remove("C", "x")
    assert methods(table, "D") == []
    table.except_inheritance("C", "A", "x")
    assert methods(table, "D") == ["x:B"]
    table.restore_inheritance("C", "A", "x")
    table.define("B", "x", "abstract", abstract=True)
    assert methods(table, "D") == ["x:A"]


def test_moves_are_reported():
    table = table_of({"A": ("", "a"), "B": ("", "b"), "C": ("", "c")})
    before = dict(table.colors)
    table.add_class("AB", ["A", "B"])
    table.remove("C", "c")
    table.define("AB", "d", None)
    assert table.moves_since(before) == [Move("b", 0, 1), Move("c", 0, None), Move("d", None, 2)]


def test_an_empty_table_has_no_colours():
    table = CacheTable()
    table.compact()
    assert (table.color_count, table.lower_bound, table.cell_count) == (0, 0, 0)


def test_a_refused_change_leaves_the_table_as_it_was():
    table = table_of({"A": ("", "a"), "B": ("A", "")})
    with pytest.raises(ValueError, match="already"):
        table.add_class("B")
    with pytest.raises(ValueError, match="not an immediate superclass"):
        table.add_class("C", ["B"], [("A", "a")])
    with pytest.raises(KeyError, match="does not define"):
        table.remove("B", "a")
    assert "C" not in table
    assert table.column("B").subclasses == []
    assert methods(table, "B") == ["a:A"]


def test_surviving_bindings():
    first, twin, abstract, another = ["concrete"], ["concrete"], ["abstract"], ["abstract"]

    def survivors(*candidates):
        return list(map(id, surviving(candidates, lambda binding: binding == ["abstract"])))

    assert survivors() == []
    assert survivors(first, first) == [id(first)]
    assert survivors(abstract, first, another) == [id(first)]
    assert survivors(abstract, another) == [id(abstract)]
    assert survivors(first, abstract, twin) == [id(first), id(twin)]
