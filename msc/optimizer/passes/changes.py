"""What a piece of code may change before it answers: which named state, any size, any element."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from msc.nodes import ConstantRead, Expression, Return, Send, Variable
from msc.nodes.lowered import Call, Function, Invoke, Let, MadeClosure, New, Operation
from msc.nodes.opcodes import Memory
from msc.objects import State
from msc.optimizer.passes.census import variable_of

Places = int  # a set of them, as a bit mask
NOWHERE, SIZES, ELEMENTS, EVERYWHERE = 0, 1, 2, -1


class Changes:
    def __init__(self, functions: Sequence[Function]) -> None:
        """The functions come with callees first."""
        self._places: dict[State, Places] = {}
        self._by_function = dict.fromkeys(functions, NOWHERE)
        callees = {each: self._survey(each) for each in functions}
        is_settled = False
        while not is_settled:
            is_settled = True
            for function, called in callees.items():
                before = places = self._by_function[function]
                for callee in called:
                    places |= self._by_function[callee]
                self._by_function[function] = places
                is_settled &= places == before

    def place_of(self, access: Operation) -> Places:
        if access.state is None:
            return SIZES
        return self._places.setdefault(access.state, ELEMENTS << 1 + len(self._places))

    def by(self, node: Expression) -> Places:
        """Apart from what its parts do."""
        if isinstance(node, Operation):
            if node.opcode.runs_smalltalk:
                return EVERYWHERE
            writes = node.opcode.writes
            elements = ELEMENTS if Memory.ELEMENTS in writes else NOWHERE
            return self.place_of(node) | elements if writes & _PLACED else elements
        if isinstance(node, Call):
            return self._by_function[node.function] if node.type else NOWHERE
        is_lazy = isinstance(node, ConstantRead) and node.declaration.is_lazy
        return EVERYWHERE if is_lazy or isinstance(node, Send | Invoke) else NOWHERE

    def within(self, tree: Expression) -> Places:
        places = NOWHERE
        for node in _changing_old_objects(tree):
            places |= EVERYWHERE if _may_return_elsewhere(node) else self.by(node)
        return places

    def _survey(self, function: Function) -> set[Function]:
        self._by_function[function] = places = self.within(function.block)
        nodes = function.block.walk() if places != EVERYWHERE else ()
        return {node.function for node in nodes if isinstance(node, Call) and node.type}


_PLACED = Memory.SLOTS | Memory.PARTS


def _changing_old_objects(tree: Expression) -> Iterator[Expression]:
    """Its nodes, except the stores into what it has itself made."""
    made: set[Variable | None] = set()
    for node in tree.walk():
        if isinstance(node, Let) and isinstance(node.value, New) and not node.variable.is_assigned:
            made.add(node.variable)
        elif not (
            isinstance(node, Operation) and node.state and variable_of(node.operands[0]) in made
        ):
            yield node


def _may_return_elsewhere(node: Expression) -> bool:
    """By a closure's `^`, even a call that never answers can lead back, having done anything."""
    return isinstance(node, MadeClosure) and any(isinstance(each, Return) for each in node.walk())
