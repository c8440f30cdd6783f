"""`-O0`, the plain scheme: source trees as they are, with every send through the table.

Nothing here rests on inference. All code is general, and reach.py says which of it is needed.
"""

from __future__ import annotations

from collections.abc import Iterable

from msc.foreign.c_sources import c_source
from msc.nodes import Block, Expression, ExpressionDeclaration, Method, Send, SuperSend, Variable
from msc.nodes.lowered import Call, Function
from msc.optimizer.inference.operands import answered
from msc.optimizer.inference.prebuilt import Needs
from msc.optimizer.inference.reach import Reach
from msc.optimizer.inference.shapes import ANY, Shapes
from msc.optimizer.lowering.fates import Fate, SendRecord
from msc.optimizer.lowering.needs import needs_of
from msc.optimizer.lowering.operations import Operations
from msc.optimizer.lowering.plan import Plan
from msc.optimizer.lowering.planner import function_for
from msc.optimizer.lowering.trees import Builder
from msc.primitives.foreign import ForeignPrimitive
from msc.primitives.state import StatePrimitive
from msc.syntax import BUILT_IN


class PlainPlanner:
    def __init__(self, reach: Reach) -> None:
        self.reach = reach
        self.program = reach.program
        self.shapes = Shapes(self.program, is_whole=reach.library is not None)
        self.plan = Plan(self.program, self.shapes)
        self._compiled: dict[Method, Function] = {}
        self._unread: list[Block] = []

    def run(self, constants: Iterable[ExpressionDeclaration]) -> Plan:
        for declaration in constants:
            self._add_constant(declaration)
        while self._read_blocks():
            pass
        operations = Operations(Builder(self.shapes), self.plan.layouts)
        for method, function in self._compiled.items():
            if method.primitive:
                function.block = self._attempt(method, operations)
                function.only_tries_primitive = True
        self.plan.enter_general_code(self.reach, self._compiled.__getitem__)
        self.plan.enter_shared_constants()
        return self.plan

    def _read_blocks(self) -> bool:
        """Answers whether there were any."""
        for method in self.reach.take_methods():
            self._compile(method)
        blocks, self._unread = self._unread, []
        for block in blocks:
            needs = needs_of(block)
            self.reach.meet(needs)
            for declaration in needs.constants:
                self._add_constant(declaration)
            for node in block.walk():
                if isinstance(node, Send):
                    self._note(node)
        return bool(blocks)

    def _note(self, send: Send) -> None:
        is_bound = isinstance(send, SuperSend)
        self.plan.fates.note(send, SendRecord(Fate.EXACT if is_bound else Fate.TABLE))
        if isinstance(send, SuperSend):
            piece = self.reach.piece_for(send.method)
            callee = self._compile(send.method) if piece is None else self.plan.piece(piece)
            self.plan.methods[send.method] = callee

    def _compile(self, method: Method) -> Function:
        if method not in self._compiled:
            self._compiled[method] = self._function(method)
            if isinstance(method.primitive, ForeignPrimitive):
                sent = c_source(self.program, method.primitive).sent_by(method.primitive)
                self.reach.meet(Needs(sent, [self.shapes.side("Error")], [], []))
            elif method.primitive:
                self.reach.meet(Needs([], [], [], [method.primitive.c_name]))
        return self._compiled[method]

    def _add_constant(self, declaration: ExpressionDeclaration) -> None:
        if declaration not in self.plan.constants:
            piece = self.reach.piece_for(declaration)
            function = self._function(declaration) if piece is None else self.plan.piece(piece)
            self.plan.constants[declaration] = function

    def _function(self, subject: Method | ExpressionDeclaration) -> Function:
        function = function_for(subject)
        function.block, function.is_uniform = subject.block, True
        self._unread.append(subject.block)
        return function

    def _attempt(self, method: Method, operations: Operations) -> Block:
        """The primitive, or else a call of the method's block."""
        primitive, shapes = method.primitive, self.shapes
        assert primitive
        parameters = [Variable(each.name, BUILT_IN, True) for each in method.block.variables]
        del parameters[len(primitive.takes) :]
        for parameter in parameters:
            parameter.type = ANY
        block = function_for(method)
        block.block, block.is_uniform = method.block, True
        if isinstance(primitive, StatePrimitive):
            holders = self.program.heirs(method.owner)
            parameters[0].type = sum(
                shapes.outside_shape(b) for b in holders if b in self.reach.held
            )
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
