"""A program as it was before a change."""

from __future__ import annotations

from typing import Any

from msc.nodes import AliasMethod
from msc.program import Program

# Merging replaces these rather than changing them.
_NEVER_CHANGED_IN_PLACE = frozenset({"methods", "layout"})


class Snapshot:
    """The attributes of everything that linking writes to, and the contents of their lists."""

    def __init__(self, program: Program) -> None:
        behaviors = program.behaviors
        methods = (method for behavior in behaviors for method in behavior.native.values())
        aliases = [each for each in methods if isinstance(each, AliasMethod)]
        subjects = [program, program.finder, program.yielding, *program.namespaces.values()]
        subjects += program.classes
        self._attributes = {each: dict(vars(each)) for each in (*subjects, *behaviors, *aliases)}
        self._contents: dict[int, tuple[Any, Any]] = {
            id(value): (value, value.copy())
            for attributes in self._attributes.values()
            for name, value in attributes.items()
            if isinstance(value, list | dict | set) and name not in _NEVER_CHANGED_IN_PLACE
        }

    def __contains__(self, subject: object) -> bool:
        return subject in self._attributes

    def value(self, subject: object, attribute: str) -> Any:
        value = self._attributes[subject][attribute]
        return self._contents.get(id(value), (None, value))[1]

    def restore(self) -> None:
        """In place, since the interpreter shares some of the lists."""
        for subject, attributes in self._attributes.items():
            vars(subject).update(attributes)
        for container, contents in self._contents.values():
            if isinstance(container, list):
                container[:] = contents
            else:
                container.clear()
                container.update(contents)
