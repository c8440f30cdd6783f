"""The lexer of Smalltalk-80. It feeds the grammar of Modular Smalltalk, whose expressions are
the same; what differs is literals, pragmas and old spellings."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

from msc.smalltalk.definitions import Pragma
from msc.smalltalk.numerals import Notation, scan_number
from msc.syntax import Constant, Diagnostics, Source, Symbol, Text, Token
from msc.syntax.lexer import Lexer
from msc.syntax.scanner import RESERVED_CONSTANTS
from msc.syntax.selectors import NAME

# Beyond ASCII: Pharo's four, and the arrows and mathematical signs of Cuis but for its := and ^.
OPERATOR = (
    r"[-+*/\\<>=~&|,@?%!\u00ac\u00b1\u00b7\u00d7\u00f7\u2192-\u22ff\u27c0-\u27ff\u2900-\u2aff]+"
)

_OPERATOR = re.compile(OPERATOR)
_CHAIN = re.compile(rf"({NAME})?::(?!=)")
_SYMBOL = re.compile(rf"(?:{NAME}|:)[\w:]*|{OPERATOR}")
_HASHES = re.compile(r"#+[ \t]*(?=[^\s#])")
_PRAGMA_KEYWORD = re.compile(rf"{NAME}:")
_PRAGMA_SELECTOR = re.compile(rf"<\s*({NAME}:?|(?:(?!>){OPERATOR[:-1]})+)")
_PRAGMA_WORD = re.compile(r"[\w.]+|.", re.DOTALL)
_WORD_IN_ARRAY = re.compile(rf"{NAME}:[\w:]*|:=|[][{{}}.:`\u2190\u2191]|(?!-[0-9]){OPERATOR}")
_CONSTANT_EXPRESSION = re.compile(r"`|##\(")  # of Cuis, and of GNU Smalltalk
_BINDING = re.compile(r"#\{[\w.\s]+\}")
_ARROWS = {"\u2190": ("ASSIGN", ":="), "\u2191": ("CARET", "^")}
_OPENERS = frozenset({"LBRACKET", "LPAREN", "LBRACE"})
_CLOSERS = frozenset({"RBRACKET", "RPAREN", "RBRACE"})
_BEFORE_EXPRESSION = _OPENERS | {"PERIOD", "TEMPORARY", "PARAMETER", "ASSIGN", "CARET"}


@dataclass(frozen=True)
class VariableBinding(Text):
    """`#{Name}`"""


def spelled_operator(operator: str) -> str:
    """Modular Smalltalk's operators are ASCII, so the others become keywords: `plusMinusSign:`."""
    if operator.isascii():
        return operator
    names = " ".join(unicodedata.name(each, f"U{ord(each):x}") for each in operator)
    first, *others = re.split(r"\W+", names.lower())
    return "".join([first, *map(str.capitalize, others), ":"])


class Smalltalk80Lexer(Lexer):
    space = re.compile(r'[\s\0\ufeff]*+(?=(")?)')
    notation = Notation.PHARO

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
        elif chain := self.take(_CHAIN):
            self._chain(chain[1])
        elif (operator := self.sees(_OPERATOR)) and not operator[0].isascii():
            self.offset = operator.end()
            self.add_operator(operator[0])
            self.tokens[-1].text = spelled_operator(self.tokens[-1].text)
        else:
            super().scan_token()

    def _chain(self, last_word: str | None) -> None:
        """Cuis's `a max: b :: * 2` is `(a max: b) * 2`."""
        if last_word:
            self.offset -= 2
            self.add_word(last_word)
            self.offset += 2
        start, depth = len(self.tokens), 0
        while start and (depth or self.tokens[start - 1].type not in _BEFORE_EXPRESSION):
            start -= 1
            depth += (self.tokens[start].type in _CLOSERS) - (self.tokens[start].type in _OPENERS)
        if start == len(self.tokens):
            self.fail(self.here, "an expression must stand before ::")
        self.tokens.insert(start, Token("LPAREN", "(", self.tokens[start].position))
        self.add("RPAREN", ")")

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
        return not self.tokens or self.tokens[-1].type in _BEFORE_EXPRESSION

    def scan_pragmas(self) -> list[Pragma]:
        """Modular Smalltalk has none, so their text is kept as comments."""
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
        first = self.take(_PRAGMA_SELECTOR)
        if not first:
            self.fail(start, "a pragma must start with a selector", "<primitive: 60>")
        selector, arguments = first[1], list[Constant]()
        self.skip_separators()
        while self.peek() != ">":
            if self.at_literal(may_be_negative=True):
                arguments.append(self.scan_literal())
            elif keyword := self.take(_PRAGMA_KEYWORD):
                selector += keyword[0]
            elif word := self.take(_PRAGMA_WORD):
                arguments.append(RESERVED_CONSTANTS.get(word[0], Symbol(word[0])))
            else:
                self.fail(start, "this pragma is never closed", "end it with >")
            self.skip_separators()
        self.offset += 1
        return Pragma(selector, tuple(arguments))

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
        return scan_number(self, self.notation)
