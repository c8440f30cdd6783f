"""Class declarations and extensions."""

from __future__ import annotations

from msc.nodes.base import Node
from msc.nodes.methods import Head, Method, StateDeclaration
from msc.nodes.names import Name
from msc.syntax import Position, Token
from msc.syntax.grammar import optional, production, repetition

Member = Method | StateDeclaration

repetition("members", "member")
repetition("words", "word")
optional("refinement", "written_refinement")
optional("instance_side", "written_instance_side")
optional("class_side", "written_class_side")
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


Side = BehaviorDeclaration | None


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
    @production("declaration : binding_head LBRACE CLASS refinement instance_side class_side RBRACE")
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
