"""Lowering primitives and state methods: the checks that remain, the operation, the fallback."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from msc.nodes import Expression, Type
from msc.nodes.lowered import Check, Operation, Unreachable, sequence
from msc.objects import Behavior, State, StateKind
from msc.optimizer.inference import integers
from msc.optimizer.inference.operands import admitted, needs_value_check
from msc.optimizer.inference.shapes import BOOLEAN, DECLINED, FLOAT, IMMEDIATE, NIL, NUMBER, within
from msc.optimizer.lowering.layout import Layouts
from msc.optimizer.lowering.trees import Builder
from msc.primitives import Effect, Primitive
from msc.primitives.kinds import NATURAL, UNUSED, Form
from msc.primitives.state import ELEMENT_KINDS, Role, StatePrimitive
from msc.syntax import Position

# Builds what runs when a primitive does not. It is None where that cannot happen.
Fallback = Callable[[], Expression] | None

SLOT_LOADS = frozenset({"MS_SLOT", "MS_RAW_SLOT"})
SLOT_STORES = frozenset(
    {"MS_SET_SLOT", "MS_SET_RAW_SLOT", "MS_SET_WATCHED_SLOT", "MS_SET_NUMBER_SLOT"}
)
# These neither keep their operands nor read their state.
LOOK_AT_IDENTITY = frozenset({"MS_SAME", "MS_TAKES", "ms_class_of", "ms_arity"})
_SLOW_PATHS_ALONE_ALLOCATE = ("ms_integer_", "ms_float_truncated", "ms_float_floor", "ms_class_of")


class Place(NamedTuple):
    number: int  # a slot's word, or a part's number
    is_raw: bool
    # Where the elements start in an object that is never resized, and so still holds them itself.
    first_word: int | None

    @property
    def elements(self) -> str:
        if self.first_word is None:
            return f"MS_IN_PART({self.number})"
        return f"MS_FROM_WORD({self.first_word})"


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
    ) -> Expression:
        """Checks the operands' kinds, and hands `attempt` the atoms as they are then known."""
        checks, known = self._kind_checks(primitive, atoms)
        test = self.build.all_of(checks)
        return self.build.branch(test, attempt(known), otherwise(fallback), is_likely=True)

    def _kind_checks(
        self, primitive: Primitive, atoms: Sequence[Expression]
    ) -> tuple[list[Expression], list[Expression]]:
        checks, known = [], []
        # Comparing an index with the size finds the negative ones too.
        is_indexing = isinstance(primitive, StatePrimitive) and primitive.role is not Role.RESIZE
        for kind, atom in zip(primitive.takes, atoms, strict=True):
            suitable = admitted(self.shapes, kind, atom.type)
            checks.append(self.build.is_in(atom, suitable))
            known.append(self.build.narrowed(atom, suitable))
            if needs_value_check(kind, atom.type, atom) and not (is_indexing and kind is NATURAL):
                check = Check(f"MS_IS_{kind.name}", known[-1:], BOOLEAN, [kind.form])
                check.kind = kind
                checks.append(check)
        return checks, known

    def call(
        self,
        primitive: Primitive,
        atoms: Sequence[Expression],
        result: Type,
        position: Position,
        on_decline: Fallback,
    ) -> Expression:
        """A call of the primitive's C body."""
        passed = [(a, k) for a, k in zip(atoms, primitive.takes, strict=True) if k is not UNUSED]
        declines = Effect.DECLINES in primitive.effects
        operation = Operation(
            primitive.c_name,
            [atom for atom, _ in passed],
            result | DECLINED if declines and on_decline else result,
            [kind.form for _, kind in passed],
            Form.VALUE if declines else primitive.answers.form,
            position=position,
        )
        operation.has_effect = Effect.CHANGES in primitive.effects
        operation.takes_site = Effect.CALLS in primitive.effects
        operation.may_allocate = operation.result_form is Form.VALUE and (
            not primitive.c_name.startswith(_SLOW_PATHS_ALONE_ALLOCATE)
        )
        if primitive.c_name in integers.RULES:
            operation.primitive = primitive
            return self.build.sharpened(operation)
        if not (declines and on_decline):
            is_pure = not operation.has_effect
            return (is_pure and self.build.constant(result)) or operation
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
                checks.append(Check("MS_IS_MUTABLE", known[:1], BOOLEAN))
            if primitive.role in (Role.AT, Role.AT_PUT):
                checks.append(Check("MS_IN_BOUNDS", known[:2], BOOLEAN, constants=[place.number]))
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

        raw = atoms[0].type & self.shapes.raw_arrays
        if not raw or primitive.role is Role.SIZE:
            return access(place)
        as_raw = access(Place(place.number, True, self.layouts[self.shapes.side("Array")].words))
        if raw == atoms[0].type:
            return as_raw
        is_raw = Check("MS_HAS_RAW_ELEMENTS", atoms[:1], BOOLEAN)
        return self.build.branch(is_raw, as_raw, access(place))

    def _place(self, state: State, behavior: Behavior, piece: Type) -> Place:
        layout = self.layouts[behavior]
        is_fixed = state.kind is StateKind.VALUES and layout.part_count == 1
        is_fixed &= not (piece & self.shapes.resized or behavior.is_class_side)
        return Place(layout.place(state), state in layout.raw, layout.words if is_fixed else None)

    def _load(
        self, primitive: StatePrimitive, place: Place, atoms: list[Expression], result: Type
    ) -> Expression:
        kind = primitive.state.kind
        if primitive.role is Role.SIZE:
            return Operation("MS_SIZE", atoms, result, constants=[place.number])
        if primitive.role is Role.AT and place.is_raw:
            result &= FLOAT | NIL
            return Operation("MS_RAW_AT", atoms, result, (), Form.DOUBLE, [place.elements])
        if primitive.role is Role.AT:
            form = ELEMENT_KINDS[kind].form
            return Operation(f"MS_{kind.name}_AT", atoms, result, (), form, [place.elements])
        name, form = ("MS_RAW_SLOT", Form.DOUBLE) if place.is_raw else ("MS_SLOT", Form.VALUE)
        result &= FLOAT | NIL if place.is_raw else -1
        # It is kept even if unused, since initialization.py must see every read. C drops it.
        return Operation(name, atoms, result, (), form, [place.number]).with_effect()

    def _store(self, primitive: StatePrimitive, place: Place, atoms: list[Expression]) -> Operation:
        kind, stored = primitive.state.kind, atoms[-1].type
        form = ELEMENT_KINDS[kind].form
        barrier = "NUMBER_" if within(stored, IMMEDIATE | NUMBER) else "WATCHED_"
        if within(stored, IMMEDIATE) or within(atoms[0].type, self.shapes.class_objects):
            barrier = ""  # the collector scans class objects every time
        if primitive.role is Role.RESIZE:
            name, form = "MS_RESIZE", Form.INT
        elif place.is_raw:
            name, form = "MS_SET_RAW_SLOT" if kind is StateKind.NAMED else "MS_RAW_PUT", Form.DOUBLE
        elif kind is StateKind.NAMED:
            name = f"MS_SET_{barrier}SLOT"
        else:
            name = f"MS_{barrier * (kind is StateKind.VALUES)}{kind.name}_PUT"
        constants = [place.elements if primitive.role is Role.AT_PUT else place.number]
        forms = [*[Form.VALUE] * (len(atoms) - 1), form]
        store = Operation(name, atoms, NIL, forms, Form.VOID, constants).with_effect()
        store.may_allocate = primitive.role is Role.RESIZE
        return store
