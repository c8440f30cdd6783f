"""Temporary folders and child processes that do not outlive msc, however it ends.

Nothing can catch SIGKILL, and `msc.load` may install no signal handler. So two small shells keep
watch, each waiting for the end of a pipe:

    msc | killer | sweeper

The killer leads the process group that commands are run in, and kills it, itself included. Only
then does the sweeper remove the folder. Neither is in msc's own group, which a terminal or a
supervisor may signal as a whole.
"""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, NamedTuple

_WAIT = "trap '' HUP INT TERM; read -r line"
_KILLER = f"{_WAIT}; kill -s KILL 0"
# A process that is dying may still finish making a file.
_SWEEPER = f'{_WAIT}; rm -rf "$1" || rm -rf "$1" || {{ sleep 1; rm -rf "$1"; }}'
_PR_SET_PDEATHSIG = 1


class Scratch(NamedTuple):
    folder: Path
    process_group: int  # whatever joins it is killed before the folder is removed


@contextmanager
def scratch_folder() -> Iterator[Scratch]:
    """A private folder. A fork that does not exec keeps it alive after msc is killed."""
    folder = Path(tempfile.gettempdir(), f"msc-{os.urandom(8).hex()}")
    with ExitStack() as watch:
        killer = _shell(_KILLER, subprocess.PIPE, subprocess.PIPE)
        try:
            watch.enter_context(_shell(_SWEEPER, killer.stdout, subprocess.DEVNULL, folder))
            folder.mkdir(mode=0o700)  # only now, so that it is never unwatched
            yield Scratch(folder, killer.pid)
        finally:
            killer.communicate(b"\n")  # not just the pipe's end, which a fork could hold open


def _shell(
    script: str, stdin: IO[bytes] | int | None, stdout: int, *arguments: Path
) -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        ["/bin/sh", "-c", script, "msc-janitor", *arguments],
        stdin=stdin,
        stdout=stdout,
        stderr=subprocess.DEVNULL,
        cwd="/",
        env={"PATH": os.pathsep.join([os.defpath, *os.get_exec_path()])},
        process_group=0,
    )


def die_with(parent: int) -> None:
    """For a fork that stays in msc's process group, to share its terminal. It holds after exec."""
    if sys.platform == "linux":
        import ctypes

        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL))
    if os.getppid() != parent:
        os._exit(1)
