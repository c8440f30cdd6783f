"""Any text gives a module or a diagnostic, and diagnostics point at the fault."""

import random
from pathlib import Path

import pytest

from msc.nodes import parse_file
from msc.program import Program
from msc.smalltalk import Converter
from msc.smalltalk.comments import attach_comments
from msc.smalltalk.definitions import Codebase
from msc.smalltalk.dialects import DIALECTS
from msc.smalltalk.readers import Loader
from msc.syntax import CompileError, Diagnostics, Source

PROGRAMS = Path(__file__).parent / "programs"
SAMPLES = [
    path.read_text() for path in sorted(PROGRAMS.rglob("*")) if path.suffix in (".st", ".som")
]
PIECES = [*"[](){}<>|!'\"$#.;:^_`\\- \n", ":=", "!!", "1e", "2r", "class", "super", "##(", "----"]


def read(text):
    codebase = Codebase(Diagnostics())
    Loader(codebase, set()).load_source(Source("a.st", text))
    codebase.diagnostics.check()
    return codebase


def damaged(text, chance):
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(text) + 1)
        end = start + chance.choice([0, 0, 1, 5, 40, 5000])
        text = text[:start] + chance.choice(["", *PIECES]) + text[end:]
    return text


def check_damaged_texts(seed, count):
    """Answers how many could be converted. What is printed for those must parse."""
    chance, program, converted = random.Random(seed), Program(), 0
    for _ in range(count):
        try:
            converter = Converter(
                read(damaged(chance.choice(SAMPLES), chance)), DIALECTS["gst"], program, "A"
            )
            module = converter.module()
        except CompileError as error:
            assert error.diagnostics
            continue
        for node, comments in converter.comments.items():
            attach_comments(node, comments)
        diagnostics = Diagnostics()
        parse_file(Source("A.ms", module.as_source()), diagnostics)
        diagnostics.check()
        converted += 1
    return converted


def test_damaged_text_gives_a_module_or_a_diagnostic():
    assert 10 < check_damaged_texts(seed=80, count=250) < 230


@pytest.mark.parametrize("text", ["", " \f\n", '"Only a comment."', "!", "'From Squeak'!"])
def test_a_file_may_hold_nothing(text):
    codebase = read(text)
    assert (codebase.classes, codebase.all_code) == ({}, [])


@pytest.mark.parametrize(
    ("text", "report"),
    [
        ("Class { #name : #A }\nA >> b [ 1 + ]", "a.st:2:13: error: expected an expression"),
        ("Class { #name : #A }\nA >> b [ 1", "a.st:2:6: error: this method is never closed"),
        ("Class { #superclass : #A }", "a.st:1:1: error: this class has no valid name"),
        ("A = (\n b = ( 'x ) )", "a.st:2:8: error: this string is never closed"),
        ("Object subclass: A [\n b [ <c ] ]", "a.st:2:6: error: this pragma is never closed"),
        ("!A methodsFor: 'b' stamp: ''!\nc ^(1! !", "a.st:2:4: error: this ( is never closed"),
        ("1e99999", "a.st:1:1: error: an exponent may be at most"),
    ],
)
def test_diagnostics(text, report):
    with pytest.raises(CompileError) as raised:
        read(text)
    assert str(raised.value).startswith(report)


def test_fluid_class_definitions():
    text = """Object << #A slots: { #x. #y }; sharedVariables: { #Z }; package: 'P'.
    Object class << A class slots: { #w }"""
    owner = read(text).classes["A"]
    assert [side.variables for side in owner.sides] == [["x", "y"], ["w"]]
    assert (owner.superclass, owner.class_variables) == ("Object", ["Z"])


def test_old_assignments_may_touch_their_names():
    statements = [each.block.statements[0] for each in read("a _ 1. b_ 2. c _d").all_code]
    assert [each.as_source() for each in statements] == ["a := 1", "b := 2", "c := d"]
