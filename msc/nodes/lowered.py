"""The nodes that only the optimiser makes. With literals, names, blocks, returns and the sends
that stay in the table, they make up a Function. Every one has a type."""

from __future__ import annotations

from collections.abc import Sequence as Series
from enum import Enum
from typing import TYPE_CHECKING

from msc.nodes.base import ANYTHING, NOTHING, Expression, Type
from msc.nodes.blocks import NO_VALUE, Block, Label
from msc.nodes.emitter import Emitter, Operand, macro
from msc.nodes.literals import Literal
from msc.nodes.opcodes import Address, Allocation, Barrier, Opcode
from msc.nodes.scopes import Variable
from msc.nodes.sends import Send
from msc.objects import Behavior, State
from msc.primitives.kinds import Form
from msc.syntax import BUILT_IN, Position

if TYPE_CHECKING:
    from msc.nodes.methods import Method
    from msc.nodes.modules import ExpressionDeclaration


class Inlining(Enum):
    """What the C compiler is asked to do with the calls of a function."""

    USUAL = "MS_HOT"
    HINTED = "MS_PERHAPS_IN_LINE"
    FORCED = "MS_ALWAYS_IN_LINE"
    NEVER = "MS_OUT_OF_LINE"


class Function:
    """What becomes one C function, with one more for each closure in it."""

    block: Block
    subject: Method | ExpressionDeclaration

    def __init__(self, title: str, module_name: str, position: Position, result: Type = ANYTHING):
        self.title = title
        self.module_name = module_name
        self.position = position
        self.result = result
        self.is_uniform = False  # it takes and answers only tagged values, as tables need
        self.is_cold = False
        self.inlining = Inlining.USUAL
        self.only_tries_primitive = False  # at -O0, where the method's block is another function
        self.piece: int | None = None  # if it is in the prebuilt library, and so has no block

    def __repr__(self) -> str:
        return f"<function {self.title}>"


class Compound(Expression):
    """An expression made of statements, which delivers its value into a variable."""

    position = BUILT_IN

    def emit(self, out: Emitter) -> Operand:
        result = out.declare(self.type)
        self.emit_into(out, result)
        return result


class Sequence(Compound):
    PARTS = ("statements",)

    def __init__(self, statements: list[Expression]) -> None:
        self.statements = statements
        self.type = statements[-1].type

    def emit(self, out: Emitter) -> Operand:
        for statement in self.statements[:-1]:
            statement.emit_into(out, None)
        return self.statements[-1].emit(out)

    def emit_into(self, out: Emitter, destination: Operand | None) -> None:
        for statement in self.statements[:-1]:
            statement.emit_into(out, None)
        self.statements[-1].emit_into(out, destination)


def sequence(statements: Series[Expression]) -> Expression:
    """Flat, and cut off after a statement that never answers."""
    flat: list[Expression] = []
    for statement in statements:
        if type(statement) is Sequence:
            flat += statement.statements
        else:
            flat.append(statement)
        if statement.type == NOTHING:
            break
    return flat[0] if len(flat) == 1 else Sequence(flat)


def statements_of(node: Expression) -> list[Expression]:
    return node.statements if isinstance(node, Sequence) else [node]


class Let(Compound):
    """Introduces a variable for the rest of the enclosing statements. Its value is unused."""

    PARTS = ("value",)

    def __init__(self, variable: Variable, value: Expression, is_blank: bool = False) -> None:
        self.variable = variable
        self.value = value
        self.is_blank = is_blank  # a temporary's first nil, which may well never be read
        self.type = ANYTHING if value.type else NOTHING

    def emit_into(self, out: Emitter, destination: Operand | None) -> None:
        out.introduce(self.variable, None if self.is_blank else self.value.emit(out))


class If(Compound):
    PARTS = ("test", "yes", "no")

    def __init__(
        self, test: Expression, yes: Expression, no: Expression, is_likely: bool | None = None
    ) -> None:
        self.test = test
        self.yes = yes
        self.no = no
        self.is_likely = is_likely  # to take the first arm; None if there is no telling
        self.type = yes.type | no.type

    def emit(self, out: Emitter) -> Operand:
        if self.no.type:
            return super().emit(out)
        self._emit_as_guard(out)
        return self.yes.emit(out)

    def _emit_test(self, out: Emitter, opener: str) -> None:
        test = out.convert(self.test.emit(out), Form.BOOL)
        if self.is_likely is not None:
            test = macro("MS_LIKELY" if self.is_likely else "MS_UNLIKELY", test)
        out.line(macro(opener, test))

    def _emit_as_guard(self, out: Emitter) -> None:
        """The second arm never answers, so the first need not be nested."""
        self._emit_test(out, "MS_UNLESS")
        with out.indented():
            self.no.emit_into(out, None)
        out.line("MS_END")

    def emit_into(self, out: Emitter, destination: Operand | None) -> None:
        if not self.no.type:
            self._emit_as_guard(out)
            self.yes.emit_into(out, destination)
            return
        self._emit_test(out, "MS_IF")
        with out.indented():
            self.yes.emit_into(out, destination)
        if destination or not isinstance(self.no, Literal):
            out.line("MS_ELSE")
            with out.indented():
                self.no.emit_into(out, destination)
        out.line("MS_END")


class Loop(Compound):
    """Only a Return leaves it."""

    PARTS = ("body",)
    type = NOTHING

    def __init__(self, body: Expression) -> None:
        self.body = body

    def emit_into(self, out: Emitter, destination: Operand | None) -> None:
        out.line("MS_LOOP")
        with out.indented():
            self.body.emit_into(out, None)
        out.line("MS_END")


