"""Each class's whole behaviour and state, from what it declares and what it inherits."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from operator import attrgetter

from msc.dispatch import surviving
from msc.nodes import AliasMethod, Method, StateMethod
from msc.objects import Behavior, Class, StateKind
from msc.program.library import is_in_dialect
from msc.program.yielding import Yielding
from msc.syntax import Diagnostics, argument_count, did_you_mean
from msc.syntax.selectors import is_private

# The runtime reads the elements of these classes' literals, so it knows where they are.
_SEQUENCES = ("Array", "ByteArray", "String", "MethodSelector")

_is_abstract = attrgetter("is_abstract")


def inherited_methods(superclasses: Iterable[Behavior], selector: str) -> list[Method]:
    """More than one is a conflict."""
    found = (each.methods[selector] for each in superclasses if selector in each.methods)
    return _settled(surviving(found, _is_abstract))


def may_replace(method: Method) -> bool:
    """An extension in Smalltalk-80 may redefine; one in Modular Smalltalk only adds."""
    return method.is_extension and getattr(method.namespace, "follows_smalltalk80", False)


def _most_specific(rivals: list[Method]) -> list[Method]:
    return [
        each
        for each in rivals
        if not any(other is not each and other.owner.is_kind_of(each.owner) for other in rivals)
    ]


def _settled(rivals: list[Method]) -> list[Method]:
    """Smalltalk-80 code knows nothing of the library's diamonds, so a conflict that it causes
    goes to the most specific class, and otherwise to the method that was there first."""
    if len(rivals) < 2 or not any(map(may_replace, rivals)):
        return rivals
    nearest = _most_specific(rivals)
    return [each for each in nearest if not may_replace(each)] or nearest[:1]


class Merger:
    """Merges one side of one class, once its superclasses are merged."""

    def __init__(
        self,
        behavior: Behavior,
        shared: Mapping[str, Method],
        yielding: Yielding,
        diagnostics: Diagnostics,
    ) -> None:
        self.behavior = behavior
        self.shared = shared  # on a class side, what every class object understands
        self.yielding = yielding
        self.diagnostics = diagnostics

    def merge(self) -> None:
        behavior = self.behavior
        aliases = [each for each in behavior.native.values() if isinstance(each, AliasMethod)]
        behavior.renamed = set()
        for alias in aliases:
            if not alias.is_extension:
                self._rename(alias)
        inherited, conflict_set = self._inherit()
        for selector, method in list(behavior.native.items()):
            conflict_set.pop(selector, None)
            if method.is_extension and selector in inherited and not is_private(selector):
                self._check_extension(method, inherited[selector])
        for selector, rivals in conflict_set.items():
            self._report_conflict(selector, rivals)
        behavior.methods = inherited | behavior.native
        for alias in aliases:
            if alias.is_extension:
                self._add_name(alias)
        self._lay_out_state()

    def _inherit(self) -> tuple[dict[str, Method], dict[str, list[Method]]]:
        """The inherited methods, and the selectors that more than one of them claims."""
        inherited: dict[str, Method] = {}
        claims: dict[str, list[Method]] = {}
        for superclass in self.behavior.superclasses:
            offered = superclass.methods
            if hidden := {name for holder, name in self.behavior.renamed if holder is superclass}:
                offered = {name: each for name, each in offered.items() if name not in hidden}
            for selector, method in offered.items() if inherited else ():
                if inherited.get(selector, method) is not method or selector in claims:
                    claims.setdefault(selector, [inherited[selector]]).append(method)
            inherited.update(offered)
        conflict_set = {}
        in_dialect = bool(claims) and is_in_dialect(self.behavior.owner)
        for selector, candidates in claims.items():
            if in_dialect:  # whose classes lay the original's behaviour over the library's
                inherited[selector] = _most_specific(surviving(candidates, _is_abstract))[0]
                self._except_losers(selector, inherited[selector])
                continue
            rivals = _settled(surviving(candidates, _is_abstract))
            if len(rivals) > 1 and selector not in self.behavior.native:
                rivals = self._without_librarys(selector, rivals)
            inherited[selector] = rivals[0]
            if len(rivals) > 1:
                conflict_set[selector] = rivals
            elif any(map(may_replace, candidates)):
                self._except_losers(selector, rivals[0])
        return inherited, conflict_set

    def _without_librarys(self, selector: str, rivals: list[Method]) -> list[Method]:
        remaining = self.yielding.preferred(self.behavior, selector, rivals)
        if len(remaining) == 1:
            loser = next(each for each in rivals if each.in_library)
            self.yielding.note_preference(self.behavior, remaining[0], loser)
            self._except_losers(selector, remaining[0])
        return remaining

    def _except_losers(self, selector: str, winner: Method) -> None:
        """The cache tables merge for themselves, and must not see a conflict that is settled."""
        for superclass in self.behavior.superclasses:
            if superclass.methods.get(selector, winner) is not winner:
                self.behavior.renamed.add((superclass, selector))

    def _report_conflict(self, selector: str, rivals: list[Method]) -> None:
        behavior = self.behavior
        givers = [each for each in behavior.superclasses if each.methods.get(selector) in rivals]
        self.diagnostics.error(
            behavior.owner.position,
            f"{behavior.name} inherits conflicting methods for {selector}: "
            + " and ".join(method.title for method in rivals),
            f"define it here, or choose one: {selector} -> alias {givers[0].owner.name} {selector}",
        )

    def _check_extension(self, method: Method, inherited: Method) -> None:
        if may_replace(method) or (method.in_library and may_replace(inherited)):
            return
        is_own = inherited.is_extension and inherited.namespace is method.namespace
        if not (is_own or self.yielding.gives_way(method, inherited)):
            report_redefinition(method, inherited, self.diagnostics)

    def _rename(self, alias: AliasMethod) -> None:
        source = self._aliased_class(alias, self.behavior.superclasses)
        if source and self._bind(alias, source) and alias.old_selector != alias.selector:
            old = alias.old_selector
            self.behavior.renamed |= {
                (source, old),
                (source, self.yielding.selectors.get(old, old)),
            }

    def _add_name(self, alias: AliasMethod) -> None:
        """An extension takes nothing away, so its alias only adds a name, and may name one of
        the class's own methods."""
        source = self._aliased_class(alias, [self.behavior, *self.behavior.superclasses])
        if source:
            self._bind(alias, source)

    def _aliased_class(self, alias: AliasMethod, allowed: list[Behavior]) -> Behavior | None:
        name = alias.superclass
        found = alias.namespace.find(name.name, name.position)
        if isinstance(found, Class) and found.sides[self.behavior.is_class_side] in allowed:
            return found.sides[self.behavior.is_class_side]
        if found:
            names = ", ".join(each.name for each in self.behavior.owner.superclasses)
            self.diagnostics.error(
                name.position,
                f"{name.name} is not an immediate superclass of {self.behavior.owner.name}",
                f"it refines {names or 'nothing'}",
            )
        return None

    def _bind(self, alias: AliasMethod, source: Behavior) -> bool:
        old = alias.old_selector
        sought = alias.namespace.selector_for(old)
        original = source.methods.get(sought) or self.shared.get(sought)
        if original is None or (isinstance(original, AliasMethod) and not original.is_bound):
            public = (each for each in source.methods if not is_private(each))
            message = f"{source.name} has no method {old} to alias"
            self.diagnostics.error(alias.superclass.position, message, did_you_mean(old, public))
            return False
        if argument_count(old) != argument_count(alias.selector):
            message = f"{alias.selector} and {old} take different numbers of arguments"
            self.diagnostics.error(alias.position, message)
        alias.original, alias.is_abstract = original, original.is_abstract
        return True

    def _lay_out_state(self) -> None:
        behavior, owner = self.behavior, self.behavior.owner
        inherited = [state for each in behavior.superclasses for state in each.layout]
        states = sorted(dict.fromkeys(inherited + behavior.native_states), key=attrgetter("kind"))
        behavior.lay_out(states)
        if behavior.is_class_side or not owner.in_library:
            return
        if owner.name in _SEQUENCES:
            if sum(state.kind is not StateKind.NAMED for state in states) > 1:
                self._report_state(f"{owner.name} can take no further indexed state")
        elif owner.is_built_in and states:
            self._report_state(f"{owner.name} can take no state: its instances are immediate")

    def _report_state(self, message: str) -> None:
        methods = self.behavior.methods.values()
        culprits = [each for each in methods if each.is_extension and isinstance(each, StateMethod)]
        self.diagnostics.error(culprits[0].position if culprits else None, message)


def report_redefinition(method: Method, existing: Method, diagnostics: Diagnostics) -> None:
    if not method.is_extension:
        message = f"{method.selector} is defined twice in {method.owner.name}"
        diagnostics.error(method.position, message, f"it is also at line {existing.position.line}")
        return
    if method.in_library and not existing.in_library:
        method, existing = existing, method
    diagnostics.error(
        method.position,
        f"{method.owner.name} already understands {method.selector}, "
        "and an extension may only add behaviour",
        f"it has {existing.title}, from '{existing.namespace.module.name}'",
    )
