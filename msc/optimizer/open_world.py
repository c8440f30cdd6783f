"""The optimiser for a program in which anything may be sent anything: a module that Python
loads, or a program whose `perform:` of computed selectors has defeated inference.

Reflection leads from any object to every class, so the whole library is reachable with operands
of every class, and analysing it would take long and prove nothing. It is compiled by the plain
scheme instead, which is right for any operands and the same for every module.

Inference then follows only the user's methods, and what they send to receivers that it knows.
Python, the plain library and all state are *the outside*, described by one cell: an instance of
any class, any closure of the outside's own, and whatever the analysed code lets out. A send
through the table lets its operands out and answers that cell. The outside calls each of the
user's methods, and each closure that was let out, with that cell for every argument.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import nullcontext
from functools import cached_property

from msc.nodes import (
    ANYTHING,
    Block,
    Expression,
    ExpressionDeclaration,
    Literal,
    Method,
    Node,
    Send,
    SuperSend,
    Type,
    Variable,
)
from msc.objects import Behavior, State
from msc.optimizer.inference.contours import Cell, Contour, Dispatch, Entries, TableCase
from msc.optimizer.inference.rules import closures_of
from msc.optimizer.inference.sends import Sends
from msc.optimizer.inference.shapes import BOOLEAN, CHARACTER, INTEGER, NIL, NUMBER, Shape
from msc.optimizer.inference.solver import Inference
from msc.optimizer.inference.specialization import Specializer
from msc.optimizer.lowering.plain import PlainPlanner
from msc.optimizer.lowering.plan import Plan, Stage
from msc.optimizer.lowering.planner import Planner
from msc.optimizer.passes import run_passes
from msc.program import Program
from msc.syntax import BUILT_IN, MOST_ARGUMENTS, argument_count

_MOST_LIBRARY_CONTOURS = 600  # past this, the plain library serves: copies take long to compile
_FEW_CLASSES = 6  # more than this are not worth testing for, one by one
_SMALL_METHOD = 12  # nodes


def optimize_open_program(program: Program, level: int, stage: Stage = nullcontext) -> Plan:
    with stage("inferring types"):
        inference = OpenInference(program)
        # This comes first, since it also makes `shapes` assume the worst of every object.
        library = _LibraryPlanner(inference, includes_program=level == 0).run()
        library.is_open = True
        if level == 0:
            return library
        inference.run([_Caller(inference)])
    with stage("lowering and inlining"):
        planner = Planner(inference)
        planner.lower_program()
        run_passes(planner.reachable, planner.build, 2)
    plan = planner.plan
    plan.is_open = True
    plan.methods, plan.hooks = library.methods, library.hooks
    plan.entries = library.entries | {key: own for key, own in plan.entries.items() if own}
    plan.constants = library.constants | {d: plan.constants[d] for d in program.expressions}
    return plan


def _bound_methods(program: Program) -> Iterator[tuple[Behavior, str, Method]]:
    for behavior in program.behaviors:
        for selector, method in behavior.methods.items():
            yield behavior, selector, method.implementation


class _LibraryPlanner(PlainPlanner):
    def __init__(self, inference: Inference, includes_program: bool) -> None:
        super().__init__(inference)
        self.includes_program = includes_program

    def bound(self) -> Iterator[tuple[Behavior, str, Method]]:
        found = _bound_methods(self.program)
        return (each for each in found if each[2].in_library or self.includes_program)

    def run(self) -> Plan:
        for module in self.program.namespaces:
            for declaration in module.declarations:
                if isinstance(declaration, ExpressionDeclaration):
                    self._add_constant(declaration)
        return super().run()

    def _add_constant(self, declaration: ExpressionDeclaration) -> None:
        if declaration.position.source.in_library or self.includes_program:
            super()._add_constant(declaration)


class OpenInference(Inference):
    sends: _OpenSends

    def __init__(self, program: Program) -> None:
        super().__init__(program, level=2)
        self.budget = math.inf  # there is nothing more modest to fall back on
        self.specializer = _Unsited(self.shapes, self.usages, by_receiver=True)
        self.outside = Cell(NIL | BOOLEAN | CHARACTER | NUMBER)
        closure = self.shapes.side("Closure")
        for behavior in program.behaviors:
            if behavior is not closure and behavior is not self.shapes.side("Class"):
                self.outside.type |= self.shapes.shape(behavior).type
        for count in range(MOST_ARGUMENTS + 1):
            self.outside.type |= self.shapes.shape(closure, _OutsideClosure(self, count)).type
        self._made_outside = self.outside.type
        self.sends = _OpenSends(self)

    def let_out(self, types: Iterable[Type]) -> Type:
        """Answers what may come back."""
        for type_ in types:
            self.grow(self.outside, type_)
        return self.read(self.outside)

    def state(self, shape: Shape, state: State) -> Cell:
        return self.outside

    def reflected_instance(self, behavior: Behavior) -> Type:
        return self.shapes.shape(behavior).type

    def array(self, detail: Hashable, elements: Type) -> Type:
        return super().array(None, elements)

    def constant(self, declaration: ExpressionDeclaration) -> Contour:
        contour = super().constant(declaration)
        if declaration.is_lazy and not isinstance(declaration.block.statements[0], Literal):
            self.grow(contour.result, self._made_outside)  # it is the plain function that runs
        return contour


class _Unsited(Specializer):
    """All collections hold the same, so nothing is gained by telling them apart."""

    def is_sited(self, behavior: Behavior) -> bool:
        return False


class _OutsideContour(Contour):
    def __init__(self, inference: OpenInference, parameter_count: int = 0) -> None:
        parameters = [Variable("any", BUILT_IN, is_parameter=True)] * parameter_count
        subject = inference.program.library_class("Runtime").class_side.methods["reset"]
        super().__init__(Block(parameters, [], [], BUILT_IN), subject)
        self.result = inference.outside


class _OutsideClosure(_OutsideContour):
    """Stands for all the plain library's closures that take one number of arguments."""

    def evaluate(self, inference: Inference) -> None:
        for operand in self.operands:
            inference.grow(self.result, operand)


