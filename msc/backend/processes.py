"""Running the commands of a build, several at once."""

from __future__ import annotations

import os
import selectors
import subprocess
from collections import deque
from collections.abc import Sequence
from pathlib import Path

from msc.scratch import Scratch

Command = Sequence[str | Path]


class CommandFailed(Exception):
    def __init__(self, output: str) -> None:
        super().__init__(output)
        self.output = output


def processor_count() -> int:
    """Those that this process may use, which can be fewer than the machine's."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def run_commands(scratch: Scratch, *commands: Command) -> list[str]:
    """Answers what each printed, on both streams. They start in order, one to a processor.

    The first to fail stops the rest, and raises CommandFailed, or OSError if it could not start.
    Whatever they started, and any temporary file of theirs, goes when `scratch` does.
    """
    jobs = [_Job(command) for command in commands]
    waiting, most = deque(jobs), processor_count()
    with selectors.DefaultSelector() as running:
        try:
            while waiting or running.get_map():
                while waiting and len(running.get_map()) < most:
                    job = waiting.popleft()
                    running.register(job.start(scratch), selectors.EVENT_READ, job)
                for key, _ in running.select():
                    if received := os.read(key.fd, 1 << 16):
                        key.data.received += received
                    else:
                        running.unregister(key.fd)
                        key.data.finish()
        finally:
            for job in jobs:
                job.stop()
    return [job.output for job in jobs]


class _Job:
    def __init__(self, command: Command) -> None:
        self.command = command
        self.received = bytearray()
        self._process: subprocess.Popen[bytes] | None = None

    @property
    def output(self) -> str:
        return self.received.decode(errors="replace")

    def start(self, scratch: Scratch) -> int:
        """Answers the descriptor of its output."""
        temporary = scratch.folder / ".tmp"  # no module's file has such a name
        temporary.mkdir(exist_ok=True)
        self._process = subprocess.Popen(
            self.command,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env={**os.environ, "TMPDIR": str(temporary)},
            process_group=scratch.process_group,
        )
        assert self._process.stdout
        return self._process.stdout.fileno()

    def finish(self) -> None:
        assert self._process
        self._process.communicate()
        if self._process.returncode:
            raise CommandFailed(self.output)

    def stop(self) -> None:
        if self._process:
            with self._process:
                self._process.kill()
