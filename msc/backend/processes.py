"""Running the commands of a build, several at once."""

from __future__ import annotations

import os
import selectors
import subprocess
from collections.abc import Iterable, Sequence
from pathlib import Path

from msc.scratch import Scratch
from msc.syntax import CompileError

Command = Sequence[str | Path]


class CommandFailed(Exception):
    def __init__(self, tool: str | Path, output: str) -> None:
        super().__init__(output)
        self.tool = tool
        self.output = output


def processor_count() -> int:
    """Those that this process may use, which can be fewer than the machine's."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def run_commands(scratch: Scratch, commands: Iterable[Command]) -> list[str]:
    """Answers what each printed, on both streams. They start in order, one to a processor.

    The first to fail stops the rest, and raises CommandFailed, or CompileError if it cannot start.
    Whatever they started, and any temporary file of theirs, goes when `scratch` does.
    """
    jobs: list[_Job] = []
    waiting, most = iter(commands), processor_count()
    with selectors.DefaultSelector() as running:
        try:
            while True:
                while len(running.get_map()) < most and (command := next(waiting, None)):
                    jobs.append(job := _Job(command))
                    running.register(job.start(scratch), selectors.EVENT_READ, job)
                if not running.get_map():
                    return [job.output for job in jobs]
                for key, _ in running.select():
                    if received := os.read(key.fd, 1 << 16):
                        key.data.received += received
                    else:
                        running.unregister(key.fd)
                        key.data.finish()
        finally:
            for job in jobs:
                job.stop()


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
        try:
            self._process = subprocess.Popen(
                self.command,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                env={**os.environ, "TMPDIR": str(temporary)},
                process_group=scratch.process_group,
            )
        except OSError as error:
            raise CompileError.of(f"cannot run {self.command[0]}: {error.strerror}") from None
        assert self._process.stdout
        return self._process.stdout.fileno()

    def finish(self) -> None:
        assert self._process
        self._process.communicate()
        if self._process.returncode:
            raise CommandFailed(self.command[0], self.output)

    def stop(self) -> None:
        if self._process:
            with self._process:
                self._process.kill()
