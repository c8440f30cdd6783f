"""Straightening a function, so that what a check lets through follows it and is not inside it.

Lowering nests each access in the test that guards it. Afterwards the statements that always run
stand in one row, and each variable is in scope for as long as it is known to be set.
"""

from __future__ import annotations

from msc.nodes import Assignment, Block, Expression, Return
from msc.nodes.lowered import If, Let, Loop, Region, Sequence, sequence
from msc.optimizer.lowering.trees import is_atom, nil
from msc.optimizer.passes.unit import Unit


def flatten(unit: Unit) -> None:
    _last_of(unit.block, [])
    unit.note_change()


def _flat(node: Expression) -> Expression:
    statements: list[Expression] = []
    last = _last_of(node, statements)
    return sequence([*statements, last])


def _last_of(node: Expression, statements: list[Expression]) -> Expression:
    """Adds what must run first to the statements, and answers the rest."""
    while True:
        if isinstance(node, Sequence):
            for statement in node.statements[:-1]:
                if not is_atom(last := _last_of(statement, statements)):
                    statements.append(last)
            node = node.statements[-1]
        elif isinstance(node, If):
            test = _last_of(node.test, statements)
            if bool(node.yes.type) == bool(node.no.type):
                return If(test, _flat(node.yes), _flat(node.no), node.is_likely)
            yes, no = (nil() if arm.type else _flat(arm) for arm in (node.yes, node.no))
            statements.append(If(test, yes, no, node.is_likely))
            node = node.yes if node.yes.type else node.no
        else:
            break
    if isinstance(node, Let | Assignment | Return):
        node.value = _last_of(node.value, statements)
    elif isinstance(node, Loop | Region):
        node.body = _flat(node.body)
    elif isinstance(node, Block):
        node.statements = [_flat(each) for each in node.statements]
    return node
