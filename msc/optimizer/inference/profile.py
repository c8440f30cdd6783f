"""What a run showed of the user's sends: how often each met a receiver of each class.

A conditional is a send too, so its counts of true and false are those of its branches. A profile
only chooses among correct translations, and so one that is wrong costs nothing but speed.
"""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from msc.nodes import AliasMethod, Block, Send, Type
from msc.objects import Behavior
from msc.optimizer.inference.shapes import Shapes
from msc.program import Program
from msc.syntax import written_form

_LEAST_SHARE = 0.02  # of a send's receivers, for a class to be worth a test
_SURE_SHARE = 0.9
_LEAST_HOT_SHARE = 0.001  # of all sends


class Routine(NamedTuple):
    """A method or a module's expression."""

    title: str
    sends: list[Send]
    digest: str  # stays the same as long as the sends do


def routines_of(program: Program) -> Iterator[Routine]:
    """The user's."""
    for side in program.behaviors:
        for method in side.native.values():
            if not (method.in_library or method.primitive or isinstance(method, AliasMethod)):
                yield _routine(method.namespace.module.name, method.title, method.block)
    for each in program.expressions:
        yield _routine(each.namespace.module.name, each.name, each.block)


def _routine(module: str, title: str, block: Block) -> Routine:
    sends = [node for node in block.walk() if isinstance(node, Send)]
    identity = ascii([module, title, *(written_form(each.selector) for each in sends)])
    return Routine(title, sends, hashlib.blake2b(identity.encode(), digest_size=8).hexdigest())


class Profile:
    def __init__(self) -> None:
        # A send that never ran has no receivers. One that is not here is not known.
        self.receivers: dict[Send, Counter[Behavior]] = {}

    @cached_property
    def _total(self) -> int:
        return sum(each.total() for each in self.receivers.values())

    def never_ran(self, send: Send) -> bool:
        return send in self.receivers and not self.receivers[send]

    def is_hot(self, send: Send) -> bool:
        count = self.receivers[send].total() if send in self.receivers else 0
        return count > _LEAST_HOT_SHARE * self._total

    def usual_receivers(self, send: Send, most: int) -> list[Behavior]:
        counts = self.receivers.get(send, Counter())
        least = _LEAST_SHARE * counts.total()
        return [behavior for behavior, count in counts.most_common(most) if count >= least]

    def count(self, send: Send, receivers: Type, shapes: Shapes) -> int:
        counts = self.receivers.get(send)
        return sum(counts[side] for side, _ in shapes.by_behavior(receivers)) if counts else 0

    def expects(self, send: Send, receivers: Type, shapes: Shapes) -> bool | None:
        """Whether nearly all of its receivers were of a type, or nearly none; else None."""
        if not self.receivers.get(send):
            return None
        share = self.count(send, receivers, shapes) / self.receivers[send].total()
        return share >= _SURE_SHARE if max(share, 1 - share) >= _SURE_SHARE else None
