"""Runs a test program in child processes, and reads what its TestDriver reports.

A test may end its process: by exiting, by overflowing the stack, or by running out of time. That
test fails, and a new process goes on with the next.
"""

from __future__ import annotations

import os
import re
import secrets
import select
import signal
import sys
import time
import traceback
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple, Self

from msc.objects import Class
from msc.scratch import die_with

DRIVER_NAME = "<test driver>"

# Runs the test program as this process, and answers its exit status.
Launcher = Callable[[], int]

_ESCAPE = re.compile(r"\\(\d+);")
_FATAL_ERROR = re.compile(r"^(?:(?P<location>.+:\d+): )?error: (?P<text>.*)\n?\Z", re.MULTILINE)


class Status(Enum):
    """The values are TestOutcome's statuses."""

    PASSED = "passed"
    FAILURE = "failure"
    ERROR = "error"
    SKIPPED = "skipped"
    EXPECTED_FAILURE = "expectedFailure"
    UNEXPECTED_PASS = "unexpectedPass"

    @property
    def has_failed(self) -> bool:
        return self in (Status.FAILURE, Status.ERROR, Status.UNEXPECTED_PASS)


class Test(NamedTuple):
    owner: Class
    selector: str
    location: str  # the method's file:line

    @property
    def name(self) -> str:
        return f"{self.owner.name}>>{self.selector}"


@dataclass
class Outcome:
    test: Test
    status: Status
    location: str = ""
    text: str = ""
    output: str = ""
    seconds: float = 0.0

    def __post_init__(self) -> None:
        if not self.location or self.location.startswith(DRIVER_NAME):
            self.location = self.test.location


class _Child:
    """One run of the test program, with standard output and error joined in one pipe."""

    def __init__(self, launch: Launcher, first: int, timeout: float | None) -> None:
        self._marker = secrets.token_hex(12).encode()
        self._timeout = timeout
        self._unread = bytearray()
        self._wait_status: int | None = None
        self._timed_out = False
        orders, order_writer = os.pipe()
        os.write(order_writer, b"%s\n%d\n" % (self._marker, first))
        os.close(order_writer)
        self._reader, writer = os.pipe()
        sys.stdout.flush()
        sys.stderr.flush()
        parent = os.getpid()
        self._process = os.fork()
        if self._process == 0:
            os.close(self._reader)
            _become(launch, parent, orders, writer)
        os.close(orders)
        os.close(writer)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._wait_status is None:
            os.kill(self._process, signal.SIGKILL)
            os.waitpid(self._process, 0)
        os.close(self._reader)

    def read(self) -> tuple[str, list[str] | None]:
        """What is printed before the next report, and that report's fields: None at the end."""
        deadline = None if self._timeout is None else time.monotonic() + self._timeout
        searched = 0
        while True:
            start = self._unread.find(self._marker, searched)
            end = self._unread.find(b"\n", start) if start >= 0 else -1
            if end >= 0:
                output, fields = self._take(start), self._take(end - start + 1)[:-1].split("\t")
                return output, [_ESCAPE.sub(lambda m: chr(int(m[1])), f) for f in fields[1:]]
            searched = start if start >= 0 else max(0, len(self._unread) - len(self._marker))
            if not self._receive(deadline):
                self._wait_status = os.waitpid(self._process, 0)[1]
                return self._take(len(self._unread)), None

    def _take(self, count: int) -> str:
        text = self._unread[:count].decode(errors="replace")
        del self._unread[:count]
        return text

    def _receive(self, deadline: float | None) -> bool:
        patience = None if deadline is None else deadline - time.monotonic()
        is_late = patience is not None and patience <= 0
        if is_late or not select.select([self._reader], [], [], patience)[0]:
            self._timed_out = True
            os.kill(self._process, signal.SIGKILL)
            return False
        received = os.read(self._reader, 1 << 16)
        self._unread += received
        return bool(received)

    @property
    def status(self) -> int:
        assert self._wait_status is not None
        return os.waitstatus_to_exitcode(self._wait_status)

    def blame(self, test: Test, output: str) -> Outcome:
        """The outcome of the test that was under way when the process ended."""
        fatal = _FATAL_ERROR.search(output) if self.status == 1 else None
        if fatal:
            location = fatal["location"] or ""
            return Outcome(test, Status.ERROR, location, fatal["text"], output[: fatal.start()])
        if self._timed_out:
            text = f"stopped after {self._timeout:g} seconds"
        elif self.status < 0:
            text = f"the program was ended by a signal: {signal.strsignal(-self.status)}"
        else:
            text = f"the program exited with status {self.status}"
        return Outcome(test, Status.ERROR, "", text, output)


def _become(launch: Launcher, parent: int, orders: int, writer: int) -> None:
    status = 1
    try:
        die_with(parent)
        os.dup2(orders, 0)
        os.dup2(writer, 1)
        os.dup2(writer, 2)
        status = launch()
    except OSError as error:
        print(f"error: cannot run the tests: {error.strerror}", file=sys.stderr)
    except Exception:
        traceback.print_exc()
    finally:
        sys.stderr.flush()
        os._exit(status)


def run_tests(
    tests: Sequence[Test], launch: Launcher, timeout: float | None = None
) -> Iterator[Outcome]:
    """Yields each outcome as it becomes known. The tests of abstract classes have none."""
    number = 0
    while number < len(tests):
        with _Child(launch, number, timeout) as child:
            output, report = child.read()
            if report is None:  # a module's own expression ended the program, and would again
                yield from (child.blame(test, output) for test in tests[number:])
                return
            while report is not None:
                began = time.monotonic()
                output, report = child.read()
                outcome = _outcome(tests[number], report, output, child)
                number += 1
                if outcome is not None:
                    outcome.seconds = time.monotonic() - began
                    yield outcome
                if report is not None:
                    output, report = child.read()
                    if report is None and child.status != 0:
                        yield child.blame(tests[number - 1]._replace(selector="resources"), output)


def _outcome(test: Test, report: list[str] | None, output: str, child: _Child) -> Outcome | None:
    if report is None:
        return child.blame(test, output)
    status, location, text = report
    return None if status == "abstract" else Outcome(test, Status(status), location, text, output)
