"""-g: backtraces, and what gdb shows."""

import os
import shutil
from pathlib import Path

import pytest
from support import call, main_module, msc

from msc.backend import toolchain
from msc.cli import run_command

HERE = Path(__file__).parent


@pytest.fixture(scope="module", params=["-O0", "-O2"])
def executable(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("debugging") / "Failing"
    built = msc("build", "-g", request.param, "Failing.ms", "-o", path, cwd=HERE)
    assert built.returncode == 0, built.stderr
    return path


def backtrace(executable, case):
    """Down to the block that the case starts in. Library frames lose their place."""
    result = call([executable, case], env={"MSC_STACK": "1M"})
    assert result.returncode == 1
    lines = [line.strip().split(" (kernel_modules/")[0] for line in result.stderr.splitlines()]
    assert lines[-2:] == ["Object>>caseOf:", "Failing.main (Failing.ms:36)"]
    return lines[: lines.index("[] in Object>>caseOf:otherwise:")]


def test_each_activation_is_shown_and_no_machinery(executable):
    lines = backtrace(executable, "blocks")
    assert lines[:4] + lines[-2:] == [
        "Failing.ms:14: error: Error: too much",
        "Account>>refuse (Failing.ms:14)",
        "Account>>withdraw: (Failing.ms:12)",
        "[] in Account>>withdrawAll: (Failing.ms:17)",
        "Account>>withdrawAll: (Failing.ms:16)",
        "[] in Failing.main (Failing.ms:37)",
    ]
    assert lines[4:-2]
    assert all(line.endswith("do:") for line in lines[4:-2])


def test_frames_that_a_return_or_a_handler_left_are_gone(executable):
    assert backtrace(executable, "returns")[1:] == [
        "Account class>>\\\\ (Failing.ms:32)",
        "Account>>afterReturns (Failing.ms:25)",
        "[] in Failing.main (Failing.ms:38)",
    ]


def test_a_handler_runs_on_top_of_the_signal(executable):
    assert backtrace(executable, "handler")[1:5] == [
        "Array>>at:",
        "[] in Failing.main (Failing.ms:42)",
        "Account>>refuse (Failing.ms:14)",
        "Account>>withdraw: (Failing.ms:12)",
    ]


def test_a_long_recursion_is_abridged(executable):
    lines = backtrace(executable, "deep")
    assert lines[1:31] == ["Account>>ping: (Failing.ms:27)", "Account>>pong: (Failing.ms:28)"] * 15
    omitted = int(lines[31].removeprefix("... ").removesuffix(" more ..."))
    assert omitted + sum("Account>>" in line for line in lines) == 201


def test_a_stack_overflow_has_a_backtrace(executable):
    lines = backtrace(executable, "endless")
    assert "stack overflow" in lines[0]
    assert lines[1] == "Account>>@ (Failing.ms:29)"
    assert len(lines) < 42


@pytest.mark.skipif(not shutil.which("gdb"), reason="gdb is not installed")
def test_gdb_stops_at_smalltalk_lines_and_names_the_frames(executable):
    # Not line 9: at -O2 its division is proven harmless, and the C compiler moves it to its use.
    script = ["break Failing.ms:10", "run blocks", "delete"]
    script += ["break Failing.ms:14", "continue", "bt"]
    options = [word for command in script for word in ("-ex", command)]
    result = call(["gdb", "-nx", "-batch", *options, executable], cwd=HERE, timeout=120)
    assert "10\t        amount > 2 ifTrue: [" in result.stdout, result.stderr
    frames = [line for line in result.stdout.splitlines() if line.startswith("#")]
    assert "Account>>refuse" in frames[0]
    for name, line in [("Account>>withdraw:", 12), ("[] in Account>>withdrawAll:", 17)]:
        assert any(name in each and each.endswith(f"Failing.ms:{line}") for each in frames)


@pytest.mark.skipif(not shutil.which("nm"), reason="nm is not installed")
def test_the_symbols_that_profilers_read_are_smalltalk(executable):
    symbols = {line[19:] for line in call(["nm", executable]).stdout.splitlines()}
    assert {"Account>>withdraw:", "[] in Failing.main", "Account>>at"} <= symbols


def test_link_time_optimisation_is_kept_from_the_symbols(tmp_path, monkeypatch):
    """Both msc's own, for a large program, and the user's."""
    monkeypatch.setattr(toolchain, "_WORTH_SHARING", 0)
    monkeypatch.setattr(toolchain, "processor_count", lambda: 2)
    monkeypatch.setenv("CFLAGS", f"{os.environ.get('CFLAGS', '')} -flto")
    monkeypatch.setenv("LDFLAGS", "-flto=auto")
    monkeypatch.chdir(tmp_path)
    Path("Main.ms").write_text(main_module("#(1 2) do: [ :each | each printNl ]"))
    assert run_command(["build", "-g", "Main.ms"]) == 0
    assert call([tmp_path / "Main"]).stdout == "1\n2\n"


def test_without_the_option_no_frame_is_kept(tmp_path):
    assert msc("build", HERE / "Failing.ms", "--emit-c", tmp_path).returncode == 0
    text = (tmp_path / "Failing.c").read_text()
    assert "MS_FUNCTION" in text
    assert not any(each in text for each in ("MS_ENTER_FRAME", "MS_AT_LINE", "MS_STATEMENT"))
