"""Cheaper indices.

An index such as `i - 1` needs no check of its own for overflow: if `i` is large, or the difference
wraps round, the bounds check fails anyway, and only its failure computes the real one. Such a
*wrapped* sum may be a pointer to nothing, so no object or closure may come to hold it.
"""

from __future__ import annotations

from msc.nodes import Expression, Variable, VariableRead, opcodes
from msc.nodes.lowered import Call, Operation, sequence, statements_of
from msc.optimizer.inference.shapes import SMALL, within
from msc.optimizer.passes.census import offset_of
from msc.optimizer.passes.unit import Unit


def is_wrapped(value: Expression) -> bool:
    last = statements_of(value)[-1]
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
