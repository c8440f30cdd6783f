"""Which state is always set before anything can see it.

All state starts as nil, so inference must expect nil in every slot. But most objects are filled
as soon as they are made. This follows each new object through the finished functions until it is
out of sight, and notes the slots that are read or left unset by then. Inferring again without nil
in the others drops their checks; running this on the result confirms that it was right to.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from msc.nodes import Expression, Type
from msc.nodes.lowered import Call, Function, IsIn, New, Operation
from msc.nodes.opcodes import Address, Memory
from msc.objects import Behavior, State
from msc.optimizer.lowering.plan import Plan
from msc.optimizer.passes.dataflow import ForwardFlow

Words = int  # a set of an object's words, as a bit mask
_ALL: Words = -1


class _Tracked:
    """A new object, or a parameter, which may be one."""

    def __init__(self, behavior: Behavior | None = None) -> None:
        self.behavior = behavior
        self.exposed: Words = 0  # may be seen as they were


Written = dict[_Tracked, Words]  # an object that is not in here is out of sight


class _Summary(NamedTuple):
    parameters: list[_Tracked]
    answer: _Tracked | None
    written: Written  # by the time that it answers


def initialized_state(functions: Iterable[Function], plan: Plan) -> set[tuple[Behavior, State]]:
    """The functions come with callees first."""
    functions, layouts = list(functions), plan.layouts
    calls = (node for each in functions for node in each.block.walk() if isinstance(node, Call))
    has_blind_caller = {call.function for call in calls if call.closes_cycle}
    summaries: dict[Function, _Summary] = {}
    made: list[_Tracked] = []
    for function in functions:
        is_lost = function.is_uniform or function in has_blind_caller
        summaries[function] = _Tracker(summaries, made, plan.shapes.outside).summarize(
            function, is_lost
        )
    exposed: dict[Behavior, Words] = {}
    for each in made:
        assert each.behavior
        exposed[each.behavior] = exposed.get(each.behavior, 0) | each.exposed
    return {
        (behavior, state)
        for behavior, words in exposed.items()
        for state in layouts[behavior].slots
        if not words >> layouts[behavior].place(state) & 1
    }


def exposes_any(
    functions: list[Function], plan: Plan, assumed: set[tuple[Behavior, State]]
) -> bool:
    """Whether an object can be seen before state that was taken to be initialised is."""
    nodes = (node for function in functions for node in function.block.walk())
    made = {
        node.behavior
        for node in nodes
        if isinstance(node, New) and not node.type & plan.shapes.outside
    }
    return any(side in made for side, _ in assumed - initialized_state(functions, plan))


class _Tracker(ForwardFlow[_Tracked | None, Written]):
    def __init__(
        self, summaries: dict[Function, _Summary], made: list[_Tracked], outside: Type
    ) -> None:
        super().__init__()
        self.summaries = summaries
        self.made = made
        self.outside = outside  # these shapes start as nil whatever is found

    def summarize(self, function: Function, answer_is_lost: bool) -> _Summary:
        parameters = [_Tracked() for _ in function.block.parameters]
        self.state = dict.fromkeys(parameters, 0)
        answer = self.through(function.block, [*parameters])
        if answer_is_lost:
            self.lose(answer)
        return _Summary(parameters, answer, self.state if function.block.statements[0].type else {})

    def unknown(self) -> None:
        return None

    def initial_state(self) -> Written:
        return {}

    def copied(self, state: Written) -> Written:
        return dict(state)

    def lasting(self, state: Written) -> Written:
        return state  # a slot that is set stays set

    def join(
        self, outcomes: list[tuple[_Tracked | None, Written]]
    ) -> tuple[_Tracked | None, Written]:
        answers = {answer for answer, _ in outcomes}
        joined: Written = {}
        for answer, self.state in outcomes:
            if len(answers) > 1:
                self.lose(answer)
            for tracked, words in self.state.items():
                joined[tracked] = joined.get(tracked, _ALL) & words
        return answers.pop() if len(answers) == 1 else None, joined

    def lose(self, fact: _Tracked | None) -> None:
        if fact in self.state:
            fact.exposed |= ~self.state.pop(fact)

    def evaluate(self, node: Expression, operands: list[_Tracked | None]) -> _Tracked | None:
        if isinstance(node, Operation):
            self._operation(node, operands)
        elif isinstance(node, Call) and not node.closes_cycle:
            return self._call(node, operands)
        elif isinstance(node, New) and not node.type & self.outside:
            return self._new(node.behavior, 0)
        elif not isinstance(node, IsIn):
            for operand in operands:
                self.lose(operand)
        return None

    def _look(self, tracked: _Tracked | None, words: Words) -> None:
        if tracked in self.state:
            tracked.exposed |= words & ~self.state[tracked]

    def _write(self, tracked: _Tracked | None, words: Words) -> None:
        if tracked in self.state:
            self.state[tracked] |= words

    def _new(self, behavior: Behavior, written: Words) -> _Tracked:
        self.made.append(_Tracked(behavior))
        self.state[self.made[-1]] = written
        return self.made[-1]

    def _operation(self, node: Operation, operands: list[_Tracked | None]) -> None:
        opcode = node.opcode
        for index in opcode.keeps:
            self.lose(operands[index])
        if opcode.address is Address.SLOT:
            word = node.constants[0]
            assert isinstance(word, int)
            (self._write if opcode.writes else self._look)(operands[0], 1 << word)
        elif Memory.SLOTS in opcode.reads:
            for operand in operands:
                self._look(operand, _ALL)

    def _call(self, node: Call, operands: list[_Tracked | None]) -> _Tracked | None:
        summary = self.summaries[node.function]
        pairs = list(zip(summary.parameters, operands, strict=True))
        for parameter, operand in pairs:
            self._look(operand, parameter.exposed)
        for parameter, operand in pairs:
            self._write(operand, summary.written.get(parameter, _ALL))
        answer = summary.answer
        if answer and answer.behavior and answer in summary.written:
            return self._new(answer.behavior, summary.written[answer])
        return dict(pairs).get(answer) if answer else None
