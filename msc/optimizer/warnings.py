"""What the analysis can tell the user about a program."""

from __future__ import annotations

from msc.nodes import Literal, Send, Type
from msc.optimizer.inference.shapes import NIL
from msc.optimizer.lowering.fates import Fate
from msc.optimizer.lowering.plain import PlainPlan
from msc.optimizer.lowering.plan import Plan
from msc.program.unsupported import unsupported_text
from msc.syntax import did_you_mean, written_form
from msc.syntax.selectors import is_private

_MOST_NAMES = 6
_SOM_HANDLER = "doesNotUnderstand:arguments:"


def warn(plan: Plan) -> None:
    """Adds warnings to the program's diagnostics."""
    diagnostics = plan.program.diagnostics
    if isinstance(plan, PlainPlan):
        for subject in () if reaches_everything(plan) else plan.subjects:
            for position, unsupported in plan.program.mentions(subject).unsupported:
                diagnostics.warning(position, unsupported)
        return
    for send, record in plan.fates.items():
        if send.position.source.in_library or (record.is_general and reaches_everything(plan)):
            continue
        if text := unsupported_text(send):
            diagnostics.warning(send.position, text)
        elif record.fate is Fate.FAILS and _is_surely_wrong(plan, send, record.receiver):
            selector = plan.program.as_written(send.selector)
            receivers = listed(plan.shapes.names(record.receiver))
            message = f"{selector} is not understood: the receiver is {receivers}"
            diagnostics.warning(send.position, message, _hint(plan, selector, record.receiver))


def reaches_everything(plan: Plan) -> bool:
    """Then it says nothing of a method that it has general code."""
    return plan.reach is not None and plan.reach.sends_everything


def _is_surely_wrong(plan: Plan, send: Send, receiver: Type) -> bool:
    for behavior, _ in plan.shapes.by_behavior(receiver):
        for handler in ("doesNotUnderstand:", "doesNotUnderstand:withArguments:", _SOM_HANDLER):
            method = plan.program.lookup(behavior, handler)
            if method and not method.in_library:
                return False
    if receiver != NIL or isinstance(send.receiver, Literal):
        return bool(receiver)
    # Only nil: as likely a collection that this program leaves empty, or state that it never sets.
    return not any(send.selector in behavior.native for behavior in plan.program.behaviors)


def _hint(plan: Plan, selector: str, receiver: Type) -> str | None:
    sides = [behavior for behavior, _ in plan.shapes.by_behavior(receiver)]
    known = [each for side in sides for each in side.methods]
    if any(is_private(each) and written_form(each) == selector for each in known):
        return f"{selector} is private to the declaration that holds it"
    if any(selector in side.owner.sides[not side.is_class_side].methods for side in sides):
        return f"it is understood by {'instances' if sides[0].is_class_side else 'the class'}"
    return did_you_mean(selector, [each for each in known if not is_private(each)])


def listed(names: list[str]) -> str:
    if len(names) > _MOST_NAMES:
        names = [*names[: _MOST_NAMES - 1], f"{len(names) - _MOST_NAMES + 1} more"]
    return " or ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))
