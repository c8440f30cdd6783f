"""Compiling the general library: the same optimiser, on a program that is only the library and
whose outside reaches all of it. inference/prebuilt.py says how a program uses the result."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import cache
from typing import NamedTuple, TypeVar

from msc.nodes import (
    ConstantRead,
    Method,
    StateMethod,
    SuperSend,
)
from msc.nodes.control import ARMS
from msc.nodes.lowered import Call, Function
from msc.objects import Behavior
from msc.optimizer.inference import assumptions
from msc.optimizer.inference.arms import seen_arms
from msc.optimizer.inference.prebuilt import Assumption, Manifest, Piece, Root, key_of
from msc.optimizer.inference.reach import Reach
from msc.optimizer.inference.shapes import BOOLEAN, NIL
from msc.optimizer.inference.solver import Inference, Setting
from msc.optimizer.lowering.needs import needs_of
from msc.optimizer.lowering.plain import PlainPlanner
from msc.optimizer.lowering.plan import Plan
from msc.optimizer.lowering.planner import Planner
from msc.optimizer.passes import run_passes
from msc.program import Program
from msc.program.library import DIALECT_FOLDERS
from msc.program.mentions import Subject

_MOST_ANSWERS = 2

T = TypeVar("T", bound=Hashable)


class Variant(NamedTuple):
    """All that the general library's code depends on."""

    dialects: tuple[str, ...]
    is_optimized: bool
    seen_arms: tuple[str, ...]
    debug: bool
    checks: bool

    @staticmethod
    def for_program(program: Program, level: int, debug: bool, checks: bool) -> Variant:
        dialects = tuple(each for each in DIALECT_FOLDERS if each in program.finder.library)
        # To keep the variants few, the tests of nil go together, and so do those of Booleans.
        kinds = {"Nil" in each for each in seen_arms(program)} if level else set()
        seen = tuple(each for each in ARMS if ("Nil" in each) in kinds)
        return Variant(dialects, level > 0, seen, debug, checks and level > 0)


class Library:
    """A plan for all of the library, and its manifest."""

    def __init__(self, variant: Variant) -> None:
        self.program = Program()
        for dialect in variant.dialects:
            self.program.load_dialect(dialect)
        self.plan: Plan
        self._assumed: dict[Subject, set[tuple[Behavior, str]]] = {}
        self._particular: set[Subject] = set()  # right only for the library's own classes
        self._answers: dict[Subject, list[Behavior]] = {}
        if variant.is_optimized:
            self._optimize(variant)
        else:
            self._plan_plainly()
        self.functions = list(_closure(self._roots().values(), self._callees))

    def _reach_everything(self, reach: Reach) -> None:
        reach.hold_everything()
        for behavior in self.program.behaviors:
            for selector in behavior.native:
                reach.send(selector)

    def _plan_plainly(self) -> None:
        reach = Reach(self.program, None)
        self._reach_everything(reach)
        self.plan = PlainPlanner(reach, shares_accessors=False).run(self.program.library_constants)
        for subject in self._roots():
            called = list(_closure([subject], assumptions.called_by_source))
            self._assumed[subject] = {pair for s in called for pair in assumptions.of_source(s)}
            if any(isinstance(each, StateMethod) for each in called):
                self._particular.add(subject)

    def _optimize(self, variant: Variant) -> None:
        setting = Setting(2, None, frozenset(variant.seen_arms), starts_general=True)
        inference, constants = Inference(self.program, setting), self.program.library_constants
        self._reach_everything(inference.outside.open())
        for declaration in constants:
            inference.constant(declaration)
        inference.run()
        planner = Planner(inference, variant.debug)
        planner.lower_general_code(constants)
        run_passes(planner, variant.checks)
        self.plan = planner.plan
        used_by = cache(lambda contour: list(assumptions.used_by(inference, contour)))
        assumed_by = cache(lambda contour: list(assumptions.of_contour(inference, contour)))
        for subject in self._roots():
            if isinstance(subject, Method):
                root = inference.sends.general_entry(subject)
                guesses = inference.shapes.guesses(root.result.type) & ~(NIL | BOOLEAN)
                self._answers[subject] = [side for side, _ in inference.shapes.by_behavior(guesses)]
                if not inference.predictor.serves_any_receiver(subject.owner):
                    self._particular.add(subject)
            else:
                root = inference.constants[subject]
            contours = _closure([root], used_by)
            self._assumed[subject] = {pair for each in contours for pair in assumed_by(each)}

    def _roots(self) -> dict[Subject, Function]:
        functions = (*self.plan.general_functions, *self.plan.constants.values())
        return {each.subject: each for each in functions}

    def _callees(self, function: Function) -> Iterator[Function]:
        for node in function.block.walk():
            if isinstance(node, Call):
                yield node.function
            elif isinstance(node, SuperSend):
                yield self.plan.methods[node.method]
            elif isinstance(node, ConstantRead):
                yield self.plan.constants[node.declaration]

    def manifest(self) -> Manifest:
        numbers = {function: number for number, function in enumerate(self.functions)}
        receivers: dict[Subject, set[str]] = {}
        for behavior, column in self.plan.general_columns.items():
            key = key_of(behavior)
            for function in column.values():
                receivers.setdefault(function.subject, set()).add(key)
        roots, assumers = {}, dict[Assumption, int]()
        for subject, function in self._roots().items():
            fitting = (
                frozenset(receivers[subject])
                if subject in self._particular and isinstance(subject, Method)
                else None
            )
            roots[key_of(subject)] = Root(numbers[function], fitting)
            for behavior, selector in self._assumed[subject]:
                assumed = key_of(behavior), selector
                assumers[assumed] = assumers.get(assumed, 0) | 1 << numbers[function]
        pieces = [self._piece(each, numbers) for each in self.functions]
        return Manifest(pieces, roots, assumers, dict(self._likely_answers()))

    def _likely_answers(self) -> Iterator[tuple[str, tuple[str, ...]]]:
        methods: dict[str, dict[Subject, None]] = {}
        for column in self.plan.general_columns.values():
            for selector, function in column.items():
                methods.setdefault(selector, {})[function.subject] = None
        for selector, rivals in methods.items():
            counts = Counter(side for each in rivals for side in self._answers.get(each, ()))
            if 0 < len(counts) <= _MOST_ANSWERS and 2 * max(counts.values()) >= len(rivals):
                yield selector, tuple(map(key_of, counts))

    def _piece(self, function: Function, numbers: dict[Function, int]) -> Piece:
        needs = needs_of(function.block)
        return Piece(
            _distinct(needs.selectors),
            _distinct(map(key_of, needs.behaviors)),
            _distinct(map(key_of, needs.constants)),
            _distinct(needs.primitives),
            _distinct(numbers[each] for each in self._callees(function)),
        )


def _distinct(items: Iterable[T]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(items))


def _closure(roots: Iterable[T], successors: Callable[[T], Iterable[T]]) -> Iterator[T]:
    found = list(dict.fromkeys(roots))
    seen = set(found)
    for each in found:
        yield each
        fresh = [other for other in dict.fromkeys(successors(each)) if other not in seen]
        seen.update(fresh)
        found += fresh
