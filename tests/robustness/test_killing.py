"""However msc ends, it leaves no temporary file and no process."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from support import MSC, environment, main_module

from msc.backend import processes
from msc.backend.processes import CommandFailed, run_commands
from msc.scratch import scratch_folder

PATIENCE = 300  # seconds; only a failing test waits so long

# It has a temporary file and a child, and neither of the two heeds a polite signal.
STUBBORN_COMPILER = """#!/bin/sh
trap '' HUP INT TERM
mktemp
sleep 600 &
echo started > "$STARTED"
wait
"""
ENDLESS_TEST = """{ module 'Main' { use 'Standard' }
  EndlessTest -> { class { refines TestCase } instance { behavior
    testBegins -> [ self assert: true ]
    testNeverEnds -> [ [ true ] whileTrue ] } } }
"""
COMMANDS = {
    "build": [*MSC, "build", "-O0", "Main.ms"],
    "run": [*MSC, "run", "-O0", "Main.ms"],
    "test": [*MSC, "test", "Main.ms"],
    "load": [sys.executable, "-c", "import msc; msc.load('Main.ms')"],
}


@pytest.fixture
def home(tmp_path):
    (tmp_path / "tmp").mkdir()
    (tmp_path / "Main.ms").write_text(ENDLESS_TEST)
    return tmp_path


def descendants(home):
    """All but the janitors inherit TMPDIR, and the one that sweeps names a folder in it."""
    found = []
    for process in Path("/proc").glob("[0-9]*"):
        try:
            words = (process / "cmdline").read_bytes() + (process / "environ").read_bytes()
        except OSError:
            continue
        if bytes(home / "tmp") in words:
            found.append(process.name)
    return found


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)
    return condition()


@contextmanager
def started(command, home, **variables):
    def heed_signals():  # a shell ignores some for what it starts in the background
        for number in (signal.SIGINT, signal.SIGHUP):
            signal.signal(number, signal.SIG_DFL)

    with subprocess.Popen(
        command,
        cwd=home,
        env=environment({"TMPDIR": str(home / "tmp"), **variables}),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        process_group=0,
        preexec_fn=heed_signals,
    ) as process:
        try:
            yield process
        finally:
            process.kill()


def assert_nothing_is_left(home):
    assert eventually(lambda: not descendants(home))
    assert list((home / "tmp").iterdir()) == []


@pytest.mark.parametrize(
    ("name", "number", "send"),
    [
        ("build", signal.SIGINT, os.kill),
        ("build", signal.SIGTERM, os.kill),
        ("build", signal.SIGHUP, os.killpg),
        ("build", signal.SIGKILL, os.killpg),
        ("run", signal.SIGKILL, os.kill),
        ("test", signal.SIGKILL, os.kill),
        ("load", signal.SIGKILL, os.kill),
    ],
)
def test_a_signal_while_cc_runs(home, name, number, send):
    compiler, mark = home / "cc", home / "started"
    compiler.write_text(STUBBORN_COMPILER)
    compiler.chmod(0o700)
    with started(COMMANDS[name], home, CC=str(compiler), STARTED=str(mark)) as process:
        assert eventually(lambda: mark.exists() or process.poll() is not None)
        assert len(descendants(home)) >= 3 and list(home.glob("tmp/msc-*/.tmp/*"))
        send(process.pid, number)
        assert process.wait() in (-number, 128 + number)
    assert_nothing_is_left(home)


@pytest.mark.parametrize("way", ["--interp", "-O0"])
def test_a_kill_while_a_test_runs(home, way):
    with started([*COMMANDS["test"], "-v", way], home) as process:
        assert b"testBegins" in process.stdout.readline()
    assert_nothing_is_left(home)


def test_a_kill_while_a_program_runs_outside_the_cache(home):
    with started([*MSC, "run", "-O0", "/dev/stdin"], home) as process:
        endless = "'begun' displayNl. Transcript flush. [ true ] whileTrue"
        process.stdin.write(main_module(endless).encode())
        process.stdin.close()
        assert process.stdout.readline() == b"begun\n"
        assert list(home.glob("tmp/msc-*/program"))
    assert_nothing_is_left(home)


def test_commands_run_together_and_answer_in_order(monkeypatch):
    monkeypatch.setattr(processes, "processor_count", lambda: 2)
    with scratch_folder() as scratch:
        os.mkfifo(pipe := scratch.folder / "pipe")
        writer = ["sh", "-c", 'echo met > "$0"; echo wrote >&2', pipe]
        assert run_commands(scratch, [["cat", pipe], writer]) == ["met\n", "wrote\n"]
    assert not scratch.folder.exists()


def test_a_failure_stops_what_runs_and_what_waits(monkeypatch, tmp_path):
    monkeypatch.setattr(processes, "processor_count", lambda: 2)
    failing = ["sh", "-c", "echo wrong; exit 3"]
    with scratch_folder() as scratch, pytest.raises(CommandFailed) as failure:
        run_commands(scratch, [["sleep", "600"], failing, ["touch", tmp_path / "third"]])
    assert failure.value.output == "wrong\n"
    assert not (tmp_path / "third").exists()
