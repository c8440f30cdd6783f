"""Where each class keeps its state in C."""

from __future__ import annotations

from collections.abc import Collection

from msc.objects import Behavior, State, StateKind

MOST_RAW_SLOTS = 64


class Layout:
    """A header word, two words for each indexed part, and one for each named slot."""

    def __init__(self, behavior: Behavior, holding_floats: Collection[State] = ()) -> None:
        self.behavior = behavior
        self.slots = behavior.states(StateKind.NAMED)
        self.part_count = len(behavior.layout) - len(self.slots)
        # The slots that hold a raw double rather than a tagged value.
        self.raw = [state for state in self.slots[:MOST_RAW_SLOTS] if state in holding_floats]

    @property
    def words(self) -> int:
        return 1 + 2 * self.part_count + len(self.slots)

    def place(self, state: State) -> int:
        """A slot's word, or a part's number."""
        index = self.behavior.layout[state]
        return 1 + self.part_count + index if state.kind is StateKind.NAMED else index

    @property
    def raw_mask(self) -> int:
        return sum(1 << self.slots.index(state) for state in self.raw)


class Layouts(dict[Behavior, Layout]):
    def __missing__(self, behavior: Behavior) -> Layout:
        self[behavior] = Layout(behavior)
        return self[behavior]
