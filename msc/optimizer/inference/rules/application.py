"""Applying a primitive to types: the checks of its operands, then its rule or its record."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from msc.nodes import Expression, Send, Type
from msc.objects import StateKind
from msc.optimizer.inference import integers
from msc.optimizer.inference.contours import PrimitiveCase
from msc.optimizer.inference.operands import (
    admitted,
    answered,
    literal_integer,
    needs_class_check,
    needs_value_check,
)
from msc.optimizer.inference.shapes import (
    CHARACTER,
    FALSE,
    LARGE,
    NATURAL30,
    NIL,
    OTHER,
    SIZE,
    TRUE,
    Shapes,
)
from msc.optimizer.inference.solver import Inference
from msc.primitives import Effect, Primitive
from msc.primitives.foreign import ForeignPrimitive
from msc.primitives.kinds import VALUES
from msc.primitives.state import Role, StatePrimitive


class Application(NamedTuple):
    inference: Inference
    shapes: Shapes
    case: PrimitiveCase
    send: Send
    operands: list[Type]


Rule = Callable[[Application], Type]
RULES: dict[str, Rule] = {}


def rule(*c_names: str) -> Callable[[Rule], Rule]:
    def register(function: Rule) -> Rule:
        RULES.update(dict.fromkeys(c_names, function))
        return function

    return register


def apply_primitive(
    inference: Inference,
    case: PrimitiveCase,
    send: Send,
    nodes: Sequence[Expression],
    resends: bool,
) -> list[Type] | None:
    """Fills in the case. Answers the operands with which the method's block may run instead.
    Only a send that is then made again may turn away what the primitive would take."""
    primitive, shapes, given = case.method.primitive, inference.shapes, case.operands
    assert primitive
    case.operands, doubtful = [], []
    is_checked_by_value = False
    for index, (kind, type_) in enumerate(zip(primitive.takes, given, strict=True)):
        case.operands.append(admitted(shapes, kind, type_))
        if resends and type_ & OTHER and kind.name != "ANY":
            case.operands[-1] &= ~LARGE  # a test of the tag is cheaper
        if case.operands[-1] != type_:
            doubtful.append(index)
        if case.operands[-1] and needs_value_check(kind, type_, nodes[index] if nodes else None):
            is_checked_by_value = True
        is_checked_by_value |= needs_class_check(kind, case.operands[-1])
    case.is_attempted = all(case.operands)
    if case.is_attempted:
        case.may_decline = Effect.DECLINES in primitive.effects
        application = Application(inference, shapes, case, send, case.operands)
        _note_observers(application, primitive)
        _note_arrays_for_runtime(application, primitive)
        case.success = _result(application, primitive, nodes)
    if case.may_decline or is_checked_by_value or len(doubtful) > 1:
        return given
    if not doubtful:
        return None
    return [t & ~case.operands[i] if i in doubtful else t for i, t in enumerate(given)]


def _result(application: Application, primitive: Primitive, nodes: Sequence[Expression]) -> Type:
    if isinstance(primitive, StatePrimitive):
        return _state(application, primitive)
    if primitive.c_name in integers.RULES:
        literals = [literal_integer(node) for node in nodes] or [None, None]
        ranges = map(integers.range_of, application.operands, literals)
        return integers.RULES[primitive.c_name](*ranges)
    name = "foreign" if isinstance(primitive, ForeignPrimitive) else primitive.c_name
    if name in RULES:
        return RULES[name](application)
    result = answered(application.shapes, primitive.answers)
    assert result >= 0, f"{primitive} needs a rule"
    return result


def _note_observers(application: Application, primitive: Primitive) -> None:
    sends, operands = application.inference.sends, application.operands
    if isinstance(primitive, StatePrimitive):
        operands = operands[:1]
    elif primitive.c_name in ("ms_class_of", "ms_responds_to", "ms_is_kind_of"):
        return
    elif primitive.c_name.startswith(("ms_value", "ms_perform")):
        operands = operands[-1:] if primitive.c_name.endswith("arguments") else []
    for operand in operands:
        application.inference.grow(sends.observed, operand & application.shapes.argument_arrays)


def _note_arrays_for_runtime(application: Application, primitive: Primitive) -> None:
    for kind, operand in zip(primitive.takes, application.operands, strict=True):
        if kind is VALUES or primitive.c_name == "ms_replace_contents":
            application.shapes.tagged_arrays |= operand


def _state(application: Application, primitive: StatePrimitive) -> Type:
    inference, shapes, case, _, (receiver, *arguments) = application
    state, role = primitive.state, primitive.role
    holds_objects = state.kind in (StateKind.NAMED, StateKind.VALUES)
    case.may_decline = role.changes and bool(receiver & shapes.maybe_frozen)
    if role in (Role.AT, Role.AT_PUT):
        case.may_decline = True
    if role is Role.SIZE:
        return SIZE
    if role is Role.RESIZE:
        shapes.resized |= receiver
    if role.changes:
        if holds_objects:
            inference.write_state(receiver, state, NIL if role is Role.RESIZE else arguments[-1])
        return arguments[-1]
    if holds_objects:
        return inference.read_state(receiver, state)
    return CHARACTER if state.kind is StateKind.TEXT else NATURAL30


def truth(possible: object, refutable: object) -> Type:
    return (TRUE if possible else 0) | (FALSE if refutable else 0)
