"""The REPL and the debugger on a pipe, and `-e`."""

import re
import sys

import pytest
from support import call, main_module, msc

from msc.tools.repl.entries import Kind, is_complete, kind_of


def check(script, *flags, cwd=None):
    """Each `"=> text"` is a line of output, and each `"!! text"` is part of a message."""
    result = msc("interp", *flags, input=script, cwd=cwd)
    assert result.stdout.splitlines() == re.findall(r'"=> (.*?)"', script), result.stderr
    messages = [line for line in result.stderr.splitlines() if not line.startswith("  ")]
    expected = re.findall(r'"!! (.*?)"', script)
    assert len(messages) == len(expected), result.stderr
    for message, part in zip(messages, expected, strict=True):
        assert part in message
    return result.returncode


def test_a_pipe_gets_just_the_values():
    script = """
        3 + 4                                   "=> 7"
        | a b |
        a                                       "=> nil"
        twice := [ :x |
          x * 2 ]                               "=> a Closure"
        a := 'é'. b := twice value:
          4.                                    "=> 8"
        peek := [ a ]. later := 1. a := 5. peek value    "=> 5"
        Bare -> { class { refines CreatableObject } }
        Bare new                                "=> a Bare"
        $[                                      "=> $["
        :quit
        'not reached'
    """
    assert check(script) == 0


def test_the_library_yields_a_selector_until_the_method_is_removed():
    script = """
        12 / 18                                 "=> (2/3)"
        Integer >> gcd: -> [ :other | 1 ]       "!! hides the library's Integer>>gcd:"
        { 12 gcd: 18. 12 / 18 }                 "=> {1. (2/3)}"
        Integer >> gcd: -> [ :other | 2 ]       "!! hides the library's Integer>>gcd:"
        { 12 gcd: 18. 12 / 18 }                 "=> {2. (2/3)}"
        :remove Integer>>gcd:
        { 12 gcd: 18. 12 / 18 }                 "=> {6. (2/3)}"
    """
    assert check(script) == 0


def test_errors_do_not_end_the_session():
    script = """
        x := 1                                  "=> 1"
        x := 2. 1 / 0                           "!! <input 2>:1: error: ZeroDivide"
        y := nothing                            "!! nothing is not defined"
        y                                       "!! y is not defined"
        3 + )                                   "!! closes nothing"
        Object := 3                             "!! cannot assign to Object"
        self halt                               "!! Halt"
        Array new: 1000000000000                "!! out of memory"
        x                                       "=> 2"
        [ 1                                     "!! never closed"
    """
    assert check(script) == 1


def test_expression_option(tmp_path):
    def outcome(*arguments):
        result = msc("interp", *arguments, cwd=tmp_path)
        return result.returncode, result.stdout, result.stderr

    assert outcome("-e", "x := 1/2", "-e", "x + 1") == (0, "(1/2)\n(3/2)\n", "")
    message = "<input 1>:1: error: ZeroDivide: division by zero\n"
    assert outcome("-e", "1/0", "-e", "2") == (1, "", message)
    assert outcome("-e", "Smalltalk exit: 7") == (7, "", "")
    (tmp_path / "M.ms").write_text(main_module("1 printNl", "n (private) -> { expression 6 }"))
    assert outcome("-e", "{ n. Smalltalk arguments }", "M.ms", "-e") == (0, "1\n#(6 #('-e'))\n", "")


def test_instances_survive_changes_of_state():
    check("""
        A -> { class { refines Object } instance { behavior { x x: } -> variable } }
        B -> { class { refines A } instance { behavior { y y: } -> variable } }
        b := B new x: 1; y: 2; yourself                 "=> a B"
        A >> { size size: | at: at:put: } -> variable
        b size: 1; at: 0 put: 3                         "=> 3"
        A class >> { count count: } -> variable
        B count: 4                                      "=> 4"
        A -> { class { refines Object } instance { behavior
          { w w: } -> variable { x x: } -> variable } }
        { b w. b x. b y. b at: 0. B count. b class == B }    "=> #(nil 1 2 3 4 true)"
        A >> x -> [ 0 ]                                 "!! values would be lost"
        :remove A>>x
        b x: 1                                          "!! does not understand #x:"
        b y                                             "=> 2"
        Named -> { class instance { behavior { name name: } -> variable } }
        B -> { class { refines Named A } instance { behavior { y y: } -> variable } }
        b name: 'b'. { b name. b y. b at: 0 }           "=> #('b' 2 3)"
        list := OrderedCollection with: 5               "=> an OrderedCollection(5)"
        Collection >> { tag tag: } -> variable
        list tag: 6; add: 7. { list tag. list asArray }  "=> #(6 #(5 7))"
    """)


