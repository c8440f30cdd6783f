"""What all nodes have in common."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, ClassVar, Self

from msc.objects import Machine, Step
from msc.syntax import Position
from msc.syntax.documents import Document, Row, render
from msc.syntax.printer import Printer
from msc.syntax.style import Precedence

if TYPE_CHECKING:
    from msc.nodes.emitter import Emitter, Operand
    from msc.nodes.scopes import Scope

# A type is a set of the optimiser's shapes, as a bit mask. Nodes only carry types around.
Type = int
ANYTHING: Type = -1
NOTHING: Type = 0  # the type of an expression that never answers


class Node:
    position: Position

    # For trees that no one file holds. These are printed with a statement, a member of a
    # behaviour, a declaration or a module. A comment is given without its quotes.
    comments_before: Sequence[str] = ()
    comments_after: Sequence[str] = ()
    starts_paragraph = False  # a blank line stands before it

    @property
    def first_position(self) -> Position:
        """Where its text starts."""
        return self.position

    def document(self, out: Printer) -> Document:
        """Its source text, with the places where that may break."""
        raise NotImplementedError

    def as_source(self) -> str:
        return render(Printer().sequence([self], opening=Row()))


class Expression(Node):
    # The attributes that hold subexpressions, or lists of them, in the order of evaluation.
    PARTS: ClassVar[tuple[str, ...]] = ()

    type: Type = ANYTHING
    local_slot = -1  # unless it only reads a slot of the running context
    # Where the parentheses written around it open and close, if there are any.
    parentheses: tuple[Position, Position] | None = None

    @property
    def first_position(self) -> Position:
        node = self
        while not node.parentheses and (inner := node.leftmost_part()):
            node = inner
        return node.parentheses[0] if node.parentheses else node.position

    def leftmost_part(self) -> Expression | None:
        """The subexpression that its text starts with."""
        return None

    @property
    def precedence(self) -> Precedence:
        return Precedence.PRIMARY

    def document(self, out: Printer, loosest: Precedence = Precedence.STATEMENT) -> Document:
        """In parentheses if it was written in them, or binds too loosely for its place."""
        if self.parentheses:
            opener, closer = self.parentheses
            return Row(out.token("(", opener), self.bare_document(out), out.remarks(closer), ")")
        bare = self.bare_document(out)
        return Row("(", bare, ")") if self.precedence > loosest else bare

    def bare_document(self, out: Printer) -> Document:
        raise NotImplementedError

    def resolve(self, scope: Scope) -> Expression:
        """Binds every name, and answers the node that takes this one's place."""
        self.replace_parts(lambda part: part.resolve(scope))
        return self

    def interpretation(self, machine: Machine) -> Step:
        """The step that interprets it. That keeps whatever need not be found out twice."""
        raise NotImplementedError

    def interpretation_as_statement(self, machine: Machine) -> Step:
        """The same where nothing but statements lies between it and its method. There `^` need
        not raise an exception: it answers its value in a tuple, which each statement hands on."""
        return self.interpretation(machine)

    def emit(self, out: Emitter) -> Operand:
        """Writes the macros that compute the value, and answers where it is."""
        raise NotImplementedError

    def emit_into(self, out: Emitter, destination: Operand | None) -> None:
        """The same, leaving the value in a variable, or nowhere."""
        out.move(self.emit(out), destination)

    def parts(self) -> list[Expression]:
        found: list[Expression] = []
        for name in self.PARTS:
            part = getattr(self, name)
            if type(part) is list:
                found += part
            else:
                found.append(part)
        return found

    def replace_parts(self, replacement: Callable[[Expression], Expression]) -> None:
        for name in self.PARTS:
            part = getattr(self, name)
            if type(part) is list:
                setattr(self, name, [replacement(each) for each in part])
            else:
                setattr(self, name, replacement(part))

    def walk(self) -> Iterator[Expression]:
        """This node and everything under it."""
        pending: list[Expression] = [self]
        while pending:
            node = pending.pop()
            yield node
            if names := node.PARTS:
                for name in names[::-1]:
                    part = getattr(node, name)
                    if type(part) is list:
                        pending += part[::-1]
                    else:
                        pending.append(part)

    def typed(self, type_: Type) -> Self:
        self.type = type_
        return self

    def shallow_copy(self) -> Self:
        twin = object.__new__(self.__class__)
        twin.__dict__.update(self.__dict__)
        return twin
