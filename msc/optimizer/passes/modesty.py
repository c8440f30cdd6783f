"""Copying a short stretch of code for when the integers that it starts from are within 2^30.

Inference cannot bound a position that keeps moving, so each use of it tests its tag and for
overflow. Yet it is nearly always small, and one test at the start can say so. A stretch is a
function with no loop or recursion, or the end of a turn of a loop.
"""

from __future__ import annotations

from msc.nodes import Expression, Variable, opcodes
from msc.nodes.lowered import Let, Loop, Operation, sequence, statements_of
from msc.optimizer.inference.shapes import NIL
from msc.optimizer.lowering.inlining import copy_of
from msc.optimizer.passes.census import variable_of
from msc.optimizer.passes.guards import (
    Guard,
    feeding_checks,
    is_checked_arithmetic,
    is_modest,
    is_unbounded_integer,
)
from msc.optimizer.passes.unit import Unit

_LONGEST_STRETCH = 80  # operations
_LEAST_CHECKS_SAVED = 4


def version_for_modest_integers(unit: Unit) -> None:
    census, block = unit.census, unit.block
    is_plain = not (unit.function.is_cold or census.has_closures)
    if not is_plain or census.checked_arithmetic < _LEAST_CHECKS_SAVED:
        return
    if not (census.loops or unit.is_plainly_recursive):
        body = block.statements[0]
        parameters = list(map(unit.build.read, block.parameters))
        block.statements = [_versioned(unit, body, parameters)]
    for region in census.innermost_loops:
        assert isinstance(region.body, Loop)
        *turn, last = statements_of(region.body.body)
        start = next((i for i, each in enumerate(turn) if _unbounded_slot(each)), None)
        if start is not None and not _introduces_any(turn[start:], last):
            holder = turn[start].parts()[0].parts()[0]
            stretch = _versioned(unit, sequence(turn[start:]), [holder])
            region.body.body = sequence([*turn[:start], stretch, last])


def _unbounded_slot(node: Expression) -> Operation | None:
    load = node.value if isinstance(node, Let) and not node.variable.is_assigned else None
    is_slot = isinstance(load, Operation) and load.opcode is opcodes.SLOT
    return (
        load
        if isinstance(load, Operation) and is_slot and is_unbounded_integer(load.type)
        else None
    )


def _introduces_any(statements: list[Expression], user: Expression) -> bool:
    introduced = {each.variable for each in statements if isinstance(each, Let)}
    return any(getattr(each, "variable", None) in introduced for each in user.walk())


def _versioned(unit: Unit, stretch: Expression, atoms: list[Expression]) -> Expression:
    """The integers are among some atoms, or in their slots."""
    nodes = [each for each in stretch.walk() if each.type]
    sources = _sources(nodes, atoms)
    is_short = sum(isinstance(each, Operation) for each in nodes) <= _LONGEST_STRETCH
    if not (is_short and stretch.type) or _checks_fed_by(set(sources), nodes) < _LEAST_CHECKS_SAVED:
        return stretch
    guard = Guard(unit.build)
    early = filter(None, (_at_start(source, guard) for source in sources.values()))
    for atom in {variable_of(each): each for each in early}.values():
        guard.require(is_modest(atom))
    unit.note_new_versions()
    return guard.choosing(copy_of(unit.build, stretch), stretch)


def _sources(nodes: list[Expression], atoms: list[Expression]) -> dict[Variable | None, Expression]:
    given = {variable_of(each): each for each in atoms if variable_of(each)}
    found = {variable: each for variable, each in given.items() if is_unbounded_integer(each.type)}
    for node in nodes:
        if isinstance(node, Let) and (load := _unbounded_slot(node)):
            holder = given.get(variable_of(load.operands[0]))
            if holder and holder.type == load.operands[0].type:
                found[node.variable] = load
    feeding = feeding_checks(nodes)
    return {variable: each for variable, each in found.items() if variable in feeding}


def _checks_fed_by(variables: set[Variable | None], nodes: list[Expression]) -> int:
    def is_fed(node: Expression) -> bool:
        return is_checked_arithmetic(node) and not variables.isdisjoint(
            map(variable_of, node.parts())
        )

    for node in nodes:
        if isinstance(node, Let) and is_fed(node.value):
            variables.add(node.variable)
    return sum(map(is_fed, nodes))


def _at_start(source: Expression, guard: Guard) -> Expression | None:
    if not isinstance(source, Operation):
        return source
    return guard.loaded(source, source.operands[0], source.type | NIL)  # it may be yet to be set
