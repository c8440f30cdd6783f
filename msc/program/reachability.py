"""Finds what a closed world cannot do, for commands that infer no types.

A method counts as reached when reached code names its class, or a subclass, and its selector.
"""

from __future__ import annotations

from collections.abc import Iterator

from msc.nodes import BlockMethod
from msc.objects import Behavior, Class
from msc.program import Program
from msc.program.mentions import Subject
from msc.syntax import Position


def unsupported_in_reach(program: Program) -> Iterator[tuple[Position, str]]:
    pending: list[Subject] = [*program.expressions]
    named: set[Class] = set()
    selectors: set[str] = set()
    waiting = {
        method
        for behavior in program.behaviors
        for method in behavior.native.values()
        if isinstance(method, BlockMethod)
        and (not method.in_library or not behavior.owner.in_library)
    }
    while pending:
        for mentions in map(program.mentions, pending):
            named.update(side.owner for c in mentions.classes for side in c.instance_side.lineage)
            selectors.update(mentions.selectors, mentions.symbols)
            selectors.update(each.selector for each in mentions.super_methods if each)
            yield from mentions.unsupported
        reached = {m for m in waiting if m.selector in selectors and _exists(m.owner, named)}
        waiting -= reached
        pending = [*reached]


def _exists(behavior: Behavior, named: set[Class]) -> bool:
    return behavior.owner.in_library or behavior.owner in named
