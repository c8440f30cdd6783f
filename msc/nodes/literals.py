"""Literals, and arrays of expressions."""

from __future__ import annotations

from msc.nodes.base import Expression
from msc.nodes.emitter import Emitter, Operand, macro
from msc.objects import Machine, Step
from msc.syntax import Constant, Position, Token, spell
from msc.syntax.documents import HANGING_LINE, Document, Row, group
from msc.syntax.grammar import production
from msc.syntax.printer import Printer
from msc.syntax.style import enclosed, literal_array


class Literal(Expression):
    def __init__(self, constant: Constant, position: Position, written: str | None = None) -> None:
        self.constant = constant
        self.position = position
        self._written = written

    @staticmethod
    @production("primary : LITERAL")
    def parse(token: Token) -> Literal:
        return Literal(token.constant, token.position, token.text)

    @property
    def spelling(self) -> str:
        return self._written or spell(self.constant)

    def bare_document(self, out: Printer) -> Document:
        if not isinstance(self.constant, tuple | bytes):
            return out.token(self.spelling, self.position)
        comments = out.token("", self.position)
        out.skip_to(self.position._replace(offset=self.position.offset + len(self.spelling)))
        return Row(comments, literal_array(self.spelling))

    def interpretation(self, machine: Machine) -> Step:
        value = machine.literal(self.constant)
        return lambda context: value

    def emit(self, out: Emitter) -> Operand:
        return out.literal(self.constant, self.type)


class BraceArray(Expression):
    """`{ a. b }`"""

    PARTS = ("elements",)

    def __init__(self, elements: list[Expression], position: Position, end: Position) -> None:
        self.elements = elements
        self.position = position
        self.end = end

    @staticmethod
    @production("primary : LBRACE statements RBRACE")
    def parse(opener: Token, elements: list[Expression], closer: Token) -> BraceArray:
        return BraceArray(elements, opener.position, closer.position)

    def bare_document(self, out: Printer) -> Document:
        opening = out.token("{", self.position)
        elements = out.sequence(self.elements, HANGING_LINE, ".", fills=True)
        return group(enclosed(opening, elements, out.remarks(self.end), " ", "}"))

    def interpretation(self, machine: Machine) -> Step:
        steps = [element.interpretation(machine) for element in self.elements]
        return lambda context: machine.array([step(context) for step in steps])

    def emit(self, out: Emitter) -> Operand:
        # Boxing a float may allocate, so it must come before the array is made.
        values = [
            out.let(out.convert(operand), operand.type).text
            for operand in out.evaluate(self.elements)
        ]
        array = out.let(macro("MS_NEW_ARRAY", out.site(self.position), len(values)), self.type)
        for index, value in enumerate(values):
            out.line(macro("MS_FILL_ELEMENT", array.text, index, value))
        return array
