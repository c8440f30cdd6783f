"""What a build shows while it works."""

import sys

import pexpect
from support import MSC, environment, main_module, msc

from msc.backend.progress import Progress

CLEAR_LINE = "\r\x1b[K"

BUSY_STAGES = """
import os, sys, threading
from msc.backend.progress import Progress

progress = Progress()
with progress("outer"):
    with progress("inner"):
        while not os.path.exists("go"):
            sum(range(1000))
print(threading.active_count(), "thread")
"""


def on_terminal(command, folder, **variables):
    options = {"env": environment(variables), "cwd": folder, "encoding": "utf-8", "timeout": 300}
    return pexpect.spawn(command[0], command[1:], **options)


def wait_for_a_tick(terminal, stage):
    shown = set()
    while len(shown) < 2:
        terminal.expect(rf"msc: {stage}\.\.\. (\d+) s")
        shown.add(terminal.match[1])


def test_the_time_ticks_while_python_is_busy_and_no_thread_is_left(tmp_path):
    with on_terminal([sys.executable, "-c", BUSY_STAGES], tmp_path) as terminal:
        wait_for_a_tick(terminal, "inner")
        (tmp_path / "go").touch()
        terminal.expect_exact("msc: outer...")
        assert terminal.read().endswith(f"{CLEAR_LINE}1 thread\r\n")


def test_the_time_ticks_while_cc_is_busy_and_an_interrupt_clears_the_line(tmp_path):
    (tmp_path / "Main.ms").write_text(main_module("1"))
    with on_terminal([*MSC, "build", "Main.ms"], tmp_path, CC="sh -c 'sleep 600'") as terminal:
        wait_for_a_tick(terminal, "compiling C")
        terminal.sendintr()
        assert terminal.read().endswith(CLEAR_LINE)
        assert terminal.wait() == 130


def test_nothing_is_shown_without_a_terminal(tmp_path):
    (tmp_path / "Main.ms").write_text(main_module("1"))
    built = msc("build", "Main.ms", "--emit-c", "c", cwd=tmp_path)
    assert (built.returncode, built.stderr) == (0, "")


def test_a_stage_does_not_count_those_inside_it(monkeypatch):
    monkeypatch.setattr("time.perf_counter", iter([0, 10, 12, 17, 20]).__next__)
    progress = Progress()
    with progress("outer"), progress("inner"):
        pass
    monkeypatch.undo()
    assert progress.seconds == {"outer": 5, "inner": 5}
