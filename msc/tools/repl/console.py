"""Reading entries and writing answers."""

from __future__ import annotations

import io
import sys
from collections.abc import Callable
from typing import Any, NamedTuple, TextIO

from msc.syntax.source import decoded_text, is_wide
from msc.tools.repl.entries import is_complete


class Completion(NamedTuple):
    text: str
    replaces: int  # so many characters before the cursor
    label: str


Completer = Callable[[str], list[Completion]]


class _WatchedOutput:
    """Standard output, knowing whether the program has left a line unfinished."""

    def __init__(self, stream: TextIO) -> None:
        self.stream = stream
        self.is_in_line = False

    def write(self, text: str) -> int:
        if text:
            self.is_in_line = not text.endswith("\n")
        return self.stream.write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self.stream, name)


class Console:
    """On a pipe there are no prompts. It shares standard input and output with the program."""

    is_interactive = False

    def __init__(self) -> None:
        self._output = sys.stdout = _WatchedOutput(sys.stdout)

    @staticmethod
    def for_standard_streams() -> Console:
        if sys.stdin and sys.stdin.isatty() and sys.stdout.isatty():
            from msc.tools.repl.terminal import Terminal

            return Terminal()
        return Console()

    def read(self, prompt: str, completer: Completer) -> str | None:
        """The next entry, or None at the end of the input."""
        self._output.flush()
        text = ""
        while sys.stdin and (line := sys.stdin.buffer.readline()):
            if is_wide(line):  # as PowerShell writes it
                whole = decoded_text(line + sys.stdin.buffer.read())
                sys.stdin = io.TextIOWrapper(io.BytesIO(whole.encode()), "utf-8")
                continue
            text += decoded_text(line)
            if is_complete(text):
                break
        return text or None

    def finish_line(self) -> None:
        if self._output.is_in_line:
            print()
        self._output.flush()

    def say(self, text: str) -> None:
        self.finish_line()
        print(text, flush=True)

    def confirm(self, text: str) -> None:
        """For a person at a terminal; a pipe gets only what it asks for."""

    def complain(self, problem: object) -> None:
        self.finish_line()
        print(problem, file=sys.stderr, flush=True)
