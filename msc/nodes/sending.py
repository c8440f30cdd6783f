"""The steps that interpret sends. Nearly all of an interpreter's time is spent in these.

They repeat themselves for the sake of speed: a call of a helper would cost as much as the send.
An operand is a step, and also its slot if it is a variable of the same context, or else -1.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from msc.nodes.base import Expression
from msc.nodes.literals import Literal
from msc.objects import Closure, Code, Context, Instance, Machine, Step, Value
from msc.primitives.control import VALUE_SELECTORS
from msc.primitives.kinds import FLOAT, INTEGER, Kind

if TYPE_CHECKING:
    from msc.nodes.sends import Send


def step_for(send: Send, machine: Machine) -> Step:
    if send.sought in VALUE_SELECTORS[:3] and _primitive(machine, "Closure", send):
        return _evaluation(send, machine)
    if len(send.arguments) == 1:
        on_integers = _operation(machine, "Integer", INTEGER, send)
        on_floats = _operation(machine, "Float", FLOAT, send)
        if on_integers or on_floats:
            return _arithmetic(send, machine, on_integers, on_floats)
        return _with_one_argument(send, machine)
    return _with_more_arguments(send, machine) if send.arguments else _unary(send, machine)


def _primitive(machine: Machine, class_name: str, send: Send) -> Any:
    """The primitive that the send runs for that class, if it is the one registered for it."""
    if not isinstance(send.sought, str):
        return None
    method = machine.lookup(machine.side(class_name), send.sought)
    primitive = method and method.in_library and method.primitive
    return primitive if primitive and primitive.selector == send.sought else None


def _operation(machine: Machine, class_name: str, kind: Kind, send: Send) -> Any:
    primitive = _primitive(machine, class_name, send)
    return primitive and primitive.as_operation_on(kind)


def _operand(node: Expression, machine: Machine) -> tuple[Step, int]:
    return node.interpretation(machine), node.local_slot


def _unary(send: Send, machine: Machine) -> Step:
    (first, slot), targets = _operand(send.receiver, machine), machine.targets(send.sought)

    def unary(context: Context) -> Value:
        receiver = context.slots[slot] if slot >= 0 else first(context)
        try:
            target = targets[receiver.behavior if type(receiver) is Instance else type(receiver)]
        except KeyError:
            target = machine.find_target(send.sought, receiver)
        if type(target) is int:
            return receiver.slots[target]
        context.node = send
        return target([receiver], context)

    return unary


def _with_one_argument(send: Send, machine: Machine) -> Step:
    (first, slot), targets = _operand(send.receiver, machine), machine.targets(send.sought)
    second, second_slot = _operand(send.arguments[0], machine)

    def with_one_argument(context: Context) -> Value:
        receiver = context.slots[slot] if slot >= 0 else first(context)
        argument = context.slots[second_slot] if second_slot >= 0 else second(context)
        try:
            target = targets[receiver.behavior if type(receiver) is Instance else type(receiver)]
        except KeyError:
            target = machine.find_target(send.sought, receiver)
        if type(target) is int:
            if not receiver.frozen:
                receiver.slots[target] = argument
                return argument
            target = machine.code_for(send.sought, receiver)
        context.node = send
        return target([receiver, argument], context)

    return with_one_argument


def _with_more_arguments(send: Send, machine: Machine) -> Step:
    parts = [_operand(each, machine) for each in (send.receiver, *send.arguments)]
    targets = machine.targets(send.sought)

    def with_more_arguments(context: Context) -> Value:
        operands = []
        for step, slot in parts:  # a comprehension would cost a Python frame
            operands.append(context.slots[slot] if slot >= 0 else step(context))  # noqa: PERF401
        receiver = operands[0]
        try:
            target = targets[receiver.behavior if type(receiver) is Instance else type(receiver)]
        except KeyError:
            target = machine.find_target(send.sought, receiver)
        context.node = send
        return target(operands, context)

    return with_more_arguments


def _arithmetic(send: Send, machine: Machine, on_integers: Any, on_floats: Any) -> Step:
    """An operation that is given zero may be a division, and is left to the method."""
    (first, slot), argument = _operand(send.receiver, machine), send.arguments[0]
    second, second_slot = _operand(argument, machine)
    integer, real = on_integers and int, on_floats and float
    divides = any(each and each.refuses_zero for each in (on_integers, on_floats))
    on_integers, on_floats = (each and each.function for each in (on_integers, on_floats))
    otherwise = _sender(send, machine)

    def arithmetic(context: Context) -> Value:
        left = context.slots[slot] if slot >= 0 else first(context)
        right = context.slots[second_slot] if second_slot >= 0 else second(context)
        kind = type(left)
        if kind is type(right) and (not divides or right):
            if kind is integer:
                return on_integers(left, right)
            if kind is real:
                return on_floats(left, right)
        return otherwise([left, right], context)

    constant = argument.constant if isinstance(argument, Literal) else None
    if type(constant) is not integer or (divides and not constant):
        return arithmetic

    def arithmetic_with_constant(context: Context) -> Value:
        left = context.slots[slot] if slot >= 0 else first(context)
        if type(left) is int:
            return on_integers(left, constant)
        return otherwise([left, constant], context)

    return arithmetic_with_constant


def _evaluation(send: Send, machine: Machine) -> Step:
    first, slot = _operand(send.receiver, machine)
    parts = [_operand(each, machine) for each in send.arguments]
    count, otherwise = len(parts), _sender(send, machine)

    def evaluation(context: Context) -> Value:
        receiver = context.slots[slot] if slot >= 0 else first(context)
        arguments = []
        for step, index in parts:
            arguments.append(context.slots[index] if index >= 0 else step(context))  # noqa: PERF401
        if type(receiver) is Closure and len((block := receiver.block).parameters) == count:
            context.node = send
            return block.activate(receiver.context, arguments, context)
        return otherwise([receiver, *arguments], context)

    return evaluation


def _sender(send: Send, machine: Machine) -> Code:
    """What sends the message, given its operands, where a shorter way has not worked."""
    targets = machine.targets(send.sought)

    def sender(operands: list[Value], context: Context) -> Value:
        receiver = operands[0]
        try:
            target = targets[receiver.behavior if type(receiver) is Instance else type(receiver)]
        except KeyError:
            target = machine.find_target(send.sought, receiver)
        if type(target) is int:
            if len(operands) == 1:
                return receiver.slots[target]
            target = machine.code_for(send.sought, receiver)
        context.node = send
        return target(operands, context)

    return sender
