"""Copying a small function for when the integers that it is given, or loads, are within 2^30.

Inference cannot bound a position that keeps moving, so each use of it tests its tag and for
overflow. Yet it is nearly always small, and one test at the start can say so.
"""

from __future__ import annotations

from collections import Counter

from msc.nodes import Expression, Variable, opcodes
from msc.nodes.lowered import Let, Operation
from msc.optimizer.inference.shapes import NIL
from msc.optimizer.lowering.inlining import copy_of
from msc.optimizer.passes.census import variable_of
from msc.optimizer.passes.guards import (
    Guard,
    is_checked_arithmetic,
    is_modest,
    is_unbounded_integer,
)
from msc.optimizer.passes.unit import Unit

_LARGEST_FUNCTION = 80  # operations
_LEAST_CHECKS_SAVED = 4


def version_for_modest_integers(unit: Unit) -> None:
    census, block = unit.census, unit.block
    is_plain = not (unit.function.is_cold or census.has_closures or census.innermost_loops)
    if not is_plain or census.checked_arithmetic < _LEAST_CHECKS_SAVED:
        return
    body = block.statements[0]
    nodes = [each for each in body.walk() if each.type]
    size = sum(isinstance(each, Operation) for each in nodes)
    if size > _LARGEST_FUNCTION or not body.type:
        return
    uses = Counter(
        variable_of(operand)
        for each in filter(is_checked_arithmetic, nodes)
        for operand in each.parts()
    )
    guard = Guard(unit.build)
    sources: dict[Variable | None, Expression] = {}
    saved = 0
    for variable, source in _sources(unit, nodes).items():
        if uses[variable] and (atom := _at_start(source, guard)):
            sources[variable_of(atom)] = atom
            saved += uses[variable]
    if saved >= _LEAST_CHECKS_SAVED:
        for atom in sources.values():
            guard.require(is_modest(atom))
        block.statements = [guard.choosing(copy_of(unit.build, body), body)]
        unit.note_new_versions()


def _sources(unit: Unit, nodes: list[Expression]) -> dict[Variable, Expression]:
    """The unbounded integers that are parameters, or in the slots of parameters."""
    parameters = unit.block.parameters
    found = {each: unit.build.read(each) for each in parameters}
    for node in nodes:
        load = node.value if isinstance(node, Let) else None
        if isinstance(node, Let) and isinstance(load, Operation) and load.opcode is opcodes.SLOT:
            holder = variable_of(load.operands[0])
            if holder in parameters and holder.type == load.operands[0].type:
                found[node.variable] = load
    return {variable: each for variable, each in found.items() if is_unbounded_integer(each.type)}


def _at_start(source: Expression, guard: Guard) -> Expression | None:
    if not isinstance(source, Operation):
        return source
    return guard.loaded(source, source.operands[0], source.type | NIL)  # it may be yet to be set
