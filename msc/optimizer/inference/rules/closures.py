"""The rules of the primitives that run closures."""

from __future__ import annotations

from collections.abc import Sequence

from msc.nodes import Type
from msc.optimizer.inference.contours import Contour
from msc.optimizer.inference.rules.application import Application, rule
from msc.optimizer.inference.shapes import (
    ARITIES,
    NATURAL30,
    Shapes,
)


def closures_of(shapes: Shapes, type_: Type) -> list[Contour]:
    """Those that the analysis knows."""
    return [shape.detail for shape in shapes.each(type_ & ~shapes.any_closure)]


def _invoke_unknown(application: Application, closures: Type, arguments: Sequence[Type]) -> Type:
    if not closures & application.shapes.any_closure:
        return 0
    application.case.may_decline = True
    return application.inference.outside.take(arguments)


def invoke(application: Application, closures: Type, arguments: Sequence[Type]) -> Type:
    result = _invoke_unknown(application, closures, arguments)
    for closure in closures_of(application.shapes, closures):
        if len(closure.operands) == len(arguments):
            result |= application.inference.call(closure, arguments)
        else:
            application.case.may_decline = True
    return result


@rule(*(f"ms_value{count}" for count in range(5)))
def _value(application: Application) -> Type:
    application.case.may_decline = False
    return invoke(application, application.operands[0], application.operands[1:])


@rule("ms_value_with_arguments")
def _value_with_arguments(application: Application) -> Type:
    inference, shapes, _, _, (closures, array) = application
    elements = inference.elements(array)
    result = _invoke_unknown(application, closures, [elements])
    for closure in closures_of(shapes, closures):
        if elements or not closure.operands:
            result |= inference.call(closure, [elements] * len(closure.operands))
    return result


@rule("ms_repeat")
def _repeat(application: Application) -> Type:
    _value(application)
    return 0


@rule("ms_if_curtailed")
def _if_curtailed(application: Application) -> Type:
    application.case.may_decline = False
    invoke(application, application.operands[1], [])
    return invoke(application, application.operands[0], [])


@rule("ms_arity")
def _arity(application: Application) -> Type:
    closures = closures_of(application.shapes, application.operands[0])
    counts = {len(closure.operands) for closure in closures}
    if application.operands[0] & application.shapes.any_closure:
        return NATURAL30
    return ARITIES[min(counts)] if len(counts) == 1 and min(counts) < len(ARITIES) else NATURAL30
