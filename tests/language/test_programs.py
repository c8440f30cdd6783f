"""The programs in tests/programs, checked against the expectations in their comments.

    "=> text"             the next line of standard output
    "error: a b"          a compile error at this line, whose message or hint holds these words
    "fails: a b"          exit status 1; standard error holds these words and names this line
    "fails anywhere: a"   the same, whichever line it names

A file whose name starts with a capital is a module that another imports.
"""

import json
import re

import pytest
from support import ROOT
from support.forked import QUICK_FLAGS, Way, build_and_execute, command, interpret

from msc.program import Program, load_program
from msc.syntax import CompileError

PROGRAMS = ROOT / "tests" / "programs"
OUTPUT = re.compile(r'"=> ?([^"]*)"')
PROBLEM = re.compile(r'"(error|fails|fails anywhere): ([^"]*)"')

DISPATCHERS = ("lookup", "inline-cache", "icp")
STRICT = "-Wall -Wextra -Werror"
QUICK_AND_STRICT = f"{QUICK_FLAGS} {STRICT}"
SANITIZED = f"{QUICK_FLAGS} -fsanitize=address,undefined -fno-sanitize-recover=all"
# It says this of every program that runs on a stack of its own.
ASAN_NOTICE = re.compile(r"==\d+==WARNING: ASan doesn't fully support makecontext.*\n")


def programs(*folders):
    found = [path for each in folders for path in sorted((PROGRAMS / each).rglob("[a-z]*.ms"))]
    assert found
    return found


def each_program(*folders):
    paths = programs(*folders)
    names = [str(path.relative_to(PROGRAMS)) for path in paths]
    return pytest.mark.parametrize("path", paths, ids=names)


def expected_output(*paths):
    return [line for path in paths for line in OUTPUT.findall(path.read_text("utf-8"))]


def expected_problems(path):
    """Each is a line, a kind and some words."""
    lines = enumerate(path.read_text("utf-8").splitlines(), 1)
    return [(n, kind, words.split()) for n, line in lines for kind, words in PROBLEM.findall(line)]


def assert_prints_as_expected(outcome, *paths):
    assert (outcome.status, ASAN_NOTICE.sub("", outcome.stderr)) == (0, "")
    assert outcome.stdout.splitlines() == expected_output(*paths) != []


@each_program("language", "library")
def test_interpreted(path):
    assert_prints_as_expected(interpret(load_program(path)), path)


# A build is dear, so programs share executables. Proxies, `resume:` and reflection blunt the
# optimiser for a whole executable, so the programs that are meant to trip it have their own.
ORDINARY = [f"language/{each}" for each in ("text", "modules", "classes", "evaluation")]
REFLECTIVE = ["language/errors", "library"]
OPTIMIZED = ["language/optimized"]
EVERYTHING = ORDINARY + REFLECTIVE + OPTIMIZED
STRESSED = Way(2, stresses_collector=True)
BUILDS = {
    "all-O0": (EVERYTHING, Way(0, cflags=QUICK_AND_STRICT)),
    "all-O1": (EVERYTHING, Way(1, cflags=QUICK_AND_STRICT, checks=True)),
    "ordinary-O2": (ORDINARY, STRESSED._replace(cflags=STRICT)),
    "ordinary-asserted": (ORDINARY, Way(2, cflags=QUICK_AND_STRICT, checks=True)),
    "reflective-O2": (REFLECTIVE, STRESSED._replace(cflags=QUICK_AND_STRICT, checks=True)),
    "optimized-O2": (OPTIMIZED, STRESSED._replace(cflags=STRICT)),
    "rest-sanitized": (ORDINARY + REFLECTIVE, STRESSED._replace(cflags=SANITIZED)),
    "optimized-sanitized": (OPTIMIZED, STRESSED._replace(cflags=SANITIZED, checks=True)),
}


@pytest.mark.parametrize("folders, way", BUILDS.values(), ids=BUILDS)
def test_compiled(folders, way):
    paths, program = programs(*folders), Program()
    for path in paths:
        program.add(program.finder.read(path)[-1])
    assert_prints_as_expected(build_and_execute(program, way), *paths)


@each_program("yielding")
def test_the_library_yields(path):
    """Each is built alone, since it changes the library for its whole program."""
    program = load_program(path)
    assert_prints_as_expected(interpret(program), path)
    for level in (0, 1, 2):
        way = Way(level, DISPATCHERS[level], QUICK_FLAGS, checks=level > 0)
        assert_prints_as_expected(build_and_execute(program, way), path)


def test_yielding_warns_once_of_each_meeting():
    warnings = command("check", PROGRAMS / "yielding" / "inherited.ms").stderr
    assert re.findall(r"warning: (.*)", warnings) == [
        "Heap from 'Furniture' hides the library's",
        "Scores inherits Judged>>median in place of the library's Collection>>median",
        "Both inherits Loud>>displayString in place of the library's "
        "PrintableObject>>displayString",
    ]


@each_program("failing")
def test_failing(path):
    program = load_program(path)
    [(line, kind, words)] = expected_problems(path)
    outcome = interpret(program)
    assert (outcome.status, outcome.stdout.splitlines()) == (1, expected_output(path))
    place = f"{path}:{line}: error: " if kind == "fails" else f"{path}:"
    assert outcome.stderr.startswith(place)
    assert [word for word in words if word not in outcome.stderr.removeprefix(place)] == []
    for level in (0, 1, 2):
        compiled = build_and_execute(program, Way(level, cflags=QUICK_FLAGS, checks=level > 0))
        if "memory" in words:  # the two have different limits, which the message gives
            compiled, outcome = map(_without_sizes, (compiled, outcome))
        assert compiled == outcome, f"-O{level}"


def _without_sizes(outcome):
    return outcome._replace(stderr=re.sub(r"\d+ MiB", "", outcome.stderr))


@each_program("rejected")
def test_rejected(path):
    with pytest.raises(CompileError) as raised:
        load_program(path)
    found = [each for each in raised.value.diagnostics if each.position.source.path == path]
    expected = expected_problems(path)
    assert [each.position.line for each in found] == [n for n, _, _ in expected], raised.value
    for diagnostic, (_, _, words) in zip(found, expected, strict=True):
        said = f"{diagnostic.message} {diagnostic.hint}"
        assert [word for word in words if word not in said] == [], said


@pytest.mark.parametrize("name", ["check", "interp", "build"])
def test_a_diagnostic_has_a_place_a_caret_and_a_hint(name, tmp_path):
    path = tmp_path / "Typo.ms"
    path.write_text("{ module 'Typo'\n\tmain -> { expression [ :total | '世', totl ] } }", "utf-8")
    assert command(name, path) == (
        1,
        "",
        f"{path}:2:39: error: totl is not defined\n"
        "  \tmain -> { expression [ :total | '世', totl ] } }\n"
        f"  \t{' ' * 38}^\n"
        "  hint: did you mean total?\n",
    )


@pytest.mark.parametrize("name, colors", [("figure14", 3), ("figure15", 6)])
def test_colors(name, colors):
    outcome = command("colors", "--format", "json", PROGRAMS / "colors" / f"{name}.ms")
    assert json.loads(outcome.stdout)["instance"]["colors"] == colors
