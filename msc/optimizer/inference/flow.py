"""Evaluating one contour: walking its tree with a type for each variable."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from msc.nodes import (
    Assignment,
    Block,
    BraceArray,
    Cascade,
    CascadeReceiver,
    ClassRead,
    Conditional,
    ConstantRead,
    CountedLoop,
    Expression,
    Literal,
    NilTest,
    Return,
    Send,
    SuperSend,
    Type,
    Variable,
    VariableRead,
    WhileLoop,
    control,
)
from msc.optimizer.inference.contours import Cell, Contour, Dispatch, Environment
from msc.optimizer.inference.narrowing import Known, after_answering, after_test
from msc.optimizer.inference.shapes import (
    BOOLEAN,
    FALSE,
    INTEGER,
    NATURAL30,
    NIL,
    OTHER,
    TRUE,
    within,
)
from msc.optimizer.inference.solver import Inference


class Test(NamedTuple):
    """A value, with what is known of the variables if it is true, false, or anything else."""

    type: Type
    if_true: Environment
    if_false: Environment
    otherwise: Environment


def joined(environments: Sequence[Environment]) -> Environment:
    first, *others = environments
    result = dict(first)
    for other in others:
        if other is not first and other != result:
            for variable, type_ in other.items():
                result[variable] = result.get(variable, 0) | type_
    return result


class Flow:
    """A type of 0 means that the expression never answers; `variables` is then meaningless."""

    def __init__(self, inference: Inference, contour: Contour) -> None:
        self.inference = inference
        self.shapes = inference.shapes
        self.contour = contour
        self.variables: Environment = {}
        self.assignment_count = 0
        self.visitors = _PLAIN_VISITORS if contour.is_plain else _VISITORS
        self.testers = {} if contour.is_plain else _TESTERS
        self.captured = inference.usages[contour.block].free if contour.home is not contour else []

    def run(self) -> None:
        contour, block = self.contour, self.contour.block
        contour.types, contour.dispatches = {}, {}
        for variable in self.captured:
            if not variable.is_assigned:
                self.variables[variable] = self.inference.read(contour.cells[variable])
        outcome = self.run_block(block, *contour.operands)
        self.inference.grow(contour.result, outcome.type)
        if self.inference.usages[block].is_simple_test:
            contour.accepts = contour.accepts or Cell()
            if outcome.type & TRUE:
                self.inference.grow(contour.accepts, outcome.if_true[block.parameters[0]])

    def run_block(self, block: Block, *operands: Type) -> Test:
        self.variables.update(dict.fromkeys(block.temporaries, NIL))
        if operands:
            self.variables.update(zip(block.variables, operands, strict=False))
        for statement in block.statements[:-1]:
            if not self.visit(statement):
                return self.plain(0)
        return self.test(block.statements[-1]) if block.statements else self.plain(NIL)

    def visit(self, node: Expression) -> Type:
        type_ = self.contour.types[node] = self.visitors[node.__class__](self, node)
        return type_

    def test(self, node: Expression) -> Test:
        tester = self.testers.get(node.__class__)
        if tester is None:
            return self.plain(self.visit(node))
        test = tester(self, node)
        self.contour.types[node] = test.type
        return test

    def plain(self, type_: Type) -> Test:
        return Test(type_, self.variables, self.variables, self.variables)

    def _narrowed(self, known: Environment, variable: Variable | None, type_: Type) -> Environment:
        if variable not in known or within(known[variable], type_):
            return known
        return {**known, variable: self.shapes.meet(known[variable], type_)}

    def _knowing(
        self, environment: Environment, holders: list[Variable | None], known: Known
    ) -> Environment:
        for variable, type_ in zip(holders, known, strict=False):
            environment = self._narrowed(environment, variable, type_)
        return environment

    def visit_all(self, nodes: Sequence[Expression]) -> list[Type] | None:
        types = []
        for node in nodes:
            types.append(self.visit(node))
            if not types[-1]:
                return None
        return types

    # Literals and names

    def literal(self, node: Literal) -> Type:
        return self.inference.literal(node.constant)

    def brace_array(self, node: BraceArray) -> Type:
        elements = self.visit_all(node.elements)
        if elements is None:
            return 0
        array = self.inference.instance(self.shapes.side("Array"), -1, node)
        self.shapes.tagged_arrays |= array
        for element in elements:
            self.inference.add_elements(array, element)
        return array

    def class_read(self, node: ClassRead) -> Type:
        return self.shapes.class_object(node.owner)

    def constant_read(self, node: ConstantRead) -> Type:
        if not node.declaration.is_lazy:
            self.inference.sends.call_hook("readTooEarly:", [self.shapes.string])
        constant = self.inference.constant(node.declaration, self.contour.is_general)
        return self.inference.read(constant.result)

    def variable_read(self, node: VariableRead) -> Type:
        type_ = self.variables.get(node.variable)
        if type_ is None or node.variable in self.contour.assigned_elsewhere:
            return (type_ or 0) | self.inference.read(self.contour.cells[node.variable])
        return type_

    def assignment(self, node: Assignment) -> Type:
        type_ = self.visit(node.value)
        self.assignment_count += 1
        if node.variable in self.variables:
            self.variables[node.variable] = type_
        if node.variable in self.contour.cells:
            self.inference.grow(self.contour.cells[node.variable], type_)
        return type_

    # Blocks

    def closure(self, block: Block) -> Type:
        maker = self.contour
        if block not in maker.closures:
            closure = Contour(block, maker.subject, maker.origin, maker.depth + 1, maker)
            maker.closures[block] = closure
            closure.distance = maker.distance
        closure = maker.closures[block]
        self.inference.bring_nearer(closure, maker.distance)
        if maker.is_general:
            self.inference.generalize(closure)
        if maker.is_plain:
            self._make_plain(closure)
        usage = self.inference.usages[block]
        for variable in usage.free:
            if variable not in closure.cells:
                is_written = variable in usage.assignments
                shared = self._share(variable, is_written) if variable.is_assigned else Cell()
                closure.cells[variable] = shared
            self.inference.grow(closure.cells[variable], self.variables.get(variable, 0))
        return self.shapes.shape(self.shapes.side("Closure"), closure).type

    def _make_plain(self, closure: Contour) -> None:
        if not closure.is_plain:
            closure.is_plain = True
            if closure.is_called:
                self.inference.enqueue(closure)

    def _share(self, variable: Variable, is_written: bool) -> Cell:
        contour = self.contour
        if variable in self.variables:
            if is_written:
                contour.assigned_elsewhere.add(variable)
            self.inference.enqueue(contour)  # earlier statements may run again, in a loop
        return contour.cells.setdefault(variable, Cell())

    def return_(self, node: Return) -> Type:
        type_ = self.visit(node.value)
        self.inference.grow(self.contour.home.result, type_)
        if type_ and self.contour.home is not self.contour:
            self.inference.sends.call_hook("cannotReturn:", [type_])
        return 0

    # Sends

    def cascade(self, node: Cascade) -> Type:
        receiver = self.variables[node.variable] = self.visit(node.receiver)
        results = self.visit_all(node.messages) if receiver else None
        return results[-1] if results else 0

    def send(self, node: Send) -> Type:
        return self._send(node, self.visit(node.receiver))[0]

    def _send(self, node: Send, receiver: Type) -> tuple[Type, list[Variable | None]]:
        """Also answers the variables that still hold the receiver and the first argument."""
        assignments = self.assignment_count
        arguments = self.visit_all(node.arguments) if receiver else None
        if arguments is None:
            return 0, []
        dispatch = self._dispatch(node, [receiver, *arguments])
        if assignments != self.assignment_count or not dispatch.result:
            return dispatch.result, []
        holders = [_holder_of(each) for each in (node.receiver, *node.arguments[:1])]
        if any(holders):
            self.variables = self._knowing(self.variables, holders, after_answering(dispatch))
        return dispatch.result, holders

    def _dispatch(self, node: Send, operands: list[Type]) -> Dispatch:
        nodes = [node.receiver, *node.arguments]
        dispatch = self.inference.sends.dispatch(node, node.selector, operands, nodes)
        self.contour.dispatches[node] = dispatch
        return dispatch

    def test_send(self, node: Send) -> Test:
        """The answer tells something of the receiver: `x isNil`, `x == nil`, `test not`."""
        receiver = self.test(node.receiver)
        type_, holders = self._send(node, receiver.type)
        variables = self.variables
        if not type_ & BOOLEAN:
            return self.plain(type_)
        dispatch = self.contour.dispatches[node]
        if any(holders):
            operands = [self.contour.types[each] for each in node.parts()]
            outcomes = after_test(self.inference, node, dispatch, operands)
            if_true, if_false = (self._knowing(variables, holders, known) for known in outcomes)
        elif not node.arguments and within(receiver.type, BOOLEAN):
            sides = {TRUE: receiver.if_true, FALSE: receiver.if_false}
            answering = map(dispatch.receivers_answering, (TRUE, FALSE))
            if_true, if_false = (sides.get(each, variables) for each in answering)
        else:
            return self.plain(type_)
        return Test(type_, if_true, if_false, variables)

    def _real_send(self, node: Send, receiver: Type, known: Sequence[Type] = ()) -> Type:
        """An in-line send, for the receivers that it is not in line for."""
        arguments = [*known]
        is_seen = self.inference.sends.needs_arguments(receiver, node.selector)
        for argument in node.arguments[len(known) :]:
            arguments.append(self.visit(argument) if is_seen else NIL)
        if self.inference.is_typed(receiver):
            return self._dispatch(node, [receiver, *arguments]).result
        for block in node.arguments if is_seen else ():
            if isinstance(block, Block):  # or nested blocks would be compiled twice at every level
                self._make_plain(self.contour.closures[block])
        dispatch = self.inference.sends.in_general(node.selector, [receiver, *arguments])
        self.contour.dispatches[node] = dispatch
        return dispatch.result

    # Control

    def conditional(self, node: Conditional) -> Type:
        return self.test_conditional(node).type

    def test_conditional(self, node: Conditional) -> Test:
        tested = self.test(node.receiver)
        variable = _holder_of(node.receiver)
        yes, no = in_line_receivers(self.inference, node, tested.type)
        others = tested.type & ~(yes | no)
        before = self.variables
        if isinstance(node, NilTest):
            tested = self.plain(tested.type)
        outcomes = []
        for arm, receiver, variables in (
            (node.yes, yes, tested.if_true),
            (node.no, no, tested.if_false),
        ):
            if receiver:
                self.variables = dict(self._narrowed(variables, variable, receiver))
                outcomes.append(self._arm(arm, receiver))
        if others:
            self.variables = dict(before)
            outcomes.append(self.plain(self._real_send(node, others)))
        return self._merged(outcomes)

    def _arm(self, arm: control.Arm, receiver: Type) -> Test:
        if isinstance(arm, Block):
            return self.run_block(arm, *[receiver] * len(arm.parameters))
        return self.plain(NIL if arm == control.NIL else receiver)

    def _merged(self, outcomes: list[Test]) -> Test:
        outcomes = [each for each in outcomes if each.type]
        if not outcomes:
            return self.plain(0)
        type_ = 0
        for each in outcomes:
            type_ |= each.type
        self.variables = joined([each.otherwise for each in outcomes])
        if not within(type_, BOOLEAN):
            return self.plain(type_)
        if_true = [each.if_true for each in outcomes if each.type & TRUE]
        if_false = [each.if_false for each in outcomes if each.type & FALSE]
        return Test(type_, joined(if_true or [{}]), joined(if_false or [{}]), self.variables)

    def _truth(self, node: WhileLoop | CountedLoop, tested: Test) -> Test:
        if within(tested.type, BOOLEAN):
            return tested
        self.variables[node.tested] = tested.type & ~BOOLEAN
        truth = self.visit(node.truth)
        return self.plain(tested.type & BOOLEAN | truth) if truth else self._boolean_part(tested)

    @staticmethod
    def _boolean_part(tested: Test) -> Test:
        return tested._replace(type=tested.type & BOOLEAN)

    def _loop(self, node: Send, iteration: Callable[[], tuple[Environment | None, bool]]) -> bool:
        """Iterates until the types at the head of a loop hold. Answers whether it can end."""
        heads = self.contour.loop_heads
        head = joined([self.variables, heads.get(node, {})])
        while True:
            self.variables = dict(head)
            at_exit, repeats = iteration()
            widened = joined([head, self.variables]) if repeats else head
            if all(widened[variable] == type_ for variable, type_ in head.items()):
                break
            head = {variable: widened[variable] for variable in head}
        heads[node] = head
        self.variables = dict(at_exit or {})
        return at_exit is not None

    def while_loop(self, node: WhileLoop) -> Type:
        def iteration() -> tuple[Environment | None, bool]:
            at_exit = None
            if node.condition:
                tested = self._truth(node, self.run_block(node.condition))
                goes_on, stops = (TRUE, FALSE) if node.continues_on else (FALSE, TRUE)
                sides = {TRUE: tested.if_true, FALSE: tested.if_false}
                at_exit = sides[stops] if tested.type & stops else None
                if not tested.type & goes_on:
                    return at_exit, False
                self.variables = dict(sides[goes_on])
            return at_exit, not node.body or bool(self.run_block(node.body).type)

        return NIL if self._loop(node, iteration) else 0

    def counted_loop(self, node: CountedLoop) -> Type:
        receiver = self.visit(node.receiver)
        known = [] if node.counts_to_receiver or not receiver else [self.visit(node.arguments[0])]
        if not receiver or not all(known):
            return 0
        integers, before, outcomes = receiver & INTEGER, self.variables, []
        if integers:
            start, stop = (NATURAL30, integers) if node.counts_to_receiver else (integers, known[0])
            self.variables = {**before, node.counter: start, node.stop: stop}
            ends = self._loop(node, lambda: self._count(node))
            outcomes.append(self.plain(integers if ends else 0))
        if receiver != integers:
            self.variables = dict(before)
            outcomes.append(self.plain(self._real_send(node, receiver & ~INTEGER, known)))
        return self._merged(outcomes).type

    def _count(self, node: CountedLoop) -> tuple[Environment | None, bool]:
        tested = self._truth(node, self.test(node.comparison))
        at_exit = dict(self.variables) if tested.type & FALSE else None
        if not tested.type & TRUE:
            return at_exit, False
        self.variables = dict(tested.if_true)
        counter = self.contour.counters[node] = self.variables[node.counter]
        if not self.run_block(node.body, *[counter] * len(node.body.parameters)).type:
            return at_exit, False
        self.variables[node.counter] = self.visit(node.increment)
        return at_exit, True


def in_line_receivers(inference: Inference, node: Conditional, receiver: Type) -> tuple[Type, Type]:
    """The receivers that take each arm of a conditional."""
    if not isinstance(node, NilTest):
        return receiver & TRUE, receiver & FALSE
    candidates = inference.shapes.ordinary_part(receiver) if receiver & OTHER else receiver
    targets = inference.sends.bind(candidates & ~NIL, node.selector).targets
    return receiver & NIL, sum(sum(pieces) for method, pieces in targets if node.applies_to(method))


def _holder_of(node: Expression) -> Variable | None:
    """The variable that has the value of an expression once that has run."""
    return node.variable if isinstance(node, VariableRead | Assignment) else None


_VISITORS: dict[type, Callable[[Flow, Any], Type]] = {
    Literal: Flow.literal,
    BraceArray: Flow.brace_array,
    ClassRead: Flow.class_read,
    ConstantRead: Flow.constant_read,
    VariableRead: Flow.variable_read,
    CascadeReceiver: Flow.variable_read,
    Assignment: Flow.assignment,
    Block: Flow.closure,
    Return: Flow.return_,
    Cascade: Flow.cascade,
    Send: Flow.send,
    SuperSend: Flow.send,
    Conditional: Flow.conditional,
    NilTest: Flow.conditional,
    WhileLoop: Flow.while_loop,
    CountedLoop: Flow.counted_loop,
}
_PLAIN_VISITORS = _VISITORS | dict.fromkeys(control.IN_LINE_FORMS, _VISITORS[Send])
_TESTERS: dict[type, Callable[[Flow, Any], Test]] = {
    Send: Flow.test_send,
    Conditional: Flow.test_conditional,
    NilTest: Flow.test_conditional,
}
