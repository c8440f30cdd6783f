"""Sends whose literal blocks can run in line.

Each of these is still a Send: it prints as one, `-O0` emits it as one, and a receiver that
does not use the library's method gets the real message. This is the one place that says what
the library's control messages mean; the interpreter and the optimiser both go by it.
"""

from __future__ import annotations

from typing import Any, Final

from msc.nodes.base import Expression
from msc.nodes.blocks import Block
from msc.nodes.literals import Literal
from msc.nodes.names import LibraryName, VariableRead
from msc.nodes.scopes import Scope, Variable
from msc.nodes.sends import Send
from msc.objects import Context, Instance, Machine, Step, Value

RECEIVER: Final = "receiver"
NIL: Final = "nil"

# What is answered for true (or nil) and for false (or anything else): an argument's value,
# the receiver, or nil.
ARMS: dict[str, tuple[int | str, int | str]] = {
    "ifTrue:": (0, NIL),
    "ifFalse:": (NIL, 0),
    "ifTrue:ifFalse:": (0, 1),
    "ifFalse:ifTrue:": (1, 0),
    "and:": (0, RECEIVER),
    "or:": (RECEIVER, 0),
    "ifNil:": (0, RECEIVER),
    "ifNotNil:": (RECEIVER, 0),
    "ifNil:ifNotNil:": (0, 1),
    "ifNotNil:ifNil:": (1, 0),
}
_LOOPS = ("whileTrue:", "whileFalse:", "whileTrue", "whileFalse", "repeat")
CONTROL_SELECTORS = frozenset((*ARMS, *_LOOPS, "timesRepeat:", "to:do:", "to:by:do:"))

_VALUE = ("Closure", "value")
_TESTS = [
    (name, test)
    for name in ("True", "False")
    for test in ("ifTrue:", "ifFalse:", "ifTrue:ifFalse:")
]
_LOOPING = [_VALUE, ("Closure", "repeat"), *_TESTS]

Arm = Block | str


class InLineSend(Send):
    def __init__(self, send: Send) -> None:
        super().__init__(send.receiver, send.selector, send.arguments, send.position)

    @property
    def stands_for(self) -> list[tuple[str, str]]:
        """The library's methods whose work is in line, by class and selector. Smalltalk-80 code
        can replace one, and the send then stays a send."""
        raise NotImplementedError

    def interpretation(self, machine: Machine) -> Step:
        return self.in_line(machine, as_statement=False)

    def interpretation_as_statement(self, machine: Machine) -> Step:
        return self.in_line(machine, as_statement=True)

    def in_line(self, machine: Machine, as_statement: bool) -> Step:
        raise NotImplementedError

    def send_to(self, evaluated: list[Value], context: Context) -> Value:
        """The real message, given its receiver and perhaps an argument. The rest are literals."""
        machine, rest = context.machine, self.arguments[len(evaluated) - 1 :]
        arguments = [*evaluated[1:], *(each.interpretation(machine)(context) for each in rest)]
        context.node = self
        return machine.send(evaluated[0], self.selector, arguments, context)


class Conditional(InLineSend):
    def __init__(self, send: Send, yes: Arm, no: Arm) -> None:
        super().__init__(send)
        self.yes = yes
        self.no = no

    @property
    def stands_for(self) -> list[tuple[str, str]]:
        return [("True", self.selector), ("False", self.selector), _VALUE]

    def in_line(self, machine: Machine, as_statement: bool) -> Step:
        test = self.receiver.interpretation(machine)
        yes, no = (
            arm.in_line(machine, as_statement) if isinstance(arm, Block) else None
            for arm in (self.yes, self.no)
        )
        keeps_receiver = RECEIVER in (self.yes, self.no)

        def conditional(context: Context) -> Value:
            receiver = test(context)
            if receiver is True:
                if yes:
                    return yes(context)
            elif receiver is not False:
                return self.send_to([receiver], context)
            elif no:
                return no(context)
            return receiver if keeps_receiver else None

        return conditional


class NilTest(Conditional):
    """The arm for other objects than nil may take the receiver as its argument."""

    @property
    def stands_for(self) -> list[tuple[str, str]]:
        culling = [("Closure", each) for each in ("cull:", "value:", "numArgs")]
        return [("UndefinedObject", self.selector), _VALUE, *culling]

    def applies_to(self, method: Any) -> bool:
        """An alias may have given this selector to another of the library's methods."""
        if method is None or not method.in_library:
            return False
        return bool(method.title == f"TestableObject>>{self.selector}")

    def in_line(self, machine: Machine, as_statement: bool) -> Step:
        test, applies = self.receiver.interpretation(machine), machine.targets((self.selector,))
        yes = no = no_with_receiver = None
        if isinstance(self.yes, Block):
            yes = self.yes.in_line(machine, as_statement)
        if isinstance(self.no, Block) and self.no.parameters:
            no_with_receiver = self.no.activation(machine, as_statement)
        elif isinstance(self.no, Block):
            no = self.no.in_line(machine, as_statement)

        def nil_test(context: Context) -> Value:
            receiver = test(context)
            if receiver is None:
                return yes(context) if yes else None
            side = (
                receiver.behavior if type(receiver) is Instance else machine.behavior_of(receiver)
            )
            if side not in applies:
                applies[side] = self.applies_to(machine.lookup(side, self.selector))
            if not applies[side]:
                return self.send_to([receiver], context)
            if no_with_receiver:
                return no_with_receiver(context, [receiver], context)
            return no(context) if no else receiver

        return nil_test


