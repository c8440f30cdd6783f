"""The rules of the primitives that take selectors, classes and state as data."""

from __future__ import annotations

from collections.abc import Callable

from msc.nodes import Type
from msc.objects import Behavior, StateKind
from msc.optimizer.inference.rules.application import Application, rule, truth
from msc.optimizer.inference.rules.closures import invoke
from msc.optimizer.inference.shapes import (
    ANY,
    BOOLEAN,
    FALSE,
    NIL,
    OTHER,
    TRUE,
    is_single,
)
from msc.syntax.selectors import argument_count, is_private


def public_selectors(application: Application, behavior: Behavior) -> list[str]:
    shared = application.shapes.side("Class").methods if behavior.is_class_side else {}
    return [each for each in {**behavior.methods, **shared} if not is_private(each)]


def _names(application: Application, selectors: Type, behavior: Behavior) -> list[str]:
    """The selectors of a type that may matter to a class."""
    if selectors & application.shapes.any_selector:
        return public_selectors(application, behavior)
    return [shape.detail for shape in application.shapes.each(selectors)]


@rule(*(f"ms_perform{count}" for count in range(4)))
def _perform(application: Application) -> Type:
    inference, shapes, case, send, (receiver, selectors, *arguments) = application
    name = shapes.each(selectors)[0].detail
    if is_single(selectors) and name and not is_private(name) and not name.startswith("perform:"):
        case.may_decline = argument_count(name) != len(arguments)
        if case.may_decline:
            return 0
        case.performed = inference.sends.dispatch(send, name, [receiver, *arguments])
        return case.performed.result
    return _perform_any(application, lambda count: arguments if count == len(arguments) else None)


@rule("ms_perform_with_arguments")
def _perform_with_arguments(application: Application) -> Type:
    elements = application.inference.elements(application.operands[2])
    return _perform_any(application, lambda n: [elements] * n if elements or not n else None)


def _perform_any(application: Application, arguments: Callable[[int], list[Type] | None]) -> Type:
    inference, shapes, case, _, (receiver, selectors, *_) = application
    every_argument = [each for count in range(1, 4) for each in arguments(count) or ()]
    if selectors & shapes.any_selector or not application.inference.is_typed(receiver):
        return inference.outside.take([receiver, selectors, *every_argument])
    receivers: dict[str, Type] = {}
    missed = 0
    case.is_typed = True
    for behavior, piece in shapes.by_behavior(receiver):
        for name in _names(application, selectors, behavior):
            if is_private(name) or not inference.program.lookup(behavior, name):
                missed |= piece
            else:
                receivers[name] = receivers.get(name, 0) | piece
    result = 0
    for name, understanding in receivers.items():
        if (given := arguments(argument_count(name))) is not None:
            result |= inference.sends.through_table(understanding, name, given, case.entries)
    if missed:
        result |= inference.sends.miss_in_table(missed, selectors, every_argument)
    return result


def _understands(application: Application, behaviors: list[Behavior], selectors: Type) -> Type:
    if not application.inference.is_typed(application.operands[-2]):
        application.inference.outside.take(application.operands[-2:])
        return BOOLEAN
    application.case.is_typed = True
    result = FALSE if selectors & application.shapes.any_selector else 0
    for behavior in behaviors:
        for name in _names(application, selectors, behavior):
            if not is_private(name) and application.inference.program.lookup(behavior, name):
                application.case.entries[behavior, name] = None
                result |= TRUE
            else:
                result |= FALSE
    return result


@rule("ms_responds_to")
def _responds_to(application: Application) -> Type:
    receiver, selectors = application.operands[-2:]
    behaviors = [behavior for behavior, _ in application.shapes.by_behavior(receiver)]
    return _understands(application, behaviors, selectors)


@rule("ms_can_understand")
def _can_understand(application: Application) -> Type:
    classes, selectors = application.operands
    sides = [side.owner.instance_side for side, _ in application.shapes.by_behavior(classes)]
    return _understands(application, sides, selectors)


@rule("ms_is_kind_of")
def _is_kind_of(application: Application) -> Type:
    receiver, classes = application.operands
    if not is_single(classes) or (receiver | classes) & OTHER:
        return BOOLEAN
    kinds = application.shapes.kinds_of(receiver, classes)
    return truth(kinds, kinds != receiver)


@rule("ms_superclass_at")
def _superclass_at(application: Application) -> Type:
    shapes = application.shapes
    classes = [side.owner for side, _ in shapes.by_behavior(application.operands[0])]
    superclasses = dict.fromkeys(each for owner in classes for each in owner.superclasses)
    return NIL | application.operands[0] & OTHER | sum(map(shapes.class_object, superclasses))


@rule("ms_class_at")
def _class_at(application: Application) -> Type:
    inference = application.inference
    if inference.current.is_general:
        inference.outside.open().hold_everything()
        return NIL | OTHER
    return NIL | sum(map(application.shapes.class_object, inference.program.classes))


def _contents(application: Application, holders: Type, *kinds: StateKind) -> Type:
    found = ANY if holders & OTHER else 0
    for behavior, piece in application.shapes.by_behavior(holders):
        for state in behavior.layout:
            if state.kind in kinds:
                found |= application.inference.read_state(piece, state)
    return found


@rule("ms_slot_at")
def _slot_at(application: Application) -> Type:
    return _contents(application, application.operands[0], StateKind.NAMED)


@rule("ms_replace_contents")
def _replace_contents(application: Application) -> Type:
    """A replacement is of its original's class, but need not be of its shape."""
    inference, shapes, _, _, (_, copy, closure) = application
    application.case.may_decline = False
    if inference.current.is_general or not shapes.is_known(copy | closure):
        inference.outside.take([copy, closure])
    elif contents := _contents(application, copy, StateKind.NAMED, StateKind.VALUES):
        replacements = invoke(application, closure, [contents])
        if not shapes.is_known(contents | replacements):
            inference.outside.take([copy, replacements])
        with_state = dict(shapes.by_behavior(shapes.select(replacements, lambda side: side.layout)))
        for shape in shapes.each(copy):
            for state in shape.behavior.layout:
                cell = inference.state(shape, state)
                for held, _ in shapes.by_behavior(cell.type):
                    inference.grow(cell, with_state.get(held, 0))
    return NIL
