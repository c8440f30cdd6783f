"""Where the collector can run."""

from __future__ import annotations

from msc.nodes import Assignment, Expression, Return
from msc.nodes.lowered import If, IsIn, Let, Loop, Operation, Region, Sequence
from msc.nodes.opcodes import Allocation
from msc.optimizer.inference.shapes import FLOAT
from msc.optimizer.lowering.trees import is_atom
from msc.primitives.kinds import Form


def may_collect(node: Expression) -> bool:
    """Whether a node may allocate, apart from what its parts do. Boxing a float can."""
    if isinstance(node, Operation):
        if node.opcode.allocates is not Allocation.NEVER:
            return True
        passed = zip(node.operands, node.opcode.takes, strict=True)
        return any(operand.type & FLOAT and form is Form.VALUE for operand, form in passed)
    if isinstance(node, Let):
        return node.variable.is_assigned  # it may need a context
    if isinstance(node, If | Region | Assignment):
        return bool(node.type & FLOAT)
    return not (is_atom(node) or isinstance(node, IsIn | Sequence | Loop | Return))
