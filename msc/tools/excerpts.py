"""Declarations and methods as their authors wrote them, and the code that a program holds."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator

from msc.nodes import (
    Block,
    BlockMethod,
    ExpressionDeclaration,
    Method,
    Node,
    PrimitiveMethod,
    StateDeclaration,
    StateMethod,
)
from msc.program import Program
from msc.syntax import Position
from msc.syntax.selectors import SELECTOR

_GAP = r'(?:\s|"[^"]*")*'
_HEAD = rf"(?:{SELECTOR.pattern}){_GAP}(?:\({_GAP}\w+{_GAP}\){_GAP})?->"


def written_block(method: Method) -> Block | None:
    if isinstance(method, BlockMethod):
        return method.body
    return method.fallback if isinstance(method, PrimitiveMethod) else None


def methods_of(program: Program) -> Iterator[Method]:
    return (method for behavior in program.behaviors for method in behavior.native.values())


def expressions_of(program: Program) -> Iterator[ExpressionDeclaration]:
    for namespace in dict.fromkeys(program.namespaces.values()):
        bindings = namespace.bindings.values()
        yield from (each for each in bindings if isinstance(each, ExpressionDeclaration))


def member_of(method: Method) -> Method | StateDeclaration:
    """What was written to declare it."""
    return method.declaration if isinstance(method, StateMethod) else method


def comment_before(position: Position) -> str:
    """The comment that has the lines just above a place to itself, with a line end; or nothing."""
    before = position.source.text[max(position.offset - 5000, 0) : position.offset]
    if not (closer := re.search(r'"[ \t]*\n[ \t]*\Z', before)):
        return ""
    opener = before.rfind('"', 0, closer.start())
    margin = before[before.rfind("\n", 0, opener) + 1 : opener]
    if opener < 0 or margin.strip():
        return ""
    return textwrap.dedent(margin + before[opener : closer.start() + 1]) + "\n"


def source_of(node: Node) -> str:
    """A method, state or an expression's declaration, with its comments."""
    start, block = node.position, written_block(node) if isinstance(node, Method) else None
    end = node.end if isinstance(node, ExpressionDeclaration) else block.end if block else None
    if end is None:
        return comment_before(start) + node.as_source()
    text = start.source.text[start.offset : end.offset + 1] if end.source is start.source else ""
    if not re.match(_HEAD, text):
        return _converted_lines(start, block) if block else node.as_source()
    line = start.line_text
    margin = line[: len(line) - len(line.lstrip())]
    # Strings keep their own line ends and spaces.
    pieces = re.split(r"""("[^"]*"|'[^']*'|\$[\s\S])""", text)
    dedented = (each if each[:1] in "'$" else each.replace("\n" + margin, "\n") for each in pieces)
    return comment_before(start) + "".join(dedented)


def _converted_lines(start: Position, block: Block) -> str:
    """The lines of Smalltalk-80 that a method's nodes come from."""
    nodes = list(block.walk())
    places = [each.position for each in nodes]
    places += [each.end for each in nodes if isinstance(each, Block)]
    last = max(each.line for each in (start, *places) if each.source is start.source)
    return textwrap.dedent("\n".join(start.source.text.split("\n")[start.line - 1 : last]))
