"""Turning a function's last call of itself into a loop.

Each turn still counts against the stack's limit, so endless recursion ends as it does at any level.
"""

from __future__ import annotations

from msc.nodes import Assignment, Expression, Label, Return, Variable, opcodes
from msc.nodes.lowered import (
    Call,
    If,
    Let,
    Loop,
    Operation,
    Region,
    Sequence,
    sequence,
    statements_of,
)
from msc.optimizer.inference.shapes import SMALL
from msc.optimizer.lowering.trees import assignable, is_atom, nil
from msc.optimizer.passes.census import variable_of
from msc.optimizer.passes.unit import Unit
from msc.syntax import BUILT_IN


def loop_tail_calls(unit: Unit) -> None:
    if unit.is_plainly_recursive:
        _Looper(unit).run()


class _Looper:
    def __init__(self, unit: Unit) -> None:
        self.unit = unit
        self.build = unit.build
        self.receiver = unit.block.parameters[0]
        self.next = {each: assignable(each.name, each.type) for each in unit.block.parameters}
        self.floor = assignable("floor", SMALL)
        self.again = Label()
        self.has_jumped = self.answers_receiver = False

    def run(self) -> None:
        block = self.unit.block
        body = block.statements[0]
        label, inner = (body.label, body.body) if isinstance(body, Region) else (Label(), body)
        returns = [
            each for each in inner.walk() if isinstance(each, Return) and each.label is label
        ]
        answers = [statements_of(each)[-1] for each in (inner, *(each.value for each in returns))]
        self.answers_receiver = all(variable_of(each) is self.receiver for each in answers)
        for each in returns:
            each.value = self._tail(each.value)
        inner = self._tail(inner)
        if not self.has_jumped:
            return
        start = [Let(self.floor, Operation(opcodes.STACK_FLOOR, [], SMALL))]
        turn: list[Expression] = []
        for index, (parameter, current) in enumerate(self.next.items()):
            given = block.parameters[index] = Variable(parameter.name, BUILT_IN, is_parameter=True)
            given.type = parameter.type
            start.append(Let(current, self.build.read(given)))
            turn.append(Let(parameter, self.build.read(current)))
        turn.append(Return.to(label, inner, BUILT_IN))
        loop = Loop(Region(self.again, sequence(turn), nil().type))
        block.statements = [Region(label, sequence([*start, loop]), body.type)]
        self.unit.note_change()

    def _tail(self, node: Expression, is_ignored: bool = False) -> Expression:
        """`is_ignored` if the function goes on to answer its receiver, and does nothing else."""
        if isinstance(node, Sequence):
            *leading, last = node.statements
            if is_atom(last) and self.answers_receiver:
                leading[-1] = self._tail(leading[-1], is_ignored=True)
            return sequence([*leading, self._tail(last, is_ignored)])
        if isinstance(node, If):
            yes, no = (self._tail(arm, is_ignored) for arm in (node.yes, node.no))
            return If(node.test, yes, no, node.is_likely)
        if isinstance(node, Call) and node.function is self.unit.function:
            is_last = not is_ignored or variable_of(node.operands[0]) is self.receiver
            return self._jump(node) if is_last else node
        return node

    def _jump(self, call: Call) -> Expression:
        self.has_jumped = True
        floor = [self.build.read(self.floor)]
        raised = Operation(opcodes.SPEND_STACK, floor, SMALL, position=call.position)
        passing = map(Assignment.to, self.next.values(), call.operands)
        jump = Return.to(self.again, nil(), BUILT_IN)
        return sequence([Assignment.to(self.floor, raised), *passing, jump])
