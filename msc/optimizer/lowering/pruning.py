"""No code for values that nothing uses, and no jump to the very next statement."""

from __future__ import annotations

from collections import Counter

from msc.nodes import (
    Assignment,
    Block,
    BraceArray,
    Expression,
    Label,
    Return,
    Variable,
    VariableRead,
    opcodes,
)
from msc.nodes.lowered import If, IsIn, Let, Loop, MadeClosure, New, Operation, Region, sequence
from msc.nodes.lowered import Sequence as Statements
from msc.optimizer.inference.shapes import INT30, within
from msc.optimizer.lowering.trees import is_atom, nil


def prune(block: Block) -> None:
    _Pruner(block).closure(block)


class _Pruner:
    """Works backwards, so that dropping a use can drop what it used."""

    def __init__(self, block: Block) -> None:
        self.uses: Counter[Variable | Label] = Counter()
        self.assigned: set[Variable] = set()  # the variables whose assignments are kept
        self._count(block, 1)

    def _count(self, tree: Expression, step: int) -> None:
        for node in tree.walk():
            if isinstance(node, VariableRead):
                self.uses[node.variable] += step
            elif isinstance(node, Return):
                self.uses[node.label] += step

    def closure(self, block: Block) -> Block:
        block.statements = [self.value(statement) for statement in block.statements]
        return block

    def value(self, node: Expression) -> Expression:
        return (self._pruned(node, is_used=True) or nil()) if node.PARTS else node

    def _pruned(self, node: Expression, is_used: bool) -> Expression | None:
        if isinstance(node, Statements):
            return self._statements(node, is_used)
        if isinstance(node, Let | Assignment):
            return self._store(node, is_used)
        if isinstance(node, If):
            return self._if(node, is_used)
        if isinstance(node, Region):
            return self._region(node, is_used)
        if isinstance(node, Loop):
            node.body = self._pruned(node.body, is_used=False) or nil()
        elif not is_used and node.type and _is_pure(node):
            self._count(node, -1)
            return None
        elif isinstance(node, MadeClosure):
            self.closure(node)
        elif isinstance(node, Return):
            node.value = self.value(node.value)
        return node

    def _statements(self, node: Statements, is_used: bool) -> Expression | None:
        kept = []
        for statement in reversed(node.statements):
            if pruned := self._pruned(statement, is_used):
                kept.append(pruned)
            is_used = False
        return sequence(kept[::-1]) if kept else None

    def _store(self, node: Let | Assignment, is_used: bool) -> Expression | None:
        if not self.uses[node.variable] and node.variable not in self.assigned:
            return self._pruned(node.value, is_used)
        if isinstance(node, Assignment):
            self.assigned.add(node.variable)
        node.value = self.value(node.value)
        return node if node.value.type else node.value

    def _if(self, node: If, is_used: bool) -> Expression | None:
        no, yes = self._pruned(node.no, is_used), self._pruned(node.yes, is_used)
        if yes is None and no is None:
            return self._pruned(node.test, is_used=False)
        return If(self.value(node.test), yes or nil(), no or nil(), node.is_likely)

    def _region(self, node: Region, is_used: bool) -> Expression | None:
        body = self._without_last_return(node.body, node.label)
        if not self.uses[node.label]:
            return self._pruned(body, is_used)
        node.body = self._pruned(body, is_used) or nil()
        node.type |= node.body.type  # if its value is unused, it may now end with another
        return node

    def _without_last_return(self, node: Expression, label: Label) -> Expression:
        if isinstance(node, Return) and node.label is label:
            self.uses[label] -= 1
            return self._without_last_return(node.value, label)
        if isinstance(node, Statements):
            last = self._without_last_return(node.statements[-1], label)
            return sequence([*node.statements[:-1], last])
        if isinstance(node, If):
            arms = [self._without_last_return(arm, label) for arm in (node.yes, node.no)]
            return If(node.test, arms[0], arms[1], node.is_likely)
        return node


def _is_pure(node: Expression) -> bool:
    """The operands of all these are atoms, or checks."""
    if isinstance(node, Operation):
        is_sequence = node.opcode is opcodes.NEW_SEQUENCE
        may_be_refused = is_sequence and not within(node.operands[0].type, INT30)
        return node.opcode.is_removable and not may_be_refused
    return is_atom(node) or isinstance(node, IsIn | MadeClosure | New | BraceArray)
