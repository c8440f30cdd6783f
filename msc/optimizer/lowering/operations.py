"""Lowering primitives and state methods: the checks that remain, the operation, the fallback."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from msc.nodes import Expression, Type, opcodes
from msc.nodes.lowered import Arithmetic, Check, Operation, Unreachable, sequence
from msc.nodes.opcodes import Barrier, Elements, Packing
from msc.objects import Behavior, State, StateKind
from msc.optimizer.inference import integers
from msc.optimizer.inference.operands import admitted, needs_class_check, needs_value_check
from msc.optimizer.inference.shapes import (
    BOOLEAN,
    DECLINED,
    FLOAT,
    IMMEDIATE,
    INTEGER,
    LARGE,
    NIL,
    NUMBER,
    within,
)
from msc.optimizer.lowering.layout import Layouts
from msc.optimizer.lowering.trees import Builder
from msc.primitives import Effect, Primitive
from msc.primitives.kinds import NATURAL, UNUSED
from msc.primitives.state import Role, StatePrimitive
from msc.syntax import Position

# Builds what runs when a primitive does not. It is None where that cannot happen.
Fallback = Callable[[], Expression] | None


class Place(NamedTuple):
    number: int  # a slot's word, or a part's number
    packing: Packing | None  # a slot has none but that of doubles
    first_word: int | None  # as in Elements

    @property
    def elements(self) -> Elements:
        return Elements(self.number, self.first_word)


def otherwise(fallback: Fallback) -> Expression:
    return fallback() if fallback else Unreachable()


class Operations:
    def __init__(self, build: Builder, layouts: Layouts) -> None:
        self.build = build
        self.shapes = build.shapes
        self.layouts = layouts

    def guarded(
        self,
        primitive: Primitive,
        atoms: Sequence[Expression],
        attempt: Callable[[list[Expression]], Expression],
        fallback: Fallback,
        limits: Sequence[Type] = (),
    ) -> Expression:
        """Checks the operands' kinds, and hands `attempt` the atoms as they are then known."""
        checks, known = self._kind_checks(primitive, atoms, limits)
        test = self.build.all_of(checks)
        return self.build.branch(test, attempt(known), otherwise(fallback), is_likely=True)

    def _kind_checks(
        self, primitive: Primitive, atoms: Sequence[Expression], limits: Sequence[Type] = ()
    ) -> tuple[list[Expression], list[Expression]]:
        checks, known = list[Expression](), []
        # Comparing an index with the size finds the negative ones too.
        is_indexing = isinstance(primitive, StatePrimitive) and primitive.role is not Role.RESIZE
        for index, (kind, atom) in enumerate(zip(primitive.takes, atoms, strict=True)):
            suitable = admitted(self.shapes, kind, atom.type)
            if limits and not limits[index] & LARGE:
                suitable &= ~LARGE
            if needs_class_check(kind, suitable):
                checks.append(Check(opcodes.IS_OF_KIND[kind], [atom], BOOLEAN))
            else:
                checks.append(self.build.is_in(atom, suitable))
            known.append(self.build.narrowed(atom, suitable))
            if needs_value_check(kind, atom.type, atom) and not (is_indexing and kind is NATURAL):
                checks.append(Check(opcodes.IS_OF_KIND[kind], known[-1:], BOOLEAN))
        return checks, known

    def call(
        self,
        primitive: Primitive,
        atoms: Sequence[Expression],
        result: Type,
        position: Position,
        on_decline: Fallback,
        is_typed: bool = False,
    ) -> Expression:
        """A call of the primitive's C body."""
        opcode = (
            is_typed and opcodes.TYPED_PERFORMS.get(primitive) or opcodes.of_primitive(primitive)
        )
        passed = [a for a, kind in zip(atoms, primitive.takes, strict=True) if kind is not UNUSED]
        if opcode.name in integers.RULES:
            return self.build.sharpened(Arithmetic(opcode, passed, result, position))
        operation = Operation(opcode, passed, result, position=position)
        if not (on_decline and Effect.DECLINES in primitive.effects):
            return (opcode.is_removable and self.build.constant(result)) or operation
        operation.type |= DECLINED
        statements: list[Expression] = []
        answer = self.build.bind(operation, statements)
        answered = self.build.narrowed(answer, result)
        test = self.build.is_in(answer, ~DECLINED)
        return sequence([*statements, self.build.branch(test, answered, on_decline(), True)])

    def state(
        self,
        primitive: StatePrimitive,
        atoms: Sequence[Expression],
        result: Type,
        fallback: Fallback,
    ) -> Expression:
        """With multiple inheritance, the receivers' classes may keep it in different places."""
        places: dict[Place, Type] = {}
        for behavior, piece in self.shapes.by_behavior(atoms[0].type):
            place = self._place(primitive.state, behavior, piece)
            places[place] = places.get(place, 0) | piece
        arms = []
        for place, piece in places.items():
            receiver = self.build.narrowed(atoms[0], piece)
            checks, known = self._kind_checks(primitive, [receiver, *atoms[1:]])
            if primitive.role.changes and piece & self.shapes.maybe_frozen:
                checks.append(Check(opcodes.IS_MUTABLE, known[:1], BOOLEAN))
            if primitive.role in (Role.AT, Role.AT_PUT):
                checks.append(Check(opcodes.IN_BOUNDS, known[:2], BOOLEAN, [place.number]))
            access = self._access(primitive, place, known, result)
            test = self.build.all_of(checks)
            arms.append((piece, self.build.branch(test, access, otherwise(fallback), True)))
        return self.build.first_match(atoms[0], arms)

    def _access(
        self, primitive: StatePrimitive, place: Place, atoms: list[Expression], result: Type
    ) -> Expression:
        def access(place: Place) -> Expression:
            if primitive.role.changes:
                return sequence([self._store(primitive, place, atoms), atoms[-1]])
            return self._load(primitive, place, atoms, result)

        holders, as_tagged = atoms[0].type, place._replace(packing=None)
        packing = place.packing or self.packing_of(holders)
        if packing is None or primitive.role is Role.SIZE:
            return access(as_tagged)
        packed = holders & (
            self.shapes.raw_objects if place.packing else self.shapes.packed[packing]
        )
        if not packed:
            return access(as_tagged)
        first_word = self.layouts[self.shapes.side("Array")].words
        as_packed = access(Place(place.number, packing, first_word))
        if packed == holders:
            return as_packed
        assert packing is Packing.DOUBLES, "no other packing is chosen for Arrays that mix"
        is_raw = Check(opcodes.IS_RAW, atoms[:1], BOOLEAN)
        return self.build.branch(is_raw, as_packed, access(as_tagged))

    def packing_of(self, arrays: Type) -> Packing | None:
        return next((each for each, packed in self.shapes.packed.items() if arrays & packed), None)

    def _place(self, state: State, behavior: Behavior, piece: Type) -> Place:
        layout = self.layouts[behavior]
        is_fixed = state.kind is StateKind.VALUES and layout.part_count == 1
        is_fixed &= not (piece & self.shapes.resized or behavior.is_class_side)
        packing = Packing.DOUBLES if state in layout.raw else None
        return Place(layout.place(state), packing, layout.words if is_fixed else None)

    def _load(
        self, primitive: StatePrimitive, place: Place, atoms: list[Expression], result: Type
    ) -> Expression:
        kind = primitive.state.kind
        if primitive.role is Role.SIZE:
            return Operation(opcodes.SIZE, atoms, result, [place.number])
        if place.packing is Packing.DOUBLES:
            result &= FLOAT | NIL
        if primitive.role is Role.AT:
            opcode = opcodes.PACKED_AT[place.packing] if place.packing else opcodes.AT[kind]
            return Operation(opcode, atoms, result, [place.elements])
        opcode = opcodes.RAW_SLOT if place.packing else opcodes.SLOT
        return Operation(opcode, atoms, result, [place.number], state=primitive.state)

    def _store(self, primitive: StatePrimitive, place: Place, atoms: list[Expression]) -> Operation:
        kind = primitive.state.kind
        if primitive.role is Role.RESIZE:
            return Operation(opcodes.RESIZE, atoms, NIL, [place.number])
        if primitive.role is Role.AT_PUT:
            opcode = opcodes.PACKED_PUT[place.packing] if place.packing else opcodes.PUT[kind]
            store = Operation(opcode, atoms, NIL, [place.elements])
        else:
            opcode = opcodes.SET_RAW_SLOT if place.packing else opcodes.SET_SLOT
            store = Operation(opcode, atoms, NIL, [place.number], state=primitive.state)
        if opcode.with_barrier:
            store.barrier = self._barrier(atoms[0].type, atoms[-1].type)
        return store

    def _barrier(self, holder: Type, stored: Type) -> Barrier:
        # The collector scans class objects every time.
        if within(stored, IMMEDIATE) or within(holder, self.shapes.class_objects):
            return Barrier.NONE
        if within(stored, INTEGER | NIL):
            return Barrier.INTEGER
        return Barrier.NUMBER if within(stored, IMMEDIATE | NUMBER) else Barrier.FULL
