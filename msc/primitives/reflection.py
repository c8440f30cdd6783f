"""Reflection that only reads. A program pays for each of these only if it can reach it."""

from msc.objects import Context, Instance, Machine, StateKind, Value
from msc.primitives.control import RUNS, value
from msc.primitives.kinds import (
    ANY,
    BOOLEAN,
    CLASS,
    CLOSURE,
    NATURAL,
    NEW_STRING,
    NIL,
    SELECTOR,
    UNUSED,
    VALUES,
)
from msc.primitives.objects import is_read_only
from msc.primitives.registry import DECLINED, Effect, primitive
from msc.syntax.selectors import argument_count, is_private

MACHINE = Effect.NEEDS_MACHINE
PERFORM_SELECTORS = tuple("perform:" + "with:" * count for count in range(4))


def perform(receiver: Value, arguments: list[Value], sender: Context) -> Value:
    """Declines if the selector takes another number of arguments."""
    name = arguments[0].text
    if argument_count(name) != len(arguments) - 1:
        return DECLINED
    if is_private(name):
        return sender.machine.not_understood(receiver, name, arguments[1:], sender)
    return sender.machine.send(receiver, name, arguments[1:], sender)


for _count, _selector in enumerate(PERFORM_SELECTORS):
    _takes = [ANY, SELECTOR, *[ANY] * _count]
    primitive(
        "PerformableObject", _selector, f"ms_perform{_count}", _takes, ANY, RUNS | Effect.DECLINES
    )(perform)


@primitive(
    "PerformableObject",
    "perform:withArguments:",
    "ms_perform_with_arguments",
    [ANY, SELECTOR, VALUES],
    ANY,
    RUNS | Effect.DECLINES,
)
def perform_with_arguments(receiver: Value, arguments: list[Value], sender: Context) -> Value:
    return perform(receiver, [arguments[0], *arguments[1].part(StateKind.VALUES)], sender)


@primitive(
    "Runtime class", "does:understand:", "ms_responds_to", [UNUSED, ANY, SELECTOR], BOOLEAN, MACHINE
)
@primitive("ClassableObject", "respondsTo:", "ms_responds_to", [ANY, SELECTOR], BOOLEAN, MACHINE)
def responds_to(machine: Machine, receiver: Value, selector: Instance) -> bool:
    name = selector.text
    return not is_private(name) and machine.lookup(machine.behavior_of(receiver), name) is not None


@primitive("Class", "canUnderstand:", "ms_can_understand", [CLASS, SELECTOR], BOOLEAN)
def can_understand(class_object: Instance, selector: Instance) -> bool:
    name = selector.text
    return not is_private(name) and name in class_object.behavior.owner.instance_side.methods


@primitive("ClassableObject", "isKindOf:", "ms_is_kind_of", [ANY, CLASS], BOOLEAN, MACHINE)
def is_kind_of(machine: Machine, receiver: Value, class_object: Instance) -> bool:
    own_class = machine.class_of(receiver)
    return own_class.instance_side.is_kind_of(class_object.behavior.owner.instance_side)


@primitive("Class", "includesBehavior:", "ms_includes_behavior", [CLASS, CLASS], BOOLEAN)
def includes_behavior(class_object: Instance, ancestor: Instance) -> bool:
    """Whether the receiver is that class or inherits from it."""
    return class_object.behavior.is_kind_of(ancestor.behavior)


@primitive("Runtime class", "nameOf:", "ms_class_name", [UNUSED, CLASS], NEW_STRING)
@primitive("Class", "name", "ms_class_name", [CLASS], NEW_STRING)
def class_name(class_object: Instance) -> str:
    return class_object.behavior.owner.name


@primitive("Class", "superclassAt:", "ms_superclass_at", [CLASS, NATURAL], ANY, MACHINE)
def superclass_at(machine: Machine, class_object: Instance, index: int) -> Value:
    """An immediate superclass, or nil past the last."""
    superclasses = class_object.behavior.owner.superclasses
    return machine.class_object(superclasses[index]) if index < len(superclasses) else None


@primitive("Runtime class", "classAt:", "ms_class_at", [UNUSED, NATURAL], ANY, MACHINE)
def class_at(machine: Machine, index: int) -> Value:
    """One of all the program's classes, the library's first, or nil past the last."""
    return machine.class_object(machine.classes[index]) if index < len(machine.classes) else None


@primitive(
    "Class",
    "instVarNameAt:",
    "ms_slot_name_at",
    [CLASS, NATURAL],
    NEW_STRING,
    Effect.DECLINES,
)
def slot_name_at(class_object: Instance, index: int) -> Value:
    states = class_object.behavior.owner.instance_side.states(StateKind.NAMED)
    return states[index].name if index < len(states) else DECLINED


def _slot_index(receiver: Value, index: int) -> int | None:
    if type(receiver) is not Instance:
        return None
    states = receiver.behavior.states(StateKind.NAMED)
    return receiver.behavior.layout[states[index]] if index < len(states) else None


@primitive("ClassableObject", "instVarAt:", "ms_slot_at", [ANY, NATURAL], ANY, Effect.DECLINES)
def slot_at(receiver: Value, index: int) -> Value:
    slot = _slot_index(receiver, index)
    return DECLINED if slot is None else receiver.slots[slot]


@primitive(
    "Runtime class",
    "replaceContentsOf:using:",
    "ms_replace_contents",
    [UNUSED, ANY, CLOSURE],
    NIL,
    RUNS,
)
def replace_contents(receiver: Value, arguments: list[Value], sender: Context) -> None:
    """Replaces each value that a fresh copy holds with what a block answers for it.

    `deepCopy` is built on this. The block must answer an object of its argument's class; any
    other answer is ignored, so that the types inferred for state stay true.
    """
    copy, closure = arguments
    if is_read_only(copy) or CLASS.admits(copy) or len(closure.block.parameters) != 1:
        return
    behavior_of = sender.machine.behavior_of

    def replace(holder: list[Value], index: int) -> None:
        old = holder[index]
        new = value(closure, [old], sender)
        if type(new) is Instance and behavior_of(old) is new.behavior and index < len(holder):
            holder[index] = new

    for state, slot in copy.behavior.layout.items():
        if state.kind is StateKind.NAMED:
            replace(copy.slots, slot)
        elif state.kind is StateKind.VALUES:
            index = 0
            while index < len(copy.slots[slot]):
                replace(copy.slots[slot], index)
                index += 1
