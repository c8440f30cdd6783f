"""Traits are flattened: each class gets its own copy of the methods and variables it uses."""

from __future__ import annotations

from dataclasses import replace

from msc.nodes import BraceArray, Expression, Literal, Name, Send
from msc.smalltalk.definitions import ClassDefinition, Codebase, MethodDefinition
from msc.smalltalk.survey import Survey

Methods = dict[str, MethodDefinition]

_REQUIREMENTS = frozenset({"requirement", "explicitRequirement"})


class Flattener:
    def __init__(self, codebase: Codebase) -> None:
        self.codebase = codebase
        self.used: set[ClassDefinition] = set()
        self.conflicts: set[MethodDefinition] = set()  # stand-ins that must signal an error
        self._done: set[ClassDefinition] = set()

    def flatten(self, owner: ClassDefinition) -> None:
        if owner in self._done:
            return
        self._done.add(owner)
        for index, side in enumerate(owner.sides):
            composition = side.traits
            if index and not (composition and Survey.of(composition).names):
                composition = _without_changes(owner.sides[0].traits)
            offered = self._methods(composition, owner, index) if composition else {}
            for selector, method in offered.items():
                if owner.is_trait or not _is_requirement(method):
                    side.methods.setdefault(selector, method)

    def _methods(self, node: Expression, user: ClassDefinition, side: int) -> Methods:
        match node:
            case Name():
                return self._of_trait(node.name, user, side)
            case Send(selector="classTrait" | "class" | "classSide"):
                return self._methods(node.receiver, user, side)
            case Send(selector="+", arguments=[right]):
                return self._sum(
                    *(self._methods(each, user, side) for each in (node.receiver, right))
                )
            case Send(selector="-" | "@", receiver=Send(selector="+") as left) if (
                not left.parentheses
            ):
                # These bind more tightly than +, whatever Smalltalk's precedence says.
                last = Send(left.arguments[0], node.selector, node.arguments, node.position)
                return self._methods(Send(left.receiver, "+", [last], left.position), user, side)
            case Send(selector="-", arguments=[excluded]):
                symbols = Survey.of(excluded).symbols
                methods = self._methods(node.receiver, user, side)
                return {name: each for name, each in methods.items() if name not in symbols}
            case Send(selector="@", arguments=[aliases]):
                methods = self._methods(node.receiver, user, side)
                pairs = [(new, old) for new, old in _pairs(aliases) if old in methods]
                return methods | {new: replace(methods[old], selector=new) for new, old in pairs}
            case BraceArray():
                total: Methods = {}
                for element in node.elements:
                    total = self._sum(total, self._methods(element, user, side))
                return total
            case Literal(constant=()):
                return {}
        message = f"the traits of {user.name} may be composed only with +, - and @"
        self.codebase.diagnostics.error(user.position, message)
        return {}

    def _of_trait(self, name: str, user: ClassDefinition, side: int) -> Methods:
        trait = self.codebase.classes.get(name)
        if trait is None or trait.superclass is None:
            message = f"{user.name} uses the trait {name}, which is not among the sources"
            self.codebase.diagnostics.warning(user.position, message)
            return {}
        self.flatten(trait)
        self.used.add(trait)
        variables = user.sides[side].variables
        variables += [each for each in trait.sides[side].variables if each not in variables]
        return dict(trait.sides[side].methods)

    def _sum(self, left: Methods, right: Methods) -> Methods:
        total = dict(left)
        for selector, method in right.items():
            rival = total.get(selector)
            if rival is None or _is_requirement(rival):
                total[selector] = method
            elif rival.code is not method.code and not _is_requirement(method):
                total[selector] = replace(method)
                self.conflicts.add(total[selector])
        return total


def _is_requirement(method: MethodDefinition) -> bool:
    return not _REQUIREMENTS.isdisjoint(method.code.survey.selectors)


def _without_changes(composition: Expression | None) -> Expression | None:
    """The class side uses the same traits as the instance side, but whole."""
    if composition is None:
        return None
    names: list[Expression] = [each for each in composition.walk() if isinstance(each, Name)]
    return BraceArray(names, composition.position, composition.position)


def _pairs(aliases: Expression) -> list[tuple[str, str]]:
    symbols = [
        symbol
        for node in aliases.walk()
        if isinstance(node, Literal)
        for symbol in Survey.of(node).symbols
    ]
    return list(zip(symbols[::2], symbols[1::2], strict=False))
