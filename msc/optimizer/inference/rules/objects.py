"""The rules of the primitives that compare, make and copy objects."""

from __future__ import annotations

from msc.foreign.c_sources import c_source
from msc.nodes import Type
from msc.objects import Behavior
from msc.optimizer.inference.rules.application import Application, rule, truth
from msc.optimizer.inference.shapes import (
    BOOLEAN,
    CHARACTER,
    FLOAT,
    INTEGER,
    NIL,
    OTHER,
    SCALAR,
    is_single,
    within,
)
from msc.primitives.foreign import ForeignPrimitive

_FILLERS = ("at:put:", "atAllPut:")
_MAKERS = {"msc_integer": INTEGER, "msc_float": FLOAT, "msc_character": CHARACTER}


@rule("ms_identical")
def _identical(application: Application) -> Type:
    shapes, (left, right) = application.shapes, application.operands
    families = [INTEGER, shapes.selectors]
    if not shapes.is_known(left | right):
        families.append(~SCALAR)  # the outside has the same literals, whatever their shapes
    may_be_same = left & right or any(left & each and right & each for each in families)
    unique = NIL | BOOLEAN | shapes.class_objects | shapes.selectors & ~shapes.any_selector
    return truth(may_be_same, not (left == right and is_single(left) and left & unique))


@rule("ms_class_of")
def _class_of(application: Application) -> Type:
    shapes, receiver = application.shapes, application.operands[-1]
    groups = shapes.by_behavior(shapes.guesses(receiver))
    classes = sum(map(shapes.class_object, {shapes.class_of(side): None for side, _ in groups}))
    if receiver & OTHER:
        application.inference.outside.open()
    return classes | OTHER if receiver & OTHER else classes


def is_instantiable(behavior: Behavior, with_size: bool) -> bool:
    return not behavior.owner.is_built_in and (not with_size or behavior.first_part() is not None)


@rule("ms_new", "ms_new_sized", "ms_new_unfilled")
def _new(application: Application) -> Type:
    inference, shapes, case, send, (classes, *size) = application
    made, case.may_decline = OTHER if classes & OTHER else 0, bool(classes & OTHER)
    for class_side, class_object in shapes.by_behavior(classes & ~OTHER):
        behavior = class_side.owner.instance_side
        if not is_instantiable(behavior, bool(size)):
            case.may_decline = True
        elif is_single(classes):
            made |= inference.instance(behavior, class_object, send)
        else:
            made |= inference.reflected_instance(behavior)
    if size and not _is_filled_unseen(application, made):
        inference.add_elements(made, NIL)
    return made


def _is_filled_unseen(application: Application, made: Type) -> bool:
    """Whether the library sets each element of a new Array before any other code can see it."""
    inference, shapes, case, send, _ = application
    array, method = shapes.side("Array"), case.method
    return (
        method.selector == "ofUnfilledSize:"
        and send.position.source.in_library
        and within(made, shapes.arrays)
        and not any(inference.program.runs_users_method(array, each) for each in _FILLERS)
    )


@rule("ms_fill")
def _fill(application: Application) -> Type:
    inference, shapes, case, _, (array, element) = application
    case.may_decline = not within(array, shapes.arrays & ~shapes.maybe_frozen)
    inference.add_elements(array, element)
    return array


@rule("ms_shallow_copy")
def _shallow_copy(application: Application) -> Type:
    return application.operands[0]


@rule("ms_copy_elements")
def _copy_elements(application: Application) -> Type:
    inference, (_, _, source, _, target, _) = application.inference, application.operands
    inference.add_elements(target, inference.elements(source))
    return BOOLEAN


@rule("foreign")
def _foreign(application: Application) -> Type:
    """A primitive of the user's own is part of the outside. What it makes is a good guess."""
    inference, shapes, case, _, operands = application
    primitive = case.method.primitive
    assert isinstance(primitive, ForeignPrimitive)
    source = c_source(inference.program, primitive)
    error = shapes.class_object(inference.program.library_class("Error"))
    inference.outside.escape(error)
    for selector in source.sent_by(primitive):
        inference.outside.send(selector, ())
    made = sum(type_ for maker, type_ in _MAKERS.items() if maker in source.words)
    return inference.outside.take(operands) | made


@rule("ms_intern")
def _intern(application: Application) -> Type:
    application.inference.outside.computes_selectors = True
    return application.shapes.any_selector