def test_resolved_methods_follow_changes():
    check("""
        A -> { class { refines Object } instance { behavior f -> [ 1 ] g -> [ self h ] } }
        B -> { class { refines A } instance { behavior f -> [ super f + 10 ] e -> alias A g } }
        B >> k -> [ super k ]                           "!! no superclass of B understands k"
        B new f                                         "=> 11"
        A >> f -> [ 2 ]  k -> [ 3 ]
        A >> h (private) -> [ 4 ]
        { B new f. B new k. B new e }                   "=> #(12 3 4)"
        A new h                                         "!! does not understand #h"
        A >> h -> [ 5 ]
        { A new h. A new g }                            "=> #(5 5)"
        rate -> { expression 2 }
        A >> scaled -> [ { rate. Point name } ]
        double := [ rate * 2 ]                          "=> a Closure"
        rate -> { expression rate + 1 }
        Point -> { import Set from 'Standard' }
        { A new scaled. double value }                  "=> #(#(3 'Set') 6)"
        Object >> isOdd -> [ false ]
        { extend Integer instance { behavior isOdd -> [ self odd ] } }
        Object >> isOdd -> [ nil ]
        { 3 isOdd. $a isOdd }                           "=> #(true nil)"
    """)


def test_a_faulty_declaration_changes_nothing():
    check("""
        A -> { class { refines Object } instance { behavior { x x: } -> variable f -> [ 1 ] } }
        B -> { class instance { behavior g -> [ 2 ] } }
        C -> { class { refines A B } instance { behavior f -> [ super f ] e -> alias B g } }
        c := C new x: 5; yourself                       "=> a C"
        A -> { class { refines Object } instance { behavior f -> [ oops ] } }    "!! oops"
        A -> { class { refines C } }                    "!! circular"
        B >> x -> [ 0 ]                                 "!! conflicting methods for x"
        B >> f -> [ 0 ]                                 "!! super f is ambiguous"
        B -> { class }                                  "!! no method g to alias"
        Integer >> + -> [ :other | 0 ]                  "!! may only add"
        Integer >> { n n: } -> variable                 "!! can take no state"
        D -> { class }  D -> { class }                  "!! bound twice"
        D                                               "!! D is not defined"
        { use 'Missing' }                               "!! no module 'Missing'"
        n -> { expression 1 }
        n -> { expression 1 / 0 }                       "!! ZeroDivide"
        m -> { expression 1 / 0 }                       "!! ZeroDivide"
        m                                               "!! m is not defined"
        { c x. c f. c e. n. 1 + 1. C superclasses size }     "=> #(5 1 2 1 2 2)"
    """)


def test_moves_show_the_incremental_recolouring():
    script = """
        A -> { class instance { behavior zork -> [ ] } }
        B -> { class instance { behavior zap -> [ ] } }
        :moves on
        B >> zork -> [ ]
        B >> zork -> [ 1 ]
        :remove B>>zap
    """
    lines = msc("interp", input=script).stdout.splitlines()
    assert re.fullmatch(r"  (zork|zap) moves from colour 0 to 1", lines[0])
    assert re.match(r"  instance table: 1 of \d+ selectors touched", lines[1])
    assert lines[2] == "  no selector changed colour"
    assert lines[3].startswith("  zap gives up colour")


def shapes(area, extra=""):
    return (
        "{ module 'Shapes' { use 'Standard' } unit -> { expression " + area + " } "
        "Square -> { class { refines Object } instance { behavior "
        "{ side side: } -> variable area -> [ self side squared * unit ] " + extra + " } } "
        "{ extend Integer instance { behavior square -> [ Square new side: self; yourself ] } } }"
    )


def test_loading_and_reloading(tmp_path):
    (tmp_path / "Shapes.ms").write_text(shapes("1"))
    (tmp_path / "next.ms").write_text(shapes("10", "{ hue hue: } -> variable"))
    (tmp_path / "bad.ms").write_text(shapes("oops"))
    (tmp_path / "App.ms").write_text(
        "{ module 'App' { use 'Standard' } { use 'Shapes' } Tile (private) -> { "
        "class { refines Square } instance { behavior area -> [ super area + unit ] } } "
        "main -> { expression [ 'started' displayNl. Smalltalk exit: 3 ] value } }"
    )
    edit = "('{}.ms' asFileReference contents) in: [ :text | 'Shapes.ms' asFileReference delete; "
    edit += "writeStreamDo: [ :out | out nextPutAll: text ] ]. 0"
    script = f"""
        :load App.ms
        "=> started"
        s := 3 square. t := Tile new side: 2; yourself. {{ s area. t area }}    "=> #(9 5)"
        Square >> twice -> [ self area * 2 ]
        {edit.format("bad")}    "=> 0"
        :reload
        {{ s area. 2 square area }}               "!! oops is not defined" "=> #(9 4)"
        {edit.format("next")}    "=> 0"
        :reload
        {{ s twice. s hue. t area. unit. 1 square class == s class }}  "=> #(180 nil 50 10 true)"
        :load Nowhere.ms
        :lod App.ms
        "!! cannot read Nowhere.ms" "!! no command :lod"
        {{ module 'Typed' a -> {{ expression 1 }} }}
        {{ module 'User' {{ use 'Typed' }} get -> {{ expression [ a ] }} }}
        {{ module 'Typed' a -> {{ expression 2 }} }}
        get value                                 "=> 2"
    """
    check(script, cwd=tmp_path)


