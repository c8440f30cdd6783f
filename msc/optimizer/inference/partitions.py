"""Binding a send by its selector alone, where nothing is known of the receiver.

This is the use that the thesis has for ICP's partitions (4.3.3.2). A *specific* selector has one
definition, so a receiver either runs that or does not understand it, and one test of class tells
which. Two *separate* definitions, or a *declared* one and a *determined* one below it, take two.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

from msc.dispatch import Partition
from msc.nodes import Method, Type
from msc.objects import Behavior
from msc.optimizer.inference.shapes import ORDINARY, Shapes
from msc.optimizer.inference.usage import Usages

_MOST_DEFINITIONS = 2
_MOST_CLASSES = 64  # that one guard tests for


class Binding(NamedTuple):
    receivers: Type = 0  # with ORDINARY if it is Object's method that all the others run
    partition: Partition | None = None


class Partitions:
    def __init__(self, shapes: Shapes, usages: Usages) -> None:
        self.shapes = shapes
        self.usages = usages
        self.program = shapes.program
        self._bindings: dict[str, Binding] = {}
        self._own: dict[str, Type] = {}

    @cached_property
    def _definitions(self) -> dict[str, list[Method]]:
        found: dict[str, list[Method]] = {}
        for behavior in self.program.behaviors:
            for selector, method in behavior.native.items():
                found.setdefault(selector, []).append(method)
        return found

    def of(self, method: Method) -> Partition:
        selector = method.namespace.selector_for(method.selector, method)
        owner, others = method.owner, [m.owner for m in self._definitions.get(selector, ())]
        return Partition.of(
            is_only=len(others) <= 1,
            overrides=any(selector in each.methods for each in owner.superclasses),
            is_overridden=any(each is not owner and each.is_kind_of(owner) for each in others),
        )

    def binding(self, selector: str) -> Binding:
        if selector not in self._bindings:
            methods = self._concrete(selector)
            receivers = self._users(selector, methods) or self._with_object(selector, methods)
            self._bindings[selector] = Binding(
                receivers, self.of(methods[0]) if receivers else None
            )
        return self._bindings[selector]

    def users_of_own_methods(self, selector: str) -> Type:
        """The classes that run the user's definitions, if those are few."""
        if selector not in self._own:
            methods = [each for each in self._concrete(selector) if not each.in_library]
            self._own[selector] = self._users(selector, methods)
        return self._own[selector]

    def _concrete(self, selector: str) -> list[Method]:
        return [each for each in self._definitions.get(selector, ()) if not each.is_abstract]

    def _users(self, selector: str, methods: list[Method]) -> Type:
        if len(methods) > _MOST_DEFINITIONS:
            return 0
        heirs = (heir for method in methods for heir in self.program.heirs(method.owner))
        users = [heir for heir in dict.fromkeys(heirs) if heir.methods.get(selector) in methods]
        return 0 if self.shapes.side("Class") in users else self._guard_for(users)

    def _with_object(self, selector: str, methods: list[Method]) -> Type:
        """For a test such as `isString`: Object's answer, and one class's exception to it."""
        shapes, lookup = self.shapes, self.program.lookup
        usual = lookup(shapes.side("Object"), selector)
        if not shapes.is_whole or usual is None or len(methods) > _MOST_DEFINITIONS:
            return 0
        ordinary = filter(shapes.is_ordinary, self.program.behaviors)
        exceptions = {side: m for side in ordinary if (m := lookup(side, selector)) is not usual}
        is_test = all(m and self.usages[m.block].is_tiny for m in (usual, *exceptions.values()))
        guard = self._guard_for(list(exceptions))
        return guard | ORDINARY if is_test and (guard or not exceptions) else 0

    def _guard_for(self, behaviors: list[Behavior]) -> Type:
        is_few = len(behaviors) <= _MOST_CLASSES
        return sum(map(self.shapes.outside_shape, behaviors)) if is_few else 0
