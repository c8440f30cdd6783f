"""The lexer.

It tracks brackets, for three reasons: the words of the module syntax are special only outside
expressions; a bar is punctuation only in a block's header or a state declaration; and an
unbalanced bracket is best reported where it opens.
"""

from __future__ import annotations

import re

from msc.syntax.diagnostics import Diagnostics
from msc.syntax.scanner import DEEPEST_NESTING, RESERVED_CONSTANTS, Scanner, describe_character
from msc.syntax.selectors import NAME, OPERATOR
from msc.syntax.source import Position, Source
from msc.syntax.tokens import PUNCTUATION, WORDS, Token

CLOSERS = {"(": ")", "[": "]", "{": "}"}
OPERAND_ENDS = frozenset({"NAME", "LITERAL", "RPAREN", "RBRACKET", "RBRACE"})

_NAME = re.compile(NAME)
_WORD_OR_PUNCTUATION = rf"(?P<word>{NAME})|:=|[][(){{}}.;^]"
_PLAIN_INSIDE = re.compile(rf"(?P<keyword>{NAME}:(?!=))|{_WORD_OR_PUNCTUATION}")
_PLAIN_OUTSIDE = re.compile(rf"(?P<keyword>(?:{NAME}:)+(?!=))|{_WORD_OR_PUNCTUATION}")
_OPERATOR = re.compile(OPERATOR)
_SHEBANG = re.compile(r"#![^\n]*")
_RETYPED = {
    **dict.fromkeys("\u2018\u2019\u00b4`", "strings take straight quotes: 'text'"),
    **dict.fromkeys("\u201c\u201d\u201e", 'comments take straight quotes: "text"'),
    **dict.fromkeys("\u00a0\u202f\u2007\u200b\ufeff\u3000", "replace it with an ordinary space"),
    **dict.fromkeys("\u2212\u2013\u2014", "write a minus sign as -"),
    ":": "write a keyword with no space before its colon, and parameters as [ :a :b | ... ]",
}


