"""Converts the code of one method or script. It makes new nodes, at the old ones' positions."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from msc.cache import Memo
from msc.nodes import (
    Assignment,
    Block,
    BlockMethod,
    BraceArray,
    Cascade,
    CascadeReceiver,
    Expression,
    Head,
    Literal,
    Name,
    Return,
    Send,
    Variable,
)
from msc.smalltalk import messages, variables
from msc.smalltalk.definitions import MethodDefinition
from msc.smalltalk.forms import Form
from msc.smalltalk.globals import is_system
from msc.smalltalk.literals import converted_literal
from msc.smalltalk.questions import Question, Surroundings
from msc.smalltalk.spelling import REFLECTIVE, performed_literals
from msc.smalltalk.survey import Survey, is_name, symbol_of
from msc.syntax import Symbol
from msc.syntax.skimming import fingerprint_of

EXIT = "_exit"  # the block that ends a do-it early

Answer = TypeVar("Answer")


def converted_method(method: MethodDefinition, here: Surroundings, memo: Memo) -> BlockMethod:
    """If the last conversion of the same text still holds, making the tree is left for later."""
    head = Head(here.world.spelling(method.selector), method.position)
    subject = method.code.fingerprint, method.selector, here.world.dialect.module
    key = *subject, here.owner and here.owner.name, here.side
    answers, fingerprint = memo.recall(key) or ({}, None)
    # In order, and no further than the first change: converting would ask just the same.
    if fingerprint and all(here.answer(each) == answer for each, answer in answers.items()):
        return BlockMethod(head, lambda: BodyConverter(here).method(method), fingerprint)
    converter = BodyConverter(here)
    node = BlockMethod(head, converter.method(method))
    if method.code.fingerprint:
        node.fingerprint = fingerprint_of(ascii([subject, *converter.answers.values()]))
        memo.note(key, (converter.answers, node.fingerprint))
    return node


class BodyConverter:
    def __init__(self, here: Surroundings, declared: Iterable[str] = ()) -> None:
        self.answers: dict[Question, Any] = {}  # in the order in which it asked
        self._answer = here.answer
        self._dialect = here.world.dialect
        self._in_method = here.in_method
        self._scopes = [set(declared)]
        self._performed: set[Expression] = set()

    def _ask(self, question: Callable[[Surroundings, str], Answer], word: str) -> Answer:
        answer: Answer = self._answer((question, word))
        self.answers[question, word] = answer
        return answer

    def _is_local(self, name: str) -> bool:
        return any(name in scope for scope in self._scopes)

    def method(self, method: MethodDefinition) -> Block:
        block = self.block(method.code.block)
        statements = block.statements
        if method.is_primitive and not statements:
            text = f"{method.selector} is a primitive of another virtual machine"
            statements.append(Form.unsupported(text).at(method.position))
        elif statements and isinstance(statements[-1], Return):
            statements[-1] = statements[-1].value
        elif not _always_returns(block):
            statements.append(Name("self", block.end))
        return block

    def block(self, node: Block) -> Block:
        names = [each.name for each in node.parameters]
        assigned = Survey.of(node).assigned if names else set()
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
        self._scopes.append({*names, *temporaries})
        statements += map(self.convert, node.statements)
        self._scopes.pop()
        return Block(parameters, [*temporaries.values()], statements, node.position, node.end)

    def convert(self, node: Expression) -> Expression:
        converted = self._converted(node)
        converted.parentheses = node.parentheses
        return converted

    def _converted(self, node: Expression) -> Expression:
        match node:
            case CascadeReceiver():
                return CascadeReceiver(Variable("receiver", node.position), node.position)
            case Name() if self._is_local(node.name):
                return Name(node.name, node.position)
            case Name():
                return self._ask(variables.read, node.name).at(node.position)
            case Assignment():
                value = self.convert(node.value)
                if node.name in ("self", "super") or self._is_local(node.name):
                    return Assignment(node.name, value, node.position)
                return self._ask(variables.write, node.name).at(node.position, value)
            case Literal(constant=Symbol(selector)) if node in self._performed:
                spelling = self._ask(messages.treatment, selector).spelling
                return Literal(Symbol(spelling), node.position)
            case Literal():
                return converted_literal(node)
            case Block():
                return self.block(node)
            case BraceArray():
                return BraceArray([*map(self.convert, node.elements)], node.position, node.end)
            case Return() if self._in_method:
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
                if objection := self._ask(messages.treatment, message.selector).objection:
                    receiver = Form.unsupported(objection, True).at(message.position, receiver)
                message = message.receiver
        return Cascade(receiver, [self._cascaded(each) for each in node.messages])

    def _cascaded(self, node: Expression) -> Expression:
        if not isinstance(node, Send):
            return self.convert(node)
        selector = self._ask(messages.treatment, node.selector).spelling
        return Send(self._cascaded(node.receiver), selector, self._arguments(node), node.position)

    def _global_access(self, node: Send) -> Expression | None:
        key, dialect = symbol_of(node.arguments[0]) if node.arguments else None, self._dialect
        if key is None or not is_system(node.receiver, dialect):
            return None
        if not self._ask(variables.is_nameable, key):
            return None
        if node.selector == dialect.read_global:
            return self._ask(variables.read_global, key).at(node.position)
        if node.selector == dialect.write_global:
            value = self.convert(node.arguments[1])
            return self._ask(variables.write_global, key).at(node.position, value)
        return None

    def _send(self, node: Send) -> Expression:
        treatment, position = self._ask(messages.treatment, node.selector), node.position
        arguments = self._arguments(node)
        receiver = self.convert(node.receiver)
        if treatment.objection:
            receiver = Form.unsupported(treatment.objection, True).at(position, receiver)
        elif is_name(receiver, "super") and (
            way := self._ask(messages.super_treatment, node.selector)
        ):
            send = Send(Name(way.receiver, receiver.position), way.selector, arguments, position)
            return Send(send, way.initializer, [], position) if way.initializer else send
        elif node.selector == "sendTo:" and treatment.respells:
            return self._ask(messages.to_globals, "send:to:").at(position, receiver, *arguments)
        return Send(receiver, treatment.spelling, arguments, position)

    def _arguments(self, node: Send) -> list[Expression]:
        treatment = self._ask(messages.treatment, node.selector)
        if treatment.performs_symbols:
            self._performed.update(performed_literals(node))
        arguments = [*map(self.convert, node.arguments)]
        is_computed = node.selector in REFLECTIVE and symbol_of(node.arguments[0]) is None
        if is_computed and treatment.respells:
            respelled = self._ask(messages.to_globals, "respelled:")
            arguments[0] = respelled.at(node.position, arguments[0])
        return arguments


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
