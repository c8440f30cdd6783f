"""Which of the user's code may run, for commands that infer no types.

A method counts as reached when reached code names its class, or a subclass, and its selector.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from msc.nodes import BlockMethod, Method
from msc.program.linker import Program
from msc.program.mentions import Mentions, Subject


def own_code_in_reach(program: Program) -> list[Subject]:
    reached: list[Subject] = [*program.expressions]
    mentioned: set[Hashable] = {owner for owner in program.classes if owner.in_library}
    awaiting: dict[Hashable, list[Method]] = {}  # by a selector or a class
    lacks: dict[Method, int] = {}
    for behavior in program.behaviors:
        for selector, method in behavior.native.items():
            if isinstance(method, BlockMethod) and not (
                method.in_library and behavior.owner.in_library
            ):
                wanted = {selector, behavior.owner} - mentioned
                lacks[method] = len(wanted)
                for each in wanted:
                    awaiting.setdefault(each, []).append(method)
    for subject in reached:
        for each in _mentioned(program.mentions(subject)):
            for method in awaiting.pop(each, ()):
                lacks[method] -= 1
                reached += [] if lacks[method] else [method]
    return reached


def _mentioned(mentions: Mentions) -> Iterator[Hashable]:
    yield from (side.owner for each in mentions.classes for side in each.instance_side.lineage)
    yield from (*mentions.selectors, *mentions.symbols)
    yield from (each.selector for each in mentions.super_methods if each)