def _truth_send(value: Variable, send: Send, scope: Scope) -> Send:
    """What a loop asks about a condition that is no Boolean."""
    runtime = LibraryName("Runtime").resolve(scope)
    return Send(runtime, "truthOf:", [VariableRead(value, send.position)], send.position)


class WhileLoop(InLineSend):
    """Answers nil. `repeat` is a loop with no condition."""

    def __init__(
        self, send: Send, condition: Block | None, body: Block | None, scope: Scope
    ) -> None:
        super().__init__(send)
        self.condition = condition
        self.body = body
        self.continues_on = not send.selector.startswith("whileFalse")
        self.tested = Variable("tested", send.position)
        self.truth = _truth_send(self.tested, send, scope)

    @property
    def stands_for(self) -> list[tuple[str, str]]:
        return [("Closure", self.selector), *_LOOPING]

    def in_line(self, machine: Machine, as_statement: bool) -> Step:
        condition = self.condition and self.condition.in_line(machine, as_statement)
        steps = []
        if self.body and self.body.temporaries:
            steps = [self.body.in_line(machine, as_statement)]
        elif self.body:
            steps = self.body.steps(machine, as_statement)
        continues_on, ends_on = self.continues_on, not self.continues_on

        def loop(context: Context) -> Value:
            while True:
                if condition and (tested := condition(context)) is not continues_on:
                    if tested is ends_on:
                        return None
                    if type(tested) is tuple:
                        return tested
                    context.node = self
                    if machine.report(self.truth.selector, [tested], context) is not continues_on:
                        return None
                for step in steps:
                    if type(result := step(context)) is tuple:
                        return result

        return loop


class CountedLoop(InLineSend):
    """In line for an Integer receiver, which it answers. The block gets the counter, if it
    takes an argument, for as long as `comparison` answers true; `increment` steps it."""

    def __init__(self, send: Send, body: Block, step: int, scope: Scope) -> None:
        super().__init__(send)
        self.body = body
        self.step = step
        self.counts_to_receiver = send.selector == "timesRepeat:"
        place = send.position
        self.counter, self.stop = Variable("counter", place), Variable("stop", place)
        self.counter.is_assigned = True
        self.comparison = Send(
            VariableRead(self.counter, place),
            "<=" if step > 0 else ">=",
            [VariableRead(self.stop, place)],
            place,
        )
        self.increment = Send(VariableRead(self.counter, place), "+", [Literal(step, place)], place)
        self.tested = Variable("tested", place)
        self.truth = _truth_send(self.tested, send, scope)

    @property
    def stands_for(self) -> list[tuple[str, str]]:
        counting = [("Integer", each) for each in (self.selector, self.comparison.selector, "+")]
        return [*counting, ("Closure", "whileTrue:"), ("Closure", "value:"), *_LOOPING]

    def in_line(self, machine: Machine, as_statement: bool) -> Step:
        first = self.receiver.interpretation(machine)
        if self.counts_to_receiver:
            return self._repeating(first, self.body.in_line(machine, as_statement))
        last, step = self.arguments[0].interpretation(machine), self.step
        body = self.body.activation(machine, as_statement)

        def count(context: Context) -> Value:
            start, stop = first(context), last(context)
            if type(start) is not int or type(stop) is not int:
                return self.send_to([start, stop], context)
            for counter in range(start, stop + 1 if step > 0 else stop - 1, step):
                if type(result := body(context, [counter], context)) is tuple:
                    return result
            return start

        return count

    def _repeating(self, first: Step, body: Step) -> Step:
        def repeat(context: Context) -> Value:
            if type(count := first(context)) is not int:
                return self.send_to([count], context)
            for _ in range(count):
                if type(result := body(context)) is tuple:
                    return result
            return count

        return repeat


IN_LINE_FORMS = (Conditional, NilTest, WhileLoop, CountedLoop)


def _block(node: Expression, *parameter_counts: int) -> Block | None:
    return node if isinstance(node, Block) and len(node.parameters) in parameter_counts else None


def _conditional(send: Send) -> Conditional | None:
    tests_nil = "Nil" in send.selector
    arms: list[Arm | None] = []
    for arm, parameter_counts in zip(ARMS[send.selector], [(0,), (0, tests_nil)], strict=True):
        arms.append(arm if isinstance(arm, str) else _block(send.arguments[arm], *parameter_counts))
    yes, no = arms
    if yes is None or no is None:
        return None
    return NilTest(send, yes, no) if tests_nil else Conditional(send, yes, no)


def in_line_form(send: Send, scope: Scope) -> Send | None:
    form = _form_of(send, scope)
    return form if form and scope.namespace.keeps_library_methods(form.stands_for) else None


def _form_of(send: Send, scope: Scope) -> InLineSend | None:
    if send.selector in ARMS:
        return _conditional(send)
    receiver = _block(send.receiver, 0)
    match send.selector, send.arguments:
        case "whileTrue:" | "whileFalse:", [body] if receiver and _block(body, 0):
            return WhileLoop(send, receiver, _block(body, 0), scope)
        case "whileTrue" | "whileFalse", [] if receiver:
            return WhileLoop(send, receiver, None, scope)
        case "repeat", [] if receiver:
            return WhileLoop(send, None, receiver, scope)
        case "timesRepeat:", [Block(parameters=[]) as body]:
            return CountedLoop(send, body, 1, scope)
        case "to:do:", [_, Block(parameters=[_]) as body]:
            return CountedLoop(send, body, 1, scope)
        case "to:by:do:", [_, Literal(constant=step), Block(parameters=[_]) as body]:
            if type(step) is int and 0 < abs(step) < 2**30:
                return CountedLoop(send, body, step, scope)
    return None
