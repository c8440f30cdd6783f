"""`--assert-types`: the program tests what was inferred of it, wherever a value first gets a type.

That is at parameters, at the results of calls, sends, loads and operations, and at reads that
know more than their variable does. Every access to an element also checks its bounds. This pass
comes last, so that it changes no decision of the others.
"""

from __future__ import annotations

from functools import lru_cache

from msc.nodes import (
    Block,
    ConstantRead,
    Expression,
    Send,
    Type,
    Variable,
    VariableRead,
    opcodes,
)
from msc.nodes.assertions import Asserted, Expectation
from msc.nodes.lowered import (
    Call,
    Check,
    If,
    Invoke,
    Let,
    Loop,
    Operation,
    Region,
    sequence,
)
from msc.nodes.opcodes import Address, Elements
from msc.optimizer.inference.integers import bounds_of
from msc.optimizer.inference.shapes import ANY, DECLINED, INTEGER, NIL, OTHER, Shapes, within
from msc.optimizer.passes.indexing import is_wrapped
from msc.optimizer.passes.unit import Unit
from msc.primitives.kinds import Form
from msc.syntax import BUILT_IN, Symbol, spell

_MOST_NAMES = 12  # in a message


@lru_cache(maxsize=4096)
def _expectation(shapes: Shapes, type_: Type) -> Expectation:
    literals = 0 if type_ & shapes.any_selector else type_ & shapes.selectors
    selectors = tuple(Symbol(shape.detail) for shape in shapes.each(literals))
    unnumbered = OTHER if shapes.is_whole else OTHER | shapes.class_objects
    classes = type_ & ~(INTEGER | DECLINED | literals | unnumbered)
    integers = bounds_of(type_) if type_ & INTEGER else None
    names = [*shapes.names(classes), *map(spell, selectors)]
    if integers:
        low, high = integers
        limits = [f"from {low}"] * (low is not None) + [f"to {high}"] * (high is not None)
        names.insert(0, " ".join(["Integer", *limits]))
    return Expectation(
        " or ".join(names[:_MOST_NAMES]) + " or others" * (len(names) > _MOST_NAMES),
        tuple(behavior for behavior, _ in shapes.by_behavior(classes)),
        selectors,
        integers,
        admits_declined=bool(type_ & DECLINED),
        admits_any_object=bool(type_ & unnumbered),
    )


def add_assertions(unit: Unit) -> None:
    _Asserter(unit.build.shapes).block(unit.block, unit.function.is_uniform)
    unit.note_change()


class _Asserter:
    def __init__(self, shapes: Shapes) -> None:
        self.shapes = shapes
        # The reads that have been asserted on every path to here, the newest last.
        self.known: dict[tuple[Variable, Type], None] = {}
        self.wrapped: set[Variable] = set()  # what they hold need not be of their types

    def block(self, block: Block, is_uniform: bool) -> None:
        if not block.statements:
            return
        statements: list[Expression] = []
        for index, parameter in enumerate(block.parameters):
            if is_uniform and self.shapes.form_of(parameter.type) is not Form.VALUE:
                # Unboxing takes the type for granted, so it must wait for the assertion.
                tagged = block.parameters[index] = Variable(parameter.name, BUILT_IN, True)
                statements.append(Let(parameter, self._asserted(_read(tagged, parameter.type))))
            else:
                statements.append(self._asserted(_read(parameter, parameter.type)))
        block.statements = [sequence([*statements, self._nested(block.statements[0])])]

    def _asserted(self, node: Expression) -> Expression:
        if not node.type or within(ANY, node.type):
            return node
        return Asserted(node, _expectation(self.shapes, node.type))

    def _nested(self, node: Expression) -> Expression:
        outer = len(self.known)
        node = self._rewrite(node)
        while len(self.known) > outer:
            self.known.popitem()
        return node

    def _rewrite(self, node: Expression) -> Expression:
        match node:
            case VariableRead():
                return self._narrowed(node)
            case Block():
                self.block(node, is_uniform=True)
            case If():
                node.test = self._rewrite(node.test)
                node.yes, node.no = self._nested(node.yes), self._nested(node.no)
            case Loop() | Region():
                node.body = self._nested(node.body)
            case Check() if node.opcode is opcodes.BOTH:
                # The types in the second hold only if the first does.
                node.operands[0] = self._rewrite(node.operands[0])
            case Operation():
                return self._operation(node)
            case Let() if is_wrapped(node.value):
                self.wrapped.add(node.variable)
            case _:
                node.replace_parts(self._rewrite)
        is_source = isinstance(node, Call | Invoke | Send | ConstantRead)
        return self._asserted(node) if is_source else node

    def _narrowed(self, read: VariableRead) -> Expression:
        variable = read.variable
        key = variable, read.type
        if within(variable.type, read.type) or variable in self.wrapped or key in self.known:
            return read
        if not variable.is_assigned:
            self.known[key] = None
        return self._asserted(read)

    def _operation(self, node: Operation) -> Expression:
        statements: list[Expression] = []
        if node.opcode.address is Address.ELEMENT:
            elements = node.constants[0]
            assert isinstance(elements, Elements)
            operands = [self._rewrite(operand) for operand in node.operands[:2]]
            statements.append(Operation(opcodes.ASSERT_IN_BOUNDS, operands, NIL, [elements.part]))
        node.replace_parts(self._rewrite)
        is_plain = isinstance(node, Check) or node.opcode.answers in (Form.VOID, Form.BOOL)
        return sequence([*statements, node if is_plain else self._asserted(node)])


def _read(variable: Variable, type_: Type) -> Expression:
    return VariableRead(variable, BUILT_IN).typed(type_)
