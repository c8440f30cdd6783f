"""The order in which loading a package sends `initialize` to its classes."""

from __future__ import annotations

from collections.abc import Iterator

from msc.smalltalk.definitions import CLASS_SIDE
from msc.smalltalk.hierarchy import Hierarchy, PlacedClass


def in_order_of_initializing(hierarchy: Hierarchy) -> list[PlacedClass]:
    """Pools first. A class follows its superclass and, short of a cycle, the classes that its
    `initialize` names, since it may keep what they make."""
    ordered: dict[PlacedClass, None] = {}
    waiting: set[PlacedClass] = set()

    def visit(placed: PlacedClass) -> None:
        if placed in ordered or not waiting.isdisjoint(placed.chain):
            return
        if placed.superclass:
            visit(placed.superclass)
        waiting.add(placed)
        for named in _named_by_initialize(placed):
            visit(named)
        waiting.remove(placed)
        ordered[placed] = None

    classes = hierarchy.in_order
    pools = {name for each in classes for name in each.definition.pools}
    for placed in sorted(classes, key=lambda each: each.name not in pools):
        visit(placed)
    return list(ordered)


def _named_by_initialize(placed: PlacedClass) -> Iterator[PlacedClass]:
    method = placed.definition.sides[CLASS_SIDE].methods.get("initialize")
    names = sorted(method.code.survey.names) if method else []
    return filter(None, map(placed.hierarchy.classes.get, names))
