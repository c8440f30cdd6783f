"""Where a finished function keeps things: the form of each variable, which objects stay on the
stack, and which stores need no write barrier.

An object stays on the stack if it is only ever held by variables that are never assigned, and
only given to functions that do not keep it. Such a variable cannot carry it from one turn of a
loop to the next, so one piece of storage serves. The collector scans the stack conservatively,
and so needs to know nothing about it.
"""

from __future__ import annotations

from msc.nodes import Assignment, Expression, Variable, VariableRead
from msc.nodes.lowered import Call, If, Invoke, IsIn, Let, MadeClosure, New, Operation, Region
from msc.nodes.opcodes import Address, Barrier
from msc.optimizer.inference.shapes import NIL
from msc.optimizer.passes.collecting import may_collect
from msc.optimizer.passes.dataflow import ForwardFlow
from msc.optimizer.passes.unit import Keeping, Unit

# Where a value may come from: an allocation, a parameter, or (None) anywhere else.
Source = New | MadeClosure | Variable | None
Sources = frozenset[Source]
_ANYWHERE: Sources = frozenset([None])
Newest = New | None  # what has been made since the collector last could run


def type_variables(unit: Unit) -> None:
    """An assigned variable holds what it is given, and its first nil only if that can be read."""
    types: dict[Variable, int] = {}
    nodes = list(unit.block.walk())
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


def place_objects(unit: Unit) -> None:
    flow, parameters = _Escapes(unit), unit.block.parameters
    answered = flow.through(unit.block, [frozenset([each]) for each in parameters])
    escaped = flow.escaped | {each for each in answered if not isinstance(each, Variable)}
    for allocation in flow.allocations:
        allocation.is_on_stack = allocation not in escaped
    for store, holders in flow.stores:
        if not any(each in escaped or isinstance(each, Variable) for each in holders):
            store.barrier = Barrier.NONE
    unit.finished[unit.function] = Keeping(
        frozenset(index for index, each in enumerate(parameters) if each in escaped),
        frozenset(index for index, each in enumerate(parameters) if each in answered),
    )


class _Escapes(ForwardFlow[Sources, Newest]):
    def __init__(self, unit: Unit) -> None:
        super().__init__()
        self.unit = unit
        self.escaped: set[Source] = {None}
        self.allocations: list[New | MadeClosure] = []
        self.stores: list[tuple[Operation, Sources]] = []  # those that still have a barrier

    def unknown(self) -> Sources:
        return _ANYWHERE

    def initial_state(self) -> Newest:
        return None

    def join(self, outcomes: list[tuple[Sources, Newest]]) -> tuple[Sources, Newest]:
        sources, states = zip(*outcomes, strict=True)
        return frozenset().union(*sources), states[0] if len(set(states)) == 1 else None

    def meet(self, node: If | Region, outcomes: list[tuple[Sources, Newest]]) -> Sources:
        sources = super().meet(node, outcomes)
        self._pass(node)
        return sources

    def lose(self, fact: Sources) -> None:
        self.escaped |= fact

    def store(self, node: Let | Assignment, fact: Sources) -> None:
        self.lose(fact)
        self._pass(node)

    def enclose(self, closure: MadeClosure, captured: list[Sources]) -> Sources:
        super().enclose(closure, captured)
        self.allocations.append(closure)
        self.state = None
        return frozenset([closure])

    def evaluate(self, node: Expression, operands: list[Sources]) -> Sources:
        self._pass(node)
        if isinstance(node, Operation):
            self._operation(node, operands)
        elif isinstance(node, Call):
            return self._call(node, operands)
        elif isinstance(node, New):
            self.allocations.append(node)
            self.state = node
            return frozenset([node])
        elif not isinstance(node, IsIn):
            # Running a closure does not keep it.
            for sources in operands[isinstance(node, Invoke) :]:
                self.lose(sources)
        return _ANYWHERE

    def _pass(self, node: Expression) -> None:
        if self.state and may_collect(node):
            self.state = None

    def _operation(self, node: Operation, operands: list[Sources]) -> None:
        for index in node.opcode.keeps:
            self.lose(operands[index])
        if node.opcode.address is Address.SLOT and node.barrier is not Barrier.NONE:
            if self.state and operands[0] == {self.state}:
                node.barrier = Barrier.NONE
            else:
                self.stores.append((node, operands[0]))

    def _call(self, node: Call, operands: list[Sources]) -> Sources:
        function, keeping = self.unit.function, self.unit.finished.get(node.function)
        found = _ANYWHERE
        for index, sources in enumerate(operands):
            if keeping is None:
                # Handing a parameter on in its own place adds nothing, unless it may come back.
                may_come_back = self.unit.build.shapes.meet(node.operands[index].type, node.type)
                is_own = node.function is function and not may_come_back
                if not (is_own and sources == {function.block.parameters[index]}):
                    self.lose(sources)
            elif index in keeping.kept:
                self.lose(sources)
            elif index in keeping.answered:
                found |= sources
        return found
