"""`msc colors`, in its three formats."""

import json
import re
from html.parser import HTMLParser

import pytest
from support import ROOT, msc

from msc.dispatch import CacheTable
from msc.program import Program

FIGURE_14 = """{ module 'Figure14'
  A -> { class instance { behavior  a -> [ ] } }
  B -> { class { refines A } instance { behavior  b -> [ ] } }
  C -> { class { refines A } instance { behavior  b -> [ ]  a -> [ ] } }
  D -> { class { refines C } instance { behavior  c -> [ ] } }
}"""

FIGURE_15 = """{ module 'Figure15'
  O -> { class instance { behavior  o -> [ ] } }
  A -> { class { refines O } instance { behavior  a -> alias O o } }
  A1 -> { class { refines A } instance { behavior  a1 -> [ ] } }
  A2 -> { class { refines A } instance { behavior  a -> [ ]  a2 -> [ ] } }
  A12 -> { class { refines A1 A2 } instance { behavior  a -> [ ] } }
  D -> { class { refines O } instance { behavior  d -> [ ] } }
  E1 -> { class { refines D } instance { behavior  a -> [ ] } }
  E11 -> { class { refines E1 } instance { behavior  e1 -> [ ]  e11 -> [ ] } }
  E -> { class { refines O } instance { behavior  e -> [ ] } }
  F -> { class { refines O } instance { behavior  f -> [ ] } }
  F1 -> { class { refines F } instance { behavior  a -> [ ] } }
  DEF -> { class { refines D E F1 } instance { behavior  def -> [ ] } }
}"""

SHAPES = """{ module '<b>Shapes</b>' { use 'Standard' }
  Shape -> { class { refines Object }
    instance { behavior
      area -> abstract
      <&> -> [ :other | ]
      printOn: -> [ :stream | ]
      secret (private) -> [ ]
      aVeryLongSelector:thatGoesOnAndOn:wellPastTheWidth:ofAnyOneCell: -> [ :a :b :c :d | ] }
    class { behavior  unit -> [ ] } }
  Square -> { class { refines Shape } instance { behavior  area -> [ 1 ] } }
}"""


@pytest.fixture
def colors(tmp_path):
    def output(source, *options, width=80):
        path = tmp_path / "Main.ms"
        path.write_text(source, encoding="utf-8")
        result = msc("colors", path, *options, env={"COLUMNS": str(width)})
        assert (result.returncode, result.stderr) == (0, ""), result.stderr
        return json.loads(result.stdout) if "json" in options else result.stdout

    return output


def understood(column):
    return {cell["selector"]: (cell["defined_in"], cell["partition"]) for cell in column if cell}


def test_figure_14(colors):
    tables = colors(FIGURE_14, "--format", "json")
    instance = tables["instance"]
    assert (instance["colors"], instance["lower_bound"]) == (3, 3)
    assert {name: understood(column) for name, column in instance["columns"].items()} == {
        "A": {"a": ("A", "declared")},
        "B": {"a": ("A", "declared"), "b": ("B", "separate")},
        "C": {"a": ("C", "determined"), "b": ("C", "separate")},
        "D": {"a": ("C", "determined"), "b": ("C", "separate"), "c": ("D", "specific")},
    }
    assert [len(column) for column in instance["columns"].values()] == [1, 2, 2, 3]
    assert tables["class"] == {"colors": 0, "lower_bound": 0, "columns": {n: [] for n in "ABCD"}}


def test_the_manual_shows_what_figure_14_prints(colors):
    printed = colors(FIGURE_14)
    assert "3 colours (lower bound 3)" in printed
    assert printed in (ROOT / "docs/dispatch.md").read_text(encoding="utf-8")


def test_figure_15_takes_six_colours_and_its_alias_renames(colors):
    instance = colors(FIGURE_15, "--format", "json")["instance"]
    assert (instance["colors"], instance["lower_bound"]) == (6, 6)
    assert understood(instance["columns"]["A"]) == {"a": ("A", "declared")}
    assert set(understood(instance["columns"]["DEF"])) == {"a", "d", "def", "e", "f", "o"}


