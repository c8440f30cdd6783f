"""Counts have no overflow checks, so the C compiler must not take their steps all at once."""

import os
import resource
import signal

import pytest
from support import main_module
from support.forked import Way, build, command, in_fork

from msc.program import load_program

DOUBLING = " ".join(f"by{n + 1}: -> [ :n | self by{n}: (self by{n}: n) ]" for n in range(61))
TREE = f"""Tree -> {{ class {{ refines Object }}
  class {{ behavior by0: -> [ :n | n + 1 ] {DOUBLING} }} }}"""
# Each would take a count to 2**61, and then overflow.
ENDLESS = {
    "up": "1 to: 2305843009213693952 do: [ :i | n := n + 1 ]",
    "down": "1 to: 2305843009213693952 do: [ :i | n := n - 1 ]",
    "own counter": "1 to: 2305843009213693952 do: [ :i | n := i ]",
    "nested": "1 to: 2147483648 do: [ :i | 1 to: 1073741824 do: [ :k | n := n + 1 ] ]",
    "past the stop": """1 to: 2147483648 do: [ :i | 1 to: 1073741824 do: [ :j | | stop |
        stop := n. [ n <= stop ] whileTrue: [ n := n + 1 ] ] ]""",
    "calls": "1 to: 2 do: [ :i | n := Tree by60: n ]",
}


def written(body, folder):
    (folder / "Main.ms").write_text(main_module(body, TREE))
    return folder / "Main.ms"


def c_of(body, folder, level=2):
    built = command("build", f"-O{level}", "--emit-c", folder / "c", written(body, folder))
    assert built.status == 0, built.stderr
    return (folder / "c" / "Main.c").read_text()


def counting(statement):
    return f"| n | n := 0. {statement}. (n + n) printNl"


@pytest.mark.parametrize("level", [1, 2])
@pytest.mark.parametrize("statement", ENDLESS.values(), ids=ENDLESS)
def test_steps_are_hidden(statement, level, tmp_path):
    assert "MS_HIDDEN(" in c_of(counting(statement), tmp_path, level)


@pytest.mark.parametrize("name", ["up", "own counter", "calls"])
def test_a_count_never_gets_far_enough_to_overflow(name, tmp_path):
    executable = tmp_path / "count"
    program = load_program(written(counting(ENDLESS[name]), tmp_path))
    assert build(program, Way(2), executable).status == 0

    def run_briefly():
        resource.setrlimit(resource.RLIMIT_CPU, (1, 1))
        os.execv(executable, [executable])

    assert in_fork(run_briefly) == (-signal.SIGKILL, "", "")


@pytest.mark.parametrize(
    "loop",
    [
        "1 to: a size do: [ :k | a at: k - 1 put: k ]",
        "0 to: a size - 2 do: [ :k | a at: k + 1 put: k ]",
        "i := 0. [ i < a size ] whileTrue: [ a at: i put: i. i := i + 1 ]. i printNl",
    ],
)
def test_ordinary_loops_stay_in_sight(loop, tmp_path):
    text = c_of(f"| a i | a := Array new: 9. {loop}", tmp_path)
    assert "MS_SMALL_ADD(" in text and "MS_HIDDEN(" not in text
