"""Scanning white space, comments and literals."""

from __future__ import annotations

import math
import re
from typing import NoReturn

from msc.syntax.constants import Constant, Symbol, Text
from msc.syntax.diagnostics import Diagnostics
from msc.syntax.selectors import NAME, OPERATOR, SELECTOR
from msc.syntax.source import Position, Source
from msc.syntax.tokens import Token

DEEPEST_NESTING = 200
RESERVED_CONSTANTS: dict[str, Constant] = {"nil": None, "true": True, "false": False}

_STRING = re.compile(r"'[^']*+(?:''[^']*+)*+'")
_RADIX = re.compile(r"(-?)([0-9]+)r(-?)([0-9A-Za-z]+)")
_DECIMAL = re.compile(r"-?[0-9]+(\.[0-9]+)?([eE]-?[0-9]+)?")
_NUMBER_START = re.compile(r"-?[0-9]")
_BARE_SELECTOR = re.compile(rf"(?:{NAME}:)+|{NAME}|{OPERATOR}|[;^]")


class Scanner:
    """Subclasses add tokens. `offset` and `end` bound the part of the source still to read."""

    space = re.compile(r'[ \t\n\f\v]*+(?=(")?)')  # and whether a comment follows

    def __init__(
        self, source: Source, diagnostics: Diagnostics, start: int = 0, end: int | None = None
    ) -> None:
        self.source = source
        self.text = source.text
        self.diagnostics = diagnostics
        self.offset = start
        self.end = len(self.text) if end is None else end
        self.comments: list[Token] = []

    @property
    def here(self) -> Position:
        return Position(self.source, self.offset)

    def peek(self, length: int = 1) -> str:
        end = self.offset + length
        return self.text[self.offset : end if end < self.end else self.end]

    def sees(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self.text, self.offset, self.end)

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.text, self.offset, self.end)
        if match:
            self.offset = match.end()
        return match

    def fail(self, position: Position, message: str, hint: str | None = None) -> NoReturn:
        raise self.diagnostics.stop(message, position, hint)

    def skip_separators(self) -> None:
        while (space := self.take(self.space)) and space[1]:
            close = self.text.find('"', self.offset + 1, self.end)
            if close < 0:
                self.fail(self.here, "this comment is never closed", 'end it with "')
            self.comments.append(Token("COMMENT", self.text[self.offset : close + 1], self.here))
            self.offset = close + 1

    def at_literal(self, may_be_negative: bool) -> bool:
        character = self.peek()
        if character == "-":
            return may_be_negative and self.sees(_NUMBER_START) is not None
        return character != "" and character in "0123456789'$#"

    def scan_literal(self, depth: int = 0) -> Constant:
        match self.peek():
            case "'":
                return Text(self.scan_string())
            case "$":
                if len(self.peek(2)) < 2:
                    self.fail(self.here, "a character must follow $")
                self.offset += 2
                return self.text[self.offset - 1]
            case "#":
                return self.scan_hashed(depth)
            case _:
                return self.scan_number()

    def scan_string(self) -> str:
        match = self.take(_STRING)
        if not match:
            self.fail(self.here, "this string is never closed", "write a quote inside one as ''")
        return match[0][1:-1].replace("''", "'")

    def scan_hashed(self, depth: int) -> Constant:
        start = self.here
        self.offset += 1
        if self.peek() == "(":
            return self.scan_array(depth + 1)
        if self.peek() == "[":
            return self.scan_bytes(depth + 1)
        if self.peek() == "'":
            return Symbol(self.scan_string())
        match = self.take(SELECTOR)
        if not match:
            self.diagnostics.error(start, "a selector, a string, ( or [ must follow #")
        return Symbol(match[0] if match else "")

    def scan_array(self, depth: int, closer: str = ")") -> tuple[Constant, ...]:
        start = self.here
        if depth > DEEPEST_NESTING:
            self.fail(start, f"literal arrays nest more than {DEEPEST_NESTING} deep")
        self.offset += 1
        elements = []
        self.skip_separators()
        while self.peek() != closer:
            if not self.peek():
                self.fail(start, "this literal array is never closed", f"end it with {closer}")
            elements.append(self.scan_element(depth))
            self.skip_separators()
        self.offset += 1
        return tuple(elements)

    def scan_element(self, depth: int) -> Constant:
        if self.at_literal(may_be_negative=True):
            return self.scan_literal(depth)
        if self.peek() == "(":
            return self.scan_array(depth + 1)
        match = self.take(_BARE_SELECTOR)
        if not match:
            self.fail(
                self.here,
                f"{describe_character(self.peek())} cannot stand in a literal array",
                "close the array with ), or write { a. b } for an array of expressions",
            )
        return RESERVED_CONSTANTS.get(match[0], Symbol(match[0]))

    def scan_bytes(self, depth: int) -> bytes:
        start = self.here
        elements = self.scan_array(depth, "]")
        valid = [each for each in elements if type(each) is int and 0 <= each <= 255]
        if len(valid) < len(elements):
            self.diagnostics.error(start, "a byte array holds only integers from 0 to 255")
        return bytes(valid)

    def scan_number(self) -> Constant:
        start = self.here
        if match := self.take(_RADIX):
            magnitude = self.radix_value(start, match[2], match[4])
            return -magnitude if bool(match[1]) != bool(match[3]) else magnitude
        match = self.take(_DECIMAL)
        assert match
        if not (match[1] or match[2]):
            magnitude = integer_from_digits(match[0].lstrip("-"), 10)
            return -magnitude if match[0][0] == "-" else magnitude
        if math.isinf(number := float(match[0])):
            self.diagnostics.error(start, "this number is too large for a Float")
        return number

    def radix_value(self, start: Position, radix_digits: str, digits: str) -> int:
        radix = integer_from_digits(radix_digits, 10)
        if not 1 <= radix <= 36:
            self.diagnostics.error(start, "a radix must be from 1 to 36")
            return 0
        for digit in digits:
            if int(digit, 36) >= radix:
                self.diagnostics.error(start, f"{digit} is not a digit in radix {radix}")
                return 0
        return integer_from_digits(digits, radix) if radix > 1 else 0


def integer_from_digits(digits: str, radix: int) -> int:
    """By halves, since int() is quadratic and refuses very long numerals."""
    if len(digits) <= 600:
        return int(digits, radix)
    half = len(digits) // 2
    high, low = digits[:-half], digits[-half:]
    scale: int = radix**half
    return integer_from_digits(high, radix) * scale + integer_from_digits(low, radix)


def describe_character(character: str) -> str:
    import unicodedata

    if character.isascii() and character.isprintable():
        return f"the character {character}"
    name = unicodedata.name(character, "control character").lower()
    curly = "a curly quote, " if character in "\u2018\u2019\u201c\u201d\u201e" else ""
    return f"U+{ord(character):04X} ({curly}{name})"
