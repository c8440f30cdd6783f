"""Cheaper indexing in a finished function.

A bounds check goes where a counted loop keeps the index inside a sequence that is never resized.

An index such as `i - 1` needs no check of its own for overflow: if `i` is large, or the difference
wraps round, the bounds check fails anyway, and only its failure computes the real one. Such a
*wrapped* sum may be a pointer to nothing, so no object or closure may come to hold it.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from msc.nodes import Assignment, Expression, Variable, VariableRead, opcodes
from msc.nodes.lowered import Call, Check, If, Let, Operation, Sequence, sequence
from msc.optimizer.inference.operands import literal_integer
from msc.optimizer.inference.shapes import SMALL, within
from msc.optimizer.lowering.trees import boolean
from msc.optimizer.passes.census import Counting, offset_of, variable_of
from msc.optimizer.passes.dataflow import ForwardFlow
from msc.optimizer.passes.unit import Unit


class Term(NamedTuple):
    """A number that never changes, plus a constant."""

    base: object
    offset: int


class Range(NamedTuple):
    low: int | None = None
    high: Term | None = None

    def shifted(self, step: int) -> Range:
        low = None if self.low is None else self.low + step
        return Range(low, self.high and Term(self.high.base, self.high.offset + step))


Counters = Mapping[Variable, Range]  # those that have passed their loop's test


def remove_proven_checks(unit: Unit) -> None:
    if not unit.census.bounds_checks:
        return
    build, ranges = unit.build, _Ranges(unit)
    ranges.through(unit.block)

    def rewrite(node: Expression) -> Expression:
        if node in ranges.proven:
            return boolean(True)
        if node.PARTS:
            node.replace_parts(rewrite)
        if isinstance(node, Check) and node.opcode is opcodes.BOTH:
            return build.all_of(node.operands)
        if isinstance(node, If) and build.constant(node.test.type):
            return build.branch(node.test, node.yes, node.no)
        return node

    if ranges.proven:
        rewrite(unit.block)
        unit.note_change()


class _Ranges(ForwardFlow[Range, Counters]):
    unknown = Range()

    def __init__(self, unit: Unit) -> None:
        super().__init__()
        census = unit.census
        self.resized = unit.build.shapes.resized
        self.countings: dict[Expression, Counting] = {
            each.test: each for each in census.countings if census.assignments[each.counter] == 1
        }
        self.starts: dict[Variable, Range] = {}
        self.stops: dict[Expression, Range] = {}  # by the test
        self.sizes: dict[tuple[Variable, object], Term] = {}
        self.proven: set[Expression] = set()
        for let in census.sequences:
            if (size := literal_integer(let.value.parts()[0])) is not None:
                self.sizes[let.variable, 0] = Term(None, size)

    def initial_state(self) -> Counters:
        return {}

    def lasting(self, state: Counters) -> Counters:
        return state  # only the last statement of its own loop changes a counter

    def join(self, outcomes: list[tuple[Range, Counters]]) -> tuple[Range, Counters]:
        common = outcomes[0][1]
        for _, state in outcomes:
            if state is not common:
                common = {counter: common[counter] for counter in common if counter in state}
        return self.unknown, common

    def store(self, node: Let | Assignment, fact: Range) -> None:
        if isinstance(node, Let):
            self.starts[node.variable] = fact

    def read_assigned(self, variable: Variable) -> Range:
        return self.state.get(variable, self.unknown)

    def read_captured(self, fact: Range) -> Range:
        return fact

    def assume(self, test: Expression, holds: bool) -> None:
        if holds and (counting := self.countings.get(test)):
            start, stop = self.starts[counting.counter], self.stops[test]
            last = stop if counting.reaches_stop else stop.shifted(-counting.direction)
            lowest, highest = (start, last) if counting.direction > 0 else (last, start)
            self.state = {**self.state, counting.counter: Range(lowest.low, highest.high)}

    def evaluate(self, node: Expression, operands: list[Range]) -> Range:
        if not isinstance(node, Operation):
            literal = literal_integer(node)
            return self.unknown if literal is None else Range(literal, Term(None, literal))
        if node.opcode is opcodes.SIZE:
            return Range(0, self._size(node))
        if (offset := offset_of(node)) is not None:
            return operands[0].shifted(offset)
        if node in self.countings:
            self.stops[node] = operands[1]
        elif node.opcode is opcodes.IN_BOUNDS and _is_inside(operands[1], self._size(node)):
            self.proven.add(node)
        return self.unknown

    def _size(self, access: Operation) -> Term | None:
        holder = access.operands[0]
        variable = variable_of(holder)
        if variable is None or variable.is_assigned or holder.type & self.resized:
            return None
        key = variable, access.constants[0]
        return self.sizes.setdefault(key, Term(key, 0))


def _is_inside(index: Range, size: Term | None) -> bool:
    low, high = index
    if low is None or high is None or size is None:
        return False
    return low >= 0 and high.base == size.base and high.offset < size.offset


def is_wrapped(value: Expression) -> bool:
    last = value.statements[-1] if isinstance(value, Sequence) else value
    return isinstance(last, Operation) and last.opcode is opcodes.WRAPPING_ADD


def wrap_indices(unit: Unit) -> None:
    build, census = unit.build, unit.census
    tolerated = census.index_reads + census.fallback_reads
    real_sums: dict[Variable, Operation] = {}
    for let in census.index_sums(tolerated, lambda let: not within(let.value.type, SMALL)):
        real, statements = let.value, list[Expression]()
        assert isinstance(real, Operation)
        real.operands[0] = source = build.bind(real.operands[0], statements)
        wrapped = Operation(opcodes.WRAPPING_ADD, [source], real.type, [offset_of(real)])
        let.value, real_sums[let.variable] = sequence([*statements, wrapped]), real

    def recomputed(operand: Expression, statements: list[Expression]) -> Expression:
        if not isinstance(operand, VariableRead) or operand.variable not in real_sums:
            return operand
        real = real_sums[operand.variable].shallow_copy()
        real.operands = [recomputed(each, statements) for each in real.operands]
        return build.bind(real, statements)

    def rewrite(node: Expression) -> Expression:
        if isinstance(node, Call):
            statements: list[Expression] = []
            node.operands = [recomputed(each, statements) for each in node.operands]
            return sequence([*statements, node])
        if node.PARTS:
            node.replace_parts(rewrite)
        return node

    if real_sums:
        rewrite(unit.block)
        unit.note_change()
