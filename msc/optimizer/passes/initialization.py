"""Which state is always set before anything can see it.

All state starts as nil, so inference must expect nil in every slot. But most objects are filled
as soon as they are made. This follows each new object through the finished functions until it is
out of sight, and notes the slots that are read or left unset by then. Inferring again without nil
in the others drops their checks; running this on the result confirms that it was right to.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from msc.nodes import Expression, Label, Return, Variable, VariableRead
from msc.nodes.lowered import (
    Call,
    Function,
    If,
    IsIn,
    Let,
    MadeClosure,
    New,
    Operation,
    Region,
    Sequence,
)
from msc.nodes.opcodes import Address
from msc.objects import Behavior, State
from msc.optimizer.lowering.layout import Layouts

Words = int  # a set of an object's words, as a bit mask
_ALL: Words = -1


class _Tracked:
    """A new object, or a parameter, which may be one."""

    def __init__(self, behavior: Behavior | None = None) -> None:
        self.behavior = behavior
        self.exposed: Words = 0  # may be seen as they were


Written = dict[_Tracked, Words]


class _Summary(NamedTuple):
    parameters: list[_Tracked]
    answer: _Tracked | None
    written: Written  # by the time that it answers


def initialized_state(
    functions: Iterable[Function], layouts: Layouts
) -> set[tuple[Behavior, State]]:
    """The functions come with callees first."""
    functions = list(functions)
    calls = (node for each in functions for node in each.block.walk() if isinstance(node, Call))
    has_blind_caller = {call.function for call in calls if call.closes_cycle}
    summaries: dict[Function, _Summary] = {}
    made: list[_Tracked] = []
    for function in functions:
        is_lost = function.is_uniform or function in has_blind_caller
        summaries[function] = _Tracker(summaries, made).summarize(function, is_lost)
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
    functions: list[Function], layouts: Layouts, assumed: set[tuple[Behavior, State]]
) -> bool:
    """Whether an object can be seen before state that was taken to be initialised is."""
    nodes = (node for function in functions for node in function.block.walk())
    made = {node.behavior for node in nodes if isinstance(node, New)}
    return any(side in made for side, _ in assumed - initialized_state(functions, layouts))


class _Tracker:
    def __init__(self, summaries: dict[Function, _Summary], made: list[_Tracked]) -> None:
        self.summaries = summaries
        self.made = made
        self.held: dict[Variable, _Tracked | None] = {}
        self.written: Written = {}  # an object that is not in here is out of sight
        self.exits: dict[Label, list[tuple[_Tracked | None, Written]]] = {}

    def summarize(self, function: Function, answer_is_lost: bool) -> _Summary:
        parameters = [_Tracked() for _ in function.block.parameters]
        self.held.update(zip(function.block.parameters, parameters, strict=True))
        self.written = dict.fromkeys(parameters, 0)
        answer = self.follow(function.block.statements[0])
        if answer_is_lost:
            self.lose(answer)
        return _Summary(parameters, answer, self.written)

    def look(self, tracked: _Tracked | None, words: Words) -> None:
        if tracked in self.written:
            tracked.exposed |= words & ~self.written[tracked]

    def lose(self, tracked: _Tracked | None) -> None:
        self.look(tracked, _ALL)
        if tracked in self.written:
            del self.written[tracked]

    def write(self, tracked: _Tracked | None, words: Words) -> None:
        if tracked in self.written:
            self.written[tracked] |= words

    def new(self, behavior: Behavior, written: Words) -> _Tracked:
        self.made.append(_Tracked(behavior))
        self.written[self.made[-1]] = written
        return self.made[-1]

    def follow(self, node: Expression) -> _Tracked | None:
        match node:
            case VariableRead():
                return self.held.get(node.variable)
            case Sequence():
                return [self.follow(statement) for statement in node.statements][-1]
            case Let() if not node.variable.is_assigned:
                self.held[node.variable] = self.follow(node.value)
            case New():
                return self.new(node.behavior, 0)
            case If():
                return self._if(node)
            case Region():
                return self._region(node)
            case Return() if node.label in self.exits:
                self.exits[node.label].append((self.follow(node.value), dict(self.written)))
            case Call() if not node.closes_cycle:
                return self._call(node)
            case MadeClosure():
                self._closure(node)
            case Operation() if node.opcode.address is Address.SLOT:
                self._access(node)
            case Operation() if not node.opcode.keeps:
                pass
            case IsIn():
                pass
            case _:
                for part in node.parts():
                    self.lose(self.follow(part))
        return None

    def _access(self, node: Operation) -> None:
        holder, *stored = map(self.follow, node.operands)
        word = node.constants[0]
        assert isinstance(word, int)
        if stored:
            self.lose(stored[0])
            self.write(holder, 1 << word)
        else:
            self.look(holder, 1 << word)

    def _if(self, node: If) -> _Tracked | None:
        self.follow(node.test)
        before, outcomes = self.written, []
        for arm in (node.yes, node.no):
            self.written = dict(before)
            answer = self.follow(arm)
            outcomes += [(answer, self.written)] if arm.type else []
        return self._join(outcomes)

    def _region(self, node: Region) -> _Tracked | None:
        exits = self.exits[node.label] = []
        answer = self.follow(node.body)
        return self._join([*exits, (answer, self.written)] if node.body.type else exits)

    def _join(self, outcomes: list[tuple[_Tracked | None, Written]]) -> _Tracked | None:
        answers = {answer for answer, _ in outcomes}
        joined: Written = {}
        for answer, self.written in outcomes:
            if len(answers) > 1:
                self.lose(answer)
            for tracked, words in self.written.items():
                joined[tracked] = joined.get(tracked, _ALL) & words
        self.written = joined
        return answers.pop() if len(answers) == 1 else None

    def _call(self, node: Call) -> _Tracked | None:
        summary, operands = self.summaries[node.function], list(map(self.follow, node.operands))
        pairs = list(zip(summary.parameters, operands, strict=True))
        for parameter, operand in pairs:
            self.look(operand, parameter.exposed)
        for parameter, operand in pairs:
            self.write(operand, summary.written.get(parameter, _ALL))
        answer = summary.answer
        if answer and answer.behavior and answer in summary.written:
            return self.new(answer.behavior, summary.written[answer])
        return dict(pairs).get(answer) if answer else None

    def _closure(self, node: MadeClosure) -> None:
        for inner in node.walk():
            if isinstance(inner, VariableRead):
                self.lose(self.held.get(inner.variable))
            elif isinstance(inner, Return) and inner.label in self.exits:
                self.exits[inner.label].append((None, dict(self.written)))
        inside = _Tracker(self.summaries, self.made)
        for statement in node.statements:
            inside.lose(inside.follow(statement))
