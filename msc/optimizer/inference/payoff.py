"""What general code does about a method that it guesses: it has a copy of its own, calls the
general library's function directly, or leaves the method to the table after all."""

from __future__ import annotations

from collections.abc import Set
from typing import TYPE_CHECKING

from msc.nodes import Method, Send, Type
from msc.objects import Behavior
from msc.optimizer.inference.shapes import OTHER
from msc.program import Program

if TYPE_CHECKING:
    from msc.optimizer.inference.solver import Inference

_SHORT_METHOD = 45  # nodes

# Programs spend their time in these. The rest of the general library is compiled to be small.
BUSY_MODULES = frozenset(
    ("Object", "Booleans", "Closures", "Magnitudes", "Arithmetic", "Integers", "Floats")
    + ("Collections", "Sequences", "SequenceCopying", "Arrays", "OrderedCollections", "Sorting")
    + ("HashedCollections", "Dictionaries", "Sets", "Associations", "Intervals", "Fractions")
    + ("Characters", "Strings", "Selectors", "Streams", "CollectionStreams", "SequencesFromOne")
    + ("InputStreams", "OutputStreams", "RegexStates", "RegexRuns")
)
RARE_MODULES = frozenset({"Unicode"})  # calls of these are kept out of the usual path's way

# A library method is copied into a program, rather than called where it is, if it has no more
# nodes than this, and no more copies than this lie between it and the user's code.
_SMALL_METHOD, _FARTHEST_SMALL_METHOD = 60, 3
_FARTHEST_TINY_METHOD = 6
_RUNNER_OF_BLOCKS = 120
_LOOP = "do:"  # worth a copy even where it is sent only once


def reporters_of(program: Program) -> set[Behavior]:
    """What is sent to these is sent when something has gone wrong, and need not be fast."""
    classes = map(program.library_class, ("Exception", "Handler", "Runtime", "Message"))
    heirs = {heir for each in classes for side in each.sides for heir in program.heirs(side)}
    return {*heirs, *program.library_class("ErrorHandlingObject").sides}


class Payoff:
    """At one send of the current contour."""

    def __init__(
        self, inference: Inference, reporters: Set[Behavior], send: Send, operands: list[Type]
    ) -> None:
        self.inference = inference
        self.reporters = reporters
        self.operands = operands
        # A long method that does not loop spends its time in what it calls.
        subject = inference.current.subject
        usage = inference.usages[subject.block]
        is_short = isinstance(subject, Method) and usage.size <= _SHORT_METHOD
        is_busy = inference.shapes.is_whole or subject.namespace.module.name in BUSY_MODULES
        self.may_be_hot = (is_short and is_busy) or send not in usage.run_once
        self.may_be_hot |= inference.profile.is_hot(send)

    def is_worth_a_test(self, method: Method, receivers: list[Type]) -> bool:
        return self.is_worth_a_copy(method) or self.piece_for(method, receivers) is not None

    def is_worth_a_copy(self, method: Method) -> bool:
        inference, is_whole = self.inference, self.inference.shapes.is_whole
        if method.is_abstract:
            return False
        if method.primitive or not method.in_library or method is inference.sends.truth:
            return True
        if method.owner in self.reporters:
            return False
        usage, distance = inference.usages[method.block], inference.current.distance
        takes_block = inference.specializer.block_depth(self.operands)
        if usage.is_tiny and not takes_block:
            return distance < _FARTHEST_TINY_METHOD
        if not is_whole:  # the library's own general code is there to be called
            fits = not takes_block or usage.size <= _RUNNER_OF_BLOCKS
            return fits and not self.operands[0] & OTHER
        if takes_block:
            is_hot = self.may_be_hot or method.selector == _LOOP
            fits = is_hot and usage.size <= _RUNNER_OF_BLOCKS
        else:
            is_near = distance < _FARTHEST_SMALL_METHOD
            fits = self.may_be_hot and is_near and usage.size <= _SMALL_METHOD
        return fits and inference.specializer.can_copy(runs_block=bool(takes_block))

    def piece_for(self, method: Method, receivers: list[Type]) -> int | None:
        """The general library's function, if one serves all these receivers."""
        shapes, is_rare = (
            self.inference.shapes,
            method.is_abstract or method.owner in self.reporters,
        )
        if is_rare or not shapes.is_whole or sum(receivers) & OTHER:
            return None
        reach = self.inference.outside.open()
        pieces = {reach.piece_for(method, shapes.each(each)[0].behavior) for each in receivers}
        return pieces.pop() if len(pieces) == 1 else None
