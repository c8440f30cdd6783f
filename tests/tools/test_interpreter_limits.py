"""An interpreted program that runs away ends in the usual error."""

import sys

import pytest
from support import MSC, call, main_module, run_program

RECURSION = "| f | 1 printNl. f := [ #(1) do: [ :each | f value ] ]. f value"
ALLOCATION = (
    "| all | 1 printNl. all := OrderedCollection new. [ all add: (Array new: 9999) ] repeat"
)

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="the system must bound the process")


def assert_fails(result, message):
    assert (result.returncode, result.stdout) == (1, "1\n")
    assert result.stderr.count("\n") == 1 and f"Main.ms:2: error: {message}" in result.stderr


@pytest.mark.parametrize("variable", ["MSC_STACK", "MSC_HEAP"])
def test_a_bad_size_is_an_error(variable):
    result = run_program("interp", main_module("1 printNl"), env={variable: "lots"})
    assert (result.returncode, result.stdout) == (1, "")
    assert result.stderr == f"error: {variable} must be a size such as 512M or 4G\n"


def test_the_stack_is_bounded():
    result = run_program("interp", main_module(RECURSION), env={"MSC_STACK": "4M"})
    assert_fails(result, "stack overflow")


@linux_only
def test_the_heap_is_bounded_but_garbage_does_not_count():
    limit = {"MSC_HEAP": "16M"}
    result = run_program("interp", main_module(ALLOCATION), env=limit)
    assert_fails(result, "out of memory: the heap is limited to 16 MiB")
    cycles = "1 to: 5000 do: [ :i | | a | a := Array new: 9999. a at: 0 put: a ]. 2 printNl"
    assert run_program("interp", main_module(cycles), env=limit).stdout == "2\n"


@linux_only
@pytest.mark.parametrize("body, message", [(RECURSION, "stack"), (ALLOCATION, "out of memory")])
def test_under_ulimit(tmp_path, body, message):
    (tmp_path / "Main.ms").write_text(main_module(body))
    command = ["sh", "-c", 'ulimit -v 200000; exec "$@"', "sh", *MSC, "interp", "Main.ms"]
    assert_fails(call(command, cwd=tmp_path), message)


def test_the_repl_goes_on_afterwards():
    script = "f := [ f value ]. f value\n6 * 7\n"
    result = call([*MSC, "interp"], input=script, env={"MSC_STACK": "4M"})
    assert result.stdout == "42\n" and "stack overflow" in result.stderr
