"""Which receivers of a send are worth code of their own, where not all can be known.

The others go through the table to general code, so any answer is sound. In order of preference:

1. Nearly every object runs the library's method for `==`, `isNil` and the like.
2. The classes that a profile or else inference has seen arrive are its guess.
3. A selector with only one or two definitions can run nothing else: ICP's partitions bind it.
4. The selector itself is a hint. Arithmetic is mostly on small integers, `value` is sent to blocks
   and `at:` to Arrays, and the user's code mostly means the user's own method.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from msc.dispatch import Partition
from msc.nodes import Method, Send, Type
from msc.objects import Behavior
from msc.optimizer.inference.partitions import Partitions
from msc.optimizer.inference.payoff import Payoff, reporters_of
from msc.optimizer.inference.shapes import (
    BASIC_PROTOCOL,
    BOOLEAN,
    CHARACTER,
    FLOAT,
    INTEGER,
    LARGE,
    NUMBER,
    ORDINARY,
    OTHER,
    SCALAR,
)
from msc.optimizer.inference.specialization import MOST_TARGETS
from msc.syntax.selectors import is_operator

if TYPE_CHECKING:
    from msc.optimizer.inference.solver import Inference

_MOST_GUESSES = 3  # methods, at one send in general code
_SPELLINGS = ("at_:", "at_:put:", "cull:")
_EQUALITY = ("=", "~=")
_CONSTANT_ANSWER = 2  # nodes
_HOLDERS = ("OrderedCollection", "Dictionary", "ReadStream", "WriteStream", "Character")


class Prediction(NamedTuple):
    receivers: Type
    partition: Partition | None = None
    is_blind: bool = False  # nothing speaks for it but the selector
    prebuilt: Mapping[Method, int] = {}  # the pieces to call, for methods not worth a copy


class Predictor:
    def __init__(self, inference: Inference) -> None:
        self.inference = inference
        self.program = inference.program
        self.shapes = shapes = inference.shapes
        self._reporters = reporters_of(self.program)
        self._above_classes = set(shapes.side("Class").lineage)
        self._holders = [shapes.side(each) for each in _HOLDERS]
        self.partitions = Partitions(shapes, inference.usages)

    @cached_property
    def _sequences(self) -> Type:
        return sum(self.shapes.outside_shape(self.shapes.side(n)) for n in ("Array", "String"))

    def serves_any_receiver(self, owner: Behavior) -> bool:
        """Whether the general code of a class's methods knows nothing of `self`. That of the
        library's abstract classes must serve the subclasses of every program."""
        is_abstract = not (owner.layout or owner.owner.is_built_in and not owner.is_class_side)
        return owner in self._above_classes or (owner.owner.in_library and is_abstract)

    def predict(self, send: Send, selector: str, operands: list[Type]) -> Prediction:
        if self.inference.current.is_plain:
            return Prediction(0)
        payoff = Payoff(self.inference, self._reporters, send, operands)
        prediction = self._likely_receivers(send, selector, payoff)
        targets = self.inference.sends.bind(prediction.receivers, selector).targets
        prebuilt = {
            method: piece
            for method, receivers in targets
            if not payoff.is_worth_a_copy(method)
            and (piece := payoff.piece_for(method, receivers)) is not None
        }
        return prediction._replace(prebuilt=prebuilt)

    def _likely_receivers(self, send: Send, selector: str, payoff: Payoff) -> Prediction:
        shapes, receiver = self.shapes, payoff.operands[0]
        if not receiver & OTHER:
            return self._among_known(send, receiver, selector, payoff)
        if receiver & ORDINARY and selector in BASIC_PROTOCOL:
            return Prediction(shapes.ordinary_part(receiver))
        prediction = self._guess(send, selector, payoff)
        # A test of class cannot tell the shapes of one class apart, and a test of the tag is cheap.
        classes = prediction.receivers
        shown = receiver & shapes.of_same_classes(classes)
        shown |= shapes.outside_shapes(classes & ~SCALAR)
        if classes & ORDINARY:
            shown |= shapes.ordinary_part(receiver)
        return prediction._replace(receivers=shown & ~LARGE)

    def _guess(self, send: Send, selector: str, payoff: Payoff) -> Prediction:
        shapes, is_users = self.shapes, not send.position.source.in_library
        operands, may_be_hot = payoff.operands, payoff.may_be_hot
        if self.inference.profile.never_ran(send):
            return self._cheaply(selector, 0)
        if recorded := self._worth_following(self.recorded(send), selector, payoff):
            return Prediction(recorded)
        bound = self.partitions.binding(selector)
        if bound.receivers & ORDINARY and (is_users or may_be_hot) and operands[0] & ORDINARY:
            return Prediction(*bound)
        if not (is_users or may_be_hot):
            return self._cheaply(selector, shapes.guesses(operands[0]))
        like_argument = self._like_argument(selector, operands)
        seen = 0 if like_argument & ~FLOAT else shapes.guesses(operands[0])
        if seen & NUMBER and is_operator(selector) and selector not in (*_EQUALITY, ","):
            seen &= ~shapes.arrays  # they are only what arithmetic on a collection would answer
        followed = self._worth_following(seen, selector, payoff)
        if followed := followed | self._worth_following(like_argument, selector, payoff):
            is_element = selector in _EQUALITY and followed & INTEGER and not like_argument
            return Prediction(followed | CHARACTER if is_element and may_be_hot else followed)
        if followed := self._worth_following(bound.receivers & ~ORDINARY, selector, payoff):
            return Prediction(followed, bound.partition)
        commonest = [INTEGER, BOOLEAN, shapes.any_closure, self._sequences]
        usual = self._usual_receivers(selector, commonest)
        if may_be_hot and selector in _EQUALITY:
            usual |= CHARACTER
        if not (is_users or usual):
            return Prediction(self._heir(send, selector))
        if not is_users or (usual and operands[1:]):
            return Prediction(usual, is_blind=True)
        likely = self.partitions.users_of_own_methods(selector)
        if may_be_hot and not usual:
            likely |= self._likeliest_holder(selector, self._holders)
        followed = self._worth_following(likely, selector, payoff)
        return Prediction(followed | usual, is_blind=not followed)

    def recorded(self, send: Send) -> Type:
        """All the shapes of the classes that the profile has mostly seen there."""
        usual = self.inference.profile.usual_receivers(send, _MOST_GUESSES)
        return self.shapes.of_same_classes(sum(map(self.shapes.outside_shape, usual)))

    def _cheaply(self, selector: str, seen: Type) -> Prediction:
        """Where little time is spent, only what takes little code is guessed."""
        arrays = seen & self.shapes.arrays
        if arrays == seen and (followed := self._usual_receivers(selector, [arrays])):
            return Prediction(followed)
        return Prediction(self._usual_receivers(selector, [INTEGER]), is_blind=True)

    def _heir(self, send: Send, selector: str) -> Type:
        """What `self` likely is in an abstract class."""
        sender = self.inference.current.subject
        is_to_self = getattr(send.receiver, "variable", False) is sender.block.receiver
        if not (is_to_self and isinstance(sender, Method)):
            return 0
        heirs = [each for each in self._holders if each.is_kind_of(sender.owner)]
        return self._likeliest_holder(selector, heirs) if len(heirs) == 1 else 0

    def _like_argument(self, selector: str, operands: list[Type]) -> Type:
        """What is compared with a Character is likely one, and what is added to a Float too."""
        shapes = self.shapes
        guess = shapes.guesses(operands[-1]) if is_operator(selector) else 0
        is_telling = guess & FLOAT or (
            guess & (CHARACTER | shapes.selectors) and selector in _EQUALITY
        )
        return guess if is_telling and shapes.has_one_class(guess) else 0

    def _among_known(self, send: Send, receiver: Type, selector: str, payoff: Payoff) -> Prediction:
        followed = self._worth_following(receiver, selector, payoff)
        followed |= self._worth_following(receiver & self.recorded(send), selector, payoff)
        targets = self.inference.sends.bind(receiver, selector).targets
        is_for_subclasses = len(targets) == 1 and len(targets[0][1]) > 1
        return Prediction(
            followed, self.partitions.of(targets[0][0]) if is_for_subclasses else None
        )

    def _worth_following(self, receivers: Type, selector: str, payoff: Payoff) -> Type:
        targets = self.inference.sends.bind(receivers, selector).targets
        most = _MOST_GUESSES if self.inference.current.is_general else MOST_TARGETS
        if len(targets) > most:
            targets = [each for each in targets if self._is_foremost(*each)]
        return sum(sum(pieces) for m, pieces in targets if payoff.is_worth_a_test(m, pieces))

    def _is_foremost(self, method: Method, pieces: list[Type]) -> bool:
        """Among many: the commonest primitives, Character's, and that of the sender's class."""
        sender = self.inference.current.subject
        own = sender.owner if isinstance(sender, Method) else None
        is_own = any(self.shapes.each(piece)[0].behavior is own for piece in pieces)
        is_common = any(piece & (NUMBER | self._sequences) for piece in pieces)
        return is_own or bool(method.primitive and is_common or sum(pieces) & CHARACTER)

    def _usual_receivers(self, selector: str, candidates: list[Type]) -> Type:
        for usual in candidates:
            targets = self.inference.sends.bind(usual, selector).targets
            if found := sum(sum(pieces) for m, pieces in targets if self._is_elementary(m)):
                return found
        return 0

    def _is_elementary(self, method: Method) -> bool:
        """A primitive of its own class, a dialect's spelling of one, or a constant answer."""
        if not method.in_library or method.owner in self._above_classes:
            return False
        if method.primitive or method.selector in _SPELLINGS:
            return True
        return self.inference.usages[method.block].size <= _CONSTANT_ANSWER

    def _likeliest_holder(self, selector: str, candidates: list[Behavior]) -> Type:
        for side in candidates:
            method = self.program.lookup(side, selector)
            if method and method.owner not in self._above_classes:
                return self.shapes.outside_shape(side)
        return 0
