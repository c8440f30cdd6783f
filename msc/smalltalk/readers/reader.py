"""What the readers of all formats share: message patterns, bodies and lists of variables."""

from __future__ import annotations

import copy
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from msc.nodes import Block, Variable, parse_body
from msc.smalltalk.definitions import Code, Codebase, MethodDefinition, Pragma
from msc.smalltalk.forms import Form
from msc.smalltalk.lexer import OPERATOR, Smalltalk80Lexer, spelled_operator
from msc.smalltalk.numerals import Notation
from msc.syntax import CompileError, Constant, Diagnostics, Position, Source, Text, Token
from msc.syntax.selectors import NAME
from msc.syntax.skimming import fingerprint_of, likely_end

WORD = re.compile(NAME)
_KEYWORD = re.compile(rf"{NAME}:(?!=)")
_OPERATOR = re.compile(OPERATOR)
_SQUEAK_BANNER = re.compile(r"\s*'From (?:Squeak|Cuis)")
_MARK = re.compile(r"""\$.|'[^']*+'|"[^"]*+"|([][()!])""", re.DOTALL)
_PRIMITIVE_PRAGMAS = ("primitive:", "cCall:", "asyncCCall:", "apicall:", "cdecl:")

Pattern = tuple[str, Position, list[Variable]]
_Body = tuple[Code, tuple[Pragma, ...]]


