"""Cheaper indexing in a finished function.

A bounds check goes where a counted loop keeps the index inside a sequence that is never resized.
And an index such as `i - 1` needs no check of its own for overflow: if `i` is large, or the
difference wraps round, the bounds check fails anyway, and only its failure computes the real one.
"""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from msc.nodes import Assignment, Block, Expression, Variable, VariableRead, opcodes
from msc.nodes.lowered import (
    Arithmetic,
    Call,
    Check,
    If,
    IsIn,
    Let,
    Loop,
    Operation,
    Sequence,
    sequence,
)
from msc.optimizer.inference.operands import literal_integer
from msc.optimizer.inference.shapes import SMALL, within
from msc.optimizer.lowering.trees import Builder, boolean

_SIGNS = {opcodes.ADD: 1, opcodes.SUBTRACT: -1}
_DIRECTIONS = {
    opcodes.UNCHECKED[opcodes.LESS_EQUAL]: 1,
    opcodes.UNCHECKED[opcodes.GREATER_EQUAL]: -1,
}


class Term(NamedTuple):
    """A number that never changes, plus a constant."""

    base: object
    offset: int


class Range(NamedTuple):
    low: int | None
    high: Term | None

    def __add__(self, step: int) -> Range:  # type: ignore[override]
        low = None if self.low is None else self.low + step
        return Range(low, self.high and Term(self.high.base, self.high.offset + step))


def _variable(node: Expression) -> Variable | None:
    return node.variable if isinstance(node, VariableRead) else None


def _step(node: Expression) -> int | None:
    """For `x + 3` or `x - 3`, what is added to x."""
    if not isinstance(node, Arithmetic) or node.general not in _SIGNS:
        return None
    literal = literal_integer(node.operands[1])
    is_modest = literal is not None and abs(literal) < 2**30
    return _SIGNS[node.general] * (literal or 0) if is_modest else None


class BoundsChecks:
    def __init__(self, build: Builder, block: Block) -> None:
        self.build = build
        self.block = block
        self.ranges: dict[Variable, Range] = {}
        self.starts: dict[Variable, Range] = {}
        self.sizes: dict[tuple[Variable, object], Term] = {}
        assignments = (node for node in block.walk() if isinstance(node, Assignment))
        self.assignments = Counter(node.variable for node in assignments)

    def remove_proven(self) -> None:
        self._rewrite(self.block)

    def _rewrite(self, node: Expression) -> Expression:
        counter = self._enter_counted_loop(node) if isinstance(node, Loop) else None
        if node.PARTS:
            node.replace_parts(self._rewrite)
        if counter:
            del self.ranges[counter]
        if isinstance(node, Let):
            self._note(node)
        elif isinstance(node, Check) and node.opcode is opcodes.IN_BOUNDS and self._is_proven(node):
            return boolean(True)
        elif isinstance(node, Check) and node.opcode is opcodes.BOTH:
            return self.build.all_of(node.operands)
        elif isinstance(node, If) and self.build.constant(node.test.type):
            return self.build.branch(node.test, node.yes, node.no)
        return node

    def _note(self, let: Let) -> None:
        value = let.value
        (self.starts if let.variable.is_assigned else self.ranges)[let.variable] = self._range(
            value
        )
        if isinstance(value, Operation) and value.opcode is opcodes.NEW_SEQUENCE:
            size = value.operands[0]
            if (literal := literal_integer(size)) is not None:
                self.sizes[let.variable, 0] = Term(None, literal)

    def _size(self, access: Operation) -> Term | None:
        holder = access.operands[0]
        variable = _variable(holder)
        if variable is None or variable.is_assigned or holder.type & self.build.shapes.resized:
            return None
        key = variable, access.constants[0]
        return self.sizes.setdefault(key, Term(key, 0))

    def _range(self, node: Expression) -> Range:
        if (literal := literal_integer(node)) is not None:
            return Range(literal, Term(None, literal))
        if isinstance(node, VariableRead):
            return self.ranges.get(node.variable, Range(None, None))
        if isinstance(node, Operation) and node.opcode is opcodes.SIZE:
            return Range(0, self._size(node))
        if isinstance(node, Operation) and (step := _step(node)) is not None:
            return self._range(node.operands[0]) + step
        return Range(None, None)

    def _enter_counted_loop(self, loop: Loop) -> Variable | None:
        """Such a loop starts by testing its counter, and ends with the only step of it."""
        if not isinstance(loop.body, Sequence):
            return None
        first, last = loop.body.statements[0], loop.body.statements[-1]
        if not (isinstance(first, If) and isinstance(last, Assignment) and not first.no.type):
            return None
        test, counter, step = first.test, last.variable, _step(last.value)
        if not (step and isinstance(test, Operation) and test.opcode in _DIRECTIONS):
            return None
        stepped, tested = _variable(last.value.parts()[0]), _variable(test.operands[0])
        if not (stepped is tested is counter and self.assignments[counter] == 1):
            return None
        if step * _DIRECTIONS[test.opcode] < 0 or counter not in self.starts:
            return None
        start, stop = self.starts[counter], self._range(test.operands[1])
        self.ranges[counter] = (
            Range(start.low, stop.high) if step > 0 else Range(stop.low, start.high)
        )
        return counter

    def _is_proven(self, check: Check) -> bool:
        (low, high), size = self._range(check.operands[1]), self._size(check)
        if low is None or high is None or size is None:
            return False
        return low >= 0 and high.base == size.base and high.offset < size.offset


def wrap_indices(build: Builder, block: Block) -> None:
    nodes = list(block.walk())
    reads = Counter(node.variable for node in nodes if isinstance(node, VariableRead))
    tolerant = Counter(variable for node in nodes for variable in _tolerant_reads(node))
    real_values: dict[Variable, Operation] = {}
    for let in reversed([node for node in nodes if isinstance(node, Let)]):
        value, variable = let.value, let.variable
        if not isinstance(value, Operation) or (step := _step(value)) is None:
            continue
        if (
            variable.is_assigned
            or within(value.type, SMALL)
            or tolerant[variable] < reads[variable]
        ):
            continue
        statements: list[Expression] = []
        value.operands[0] = source = build.bind(value.operands[0], statements)
        wrapped = Operation(opcodes.WRAPPING_ADD, [source], value.type, constants=[step])
        let.value, real_values[variable] = sequence([*statements, wrapped]), value
        if isinstance(source, VariableRead):
            tolerant[source.variable] += 1

    def real(operand: Expression) -> Expression:
        if not isinstance(operand, VariableRead) or operand.variable not in real_values:
            return operand
        value = real_values[operand.variable].shallow_copy()
        value.replace_parts(real)
        return value

    for node in nodes if real_values else ():
        if isinstance(node, Call):
            node.replace_parts(real)


def _tolerant_reads(node: Expression) -> list[Variable | None]:
    """The variables that a node reads and that may hold a wrapped sum."""
    if isinstance(node, Call) and node.is_cold:
        return list(map(_variable, node.operands))
    if not isinstance(node, Operation):
        return []
    if node.opcode is opcodes.IN_BOUNDS or node.opcode.address is opcodes.Address.ELEMENT:
        return [_variable(node.operands[1])]
    if node.opcode is opcodes.BOTH and isinstance(tag_test := node.operands[0], IsIn):
        index = _variable(tag_test.value)
        checks = (each for each in node.operands[1].walk() if isinstance(each, Check))
        if any(c.opcode is opcodes.IN_BOUNDS and _variable(c.operands[1]) is index for c in checks):
            return [index]
    return []
