"""What the outcome of a send tells about its receiver and its first argument."""

from __future__ import annotations

from typing import NamedTuple

from msc.nodes import ANYTHING, Send, Type
from msc.optimizer.inference.contours import Case, Dispatch, MethodCase, PrimitiveCase
from msc.optimizer.inference.integers import at_least, at_most, range_of
from msc.optimizer.inference.operands import literal_integer
from msc.optimizer.inference.shapes import FALSE, INTEGER, NIL, OTHER, SIZE, TRUE, is_single
from msc.optimizer.inference.solver import Inference
from msc.primitives.state import Role, StatePrimitive

_ORDERS = {  # whether true means that the left is less
    "ms_integer_less": True,
    "ms_integer_less_equal": True,
    "ms_integer_greater": False,
    "ms_integer_greater_equal": False,
}


class Known(NamedTuple):
    receiver: Type
    argument: Type = ANYTHING


def after_answering(dispatch: Dispatch) -> Known:
    """A send that answers at all was understood, and an index that it took was in bounds."""
    answering = [case for case in dispatch.cases if case.result]
    is_index = all(map(_only_answers_in_bounds, answering))
    return Known(dispatch.receivers_answering(ANYTHING), SIZE if is_index else ANYTHING)


def _only_answers_in_bounds(case: Case) -> bool:
    if not isinstance(case, PrimitiveCase) or case.answers_otherwise:
        return False
    primitive = case.method.primitive
    return isinstance(primitive, StatePrimitive) and primitive.role in (Role.AT, Role.AT_PUT)


def after_test(
    inference: Inference, send: Send, dispatch: Dispatch, operands: list[Type]
) -> tuple[Known, Known]:
    """What is known if the answer is true, and if it is false."""
    if_true, if_false = dispatch.receivers_answering(TRUE), dispatch.receivers_answering(FALSE)
    answering = [case for case in dispatch.cases if case.result]
    primitives = {_primitive_of(case) for case in answering}
    if len(operands) == 2 and len(primitives) == 1:
        (receiver, argument), primitive, shapes = operands, primitives.pop(), inference.shapes
        if primitive == "ms_identical" and argument == NIL:
            return Known(NIL), Known(~NIL)
        if primitive == "ms_is_kind_of" and is_single(argument) and argument & shapes.class_objects:
            kinds = shapes.kinds_of(receiver, argument)
            return Known(kinds), Known(~kinds | OTHER)
        if primitive in _ORDERS:
            less, greater = _ordered(send, receiver, argument)
            return (less, greater) if _ORDERS[primitive] else (greater, less)
    return Known(if_true, _accepted(inference, dispatch)), Known(if_false)


def _primitive_of(case: Case) -> str | None:
    """The library's primitive that alone answers, under whatever selector it was sent."""
    if not isinstance(case, PrimitiveCase) or case.answers_otherwise or not case.method.in_library:
        return None
    return case.method.primitive.c_name if case.method.primitive else None


def _ordered(send: Send, receiver: Type, argument: Type) -> tuple[Known, Known]:
    """What is known if the receiver is the lesser, and if it is the greater."""
    left = range_of(receiver & INTEGER, literal_integer(send.receiver))
    right = range_of(argument & INTEGER, literal_integer(send.arguments[0]))
    return Known(at_most(right), at_least(left)), Known(at_least(right), at_most(left))


def _accepted(inference: Inference, dispatch: Dispatch) -> Type:
    """The arguments for which a send such as `Error handles: exception` can answer true."""
    accepted = 0
    for case in dispatch.cases:
        if case.result & TRUE:
            cell = case.callee.accepts if isinstance(case, MethodCase) else None
            accepted |= inference.read(cell) if cell else ANYTHING
    return accepted
