"""Blocks, statements and `^`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from msc.nodes.base import NOTHING, Expression
from msc.nodes.emitter import Emitter, Operand
from msc.nodes.scopes import RESERVED_NAMES, Scope, Variable
from msc.objects import Closure, Context, NonLocalReturn, Value
from msc.primitives.kinds import Form
from msc.syntax import BUILT_IN, MOST_ARGUMENTS, Position, Token
from msc.syntax.documents import HANGING_LINE, LINE, NEWLINE, Document, Flat, Nest, Part, Row, group
from msc.syntax.grammar import choice, production, repetition
from msc.syntax.printer import Printer, attached
from msc.syntax.style import SHORT_HEADER, Precedence, enclosed, filling

if TYPE_CHECKING:
    from msc.nodes.methods import Method

NO_VALUE = Operand("MS_NIL", Form.VALUE, NOTHING)

choice("primary", "block")
choice("statement", "expression")
choice("statements", "ended_statements")
repetition("parameters", "PARAMETER")
repetition("temporaries", "TEMPORARY")
production("ended_statements :")(list)
production("ended_statements : ended_statements PERIOD")(lambda statements, _: statements)


@production(
    "statements : ended_statements statement",
    "ended_statements : ended_statements statement PERIOD",
)
def _more_statements(
    statements: list[Expression], last: Expression, _: Token | None = None
) -> list[Expression]:
    statements.append(last)
    return statements


class Label:
    """The end of a method, where its `^` expressions lead."""


class Block(Expression):
    """A literal block, or the body of a method or of a module's expression."""

    PARTS = ("statements",)

    method: Method | None = None  # the method that holds it
    receiver: Variable | None = None  # `self`, in a method's own block
    label: Label | None = None  # likewise
    inner_comments: Sequence[str] = ()  # attached ones, printed before the statements

    def __init__(
        self,
        parameters: list[Variable],
        temporaries: list[Variable],
        statements: list[Expression],
        position: Position,
        end: Position | None = None,
    ) -> None:
        self.parameters = parameters
        self.temporaries = temporaries
        self.statements = statements
        self.position = position
        self.end = end or position
        self.blank_temporaries = [None] * len(temporaries)

    @staticmethod
    @production("block : LBRACKET parameters temporaries statements RBRACKET")
    def parse(
        opener: Token,
        parameters: list[Token],
        temporaries: list[Token],
        statements: list[Expression],
        closer: Token,
    ) -> Block:
        return Block(
            [Variable(each.text, each.position, is_parameter=True) for each in parameters],
            [Variable(each.text, each.position) for each in temporaries],
            statements,
            opener.position,
            closer.position,
        )

    @staticmethod
    @production("start : START_BODY temporaries statements")
    def parse_body(start: Token, temporaries: list[Token], statements: list[Expression]) -> Block:
        return Block.parse(start, [], temporaries, statements, start)

    @property
    def variables(self) -> list[Variable]:
        """In the order of a context's slots."""
        return [*([self.receiver] if self.receiver else []), *self.parameters, *self.temporaries]

    def bare_document(self, out: Printer, before_closer: Part = " ") -> Document:
        opening = Row(out.token("[", self.position), Nest(self._header(out)))
        comments = [Row(NEWLINE, attached(each)) for each in self.inner_comments]
        statements = out.sequence(self.statements, LINE if comments else HANGING_LINE, ".")
        body = Row(*comments, statements)
        return group(enclosed(opening, body, out.remarks(self.end), before_closer, "]"))

    def _header(self, out: Printer) -> Document:
        parameters = [
            filling(
                out.remarks(each.position), f":{each.name}", " |" * (each is self.parameters[-1])
            )
            for each in self.parameters
        ]
        header = Row(*parameters)
        header = Flat(header) if header.width <= SHORT_HEADER else header
        if not self.temporaries:
            return header
        first, *others = self.temporaries
        remarks = out.remarks(first.position)
        names = [filling(out.remarks(each.position), each.name) for each in others]
        return Row(header, filling(remarks, "| ", first.name, Nest(*names), " |"))

    def resolve(self, scope: Scope) -> Block:
        self.method = scope.method
        for variable in (*self.parameters, *self.temporaries):
            if variable.name in RESERVED_NAMES:
                scope.error(variable.position, f"{variable.name} cannot name a variable")
        if len(self.parameters) > MOST_ARGUMENTS and self.position is not BUILT_IN:
            scope.error(self.position, f"a block takes at most {MOST_ARGUMENTS} parameters")
        inner = scope.nested(self.variables) if self.variables else scope
        self.statements = [statement.resolve(inner) for statement in self.statements]
        return self

    def interpret(self, context: Context) -> Value:
        return Closure(self, context)

    def activate(self, maker: Context, arguments: list[Value], sender: Context) -> Value:
        """Runs the block in a fresh context inside the one that made its closure."""
        home = maker.home or maker
        if arguments or self.temporaries:
            slots = arguments + self.blank_temporaries
            context = Context(maker.machine, self, slots, maker, home, sender)
        else:
            context = Context(maker.machine, self, maker.slots, maker.outer, home, sender)
        result = None
        for statement in self.statements:
            result = statement.interpret(context)
        context.sender = None  # a closure made here must not keep the callers alive
        return result

    def run_in_line(self, context: Context, *arguments: Value) -> Value:
        """Runs the block with no closure; one without variables needs no context either."""
        if arguments or self.temporaries:
            return self.activate(context, [*arguments], context)
        result = None
        for statement in self.statements:
            result = statement.interpret(context)
        return result

    def emit(self, out: Emitter) -> Operand:
        return out.closure(self)

    def emit_body(self, out: Emitter, destination: Operand | None) -> None:
        for temporary in self.temporaries:
            out.introduce(temporary, None)
        for statement in self.statements[:-1]:
            statement.emit_into(out, None)
        if self.statements:
            self.statements[-1].emit_into(out, destination)
        else:
            out.move(out.literal(None, self.type), destination)


class Return(Expression):
    PARTS = ("value",)

    type = NOTHING
    label: Label
    ends_method = False  # it is the method's last statement, so the interpreter need not unwind

    def __init__(self, value: Expression, position: Position) -> None:
        self.value = value
        self.position = position

    @staticmethod
    @production("statement : CARET expression")
    def parse(caret: Token, value: Expression) -> Return:
        return Return(value, caret.position)

    @staticmethod
    def to(label: Label, value: Expression, position: Position) -> Return:
        """A return that needs no resolving."""
        node = Return(value, position)
        node.label = label
        return node

    @property
    def precedence(self) -> Precedence:
        return Precedence.STATEMENT

    def bare_document(self, out: Printer) -> Document:
        return Row(out.token("^", self.position), self.value.document(out))

    def resolve(self, scope: Scope) -> Expression:
        self.value = self.value.resolve(scope)
        if scope.label is None:
            hint = "a block answers its last expression; leave out the ^"
            scope.error(self.position, "there is no method here for ^ to return from", hint)
            return self.value
        self.label = scope.label
        return self

    def interpret(self, context: Context) -> Value:
        value = self.value.interpret(context)
        if self.ends_method:
            return value
        home = context.home or context
        if home.sender is None:
            context.node = self
            context.machine.report("cannotReturn:", [value], context)
        raise NonLocalReturn(home, value)

    def emit(self, out: Emitter) -> Operand:
        out.leave(self.label, self.value, self.position)
        return NO_VALUE
