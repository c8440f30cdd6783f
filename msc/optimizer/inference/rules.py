"""What primitives answer, and where the objects that they are given go.

Most primitives say all that matters in their record. Those that run Smalltalk, or that make,
hold or hand back objects, have a rule here, under the name of their C body.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from msc.foreign.c_sources import c_source
from msc.nodes import Expression, Send, Type
from msc.objects import Behavior, StateKind
from msc.optimizer.inference import integers
from msc.optimizer.inference.contours import Contour, PrimitiveCase
from msc.optimizer.inference.operands import (
    admitted,
    answered,
    literal_integer,
    needs_class_check,
    needs_value_check,
)
from msc.optimizer.inference.shapes import (
    ANY,
    ARITIES,
    BOOLEAN,
    CHARACTER,
    FALSE,
    FLOAT,
    INTEGER,
    LARGE,
    NATURAL30,
    NIL,
    OTHER,
    SCALAR,
    SIZE,
    TRUE,
    Shapes,
    is_single,
)
from msc.optimizer.inference.solver import Inference
from msc.primitives import Effect, Primitive
from msc.primitives.foreign import ForeignPrimitive
from msc.primitives.kinds import VALUES
from msc.primitives.state import Role, StatePrimitive
from msc.syntax.selectors import argument_count, is_private


class Application(NamedTuple):
    inference: Inference
    shapes: Shapes
    case: PrimitiveCase
    send: Send
    operands: list[Type]


_MAKERS = {"msc_integer": INTEGER, "msc_float": FLOAT, "msc_character": CHARACTER}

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
    is_guess: bool,
) -> list[Type] | None:
    """Fills in the case. Answers the operands with which the method's block may run instead."""
    primitive, shapes, given = case.method.primitive, inference.shapes, case.operands
    assert primitive
    case.operands, doubtful = [], []
    is_checked_by_value = False
    for index, (kind, type_) in enumerate(zip(primitive.takes, given, strict=True)):
        case.operands.append(admitted(shapes, kind, type_))
        if is_guess and type_ & OTHER and kind.name != "ANY":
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


# Objects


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


@rule("ms_new", "ms_new_sized")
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
    if size:
        inference.add_elements(made, NIL)
    return made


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


# Closures


def closures_of(shapes: Shapes, type_: Type) -> list[Contour]:
    """Those that the analysis knows."""
    return [shape.detail for shape in shapes.each(type_ & ~shapes.any_closure)]


def _invoke_unknown(application: Application, closures: Type, arguments: Sequence[Type]) -> Type:
    if not closures & application.shapes.any_closure:
        return 0
    application.case.may_decline = True
    return application.inference.outside.take(arguments)


def _invoke(application: Application, closures: Type, arguments: Sequence[Type]) -> Type:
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
    return _invoke(application, application.operands[0], application.operands[1:])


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
    _invoke(application, application.operands[1], [])
    return _invoke(application, application.operands[0], [])


@rule("ms_arity")
def _arity(application: Application) -> Type:
    closures = closures_of(application.shapes, application.operands[0])
    counts = {len(closure.operands) for closure in closures}
    if application.operands[0] & application.shapes.any_closure:
        return NATURAL30
    return ARITIES[min(counts)] if len(counts) == 1 and min(counts) < len(ARITIES) else NATURAL30


# Reflection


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
        replacements = _invoke(application, closure, [contents])
        if not shapes.is_known(contents | replacements):
            inference.outside.take([copy, replacements])
        with_state = dict(shapes.by_behavior(shapes.select(replacements, lambda side: side.layout)))
        for shape in shapes.each(copy):
            for state in shape.behavior.layout:
                cell = inference.state(shape, state)
                for held, _ in shapes.by_behavior(cell.type):
                    inference.grow(cell, with_state.get(held, 0))
    return NIL
