"""Message sends and cascades."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from msc.nodes.base import Expression
from msc.nodes.blocks import Block
from msc.nodes.emitter import Emitter, Operand, macro
from msc.nodes.literals import BraceArray, Literal
from msc.nodes.names import LibraryName, Name, VariableRead
from msc.nodes.scopes import Scope, Variable
from msc.nodes.sending import step_for
from msc.objects import Context, Machine, Step, Value
from msc.syntax import BUILT_IN, MOST_ARGUMENTS, Position, Symbol, Token, written_form
from msc.syntax.documents import LINE, Document, Nest, Part, Row, group
from msc.syntax.grammar import choice, production, repetition
from msc.syntax.printer import Printer
from msc.syntax.selectors import OPERATOR, keywords
from msc.syntax.style import SHORT_RUN, Argument, Precedence, filling, keyword_message

if TYPE_CHECKING:
    from msc.nodes.methods import Method

NOT_UNDERSTOOD = "send:to:notUnderstood:"  # a method of Runtime

choice("expression", "chain")
choice("chain", "binary_operand", "keyword_send")
choice("binary_operand", "unary_operand", "binary_send")
choice("unary_operand", "primary", "unary_send")
choice("any_send", "unary_send", "binary_send", "keyword_send")
production("keyword_part : KEYWORD binary_operand")(lambda keyword, argument: (keyword, argument))
repetition("keyword_parts", "keyword_part", at_least_one=True)

# After a semicolon comes the same ladder, standing on the cascade's receiver.
choice("cascaded_operand", "cascaded_receiver", "cascaded_unary")
choice("cascaded_left", "cascaded_operand", "cascaded_binary")
choice("cascaded", "cascaded_unary", "cascaded_binary", "cascaded_keyword")
repetition("cascaded_messages", "cascaded", at_least_one=True)


@production("primary : LPAREN expression RPAREN")
def _parenthesized(opener: Token, inner: Expression, closer: Token) -> Expression:
    inner.parentheses = opener.position, closer.position
    return inner


class Send(Expression):
    """`position` is that of the selector's first token."""

    PARTS = ("receiver", "arguments")
    MACRO = "MS_SEND"

    def __init__(
        self, receiver: Expression, selector: str, arguments: list[Expression], position: Position
    ) -> None:
        self.receiver = receiver
        self.selector = selector  # once resolved, a private selector if the class holds one
        self.arguments = arguments
        self.position = position

    @staticmethod
    @production(
        "unary_send : unary_operand NAME",
        "binary_send : binary_operand BINARY unary_operand",
        "cascaded_unary : cascaded_operand NAME",
        "cascaded_binary : cascaded_left BINARY unary_operand",
    )
    def parse(receiver: Expression, selector: Token, *arguments: Expression) -> Send:
        return Send(receiver, selector.text, list(arguments), selector.position)

    @staticmethod
    @production(
        "keyword_send : binary_operand keyword_parts",
        "cascaded_keyword : cascaded_left keyword_parts",
    )
    def parse_keywords(receiver: Expression, parts: list[tuple[Token, Expression]]) -> Send:
        selector = "".join(keyword.text for keyword, _ in parts)
        return Send(receiver, selector, [argument for _, argument in parts], parts[0][0].position)

    @staticmethod
    def to_runtime(selector: str, *arguments: Expression, position: Position = BUILT_IN) -> Send:
        """A send to the library's class Runtime, which turns faults into exceptions."""
        return Send(LibraryName("Runtime"), selector, list(arguments), position)

    def leftmost_part(self) -> Expression | None:
        return None if isinstance(self.receiver, CascadeReceiver) else self.receiver

    @property
    def precedence(self) -> Precedence:
        if not self.arguments:
            return Precedence.UNARY
        return Precedence.KEYWORD if ":" in written_form(self.selector) else Precedence.BINARY

    def bare_document(self, out: Printer) -> Document:
        if self.precedence is Precedence.KEYWORD:
            return keyword_message(self._receiver_document(out), self._keyword_parts(out))
        chain = [self]
        while isinstance(inner := chain[-1].receiver, Send) and not inner.parentheses:
            if inner.precedence is not self.precedence:
                break
            chain.append(inner)
        chain.reverse()
        receiver = chain[0]._receiver_document(out)
        may_break = bool(self.arguments) or sum(len(each.selector) for each in chain) > SHORT_RUN
        links = [
            each._link(out, may_break, is_first=not (index or receiver))
            for index, each in enumerate(chain)
        ]
        return Row(receiver or "", Nest(*links))

    def _receiver_document(self, out: Printer) -> Document | None:
        if isinstance(self.receiver, CascadeReceiver):
            return None
        loosest = min(self.precedence, Precedence.BINARY)
        text = self.receiver.document(out, loosest)
        # Its own continuation lines must not pass for this message's.
        is_enclosed = self.receiver.parentheses or self.receiver.precedence > Precedence.UNARY
        return Nest(text) if is_enclosed and self.precedence is Precedence.KEYWORD else text

    def _link(self, out: Printer, may_break: bool, is_first: bool) -> Document:
        """A unary or binary message, as it follows its receiver."""
        remarks, selector = out.remarks(self.position), written_form(self.selector)
        if selector == "," and not (is_first or remarks.width or self._follows_operator()):
            operand = self.arguments[0]
            remarks = out.remarks(operand.first_position)
            return Row(",", filling(remarks, operand.document(out, Precedence.UNARY)))
        operands = [Row(" ", each.document(out, Precedence.UNARY)) for each in self.arguments]
        if is_first:
            return Row(selector, *operands)
        if may_break or remarks.is_broken:
            return filling(remarks, selector, *operands)
        return Row(remarks, " ", selector)

    def _follows_operator(self) -> bool:
        """A comma straight after `#+` would become part of it."""
        last = self.receiver
        if isinstance(last, Send) and last.arguments:
            last = last.arguments[-1]
        return isinstance(last, Literal) and re.fullmatch("#" + OPERATOR, last.spelling) is not None

    def _keyword_parts(self, out: Printer) -> list[Argument]:
        parts = []
        for keyword, value in zip(
            keywords(written_form(self.selector)), self.arguments, strict=True
        ):
            start = value.first_position
            remarks = out.remarks(start._replace(offset=start.offset - 1))
            text = value.document(out, Precedence.BINARY)
            is_block = isinstance(value, Block)
            hugs = isinstance(value, Block | BraceArray | Literal) and text.breaks
            has_header = isinstance(value, Block) and bool(value.parameters or value.temporaries)
            parts.append(Argument(remarks, keyword, text, is_block, hugs, has_header))
        return parts

    def resolve(self, scope: Scope) -> Expression:
        from msc.nodes.control import in_line_form

        super().resolve(scope)
        if len(self.arguments) > MOST_ARGUMENTS:
            scope.error(self.position, f"a message takes at most {MOST_ARGUMENTS} arguments")
        if isinstance(self.receiver, Name) and self.receiver.name == "super" and scope.method:
            return self.bound_to_super(scope, scope.method)
        self.selector = scope.namespace.selector_for(self.selector, scope.method)
        return in_line_form(self, scope) or self

    def bound_to_super(self, scope: Scope, sender: Method) -> Send:
        method = scope.namespace.inherited(sender.owner, self.selector, self.position)
        if method:
            return SuperSend(self, method)
        return Send(
            LibraryName("Runtime").resolve(scope),
            NOT_UNDERSTOOD,
            [
                Literal(Symbol(self.selector), self.position),
                self.receiver,
                BraceArray(self.arguments, self.position, self.position),
            ],
            self.position,
        )

    @property
    def sought(self) -> str | Method:
        """What the interpreter looks up."""
        return self.selector

    def interpretation(self, machine: Machine) -> Step:
        return step_for(self, machine)

    def emit(self, out: Emitter) -> Operand:
        operands = out.evaluate([self.receiver, *self.arguments])
        send = macro(
            self.MACRO,
            len(self.arguments),
            out.site(self.position),
            out.selector(self.selector),
            *map(out.convert, operands),
        )
        return out.let(send, self.type)