class _Caller(_OutsideContour):
    """What the outside does to the analysed code."""

    def __init__(self, inference: OpenInference) -> None:
        super().__init__(inference)
        self.receivers: dict[Method, set[Behavior]] = {}
        for behavior, selector, method in _bound_methods(inference.program):
            if not method.in_library:
                inference.open_entries[behavior, selector] = inference.sends.entry_of(method)
                self.receivers.setdefault(method, set()).add(behavior)
        for behaviors in self.receivers.values():
            if inference.shapes.side("Class") in behaviors:
                behaviors.update(owner.class_side for owner in inference.program.classes)

    def evaluate(self, inference: Inference) -> None:
        assert isinstance(inference, OpenInference)
        shapes, anything = inference.shapes, inference.read(self.result)
        pieces = dict(shapes.by_behavior(anything))
        constants = map(inference.constant, inference.program.expressions)
        results = [inference.read(constant.result) for constant in constants]
        for method, behaviors in self.receivers.items():
            receiver = sum(pieces.get(behavior, 0) for behavior in behaviors)
            operands = [receiver, *[anything] * argument_count(method.selector)]
            results.append(inference.call(inference.sends.entry_of(method), operands))
        for closure in closures_of(shapes, anything & shapes.closures):
            results.append(inference.call(closure, [anything] * len(closure.operands)))
        inference.let_out(results)


