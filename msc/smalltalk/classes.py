"""Converts one class, or the extensions of one of the library's."""

from __future__ import annotations

from collections.abc import Iterator

from msc.nodes import (
    BehaviorDeclaration,
    Block,
    BlockMethod,
    ClassDeclaration,
    Extension,
    Head,
    Name,
    Node,
    StateDeclaration,
)
from msc.nodes.classes import Member
from msc.smalltalk import snippets
from msc.smalltalk.bodies import converted_method
from msc.smalltalk.definitions import CLASS_SIDE, INSTANCE_SIDE, MethodDefinition, Shape
from msc.smalltalk.descriptions import expected_failures, tables
from msc.smalltalk.forms import Form
from msc.smalltalk.hierarchy import PlacedClass
from msc.smalltalk.questions import Surroundings
from msc.smalltalk.setters import storing_by_name
from msc.smalltalk.world import World
from msc.syntax import Position, Token

# What Smalltalk-80's Object does for the instances of a variable class.
_INDEXING = """
    basicAt_: -> [ :index | self basicAt: index - 1 ]
    basicAt_:put: -> [ :index :element | self basicAt: index - 1 put: element ]
    size -> [ self basicSize ]
    at_: -> [ :index | self basicAt: index - 1 ]
    at_:put: -> [ :index :element | self basicAt: index - 1 put: element ]
    at: -> [ :index | self at_: index + 1 ]
    at:put: -> [ :index :element | self at_: index + 1 put: element ]"""


def quotable(text: str) -> str:
    """Text that can stand in a comment."""
    return text.replace('"', "'").replace("\r", "\n").replace("\0", " ")


def state_declaration(selector: str, position: Position) -> StateDeclaration:
    pair = [Head(selector, position), Head(selector + ":", position)]
    return StateDeclaration(pair, [], "variable", position)


class ClassConverter:
    def __init__(
        self, placed: PlacedClass, world: World, comments: dict[Node, list[Token]]
    ) -> None:
        self.placed = placed
        self.definition = placed.definition
        self.position = placed.definition.position
        self.world = world
        self.comments = comments
        self.methods: tuple[list[Member], list[Member]] = [], []

    def convert_methods(self, conflicts: set[MethodDefinition]) -> None:
        """Comes first for all classes, since a method may call for helpers in a superclass."""
        for side, written in enumerate(self.definition.sides):
            here = Surroundings(self.world, self.placed, side, in_method=True)
            for method in written.methods.values():
                node = converted_method(method, here, self.world.memo)
                if method in conflicts:
                    text = f"the traits of {self.placed.name} conflict over {method.selector}"
                    body, fault = node.body, Form.unsupported(text).at(method.position)
                    body = Block(body.parameters, [], [fault], body.position, body.end)
                    node = BlockMethod(node.head, body)
                self.comments[node] = method.code.comments
                self.methods[side].append(node)

    def declaration(self) -> ClassDeclaration | Extension:
        position = self.position
        sides = self._side(INSTANCE_SIDE), self._side(CLASS_SIDE)
        node: ClassDeclaration | Extension
        if self.placed.extended:
            node = Extension(Name(self.placed.name, position), sides, position, position)
        else:
            superclass = self.placed.superclass_name
            if self.placed.has_hidden_superclass:
                superclass = self.world.name_for_hidden(superclass)
            names = [Name(superclass, position)]
            node = ClassDeclaration(Head(self.placed.name, position), names, sides, position)
        texts = map(quotable, self.definition.comments)
        self.comments[node] = [Token("COMMENT", f'"{text}"', position) for text in texts]
        return node

    def _side(self, side: int) -> BehaviorDeclaration | None:
        states = self.placed.states[side].values()
        members: list[Member] = [state_declaration(each, self.position) for each in states]
        if side == INSTANCE_SIDE and self.placed.adds_indexing:
            members.append(self._indexed_state())
        members += self.methods[side]
        if made_up := " ".join(self._made_up(side)):
            taken = {method.selector for member in members for method in member.methods}
            for member in snippets.members(made_up, self.world.memo):
                if member.methods[0].selector not in taken:
                    taken.add(member.methods[0].selector)
                    members.append(member)
        return BehaviorDeclaration(members, self.position, self.position) if members else None

    def _indexed_state(self) -> StateDeclaration:
        selectors = ("basicSize", "basicSize:", "basicAt:", "basicAt:put:")
        heads = [Head(selector, self.position) for selector in selectors]
        shape = Shape.OBJECTS if self.definition.shape is Shape.WORDS else self.definition.shape
        return StateDeclaration(heads[:2], heads[2:], shape.value, self.position)

    def _made_up(self, side: int) -> Iterator[str]:
        placed, world = self.placed, self.world
        for selector in self.definition.sides[side].methods:
            yield world.bridges.bridge(placed, side, selector) or ""
        for selector, body in world.bridges.helpers[placed, side].items():
            yield f"{selector} -> {body}"
        if side == CLASS_SIDE:
            yield from self._made_up_for_class_side()
        else:
            yield from self._made_up_for_instance_side()

    def _made_up_for_instance_side(self) -> Iterator[str]:
        yield from expected_failures(self.definition)
        if self.placed.adds_indexing:
            yield _INDEXING
        if self.world.stores_by_name and (states := self.placed.states[INSTANCE_SIDE]):
            yield storing_by_name({name: f"{state}:" for name, state in states.items()})

    def _made_up_for_class_side(self) -> Iterator[str]:
        placed, world = self.placed, self.world
        initialize = world.spelling("initialize")
        creators = world.initializing_creators(placed)
        if placed.is_missing:
            yield f"new -> [ ClosedWorld unsupported: '{placed.name} is not defined' ]"
        if "new" in creators:
            yield f"new -> [ super new {initialize} ]"
        if "new:" in creators:
            yield f"new: -> [ :size | (super new: size) {initialize} ]"
        if self.placed.adds_indexing:
            sent = f" {initialize}" if world.initializes(placed) else ""
            yield f"new: -> [ :size | (self basicNew: size){sent} ]"
        if self.placed.adds_indexing and self.definition.shape is Shape.WORDS:
            yield """basicNew: -> [ :size | | words | words := super basicNew: size.
                0 to: size - 1 do: [ :index | words basicAt: index put: 0 ]. words ]"""
        yield from tables(self.definition, world.aspects, bool(placed.extended))
