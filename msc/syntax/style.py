"""The house style: the ways in which each construct may break, the preferred one first."""

from __future__ import annotations

import re
from enum import IntEnum
from typing import NamedTuple

from msc.syntax.documents import LINE, NEWLINE, Choice, Document, Flat, Nest, Part, Row, group

# A chain of unary messages or a literal array never breaks up to this length.
SHORT_RUN = 40
# A receiver as short as this looks lost on a line of its own.
SHORT_RECEIVER = 12
# Parameters are kept on one line up to this length.
SHORT_HEADER = 60


class Precedence(IntEnum):
    PRIMARY = 0
    UNARY = 1
    BINARY = 2
    KEYWORD = 3
    STATEMENT = 4  # cascades, assignments and returns


class Argument(NamedTuple):
    remarks: Document  # the comments before its keyword
    keyword: str
    value: Document
    is_block: bool = False
    hugs: bool = False  # it may open on the keyword's line and go on below
    has_header: bool = False  # it is a block with variables


def beside(label: Part, value: Document) -> Document:
    """The value starts on its label's line, unless only the next line has room for it."""
    inline = Row(" ", value)
    return Row(label, Choice(inline, Nest(NEWLINE, value), inline))


def filling(remarks: Document, *parts: Part) -> Document:
    """The next piece of a run that puts as much on each line as fits."""
    if remarks.is_broken:
        return Row(remarks, NEWLINE, *parts)
    return Row(remarks, Choice(Flat(" ", *parts), Row(NEWLINE, *parts)))


def enclosed(opening: Part, body: Part, remarks: Document, gap: Part, closer: str) -> Row:
    """`remarks` are the comments before the closer, and `gap` is what usually stands there."""
    return Row(opening, Nest(body, remarks), NEWLINE if remarks.is_broken else gap, closer)


def keyword_message(receiver: Document | None, arguments: list[Argument]) -> Document:
    """In a cascade there is no receiver."""
    first, last = arguments[0], arguments[-1]
    pieces: list[Part] = [first.keyword]
    stacked: list[Part] = [beside(first.keyword, first.value)]
    for before, each in zip(arguments, arguments[1:], strict=False):
        pieces += [" ", before.value, each.remarks, " ", each.keyword]
        stacked += [each.remarks, NEWLINE, beside(each.keyword, each.value)]
    whole, opening = Flat(*pieces, " ", last.value), Flat(*pieces, " ")
    may_hug = last.hugs and not any(each.is_block for each in arguments[:-1])
    hugging = [Row(opening, last.value)] if may_hug else []
    if receiver is None:
        return Choice(whole, *hugging, Nest(*stacked) if len(arguments) > 1 else Row(*stacked))

    front = Flat(receiver, first.remarks)
    on_next_line = [whole] if sum(each.is_block for each in arguments) < 2 else []
    dropped = [Row(front, Nest(NEWLINE, each)) for each in on_next_line]
    hugged = [Row(front, " ", each) for each in hugging]
    is_short = front.width <= SHORT_RECEIVER
    if is_short and len(arguments) == 1 and not hugged:
        dropped.append(Row(front, " ", opening, last.value))
    prefers_to_hug = is_short or (last.has_header and front.width <= 3 * SHORT_RECEIVER)
    below = Choice(*on_next_line, *hugging, Row(*stacked))
    return Choice(
        Flat(front, " ", whole),
        *(hugged + dropped if prefers_to_hug else dropped + hugged),
        Row(receiver, Nest(first.remarks, NEWLINE, below)),
    )


def literal_array(text: str) -> Document:
    """Keeps the author's rows, and their spacing, so that a table stays one."""
    if len(text) <= SHORT_RUN and "\n" not in text:
        return Row(text)
    word = r"""(\s*)((?:'[^']*'|"[^"]*"|\$.|[^\s'"$])+)"""
    (_, first), *others = re.findall(word, text, re.DOTALL)
    parts: list[Part] = []
    closer: Part = ""
    if others and "\n" in others[-1][0] and others[-1][1] in (")", "]"):
        closer = Row(NEWLINE, others.pop()[1])
    for space, element in others:
        if "\n" in space:
            parts += [NEWLINE] * min(space.count("\n"), 2) + [element]
        else:
            parts.append(Choice(Flat(" " * len(space), element), Row(NEWLINE, element)))
    return Row(first, Nest(*parts), closer)


def braces(opening: Part, body: Part, remarks: Document) -> Document:
    """A declaration that, unless it fits on a line, closes on a line of its own."""
    return group(enclosed(opening, body, remarks, LINE, "}"))
