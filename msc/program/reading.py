"""Parsing a file's modules, and leaving for later the methods and expressions that are not new."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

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
from msc.syntax import Diagnostics, Source, Token
from msc.syntax.lexer import Lexer
from msc.syntax.skimming import fingerprint_of, likely_end


def read_modules(source: Source, diagnostics: Diagnostics, memo: Memo) -> list[Module]:
    """Gives each method and expression its fingerprint, under which the memo may outline it."""
    lexer = _SkimmingLexer(source, diagnostics, memo)
    modules = parse_file(source, diagnostics, lexer).modules
    for subject in bodies_in(modules):
        start = subject.position.offset
        if start not in lexer.skipped:
            end = subject.body.end if isinstance(subject, BlockMethod) else subject.end
            subject.fingerprint = _fingerprint(source, start, end.offset)
            continue
        subject.fingerprint, inside, end_offset = lexer.skipped[start]
        if isinstance(subject, BlockMethod):
            subject.stored_body = partial(_block, source, inside - 1, end_offset + 1)
        else:
            subject.stored_expression = partial(_statement, source, inside, end_offset)
    return modules


def bodies_in(modules: list[Module]) -> Iterator[BlockMethod | ExpressionDeclaration]:
    for declaration in (each for module in modules for each in module.declarations):
        if isinstance(declaration, ExpressionDeclaration):
            yield declaration
        elif isinstance(declaration, ClassDeclaration | Extension):
            members = (each for side in declaration.sides if side for each in side.members)
            yield from (each for each in members if isinstance(each, BlockMethod))


def _fingerprint(source: Source, head: int, closer: int) -> str:
    return fingerprint_of(f"{source.in_library} {source.text[head : closer + 1]}")


def _statement(source: Source, start: int, end: int) -> Expression:
    diagnostics = Diagnostics()  # the same text has been parsed before, and had no fault
    tokens = Lexer(source, diagnostics, start, end).scan_body()
    return parse_body(source, diagnostics, tokens).statements[0]


def _block(source: Source, start: int, end: int) -> Block:
    block = _statement(source, start, end)
    assert isinstance(block, Block)
    return block


class _SkimmingLexer(Lexer):
    """Gives the parser an empty block, or nil, in place of code that the memo knows."""

    def __init__(self, source: Source, diagnostics: Diagnostics, memo: Memo) -> None:
        super().__init__(source, diagnostics)
        self.memo = memo
        # By the offset of its head: the fingerprint, and where the code starts and ends.
        self.skipped: dict[int, tuple[str, int, int]] = {}

    def begin_code(self, depth: int) -> None:
        super().begin_code(depth)
        head = self._head()
        if head is None:
            return
        end = likely_end(self.text, self.offset, self.end)
        fingerprint = _fingerprint(self.source, head.position.offset, end)
        if self.memo.recall(fingerprint):
            self.skipped[head.position.offset] = fingerprint, self.offset, end
            if self.text[end] == "}":
                self.add("LITERAL", "")
            self.offset = end

    def _head(self) -> Token | None:
        """The selector or name in `head (private) -> method [` or `head -> { expression`."""
        before = self.tokens[-7:-1]
        if before and before[-1].type in ("METHOD", "LBRACE"):
            before.pop()
        if len(before) < 5 or before.pop().type != "ARROW":
            return None
        return before[-4] if before[-1].type == "RPAREN" else before[-1]
