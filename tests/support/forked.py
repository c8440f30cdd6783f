"""Running programs in forks of this process, which spares starting Python for each."""

import gc
import os
import resource
import signal
import sys
import tempfile
import traceback
from pathlib import Path
from typing import NamedTuple

from msc.backend.build import Build
from msc.backend.options import BuildOptions
from msc.cli import run_command
from msc.interpreter import Interpreter

MOST_SECONDS = 120  # of processor time, so a busy machine changes nothing
MOST_BYTES_WRITTEN = 2**27
CRASHED = 70
# Where it is msc that is on trial, the C compiler need not work hard.
QUICK_FLAGS = "-O0 -Dalways_inline=unused"


class Outcome(NamedTuple):
    status: int
    stdout: str
    stderr: str


class Way(NamedTuple):
    """How to build and run a program."""

    level: int
    dispatch: str = "icp"
    cflags: str = ""
    stresses_collector: bool = False
    checks: bool = False

    def __str__(self):
        stress = " MSC_GC_STRESS=1" * self.stresses_collector
        checks = " --assert-types" * self.checks
        return f"-O{self.level} --dispatch {self.dispatch}{checks} CFLAGS='{self.cflags}'{stress}"


def in_fork(work, environment=None):
    """The outcome of a function that answers an exit status."""
    with tempfile.TemporaryFile() as stdout, tempfile.TemporaryFile() as stderr:
        child = os.fork()
        if not child:
            os._exit(_as_process(work, environment or {}, stdout, stderr))
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        stdout.seek(0)
        stderr.seek(0)
        return Outcome(status, *(f.read().decode(errors="replace") for f in (stdout, stderr)))


def _as_process(work, environment, stdout, stderr):
    try:
        gc.freeze()
        gc.set_threshold(100_000, 20, 50)
        os.environ.update(environment)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(stdout.fileno(), 1)
        os.dup2(stderr.fileno(), 2)
        sys.stdin = open(0, closefd=False)  # noqa: SIM115
        sys.stdout, sys.stderr = (open(n, "w", encoding="utf-8") for n in (1, 2))  # noqa: SIM115
        sys.setrecursionlimit(1_000_000)
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
        resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS))
        resource.setrlimit(resource.RLIMIT_FSIZE, (MOST_BYTES_WRITTEN, MOST_BYTES_WRITTEN))
        return work() or 0
    except BaseException:
        traceback.print_exc(limit=-12)
        return CRASHED
    finally:
        sys.stdout.flush()
        sys.stderr.flush()


def command(*arguments):
    return in_fork(lambda: run_command([str(each) for each in arguments]))


def interpret(program):
    return in_fork(lambda: Interpreter(program).run())


def build(program, way, executable):
    """Warnings are not printed."""

    def work():
        options = BuildOptions(level=way.level, dispatch=way.dispatch, checks=way.checks)
        executable.write_bytes(Build(program, options).executable().content)
        executable.chmod(0o700)

    return in_fork(work, {"CFLAGS": way.cflags})


def execute(executable, *arguments, stresses_collector=False):
    stress = {"MSC_GC_STRESS": "1"} if stresses_collector else {}
    return in_fork(lambda: os.execv(executable, [executable, *arguments]), stress)


def build_and_execute(program, way):
    """The outcome of the build instead, if that fails."""
    with tempfile.TemporaryDirectory(prefix="msc-tests-") as folder:
        executable = Path(folder, "program")
        built = build(program, way, executable)
        if built.status:
            return built
        return execute(executable, stresses_collector=way.stresses_collector)
