"""Replacing an object by variables, one for each slot, if nothing but its slots is ever used."""

from __future__ import annotations

from collections import Counter

from msc.nodes import Assignment, Expression, Variable, VariableRead
from msc.nodes.lowered import Let, New, Operation, sequence
from msc.objects import State
from msc.optimizer.lowering.trees import assignable, nil
from msc.optimizer.passes.census import variable_of
from msc.optimizer.passes.flattening import flatten
from msc.optimizer.passes.unit import Unit


def dissolve_objects(unit: Unit) -> None:
    if not unit.census.makes_objects:
        return
    objects: dict[Variable | None, Variable] = {}  # the first variable of each, by any that has it
    uses: Counter[Variable] = Counter()  # other than as the holder of a slot
    slots: dict[Variable, dict[State, Variable]] = {}
    for node in unit.block.walk():
        if isinstance(node, Let) and not node.variable.is_assigned:
            if isinstance(node.value, New):
                objects[node.variable], slots[node.variable] = node.variable, {}
            elif made := objects.get(variable_of(node.value)):
                objects[node.variable] = made
                uses[made] -= 1
        elif isinstance(node, VariableRead) and (made := objects.get(node.variable)):
            uses[made] += 1 + (node.variable in unit.census.captured)
        elif isinstance(node, Operation) and node.state and (made := objects.get(_holder(node))):
            uses[made] -= 1
            slots[made].setdefault(node.state, assignable(node.state.name))

    def rewrite(node: Expression) -> Expression:
        if isinstance(node, Let) and (made := dissolved.get(node.variable)):
            own = slots[made].values() if made is node.variable else ()
            return sequence([*(Let(each, nil(), is_blank=True) for each in own), nil()])
        if isinstance(node, Operation) and node.state and (made := dissolved.get(_holder(node))):
            slot = slots[made][node.state]
            if node.opcode.writes:
                return sequence([Assignment.to(slot, node.operands[1]), nil()])
            return unit.build.read(slot, node.type)
        if node.PARTS:
            node.replace_parts(rewrite)
        return node

    if dissolved := {variable: made for variable, made in objects.items() if not uses[made]}:
        rewrite(unit.block)
        flatten(unit)


def _holder(access: Operation) -> Variable | None:
    return variable_of(access.operands[0])
