"""Finds what a closed world cannot do, for commands that infer no types.

A method counts as reached when reached code names its class, or a subclass, and its selector.
"""

from __future__ import annotations

from collections.abc import Iterator

from msc.nodes import BlockMethod, ClassRead, Expression, Literal, Send
from msc.objects import Behavior, Class
from msc.program import Program
from msc.program.unsupported import unsupported_text
from msc.syntax import Position, Symbol


def unsupported_in_reach(program: Program) -> Iterator[tuple[Position, str]]:
    pending: list[Expression] = [each.block for each in program.expressions]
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
        for node in (node for tree in pending for node in tree.walk()):
            if isinstance(node, ClassRead):
                named.update(each.owner for each in node.owner.instance_side.lineage())
            elif isinstance(node, Literal) and isinstance(node.constant, Symbol):
                selectors.add(node.constant.value)
            elif isinstance(node, Send):
                selectors.add(node.selector)
                if not node.position.source.in_library and (text := unsupported_text(node)):
                    yield node.position, text
        reached = {m for m in waiting if m.selector in selectors and _exists(m.owner, named)}
        waiting -= reached
        pending = [method.block for method in reached]


def _exists(behavior: Behavior, named: set[Class]) -> bool:
    return behavior.owner.in_library or behavior.owner in named
