"""What nodes are handed when they print themselves: the comments and line ends of their source.

Nodes lay themselves out in the order of the text, and ask for the comments before each token
that they pass, so each comment is printed once and none overtakes another.
"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from msc.syntax.documents import LINE, NEWLINE, PAGE_WIDTH, Document, Margin, Part, Row, group
from msc.syntax.source import Position, Source
from msc.syntax.style import filling
from msc.syntax.tokens import Token

BLANK_LINE = Row(NEWLINE, NEWLINE)


class Item(Protocol):
    """A statement, a member of a behaviour, a declaration or a module."""

    comments_before: Sequence[str]
    comments_after: Sequence[str]
    starts_paragraph: bool

    @property
    def first_position(self) -> Position: ...

    def document(self, out: Printer) -> Document: ...


class _Comment(NamedTuple):
    token: Token
    next_code: int  # where the next token but a period starts
    follows_code: bool  # on its line
    ends_line: bool  # no code follows it there


class Printer:
    def __init__(self, source: Source | None = None, comments: Iterable[Token] = ()) -> None:
        """With no source, only the comments that are attached to nodes are printed."""
        self.source = source
        self._text = source.text if source else ""
        self._pending = self._placed(list(comments))

    def _placed(self, tokens: list[Token]) -> deque[_Comment]:
        filler = re.compile(r"[\s.]*")
        placed: deque[_Comment] = deque()
        for token in reversed(tokens):
            gap = filler.match(self._text, token.end)
            assert gap
            next_code, ends_line = gap.end(), "\n" in gap[0] or gap.end() == len(self._text)
            if placed and placed[0].token.position.offset == next_code:
                next_code, ends_line = placed[0].next_code, ends_line or placed[0].ends_line
            follows_code = not self._line_ends_before(token.position)
            placed.appendleft(_Comment(token, next_code, follows_code, ends_line))
        return placed

    def _line_ends_before(self, position: Position) -> int:
        start = position.offset
        while start and self._text[start - 1].isspace():
            start -= 1
        return self._text.count("\n", start, position.offset) + (start == 0)

    def _take(self, position: Position) -> list[_Comment]:
        taken = []
        if position.source is self.source:
            while self._pending and self._pending[0].next_code <= position.offset:
                taken.append(self._pending.popleft())
        return taken

    def _as_written(self, position: Position, on_one_line: Part) -> Part:
        """The break that the author put before a place."""
        if position.source is not self.source:
            return NEWLINE
        return (on_one_line, NEWLINE, BLANK_LINE)[min(self._line_ends_before(position), 2)]

    def _margin(self, comment: _Comment) -> Margin:
        """A comment that was set off by more than a space keeps its column."""
        place = comment.token.position
        before = self._text[max(place.offset - 4, 0) : place.offset]
        gap = len(before) - len(before.rstrip(" \t")) if comment.ends_line else 1
        is_aligned = gap > 1 and place.column < PAGE_WIDTH
        return Margin(comment.token.text, place.column - 1 if is_aligned else 0, max(gap, 1))

    def token(self, text: str, position: Position) -> Document:
        """Some text, after the comments that stand before it."""
        return Row(*(each.token.text + " " for each in self._take(position)), text)

    def skip_to(self, position: Position) -> None:
        """Passes the comments that are part of a literal's own text."""
        if position.source is self.source:
            while self._pending and self._pending[0].token.end <= position.offset:
                self._pending.popleft()

    def remarks(self, position: Position) -> Document:
        """The comments before a place, as the tail of what precedes it.

        If the result is broken, the next token must start a line.
        """
        parts: list[Part] = []
        for comment in self._take(position):
            if not comment.follows_code:
                parts += [self._as_written(comment.token.position, " "), _own_lines(comment)]
            elif comment.ends_line:
                parts.append(self._margin(comment))
            else:
                parts += [" ", comment.token.text]
        return Row(*parts)

    def lead(self, position: Position, opening: Part | None = None) -> tuple[Row, Part, Row]:
        """What stands before an item: the tail of the line before, a break, and its comments.

        The break is the author's, unless `opening` is given and no comment needs a line end.
        """
        comments = deque(self._take(position))
        tail = []
        while comments and comments[0].follows_code:
            if not comments[0].ends_line and comments[0].next_code == position.offset:
                break
            tail.append(self._margin(comments.popleft()))
        places = [*(each.token.position for each in comments), position]
        own: list[Part] = []
        for comment, following in zip(comments, places[1:], strict=True):
            own += [_own_lines(comment), self._as_written(following, LINE)]
        separator = opening or self._as_written(places[0], LINE)
        if tail and separator is not BLANK_LINE:
            separator = NEWLINE
        return Row(*tail), separator, Row(*own)

    def sequence(
        self,
        items: Sequence[Item],
        opening: Part | None = None,
        terminator: str = "",
        fills: bool = False,
        space: Document = LINE,
    ) -> Document:
        """Items, each after a break. With a terminator, those that shared a line still may.

        With `fills`, as many of those stay on each line as fit; otherwise all do, or none.
        """
        parts: list[Part] = []
        line: list[Part] = []
        for index, item in enumerate(items):
            tail, separator, comments = self.lead(item.first_position, None if index else opening)
            if index and item.starts_paragraph:
                separator = BLANK_LINE
            elif index and fills and not self.source and not item.comments_before:
                separator = LINE
            text: Document = Row(
                *(Row(attached(each), NEWLINE) for each in item.comments_before),
                item.document(self),
                terminator if index + 1 < len(items) else "",
                *(Row(" ", attached(each)) for each in item.comments_after),
            )
            if index and terminator and separator is LINE:
                text = group(comments, text)
                line.append(filling(tail, text) if fills else Row(LINE, text))
            else:
                parts += [group(*line) if terminator else Row(*line), tail]
                parts += [space if separator is LINE else separator, comments]
                line = [text]
        return Row(*parts, group(*line) if terminator else Row(*line))


def _own_lines(comment: _Comment) -> Part:
    """Lines that are aligned under the opening quote move with it. Others stay as they are."""
    first, *others = comment.token.text.split("\n")
    column = comment.token.position.column - 1
    margins = [len(line) - len(line.lstrip(" ")) for line in others if line.strip()]
    if comment.follows_code or min(margins, default=-1) not in (column, column + 1):
        return comment.token.text
    return Row(first, *(Row(NEWLINE, line[column:]) for line in others))


def attached(comment: str) -> Document:
    """A comment given without its quotes. Its lines are indented with the code."""
    from inspect import cleandoc

    first, *others = f'"{cleandoc(comment.replace(chr(34), chr(39))).strip()}"'.split("\n")
    return Row(first.rstrip(), *(Row(NEWLINE, line.rstrip()) for line in others))
