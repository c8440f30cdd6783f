"""What the outcome of a send tells about its receiver and its first argument."""

from __future__ import annotations

from typing import NamedTuple

from msc.nodes import ANYTHING, Send, Type
from msc.optimizer.inference.contours import Case, Dispatch, MethodCase, PrimitiveCase
from msc.optimizer.inference.integers import at_least, at_most, range_of
from msc.optimizer.inference.operands import literal_integer
from msc.optimizer.inference.rules import kinds_of
from msc.optimizer.inference.shapes import FALSE, INTEGER, NIL, SIZE, TRUE, is_single, within
from msc.optimizer.inference.solver import Inference
from msc.primitives.state import Role, StatePrimitive

_ORDERS = {"<": True, "<=": True, ">": False, ">=": False}  # whether true means the left is less


class Known(NamedTuple):
    receiver: Type
    argument: Type = ANYTHING


def after_answering(dispatch: Dispatch) -> Known:
    """A send that answers at all was understood, and an index that it took was in bounds."""
    answering = [case for case in dispatch.cases if case.result]
    is_index = all(map(_only_answers_in_bounds, answering))
    return Known(dispatch.receivers_answering(ANYTHING), SIZE if is_index else ANYTHING)


def _only_answers_in_bounds(case: Case) -> bool:
    if not isinstance(case, PrimitiveCase) or (case.fallback and case.fallback.result.type):
        return False
    primitive = case.method.primitive
    return isinstance(primitive, StatePrimitive) and primitive.role in (Role.AT, Role.AT_PUT)


def after_test(
    inference: Inference, send: Send, dispatch: Dispatch, operands: list[Type]
) -> tuple[Known, Known]:
    """What is known if the answer is true, and if it is false."""
    if_true, if_false = dispatch.receivers_answering(TRUE), dispatch.receivers_answering(FALSE)
    answering = [case for case in dispatch.cases if case.result]
    if len(operands) == 2 and all(_is_library_primitive(case) for case in answering):
        receiver, argument = operands
        if send.selector == "==" and argument == NIL:
            return Known(NIL), Known(~NIL)
        if send.selector == "isKindOf:" and is_single(argument & inference.shapes.class_objects):
            kinds = kinds_of(inference.shapes, receiver, argument & inference.shapes.class_objects)
            return Known(kinds), Known(~kinds if is_single(argument) else ANYTHING)
        if send.selector in _ORDERS and _compares_only_integers(answering):
            return _ordered(send, receiver, argument)
    return Known(if_true, _accepted(inference, dispatch)), Known(if_false)


def _is_library_primitive(case: Case) -> bool:
    return isinstance(case, PrimitiveCase) and case.method.in_library


def _compares_only_integers(cases: list[Case]) -> bool:
    return all(
        isinstance(case, PrimitiveCase)
        and within(case.receiver, INTEGER)
        and not (case.fallback and case.fallback.result.type)
        for case in cases
    )


def _ordered(send: Send, receiver: Type, argument: Type) -> tuple[Known, Known]:
    left = range_of(receiver & INTEGER, literal_integer(send.receiver))
    right = range_of(argument & INTEGER, literal_integer(send.arguments[0]))
    less, greater = Known(at_most(right), at_least(left)), Known(at_least(right), at_most(left))
    return (less, greater) if _ORDERS[send.selector] else (greater, less)


def _accepted(inference: Inference, dispatch: Dispatch) -> Type:
    """The arguments for which a send such as `Error handles: exception` can answer true."""
    accepted = 0
    for case in dispatch.cases:
        if case.result & TRUE:
            cell = case.callee.accepts if isinstance(case, MethodCase) else None
            accepted |= inference.read(cell) if cell else ANYTHING
    return accepted
