"""Lowering a send: tests of the receiver's class, each leading to a primitive, an inlined
method, a direct call, the table, or the report that the message is not understood."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from msc.dispatch import Partition
from msc.nodes import BraceArray, ClassRead, Expression, Label, Literal, Return, Send, Type, opcodes
from msc.nodes.lowered import (
    Call,
    Inlining,
    LibrarySend,
    Operation,
    Region,
    TableSend,
    TypedSend,
    UnguessedSend,
    Unreachable,
    sequence,
)
from msc.nodes.methods import Method
from msc.optimizer.inference.contours import (
    Case,
    Contour,
    Dispatch,
    GeneralCase,
    LibraryCase,
    MethodCase,
    MissCase,
    PrimitiveCase,
    TableCase,
)
from msc.optimizer.inference.payoff import RARE_MODULES
from msc.optimizer.inference.shapes import FLOAT, INTEGER, NIL, NUMBER, OTHER, within
from msc.optimizer.lowering import inlining
from msc.optimizer.lowering.fates import Fate, SendRecord
from msc.optimizer.lowering.intrinsics import INTRINSICS, Use
from msc.optimizer.lowering.operations import Fallback, otherwise
from msc.optimizer.lowering.trees import nil
from msc.primitives.state import StatePrimitive
from msc.syntax import BUILT_IN, Position, Symbol, written_form
from msc.syntax.selectors import is_private

if TYPE_CHECKING:
    from msc.optimizer.lowering.planner import Planner


class Calls:
    """The sends of one function."""

    def __init__(self, planner: Planner, contour: Contour) -> None:
        self.planner = planner
        self.is_general = contour.is_general
        self.module = contour.subject.namespace.module
        cases = (case for _, case in contour.cases() if isinstance(case, MethodCase))
        self.is_recursive = any(case.callee is contour for case in cases)
        self.build = planner.build
        self.profile = planner.inference.profile
        self.loop_depth = 0  # a block counts as a loop, since most are run by one
        self.branch_depth = 0
        # In the library's methods and statements that only report an error, size alone counts.
        only_fails = not (contour.result.type or contour.depth)
        self.failure_depth = int(only_fails and contour.subject.position.source.in_library)
        self.has_closures = False
        self.growth = 0  # how much has been inlined into the function

    def dispatch(self, send: Send, dispatch: Dispatch, atoms: list[Expression]) -> Expression:
        lowered, fate = self._dispatch(send, dispatch, atoms)
        self.note(send, fate, atoms[0].type, dispatch.result, dispatch.partition)
        return lowered

    def counting(self, send: Send, receiver: Expression) -> list[Expression]:
        """For an executable that records a profile."""
        probe = self.planner.plan.probes.get(send)
        return (
            [] if probe is None else [Operation(opcodes.COUNT_RECEIVER, [receiver], NIL, [probe])]
        )

    def expectation(self, send: Send) -> Callable[[Type], bool | None]:
        return partial(self.profile.expects, send, shapes=self.build.shapes)

    def note(
        self,
        send: Send,
        fate: Fate,
        receiver: Type,
        result: Type,
        partition: Partition | None = None,
    ) -> None:
        self.planner.fates.note(
            send, SendRecord(fate, receiver, result, partition, self.is_general)
        )

    def _dispatch(
        self, send: Send, dispatch: Dispatch, atoms: list[Expression]
    ) -> tuple[Expression, Fate]:
        receiver, meet = atoms[0], self.build.shapes.meet
        general = next((each for each in dispatch.cases if isinstance(each, GeneralCase)), None)
        cases = [c for c in dispatch.cases if c is not general and meet(c.receiver, receiver.type)]
        cases.sort(key=partial(self._order_of_testing, send))
        targets = sum(not isinstance(case, MissCase) for case in cases)
        arms, fate, unguessed = [], Fate.FAILS, Label()
        for case in cases:
            operands = [self.build.narrowed(receiver, case.receiver), *atoms[1:]]
            arm, own_fate = self._case(send, dispatch.selector, case, operands, targets, unguessed)
            arms.append((case.receiver, arm))
            fate = max(fate, own_fate, Fate.DECIDED if targets > 1 else own_fate)
        if general is None:
            expects = self.expectation(send)
            return self.build.first_match(receiver, arms, expects) if arms else Unreachable(), fate
        is_guarded = bool(arms)
        kind = UnguessedSend if is_guarded else TableSend
        rest = kind(receiver, dispatch.selector, atoms[1:], send.position).typed(general.result)
        if general.receiver:
            arms.append((general.receiver, _jump(unguessed)))
        fate = max(fate, self._fate_of_rest(general, dispatch.selector, is_guarded))
        return self._guarded(self.build.first_match(receiver, arms), unguessed, rest), fate

    def _guarded(self, guessed: Expression, unguessed: Label, rest: Expression) -> Expression:
        """Every check that fails jumps to the one general send."""
        if not guessed.type:
            return sequence([Region(unguessed, guessed, NIL), rest])
        end = Label()
        attempt = Region(unguessed, Return.to(end, guessed, BUILT_IN), NIL)
        return Region(end, sequence([attempt, rest]), guessed.type | rest.type)

    def _fate_of_rest(self, case: GeneralCase, selector: str, is_guarded: bool) -> Fate:
        if (
            case.receiver & OTHER
            or self.planner.inference.sends.bind(case.receiver, selector).targets
        ):
            return Fate.GUARDED if is_guarded else Fate.TABLE
        return Fate.FAILS

    def _order_of_testing(self, send: Send, case: Case) -> tuple[int, ...]:
        """The likeliest first, then the cheapest to test for. The last is not tested at all."""
        fails = isinstance(case, MissCase | TableCase), not case.result
        is_no_number = not case.receiver & INTEGER, not case.receiver & FLOAT
        shapes = self.build.shapes
        is_rare = bool(case.receiver & shapes.of_same_classes(shapes.byte_array))
        is_dear = case.receiver != NIL, is_rare, len(shapes.by_behavior(case.receiver))
        count = self.profile.count(send, case.receiver, shapes)
        return bool(case.receiver & OTHER), *fails, -count, *is_no_number, *is_dear

    def _case(
        self,
        send: Send,
        selector: str,
        case: Case,
        atoms: list[Expression],
        targets: int,
        unguessed: Label,
    ) -> tuple[Expression, Fate]:
        if isinstance(case, PrimitiveCase):
            uses_table = any(case.entries.values())  # as `perform:` may
            resend = partial(_jump, unguessed) if case.resends else None
            lowered = self._primitive(send, case, atoms, resend)
            return lowered, Fate.TABLE if uses_table else Fate.INLINED
        if isinstance(case, MissCase):
            return self._miss(send.position, selector, case, atoms), Fate.FAILS
        if isinstance(case, TableCase):
            self.planner.require(case.entries)
            through_table = TypedSend(atoms[0], selector, atoms[1:], send.position)
            return through_table.typed(case.result), Fate.TABLE
        if isinstance(case, LibraryCase):
            direct = LibrarySend(atoms[0], selector, atoms[1:], send.position)
            direct.function = self.planner.plan.piece(case.piece)
            return direct.typed(case.result), Fate.EXACT
        assert isinstance(case, MethodCase)
        call = self._call(case.callee, atoms, send.position)
        inlined = self._inlined(call, case.callee, targets, self._is_hot(send))
        return inlined or call, Fate.INLINED if inlined else Fate.EXACT

    def _call(self, callee: Contour, atoms: list[Expression], position: Position) -> Call:
        function = self.planner.function(callee)
        operands = list(map(self.build.narrowed, atoms, callee.operands))
        call = Call(function, operands, position, callee.result.type)
        call.closes_cycle = not hasattr(function, "block")
        call.is_cold = function.position.source.in_library and (
            not (call.type or callee.depth) or self._enters_rare_module(callee)
        )
        return call

    def _enters_rare_module(self, callee: Contour) -> bool:
        module = callee.subject.namespace.module
        return module.name in RARE_MODULES and module is not self.module

    def _is_hot(self, send: Send) -> bool:
        return self.profile.is_hot(send) or (
            self.loop_depth > 0 and not self.profile.never_ran(send)
        )

    def _inlined(
        self, call: Call, callee: Contour, targets: int, is_hot: bool
    ) -> Expression | None:
        if not self.planner.inlines or call.closes_cycle or call.is_cold:
            return None
        summary = self.planner.summary(call.function)
        if summary.enlarges and _is_private_to_library(callee):
            call.function.inlining = Inlining.NEVER  # it runs seldom, and would crowd the registers
            return None
        if self.failure_depth and summary.size > inlining.TRIVIAL:
            return None
        callers = self.planner.callers[callee]
        occasion = inlining.Occasion(
            call,
            targets,
            callers,
            is_hot,
            self.is_recursive,
            self.branch_depth > 0,
            self.is_general,
            self.growth,
        )
        if not inlining.pays(summary, occasion, self.build.shapes):
            return None
        self.growth += summary.size
        self.has_closures |= bool(summary.closures)
        return inlining.expand(self.build, call.function.block, call.operands, call.position)

    def _miss(
        self, position: Position, selector: str, case: MissCase, atoms: list[Expression]
    ) -> Expression:
        sends, statements = self.planner.inference.sends, list[Expression]()
        arguments: Expression = Literal((), BUILT_IN)
        if case.arguments & sends.observed.type:
            arguments = BraceArray(atoms[1:], position, position)
        operands = [
            ClassRead(sends.runtime_class, BUILT_IN).typed(sends.runtime),
            Literal(Symbol(written_form(selector)), BUILT_IN).typed(case.callee.operands[1]),
            atoms[0],
            self.build.bind(arguments.typed(case.arguments), statements),
        ]
        call = self._call(case.callee, operands, position)
        call.is_cold = True
        return sequence([*statements, call])

    def _primitive(
        self, send: Send, case: PrimitiveCase, atoms: list[Expression], resend: Fallback
    ) -> Expression:
        operations, primitive = self.planner.operations, case.method.primitive
        assert primitive
        fallback = resend or self._fallback(case, atoms, send.position)
        if not case.is_attempted:
            return otherwise(fallback)
        if isinstance(primitive, StatePrimitive):
            return operations.state(primitive, atoms, case.success, fallback)

        def attempt(known: list[Expression]) -> Expression:
            if case.performed:
                return self._dispatch(send, case.performed, [known[0], *known[2:]])[0]
            intrinsic = INTRINSICS.get(primitive.c_name)
            if direct := intrinsic and intrinsic(
                Use(operations, case, known, send.position, fallback)
            ):
                return direct
            self.planner.require(case.entries)
            on_decline = fallback if case.may_decline else None
            return operations.call(
                primitive, known, case.success, send.position, on_decline, case.is_typed
            )

        return operations.guarded(primitive, atoms, attempt, fallback, case.operands)

    def _fallback(
        self, case: PrimitiveCase, atoms: list[Expression], position: Position
    ) -> Fallback:
        callee = case.fallback
        if callee is None:
            return None

        def fallback() -> Expression:
            call = self._call(callee, atoms, position)
            if _is_mixed_arithmetic(call.operands[-1].type, case):
                return self._inlined(call, callee, 1, self.loop_depth > 0) or call
            call.is_cold = call.is_cold or not case.receiver & NUMBER and bool(case.success)
            return call

        return fallback


def _jump(label: Label) -> Expression:
    return Return.to(label, nil(), BUILT_IN)


def _is_mixed_arithmetic(argument: Type, case: PrimitiveCase) -> bool:
    """An Integer with a Float: the fallback is then an everyday path."""
    other = FLOAT if case.receiver & INTEGER else INTEGER
    is_numeric = within(case.receiver, NUMBER) and within(argument, NUMBER | NIL)
    return is_numeric and bool(argument & other)


def _is_private_to_library(callee: Contour) -> bool:
    method = callee.subject
    return isinstance(method, Method) and method.in_library and is_private(method.selector)
