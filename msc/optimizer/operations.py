"""Lowering primitives and state methods: the checks that remain, the operation, the fallback."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from msc.nodes import Expression, Type
from msc.nodes.lowered import Check, Operation, Unreachable, sequence
from msc.objects import StateKind
from msc.optimizer import integers
from msc.optimizer.layout import Layouts
from msc.optimizer.operands import admitted, needs_value_check
from msc.optimizer.shapes import BOOLEAN, DECLINED, FLOAT, IMMEDIATE, NIL, within
from msc.optimizer.trees import Builder
from msc.primitives import Effect, Primitive
from msc.primitives.kinds import NATURAL, UNUSED, Form
from msc.primitives.state import ELEMENT_KINDS, Role, StatePrimitive
from msc.syntax import Position

# Builds what runs when a primitive does not. It is None where that cannot happen.
Fallback = Callable[[], Expression] | None

_SLOW_PATHS_ALONE_ALLOCATE = ("ms_integer_", "ms_float_truncated", "ms_float_floor", "ms_class_of")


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
            if needs_value_check(kind, atom) and not (is_indexing and kind is NATURAL):
                checks.append(Check(f"MS_IS_{kind.name}", known[-1:], BOOLEAN, [kind.form]))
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
        places: dict[tuple[int, bool], Type] = {}
        for behavior, piece in self.shapes.by_behavior(atoms[0].type):
            layout = self.layouts[behavior]
            key = layout.place(primitive.state), primitive.state in layout.raw
            places[key] = places.get(key, 0) | piece
        arms = []
        for (place, is_raw), piece in places.items():
            checks, known = self._kind_checks(
                primitive, [self.build.narrowed(atoms[0], piece), *atoms[1:]]
            )
            if primitive.role.changes and piece & self.shapes.maybe_frozen:
                checks.append(Check("MS_IS_MUTABLE", known[:1], BOOLEAN))
            if primitive.role in (Role.AT, Role.AT_PUT):
                checks.append(Check("MS_IN_BOUNDS", known[:2], BOOLEAN, constants=[place]))
            access = self._access(primitive, place, is_raw, known, result)
            test = self.build.all_of(checks)
            arms.append((piece, self.build.branch(test, access, otherwise(fallback), True)))
        return self.build.first_match(atoms[0], arms)

    def _access(
        self,
        primitive: StatePrimitive,
        place: int,
        is_raw: bool,
        atoms: list[Expression],
        result: Type,
    ) -> Expression:
        kind = primitive.state.kind
        form = Form.DOUBLE if is_raw else ELEMENT_KINDS[kind].form
        if not primitive.role.changes:
            name = {
                Role.READ: "MS_RAW_SLOT" if is_raw else "MS_SLOT",
                Role.SIZE: "MS_SIZE",
                Role.AT: f"MS_{kind.name}_AT",
            }[primitive.role]
            form = Form.VALUE if primitive.role is Role.SIZE else form
            result &= FLOAT | NIL if is_raw else -1
            return self.build.constant(result) or Operation(name, atoms, result, (), form, [place])
        needs_barrier = not within(atoms[-1].type, IMMEDIATE)
        if primitive.role is Role.RESIZE:
            name, form = "MS_RESIZE", Form.INT
        elif is_raw:
            name = "MS_SET_RAW_SLOT"
        elif kind is StateKind.NAMED:
            is_root = within(atoms[0].type, self.shapes.class_objects)
            name = "MS_SET_WATCHED_SLOT" if needs_barrier and not is_root else "MS_SET_SLOT"
        else:
            is_watched = needs_barrier and kind is StateKind.VALUES
            name = "MS_WATCHED_PUT" if is_watched else f"MS_{kind.name}_PUT"
        forms = [*[Form.VALUE] * (len(atoms) - 1), form]
        store = Operation(name, atoms, NIL, forms, Form.VOID, [place]).with_effect()
        store.may_allocate = primitive.role is Role.RESIZE
        return sequence([store, atoms[-1]])
