"""The grammar, as PLY sees it."""

import sys
from types import SimpleNamespace

from support import ROOT, call

import msc.nodes  # noqa: F401 (its classes hold the productions)
from msc.syntax import grammar


def complaints():
    said = []

    def note(message, *arguments):
        said.append(message % arguments)

    grammar.build_parser(SimpleNamespace(debug=print, warning=note, error=note, critical=note))
    return said


def test_no_conflicts_and_nothing_unused():
    assert complaints() == []


def test_faults_would_be_noticed(monkeypatch):
    faulty = ["primary : primary primary", "orphan : NAME"]
    productions = [*grammar._productions, *((rule, print) for rule in faulty)]
    monkeypatch.setattr(grammar, "_productions", productions)
    said = "\n".join(complaints())
    assert "conflict" in said
    assert "'orphan' defined, but not used" in said


def test_parsing_needs_no_docstrings():
    program = ROOT / "tests/programs/language/classes/accounts.ms"
    result = call([sys.executable, "-B", "-OO", "-m", "msc", "interp", program])
    assert (result.returncode, result.stdout, result.stderr) == (0, "5000\n4995\n4990\n", "")
