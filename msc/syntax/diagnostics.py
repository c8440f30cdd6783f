"""Errors and warnings: collected while compiling, and shown with a caret and a hint."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from msc.syntax.source import Position

MOST_ERRORS = 20
_WIDEST_EXCERPT = 160


class Diagnostic(NamedTuple):
    severity: str
    position: Position | None
    message: str
    hint: str | None = None

    def __str__(self) -> str:
        lines = [f"{self.position or 'msc'}: {self.severity}: {self.message}"]
        if self.position and self.position.source.text:
            lines += _excerpt(self.position)
        if self.hint:
            lines.append("  hint: " + self.hint.replace("\n", "\n    "))
        return "\n".join(lines)


def _excerpt(position: Position) -> list[str]:
    line, column = position.line_text, position.column - 1
    start = max(0, column - _WIDEST_EXCERPT // 2) if len(line) > _WIDEST_EXCERPT else 0
    shown = "".join(
        character if character.isprintable() or character == "\t" else " "
        for character in line[start : start + _WIDEST_EXCERPT]
    )
    return ["  " + shown, "  " + blank_for(shown[: column - start]) + "^"]


def blank_for(text: str) -> str:
    """White space as wide as the text is on a terminal."""
    return "".join(map(_blank, text))


def _blank(character: str) -> str:
    if character == "\t":
        return character
    if unicodedata.combining(character):
        return ""
    return "  " if unicodedata.east_asian_width(character) in "WF" else " "


class CompileError(Exception):
    """The source cannot be compiled. The text is every diagnostic so far."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = list(diagnostics)
        super().__init__("\n".join(map(str, self.diagnostics)))

    @classmethod
    def of(cls, message: str, hint: str | None = None) -> CompileError:
        return cls([Diagnostic("error", None, message, hint)])


class Diagnostics:
    def __init__(self) -> None:
        self._found: dict[Diagnostic, None] = {}
        self.error_count = 0

    @property
    def count(self) -> int:
        return len(self._found)

    def error(self, position: Position | None, message: str, hint: str | None = None) -> None:
        diagnostic = Diagnostic("error", position, message, hint)
        self.error_count += diagnostic not in self._found
        self._found[diagnostic] = None
        if self.error_count >= MOST_ERRORS:
            raise CompileError([*self.take(), Diagnostic("note", None, "too many errors to go on")])

    def warning(self, position: Position | None, message: str, hint: str | None = None) -> None:
        self._found[Diagnostic("warning", position, message, hint)] = None

    def stop(
        self, message: str, position: Position | None = None, hint: str | None = None
    ) -> CompileError:
        """The exception to raise for an error after which nothing more can be checked."""
        self.error(position, message, hint)
        return CompileError(self.take())

    def check(self) -> None:
        if self.error_count:
            raise CompileError(self.take())

    def take(self) -> list[Diagnostic]:
        """Hands over what has been found, in the order of the source, and forgets it."""
        files = {each.position.source: None for each in self._found if each.position}
        rank = {source: index for index, source in enumerate(files)}

        def place(each: Diagnostic) -> tuple[int, int]:
            position = each.position
            return (rank[position.source], position.offset) if position else (len(rank), 0)

        found = sorted(self._found, key=place)
        self._found, self.error_count = {}, 0
        return found


def did_you_mean(word: str, known: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    by_lower_case = {each.lower(): each for each in known if each != word}
    nearest = get_close_matches(word.lower()[:100], by_lower_case, n=1, cutoff=0.75)
    return f"did you mean {by_lower_case[nearest[0]]}?" if nearest else None
