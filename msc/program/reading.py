"""Parsing a file's modules, passing over the classes, methods and expressions that are not new."""

from __future__ import annotations

import io
import pickle
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, cast

from msc.cache import Memo
from msc.nodes import (
    Block,
    BlockMethod,
    ClassDeclaration,
    Expression,
    ExpressionDeclaration,
    Extension,
    Module,
    parse_body,
    parse_file,
)
from msc.nodes.modules import Declaration
from msc.syntax import Diagnostics, Position, Source
from msc.syntax.lexer import Lexer
from msc.syntax.skimming import fingerprint_of, likely_end


class Span(NamedTuple):
    """Text that has been parsed before, and had no fault."""

    start: Position
    length: int

    def statement(self) -> Expression:
        (source, offset), diagnostics = self.start, Diagnostics()
        tokens = Lexer(source, diagnostics, offset, offset + self.length).scan_body()
        return parse_body(source, diagnostics, tokens).statements[0]

    def __call__(self) -> Block:
        block = self.statement()
        assert isinstance(block, Block)
        return block


class _Skipped(NamedTuple):
    fingerprint: str
    inside: Span


def read_modules(source: Source, diagnostics: Diagnostics, memo: Memo) -> list[Module]:
    """Gives each method and expression its fingerprint, under which the memo may outline it."""
    lexer, complaints = _SkimmingLexer(source, diagnostics, memo), diagnostics.count
    modules = parse_file(source, diagnostics, lexer).modules
    is_sound = diagnostics.count == complaints
    for declaration in (each for module in modules for each in module.declarations):
        skipped = lexer.skipped.get(declaration.position.offset)
        if isinstance(declaration, ClassDeclaration) and skipped:
            _restore(declaration, memo.recall(skipped.fingerprint))
            continue
        for subject in bodies_in(declaration):
            _give_fingerprint(subject, lexer.skipped.get(subject.position.offset))
        if isinstance(declaration, ClassDeclaration) and is_sound and memo.is_kept:
            memo.note(_fingerprint(declaration.position, declaration.end), _pickled(declaration))
    return modules


def bodies_in(declaration: Declaration) -> Iterator[BlockMethod | ExpressionDeclaration]:
    if isinstance(declaration, ExpressionDeclaration):
        yield declaration
    elif isinstance(declaration, ClassDeclaration | Extension):
        members = (each for side in declaration.sides if side for each in side.members)
        yield from (each for each in members if isinstance(each, BlockMethod))


def _fingerprint(head: Position, closer: Position) -> str:
    source = head.source
    return fingerprint_of(f"{source.in_library} {source.text[head.offset : closer.offset + 1]}")


def _give_fingerprint(
    subject: BlockMethod | ExpressionDeclaration, skipped: _Skipped | None
) -> None:
    if skipped is None:
        end = subject.body.end if isinstance(subject, BlockMethod) else subject.end
        subject.fingerprint = _fingerprint(subject.position, end)
    elif isinstance(subject, BlockMethod):
        subject.fingerprint = skipped.fingerprint
        subject.stored_body = cast(Callable[[], Block], _span_of(subject.body))
    else:
        subject.fingerprint = skipped.fingerprint
        subject.stored_expression = skipped.inside.statement


def _span_of(block: Block) -> Span:
    return Span(block.position, block.end.offset + 1 - block.position.offset)


def _pickled(declaration: ClassDeclaration) -> bytes:
    """With its methods as spans of text, and its positions counted from its own."""

    class Pickler(pickle.Pickler):
        def persistent_id(self, part: Any) -> int | None:
            return part.offset - declaration.position.offset if type(part) is Position else None

        def reducer_override(self, part: Any) -> Any:
            is_body = type(part) is Block and id(part) in bodies
            return (Span, tuple(_span_of(part))) if is_body else NotImplemented

    bodies = {id(m.stored_body) for m in bodies_in(declaration) if isinstance(m, BlockMethod)}
    Pickler(stream := io.BytesIO()).dump((declaration.superclasses, declaration.sides))
    return stream.getvalue()


def _restore(declaration: ClassDeclaration, stored: bytes) -> None:
    source, start = declaration.position
    unpickler = _Unpickler(io.BytesIO(stored))
    unpickler.source, unpickler.start = source, start
    declaration.superclasses, declaration.sides = unpickler.load()


class _Unpickler(pickle.Unpickler):
    source: Source
    start: int

    def persistent_load(self, offset: Any) -> Position:
        return Position(self.source, self.start + offset)


class _SkimmingLexer(Lexer):
    """In place of what the memo knows, the parser gets an empty class, an empty block, or nil."""

    def __init__(self, source: Source, diagnostics: Diagnostics, memo: Memo) -> None:
        super().__init__(source, diagnostics)
        self.memo = memo
        self.skipped: dict[int, _Skipped] = {}  # by the offset of its head

    def begin_definition(self) -> None:
        before = self.tokens[-7:-1]  # as in `head (private) -> method [` or `head -> { class`
        if before and before[-1].type in ("METHOD", "LBRACE"):
            before.pop()
        if not self.memo.is_kept or len(before) < 2 or before.pop().type != "ARROW":
            return
        head = (before[-4:][0] if before[-1].type == "RPAREN" else before[-1]).position
        end = likely_end(self.text, self.offset, self.end)
        fingerprint = _fingerprint(head, Position(self.source, end))
        if self.memo.recall(fingerprint):
            self.skipped[head.offset] = _Skipped(fingerprint, Span(self.here, end - self.offset))
            if self.tokens[-1].type == "EXPRESSION":
                self.add("LITERAL", "")
            self.offset = end
