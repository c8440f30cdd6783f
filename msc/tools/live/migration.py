"""Giving existing objects the state that their classes now declare."""

from __future__ import annotations

import gc
from collections.abc import Iterable

from msc.objects import Behavior, Instance, State
from msc.objects.values import blank_state
from msc.tools.live.snapshot import Snapshot


def migrate(behaviors: Iterable[Behavior], before: Snapshot) -> None:
    """State keeps its value if it keeps its name and kind. New state starts blank."""
    plans = {
        behavior: _old_slots(behavior, before)
        for behavior in behaviors
        if behavior in before and behavior.layout != before.value(behavior, "layout")
    }
    # Asking the collector here spares the interpreter from keeping track of its objects.
    for each in gc.get_objects() if plans else []:
        if type(each) is Instance and each.behavior in plans:
            each.slots = [
                blank_state(state.kind) if slot is None else each.slots[slot]
                for state, slot in plans[each.behavior].items()
            ]


def _old_slots(behavior: Behavior, before: Snapshot) -> dict[State, int | None]:
    """Two classes may each declare state of one name, so the closest match is taken first."""
    unclaimed: dict[State, int] = dict(before.value(behavior, "layout"))
    slots = {state: unclaimed.pop(state, None) for state in behavior.layout}

    def claim(states: Iterable[State], candidates: Iterable[State]) -> None:
        by_name = {(old.name, old.kind): old for old in candidates if old in unclaimed}
        for state in states:
            if slots[state] is None and (old := by_name.pop((state.name, state.kind), None)):
                slots[state] = unclaimed.pop(old)

    for holder in behavior.lineage:
        if holder in before:
            claim(holder.native_states, before.value(holder, "native_states"))
    claim(behavior.layout, list(unclaimed))
    return slots