def test_primitives_of_the_users_own(tmp_path):
    (tmp_path / "Twice.ms").write_text(
        "{ module 'Twice' Twice -> { class class { behavior of: -> primitive } } }"
    )
    assert check(':load Twice.ms\n"!! Twice class>>of:"\nTwice "!! not defined"', cwd=tmp_path) == 1
    (tmp_path / "Twice.primitives.py").write_text(
        'import msc\nmsc.primitive("Twice class", "of:")(lambda self, n: 2 * n)'
    )
    assert check(':load Twice.ms\nTwice of: 4 "=> 8"', cwd=tmp_path) == 0


def test_saving_gives_a_program(tmp_path):
    script = """
        A -> { class { refines Object } instance { behavior f -> [ 1 ] } }
        main -> { expression nil }
        A >> f -> [ "Kept." self g, suffix ]  g (private) -> [ 'a' ]    "!! suffix is not defined"
        suffix -> { expression 'z' }
        A >> f -> [ "Kept." self g, suffix ]  g (private) -> [ 'a' ]
        Integer >> a -> [ A new ]
        main -> { expression [ suffix. 1 a f displayNl ] value }        "=> az"
        :save Saved.ms
        :save Saved.ms
        :save Other.ms
        "!! exists already"
    """
    (tmp_path / "Other.ms").write_text("precious")
    check(script, cwd=tmp_path)
    assert (tmp_path / "Other.ms").read_text() == "precious"
    assert '"Kept."' in (tmp_path / "Saved.ms").read_text()
    assert msc("interp", "Saved.ms", cwd=tmp_path).stdout == "az\n"


def test_the_debugger_sees_through_in_line_blocks_and_hides_handlers(tmp_path):
    body = """| total | total := 0.
        [ 1 to: 3 do: [ :i | | square |
            square := i * i.
            i = 2 ifTrue: [ #(7) do: [ :each | each halt ] ].
            total := total + square ] ] on: Error do: [ :error | 'caught' displayNl ].
        total printNl. nil foo"""
    (tmp_path / "M.ms").write_text(main_module(body))
    script = "{ each. i. square. total }\n1 / 0\nup\nsquare := 100\nframe 99\nc\nbt\n"
    result = msc("interp", "--debug", "M.ms", input=script, cwd=tmp_path)
    lines = [line for line in result.stdout.splitlines() if not re.match(r"#\d|> +\d", line)]
    assert lines[:3] == ["#(7 2 4 1)", "100", "110"]
    assert [line.partition(" in ")[2] or line[-14:] for line in lines[3:]] == [
        "main at M.ms:7",
        "main at M.ms:7",
    ]
    assert result.returncode == 1
    for part in ("ZeroDivide", "numbered from 0", "M.ms:7: error: MessageNotUnderstood"):
        assert result.stderr.count(part) == 1


@pytest.mark.parametrize("arguments", [["M.ms"], ["-e", "1"], []])
def test_heavy_libraries_are_loaded_only_when_needed(tmp_path, arguments):
    (tmp_path / "M.ms").write_text(main_module("1 printNl"))
    command = [sys.executable, "-X", "importtime", "-m", "msc", "interp", *arguments]
    result = call(command, input="1", cwd=tmp_path)
    assert result.stdout == "1\n"
    imported = {line.split("|")[-1].strip() for line in result.stderr.splitlines()}
    assert "msc.nodes" in imported
    assert not imported & {"prompt_toolkit", "pygments", "rich", "shtab", "jinja2", "cffi"}


def test_where_entries_end():
    open_ = ["[ 1", "'it''s", '"a', "1 +", "a at:", "x :=", "a b;", "A >> f ->", "#(1 $)", "^"]
    whole = ["$[", "'['", '1 "["', "#+", "#at:", "| a |", "A >> f: -> alias B g:", "1 ]", ":load ["]
    assert [text for text in open_ if is_complete(text)] == []
    assert [text for text in whole if not is_complete(text)] == []


def test_expressions_are_not_mistaken_for_declarations():
    texts = ["a -> { 1 }", "{ use. 2 }", "{ module }", "n >> 2 -> 3", "N >> 2", "a -> { classes }"]
    assert {kind_of(text) for text in texts} == {Kind.STATEMENTS}