class Region(Compound):
    """Answers its body's value, or that of a Return to its label."""

    PARTS = ("body",)

    def __init__(self, label: Label, body: Expression, type_: Type) -> None:
        self.label = label
        self.body = body
        self.type = type_

    def emit_into(self, out: Emitter, destination: Operand | None) -> None:
        with out.region(self.label, destination):
            self.body.emit_into(out, destination)


class IsIn(Expression):
    """Whether a value is of a type."""

    PARTS = ("value",)
    position = BUILT_IN

    def __init__(self, value: Expression, wanted: Type, type_: Type) -> None:
        self.value = value
        self.wanted = wanted
        self.type = type_

    def emit(self, out: Emitter) -> Operand:
        value = self.value.emit(out)
        return Operand(out.membership(value, self.wanted), Form.BOOL, self.type, value.may_change)


class Call(Expression):
    PARTS = ("operands",)

    is_cold = False
    closes_cycle = False  # so it checks the depth of the stack

    def __init__(
        self, function: Function, operands: list[Expression], position: Position, type_: Type
    ) -> None:
        self.function = function
        self.operands = operands
        self.position = position
        self.type = type_

    def emit(self, out: Emitter) -> Operand:
        operands = out.evaluate(self.operands)
        if self.closes_cycle:
            out.line(macro("MS_CHECK_STACK", out.site(self.position)))
        return out.call(self.function, operands, self.position, self.type)


class TableSend(Send):
    """Goes to the general code in the receiver's cell, as a Send of the source does."""


class UnguessedSend(TableSend):
    """Is made only when a guess has failed."""

    MACRO = "MS_UNGUESSED_SEND"


class LibrarySend(TableSend):
    """Goes straight to the function of the general library that its receiver's cell holds."""

    function: Function

    def emit(self, out: Emitter) -> Operand:
        operands = out.evaluate([self.receiver, *self.arguments])
        return out.call(self.function, operands, self.position, self.type)


class TypedSend(TableSend):
    """Goes to the code that was analysed for it."""

    MACRO = "MS_TYPED_SEND"


class Invoke(Expression):
    """Runs a closure, the first operand, that is known to take the others."""

    PARTS = ("operands",)

    def __init__(self, operands: list[Expression], position: Position, type_: Type) -> None:
        self.operands = operands
        self.position = position
        self.type = type_

    def emit(self, out: Emitter) -> Operand:
        values = [out.convert(operand) for operand in out.evaluate(self.operands)]
        site = out.site(self.position)
        return out.let(macro("MS_INVOKE", len(values) - 1, site, *values), self.type)


class Operation(Expression):
    """A C primitive or an access macro, whose operands are known to suit it."""

    PARTS = ("operands",)

    barrier = Barrier.NONE  # of a store
    is_holder_safe = False  # of an element: see optimizer/passes/holders.py

    def __init__(
        self,
        opcode: Opcode,
        operands: Series[Expression],
        type_: Type,
        constants: Series[object] = (),
        position: Position = BUILT_IN,
        state: State | None = None,
    ) -> None:
        self.state = state  # of a slot
        self.opcode = opcode
        self.operands = list(operands)
        self.type = type_
        self.constants = constants
        self.position = position

    def emit(self, out: Emitter) -> Operand:
        operands = list(map(out.convert, out.evaluate(self.operands), self.opcode.takes))
        text, form = self._applied(out, operands), self.opcode.answers
        if self.opcode.address is Address.ELEMENT and not self.is_holder_safe:
            text = macro("MS_STORE_IN" if form is Form.VOID else "MS_LOAD_FROM", operands[0], text)
        return out.let(text, self.type, form)

    def _applied(self, out: Emitter, operands: list[str]) -> str:
        opcode = self.opcode
        leading = [out.behavior(c) if isinstance(c, Behavior) else c for c in self.constants]
        if opcode.takes_site:
            leading.insert(0, out.site(self.position))
        elif opcode.allocates is Allocation.OFTEN:
            out.line(macro("MS_AT_SITE", out.site(self.position)))
        return macro(opcode.with_barrier.get(self.barrier, opcode.name), *leading, *operands)


class Arithmetic(Operation):
    """An operation on two integers, whose checks depend on their types."""

    known_small: Series[int] = ()  # the operands whose tags need no test
    is_hidden = False  # it is a step of a count: see optimizer/passes/counters.py

    def __init__(
        self, general: Opcode, operands: Series[Expression], type_: Type, position: Position
    ) -> None:
        super().__init__(general, operands, type_, position=position)
        self.general = general  # what it computes; its opcode may be the unchecked form of that

    def _applied(self, out: Emitter, operands: list[str]) -> str:
        for index in self.known_small:
            operands[index] = macro("MS_KNOWN_SMALL", operands[index])
        text = super()._applied(out, operands)
        return macro("MS_HIDDEN", text) if self.is_hidden else text


class Check(Operation):
    """A test with no effect, written in place, so that one check can guard the next."""

    def emit(self, out: Emitter) -> Operand:
        operands = [operand.emit(out) for operand in self.operands]
        text = self._applied(out, list(map(out.convert, operands, self.opcode.takes)))
        return Operand(text, Form.BOOL, self.type, may_change=True)


class MadeClosure(Block):
    """A block that was not inlined. If nothing ever runs it, it has no statements."""

    is_on_stack = False


class New(Expression):
    """An instance of a class that has no indexed state."""

    is_on_stack = False

    def __init__(self, behavior: Behavior, position: Position, type_: Type) -> None:
        self.behavior = behavior
        self.position = position
        self.type = type_

    def emit(self, out: Emitter) -> Operand:
        return out.instance(self.behavior, self.position, self.type, self.is_on_stack)


class Unreachable(Expression):
    position = BUILT_IN
    type = NOTHING

    def emit(self, out: Emitter) -> Operand:
        out.line("MS_UNREACHABLE")
        return NO_VALUE
