"""Removing the loads and checks that value numbering shows to be repeated or needless."""

from __future__ import annotations

from msc.nodes import Block, Expression, opcodes
from msc.nodes.lowered import (
    Arithmetic,
    Call,
    If,
    IsIn,
    Let,
    Loop,
    Operation,
    Region,
    Sequence,
    sequence,
)
from msc.nodes.opcodes import Barrier
from msc.objects import SMALL_MAX, SMALL_MIN
from msc.optimizer.inference.shapes import BOOLEAN, IMMEDIATE, TRUE, within
from msc.optimizer.lowering.pruning import prune
from msc.optimizer.lowering.trees import boolean, integer
from msc.optimizer.passes.knowledge import ZERO, Term
from msc.optimizer.passes.numbering import Numbering
from msc.optimizer.passes.unit import Unit


def remove_redundancy(unit: Unit) -> None:
    if (unit.census.accesses or unit.has_new_versions) and not unit.function.is_cold:
        remover = _Remover(unit)
        remover.block(unit.block)
        if remover.has_decided:
            prune(unit.block)
        unit.note_change()


def simplify_new_versions(unit: Unit) -> None:
    if unit.has_new_versions:
        remove_redundancy(unit)


class _Remover:
    def __init__(self, unit: Unit) -> None:
        self.build = unit.build
        self.numbering = Numbering(unit)
        self.at_hand: dict[Term, Expression] = {}  # in variables that are in scope, the newest last
        self.has_decided = False

    def block(self, block: Block) -> None:
        outside, self.at_hand = self.at_hand, {}  # a closure must not come to capture more
        block.replace_parts(self._rewrite)
        self.at_hand = outside

    def _nested(self, node: Expression) -> Expression:
        outer, count = self.at_hand, len(self.at_hand)
        node = self._rewrite(node)
        while len(outer) > count:
            outer.popitem()
        self.at_hand = outer if self.at_hand is outer or not node.type else {}
        return node

    def _rewrite(self, node: Expression) -> Expression:
        match node:
            case Sequence():
                return sequence([self._rewrite(each) for each in node.statements])
            case If():
                return self._if(node)
            case Loop() | Region():
                node.body = self._nested(node.body)
            case Block():
                self.block(node)
            case Operation() | IsIn():
                return self._operation(node)
            case Call() if not node.is_cold:
                self.at_hand = {}  # to load again is cheaper than to keep a value across it
            case _:
                node.replace_parts(self._rewrite)
        if isinstance(node, Let) and (term := self.numbering.term_of(node.variable)):
            self.at_hand.setdefault(term, self.build.read(node.variable))
        return node

    def _if(self, node: If) -> Expression:
        test = self._rewrite(node.test)
        taken = node.yes if test.type == TRUE else node.no
        if test.type != BOOLEAN and taken.type:  # or what follows would need to go too
            self.has_decided = True
            return sequence([test, self._nested(taken)])
        return If(test, self._nested(node.yes), self._nested(node.no), node.is_likely)

    def _operation(self, node: Operation | IsIn) -> Expression:
        build, numbering = self.build, self.numbering
        if node in numbering.outcomes:
            return boolean(numbering.outcomes[node])
        if isinstance(node, Operation) and node.opcode is opcodes.BOTH:
            return build.all_of([self._rewrite(each) for each in node.operands])
        if node in numbering.loaded:
            term = numbering.loaded[node]
            is_known = term.base == ZERO.base and SMALL_MIN <= term.offset <= SMALL_MAX
            held = integer(term.offset) if is_known else self.at_hand.get(term)
            fits = held and build.shapes.meet(held.type, node.type)
            return build.narrowed(held, node.type) if held and fits else node
        if node not in numbering.operand_types:
            return node
        operands = list(map(build.narrowed, node.parts(), numbering.operand_types[node]))
        if isinstance(node, IsIn):
            return build.is_in(operands[0], node.wanted)  # which may now take a cheaper test
        if isinstance(node, Arithmetic):
            node.operands = operands
            return build.sharpened(node)
        if node.barrier is not Barrier.NONE and within(operands[-1].type, IMMEDIATE):
            node.barrier = Barrier.NONE
        return node
