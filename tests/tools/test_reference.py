"""The library's reference, and the rules by which comments get into it."""

import pytest
from support import ROOT

from msc.program.library import library_files
from msc.tools.reference import Library, Reference

SAMPLE = {
    "Standard.ms": "{ module 'Standard' { use 'ToyLibrary' (public) } }",
    "toys/ToyLibrary.ms": """\
"Things to play with."
{ module 'ToyLibrary'
  Toy -> { from 'Toys' }  Top -> { from 'Toys' }  Spinner -> { import Top from 'Toys' } }""",
    "toys/Toys.ms": """\
{ module 'Toys'
  "A toy."
  Toy -> { class instance { behavior
    play -> abstract
    "Internal. For subclasses."
    wind -> [ ] } }
  Round -> { class { refines Toy } instance { behavior  roll -> [ ] } }
  "Spins
  fast, 2 * 3 times."
  Top -> { class { refines Round } instance { behavior
    "Turns a second."
    { speed speed: (private) } -> variable
    spin:for: -> [ :way :time | | turns | "Spins it." turns := 0. "Not this." ]
    play -> [ ]
    wind -> [ ]
    secret (private) -> [ "Hidden." ] } }
  { extend Top class { behavior  red -> [ self new "Nor this." ] } } }""",
}


@pytest.fixture(scope="module")
def reference():
    return Reference(Library(library_files()))


def test_what_a_page_shows(tmp_path):
    for name, text in SAMPLE.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    page = Reference(Library(tmp_path / name for name in SAMPLE)).pages()["toys.md"]
    assert [line for line in page.splitlines()[1:] if line] == [
        "# Toys",
        "Things to play with.",
        "## Toy",
        "A toy.",
        "**Instances**",
        "- `play`",
        "## Top",
        "Spins fast, 2 \\* 3 times.",
        "Refines [Toy](toys.md#toy).",
        "**The class**",
        "- `red`",
        "**Instances**",
        "- `speed`: Turns a second.",
        "- `spin: way for: time`: Spins it.",
        "- `roll`",
        "## Spinner",
        "Another name for [Top](toys.md#top).",
    ]


def test_the_reference_is_current(reference):
    folder = ROOT / "docs" / "library"
    written = {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*.md")}
    pages = reference.pages()
    stale = [name for name in {*written, *pages} if written.get(name) != pages.get(name)]
    assert not stale, "run: python -m msc.tools.reference docs/library"


def test_every_public_name_has_a_comment(reference):
    library = reference.library
    exported = (b for each in reference.gatherers.values() for b in library.exports(each).values())
    assert [binding.name for binding in exported if not library.comments[binding]] == []