class Reader(Smalltalk80Lexer):
    """A cursor in one file, which adds what it passes to a Codebase."""

    line_end = "\n"  # what a literal holds where its text goes on to another line

    def __init__(self, source: Source, codebase: Codebase) -> None:
        super().__init__(source, codebase.diagnostics)
        self.codebase = codebase
        if _SQUEAK_BANNER.match(self.text):
            self.notation = Notation.SQUEAK

    def scan_literal(self, depth: int = 0) -> Constant:
        literal = super().scan_literal(depth)
        if type(literal) is Text:
            return Text(literal.value.replace("\n", self.line_end))
        return self.line_end if literal == "\n" else literal

    def read(self) -> None:
        raise NotImplementedError

    def at_end(self) -> bool:
        self.skip_separators()
        return not self.peek()

    def accept(self, text: str) -> bool:
        self.skip_separators()
        found = self.text.startswith(text, self.offset, self.end)
        self.offset += len(text) * found
        return found

    def expect(self, text: str, purpose: str) -> None:
        if not self.accept(text):
            self.fail(self.here, f"expected {text} {purpose}")

    def word(self, meaning: str) -> str:
        self.skip_separators()
        match = self.take(WORD)
        if not match:
            self.fail(self.here, f"expected {meaning}")
        return match[0]

    def take_comments(self) -> list[Token]:
        comments, self.comments = self.comments, []
        return [Token(each.type, each.text.replace("\0", " "), each.position) for each in comments]

    def take_comment_texts(self) -> list[str]:
        return [comment.text[1:-1] for comment in self.take_comments()]

    def variables(self) -> list[str] | None:
        """`| a b |`, as opposed to the pattern of a method named with a bar."""
        self.skip_separators()
        start, comment_count = self.offset, len(self.comments)
        names = []
        if self.peek(2) != "||" and self.accept("|"):
            while not self.at_end() and (match := self.take(WORD)):
                names.append(match[0])
            if self.accept("|"):
                return names
        self.offset = start
        del self.comments[comment_count:]
        return None

    def pattern(self) -> Pattern:
        self.skip_separators()
        position = self.here
        selector, parameters = "", []
        while not self.at_end() and (keyword := self.take(_KEYWORD)):
            selector += keyword[0]
            parameters.append(self._parameter())
        if selector:
            return selector, position, parameters
        if operator := self.take(_OPERATOR):
            return spelled_operator(self.unescaped(operator[0])), position, [self._parameter()]
        return self.word("a method's selector"), position, []

    def _parameter(self) -> Variable:
        self.skip_separators()
        position = self.here
        return Variable(self.word("a parameter's name"), position, is_parameter=True)

    def unescaped(self, text: str) -> str:
        return text

    @contextmanager
    def recovering(self, loss: str) -> Iterator[list[str]]:
        """Turns errors into one warning, and puts its text in the list. The cursor stays."""
        faults: list[str] = []
        outer, self.diagnostics = self.diagnostics, Diagnostics()
        try:
            yield faults
            self.diagnostics.check()
            found = self.diagnostics.take()
        except CompileError as error:
            first = next(each for each in error.diagnostics if each.severity == "error")
            faults.append(f"{loss}: {first.message}")
            found = [first._replace(message=faults[0])]
            self.tokens, self.open_brackets = [], []
        finally:
            self.diagnostics = outer
        for each in found:
            outer.warning(each.position, each.message, each.hint)

    def skip_to(self, terminator: str) -> None:
        """Passes code that cannot be read, in which only the terminator's own kind may balance."""
        opener, depth = {"]": "[", ")": "("}.get(terminator), 0
        for mark in _MARK.finditer(self.text, self.offset, self.end):
            depth += (mark[1] == (opener or "")) - (mark[1] == terminator)
            if depth < 0:
                self.offset = mark.start()
                return
        self.offset = self.end

    def method(self, pattern: Pattern, terminators: str = "") -> MethodDefinition:
        """One that the memo knows is only skimmed, and read if its tree is ever wanted."""
        selector, position, _ = pattern
        memo, complaints = self.codebase.memo, self.diagnostics.count
        end = likely_end(self.text, self.offset, self.end, terminators)
        if known := memo.recall(fingerprint := self._fingerprint(position, end)):
            later = partial(self._reread, self.offset, self.end, pattern, terminators)
            code, self.offset = Code(later, self.take_comments()), end
            code.survey, pragmas = known
        else:
            code, pragmas = self._method_code_or_stand_in(pattern, terminators)
            fingerprint = self._fingerprint(position, self.offset)
            if self.diagnostics.count == complaints:
                memo.note(fingerprint, (code.survey, pragmas))
        code.fingerprint = fingerprint
        is_primitive = any(each.selector.startswith(_PRIMITIVE_PRAGMAS) for each in pragmas)
        return MethodDefinition(selector, position, code, is_primitive, pragmas)

    def method_if_named(self, protocol: str) -> MethodDefinition | None:
        """For a method that takes all the rest, so that one with no pattern is simply lost."""
        with self.recovering("a method is left out") as faults:
            pattern = self.pattern()
        return None if faults else replace(self.method(pattern), protocol=protocol)

    def _fingerprint(self, start: Position, terminator: int) -> str:
        habits = type(self).__name__, self.notation.name, self.line_end, self.has_old_assignments
        return fingerprint_of(f"{habits} {self.text[start.offset : min(terminator + 1, self.end)]}")

    def _reread(self, start: int, end: int, pattern: Pattern, terminators: str) -> Block:
        twin = copy.copy(self)
        twin.offset, twin.end, twin.comments, twin.tokens = start, end, [], []
        return twin._method_code(pattern, terminators)[0].block

    def _method_code_or_stand_in(self, pattern: Pattern, terminators: str) -> _Body:
        """One that cannot be read signals the reason, so that it costs only those who call it."""
        selector, position, parameters = pattern
        start, comments = self.offset, self.comments[:]
        with self.recovering(f"the method {selector} cannot be read") as faults:
            read = self._method_code(pattern, terminators)
        if not faults:
            return read
        self.offset, self.comments = start, comments
        self.skip_to(terminators)
        block = Block(
            parameters, [], [Form.unsupported(faults[0]).at(position)], position, self.here
        )
        return Code(block, self.take_comments()), ()

    def _method_code(self, pattern: Pattern, terminators: str) -> _Body:
        pragmas = self.scan_pragmas()
        self.scan_temporaries()
        pragmas += self.scan_pragmas()
        self.scan_temporaries()
        code = self.code(terminators)
        _, code.block.position, code.block.parameters = pattern
        return code, tuple(pragmas)

    def enclosed_method(self, pattern: Pattern, opener: str, closer: str) -> MethodDefinition:
        self.expect(opener, "to start the method's body")
        method = self.method(pattern, closer)
        if not self.accept(closer):
            self.fail(method.position, "this method is never closed", f"end it with {closer}")
        return method

    def body(self, terminators: str = "") -> Code:
        self.scan_temporaries()
        return self.code(terminators)

    def code(self, terminators: str) -> Code:
        tokens = self.scan_statements(terminators)
        block = parse_body(self.source, self.diagnostics, tokens)
        block.position, block.end = tokens[0].position if tokens else self.here, self.here
        return Code(block, self.take_comments())
