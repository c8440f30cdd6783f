"""Which receivers of a send are worth code of their own, where not all can be known.

The others go through the table to general code, so any answer is sound. In order of preference:

1. Nearly every object runs the library's method for `==`, `isNil` and the like.
2. The classes that inference has seen arrive are its guess.
3. A selector with only one or two definitions can run nothing else: ICP's partitions bind it.
4. Arithmetic is mostly on small integers, `value` is sent to blocks, and `at:` to Arrays.
"""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from msc.dispatch import Partition
from msc.nodes import Method, Send, Type
from msc.objects import Behavior
from msc.optimizer.inference.shapes import (
    BASIC_PROTOCOL,
    FLOAT,
    INTEGER,
    LARGE,
    NUMBER,
    ORDINARY,
    OTHER,
    SCALAR,
    SEEN_FLOAT,
)
from msc.optimizer.inference.specialization import MOST_TARGETS

if TYPE_CHECKING:
    from msc.optimizer.inference.solver import Inference

_MOST_GUESSES = 3  # methods, at one send in general code
_MOST_DEFINITIONS = 2
_MOST_GUARDED_CLASSES = 64

# A library method is copied into a program, rather than called where it is, if it has no more
# nodes than this, and no more copies than this lie between it and the user's code.
_SMALL_METHOD, _FARTHEST_SMALL_METHOD = 60, 3
_FARTHEST_TINY_METHOD = 6
_RUNNER_OF_BLOCKS = 120

# What is sent to these is sent when something has gone wrong, and need not be fast.
_REPORTERS = ("Exception", "Handler", "Runtime", "Message")


class Prediction(NamedTuple):
    receivers: Type
    partition: Partition | None = None
    is_blind: bool = False  # nothing speaks for it but the selector


