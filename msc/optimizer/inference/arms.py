"""Whether the blocks of `ifTrue:` and its like can be seen.

General code seldom knows that a condition is a Boolean. If it is none, it gets the real message,
and making closures for that alone would put every variable that the arms assign in a context. So
general code sends nil in their place, unless the program could tell.
"""

from __future__ import annotations

from msc.nodes import BlockMethod, PrimitiveMethod
from msc.nodes.control import ARMS
from msc.objects import Behavior
from msc.program import Program
from msc.program.mentions import Subject

HANDLERS = ("doesNotUnderstand:withArguments:", "doesNotUnderstand:")
_OPENING_MESSAGES = frozenset(("arguments", "argument", "args", "sendTo:"))


def seen_arms(program: Program) -> frozenset[str]:
    """The control messages whose blocks an object may look at, though they are not in line."""
    sent = {
        selector for each in _own_code(program) for selector in program.mentions(each).selectors
    }
    opens_errors = "message" in sent and not sent.isdisjoint(_OPENING_MESSAGES)
    seen: set[str] = set()
    for behavior in program.behaviors:
        takes_misses = opens_errors or _is_proxy(program, behavior)
        for selector in ARMS:
            is_missed = program.lookup(behavior, selector) is None
            if program.runs_users_method(behavior, selector) or (is_missed and takes_misses):
                seen.add(selector)
    return frozenset(seen)


def _is_proxy(program: Program, behavior: Behavior) -> bool:
    return any(program.runs_users_method(behavior, each) for each in HANDLERS)


def _own_code(program: Program) -> list[Subject]:
    methods = (method for side in program.behaviors for method in side.native.values())
    own = [
        each
        for each in methods
        if isinstance(each, BlockMethod | PrimitiveMethod) and not each.in_library
    ]
    return [*own, *program.expressions]
