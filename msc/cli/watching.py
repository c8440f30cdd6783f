"""`--watch`: a command runs again whenever a file that it has read is saved.

Each round is a fork, so it starts with msc already imported and leaves nothing behind. It reports
each file before reading it, and so even a round that fails has said what to watch.
"""

from __future__ import annotations

import argparse
import json
import os
import select
import signal
import sys
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NoReturn

from msc.cache import Inputs
from msc.scratch import die_with

_LEAST_PAUSE = 0.05  # seconds between looks at the files, and for an editor to finish saving
_PAUSE_PER_LOOK = 10  # so that looking at very many files keeps no processor busy


def add_watch_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--watch", action="store_true", help="run again whenever a file is saved")


def watch(work: Callable[[Inputs], int]) -> NoReturn:
    """Until Ctrl-C. `work` notes what it reads in the Inputs, and answers a status."""
    import msc.backend.build  # noqa: F401  # once, for all rounds

    earlier = Inputs()
    while True:
        with _Round(work) as current:
            changed = current.wait_for_change(earlier)
        time.sleep(_LEAST_PAUSE)
        _say(f"{os.path.relpath(changed)} has changed")
        # A round that fails early does not get to all that matters.
        earlier = current.inputs.as_they_are_now()


def _say(text: str) -> None:
    print(f"msc: {text}", file=sys.stderr, flush=True)


class _Round:
    def __init__(self, work: Callable[[Inputs], int]) -> None:
        self.inputs = Inputs()
        self._unread = b""
        self._reader, writer = os.pipe()
        sys.stdout.flush()
        parent = os.getpid()
        self._process: int | None = os.fork()
        if not self._process:
            os.close(self._reader)
            _become(work, parent, writer)
        os.close(writer)
        self._reports = [self._reader]

    def __enter__(self) -> _Round:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._process:
            os.kill(self._process, signal.SIGKILL)
            os.waitpid(self._process, 0)
        os.close(self._reader)

    def wait_for_change(self, earlier: Inputs) -> Path:
        pause = _LEAST_PAUSE
        while True:
            self._read_reports(pause)
            if self._notice_end():
                self.inputs.update(earlier)
            start = time.monotonic()
            if changed := next(self.inputs.changed(), None):
                return changed
            pause = max(_LEAST_PAUSE, _PAUSE_PER_LOOK * (time.monotonic() - start))

    def _read_reports(self, seconds: float) -> None:
        end = time.monotonic() + seconds
        while select.select(self._reports, [], [], max(0, end - time.monotonic()))[0]:
            received = os.read(self._reader, 1 << 16)
            self._reports = self._reports if received else []
            *lines, self._unread = (self._unread + received).split(b"\n")
            self.inputs.update(Inputs(map(json.loads, lines)))

    def _notice_end(self) -> bool:
        """Answers whether it has just failed."""
        ended, status = os.waitpid(self._process, os.WNOHANG) if self._process else (0, 0)
        if not ended:
            return False
        self._process, code = None, os.waitstatus_to_exitcode(status)
        self._read_reports(0)
        ending = f"status {code}" if code >= 0 else str(signal.strsignal(-code)).lower()
        _say(f"ended with {ending}; waiting for a change, or Ctrl-C")
        return code != 0


def _become(work: Callable[[Inputs], int], parent: int, writer: int) -> NoReturn:
    status = 1
    try:
        die_with(parent)
        with open(writer, "w", buffering=1, encoding="ascii") as reports:
            status = work(Inputs(on_note=lambda *entry: print(json.dumps(entry), file=reports)))
    except SystemExit as usage:
        status = usage.code if isinstance(usage.code, int) else 1
    except Exception:
        traceback.print_exc()
    finally:
        with suppress(OSError):
            sys.stdout.flush()
        os._exit(status)