class SuperSend(Send):
    """Bound when the program is linked, so it needs no table."""

    def __init__(self, send: Send, method: Method) -> None:
        super().__init__(send.receiver, send.selector, send.arguments, send.position)
        self.method = method

    @property
    def sought(self) -> Method:
        return self.method

    def emit(self, out: Emitter) -> Operand:
        operands = out.evaluate([self.receiver, *self.arguments])
        return out.call(self.method, operands, self.position, self.type)


class CascadeReceiver(VariableRead):
    """Stands for the receiver at the root of each message of a cascade."""

    @staticmethod
    @production("cascaded_receiver : SEMICOLON")
    def parse(token: Token) -> CascadeReceiver:
        return CascadeReceiver(Variable("receiver", token.position), token.position)

    local_slot = -1

    def interpretation(self, machine: Machine) -> Step:
        return lambda context: context.cascaded


class Cascade(Expression):
    PARTS = ("receiver", "messages")

    def __init__(self, receiver: Expression, messages: list[Expression]) -> None:
        """Each message is a chain of sends that starts at a CascadeReceiver."""
        self.receiver = receiver
        self.messages = messages
        self.position = messages[0].position
        self.variable = Variable("receiver", self.position)

    @staticmethod
    @production("expression : any_send cascaded_messages")
    def parse(first: Send, rest: list[Expression]) -> Cascade:
        receiver = first.receiver
        first.receiver = CascadeReceiver(Variable("receiver", first.position), first.position)
        return Cascade(receiver, [first, *rest])

    def leftmost_part(self) -> Expression:
        return self.receiver

    @property
    def precedence(self) -> Precedence:
        return Precedence.STATEMENT

    def bare_document(self, out: Printer) -> Document:
        messages = self.messages
        if messages[0].leftmost_part():  # a chain, which can be written only after a semicolon
            root = CascadeReceiver(self.variable, self.position)
            messages = [Send(root, "yourself", [], BUILT_IN), *messages]
        receiver = self.receiver.document(out, min(messages[0].precedence, Precedence.BINARY))
        parts: list[Part] = []
        for message in messages:
            parts += [out.remarks(message.first_position), LINE, message.bare_document(out), ";"]
        return group(receiver, Nest(*parts[:-1]))

    def resolve(self, scope: Scope) -> Expression:
        is_super = isinstance(self.receiver, Name) and self.receiver.name == "super"
        for root in self.messages:
            while isinstance(root, Send):
                root = root.receiver
            assert isinstance(root, CascadeReceiver)
            root.variable = self.variable
            root.name = "super" if is_super else root.name
        return super().resolve(scope)

    def interpretation(self, machine: Machine) -> Step:
        first, *messages = (each.interpretation(machine) for each in self.parts())

        def cascade(context: Context) -> Value:
            receiver = first(context)
            for message in messages:
                context.cascaded = receiver  # each message reads this before anything else
                result = message(context)
            return result

        return cascade

    def emit(self, out: Emitter) -> Operand:
        out.introduce(self.variable, self.receiver.emit(out))
        for message in self.messages[:-1]:
            message.emit_into(out, None)
        return self.messages[-1].emit(out)
