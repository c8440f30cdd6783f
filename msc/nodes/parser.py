"""Parsing, and going on after a syntax error.

After an error, the statement that holds it is replaced by `nil` and the text is parsed again,
so that one run reports the later errors too, and none that only follow from the first.
"""

from __future__ import annotations

from typing import Any

from msc.nodes.blocks import Block
from msc.nodes.classes import Member
from msc.nodes.modules import Declaration, SourceFile
from msc.syntax import CompileError, Diagnostics, Position, Source, Token, did_you_mean
from msc.syntax.grammar import UnexpectedToken, parse_tokens
from msc.syntax.lexer import OPERAND_ENDS, Lexer
from msc.syntax.tokens import PUNCTUATION, WORDS

_OPENERS = ("LPAREN", "LBRACKET", "LBRACE")
_CLOSERS = ("RPAREN", "RBRACKET", "RBRACE")
_BEFORE_STATEMENT = ("LBRACKET", "PARAMETER", "TEMPORARY", "PERIOD", "EXPRESSION", "START_BODY")
_SPELLINGS = {
    **{kind: word for word, kind in reversed(WORDS.items())},
    **{kind: text for text, kind in PUNCTUATION.items()},
    "ARROW": "->",
    "BAR": "|",
    "LITERAL": "a module's name in quotes",
    "$end": "the end of the file",
}


def parse_file(source: Source, diagnostics: Diagnostics, lexer: Lexer | None = None) -> SourceFile:
    """Errors that leave a tree are only recorded; others raise CompileError."""
    lexer = lexer or Lexer(source, diagnostics)
    modules = _parse("START_MODULES", lexer.scan_modules(), source, diagnostics)
    return SourceFile(source, modules, lexer.comments)


def parse_body(
    source: Source, diagnostics: Diagnostics, tokens: list[Token] | None = None
) -> Block:
    """Temporaries and statements, as a block. Another dialect's lexer may supply the tokens."""
    if tokens is None:
        tokens = Lexer(source, diagnostics).scan_body()
    block: Block = _parse("START_BODY", tokens, source, diagnostics)
    return block


def parse_declarations(source: Source, diagnostics: Diagnostics) -> list[Declaration]:
    """What a module holds, with no module around it."""
    tokens = Lexer(source, diagnostics).scan_rest()
    declarations: list[Declaration] = _parse("START_DECLARATIONS", tokens, source, diagnostics)
    return declarations


def parse_members(source: Source, diagnostics: Diagnostics, start: int) -> list[Member]:
    """Methods and state, from an offset to the end of the text."""
    tokens = Lexer(source, diagnostics, start).scan_rest()
    members: list[Member] = _parse("START_MEMBERS", tokens, source, diagnostics)
    return members


def _parse(start: str, tokens: list[Token], source: Source, diagnostics: Diagnostics) -> Any:
    tokens = [Token(start, "", tokens[0].position if tokens else Position(source, 0)), *tokens]
    while True:
        try:
            return parse_tokens(tokens)
        except UnexpectedToken as surprise:
            index = tokens.index(surprise.token) if surprise.token else len(tokens)
            statement = _statement_around(tokens, index)
            diagnostics.error(*_explain(tokens, index, surprise.expected, statement is not None))
            if statement is None or [each.text for each in tokens[statement]] == ["nil"]:
                raise CompileError(diagnostics.take()) from None
            tokens[statement] = [Token("LITERAL", "nil", tokens[statement.start - 1].position)]


def _statement_around(tokens: list[Token], index: int) -> slice | None:
    """The innermost statement of a block or module expression that holds a token."""
    start, depth, parentheses_left = index, 0, 0
    while depth or tokens[start - 1].type not in _BEFORE_STATEMENT:
        start -= 1
        if start == 0:
            return None
        if tokens[start].type in _CLOSERS:
            depth += 1
        elif tokens[start].type in _OPENERS:
            parentheses_left += not depth
            depth = max(depth - 1, 0)
    end, depth = index, parentheses_left
    while end < len(tokens) and (depth or tokens[end].type not in ("PERIOD", *_CLOSERS)):
        depth += (tokens[end].type in _OPENERS) - (tokens[end].type in _CLOSERS)
        end += 1
    return slice(start, end)


def _explain(
    tokens: list[Token], index: int, expected: set[str], in_statement: bool
) -> tuple[Position, str, str | None]:
    previous = tokens[index - 1]
    if index == len(tokens):
        position, found = previous.position._replace(offset=previous.end), "the end of the text"
    else:
        position, found = tokens[index].position, tokens[index].text.partition("\n")[0][:40]
    if not in_statement:
        return position, *_explain_declaration(found, expected, previous)
    if found == ":=":
        if previous.type == "NAME" and tokens[index - 2].type in OPERAND_ENDS:
            message = f"{previous.text} is read as a message, which cannot be assigned to"
            return previous.position, message, "is a period missing before it?"
        return position, "only a temporary can stand before :=", None
    if found == ";":
        return position, "a cascade must follow a message", None
    if previous.type not in OPERAND_ENDS:
        wanted = "a message" if previous.text == ";" else "an expression"
        return position, f"expected {wanted} after {previous.text}, but found {found}", None
    if previous.type == "NAME" and tokens[index - 2].text == ";":
        return position, f"{found} cannot follow a message", None
    hint = "parentheses hold one expression" if found == "." else "is a period missing before it?"
    return position, f"expected a message or the end of the statement, but found {found}", hint


def _explain_declaration(found: str, expected: set[str], previous: Token) -> tuple[str, str | None]:
    if "NAME" in expected:
        noun = "a selector" if "KEYWORD" in expected else "a name"
        options = [noun, *(_SPELLINGS[kind] for kind in ("RBRACE",) if kind in expected)]
    elif "ARROW" in expected:
        options = ["->"]
    else:
        options = sorted(_SPELLINGS[kind] for kind in expected if kind in _SPELLINGS)
    listed = " or ".join(filter(None, [", ".join(options[:-1]), *options[-1:]]))
    hint = did_you_mean(found, options)
    if found == ".":
        hint = "declarations are not separated by periods"
    elif previous.type == "START_MODULES":
        hint = "a file holds modules: { module 'Name'  main -> { expression 'Hi' displayNl } }"
    return f"expected {listed}, but found {found}", hint
