"""Building lowered trees, folding whatever the types already decide.

An *atom* is a literal, a class or a read of a variable: it can be used twice, or not at all.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from msc.nodes import (
    ANYTHING,
    ClassRead,
    Expression,
    Literal,
    Type,
    Variable,
    VariableRead,
    opcodes,
)
from msc.nodes.lowered import Arithmetic, Check, If, IsIn, Let, Operation, sequence
from msc.nodes.lowered import Sequence as Statements
from msc.objects import SMALL_MAX, SMALL_MIN
from msc.optimizer.inference import integers
from msc.optimizer.inference.operands import literal_integer
from msc.optimizer.inference.shapes import (
    ARITIES,
    BOOLEAN,
    FALSE,
    LARGE,
    NIL,
    OTHER,
    SEEN_INTEGER,
    SMALL,
    TRUE,
    Shapes,
    is_single,
    within,
)
from msc.primitives.kinds import Form
from msc.syntax import BUILT_IN, Constant, Symbol

_MOST_HOISTED = 300  # statements; or each link of a long chain of sends would copy all before it
_CONSTANTS: dict[Type, Constant] = {
    NIL: None,
    TRUE: True,
    FALSE: False,
    **{type_: number for number, type_ in enumerate(ARITIES)},
}


def nil() -> Literal:
    return Literal(None, BUILT_IN).typed(NIL)


def boolean(value: bool) -> Literal:
    return Literal(value, BUILT_IN).typed(TRUE if value else FALSE)


def integer(value: int) -> Literal:
    return Literal(value, BUILT_IN).typed(integers.integer_type(value))


def assignable(name: str, type_: Type = ANYTHING) -> Variable:
    variable = Variable(name, BUILT_IN)
    variable.type, variable.is_assigned = type_, True
    return variable


def statement_marker(statement: Expression) -> Operation:
    """With -g, this stands before each statement, and tells the back end its line."""
    return Operation(opcodes.STATEMENT, [], NIL, position=statement.first_position)


def is_atom(node: Expression) -> bool:
    return isinstance(node, Literal | ClassRead | VariableRead)


def is_stable(node: Expression) -> bool:
    """Whether it is an atom that no assignment can change."""
    return not node.variable.is_assigned if isinstance(node, VariableRead) else is_atom(node)


class Builder:
    def __init__(self, shapes: Shapes) -> None:
        self.shapes = shapes

    def constant(self, type_: Type) -> Expression | None:
        """The only value of a type, if it has just one."""
        if not is_single(type_):
            return None
        if type_ in _CONSTANTS:
            return Literal(_CONSTANTS[type_], BUILT_IN).typed(type_)
        shape = self.shapes.each(type_)[0]
        if type_ & self.shapes.class_objects:
            return ClassRead(shape.behavior.owner, BUILT_IN).typed(type_)
        if type_ & self.shapes.selectors and shape.detail is not None:
            return Literal(Symbol(shape.detail), BUILT_IN).typed(type_)
        return None

    def read(self, variable: Variable, type_: Type = -1) -> Expression:
        type_ = self.shapes.meet(type_, variable.type) or type_
        return self.constant(type_) or VariableRead(variable, BUILT_IN).typed(type_)

    def narrowed(self, atom: Expression, type_: Type) -> Expression:
        if isinstance(atom, VariableRead):
            return self.read(atom.variable, self.shapes.meet(atom.type, type_) or atom.type)
        if literal_integer(atom) is not None and atom.type & type_:
            return atom.shallow_copy().typed(atom.type & (type_ | SEEN_INTEGER))
        return atom

    def bind(self, value: Expression, statements: list[Expression], name: str = "t") -> Expression:
        """A stable atom for a value, after adding the statements that compute it."""
        if isinstance(value, Statements) and len(value.statements) <= _MOST_HOISTED:
            statements += value.statements[:-1]
            value = value.statements[-1]
        if is_stable(value):
            return value
        variable = Variable(name, BUILT_IN)
        variable.type = value.type
        statements.append(Let(variable, value))
        return self.read(variable)

    def is_in(self, atom: Expression, wanted: Type) -> Expression:
        inside = self.shapes.meet(atom.type, wanted)
        if not SMALL_MIN <= (literal_integer(atom) or 0) <= SMALL_MAX:
            # The type of a large literal has the small integers too.
            return boolean(bool(inside & LARGE))
        if within(atom.type, inside) or not inside:
            return boolean(bool(inside))
        return IsIn(atom, wanted, BOOLEAN)

    def all_of(self, checks: Sequence[Expression]) -> Expression:
        result: Expression = boolean(True)
        for check in reversed(checks):
            if check.type == FALSE or result.type == TRUE:
                result = check
            elif check.type != TRUE and result.type != FALSE:
                result = Check(opcodes.BOTH, [check, result], BOOLEAN)
        return result

    def branch(
        self, test: Expression, yes: Expression, no: Expression, is_likely: bool | None = None
    ) -> Expression:
        if isinstance(test, Statements):
            return sequence([*test.statements[:-1], self.branch(test.statements[-1], yes, no)])
        if test.type != BOOLEAN:
            return sequence([test, yes if test.type == TRUE else no])
        if (yes.type, no.type) == (TRUE, FALSE) and is_atom(yes) and is_atom(no):
            return test
        return If(test, yes, no, is_likely)

    def first_match(
        self,
        atom: Expression,
        arms: Sequence[tuple[Type, Expression]],
        expects: Callable[[Type], bool | None] = lambda _: None,
    ) -> Expression:
        """Chooses by the class of a value. The last arm needs no test, and if it is for objects
        of unknown class, the test before it is a guard that is likely to hold."""
        remaining, result = arms[-1]
        is_guard = bool(remaining & OTHER)
        for type_, arm in reversed(arms[:-1]):
            remaining |= type_
            test = self.is_in(self.narrowed(atom, remaining), type_)
            result, is_guard = self.branch(test, arm, result, is_guard or expects(type_)), False
        return result

    def sharpened(self, operation: Arithmetic) -> Expression:
        """Integer arithmetic with as few checks as its operands' types now allow."""
        general = operation.general
        left, right = (integers.range_of(e.type, literal_integer(e)) for e in operation.operands)
        result = integers.RULES[general.name](left, right) & operation.type or operation.type
        is_small = within(left.type | right.type | result, SMALL | BOOLEAN)
        operation.type = result
        operation.opcode = opcodes.ON_SMALL.get(general, general) if is_small else general
        operation.known_small = [
            index
            for index, each in enumerate((left, right))
            if operation.opcode is general and general.takes[index] is Form.VALUE
            if each.literal is None and within(each.type, SMALL)
        ]
        if sign := opcodes.SIGNS.get(general):
            operation.is_hidden = integers.is_step(left, right, sign, result)
        return self.constant(result) or operation
