"""Past a limit comes a clear error; below it, work grows in step with the program."""

import cProfile
import pstats
import sys

import pytest
from support import MSC, call, command_for, main_module

from msc.backend.build import Build
from msc.backend.options import BuildOptions
from msc.limits import COMPILER_FRAMES
from msc.program import Program
from msc.syntax import Source

RUNAWAYS = """| job f list |
  job := Smalltalk arguments first. 1 printNl.
  job = 'recursion' ifTrue: [ f := [ f value + 1 ]. f value ].
  job = 'printing' ifTrue: [ f := Link new. f next: f. f printNl ].
  job = 'allocation' ifTrue: [ [ list := Link new next: list; yourself ] repeat ].
  job = 'array' ifTrue: [ (Array new: 1000000000000) first printNl ].
  job = 'resize' ifTrue: [ ('' copy size: 4611686018427387903; first) printNl ].
  job = 'shift' ifTrue: [ (1 << 4611686018427387903) even printNl ].
  job = 'list' ifTrue: [ | count |
    10000000 timesRepeat: [ list := Link new next: list; yourself ].
    count := 0. [ list isNil ] whileFalse: [ count := count + 1. list := list next ].
    count printNl ]"""
LINK = """Link -> { class { refines Object } instance { behavior
  { next next: } -> variable  printOn: -> [ :stream | stream print: self next ] } }"""


@pytest.fixture(scope="module")
def commands(tmp_path_factory):
    source = tmp_path_factory.mktemp("limits") / "Main.ms"
    source.write_text(main_module(RUNAWAYS, LINK))
    return {way: command_for(way, source) for way in ("interp", "O0", "O2")}


def assert_runs_out(result, what):
    assert (result.returncode, result.stdout) == (1, "1\n"), result.stderr
    assert f"error: {what}" in result.stderr and result.stderr.count("\n") == 1


@pytest.mark.parametrize("way", ["interp", "O0", "O2"])
@pytest.mark.parametrize("job", ["array", "resize", "shift"])
def test_an_absurd_size(commands, way, job):
    assert_runs_out(call([*commands[way], job]), "out of memory")


@pytest.mark.parametrize("way", ["O0", "O2"])
@pytest.mark.parametrize("bound", ["ulimit -v 60000", "export MSC_HEAP=20M MSC_STACK=4M"])
@pytest.mark.parametrize(
    ("job", "what"),
    [("recursion", "stack"), ("printing", "stack"), ("allocation", "out of memory")],
)
def test_an_executable_that_runs_away(commands, way, bound, job, what):
    assert_runs_out(call(["sh", "-c", f'{bound}; exec "$@"', "sh", *commands[way], job]), what)


def test_a_list_of_ten_million(commands):
    assert call([*commands["O2"], "list"]).stdout == "1\n10000000\n"


def a_class(name, superclass, methods):
    return f"{name} -> {{ class {{ refines {superclass} }} instance {{ behavior {methods} }} }}\n"


def chain(size):
    return main_module("1" + " + 1" * size)


def statements(size):
    return main_module("| x | x := 1. " + "x := x * 3 + 1. " * size)


def literal(size):
    return main_module("#(" + " ".join(f"'{n}' s{n} {n}.5" for n in range(size)) + ")")


def classes(size):
    declarations = "".join(a_class(f"C{n}", "Object", f"v -> [ {n} ]") for n in range(size))
    return main_module(". ".join(f"C{n} new v" for n in range(size)), declarations)


def calls(size):
    methods = "".join(f"m{n} -> [ self m{n + 1} + 1 ] " for n in range(size))
    return main_module("A new m0", a_class("A", "Object", f"{methods} m{size} -> [ 0 ]"))


def inheritance(size):
    line = "".join(a_class(f"C{n + 1}", f"C{n}", "v -> [ super v + 1 ]") for n in range(size))
    return main_module(f"C{size} new v", a_class("C0", "Object", "v -> [ 0 ]") + line)


@pytest.fixture
def room_to_recurse():
    usual = sys.getrecursionlimit()
    sys.setrecursionlimit(COMPILER_FRAMES)
    yield
    sys.setrecursionlimit(usual)


def built(text):
    program = Program()
    program.add(program.finder.parse(Source("Main.ms", text))[-1])
    return Build(program, BuildOptions())


def work_of(text):
    """The number of calls that msc makes in Python, as far as the C."""
    with cProfile.Profile() as profile:
        built(text)
    return pstats.Stats(profile).total_calls


@pytest.mark.parametrize("shape", [statements, literal, classes, calls, inheritance])
def test_work_grows_in_step(shape, room_to_recurse):
    built(shape(1))
    small, medium, large = (work_of(shape(size)) for size in (20, 60, 180))
    assert large - medium < 1.3 * 3 * (medium - small)


def test_nested_blocks_are_not_copied_exponentially(room_to_recurse):
    def work(depth):
        return work_of(main_module("[" * depth + "3 printNl" + "] value" * depth))

    work(1)
    assert work(16) < 2 * work(8)


def test_a_vast_function_is_spared_the_c_optimiser(room_to_recurse, monkeypatch):
    monkeypatch.setattr("msc.backend.definitions.MOST_OPTIMIZED_LINES", 400)
    assert "MS_VAST" not in built(chain(10)).files["Main.c"]
    assert "MS_VAST" in built(chain(700)).files["Main.c"]


def test_a_long_chain_does_not_depend_on_the_c_stack(tmp_path):
    body = "| a | " + "a := " * 1500 + "1. (a" + " + a" * 1500 + ") printNl"
    (tmp_path / "Main.ms").write_text(main_module(body))
    result = call(
        ["sh", "-c", 'ulimit -S -s 256; exec "$@"', "sh", *MSC, "check", "Main.ms"], cwd=tmp_path
    )
    assert (result.returncode, result.stderr) == (0, "")
