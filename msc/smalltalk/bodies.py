"""Converts the code of one method or script. It makes new nodes, at the old ones' positions."""

from __future__ import annotations

from typing import TYPE_CHECKING

from msc.nodes import (
    Assignment,
    Block,
    BraceArray,
    Cascade,
    CascadeReceiver,
    Expression,
    Literal,
    Name,
    Return,
    Send,
    Variable,
)
from msc.smalltalk.closed_world import unsupported
from msc.smalltalk.definitions import CLASS_SIDE, MethodDefinition
from msc.smalltalk.literals import converted_literal
from msc.smalltalk.spelling import REFLECTIVE, performed_literals
from msc.smalltalk.survey import Survey, is_name, symbol_of
from msc.smalltalk.variables import Variables
from msc.syntax import Symbol

if TYPE_CHECKING:
    from msc.smalltalk.hierarchy import PlacedClass
    from msc.smalltalk.world import World

EXIT = "_exit"  # the block that ends a do-it early
_BASIC = {"size": "basicSize", "at:": "basicAt:", "at:put:": "basicAt:put:"}, {"new:": "basicNew:"}


class BodyConverter:
    def __init__(self, world: World, owner: PlacedClass | None, side: int, in_method: bool) -> None:
        self.world = world
        self.owner = owner
        self.side = side
        self.in_method = in_method
        self.variables = Variables(world, owner, side, in_method)
        self._performed: set[Expression] = set()

    def method(self, method: MethodDefinition) -> Block:
        block = self.block(method.code.block)
        statements = block.statements
        if method.is_primitive and not statements:
            text = f"{method.selector} is a primitive of another virtual machine"
            statements.append(unsupported(text, method.position))
        elif statements and isinstance(statements[-1], Return):
            statements[-1] = statements[-1].value
        elif not _always_returns(block):
            statements.append(Name("self", block.end))
        return block

    def block(self, node: Block) -> Block:
        names = [each.name for each in node.parameters]
        assigned = Survey([node]).assigned if names else set()
        parameters: list[Variable] = []
        temporaries = {each.name: Variable(each.name, each.position) for each in node.temporaries}
        statements: list[Expression] = []
        for index, each in enumerate(node.parameters):
            name = each.name
            if name in names[index + 1 :] or name in temporaries:  # the later one hides it
                name = f"_{name}{index}"
            elif name in assigned:  # only a temporary can be
                name = "_" + name
                temporaries[each.name] = Variable(each.name, each.position)
                statements.append(Assignment(each.name, Name(name, each.position), each.position))
            parameters.append(Variable(name, each.position, is_parameter=True))
        with self.variables.declaring([*names, *temporaries]):
            statements += map(self.convert, node.statements)
        return Block(parameters, [*temporaries.values()], statements, node.position, node.end)

    def convert(self, node: Expression) -> Expression:
        converted = self._converted(node)
        converted.parentheses = node.parentheses
        return converted

    def _converted(self, node: Expression) -> Expression:
        match node:
            case CascadeReceiver():
                return CascadeReceiver(Variable("receiver", node.position), node.position)
            case Name():
                return self.variables.read(node.name, node.position)
            case Assignment():
                return self.variables.write(node.name, self.convert(node.value), node.position)
            case Literal(constant=Symbol(selector)) if node in self._performed:
                return Literal(Symbol(self.world.spelling(selector)), node.position)
            case Literal():
                return converted_literal(node, self.world.dialect)
            case Block():
                return self.block(node)
            case BraceArray():
                return BraceArray([*map(self.convert, node.elements)], node.position, node.end)
            case Return() if self.in_method:
                return Return(self.convert(node.value), node.position)
            case Return():
                value = self.convert(node.value)
                return Send(Name(EXIT, node.position), "value:", [value], node.position)
            case Cascade():
                return self._cascade(node)
        assert isinstance(node, Send)
        return self._global_access(node) or self._send(node)

    def _cascade(self, node: Cascade) -> Expression:
        if is_name(node.receiver, "super"):  # each of its sends may need a detour
            sends = [self.convert(_sent_to(node.receiver, each)) for each in node.messages]
            at = node.position
            return Send(Block([], [], sends, at, sends[-1].position), "value", [], at)
        receiver = self.convert(node.receiver)
        for message in node.messages:
            while isinstance(message, Send):
                if objection := self.world.objection_to_send(message.selector):
                    receiver = unsupported(objection, message.position, receiver)
                message = message.receiver
        return Cascade(receiver, [self._cascaded(each) for each in node.messages])

    def _cascaded(self, node: Expression) -> Expression:
        if not isinstance(node, Send):
            return self.convert(node)
        selector = self.world.spelling(node.selector)
        return Send(self._cascaded(node.receiver), selector, self._arguments(node), node.position)

    def _global_access(self, node: Send) -> Expression | None:
        """`Smalltalk at: #Name` is just another way to write the name."""
        world = self.world
        key = symbol_of(node.arguments[0]) if node.arguments else None
        if key is None or not world.globals.is_system(node.receiver):
            return None
        if world.globals.is_in_dictionary(key) and key not in world.hierarchy.classes:
            return None
        if node.selector == world.dialect.read_global:
            return self.variables.read_global(key, node.position)
        if node.selector == world.dialect.write_global:
            return self.variables.write_global(key, self.convert(node.arguments[1]), node.position)
        return None

    def _send(self, node: Send) -> Expression:
        world, position = self.world, node.position
        arguments = self._arguments(node)
        receiver = self.convert(node.receiver)
        if objection := world.objection_to_send(node.selector):
            receiver = unsupported(objection, position, receiver)
        elif is_name(receiver, "super") and self.owner:
            return self._super_send(self.owner, node, arguments)
        elif node.selector == "sendTo:" and world.restores_spelling:
            return world.send_to_globals("send:to:", [receiver, *arguments], position)
        return Send(receiver, world.spelling(node.selector), arguments, position)

    def _arguments(self, node: Send) -> list[Expression]:
        if node.selector in REFLECTIVE or node.selector not in self.world.hierarchy.selectors:
            self._performed.update(performed_literals(node))
        arguments = [*map(self.convert, node.arguments)]
        is_computed = node.selector in REFLECTIVE and symbol_of(node.arguments[0]) is None
        if is_computed and self.world.computable_selectors:
            arguments[0] = self.world.send_to_globals("respelled:", arguments[:1], node.position)
        return arguments

    def _super_send(self, owner: PlacedClass, node: Send, arguments: list[Expression]) -> Send:
        bridges, position = self.world.bridges, node.position
        if basic := self._inherited_indexing(owner, node, arguments):
            return basic
        if detour := bridges.detour_for_super(owner, self.side, node.selector):
            return Send(Name("self", node.receiver.position), detour, arguments, position)
        selector = self.world.spelling(node.selector)
        send = Send(Name("super", node.receiver.position), selector, arguments, position)
        if self.side == CLASS_SIDE and node.selector in self.world.initializing_creators(owner):
            return Send(send, self.world.spelling("initialize"), [], position)
        return send

    def _inherited_indexing(
        self, owner: PlacedClass, node: Send, arguments: list[Expression]
    ) -> Send | None:
        """In Smalltalk-80 the first variable class inherits these from Object."""
        basic = _BASIC[self.side].get(node.selector)
        if not (basic and owner.adds_indexing) or owner.inherits_from_user(
            self.side, node.selector
        ):
            return None
        receiver = Name("self", node.receiver.position)
        send = Send(receiver, self.world.spelling(basic), arguments, node.position)
        if self.side == CLASS_SIDE and self.world.initializes(owner):
            return Send(send, self.world.spelling("initialize"), [], node.position)
        return send


def _sent_to(receiver: Expression, message: Expression) -> Expression:
    if not isinstance(message, Send):
        return receiver
    inner = _sent_to(receiver, message.receiver)
    return Send(inner, message.selector, message.arguments, message.position)


def _always_returns(block: Block) -> bool:
    last = block.statements[-1] if block.statements else None
    if isinstance(last, Send) and last.selector in ("ifTrue:ifFalse:", "ifFalse:ifTrue:"):
        return all(isinstance(arm, Block) and _always_returns(arm) for arm in last.arguments)
    return isinstance(last, Return)
