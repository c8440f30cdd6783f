"""`instVarNamed:put:`, written out for each class of a program that sends it. Comparing literal
names lets the optimiser see every store."""

from __future__ import annotations

from collections.abc import Mapping

from msc.nodes import StateMethod
from msc.objects import Class, StateKind
from msc.syntax.selectors import is_private

STORING_BY_NAME = frozenset(
    """instVarNamed:put: instVarAt:put: write:to: writeSlot:value: writeSlotNamed:value:
    copySameFrom: copyFrom: newFrom:""".split()  # noqa: SIM905
)
_SELECTOR = "instVarNamed:put:"


def storing_by_name(setters: Mapping[str, str]) -> str:
    """`setters` has the selector for each name."""
    tests = (f"name = '{name}' ifTrue: [ ^self {each} value ]." for name, each in setters.items())
    otherwise = "super instVarNamed: name put: value"
    return f"{_SELECTOR} -> [ :name :value | {' '.join(tests)} {otherwise} ]"


def public_setters(library_class: Class) -> dict[str, str]:
    """None where the dialect has written the method itself."""
    native = library_class.instance_side.native
    return {
        method.primitive.state.name.lstrip("_"): selector
        for selector, method in native.items()
        if _SELECTOR not in native and isinstance(method, StateMethod) and not is_private(selector)
        if method.primitive.role.changes and method.primitive.state.kind is StateKind.NAMED
    }
