"""Tokens, as the lexer makes them and the productions receive them."""

from __future__ import annotations

from msc.syntax.constants import Constant
from msc.syntax.source import Position

# Words of the module syntax. They are tokens of their own only outside expressions, and even
# there the grammar accepts each wherever it wants a name.
WORDS = {
    word: word.upper()
    for word in (
        *("module", "use", "import", "from", "expression", "extend", "class", "refines"),
        *("instance", "behavior", "method", "primitive", "abstract", "undefined", "alias"),
    )
} | {"behaviour": "BEHAVIOR"}

PUNCTUATION = {
    "(": "LPAREN",
    ")": "RPAREN",
    "[": "LBRACKET",
    "]": "RBRACKET",
    "{": "LBRACE",
    "}": "RBRACE",
    ".": "PERIOD",
    ";": "SEMICOLON",
    "^": "CARET",
    ":=": "ASSIGN",
}

TOKEN_TYPES = sorted(
    {
        *WORDS.values(),
        *PUNCTUATION.values(),
        *("NAME", "KEYWORD", "BINARY", "LITERAL", "PARAMETER", "TEMPORARY", "ARROW", "BAR"),
        *("START_MODULES", "START_DECLARATIONS", "START_MEMBERS", "START_BODY"),
    }
)


class Token:
    __slots__ = ("constant", "lexer", "position", "text", "type")

    def __init__(self, type: str, text: str, position: Position, constant: Constant = None) -> None:
        self.type = type
        self.text = text
        self.position = position
        self.constant = constant

    @property
    def value(self) -> Token:
        """What PLY hands to a production: the whole token, so that every node knows its place."""
        return self

    @property
    def end(self) -> int:
        return self.position.offset + len(self.text)

    def __repr__(self) -> str:
        return f"<{self.type} {self.text!r}>"
