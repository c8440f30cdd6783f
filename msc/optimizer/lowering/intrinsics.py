"""Primitives that need no call of their C body once the types are known."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from msc.nodes import ClassRead, Expression, opcodes
from msc.nodes.lowered import Check, Invoke, New, Operation
from msc.optimizer.inference.contours import PrimitiveCase
from msc.optimizer.inference.rules.closures import closures_of
from msc.optimizer.inference.rules.objects import is_instantiable
from msc.optimizer.inference.shapes import BOOLEAN, FLOAT, LARGE, NIL, OTHER, is_single
from msc.optimizer.lowering.operations import Fallback, Operations, otherwise
from msc.syntax import Position


class Use(NamedTuple):
    operations: Operations
    case: PrimitiveCase
    atoms: list[Expression]
    position: Position
    fallback: Fallback


def _value(use: Use) -> Expression | None:
    build, count = use.operations.build, len(use.atoms) - 1
    closures = closures_of(build.shapes, use.atoms[0].type)
    fitting = [len(closure.operands) == count for closure in closures]
    if use.atoms[0].type & build.shapes.any_closure:
        fitting = [True, False]
    if not any(fitting):
        return otherwise(use.fallback)
    invoke = Invoke(use.atoms, use.position, use.case.success)
    if all(fitting):
        return invoke
    fits = Check(opcodes.TAKES, use.atoms[:1], BOOLEAN, constants=[count])
    return build.branch(fits, invoke, otherwise(use.fallback), is_likely=True)


def _identical(use: Use) -> Expression | None:
    build, (left, right) = use.operations.build, use.atoms
    if use.case.success != BOOLEAN:
        return build.constant(use.case.success)
    for one, other in ((left, right), (right, left)):
        if is_single(one.type) and one.type & (NIL | BOOLEAN):
            return build.is_in(other, one.type)
    if not left.type & right.type & (LARGE | FLOAT):
        return Check(opcodes.SAME, use.atoms, BOOLEAN)
    return None


def _is_one_class(atom: Expression) -> bool:
    return is_single(atom.type) and not atom.type & OTHER


def _new(use: Use) -> Expression | None:
    classes, *size = use.atoms
    behavior = use.operations.shapes.each(classes.type)[0].behavior.owner.instance_side
    if not _is_one_class(classes) or not is_instantiable(behavior, bool(size)):
        return None
    part = behavior.first_part()
    if part is None:
        return New(behavior, use.position, use.case.success)
    if len(behavior.layout) > 1 or not size:
        return None
    packing = use.operations.packing_of(use.case.success)
    constants = [behavior, f"MS_{part.kind.name}", packing.value if packing else 0]
    return Operation(opcodes.NEW_SEQUENCE, size, use.case.success, constants, use.position)


def _class_of(use: Use) -> Expression | None:
    build, receiver = use.operations.build, use.atoms[-1]
    groups = build.shapes.by_behavior(receiver.type)
    if len(groups) > 2 or receiver.type & OTHER:
        return None
    owners = [(piece, build.shapes.class_of(behavior)) for behavior, piece in groups]
    arms = [
        (piece, ClassRead(o, use.position).typed(build.shapes.class_object(o)))
        for piece, o in owners
    ]
    return build.first_match(receiver, arms)


def _is_kind_of(use: Use) -> Expression | None:
    build, (receiver, classes) = use.operations.build, use.atoms
    if not _is_one_class(classes):
        return None
    kinds = build.shapes.kinds_of(receiver.type, classes.type)
    return None if kinds & OTHER else build.is_in(receiver, kinds)


def _responds_to(use: Use) -> Expression | None:
    build, (receiver, selectors) = use.operations.build, use.atoms[-2:]
    name = build.shapes.each(selectors.type)[0].detail
    if not is_single(selectors.type) or name is None or not use.case.is_typed:
        return None
    understanding = build.shapes.select(
        receiver.type, lambda side: (side, name) in use.case.entries
    )
    return build.is_in(receiver, understanding)


def _copy_elements(use: Use) -> Expression | None:
    _, count, source, start, target, offset = use.atoms
    groups = use.operations.shapes.by_behavior(source.type | target.type)
    kinds = {part and part.kind for part in (behavior.first_part() for behavior, _ in groups)}
    if len(kinds) > 1 or (kind := kinds.pop()) is None:
        return None
    operands = [count, source, start, target, offset]
    return Operation(opcodes.COPY_ELEMENTS, operands, BOOLEAN, [f"MS_{kind.name}"])


# Each answers None if it cannot do better than the C body.
INTRINSICS: dict[str, Callable[[Use], Expression | None]] = {
    **{f"ms_value{count}": _value for count in range(5)},
    "ms_identical": _identical,
    "ms_copy_elements": _copy_elements,
    "ms_class_of": _class_of,
    "ms_new": _new,
    "ms_new_sized": _new,
    "ms_new_unfilled": _new,
    "ms_is_kind_of": _is_kind_of,
    "ms_responds_to": _responds_to,
}
