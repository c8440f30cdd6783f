"""Running closures, unwinding, and the end of a program."""

from msc.objects import Closure, Context, FatalError, NonLocalReturn, StateKind, Value
from msc.primitives.kinds import (
    ANY,
    BOOLEAN,
    CLOSURE,
    INT30,
    NEVER,
    NEW_STRING,
    SMALL,
    TEXT,
    UNUSED,
    VALUES,
)
from msc.primitives.registry import DECLINED, Effect, primitive

RUNS = Effect.CALLS | Effect.CHANGES

VALUE_SELECTORS = ("value", *("value:" * count for count in range(1, 5)))


def value(closure: Closure, arguments: list[Value], sender: Context) -> Value:
    block = closure.block
    if len(arguments) != len(block.parameters):
        return DECLINED
    return block.activate(closure.context, arguments, sender)


for _count, _selector in enumerate(VALUE_SELECTORS):
    _takes = [CLOSURE, *[ANY] * _count]
    primitive("Closure", _selector, f"ms_value{_count}", _takes, ANY, RUNS | Effect.DECLINES)(value)


@primitive(
    "Closure",
    "valueWithArguments:",
    "ms_value_with_arguments",
    [CLOSURE, VALUES],
    ANY,
    RUNS | Effect.DECLINES,
)
def value_with_arguments(closure: Closure, arguments: list[Value], sender: Context) -> Value:
    return value(closure, list(arguments[0].part(StateKind.VALUES)), sender)


@primitive("Closure", "numArgs", "ms_arity", [CLOSURE], INT30, Effect.IGNORES_STATE)
def argument_count(closure: Closure) -> int:
    return len(closure.block.parameters)


@primitive("Closure", "repeat", "ms_repeat", [CLOSURE], NEVER, RUNS | Effect.DECLINES)
def repeat(closure: Closure, arguments: list[Value], sender: Context) -> Value:
    while value(closure, [], sender) is not DECLINED:
        pass
    return DECLINED


@primitive(
    "Closure", "ifCurtailed:", "ms_if_curtailed", [CLOSURE, CLOSURE], ANY, RUNS | Effect.DECLINES
)
def if_curtailed(closure: Closure, arguments: list[Value], sender: Context) -> Value:
    """Runs the argument if a `^` leaves the receiver. Declines unless both take no argument."""
    (cleanup,) = arguments
    if cleanup.block.parameters:
        return DECLINED
    try:
        return value(closure, [], sender)
    except NonLocalReturn:
        value(cleanup, [], sender)
        raise


@primitive("Runtime class", "site", "ms_site_number", [UNUSED], SMALL, Effect.CALLS)
def site(receiver: Value, arguments: list[Value], sender: Context) -> int:
    """A number for the user's file and line that led here. It costs no allocation."""
    position = sender.site()
    numbers = sender.machine.resources.setdefault("sites", {"": 0})
    return int(numbers.setdefault(position.file_and_line if position else "", len(numbers)))


def _site_text(number: int, sender: Context) -> str:
    texts = list(sender.machine.resources.get("sites", ()))
    return texts[number] if 0 <= number < len(texts) else ""


@primitive(
    "Runtime class", "describeSite:", "ms_describe_site", [UNUSED, SMALL], NEW_STRING, Effect.CALLS
)
def describe_site(receiver: Value, arguments: list[Value], sender: Context) -> Value:
    """`file:line`, or an empty string."""
    return sender.machine.string(_site_text(arguments[0], sender))


@primitive("Runtime class", "fail:at:", "ms_fail", [UNUSED, TEXT, SMALL], NEVER, RUNS)
def fail(receiver: Value, arguments: list[Value], sender: Context) -> Value:
    """Ends the program as an unhandled error does."""
    description = arguments[0].text
    sender.machine.halt(sender, description, False)
    raise FatalError(description, _site_text(arguments[1], sender))


@primitive("Runtime class", "debug:", "ms_debug", [UNUSED, TEXT], BOOLEAN, RUNS)
def debug(receiver: Value, arguments: list[Value], sender: Context) -> bool:
    """Opens the debugger, and answers false if there is none."""
    return sender.machine.halt(sender, arguments[0].text, True)
