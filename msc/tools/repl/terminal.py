"""The console on a terminal: editing, history, highlighting and completion."""

from __future__ import annotations

import contextlib
import os
import sys
from collections import deque
from collections.abc import Iterator
from pathlib import Path

from prompt_toolkit import PromptSession, completion
from prompt_toolkit.document import Document
from prompt_toolkit.history import FileHistory, History, InMemoryHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.lexers import PygmentsLexer
from prompt_toolkit.styles import Style

from msc.syntax.documents import INDENT
from msc.syntax.highlighting import ModularSmalltalkLexer
from msc.tools.repl.console import Completer, Console
from msc.tools.repl.entries import bare_code, is_complete, open_brackets, split_entries

# The terminal's own colours, which suit its background whatever that is.
_STYLE = {
    "prompt": "bold",
    "pygments.comment": "ansibrightblack italic",
    "pygments.keyword": "ansimagenta",
    "pygments.name.builtin": "ansimagenta",
    "pygments.name.class": "ansiyellow",
    "pygments.name.function": "ansiblue",
    "pygments.literal.number": "ansicyan",
    "pygments.literal.string": "ansigreen",
}


class Terminal(Console):
    is_interactive = True

    def __init__(self) -> None:
        self._session: PromptSession[str] = PromptSession(
            multiline=True,
            history=_history(),
            key_bindings=_key_bindings(),
            lexer=PygmentsLexer(ModularSmalltalkLexer),
            style=Style.from_dict(_STYLE),
            include_default_pygments_style=False,
            complete_while_typing=False,
            prompt_continuation=lambda width, *_: "... ".rjust(width),
        )
        self._pasted: deque[str] = deque()
        super().__init__()

    def read(self, prompt: str, completer: Completer) -> str | None:
        """Ctrl-C gives up what has been typed."""
        self.finish_line()
        while not self._pasted:
            try:
                text = self._session.prompt(prompt, completer=_Completions(completer))
            except KeyboardInterrupt:
                continue
            except EOFError:
                return None
            self._pasted += split_entries(text)
        return self._pasted.popleft()

    def confirm(self, text: str) -> None:
        self.say(text)

    def complain(self, problem: object) -> None:
        """The rest of a pasted text may depend on what failed. The history still has it."""
        self._pasted.clear()
        is_red = sys.stderr.isatty() and not os.environ.get("NO_COLOR")
        first, end, rest = str(problem).partition("\n")
        super().complain(f"\x1b[31m{first}\x1b[0m{end}{rest}" if is_red else problem)


class _Completions(completion.Completer):
    def __init__(self, completer: Completer) -> None:
        self.completer = completer

    def get_completions(
        self, document: Document, complete_event: completion.CompleteEvent
    ) -> Iterator[completion.Completion]:
        for text, replaces, label in self.completer(document.text_before_cursor):
            yield completion.Completion(text, -replaces, label)


class _ForgivingHistory(FileHistory):
    def store_string(self, string: str) -> None:
        with contextlib.suppress(OSError, UnicodeError):  # a full disk must not end the session
            super().store_string(string)


def _history() -> History:
    folder = Path(os.environ.get("XDG_STATE_HOME") or os.path.expanduser("~/.local/state"), "msc")
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        os.close(os.open(folder / "history", os.O_RDWR | os.O_CREAT, 0o600))
    except OSError:
        return InMemoryHistory()
    return _ForgivingHistory(folder / "history")


def _key_bindings() -> KeyBindings:
    keys = KeyBindings()

    @keys.add("escape", "enter")
    def add_line(event: KeyPressEvent) -> None:
        before = event.current_buffer.document.text_before_cursor
        depth = 0 if "'" in bare_code(before) else max(open_brackets(before), 0)
        event.current_buffer.insert_text("\n" + " " * INDENT * depth)

    @keys.add("enter")
    def enter(event: KeyPressEvent) -> None:
        buffer = event.current_buffer
        if buffer.complete_state and buffer.complete_state.current_completion:
            buffer.complete_state = None
        elif is_complete(buffer.text):
            buffer.validate_and_handle()
        else:
            add_line(event)

    return keys