@pytest.mark.parametrize("width", [40, 80])
def test_a_wide_table_is_cut_into_bands_that_lose_no_class(colors, width):
    lines = colors(FIGURE_15, width=width).splitlines()
    headings = [re.findall(r"\w+", line)[1:] for line in lines if line.startswith("│ colour")]
    assert len(headings) > 1
    assert sum(headings, []) == re.findall(r"(\w+) -> { class", FIGURE_15)
    assert max(map(len, lines)) <= width


def test_the_text_folds_away_what_is_inherited_from_the_library(colors):
    printed = colors(SHAPES)
    for entry in ["area declared", "printOn: determined", "<&> ^Shape", "secret (private)", "unit"]:
        assert entry in printed
    assert "yourself" not in printed
    assert max(map(len, printed.splitlines())) <= 80


def test_json_holds_whole_columns_and_selectors_as_written(colors):
    tables = colors(SHAPES, "--format", "json")
    square = understood(tables["instance"]["columns"]["Square"])
    assert list(tables["instance"]["columns"]) == ["Shape", "Square"]
    assert square["secret"] == ("Shape", "specific")
    assert "yourself" in square
    assert {"unit", "new"} <= set(understood(tables["class"]["columns"]["Square"]))


def test_only_ambiguous_names_are_qualified(colors):
    source = """
    { module 'Left'  Node -> { class instance { behavior  left -> [ ] } } }
    { module 'Right' { use 'Left' }  Node -> { class }  Tree -> { class } }"""
    columns = colors(source, "--format", "json")["instance"]["columns"]
    assert list(columns) == ["Left.Node", "Right.Node", "Tree"]
    assert understood(columns["Left.Node"]) == {"left": ("Left.Node", "specific")}


def test_a_program_without_classes_is_told_of_all(colors):
    assert "--all" in colors("{ module 'Empty' }")


def test_the_page_is_self_contained_and_escapes_the_programs_text(colors):
    tags, attributes, text = set(), set(), []

    class Reader(HTMLParser):
        def handle_starttag(self, tag, pairs):
            tags.add(tag)
            attributes.update(name for name, _ in pairs)

        def handle_data(self, data):
            text.append(data)

    page = colors(SHAPES, "--format", "html")
    Reader().feed(page)
    assert {"Cache tables of <b>Shapes</b>", "<&>", "Square"} <= set(text)
    assert "<&>" not in page
    assert "details" in tags
    assert not {"script", "link", "img"} & tags
    assert not {"src", "href"} & attributes


def test_the_whole_library_is_coloured_within_a_tenth_of_the_bound(colors):
    tables = colors("{ module 'Empty' }", "--all", "--format", "json")
    for table in tables.values():
        assert {"Object", "Array", "Integer"} <= set(table["columns"])
        color_of = {}
        for column in table["columns"].values():
            assert not column or column[-1]
            for color, cell in enumerate(column):
                if cell and cell["partition"] != "specific":  # private namesakes are all specific
                    assert color_of.setdefault(cell["selector"], color) == color
        assert table["lower_bound"] <= table["colors"] <= 1.10 * table["lower_bound"]


@pytest.mark.parametrize("side", [0, 1])
def test_the_librarys_incremental_table_agrees_with_the_linker(side):
    behaviors = [owner.sides[side] for owner in Program().classes]
    table = CacheTable()
    for behavior in behaviors:
        table.add_class(behavior, behavior.superclasses, behavior.renamed)
        for selector, method in behavior.native.items():
            table.define(behavior, selector, method, method.is_abstract)
    for behavior in behaviors:
        cells = filter(None, table.column(behavior).cells)
        assert {cell.selector: cell.method for cell in cells} == behavior.methods
    assert table.color_count <= 1.10 * table.lower_bound
