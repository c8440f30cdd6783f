"""Turning what inference found into functions, starting from the modules' expressions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import cache

from msc.nodes import ConstantRead, Expression, ExpressionDeclaration, Literal, Method, Type
from msc.nodes.lowered import Call, Function, sequence
from msc.optimizer.inference.contours import Contour, Entries, MethodCase
from msc.optimizer.inference.solver import Inference
from msc.optimizer.lowering.activations import Lowering
from msc.optimizer.lowering.inlining import Summary, inline_closures
from msc.optimizer.lowering.operations import Operations
from msc.optimizer.lowering.packing import choose_layouts
from msc.optimizer.lowering.plan import Plan
from msc.optimizer.lowering.pruning import prune
from msc.optimizer.lowering.trees import Builder

_MOST_ROUNDS = 4  # a block that was an argument of a block is found in the next round


def title_of(subject: Method | ExpressionDeclaration) -> str:
    return subject.title if isinstance(subject, Method) else subject.name


def function_for(subject: Method | ExpressionDeclaration) -> Function:
    function = Function(title_of(subject), subject.namespace.module.name, subject.position)
    function.subject = subject
    return function


def _count_callers(inference: Inference) -> Counter[Contour]:
    cases = (case for contour in inference.all_contours() for _, case in contour.cases())
    return Counter(case.callee for case in cases if isinstance(case, MethodCase))


class Planner:
    def __init__(self, inference: Inference, debug: bool = False, is_sketch: bool = False) -> None:
        """A sketch is only to be analysed, and so is not worth inlining."""
        self.inference = inference
        self.level = inference.level
        self.debug = debug
        self.inlines = self.level > 1 and not (debug or is_sketch)  # -g shows each activation
        self.plan = Plan(inference.program, inference.shapes)
        self.fates = self.plan.fates
        self.build = Builder(inference.shapes)
        self.operations = Operations(self.build, self.plan.layouts)
        choose_layouts(inference, self.plan.layouts)
        self.callers = _count_callers(inference)
        self._functions: dict[Contour, Function] = {}
        self._summaries: dict[Function, Summary] = {}
        self._finished: list[Function] = []  # callees before callers
        self.reachable: list[Function] = []  # likewise
        self._entries: Entries = {}
        self._lazy_constants: dict[ExpressionDeclaration, None] = {}
        self._set_before_any_send: set[ExpressionDeclaration] = set()
        for declaration in inference.program.expressions:
            if not isinstance(declaration.block.statements[0], Literal):
                break
            self._set_before_any_send.add(declaration)

    def lower_typed_code(self) -> None:
        plan, inference = self.plan, self.inference
        for declaration in plan.program.expressions:
            plan.constants[declaration] = self.function(inference.constants[declaration])
        for selector, contour in inference.sends.hooks.items():
            plan.hooks[selector] = self.function(contour)
        self.require(inference.numeric_entries)
        plan.numeric_entries = [*inference.numeric_entries]
        self._lower_what_is_required()

    def lower_general_code(self, constants: Iterable[ExpressionDeclaration] = ()) -> None:
        """What the outside can run, and some constants that it can read."""
        sends = self.inference.sends
        if reach := self.inference.outside.reach:
            self.plan.enter_general_code(
                reach, cache(lambda m: self.function(sends.general_entry(m)))
            )
            self._lazy_constants.update(dict.fromkeys(constants))
            self._lower_what_is_required()
            self.plan.enter_shared_constants()

    def _lower_what_is_required(self) -> None:
        plan, inference = self.plan, self.inference
        while self._entries or self._lazy_constants:
            entries, self._entries = self._entries, {}
            for key, entry in entries.items():
                plan.entries[key] = self.function(entry) if entry else plan.entries.get(key)
            constants, self._lazy_constants = self._lazy_constants, {}
            for declaration in constants:
                plan.constants[declaration] = self.function(inference.constants[declaration])
        reached = self._mark_cold_functions()
        self.reachable = [each for each in self._finished if each in reached]

    def require(self, entries: Entries) -> None:
        for key, entry in entries.items():
            self._entries[key] = entry or self._entries.get(key)

    def function(self, contour: Contour) -> Function:
        """While it is being lowered, a function has no block yet."""
        if contour not in self._functions:
            function = self._functions[contour] = function_for(contour.subject)
            function.result, function.is_uniform = contour.result.type, contour.is_entry
            lowering = Lowering(self, contour)
            block = lowering.function_block()
            prune(block)
            for _ in range(_MOST_ROUNDS if self.inlines and lowering.calls.has_closures else 0):
                if not inline_closures(self.build, block):
                    break
                prune(block)
            function.block = block
            self._finished.append(function)
        return self._functions[contour]

    def summary(self, function: Function) -> Summary:
        if function not in self._summaries:
            self._summaries[function] = Summary(function.block)
        return self._summaries[function]

    def constant_read(self, node: ConstantRead, type_: Type) -> Expression:
        declaration, read = node.declaration, node.shallow_copy().typed(type_)
        if declaration.is_lazy:
            self._lazy_constants[declaration] = None
        value = declaration.block.statements[0]
        if not isinstance(value, Literal):
            return read
        literal = value.shallow_copy().typed(type_)
        is_set = declaration.is_lazy or declaration in self._set_before_any_send
        return literal if is_set else sequence([read, literal])

    def _mark_cold_functions(self) -> set[Function]:
        """Cold functions run only after something has gone wrong. Answers all that can run."""
        plan = self.plan
        pending = [(each, False) for each in plan.hooks.values()]
        roots = [*plan.constants.values(), *filter(None, plan.entries.values())]
        roots += [each for each in plan.general_functions if each.piece is None]
        pending += [(each, True) for each in roots]
        reached: set[Function] = set()
        while pending:
            function, is_hot = pending.pop()
            if function in reached and not (is_hot and function.is_cold):
                continue
            reached.add(function)
            function.is_cold = not is_hot
            calls = (node for node in function.block.walk() if isinstance(node, Call))
            pending += [(call.function, is_hot and not call.is_cold) for call in calls]
        return reached
