"""Documents: text with choices of where its lines break.

Each document knows its size when it is made, so laying one out takes a single pass:

    width   its length on one line, or infinity if it holds a forced break
    head    the least that it can put on the line where it starts
    breaks  whether it can end that line
"""

from __future__ import annotations

from math import inf
from typing import TypeAlias

PAGE_WIDTH = 100
INDENT = 2


class Document:
    width: float = 0
    head: float = 0
    breaks = False

    @property
    def is_broken(self) -> bool:
        """It cannot stand on one line."""
        return self.width == inf


Part: TypeAlias = "Document | str"


class Words(Document):
    """Text that is written just as it is, with any line ends that it holds."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.breaks = "\n" in text
        self.head = text.index("\n") if self.breaks else len(text)
        self.width = inf if self.breaks else len(text)


class Break(Document):
    """The end of a line, or a space where what holds it is flat."""

    breaks = True

    def __init__(self, width: float) -> None:
        self.width = width


LINE = Break(1)
WIDE_LINE = Break(2)
NEWLINE = Break(inf)
HANGING_LINE = Break(1)  # also a space if that leads to the new line's own column


class Margin(Document):
    """A comment at the end of a line. It never makes the code before it break."""

    width = inf
    breaks = True

    def __init__(self, text: str, column: int, least_gap: int) -> None:
        self.text = text
        self.column = column
        self.least_gap = least_gap


class Row(Document):
    """Parts, one after another."""

    indent = 0

    def __init__(self, *parts: Part) -> None:
        self.parts = [Words(part) if isinstance(part, str) else part for part in parts if part]
        for part in self.parts:
            self.width += part.width
            if not self.breaks:
                self.head += part.head
                self.breaks = part.breaks


class Nest(Row):
    """The lines that start inside it are indented."""

    indent = INDENT


class Flat(Row):
    """All on one line."""

    def __init__(self, *parts: Part) -> None:
        super().__init__(*parts)
        self.head, self.breaks = self.width, False


class Choice(Document):
    """The first alternative that fits, or else the last. Where it is flat, the first."""

    def __init__(self, *alternatives: Document) -> None:
        self.alternatives = alternatives
        self.width = alternatives[0].width
        self.head = min(each.head for each in alternatives)
        self.breaks = any(each.breaks for each in alternatives)


def group(*parts: Part) -> Choice:
    """On one line if that fits, and otherwise with all its own breaks taken."""
    return Choice(Flat(*parts), Row(*parts))


def _fits(document: Document, column: float, indent: int, following: float) -> bool:
    """Looks as far as the first place where a later choice can still break the line."""
    pending = [(document, indent)]
    while pending and column <= PAGE_WIDTH:
        part, indent = pending.pop()
        if isinstance(part, Break):
            column = indent
        elif isinstance(part, Row) and not isinstance(part, Flat):
            pending += [(each, indent + part.indent) for each in reversed(part.parts)]
        elif part.breaks:
            return column + part.head <= PAGE_WIDTH
        else:
            column += part.head
    return column + following <= PAGE_WIDTH


class _Page:
    def __init__(self) -> None:
        self.pieces: list[str] = []
        self.column = 0
        self.owed_indent = 0  # written only before text, so that no line ends in spaces

    def write(self, text: str) -> None:
        self.pieces.append(" " * self.owed_indent + text)
        self.owed_indent = 0
        self.column = len(text) - text.rindex("\n") - 1 if "\n" in text else self.column + len(text)

    def start_line(self, indent: int) -> None:
        self.pieces.append("\n")
        self.column = self.owed_indent = indent


def render(document: Document) -> str:
    page = _Page()
    # Each entry also has its indent, whether it is flat, and how much must follow on its line.
    pending: list[tuple[Document, int, bool, float]] = [(document, 0, False, 0)]
    while pending:
        part, indent, flat, following = pending.pop()
        if isinstance(part, Words):
            page.write(part.text)
        elif isinstance(part, Row):
            flat = flat or isinstance(part, Flat)
            for each in reversed(part.parts):
                pending.append((each, indent + part.indent, flat, following))
                following = each.head if each.breaks else each.head + following
        elif isinstance(part, Choice):
            fitting = (
                each
                for each in part.alternatives
                if flat or _fits(each, page.column, indent, following)
            )
            pending.append((next(fitting, part.alternatives[-1]), indent, flat, following))
        elif isinstance(part, Margin):
            page.write(" " * max(part.column - page.column, part.least_gap) + part.text)
        elif flat or (part is HANGING_LINE and page.column + 1 == indent):
            page.write("  " if part is WIDE_LINE else " ")
        else:
            page.start_line(indent)
    return "".join(page.pieces)
