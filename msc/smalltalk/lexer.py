"""The lexer of Smalltalk-80. It feeds the grammar of Modular Smalltalk, whose expressions are
the same; what differs is literals, pragmas and old spellings."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from msc.syntax import Constant, Diagnostics, Position, Source, Symbol, Text, Token
from msc.syntax.lexer import Lexer
from msc.syntax.scanner import integer_from_digits
from msc.syntax.selectors import NAME

LARGEST_EXPONENT = 10_000

_NUMBER = re.compile(
    r"""(?P<minus>-?)
    (?: (?P<radix>[0-9]{1,2})r(?P<inner_minus>-?)
        (?P<digits>(?:[0-9A-Z]|_(?=[0-9A-Z]))+(?![a-df-z]|e(?!-?[0-9]))|[0-9A-Za-z]+)
        (?:\.(?P<radix_fraction>[0-9A-Z]++)(?![a-cf-pr-z]))?
      | (?P<decimal>[0-9]+(?:_[0-9]+)*)(?:\.(?P<fraction>[0-9]+))? )
    (?: (?P<letter>[edq])(?:(?P<exponent>[-+]?[0-9]+)|(?!\w)) )?
    (?: (?P<scaled>s)(?:(?P<scale>[0-9]{1,4})|(?!\w)) )?""",
    re.VERBOSE,
)
_SYMBOL = re.compile(rf"{NAME}(?::[\w:]*)?")
_HASHES = re.compile(r"#+[ \t]*(?=[^\s#])")
_PRAGMA_KEYWORD = re.compile(rf"<\s*({NAME}:?)")
_PRAGMA_WORD = re.compile(r"[\w.:]+|.", re.DOTALL)
_WORD_IN_ARRAY = re.compile(rf"{NAME}:[\w:]*|[][{{}}.:]|:=")
_CONSTANT_EXPRESSION = re.compile(r"`|##\(")  # of Cuis, and of GNU Smalltalk
_BINDING = re.compile(r"#\{[\w.\s]+\}")
_ARROWS = {"\u2190": ("ASSIGN", ":="), "\u2191": ("CARET", "^")}
_BEFORE_VARIABLE = frozenset(
    {"PERIOD", "LBRACKET", "LPAREN", "TEMPORARY", "PARAMETER", "ASSIGN", "CARET"}
)


@dataclass(frozen=True)
class Quotient(Text):
    """A Fraction or a ScaledDecimal, for which Modular Smalltalk has no literal."""

    number: Fraction
    scale: int | None


@dataclass(frozen=True)
class VariableBinding(Text):
    """`#{Name}`"""


class Pragma(NamedTuple):
    keyword: str
    argument: str  # the first, if it is a string, a symbol or a name


class Smalltalk80Lexer(Lexer):
    def __init__(
        self, source: Source, diagnostics: Diagnostics, start: int = 0, end: int | None = None
    ) -> None:
        super().__init__(source, diagnostics, start, end)
        self.expression_depth = -1
        # The blocks that stand for constant expressions, and the character that ends each.
        self._constants: dict[Token, str] = {}
        # Only where := is never written can an underscore that touches a name be an arrow.
        self.has_old_assignments = ":=" not in self.text and " _ " in self.text

    def scan_statements(self, terminators: str) -> list[Token]:
        """Up to the end, or to one of some characters that stands outside all brackets."""
        self.skip_separators()
        while self.peek() and (self.open_brackets or self.peek() not in terminators):
            self.scan_token()
            self.skip_separators()
        if self.open_brackets:
            self.scan_rest()  # reports the bracket
        tokens, self.tokens = self.tokens, []
        return tokens

    def scan_token(self) -> None:
        if self.peek() in _ARROWS:
            self.tokens.append(Token(*_ARROWS[self.peek()], self.here))
            self.offset += 1
        elif self.open_brackets and self.peek() == self._constants.get(self.open_brackets[-1]):
            self.offset += 1
            self.add_punctuation("]")
            self.tokens.append(Token("NAME", "value", self.tokens[-1].position))
        elif opener := self.take(_CONSTANT_EXPRESSION):
            depth = len(self.open_brackets)
            self.add_punctuation("[")
            self._constants[self.open_brackets[depth]] = "`" if opener[0] == "`" else ")"
        else:
            super().scan_token()

    def add_word(self, word: str) -> None:
        follows_variable = bool(self.tokens) and self.tokens[-1].type == "NAME"
        if word == "_" and follows_variable:
            self.add("ASSIGN", word)
        elif self.has_old_assignments and word[0] == "_" and follows_variable:
            self.offset -= len(word) - 1
            self.add("ASSIGN", "_")
        elif self.has_old_assignments and word[1:].endswith("_") and self._may_be_assigned():
            self.offset -= 1
            super().add_word(word[:-1])
        else:
            super().add_word(word)

    def _may_be_assigned(self) -> bool:
        return not self.tokens or self.tokens[-1].type in _BEFORE_VARIABLE

    def scan_pragmas(self) -> list[Pragma]:
        """They mean nothing to a closed program, so they are kept as comments."""
        pragmas = []
        self.skip_separators()
        while self.peek() == "<":
            start = self.here
            pragmas.append(self.scan_pragma())
            written = self.text[start.offset : self.offset].replace('"', "'")
            self.comments.append(Token("COMMENT", f'"{written}"', start))
            self.skip_separators()
        return pragmas

    def scan_pragma(self) -> Pragma:
        start = self.here
        keyword = self.take(_PRAGMA_KEYWORD)
        if not keyword:
            self.fail(start, "a pragma must start with a selector", "<primitive: 60>")
        arguments = []
        self.skip_separators()
        while self.peek() != ">":
            if self.at_literal(may_be_negative=True):
                literal = self.scan_literal()
                arguments.append(literal.value if isinstance(literal, Text | Symbol) else "")
            elif word := self.take(_PRAGMA_WORD):
                arguments.append(word[0])
            else:
                self.fail(start, "this pragma is never closed", "end it with >")
            self.skip_separators()
        self.offset += 1
        return Pragma(keyword[1], arguments[0] if arguments else "")

    def scan_hashed(self, depth: int) -> Constant:
        if binding := self.take(_BINDING):
            return VariableBinding(binding[0])
        if hashes := self.take(_HASHES):
            if symbol := self.take(_SYMBOL):
                return Symbol(symbol[0])
            self.offset = hashes.end() - 1  # the inherited scanner passes one character
        return super().scan_hashed(depth)

    def scan_element(self, depth: int) -> Constant:
        if match := self.take(_WORD_IN_ARRAY):
            return Symbol(match[0])
        return super().scan_element(depth)

    def scan_number(self) -> Constant:
        start = self.here
        match = self.take(_NUMBER)
        assert match
        fraction = match["fraction"] or match["radix_fraction"] or ""
        magnitude = self._magnitude(start, match, fraction)
        sign = -1 if bool(match["minus"]) != bool(match["inner_minus"]) else 1
        if match["scaled"]:
            return Quotient(match[0], sign * magnitude, int(match["scale"] or len(fraction)))
        if fraction or match["letter"] in ("d", "q") or (match["letter"] and not match["exponent"]):
            return sign * self._as_float(start, magnitude)
        if magnitude.denominator == 1:
            return sign * magnitude.numerator
        return Quotient(match[0], sign * magnitude, None)

    def _magnitude(self, start: Position, match: re.Match[str], fraction: str) -> Fraction:
        digits = (match["decimal"] or match["digits"]).replace("_", "") + fraction
        if match["radix"]:
            radix, whole = (
                max(int(match["radix"]), 1),
                self.radix_value(start, match["radix"], digits),
            )
        else:
            radix, whole = 10, integer_from_digits(digits, 10)
        exponent = match["exponent"] or "0"
        if len(exponent) > 9 or abs(int(exponent)) > LARGEST_EXPONENT:
            self.fail(start, f"an exponent may be at most {LARGEST_EXPONENT}")
        return whole * Fraction(radix) ** (int(exponent) - len(fraction))

    def _as_float(self, start: Position, magnitude: Fraction) -> float:
        try:
            return float(magnitude)
        except OverflowError:
            self.fail(start, "this number is too large for a Float")
