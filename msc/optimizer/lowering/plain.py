"""`-O0`, the plain scheme: source trees as they are, with every send through the table.

Inference only says which methods can be reached, so that a program is not the whole library.
"""

from __future__ import annotations

from collections.abc import Iterator

from msc.nodes import (
    ANYTHING,
    Block,
    ClassRead,
    ConstantRead,
    Expression,
    ExpressionDeclaration,
    Method,
    Send,
    SuperSend,
    Variable,
)
from msc.nodes.control import InLineSend
from msc.nodes.lowered import Call, Function
from msc.objects import Behavior
from msc.optimizer.inference.operands import answered
from msc.optimizer.inference.sends import NOT_UNDERSTOOD
from msc.optimizer.inference.solver import Inference
from msc.optimizer.lowering.fates import Fate
from msc.optimizer.lowering.operations import Operations
from msc.optimizer.lowering.plan import Plan
from msc.optimizer.lowering.planner import function_for
from msc.optimizer.lowering.trees import Builder
from msc.primitives.state import StatePrimitive
from msc.syntax import BUILT_IN

_HOOKS = (NOT_UNDERSTOOD, "cannotReturn:", "readTooEarly:")
_LITERALS = ("Array", "ByteArray", "String", "MethodSelector")
_CONTROL_CLASSES = ("True", "False", "UndefinedObject", "Closure", "Integer")


class PlainPlanner:
    def __init__(self, inference: Inference) -> None:
        self.inference = inference
        self.program = inference.program
        self.shapes = inference.shapes
        self.plan = Plan(self.program, self.shapes)
        self._pending: list[Block] = []
        self._control_sides = [self.shapes.side(name) for name in _CONTROL_CLASSES]
        self._control_sides.append(inference.sends.runtime_class.class_side)
        self._control_methods: set[Method] = set()

    def run(self) -> Plan:
        plan, sends = self.plan, self.inference.sends
        for declaration in self.program.expressions:
            self._add_constant(declaration)
        for selector in _HOOKS:
            plan.hooks[selector] = self._add_method(
                sends.runtime_class.class_side.methods[selector]
            )
        plan.entries.update(dict.fromkeys(self.inference.asked))
        for behavior, selector, method in self.bound():
            plan.entries[behavior, selector] = self._add_method(method)
        self._add_control("cull:")  # `ifNotNil:` sends it, for any receiver
        while self._pending:
            self._scan(self._pending.pop())
        self.shapes.maybe_frozen = self.shapes.select(-1, lambda side: side.name in _LITERALS)
        self.shapes.resized = ANYTHING
        operations = Operations(Builder(self.shapes), plan.layouts)
        for method, function in plan.methods.items():
            if method.primitive:
                function.block = self._attempt(method, operations)
        return plan

    def bound(self) -> Iterator[tuple[Behavior, str, Method]]:
        return self.inference.sends.bound()

    def _scan(self, block: Block) -> None:
        """Finds what a method names. Even code that never runs must compile."""
        for node in block.walk():
            if isinstance(node, Send):
                fate = Fate.EXACT if isinstance(node, SuperSend) else Fate.TABLE
                self.plan.fates.note(node, fate, ANYTHING, ANYTHING)
            if isinstance(node, SuperSend):
                self._add_method(node.method)
            elif isinstance(node, InLineSend):
                self._add_control(node.selector)
            elif isinstance(node, ClassRead):
                self.shapes.class_object(node.owner)
            elif isinstance(node, ConstantRead):
                self._add_constant(node.declaration)

    def _add_control(self, selector: str) -> None:
        """Inference took control messages as in line; here they are sent, and so are those that
        their methods send to blocks, Booleans and counters."""
        for behavior in self._control_sides:
            if method := self.program.lookup(behavior, selector):
                self.plan.entries[behavior, selector] = self._add_method(method)
                self._follow_control(method)

    def _follow_control(self, method: Method) -> None:
        if method.primitive or method in self._control_methods:
            return
        self._control_methods.add(method)
        for node in method.block.walk():
            if isinstance(node, Send):
                self._add_control(node.selector)

    def _add_method(self, method: Method) -> Function:
        if method not in self.plan.methods:
            self.plan.methods[method] = self._function(method)
            self.shapes.shape(method.owner)
        return self.plan.methods[method]

    def _add_constant(self, declaration: ExpressionDeclaration) -> None:
        if declaration not in self.plan.constants:
            self.plan.constants[declaration] = self._function(declaration)

    def _function(self, subject: Method | ExpressionDeclaration) -> Function:
        function = function_for(subject)
        function.block, function.is_uniform = subject.block, True
        self._pending.append(subject.block)
        return function

    def _attempt(self, method: Method, operations: Operations) -> Block:
        """The primitive, or else a call of the method's block."""
        primitive, shapes = method.primitive, self.shapes
        assert primitive
        parameters = [Variable(each.name, BUILT_IN, True) for each in method.block.variables]
        del parameters[len(primitive.takes) :]
        for parameter in parameters:
            parameter.type = shapes.everything
        atoms = [operations.build.read(parameter) for parameter in parameters]
        block = function_for(method)
        block.block, block.is_uniform = method.block, True

        def fallback() -> Expression:
            return Call(block, atoms, BUILT_IN, shapes.everything)

        result = answered(shapes, primitive.answers) & shapes.everything
        if isinstance(primitive, StatePrimitive):
            holders = shapes.select(-1, lambda side: primitive.state in side.layout)
            operands = [operations.build.narrowed(atoms[0], holders), *atoms[1:]]
            body = operations.state(primitive, operands, result, fallback)
        else:
            body = operations.guarded(
                primitive,
                atoms,
                lambda known: operations.call(primitive, known, result, BUILT_IN, fallback),
                fallback,
            )
        return Block(parameters, [], [body], method.position)
