"""Any text gives a module or a diagnostic, and diagnostics point at the fault."""

import random
from pathlib import Path

import pytest

from msc.cache import Inputs
from msc.nodes import parse_file
from msc.program import Program
from msc.smalltalk import Converter
from msc.smalltalk.comments import attach_comments
from msc.smalltalk.definitions import Codebase
from msc.smalltalk.dialects import DIALECTS
from msc.smalltalk.literals import converted_literal
from msc.smalltalk.readers import Loader, reader_for
from msc.syntax import CompileError, Diagnostics, Source, Symbol, Text

PROGRAMS = Path(__file__).parent / "programs"
SAMPLES = [
    path.read_text() for path in sorted(PROGRAMS.rglob("*")) if path.suffix in (".st", ".som")
]
PIECES = [*"[](){}<>|!'\"$#.;:^_`\\- \n", ":=", "!!", "1e", "2r", "class", "super", "##(", "----"]
PIECES += ["::", "\u00b1", "16r", "- 1"]


def read(text, dialect=None):
    codebase = Codebase(Diagnostics())
    Loader(codebase, set(), dialect).load_source(Source("a.st", text))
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
        ("Class { #superclass : #A }", "a.st:1:1: error: this class has no valid name"),
        ("'x", "a.st:1:1: error: this string is never closed"),
        ("37r1", "a.st:1:1: error: a radix must be from 2 to 36"),
        ("2r2", "a.st:1:1: error: 2 is not a digit in radix 2"),
        ("#(1 ##(2))", "a.st:1:5: error: ##( ) cannot stand in a literal array"),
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


def statement(text, system):
    if system == "squeak":
        return read(f"'From Squeak6.0'!\n{text}!").all_code[0].block.statements[0]
    return read(text, system).all_code[0].block.statements[0]


@pytest.mark.parametrize(
    ("system", "text", "meaning"),
    [
        ("pharo", "#(16r20ac 16r00e7 16r1e3 16r1d 36rzz)", "#(8364 231 483 29 1295)"),
        ("pharo", "#[16rff 16r1e]", "#[255 30]"),
        ("pharo", "#(2r1e3 1e3 1d2 20e-1 1.5e2 16r1.8 -16r-a)", "#(8 1000 100 2 150.0 1.5 10)"),
        ("pharo", "#(5e-2 3e-1 -0.0)", "#(0.05 0.30000000000000004 -0.0)"),
        ("pharo", "#(1-2 - 3 a-4 2r12 1e 3sin)", "#(1 -2 #- 3 #a -4 1 2 1 #e 3 #sin)"),
        (
            "pharo",
            "#(##a #a:b a:b: := \u00b1 #\u00d7)",
            "#(#a #'a:b' #a:b: #':=' #'\u00b1' #'\u00d7')",
        ),
        ("pharo", "-1.0e400", "Float infinity negated"),
        ("pharo", "1.25s", "5 / 4 asScaledDecimal: 2"),
        ("pharo", "#(1\0 2\u00a03)", "#(1 2 3)"),
        ("squeak", "5e-2", "1 / 20"),
        ("squeak", "#(16rff 16r1.8p1)", "#(255 3.0)"),
        ("gst", "#(16r1e3 16r1E3 1e3 2d 1_000 1.0e+3)", "#(4096.0 483 1000.0 2.0 1000 1.0 #+ 3)"),
        ("gst", "#(- 5 16r-F 16rff [1 2] $<65>)", "#(-5 -15 255 #[1 2] $A)"),
    ],
)
def test_literals_mean_what_they_do_in_their_system(system, text, meaning):
    converted = converted_literal(statement(text, system))
    assert converted.as_source() == meaning


@pytest.mark.parametrize(
    ("system", "text", "meaning"),
    [
        ("pharo", "x := 4 max: 7 :: * 3 :: min: 5", "x := ((4 max: 7) * 3) min: 5"),
        ("pharo", "[ :a | ^a at: (b c::d) :: e ]", "[ :a | ^(a at: ((b c) d)) e ]"),
        ("pharo", "a b; c :: d; e", "(a b; c) d; e"),
        ("pharo", "a \u00b1 b c + 1", "(a plusMinusSign: b c) + 1"),
        ("pharo", "a \u2190 Some.Other", "a := Some"),
        ("gst", "a := Some.Other + Some::Third", "a := Other + Third"),
    ],
)
def test_expressions_of_one_system(system, text, meaning):
    assert statement(text, system).as_source() == meaning


@pytest.mark.parametrize(
    ("text", "report"),
    [
        ("Class { #name : #A }\nA >> b [ 1 + ]\nA >> c [ ]", "2:13: warning: the method b cannot"),
        ("A = (\n b = ( ] ) c = ( ) )", "2:8: warning: the method b cannot be read: this ]"),
        ("Object subclass: A [\n b [ ( [ $] ] ] c [ ] ]", "2:15: warning: the method b cannot"),
        ("Object subclass: A [\n b: 1 [ [] ] c [ ] ]", "2:5: warning: a method cannot be read"),
        ("!A methodsFor: 'b' stamp: ''!\nb ^(1! c! !", "2:4: warning: the method b cannot"),
        ("!A methodsFor: 'b'!\nb ^#[300] printNl! c! !", "2:5: warning: the method b cannot"),
        ("!A methodsFor: 'b'!\n3 printNl! c! !", "2:1: warning: a method cannot be read"),
    ],
)
def test_a_bad_method_costs_only_itself(text, report):
    codebase = read(text)
    (warning,) = codebase.diagnostics.take()
    assert str(warning).startswith("a.st:" + report)
    assert codebase.classes["A"].methods[-1].selector == "c"


@pytest.mark.parametrize(
    ("code", "reader"),
    [
        ("stdout nextPutAll: 'a'", "GnuReader"),
        ("Transcript show: 'a'; nl", "GnuReader"),
        ("Smalltalk arguments first", "GnuReader"),
        ("'%1' % { 1 }", "GnuReader"),
        ("Transcript show: 'Hello!'", "GnuReader"),
        ("Transcript show: 'stdout printNl'; cr", "ChunkReader"),
    ],
)
def test_chunks_with_no_stamp_are_told_apart_by_their_habits(code, reader):
    source = Source("a.st", f"!A methodsFor: 'b'!\nc ^1! !\n{code}!")
    assert reader_for(source).__name__ == reader


def test_a_method_keeps_its_pragmas():
    (method,) = (
        read("A extend [ b [ <c> | t | <d: 'e' f: -1 g: nil h: Name> ] ]").classes["A"].methods
    )
    assert method.pragmas == (("c", ()), ("d:f:g:h:", (Text("e"), -1, None, Symbol("Name"))))


def test_a_file_may_hold_a_nul_unless_it_is_no_text(tmp_path):
    path, codebase = tmp_path / "A.class.st", Codebase(Diagnostics())
    path.write_text("\"a\0b\"\nClass { #name : #A }\nA >> b [ ^'\0' ]")
    Loader(codebase, Inputs()).load(path)
    assert codebase.classes["A"].comments == ["a b"]
    assert codebase.classes["A"].methods[0].code.block.statements[0].value.constant == Text("\0")
    path.write_bytes(bytes(range(128)))
    with pytest.raises(CompileError, match="is not a text file"):
        Loader(codebase, Inputs()).load(path)
