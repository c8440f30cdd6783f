"""What `msc check` does unless it is asked for everything: whatever takes about a second."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

from msc.nodes import Method, Send
from msc.objects import Behavior, Class
from msc.optimizer import Task, optimize
from msc.optimizer.warnings import handles_failure, warn, warn_of_failure
from msc.program import Program
from msc.program.mentions import Subject, evident_receiver
from msc.program.reachability import own_code_in_reach
from msc.syntax import written_form

_MOST_INFERRED_METHODS = 200
_MOST_INFERENCE = 20_000  # in the nodes that the solver counts


class _TooLong(Exception):
    pass


def _refuse_general_code() -> NoReturn:
    raise _TooLong


def check_quickly(program: Program) -> bool:
    """Adds warnings. Answers whether there was time to infer types."""
    if program.own_method_count <= _MOST_INFERRED_METHODS:
        with suppress(_TooLong):
            warn(optimize(Task(program, 2, _refuse_general_code, most_work=_MOST_INFERENCE)))
            return True
    checker = _EvidentFaults(program)
    for subject in own_code_in_reach(program):
        if not subject.position.source.in_library:
            checker.check(subject)
    return False


class _EvidentFaults:
    """Sends that no class understands, or not the class that their receiver plainly has."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.understood = {selector for side in program.behaviors for selector in side.native}
        self.has_proxies = handles_failure(program, program.behaviors)

    def check(self, subject: Subject) -> None:
        self.program.warn_of_unsupported_in(subject)
        mentions = self.program.mentions(subject)
        sends = (*mentions.evident, *(("", each) for each in mentions.selectors))
        if any(self._failing_receivers(subject, *each) is not None for each in sends):
            for node in subject.block.walk():  # only now is the tree worth making
                if isinstance(node, Send) and isinstance(node.sought, str):
                    sides = self._failing_receivers(subject, evident_receiver(node), node.selector)
                    if sides is not None:
                        warn_of_failure(
                            self.program, node, sides, [each.name for each in sides[:1]]
                        )

    def _failing_receivers(
        self, subject: Subject, receiver: str, selector: str
    ) -> Sequence[Behavior] | None:
        """None if the send may succeed. Empty if it fails whatever the receiver."""
        program = self.program
        if isinstance(subject, Method):
            selector = subject.private_selectors.get(selector, selector)
        if not receiver:
            is_known = selector in self.understood or written_form(selector) in self.understood
            return None if is_known or self.has_proxies else []
        sides = self._behaviors(subject, receiver)
        may_succeed = not sides or any(program.lookup(each, selector) for each in sides)
        return None if may_succeed or handles_failure(program, sides) else sides

    def _behaviors(self, subject: Subject, receiver: str) -> Sequence[Behavior]:
        if receiver == "self":
            assert isinstance(subject, Method)
            is_shared = subject.owner in self.program.library_class("Class").instance_side.lineage
            return self.program.behaviors if is_shared else self.program.heirs(subject.owner)
        if receiver.startswith("#"):
            return [self.program.library_class(receiver[1:]).instance_side]
        owner = subject.namespace.sole_meaning(receiver)
        return [owner.class_side] if isinstance(owner, Class) else []
