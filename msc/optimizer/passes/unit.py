"""What each pass is given."""

from __future__ import annotations

from typing import NamedTuple

from msc.nodes.lowered import Function
from msc.optimizer.lowering.trees import Builder
from msc.optimizer.passes.census import Census
from msc.optimizer.passes.changes import Changes


class Keeping(NamedTuple):
    """What a function does with its parameters, by their numbers."""

    kept: frozenset[int]
    answered: frozenset[int]


class Unit:
    """One function on its way through the passes."""

    def __init__(
        self,
        function: Function,
        build: Builder,
        changes: Changes,
        finished: dict[Function, Keeping],
    ) -> None:
        self.changes = changes
        self.function = function
        self.block = function.block
        self.build = build
        self.finished = finished  # its callees, except those that are round a cycle
        self.has_new_versions = False
        self._census: Census | None = None

    @property
    def census(self) -> Census:
        self._census = self._census or Census(self.block)
        return self._census

    @property
    def is_plainly_recursive(self) -> bool:
        """Whether it is hot, calls itself, and makes no closure, which would share its frame."""
        census, function = self.census, self.function
        return function in census.callees and not (function.is_cold or census.has_closures)

    def note_change(self) -> None:
        """A pass that adds or drops reads of variables calls this."""
        self._census = None

    def note_new_versions(self) -> None:
        self.has_new_versions = True
        self.note_change()
