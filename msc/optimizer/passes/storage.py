"""Where a finished function keeps things: the form of each variable, which objects stay on the
stack, and which stores need no write barrier.

An object stays on the stack if it is only ever held by variables that are never assigned, and
only given to functions that do not keep it. Such a variable cannot carry it from one turn of a
loop to the next, so one piece of storage serves. The collector scans the stack conservatively,
and so needs to know nothing about it.
"""

from __future__ import annotations

from typing import NamedTuple

from msc.nodes import Assignment, Block, Expression, Label, Return, Variable, VariableRead
from msc.nodes.lowered import (
    Call,
    Function,
    If,
    Invoke,
    IsIn,
    Let,
    Loop,
    MadeClosure,
    New,
    Operation,
    Region,
    Sequence,
)
from msc.nodes.opcodes import Address, Barrier
from msc.optimizer.inference.shapes import FLOAT, NIL
from msc.optimizer.lowering.trees import is_atom

# Where a value may come from: an allocation, a parameter, or (None) anywhere else.
Sources = frozenset[New | MadeClosure | Variable | None]
_ELSEWHERE: Sources = frozenset([None])


def type_variables(block: Block) -> None:
    """An assigned variable holds what it is given, and its first nil only if that can be read."""
    types: dict[Variable, int] = {}
    nodes = list(block.walk())
    for node in nodes:
        if isinstance(node, Let | Assignment) and node.variable.is_assigned:
            is_blank = isinstance(node, Let) and node.is_blank
            types[node.variable] = types.get(node.variable, 0) | (
                0 if is_blank else node.value.type
            )
    for node in nodes:
        if isinstance(node, VariableRead) and node.variable in types:
            types[node.variable] |= node.type & NIL
    for variable, type_ in types.items():
        variable.type = type_ or NIL


class Keeping(NamedTuple):
    """What a function does with its parameters, by their numbers."""

    kept: frozenset[int]
    answered: frozenset[int]


class Escapes:
    """Analyses one function. Those that it calls come first, except round a cycle."""

    def __init__(self, function: Function, known: dict[Function, Keeping]) -> None:
        self.function = function
        self.known = known
        self.held: dict[Variable | Label, Sources] = {}
        self.escaped: set[New | MadeClosure | Variable | None] = {None}
        self.allocations: list[New | MadeClosure] = []
        self.stores: list[tuple[Operation, Sources]] = []
        self.newest: Sources = frozenset()  # made since the collector last could run

    def run(self) -> None:
        parameters = self.function.block.parameters
        self.held.update({each: frozenset([each]) for each in parameters})
        answered = self.sources(self.function.block.statements[0])
        self.escaped.update(each for each in answered if not isinstance(each, Variable))
        for allocation in self.allocations:
            allocation.is_on_stack = allocation not in self.escaped
        for store, holders in self.stores:
            if not any(each in self.escaped or isinstance(each, Variable) for each in holders):
                store.barrier = Barrier.NONE
        self.known[self.function] = Keeping(
            frozenset(index for index, each in enumerate(parameters) if each in self.escaped),
            frozenset(index for index, each in enumerate(parameters) if each in answered),
        )

    def escape(self, *nodes: Expression) -> None:
        for node in nodes:
            self.escaped.update(self.sources(node))

    def sources(self, node: Expression) -> Sources:
        found = self._sources(node)
        is_harmless = is_atom(node) or isinstance(node, Let | Sequence | New | IsIn)
        is_access = isinstance(node, Operation) and node.opcode.address is Address.SLOT
        if not (is_harmless or is_access):
            self.newest = frozenset()
        return found

    def _sources(self, node: Expression) -> Sources:
        match node:
            case VariableRead():
                return self.held.get(node.variable, _ELSEWHERE)
            case Sequence():
                return [self.sources(statement) for statement in node.statements][-1]
            case Let() if not node.variable.is_assigned:
                self.held[node.variable] = self.sources(node.value)
            case If():
                self.sources(node.test)
                return self.sources(node.yes) | self.sources(node.no)
            case Region():
                self.held[node.label] = frozenset()
                return self.sources(node.body) | self.held[node.label]
            case Return() if node.label in self.held:
                answered = self.sources(node.value)
                self.held[node.label] |= answered
            case Loop():
                self.newest = frozenset()
                self.sources(node.body)
            case New():
                self.allocations.append(node)
                self.newest = frozenset([node])
                return self.newest
            case MadeClosure():
                return self._closure(node)
            case Call():
                return self._call(node)
            case Invoke():
                self.escape(*node.operands[1:])
            case Operation() if node.opcode.address is Address.SLOT:
                self._access(node)
            case Operation() if not node.opcode.keeps:
                pass
            case IsIn():
                pass
            case _:
                self.escape(*node.parts())
        return _ELSEWHERE if node.type else frozenset()

    def _access(self, node: Operation) -> None:
        holder, *stored = node.operands
        self.escape(*stored)
        if stored and stored[0].type & FLOAT and node.opcode.with_barrier:
            self.newest = frozenset()  # boxing it may collect
        if node.barrier is not Barrier.NONE:
            holders = self.sources(holder)
            if holders and holders == self.newest:
                node.barrier = Barrier.NONE
            else:
                self.stores.append((node, holders))

    def _closure(self, node: MadeClosure) -> Sources:
        for inner in node.walk():
            if isinstance(inner, VariableRead):
                self.escaped.update(self.held.get(inner.variable, ()))
        outer, self.held, self.newest = self.held, {}, frozenset()
        self.escape(*node.statements)
        self.held = outer
        self.allocations.append(node)
        return frozenset([node])

    def _call(self, node: Call) -> Sources:
        keeping = self.known.get(node.function)
        found = _ELSEWHERE
        for index, operand in enumerate(node.operands):
            sources = self.sources(operand)
            if keeping is None:
                # Handing a parameter on in its own place adds nothing, unless it may come back.
                is_own = node.function is self.function and not operand.type & node.type
                if not (is_own and sources == {self.function.block.parameters[index]}):
                    self.escaped.update(sources)
            elif index in keeping.kept:
                self.escaped.update(sources)
            elif index in keeping.answered:
                found |= sources
        return found
