"""Inference at a send: which methods it can run, and what they answer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from msc.nodes import (
    Block,
    Expression,
    Method,
    Send,
    StateMethod,
    SuperSend,
    Type,
    Variable,
    VariableRead,
)
from msc.nodes.control import ARMS
from msc.nodes.sends import NOT_UNDERSTOOD
from msc.optimizer.inference.arms import HANDLERS
from msc.optimizer.inference.contours import (
    Case,
    Cell,
    Contour,
    Dispatch,
    Entries,
    GeneralCase,
    LibraryCase,
    MethodCase,
    MissCase,
    PrimitiveCase,
    Site,
    TableCase,
)
from msc.optimizer.inference.operands import admitted
from msc.optimizer.inference.rules import apply_primitive
from msc.optimizer.inference.shapes import (
    ANY,
    CHARACTER,
    NIL,
    NUMBER,
    OTHER,
    SEEN_FLOAT,
    SEEN_INTEGER,
    within,
)
from msc.optimizer.inference.solver import Inference
from msc.optimizer.inference.specialization import MOST_CLASSES_APART, MOST_TARGETS, SHARED, Choice
from msc.syntax import BUILT_IN, argument_count, written_form

_MOST_BEFORE_TABLE = 3  # classes


class Binding(NamedTuple):
    """How a selector binds for the classes of a type."""

    targets: list[tuple[Method, list[Type]]]  # each method with its receivers, class by class
    missed: Type


class Sends:
    def __init__(self, inference: Inference) -> None:
        self.inference = inference
        self.program = inference.program
        self.shapes = inference.shapes
        self.runtime_class = self.program.library_class("Runtime")
        self.runtime = self.shapes.class_object(self.runtime_class)
        self.truth = self._runtime_method("truthOf:")  # loops rely on its answering a Boolean
        self.hooks: dict[str, Contour] = {}  # the methods of Runtime that C code calls
        # The arrays of missed messages' arguments that anything looks into.
        # The others need not be made, nor need the closures in them.
        self.observed = Cell()
        self.sent_to_many_classes: dict[Send, Type] = {}  # with the answers, the latest last
        self._bindings: dict[tuple[Type, str], Binding] = {}
        self._forwarders: dict[Method, Block] = {}

    def bind(self, receiver: Type, selector: str) -> Binding:
        binding = self._bindings.get((receiver, selector))
        if binding is None:
            targets: dict[Method, list[Type]] = {}
            missed = 0
            for behavior, piece in self.shapes.by_behavior(receiver):
                if method := self.program.lookup(behavior, selector):
                    targets.setdefault(method, []).append(piece)
                else:
                    missed |= piece
            binding = self._bindings[receiver, selector] = Binding(list(targets.items()), missed)
        return binding

    def dispatch(
        self, send: Send, selector: str, operands: list[Type], nodes: Sequence[Expression] = ()
    ) -> Dispatch:
        """`nodes` are the operands' expressions, if it is known which they are."""
        receiver, arguments = operands[0], operands[1:]
        if isinstance(send, SuperSend) and nodes:
            pieces = [piece for _, piece in self.shapes.by_behavior(receiver)]
            return Dispatch(selector, self._cases(send, send.method, pieces, arguments, nodes))
        if not self.inference.is_typed(receiver):
            return self._predicted(send, selector, operands, nodes)
        if send in self.inference.setting.general_sends:
            return self.in_general(selector, operands)
        targets, missed = self.bind(receiver, selector)
        in_table = 0
        if len(targets) > MOST_TARGETS:
            direct = self._worth_a_test(send, targets)
            targets = self.bind(direct, selector).targets
            in_table, missed = receiver & ~direct, 0
        cases: list[Case] = []
        for method, pieces in targets:
            cases += self._cases(send, method, pieces, arguments, nodes)
        if in_table:
            entries: Entries = {}
            result = self.through_table(in_table, selector, arguments, entries)
            cases.append(TableCase(in_table, entries, result))
            if within(in_table, self.shapes.class_objects | NIL):
                self.sent_to_many_classes.pop(send, None)
                self.sent_to_many_classes[send] = result
        if missed:
            cases += self._misses(missed, selector, arguments)
        return Dispatch(selector, cases)

    def _worth_a_test(self, send: Send, targets: list[tuple[Method, list[Type]]]) -> Type:
        """Before the table: numbers and characters with primitives, and what a profile saw."""
        alone = (pieces[0] for method, pieces in targets if method.primitive and len(pieces) == 1)
        scalars = sum(each for each in alone if each & (NUMBER | CHARACTER))
        usual = self.inference.profile.usual_receivers(send, _MOST_BEFORE_TABLE)
        understanding = sum(sum(pieces) for _, pieces in targets)
        return scalars | self.shapes.select(understanding, usual.__contains__)

    def _predicted(
        self, send: Send, selector: str, operands: list[Type], nodes: Sequence[Expression]
    ) -> Dispatch:
        """Follows the likely receivers, and leaves the rest to general code."""
        inference, (receiver, *arguments) = self.inference, operands
        prediction = inference.predictor.predict(send, selector, operands)
        cases: list[Case] = []
        rest = receiver
        for method, pieces in self.bind(prediction.receivers, selector).targets:
            rest &= ~sum(pieces)
            if method in prediction.prebuilt:
                answer = inference.outside.send(selector, [*pieces, *arguments])
                cases.append(LibraryCase(sum(pieces), prediction.prebuilt[method], answer))
            else:
                cases += self._cases(send, method, pieces, arguments, nodes, is_guess=True)
        resent = sum(c.receiver for c in cases if isinstance(c, PrimitiveCase) and c.resends)
        if rest or resent:
            cases.append(
                GeneralCase(rest, inference.outside.send(selector, [rest, resent, *arguments]))
            )
        dispatch = Dispatch(selector, cases, prediction.partition)
        if prediction.is_blind:  # one guess must not pass for evidence of the next
            dispatch.result = inference.outside.take([dispatch.result])
        return dispatch

    def in_general(self, selector: str, operands: list[Type]) -> Dispatch:
        answer = self.inference.outside.send(selector, operands)
        return Dispatch(selector, [GeneralCase(operands[0], answer)])

    def _cases(
        self,
        send: Send,
        method: Method,
        pieces: list[Type],
        arguments: list[Type],
        nodes: Sequence[Expression],
        is_guess: bool = False,
    ) -> list[Case]:
        inference, groups = self.inference, [sum(pieces)]
        # Typed copies of the library, for every class that is guessed, would never end.
        is_typed = inference.is_typed(groups[0]) and not (is_guess and method.in_library)
        if method.primitive is None:
            groups = inference.specializer.groups(method, pieces) if is_typed else groups
            return [self._call(send, method, [group, *arguments], is_typed) for group in groups]
        if method.primitive.c_name.startswith("ms_new") and len(pieces) <= MOST_CLASSES_APART:
            groups = groups if groups[0] & OTHER else pieces
        return [
            self._primitive(send, method, [group, *arguments], nodes, is_guess) for group in groups
        ]

    def _primitive(
        self,
        send: Send,
        method: Method,
        operands: list[Type],
        nodes: Sequence[Expression],
        is_guess: bool,
    ) -> Case:
        inference, caller = self.inference, self.inference.current
        is_typed = inference.is_typed(operands[0]) and not is_guess
        is_forwarding = caller.block is self._forwarders.get(method)
        if (
            inference.level < 2
            and isinstance(method, StateMethod)
            and is_typed
            and not is_forwarding
        ):
            key = operands[0], inference.specializer.are_known(operands)
            callee = inference.contour(self._forwarder(method), method, Choice(key))
            return MethodCase(operands[0], callee, inference.call(callee, operands))
        case = PrimitiveCase(operands[0], method, operands)
        # Sending the message again is less code than a fallback, but too slow for `2 * 0.5`.
        resends = is_guess and not self._mixes_numbers(method, operands)
        rejected = apply_primitive(inference, case, send, nodes, resends)
        case.result = case.success
        if rejected and resends:
            case.resends = True
            case.result |= ANY
        elif rejected:
            choice = Choice(inference.specializer.are_known(rejected)) if is_typed else SHARED
            if within(operands[0], NUMBER):
                choice = inference.specializer.choose(method, rejected, caller, send, is_typed)
            case.fallback = inference.contour(method.block, method, choice)
            case.result |= inference.call(case.fallback, rejected)
        return case

    def _mixes_numbers(self, method: Method, operands: list[Type]) -> bool:
        assert method.primitive
        other = SEEN_FLOAT if operands[0] & SEEN_INTEGER else SEEN_INTEGER
        refused = operands[-1] & ~admitted(self.shapes, method.primitive.takes[-1], operands[-1])
        return within(operands[0], NUMBER) and bool(refused & other)

    def _call(self, send: Send, method: Method, operands: list[Type], is_typed: bool) -> MethodCase:
        inference = self.inference
        choice = inference.specializer.choose(method, operands, inference.current, send, is_typed)
        callee = inference.contour(method.block, method, choice)
        return MethodCase(operands[0], callee, inference.call(callee, operands))

    # The tables

    def through_table(
        self, receiver: Type, selector: str, arguments: Sequence[Type], entries: Entries
    ) -> Type:
        targets, missed = self.bind(receiver, selector)
        result = 0
        for method, pieces in targets:
            entry = self.entry(method)
            result |= self.inference.call(entry, [sum(pieces), *arguments])
            for behavior, _ in self.shapes.by_behavior(sum(pieces)):
                entries[behavior, selector] = entry
        if missed:
            selector_type = self.shapes.selector(written_form(selector))
            result |= self.miss_in_table(missed, selector_type, arguments)
        return result

    def entry(self, method: Method) -> Contour:
        entry = self.inference.contour(self._forwarder(method), method, Choice("entry"))
        entry.is_entry = True
        return entry

    def general_entry(self, method: Method) -> Contour:
        """What the outside calls for a method."""
        block = self._forwarder(method) if method.primitive else method.block
        entry = self.inference.contour(block, method, SHARED)
        entry.is_entry = True
        return entry

    def _forwarder(self, method: Method) -> Block:
        """A block that only runs the method, so that any method can stand in a table."""
        if method not in self._forwarders:
            count = argument_count(method.selector)
            names = ["self", *(f"argument{index}" for index in range(count))]
            receiver, *parameters = (Variable(name, BUILT_IN, is_parameter=True) for name in names)
            reads: list[Expression] = [VariableRead(each, BUILT_IN) for each in parameters]
            send = Send(VariableRead(receiver, BUILT_IN), method.selector, reads, BUILT_IN)
            block = Block(parameters, [], [SuperSend(send, method)], BUILT_IN)
            block.receiver = receiver
            self._forwarders[method] = block
        return self._forwarders[method]

    def call_hook(self, selector: str, arguments: Sequence[Type]) -> Type:
        """General code needs no call: with an outside, the hooks are general too."""
        if self.inference.current.is_general:
            self.inference.outside.open()
            return 0
        if selector not in self.hooks:
            self.hooks[selector] = self.entry(self._runtime_method(selector))
        return self.inference.call(self.hooks[selector], [self.runtime, *arguments])

    def _runtime_method(self, selector: str) -> Method:
        method: Method = self.runtime_class.class_side.methods[selector]
        return method

    # Messages that are not understood

    def miss_in_table(self, receiver: Type, selector: Type, arguments: Sequence[Type]) -> Type:
        array = self._argument_array("table", arguments)
        if not self._has_own_handler(receiver):
            selector = self._forgotten(selector)
        return self.call_hook(NOT_UNDERSTOOD, [selector, receiver, array])

    def _forgotten(self, selectors: Type) -> Type:
        """All errors share one report, which need not be analysed again for each selector."""
        names = [shape.detail for shape in self.shapes.each(selectors)]
        self.inference.outside.stray_selectors.update(dict.fromkeys(filter(None, names)))
        return self.shapes.any_selector

    def _has_own_handler(self, receiver: Type) -> Type:
        found = 0
        for handler in HANDLERS:
            for method, pieces in self.bind(receiver, handler).targets:
                found |= 0 if method.in_library else sum(pieces)
        return found

    def _misses(self, receiver: Type, selector: str, arguments: Sequence[Type]) -> list[Case]:
        """Proxies are kept apart, so that what they answer does not reach every other miss."""
        proxies = self._has_own_handler(receiver)
        method = self._runtime_method(NOT_UNDERSTOOD)
        cases: list[Case] = []
        for group, variant in ((proxies, "proxy"), (receiver & ~proxies, "plain")):
            if group:
                name = self.shapes.any_selector
                if group == proxies:
                    name = self.shapes.selector(written_form(selector))
                else:
                    self.inference.outside.stray_selectors[written_form(selector)] = None
                array = self._argument_array(variant, arguments)
                choice = Choice(variant, Site(("arguments", variant), None))
                callee = self.inference.contour(method.block, method, choice)
                result = self.inference.call(callee, [self.runtime, name, group, array])
                cases.append(MissCase(group, callee, result, array))
        return cases

    def _argument_array(self, variant: str, arguments: Sequence[Type]) -> Type:
        array = self.inference.array(("arguments", variant), 0)
        self.shapes.argument_arrays |= array
        if self.inference.read(self.observed) & array:
            for argument in arguments:
                self.inference.add_elements(array, argument)
        return array

    def needs_arguments(self, receiver: Type, selector: str) -> bool:
        """False if no receiver understands the message and nothing can see its arguments."""
        if not self.inference.is_typed(receiver):
            return selector not in ARMS or selector in self.inference.setting.seen_arms
        if self.bind(receiver, selector).targets:
            return True
        observed = self.inference.read(self.observed)
        misses = self._misses(receiver, selector, ())
        return any(isinstance(case, MissCase) and case.arguments & observed for case in misses)