class _OpenSends(Sends):
    inference: OpenInference

    def __init__(self, inference: OpenInference) -> None:
        super().__init__(inference)
        sequences = ("Array", "String", "ByteArray")
        self._sequences = sum(self.shapes.shape(self.shapes.side(n)).type for n in sequences)
        exception = self.program.library_class("Exception").class_side
        # What is sent to these is sent when something has gone wrong, and need not be fast.
        self._reporters = self.runtime | self.shapes.select(
            self.shapes.class_objects, lambda side: side.is_kind_of(exception)
        )

    def entry_of(self, method: Method) -> Contour:
        return self._entry(method)

    def dispatch(
        self, send: Send, selector: str, operands: list[Type], nodes: Sequence[Expression] = ()
    ) -> Dispatch:
        if isinstance(send, SuperSend) and nodes:
            return super().dispatch(send, selector, operands, nodes)
        receiver, *arguments = operands
        followed = self._worth_following(send, receiver, selector)
        cases = super().dispatch(send, selector, [followed, *arguments], nodes).cases
        if rest := receiver & ~followed:
            result = self.inference.let_out([rest, *arguments])
            if rest == self.runtime and selector == "truthOf:":  # loops rely on what it answers
                result = BOOLEAN
            cases.append(TableCase(rest, {}, result))
        return Dispatch(selector, cases)

    def _worth_following(self, send: Send, receiver: Type, selector: str) -> Type:
        """Receivers of a few known classes, and else the likeliest of the many."""
        targets = self.bind(receiver, selector).targets
        if self.inference.specializer.library_contours > _MOST_LIBRARY_CONTOURS:
            targets = [(m, pieces) for m, pieces in targets if m.primitive or not m.in_library]
        if len(self.shapes.by_behavior(receiver)) <= _FEW_CLASSES:
            return sum(sum(pieces) & self._known_to_pay(method) for method, pieces in targets)
        own = [piece for method, pieces in targets if not method.in_library for piece in pieces]
        followed = sum(own) if len(own) <= _FEW_CLASSES else 0
        is_own_send = not send.position.source.in_library
        for method, pieces in targets:
            likely = INTEGER | self.shapes.closures if method.primitive else 0
            if is_own_send:
                likely |= NUMBER | BOOLEAN | (self._sequences if method.primitive else 0)
            if len(pieces) <= 2 * _FEW_CLASSES:
                followed |= sum(pieces) & likely
        return followed

    def _known_to_pay(self, method: Method) -> Type:
        """The receivers for which a method is better compiled again than called as it is."""
        if method.primitive or not method.in_library:
            return ANYTHING
        usage = self.inference.usages[method.block]
        is_small = sum(1 for _ in method.block.walk()) <= _SMALL_METHOD
        wanted = ANYTHING if usage.invoked or is_small else NUMBER | self.shapes.class_objects
        return wanted & ~self._reporters

    def through_table(
        self, receiver: Type, selector: str, arguments: Sequence[Type], entries: Entries
    ) -> Type:
        return self.inference.let_out([receiver, *arguments])

    def call_hook(self, selector: str, arguments: Sequence[Type]) -> Type:
        return self.inference.let_out(arguments)

    def miss_in_table(self, receiver: Type, selector: Type, arguments: Sequence[Type]) -> Type:
        return self.inference.let_out([receiver, selector, *arguments])

    def needs_arguments(self, receiver: Type, selector: str) -> bool:
        """Nearly any condition may be no Boolean here. Making closures of its arms, only for the
        error's Message, would put every variable in a context."""
        is_taken = any(not each.is_abstract for each, _ in self.bind(receiver, selector).targets)
        return is_taken or bool(self._has_own_handler(receiver)) or self._asks_errors_for_messages

    @cached_property
    def _asks_errors_for_messages(self) -> bool:
        return any(isinstance(n, Send) and n.selector == "message" for n in self._own_nodes())

    def _own_nodes(self) -> Iterator[Node]:
        methods = {each for _, _, each in _bound_methods(self.program) if not each.in_library}
        for method in methods:
            yield from method.block.walk()
        for declaration in self.program.expressions:
            yield from declaration.block.walk()
