"""Literals. Those that Modular Smalltalk cannot write become expressions."""

from __future__ import annotations

import math
import re

from msc.nodes import BraceArray, Expression, Literal, Name, Send
from msc.smalltalk.forms import Form
from msc.smalltalk.lexer import VariableBinding
from msc.smalltalk.numerals import Quotient
from msc.syntax import Constant, Position, Symbol, Text

_SAME_IN_BOTH = re.compile(r"-?[0-9]+(?:r[0-9A-Z]+|\.[0-9]+(?:e-?[0-9]+)?)")
# A source file cannot hold a NUL, and a carriage return in one is read as a line feed.
_UNWRITABLE = re.compile(r"([\0\r])")


def converted_literal(node: Literal) -> Expression:
    constant, position = node.constant, node.position
    is_number = type(constant) in (int, float) and constant not in (math.inf, -math.inf)
    if is_number and _SAME_IN_BOTH.fullmatch(node.spelling):
        return Literal(constant, position, node.spelling)
    return _expression_for(constant, position)


def _expression_for(constant: Constant, position: Position) -> Expression:
    def send(receiver: Expression, selector: str, *arguments: Expression) -> Send:
        return Send(receiver, selector, list(arguments), position)

    def literal(value: Constant) -> Literal:
        return Literal(value, position)

    match constant:
        case Quotient(number=number, scale=scale):
            exact = send(literal(number.numerator), "/", literal(number.denominator))
            return exact if scale is None else send(exact, "asScaledDecimal:", literal(scale))
        case float() if math.isinf(constant):
            infinity = send(Name("Float", position), "infinity")
            return infinity if constant > 0 else send(infinity, "negated")
        case VariableBinding(text):
            objection = f"{text} is not supported: variables are not objects"
            return Form.unsupported(objection).at(position)
        case "\0" | "\r":
            return send(literal(ord(constant)), "asCharacter")
        case Text(text) if "\r" in text and "\n" not in text and "\0" not in text and text[1:]:
            return send(literal(Text(text.replace("\r", "\n"))), "withCarriageReturns")
        case Text(text) if _UNWRITABLE.search(text):
            first, *rest = _UNWRITABLE.split(text)
            joined: Expression = literal(Text(first))
            for piece in filter(None, rest):
                if _UNWRITABLE.match(piece):
                    joined = send(joined, ",", send(_expression_for(piece, position), "asString"))
                else:
                    joined = send(joined, ",", literal(Text(piece)))
            return joined
        case Symbol(name) if _UNWRITABLE.search(name):
            return send(_expression_for(Text(name), position), "asSymbol")
        case tuple():
            elements = [_expression_for(each, position) for each in constant]
            if not all(isinstance(each, Literal) for each in elements):
                return BraceArray(elements, position, position)
    return literal(constant)
