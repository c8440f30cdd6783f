"""State that keeps a small immutable object by value.

If nothing changes such an object once it is in use, and nothing asks which one it is, a copy is as
good as the original. The holder then *owns* one instance, which no other code ever sees: a store
copies into it, and a load copies out of it. Those copies seldom escape, so they stay on the stack,
and replacing a particle's position allocates nothing and needs no write barrier.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence

from msc.nodes import Expression, Type, opcodes
from msc.nodes.lowered import Function, IsIn, New, Operation, sequence
from msc.nodes.opcodes import Barrier, Memory
from msc.objects import State
from msc.optimizer.inference.shapes import FLOAT, IMMEDIATE, NIL, OTHER, SCALAR, is_single, within
from msc.optimizer.lowering.layout import Layouts
from msc.optimizer.lowering.trees import Builder, nil
from msc.optimizer.passes.dataflow import ForwardFlow

_MOST_SLOTS = 4

Origin = New | State | None  # where a value comes from, if that is known
Unseen = frozenset[New]  # the new objects that no other code can reach yet


def keep_by_value(functions: Sequence[Function], build: Builder, layouts: Layouts) -> None:
    survey = _Survey()
    for function in functions:
        survey.state = survey.initial_state()
        survey.through(function.block)
    copier = _Copier(build, layouts, survey)
    if copier.owning:
        for function in functions:
            copier.rewrite(function.block)


class _Survey(ForwardFlow[Origin, Unseen]):
    def __init__(self) -> None:
        super().__init__()
        self.holders: dict[State, Type] = defaultdict(int)
        self.held: dict[State, Type] = defaultdict(int)
        self.replaced: set[State] = set()  # somewhere, in an old holder and by a new object
        self.stored_in: dict[State, set[State | None]] = defaultdict(set)  # where loads end up
        self.distinct: Type = 0  # for these a copy is not as good
        self.opened: Type = 0  # the runtime reads their slots

    def unknown(self) -> None:
        return None

    def initial_state(self) -> Unseen:
        return frozenset()

    def join(self, outcomes: list[tuple[Origin, Unseen]]) -> tuple[Origin, Unseen]:
        answers, states = zip(*outcomes, strict=True)
        unseen: Unseen = frozenset.intersection(*states)
        return (answers[0], unseen) if len(set(answers)) == 1 else (None, unseen - set(answers))

    def lose(self, fact: Origin) -> None:
        if fact in self.state:
            self.state -= {fact}

    def evaluate(self, node: Expression, operands: list[Origin]) -> Origin:
        if isinstance(node, New):
            self.state |= {node}
            return node
        if isinstance(node, Operation):
            self._operation(node, operands)
            operands = [operands[index] for index in node.opcode.keeps]
        for operand in () if isinstance(node, IsIn) else operands:
            self.lose(operand)
        return node.state if isinstance(node, Operation) and not node.opcode.writes else None

    def _operation(self, node: Operation, operands: list[Origin]) -> None:
        opcode, types = node.opcode, [each.type for each in node.operands]
        for index in opcode.keeps:
            if isinstance(source := operands[index], State):
                self.stored_in[source].add(node.state)
        if node.state:
            self.holders[node.state] |= types[0]
            self.held[node.state] |= types[1] if opcode.writes else node.type
            if opcode.writes and operands[0] not in self.state:
                self.distinct |= types[0]
                self.replaced |= {node.state} if isinstance(operands[1], New) else set()
        elif opcode in (opcodes.SAME, opcodes.IDENTICAL):
            self.distinct |= types[0] & types[1]
        elif Memory.SLOTS in opcode.reads:
            for type_ in types:
                self.opened |= type_


class _Copier:
    def __init__(self, build: Builder, layouts: Layouts, survey: _Survey) -> None:
        self.build = build
        self.layouts = layouts
        self.held = survey.held
        shapes = build.shapes
        unfit = survey.opened | shapes.outside | shapes.escaped | shapes.reflected | OTHER
        # A holder is changed, and so is distinct: no owned object owns another.
        fit = {
            state
            for state in survey.replaced
            if not survey.holders[state] & unfit
            and is_single(value := survey.held[state] & ~NIL)
            and not value & (unfit | survey.distinct | SCALAR)
            and not (layout := layouts[shapes.each(value)[0].behavior]).part_count
            and 0 < len(layout.slots) <= _MOST_SLOTS
        }
        # A load that ends up in any other state would have to allocate its copy.
        self.owning = {state for state in fit if survey.stored_in[state] <= fit}

    def rewrite(self, node: Expression) -> Expression:
        if isinstance(node, Operation) and node.state in self.owning:
            return self._store(node) if node.opcode.writes else self._load(node)
        if node.PARTS:
            node.replace_parts(self.rewrite)
        return node

    def _load(self, load: Operation) -> Expression:
        statements: list[Expression] = []
        own = self.build.bind(load, statements)
        copy = self._unless_nil(own, lambda present: self._copy_of(present, load), nil())
        return sequence([*statements, copy])

    def _store(self, store: Operation) -> Expression:
        holder, value = store.operands

        def overwrite(present: Expression) -> Expression:
            statements: list[Expression] = []
            load = Operation(
                opcodes.SLOT, [holder], present.type | NIL, store.constants, state=store.state
            )
            own = self.build.bind(load, statements)
            first = store.shallow_copy()
            making: list[Expression] = []
            first.operands = [holder, self.build.bind(self._copy_of(present, store), making)]
            again = self._unless_nil(
                own, lambda old: self._move(present, old), sequence([*making, first])
            )
            return sequence([*statements, again])

        emptying = Operation(store.opcode, [holder, nil()], NIL, store.constants, state=store.state)
        return self._unless_nil(value, overwrite, emptying)

    def _unless_nil(
        self, atom: Expression, action: Callable[[Expression], Expression], otherwise: Expression
    ) -> Expression:
        if within(atom.type, NIL):
            return otherwise
        present = action(self.build.narrowed(atom, atom.type & ~NIL))
        return self.build.branch(self.build.is_in(atom, ~NIL), present, otherwise, is_likely=True)

    def _copy_of(self, original: Expression, access: Operation) -> Expression:
        statements: list[Expression] = []
        behavior = self.build.shapes.each(original.type)[0].behavior
        copy = self.build.bind(New(behavior, access.position, original.type), statements)
        return sequence([*statements, self._move(original, copy), copy])

    def _move(self, source: Expression, target: Expression) -> Expression:
        shapes, statements = self.build.shapes, list[Expression]()
        layout = self.layouts[shapes.each(source.type)[0].behavior]
        for state in layout.slots:
            is_raw = state in layout.raw and source.type & shapes.raw_objects
            get, put = (
                (opcodes.RAW_SLOT, opcodes.SET_RAW_SLOT)
                if is_raw
                else (opcodes.SLOT, opcodes.SET_SLOT)
            )
            type_, word = self.held[state] & (FLOAT if is_raw else -1) | NIL, [layout.place(state)]
            content = self.build.bind(
                Operation(get, [source], type_, word, state=state), statements
            )
            store = Operation(put, [target, content], NIL, word, state=state)
            store.barrier = Barrier.NONE if is_raw or within(type_, IMMEDIATE) else Barrier.FULL
            statements.append(store)
        return sequence(statements)
