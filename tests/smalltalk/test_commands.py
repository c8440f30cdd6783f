"""Smalltalk-80 source on the command line: what is read, and what is reported."""

import pytest
from support import msc

STACK = """\
"A stack."
Object subclass: Stack [
    | items |
    initialize [ items := OrderedCollection new ]
    push: item [ "On top." items addLast: item ]
    at: depth [ ^items at: items size + 1 - depth ]
]
"""


@pytest.fixture
def run(tmp_path):
    def run_with_files(files, *arguments):
        for name, text in files.items():
            path = tmp_path / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return msc(*arguments, cwd=tmp_path)

    return run_with_files


def test_modular_smalltalk_imports_a_converted_module_and_keeps_its_own_meaning(run):
    assert run({"Stack.st": STACK}, "convert", "Stack.st", "-o", ".").returncode == 0
    main = """{ module 'Main' { use 'Stack' }
      a -> { expression (Stack new push: 3; push: 4; at: 1) printNl }
      b -> { expression (#(1 2) printNl at: 1) printNl } }"""
    assert run({"Main.ms": main}, "interp", "Main.ms").stdout == "4\n#(1 2)\n2\n"


def test_importing_a_converted_module_does_not_let_extensions_replace(run):
    run({"Stack.st": STACK}, "convert", "Stack.st", "-o", "Stack.ms")
    main = """{ module 'Main' { use 'Stack' } { use 'Standard' }
      { extend Integer instance { behavior gcd: -> [ :other | 1 ] } }
      main -> { expression (4 / 6) printNl } }"""
    assert run({"Main.ms": main}, "interp", "Main.ms").stdout == "(2/3)\n"


def test_som_cannot_be_mixed_with_another_dialect(run):
    main = "{ module 'Main' { use 'Pharo' } { use 'SimpleObjectMachine' } }"
    assert "cannot mix" in run({"Main.ms": main}, "check", "Main.ms").stderr


def test_convert_does_not_overwrite_its_source(run, tmp_path):
    assert run({"Stack.st": STACK}, "convert", "Stack.st", "-o", "Stack.st").returncode == 1
    assert (tmp_path / "Stack.st").read_text() == STACK


def test_a_folder_gives_its_definitions_but_not_its_scripts(run):
    files = {"lib/Stack.st": STACK, "lib/build.st": "'built' displayNl", "lib/empty.st": ""}
    files["go"] = "(Stack new push: Smalltalk arguments first; at: 1) displayNl"
    result = run(files, "interp", "--with", "lib", "go", "--main")
    assert (result.stdout, result.stderr) == ("--main\n", "")


def test_a_script_files_in_another(run):
    files = {
        "a/Stack.st": STACK + "2 printNl",
        "a/go.st": "1 printNl. FileStream fileIn: 'Stack.st'. Stack printNl",
    }
    assert run(files, "interp", "a/go.st").stdout == "1\n2\nStack\n"


def test_the_dialect_is_apart_from_the_format(run):
    files = {"Sum.som": "Sum = ( run = ( (1e1 / 4) asString displayNl ) )"}
    assert run(files, "interp", "Sum.som").stdout == "2\n"
    assert run(files, "interp", "--dialect", "pharo", "Sum.som").stdout.strip("()\n") == "5/2"


def test_latin_1(run):
    assert run({"a.st": b"'caf\xe9' displayNl"}, "interp", "a.st").stdout == "café\n"


def test_an_error_names_the_original_line_and_spelling(run):
    result = run(
        {"a.st": STACK + "Stack extend [ top [\n^nil at: 1 ] ]\nStack new top"}, "interp", "a.st"
    )
    assert result.returncode == 1
    assert result.stderr.startswith("a.st:9:")
    assert "#at:" in result.stderr
    assert "at_" not in result.stderr


def test_what_cannot_work_warns_where_reachable_and_fails_where_executed(run):
    script = """Object subclass: A [
        unused [ ^thisContext sender become: Unheard ]
        swap: flag [ flag ifTrue: [ self become: 3 ] ] ]
    Morph subclass: B [ ]
    A new swap: false.
    ([ B new ] on: Error do: [ :e | e messageText ]) displayNl.
    A new swap: true"""
    result = run({"a.st": script}, "interp", "a.st")
    reports = [line for line in result.stderr.splitlines() if line.startswith("a.st:")]
    assert [line.split(":")[1] for line in reports] == ["3", "6", "3"]
    assert "warning: become: is not supported" in reports[0]
    assert "error" in reports[2]
    checked = run({}, "check", "a.st")
    assert reports[0] in checked.stderr
    assert (checked.returncode, "thisContext" in checked.stderr) == (0, False)
    assert (result.returncode, result.stdout) == (
        1,
        "B inherits from Morph, and Morph is not defined\n",
    )


def test_redefining_a_method_in_mid_script_is_not_silent(run):
    script = "Integer extend [ a [ ^1 ] ]\n3 a printNl.\nInteger extend [ a [ ^2 ] ]"
    assert (
        "a.st:3:18: warning: Integer>>a is redefined"
        in run({"a.st": script}, "interp", "a.st").stderr
    )


def test_tests_are_found(run):
    case = """Class { #name : #ATest, #superclass : #TestCase, #instVars : [ 'n' ] }
    ATest >> initialize [ n := 1 ]
    ATest >> testGood [ self assert: (#(5) at: n) equals: 5 ]
    ATest >> testBad [ self assert: false ]"""
    result = run({"P/ATest.class.st": case}, "test", "--interp", "P")
    assert result.stdout.endswith("1 passed, 1 failed\n")
    assert "ATest.class.st:4" in result.stdout


def test_tests_that_lack_their_superclass_are_not_lost_silently(run):
    result = run({"a.st": "OddCase subclass: ATest [ testA [ ] ]"}, "test", "--interp", "a.st")
    assert "a.st:1:19: warning: the tests of ATest cannot run" in result.stderr


def test_convert_keeps_the_comment_of_a_trait(run):
    files = {
        "P/T.trait.st": '"Can be ""seen""." Trait { #name : #T }',
        "P/A.class.st": "Class { #name : #A, #superclass : #Object, #traits : 'T' }",
    }
    assert "The trait T: Can be 'seen'." in run(files, "convert", "P").stdout


def test_main_is_only_for_smalltalk_80(run):
    assert run({"M.ms": "{ module }"}, "interp", "--main", "1", "M.ms").returncode == 2
