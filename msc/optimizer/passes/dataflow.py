"""The one forward walk over a lowered tree.

An analysis has a *fact* for each value and a *state* for each point. The walk carries facts
through the variables that are never assigned, and both through branches and regions. It visits
every node once. So it seeks no fixed point: a loop starts, and a closure's `^` arrives, with only
what the analysis says will last.

It recurses through plain calls alone. Python keeps those off the C stack, which `map`, a
generator or `f(*parts)` between two levels would overflow on a deep tree.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from msc.nodes import Assignment, Block, Expression, Label, Return, Variable, VariableRead
from msc.nodes.lowered import If, Let, Loop, MadeClosure, Region, Sequence

Fact = TypeVar("Fact")
State = TypeVar("State")


class _Enclosure(Generic[Fact]):
    """What a closure uses of the code that makes it."""

    def __init__(self) -> None:
        self.captured: list[Fact] = []
        self.homes: list[Label] = []


class ForwardFlow(ABC, Generic[Fact, State]):
    def __init__(self) -> None:
        self.state = self.initial_state()
        self._closures: list[_Enclosure[Fact]] = []  # those that the walk is inside
        # Each of these is noted with its depth in closures.
        self._held: dict[Variable, tuple[int, Fact]] = {}
        self._exits: dict[Label, tuple[int, list[tuple[Fact, State]]]] = {}

    # What an analysis defines

    @abstractmethod
    def unknown(self) -> Fact:
        """Of a value that the analysis knows nothing about."""

    @abstractmethod
    def initial_state(self) -> State:
        """At the start of a function or closure."""

    @abstractmethod
    def evaluate(self, node: Expression, operands: list[Fact]) -> Fact:
        """Any node that is not control flow or a variable."""

    @abstractmethod
    def join(self, outcomes: list[tuple[Fact, State]]) -> tuple[Fact, State]:
        """Where two or more paths meet."""

    def copied(self, state: State) -> State:
        """An analysis that changes its state in place must copy it here."""
        return state

    def lasting(self, state: State) -> State:
        """What still holds after any code has run."""
        return self.initial_state()

    def at_head(self, loop: Loop, state: State) -> State:
        """What still holds after any number of its turns."""
        return self.lasting(state)

    def assume(self, test: Fact, holds: bool) -> bool:
        """At the start of an arm. Answers whether that can run."""
        return True

    def lose(self, fact: Fact) -> None:
        """A value goes where the walk cannot follow it."""

    def store(self, node: Let | Assignment, fact: Fact) -> None:
        """A value goes into a variable that is assigned."""
        self.lose(fact)

    def read_assigned(self, variable: Variable) -> Fact:
        return self.unknown()

    def read_captured(self, fact: Fact) -> Fact:
        """What a closure knows of a value from outside."""
        return self.unknown()

    def enclose(self, closure: MadeClosure, captured: list[Fact]) -> Fact:
        """A closure is made. Its body has been walked."""
        for fact in captured:
            self.lose(fact)
        return self.unknown()

    # The walk

    def through(self, block: Block, parameters: list[Fact] | None = None) -> Fact:
        if parameters is not None:
            for variable, fact in zip(block.parameters, parameters, strict=True):
                self._held[variable] = len(self._closures), fact
        return self._statements(block)

    def follow(self, node: Expression) -> Fact:
        if step := _STEPS.get(node.__class__):
            fact: Fact = step(self, node)
            return fact
        operands = [self.follow(part) for part in node.parts()] if node.PARTS else []
        return self.evaluate(node, operands)

    def _statements(self, node: Block | Sequence) -> Fact:
        fact = self.unknown()
        for statement in node.statements:
            fact = self.follow(statement)
        return fact

    def _read(self, node: VariableRead) -> Fact:
        if node.variable.is_assigned:
            return self.read_assigned(node.variable)
        if node.variable not in self._held:
            return self.unknown()
        depth, fact = self._held[node.variable]
        if depth == len(self._closures):
            return fact
        self._closures[depth].captured.append(fact)
        return self.read_captured(fact)

    def _bind(self, node: Let | Assignment) -> Fact:
        fact = self.follow(node.value)
        if node.variable.is_assigned:
            self.store(node, fact)
        else:
            self._held[node.variable] = len(self._closures), fact
        return self.unknown()

    def _if(self, node: If) -> Fact:
        test = self.follow(node.test)
        outcomes = []
        before = self.state
        for arm, holds, state in ((node.yes, True, self.copied(before)), (node.no, False, before)):
            self.state = state
            can_run = self.assume(test, holds)
            fact = self.follow(arm)
            if arm.type and can_run:
                outcomes.append((fact, self.state))
        return self.meet(node, outcomes)

    def _loop(self, node: Loop) -> Fact:
        self.state = self.at_head(node, self.state)
        self.follow(node.body)
        return self.unknown()

    def _region(self, node: Region) -> Fact:
        outcomes: list[tuple[Fact, State]] = []
        self._exits[node.label] = len(self._closures), outcomes
        fact = self.follow(node.body)
        if node.body.type:
            outcomes.append((fact, self.state))
        return self.meet(node, outcomes)

    def _return(self, node: Return) -> Fact:
        fact = self.follow(node.value)
        depth, outcomes = self._exits[node.label]
        if depth == len(self._closures):
            outcomes.append((fact, self.copied(self.state)))
        else:
            self.lose(fact)
            self._closures[depth].homes.append(node.label)
        return self.unknown()

    def _closure(self, node: MadeClosure) -> Fact:
        outside, self.state = self.state, self.initial_state()
        self._closures.append(_Enclosure())
        self.lose(self._statements(node))
        used, self.state = self._closures.pop(), outside
        fact = self.enclose(node, used.captured)
        for label in used.homes:
            self._exits[label][1].append((self.unknown(), self.lasting(self.copied(self.state))))
        return fact

    def meet(self, node: If | Region, outcomes: list[tuple[Fact, State]]) -> Fact:
        if not outcomes:
            return self.unknown()
        fact, self.state = self.join(outcomes) if len(outcomes) > 1 else outcomes[0]
        return fact


_STEPS: dict[type, Callable[[ForwardFlow[Any, Any], Any], Any]] = {
    VariableRead: ForwardFlow._read,
    Sequence: ForwardFlow._statements,
    Let: ForwardFlow._bind,
    Assignment: ForwardFlow._bind,
    If: ForwardFlow._if,
    Loop: ForwardFlow._loop,
    Region: ForwardFlow._region,
    Return: ForwardFlow._return,
    MadeClosure: ForwardFlow._closure,
}
