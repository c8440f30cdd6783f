"""Blocks, statements and `^`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from msc.nodes.base import NOTHING, Expression
from msc.nodes.emitter import Emitter, Operand
from msc.nodes.scopes import RESERVED_NAMES, Scope, Variable
from msc.objects import Closure, Context, Machine, NonLocalReturn, Step, Value
from msc.primitives.kinds import Form
from msc.syntax import BUILT_IN, MOST_ARGUMENTS, Position, Token
from msc.syntax.documents import HANGING_LINE, LINE, NEWLINE, Document, Flat, Nest, Part, Row, group
from msc.syntax.grammar import choice, production, repetition
from msc.syntax.printer import Printer, attached
from msc.syntax.style import SHORT_HEADER, Precedence, enclosed, filling

if TYPE_CHECKING:
    from msc.nodes.methods import Method

Activation = Callable[[Context, list[Value], Context], Value]  # maker, arguments and sender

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

    def interpretation(self, machine: Machine) -> Step:
        return lambda context: Closure(self, context)

    def steps(self, machine: Machine, as_statements: bool = False) -> list[Step]:
        """At least one. `as_statements` says that no closure or expression is around them."""
        steps = [
            each.interpretation_as_statement(machine)
            if as_statements
            else each.interpretation(machine)
            for each in self.statements
        ]
        if machine.is_steppable:
            steps = [*map(_stoppable, self.statements, steps)]
        return steps or [lambda context: None]

    def activate(self, maker: Context, arguments: list[Value], sender: Context) -> Value:
        """Runs the block in a fresh context inside the one that made its closure.

        From now on the block has an `activate` of its own, until the machine forgets it."""
        activate = vars(self)["activate"] = self.activation(maker.machine)
        maker.machine.keep(self)
        return activate(maker, arguments, sender)

    def activation(self, machine: Machine, as_statements: bool = False) -> Activation:
        steps, blanks = self.steps(machine, as_statements), [None] * len(self.temporaries)
        has_variables = bool(self.parameters or blanks)

        def activate(maker: Context, slots: list[Value], sender: Context) -> Value:
            context = Context()
            context.machine = machine
            context.block = self
            if has_variables:
                context.slots = slots + blanks if blanks else slots
                context.outer = maker
            else:
                context.slots = maker.slots
                context.outer = maker.outer
            context.home = maker.home or maker
            context.sender = sender
            context.node = None
            for step in steps:
                result = step(context)
                if type(result) is tuple:
                    break
            context.sender = None  # a closure made here must not keep the callers alive
            return result

        return activate

    def in_line(self, machine: Machine, as_statements: bool = False) -> Step:
        """Runs a block of no parameters with no closure, and if it can with no context."""
        if self.temporaries:
            activate = self.activation(machine, as_statements)
            return lambda context: activate(context, [], context)
        steps = self.steps(machine, as_statements)

        def sequence(context: Context) -> Value:
            for step in steps:
                result = step(context)
                if type(result) is tuple:
                    break
            return result

        return sequence if steps[1:] else steps[0]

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


def _stoppable(statement: Expression, step: Step) -> Step:
    def stoppable(context: Context) -> Value:
        if trap := context.machine.trap:
            trap(statement, context)
        return step(context)

    return step if statement.position.source.in_library else stoppable


class Return(Expression):
    PARTS = ("value",)

    type = NOTHING
    label: Label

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

    def interpretation(self, machine: Machine) -> Step:
        step = self.value.interpretation(machine)

        def unwind(context: Context) -> Value:
            value, home = step(context), context.home or context
            if home.sender is None:
                context.node = self
                machine.report("cannotReturn:", [value], context)
            raise NonLocalReturn(home, value)

        return unwind

    def interpretation_as_statement(self, machine: Machine) -> Step:
        step = self.value.interpretation(machine)
        return lambda context: (step(context),)

    def emit(self, out: Emitter) -> Operand:
        out.leave(self.label, self.value, self.position)
        return NO_VALUE
