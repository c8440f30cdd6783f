"""What the analysis can tell the user about a program."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import chain

from msc.nodes import Literal, Send, Type
from msc.objects import Behavior
from msc.optimizer.inference.shapes import NIL
from msc.optimizer.lowering.fates import Fate
from msc.optimizer.lowering.plain import PlainPlan
from msc.optimizer.lowering.plan import Plan
from msc.program import Program
from msc.program.unsupported import unsupported_text
from msc.syntax import did_you_mean, written_form
from msc.syntax.selectors import is_private

_MOST_NAMES = 6
_HANDLERS = "doesNotUnderstand:", "doesNotUnderstand:withArguments:", "doesNotUnderstand:arguments:"


def warn(plan: Plan) -> None:
    """Adds warnings to the program's diagnostics."""
    diagnostics = plan.program.diagnostics
    if isinstance(plan, PlainPlan):
        for subject in () if reaches_everything(plan) else plan.subjects:
            plan.program.warn_of_unsupported_in(subject)
        return
    for send, record in plan.fates.items():
        if send.position.source.in_library or (record.is_general and reaches_everything(plan)):
            continue
        if text := unsupported_text(send):
            diagnostics.warning(send.position, text)
        elif record.fate is Fate.FAILS and _is_surely_wrong(plan, send, record.receiver):
            sides = [behavior for behavior, _ in plan.shapes.by_behavior(record.receiver)]
            warn_of_failure(plan.program, send, sides, plan.shapes.names(record.receiver))


def warn_of_failure(
    program: Program, send: Send, sides: Sequence[Behavior], names: list[str]
) -> None:
    """With no behaviours, it fails whatever the receiver."""
    selector = program.as_written(send.selector)
    cause = f"the receiver is {listed(names)}" if sides else "no class has such a method"
    tables = [each.methods for each in sides] or [each.native for each in program.behaviors]
    hint = _hint(selector, chain.from_iterable(tables), sides)
    program.diagnostics.warning(send.position, f"{selector} is not understood: {cause}", hint)


def handles_failure(program: Program, sides: Iterable[Behavior]) -> bool:
    methods = (program.lookup(side, handler) for side in sides for handler in _HANDLERS)
    return any(method and not method.in_library for method in methods)


def reaches_everything(plan: Plan) -> bool:
    """Then it says nothing of a method that it has general code."""
    return plan.reach is not None and plan.reach.sends_everything


def _is_surely_wrong(plan: Plan, send: Send, receiver: Type) -> bool:
    if handles_failure(plan.program, (side for side, _ in plan.shapes.by_behavior(receiver))):
        return False
    if receiver != NIL or isinstance(send.receiver, Literal):
        return bool(receiver)
    # Only nil: as likely a collection that this program leaves empty, or state that it never sets.
    return not any(send.selector in behavior.native for behavior in plan.program.behaviors)


def _hint(selector: str, known: Iterable[str], sides: Sequence[Behavior]) -> str | None:
    known = list(dict.fromkeys(known))
    if any(is_private(each) and written_form(each) == selector for each in known):
        return f"{selector} is private to the declaration that holds it"
    if any(selector in side.owner.sides[not side.is_class_side].methods for side in sides):
        return f"it is understood by {'instances' if sides[0].is_class_side else 'the class'}"
    return did_you_mean(selector, [each for each in known if not is_private(each)])


def listed(names: list[str]) -> str:
    if len(names) > _MOST_NAMES:
        names = [*names[: _MOST_NAMES - 1], f"{len(names) - _MOST_NAMES + 1} more"]
    return " or ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))