class Predictor:
    def __init__(self, inference: Inference) -> None:
        self.inference = inference
        self.program = inference.program
        self.shapes = shapes = inference.shapes
        self._reporters = {
            heir
            for name in _REPORTERS
            for side in self.program.library_class(name).sides
            for heir in self.program.heirs(side)
        }
        self._above_classes = set(shapes.side("Class").lineage())
        self._bound: dict[str, Prediction] = {}

    def serves_any_receiver(self, owner: Behavior) -> bool:
        """Whether the general code of a class's methods knows nothing of `self`. That of the
        library's abstract classes must serve the subclasses of every program."""
        is_abstract = not (owner.layout or owner.owner.is_built_in and not owner.is_class_side)
        return owner in self._above_classes or (owner.owner.in_library and is_abstract)

    def predict(self, send: Send, selector: str, operands: list[Type]) -> Prediction:
        shapes, receiver = self.shapes, operands[0]
        if self.inference.current.is_plain:
            return Prediction(0)
        if not receiver & OTHER:
            return self._among_known(selector, operands)
        if receiver & ORDINARY and selector in BASIC_PROTOCOL:
            return Prediction(shapes.ordinary_part(receiver))
        prediction = self._guess(send, selector, operands)
        # A test of class cannot tell the shapes of one class apart, and a test of the tag is cheap.
        classes = prediction.receivers
        shown = receiver & shapes.of_same_classes(classes) | shapes.outside_shapes(
            classes & ~SCALAR
        )
        return prediction._replace(receivers=shown & ~LARGE)

    def _guess(self, send: Send, selector: str, operands: list[Type]) -> Prediction:
        is_warm = self.inference.usages[self.inference.current.subject.block].may_be_hot(send)
        if not is_warm and send.position.source.in_library:
            return Prediction(0)
        if guessed := self._worth_following(self.shapes.guesses(operands[0]), selector, operands):
            return Prediction(guessed)
        definers, partition, _ = self._by_partition(selector)
        if bound := self._worth_following(definers, selector, operands):
            return Prediction(bound, partition)
        return Prediction(self._usual_receivers(selector, operands) if is_warm else 0, is_blind=True)

    def _among_known(self, selector: str, operands: list[Type]) -> Prediction:
        followed = self._worth_following(operands[0], selector, operands)
        targets = self.inference.sends.bind(operands[0], selector).targets
        is_for_subclasses = len(targets) == 1 and len(targets[0][1]) > 1
        return Prediction(followed, self.partition_of(targets[0][0]) if is_for_subclasses else None)

    def _worth_following(self, receivers: Type, selector: str, operands: list[Type]) -> Type:
        targets = self.inference.sends.bind(receivers, selector).targets
        most = _MOST_GUESSES if self.inference.current.is_general else MOST_TARGETS
        if len(targets) > most:
            targets = [(m, pieces) for m, pieces in targets if m.primitive and pieces[0] & NUMBER]
        return sum(sum(pieces) for method, pieces in targets if self._pays(method, operands))

    def _pays(self, method: Method, operands: list[Type]) -> bool:
        inference = self.inference
        if method.is_abstract:
            return False
        if method.primitive or not method.in_library or method is inference.sends.truth:
            return True
        if method.owner in self._reporters or method.owner.name == "ErrorHandlingObject":
            return False
        size, distance = inference.usages[method.block].size, inference.current.distance
        if inference.specializer.block_depth(operands):
            return size <= _RUNNER_OF_BLOCKS and (self.shapes.is_whole or not operands[0] & OTHER)
        if inference.usages[method.block].is_tiny:
            return distance < _FARTHEST_TINY_METHOD
        if not self.shapes.is_whole:  # the library's own general code is there to be called
            return not operands[0] & OTHER
        return size <= _SMALL_METHOD and distance < _FARTHEST_SMALL_METHOD

    def _usual_receivers(self, selector: str, operands: list[Type]) -> Type:
        shapes = self.shapes
        number = FLOAT if operands[-1] & SEEN_FLOAT else INTEGER
        sequences = [shapes.outside_shape(shapes.side(name)) for name in ("Array", "String")]
        for usual in (number, shapes.any_closure, sum(sequences)):
            targets = self.inference.sends.bind(usual, selector).targets
            if found := sum(sum(pieces) for m, pieces in targets if self._is_elementary(m)):
                return found
        return 0

    def _is_elementary(self, method: Method) -> bool:
        """A primitive of its own class, or a dialect's spelling of one."""
        if not method.in_library or method.owner in self._above_classes:
            return False
        return bool(method.primitive) or method.selector in ("at_:", "at_:put:", "cull:")

    # Partitions

    @cached_property
    def _definitions(self) -> dict[str, list[Method]]:
        found: dict[str, list[Method]] = {}
        for behavior in self.program.behaviors:
            for selector, method in behavior.native.items():
                found.setdefault(selector, []).append(method)
        return found

    def partition_of(self, method: Method) -> Partition:
        selector = method.private_selectors.get(method.selector, method.selector)
        owner, others = method.owner, [m.owner for m in self._definitions.get(selector, ())]
        heirs = self.program.heirs(owner)
        return Partition.of(
            is_only=len(others) <= 1,
            overrides=any(selector in each.methods for each in owner.superclasses),
            is_overridden=any(each is not owner and each in heirs for each in others),
        )

    def _by_partition(self, selector: str) -> Prediction:
        if selector not in self._bound:
            methods = [m for m in self._definitions.get(selector, ()) if not m.is_abstract]
            heirs = {
                heir: None
                for method in methods[: _MOST_DEFINITIONS + 1]
                for heir in self.program.heirs(method.owner)
                if heir.methods.get(selector) is method
            }
            is_few = 0 < len(methods) <= _MOST_DEFINITIONS and len(heirs) <= _MOST_GUARDED_CLASSES
            if is_few and self.shapes.side("Class") not in heirs:
                receivers = sum(map(self.shapes.outside_shape, heirs))
                self._bound[selector] = Prediction(receivers, self.partition_of(methods[0]))
            else:
                self._bound[selector] = Prediction(0)
        return self._bound[selector]
