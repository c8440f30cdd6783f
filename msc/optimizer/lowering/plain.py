"""`-O0`, the plain scheme: source trees as they are, with every send through the table.

Nothing here rests on inference. All code is general, and reach.py says which of it is needed. It
goes by what methods mention, so that an unchanged one need not be parsed.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import cached_property
from itertools import filterfalse

from msc.foreign.c_sources import c_source
from msc.nodes import (
    Block,
    Expression,
    ExpressionDeclaration,
    Method,
    Send,
    StateMethod,
    SuperSend,
    Variable,
)
from msc.nodes.lowered import Call, Function
from msc.objects import Behavior, StateKind
from msc.optimizer.inference.operands import answered
from msc.optimizer.inference.prebuilt import Needs
from msc.optimizer.inference.reach import Reach
from msc.optimizer.inference.shapes import ANY, Shapes
from msc.optimizer.lowering.fates import Fate, Fates, SendRecord
from msc.optimizer.lowering.operations import Operations
from msc.optimizer.lowering.plan import Plan
from msc.optimizer.lowering.planner import function_for, title_of
from msc.optimizer.lowering.trees import Builder
from msc.primitives import Primitive
from msc.primitives.foreign import ForeignPrimitive
from msc.primitives.state import Role, StatePrimitive
from msc.program import Program
from msc.program.mentions import Subject
from msc.syntax import BUILT_IN
from msc.syntax.selectors import is_private


class PlainPlan(Plan):
    def __init__(self, program: Program, shapes: Shapes) -> None:
        super().__init__(program, shapes)
        self.subjects: dict[Subject, None] = {}  # whose source is compiled

    @cached_property
    def fates(self) -> Fates:
        """Only a report needs the trees."""
        fates = Fates()
        for node in (node for subject in self.subjects for node in subject.block.walk()):
            if isinstance(node, Send):
                fates[node] = SendRecord(Fate.EXACT if isinstance(node, SuperSend) else Fate.TABLE)
        return fates


class PlainPlanner:
    def __init__(self, reach: Reach, shares_accessors: bool) -> None:
        self.reach = reach
        self.program = reach.program
        self.shapes = Shapes(self.program, is_whole=reach.library is not None)
        self.plan = PlainPlan(self.program, self.shapes)
        self._shares_accessors = shares_accessors
        self._operations = Operations(Builder(self.shapes), self.plan.layouts)
        self._unread: list[Subject] = []
        self._callees: dict[Method, int | None] = {}  # of sends to super, and each one's piece
        self._constants: dict[ExpressionDeclaration, int | None] = {}
        self._functions: dict[Hashable, Function] = {}

    def run(self, constants: Iterable[ExpressionDeclaration]) -> Plan:
        plan = self.plan
        for declaration in constants:
            self._add_constant(declaration)
        while self._read_more():
            pass
        # In an order that does not depend on when they were reached.
        functions = {each: self._function(each) for each in sorted(plan.subjects, key=title_of)}

        def code(subject: Subject, piece: int | None) -> Function:
            return functions[subject] if piece is None else plan.piece(piece)

        plan.methods = {each: code(each, piece) for each, piece in self._callees.items()}
        plan.constants = {each: code(each, piece) for each, piece in self._constants.items()}
        plan.enter_general_code(self.reach, functions.__getitem__)
        plan.enter_shared_constants()
        return plan

    # Finding what is reached

    def _read_more(self) -> bool:
        """Answers whether there was any."""
        for method in self.reach.take_methods():
            self._compile(method)
        subjects, self._unread = self._unread, []
        for subject in subjects:
            mentions = self.program.mentions(subject)
            selectors = [*mentions.selectors, *filterfalse(is_private, mentions.symbols)]
            self.reach.meet(Needs(selectors, [c.class_side for c in mentions.classes], [], []))
            for declaration in mentions.constants:
                self._add_constant(declaration)
            for method in filter(None, mentions.super_methods):
                self._add_callee(method)
            if isinstance(subject, Method) and subject.primitive:
                self._read_primitive(subject, subject.primitive)
        return bool(subjects)

    def _read_primitive(self, method: Method, primitive: Primitive) -> None:
        if isinstance(primitive, ForeignPrimitive):
            sent = c_source(self.program, primitive).sent_by(primitive)
            self.reach.meet(Needs(sent, [self.shapes.side("Error")], [], []))
        elif not isinstance(method, StateMethod):
            self.reach.meet(Needs([], [], [], [primitive.c_name]))
        elif method.primitive.role is Role.AT_PUT:
            self._add_callee(method.size_method)

    def _compile(self, subject: Subject) -> None:
        if subject not in self.plan.subjects:
            self.plan.subjects[subject] = None
            self._unread.append(subject)

    def _piece_or_else_compile(self, subject: Subject) -> int | None:
        if (piece := self.reach.piece_for(subject)) is None:
            self._compile(subject)
        return piece

    def _add_callee(self, method: Method) -> None:
        self._callees[method] = self._piece_or_else_compile(method)

    def _add_constant(self, declaration: ExpressionDeclaration) -> None:
        self._constants[declaration] = self._piece_or_else_compile(declaration)

    # Making its functions

    def _function(self, subject: Subject) -> Function:
        function = function_for(subject)
        function.is_uniform = True
        if not (isinstance(subject, Method) and subject.primitive):
            if self.reach.library:
                self.plan.apart.append(function)
            else:
                function.block = subject.block
            return function
        holders = self._holders(subject) if isinstance(subject, StateMethod) else []
        twin = self._functions.setdefault(self._likeness(subject, holders), function)
        if twin is function:
            function.block, function.only_tries_primitive = self._attempt(subject, holders), True
        return twin

    def _holders(self, method: Method) -> list[Behavior]:
        return [each for each in self.program.heirs(method.owner) if each in self.reach.held]

    def _likeness(self, method: Method, holders: list[Behavior]) -> Hashable:
        """One function reads the third slot of any object, and another writes it. That of a
        class side may have its very class object built in."""
        is_shared = self._shares_accessors and not method.owner.is_class_side
        if not (is_shared and isinstance(method, StateMethod)):
            return method
        state = method.primitive.state
        places = {self.plan.layouts[each].place(state) for each in holders}
        if state.kind is not StateKind.NAMED or len(places) != 1:
            return method
        may_be_frozen = any(
            self.shapes.outside_shape(b) & self.shapes.maybe_frozen for b in holders
        )
        return method.primitive.role, *places, may_be_frozen

    def _attempt(self, method: Method, holders: list[Behavior]) -> Block:
        """The primitive, or else a call of the method's block."""
        primitive, shapes, operations = method.primitive, self.shapes, self._operations
        assert primitive
        parameters = [Variable(each.name, BUILT_IN, True) for each in method.block.variables]
        del parameters[len(primitive.takes) :]
        for parameter in parameters:
            parameter.type = ANY
        block = function_for(method)
        block.block, block.is_uniform = method.block, True
        if isinstance(primitive, StatePrimitive):
            parameters[0].type = sum(map(shapes.outside_shape, holders))
        atoms = [operations.build.read(parameter) for parameter in parameters]

        def fallback() -> Expression:
            return Call(block, atoms, BUILT_IN, ANY)

        result = answered(shapes, primitive.answers)
        result = ANY if result < 0 else result
        if isinstance(primitive, StatePrimitive):
            body = operations.state(primitive, atoms, result, fallback)
        else:
            body = operations.guarded(
                primitive,
                atoms,
                lambda known: operations.call(primitive, known, result, BUILT_IN, fallback),
                fallback,
            )
        return Block(parameters, [], [body], method.position)
