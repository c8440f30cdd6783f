"""Class declarations and extensions."""

from __future__ import annotations

from msc.nodes.base import Node
from msc.nodes.methods import Head, Method, StateDeclaration
from msc.nodes.names import Name
from msc.syntax import Position, Token
from msc.syntax.documents import LINE, WIDE_LINE, Document, Nest, Row
from msc.syntax.grammar import optional, production, repetition
from msc.syntax.printer import Printer
from msc.syntax.style import braces, filling

Member = Method | StateDeclaration

repetition("members", "member")
repetition("words", "word")
optional("refinement", "written_refinement")
optional("instance_side", "written_instance_side")
optional("class_side", "written_class_side")
production("start : START_MEMBERS members")(lambda _, members: members)
production("written_refinement : LBRACE REFINES words RBRACE")(lambda _, __, words, ___: words)


class BehaviorDeclaration(Node):
    def __init__(self, members: list[Member], position: Position, end: Position) -> None:
        self.members = members
        self.position = position
        self.end = end

    @staticmethod
    @production(
        "written_instance_side : INSTANCE LBRACE BEHAVIOR members RBRACE",
        "written_class_side : CLASS LBRACE BEHAVIOR members RBRACE",
    )
    def parse(
        side: Token, _: Token, __: Token, members: list[Member], closer: Token
    ) -> BehaviorDeclaration:
        return BehaviorDeclaration(members, side.position, closer.position)

    def document(self, out: Printer) -> Document:
        """All but the word that names its side."""
        members = out.sequence(self.members, space=WIDE_LINE)
        return braces("{ behavior", members, out.remarks(self.end))


Side = BehaviorDeclaration | None


def _sides_document(sides: tuple[Side, Side], out: Printer) -> Document:
    return Row(
        *(
            Row(*out.lead(side.position), word, side.document(out))
            for word, side in zip(("instance ", "class "), sides, strict=True)
            if side
        )
    )


class Binding(Node):
    """A declaration that binds a name in its module."""

    def __init__(self, head: Head, end: Position) -> None:
        self.head = head
        self.name = head.text
        self.position = head.position
        self.end = end


class ClassDeclaration(Binding):
    def __init__(
        self, head: Head, superclasses: list[Name] | None, sides: tuple[Side, Side], end: Position
    ) -> None:
        super().__init__(head, end)
        self.superclasses = superclasses  # None if there is no `refines`; `nil` is kept
        self.sides = sides  # the instance side, then the class side

    @staticmethod
    @production(
        "declaration : binding_head LBRACE CLASS refinement instance_side class_side RBRACE"
    )
    def parse(
        head: Head,
        _: Token,
        __: Token,
        superclasses: list[Token] | None,
        instance_side: Side,
        class_side: Side,
        closer: Token,
    ) -> ClassDeclaration:
        names = None if superclasses is None else [Name.parse(each) for each in superclasses]
        return ClassDeclaration(head, names, (instance_side, class_side), closer.position)

    def document(self, out: Printer) -> Document:
        heading = Row(LINE, "class")
        if self.superclasses is not None:
            names = [filling(out.remarks(each.position), each.name) for each in self.superclasses]
            heading = Row(heading, " { refines", Nest(*names), " }")
        body = Row(heading, _sides_document(self.sides, out))
        return braces(self.head.spelling + " -> {", body, out.remarks(self.end))


class Extension(Node):
    def __init__(
        self, target: Name, sides: tuple[Side, Side], position: Position, end: Position
    ) -> None:
        self.target = target
        self.sides = sides
        self.position = position
        self.end = end

    @staticmethod
    @production("declaration : LBRACE EXTEND word instance_side class_side RBRACE")
    def parse(
        opener: Token, _: Token, name: Token, instance_side: Side, class_side: Side, closer: Token
    ) -> Extension:
        sides = instance_side, class_side
        return Extension(Name.parse(name), sides, opener.position, closer.position)

    def document(self, out: Printer) -> Document:
        opening = Row("{ extend ", self.target.document(out))
        instance_side, class_side = self.sides
        only = None if instance_side and class_side else instance_side or class_side
        if only is None:
            return braces(opening, _sides_document(self.sides, out), out.remarks(self.end))
        word = out.token("instance " if instance_side else "class ", only.position)
        return Row(opening, " ", word, only.document(out), " }")