class Lexer(Scanner):
    def __init__(
        self, source: Source, diagnostics: Diagnostics, start: int = 0, end: int | None = None
    ) -> None:
        super().__init__(source, diagnostics, start, end)
        self.tokens: list[Token] = []
        self.open_brackets: list[Token] = []
        # How many brackets were open outside the expression being read; None outside any.
        self.expression_depth: int | None = None

    def scan_modules(self) -> list[Token]:
        if match := self.take(_SHEBANG):
            self.comments.append(Token("COMMENT", match[0], self.here._replace(offset=0)))
        return self.scan_rest()

    def scan_body(self) -> list[Token]:
        """Temporaries and statements with no brackets around them."""
        self.expression_depth = -1
        self.scan_temporaries()
        return self.scan_rest()

    def scan_rest(self) -> list[Token]:
        self.skip_separators()
        while self.offset < self.end:
            self.scan_token()
            self.skip_separators()
        if self.open_brackets:
            opener = self.open_brackets[-1]
            hint = f"end it with {CLOSERS[opener.text]}"
            self.fail(opener.position, f"this {opener.text} is never closed", hint)
        return self.tokens

    def add(self, token_type: str, text: str) -> Token:
        """Adds the token that has just been passed."""
        token = Token(token_type, text, Position(self.source, self.offset - len(text)))
        self.tokens.append(token)
        return token

    def scan_token(self) -> None:
        if match := self.take(_PLAIN_OUTSIDE if self.expression_depth is None else _PLAIN_INSIDE):
            if match.lastgroup == "keyword":
                self.add("KEYWORD", match[0])
            elif match.lastgroup == "word":
                self.add_word(match[0])
            else:
                self.add_punctuation(match[0])
        elif self.at_literal(may_be_negative=not self.follows_operand()):
            start = self.offset
            constant = self.scan_literal()
            self.add("LITERAL", self.text[start : self.offset]).constant = constant
        elif match := self.take(_OPERATOR):
            self.add_operator(match[0])
        else:
            self.skip_stray_character()

    def follows_operand(self) -> bool:
        return bool(self.tokens) and self.tokens[-1].type in OPERAND_ENDS

    def add_word(self, word: str) -> None:
        if self.expression_depth is not None:
            if word in RESERVED_CONSTANTS and not self.follows_operand():
                self.add("LITERAL", word).constant = RESERVED_CONSTANTS[word]
            else:
                self.add("NAME", word)
            return
        self.add(WORDS.get(word, "NAME"), word)
        if word in ("expression", "class") and [t.text for t in self.tokens[-3:-1]] == ["->", "{"]:
            if word == "expression":
                self.expression_depth = len(self.open_brackets) - 1
            self.begin_definition()

    def begin_definition(self) -> None:
        """The last token opens a class, a method's block or a module's expression."""

    def add_operator(self, operator: str) -> None:
        if self.expression_depth is None:
            self.add({"->": "ARROW", "|": "BAR"}.get(operator, "BINARY"), operator)
            return
        if len(operator) > 1 and operator.endswith("-") and self.peek().isdigit():
            operator, self.offset = operator[:-1], self.offset - 1  # as in 3*-2
        self.add("BINARY", operator)

    def add_punctuation(self, text: str) -> None:
        token = self.add(PUNCTUATION[text], text)
        if text in CLOSERS:
            self.open_bracket(token)
        elif text in CLOSERS.values():
            self.close_bracket(token)

    def open_bracket(self, opener: Token) -> None:
        if len(self.open_brackets) == DEEPEST_NESTING:
            self.fail(opener.position, f"brackets nest more than {DEEPEST_NESTING} deep")
        if opener.text == "[" and self.expression_depth is None:
            self.expression_depth = len(self.open_brackets)
            self.begin_definition()
        self.open_brackets.append(opener)
        if opener.text == "[":
            self.scan_parameters()
            self.scan_temporaries()

    def close_bracket(self, closer: Token) -> None:
        if not self.open_brackets:
            self.fail(closer.position, f"this {closer.text} closes nothing")
        opener = self.open_brackets.pop()
        if CLOSERS[opener.text] != closer.text:
            self.fail(
                closer.position,
                f"expected {CLOSERS[opener.text]} but found {closer.text}",
                f"the {opener.text} at line {opener.position.line}, "
                f"column {opener.position.column} is still open",
            )
        if len(self.open_brackets) == self.expression_depth:
            self.expression_depth = None

    def scan_parameters(self) -> None:
        self.skip_separators()
        if self.peek() != ":":
            return
        while self.peek() == ":":
            self.offset += 1
            self.skip_separators()
            if not self.scan_variable("PARAMETER"):
                self.fail(self.here, "a parameter's name must follow the colon")
        if self.peek() == "|":
            self.offset += 1
        elif self.peek() != "]":
            self.diagnostics.error(self.here, "the parameters must end with |", "[ :a :b | a + b ]")

    def scan_temporaries(self) -> None:
        self.skip_separators()
        if self.peek() != "|":
            return
        self.offset += 1
        self.skip_separators()
        while self.scan_variable("TEMPORARY"):
            pass
        if self.peek() != "|":
            self.fail(self.here, "the temporaries must end with |", "[ | a b | a := b := 1 ]")
        self.offset += 1

    def scan_variable(self, token_type: str) -> bool:
        match = self.take(_NAME)
        if match:
            self.add(token_type, match[0])
            self.skip_separators()
        return match is not None

    def skip_stray_character(self) -> None:
        character = self.peek()
        message = f"{describe_character(character)} cannot stand here"
        if not character.isspace():
            self.fail(self.here, message, _RETYPED.get(character))
        self.diagnostics.error(self.here, message, _RETYPED.get(character))
        self.offset += 1
