"""What a piece of the general library takes for granted: that some of the library's classes run
the library's own methods for some selectors."""

from __future__ import annotations

from collections.abc import Iterator

from msc.nodes import ConstantRead, ExpressionDeclaration, Method, NilTest, SuperSend, Type
from msc.nodes.control import InLineSend
from msc.objects import Behavior
from msc.optimizer.inference.contours import Contour, GeneralCase, MethodCase, PrimitiveCase
from msc.optimizer.inference.flow import in_line_receivers
from msc.optimizer.inference.shapes import OTHER
from msc.optimizer.inference.solver import Inference

Subject = Method | ExpressionDeclaration
Bindings = Iterator[tuple[Behavior, str]]


def of_source(subject: Subject) -> Bindings:
    """Even plain code has bound its sends to `super`."""
    if isinstance(subject, Method):
        for node in subject.block.walk():
            if isinstance(node, SuperSend):
                yield from ((each, node.selector) for each in subject.owner.superclasses)


def called_by_source(subject: Subject) -> Iterator[Subject]:
    for node in subject.block.walk():
        if isinstance(node, SuperSend):
            yield node.method
        elif isinstance(node, ConstantRead):
            yield node.declaration


def of_contour(inference: Inference, contour: Contour) -> Bindings:
    def for_classes(receivers: Type, selector: str) -> Bindings:
        groups = inference.shapes.by_behavior(receivers & ~OTHER)
        return ((behavior, selector) for behavior, _ in groups)

    yield from of_source(contour.subject)
    for selector, case in contour.cases():
        if not isinstance(case, GeneralCase):
            yield from for_classes(case.receiver, selector)
    for node in contour.types:
        if isinstance(node, InLineSend):
            yield from ((inference.shapes.side(name), each) for name, each in node.stands_for)
        if isinstance(node, NilTest):
            _, others = in_line_receivers(inference, node, contour.types[node.receiver])
            yield from for_classes(others, node.selector)


def used_by(inference: Inference, contour: Contour) -> Iterator[Contour]:
    """The contours whose code or types a contour has relied on."""
    yield from contour.closures.values()
    for _, case in contour.cases():
        if isinstance(case, MethodCase):
            yield case.callee
        elif isinstance(case, PrimitiveCase) and case.fallback:
            yield case.fallback
    for node in contour.types:
        if isinstance(node, ConstantRead):
            yield inference.constants[node.declaration]
