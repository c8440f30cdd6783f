"""Puts the original comments and blank lines into converted nodes, for printing."""

from __future__ import annotations

import re

from msc.nodes import Block, BlockMethod, Expression, ExpressionDeclaration, Node
from msc.syntax import Token

_BLANK_LINE_AT_END = re.compile(r"\n[ \t]*\n\s*\Z")


def attach_comments(node: Node, comments: list[Token]) -> None:
    node.starts_paragraph = True
    blocks = _blocks_of(node)
    before = []
    for comment in comments:
        around = [each for each in blocks if _holds(each, comment)]
        if around:
            _attach_inside(around[-1], comment)
        else:
            before.append(comment.text[1:-1])
    node.comments_before = before
    for block in blocks:
        for statement in block.statements[1:]:
            statement.starts_paragraph |= _follows_blank_line(statement)


def _blocks_of(node: Node) -> list[Block]:
    """Outer ones first."""
    if not isinstance(node, BlockMethod | ExpressionDeclaration):
        return []
    root = node.body if isinstance(node, BlockMethod) else node.expression
    return [each for each in root.walk() if isinstance(each, Block)]


def _holds(block: Block, comment: Token) -> bool:
    source, offset = comment.position
    return source is block.position.source and block.position.offset <= offset <= block.end.offset


def _start(statement: Expression) -> int:
    return min(node.position.offset for node in statement.walk())


def _attach_inside(block: Block, comment: Token) -> None:
    text, (source, offset) = comment.text[1:-1], comment.position
    passed = [each for each in block.statements if _start(each) < offset]
    following = block.statements[len(passed) :]
    starts_line = not source.text[source.text.rfind("\n", 0, offset) + 1 : offset].strip()
    if not passed:
        block.inner_comments = [*block.inner_comments, text]
    elif following and starts_line and _ends_before(passed[-1], offset):
        following[0].comments_before = [*following[0].comments_before, text]
        following[0].starts_paragraph |= _is_blank_before(source.text, offset)
    elif _ends_before(passed[-1], offset):
        passed[-1].comments_after = [*passed[-1].comments_after, text]
    else:
        passed[-1].comments_before = [*passed[-1].comments_before, text]


def _ends_before(statement: Expression, offset: int) -> bool:
    return all(node.position.offset < offset for node in statement.walk())


def _follows_blank_line(statement: Expression) -> bool:
    text = statement.position.source.text
    start = text.rfind("\n", 0, _start(statement)) + 1
    return not statement.comments_before and _is_blank_before(text, start)


def _is_blank_before(text: str, offset: int) -> bool:
    return _BLANK_LINE_AT_END.search(text[max(offset - 200, 0) : offset]) is not None
