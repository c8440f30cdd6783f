"""Keeping the holder of elements alive at no cost.

The C compiler may rearrange the address of an element so that all it keeps is a pointer far
outside the holder, which means nothing to the collector. So every access ends by mentioning its
holder. That takes no instruction, but stops C from turning a loop into vector code or a call of
memset. A loop in which the collector cannot run mentions its holders once, before it starts.
"""

from __future__ import annotations

from msc.nodes import Expression, Variable, opcodes
from msc.nodes.lowered import Let, Operation, Region, sequence
from msc.nodes.opcodes import Address
from msc.optimizer.inference.shapes import NIL
from msc.optimizer.lowering.trees import Builder, is_stable
from msc.optimizer.passes.census import variable_of
from msc.optimizer.passes.collecting import may_collect
from msc.optimizer.passes.unit import Unit


def hold_before_loops(unit: Unit) -> None:
    for region in unit.census.innermost_loops:
        _hold_before(region, unit.build)
    unit.note_change()


def _hold_before(region: Region, build: Builder) -> None:
    accesses, inner = [], set[Variable]()
    for node in region.body.walk():
        if node.type and may_collect(node):  # what never answers does not come back to the loop
            return
        if isinstance(node, Let):
            inner.add(node.variable)
        elif isinstance(node, Operation) and node.opcode.address is Address.ELEMENT:
            accesses.append(node)
    holders: dict[Variable, Expression] = {}
    for access in accesses:
        holder = variable_of(access.operands[0])
        if is_stable(access.operands[0]) and holder not in inner:
            access.is_holder_safe = True
            if holder:
                holders[holder] = Operation(opcodes.KEEP_ALIVE, [build.read(holder)], NIL)
    region.body = sequence([*holders.values(), region.body])
