"""Linking declarations that replace earlier ones."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path

from msc.nodes import (
    Binding,
    ClassDeclaration,
    ExpressionDeclaration,
    ImportDeclaration,
    Method,
    Module,
    StateMethod,
    parse_file,
)
from msc.objects import Behavior, Class
from msc.program import ModuleNamespace, Program
from msc.program.namespaces import Meaning
from msc.syntax import Source, written_form
from msc.syntax.selectors import is_private, private_selector
from msc.tools.live.workspace import Workspace

WORKSPACE = "{ module 'Workspace' { use 'Standard' } }"


class LiveProgram(Program):
    """A method that is given at the prompt to one of the user's classes joins its declaration.
    One that is given to the library's extends it, so the library's own methods never change."""

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self.added_methods: set[Method] = set()  # given at the prompt, outside a declaration
        # The declarations that a constant's own has replaced. Blocks may still read them.
        self.predecessors: dict[ExpressionDeclaration, list[ExpressionDeclaration]] = {}
        self._private_holders: dict[Class, str] = {}
        self._replacements: dict[Module, ModuleNamespace] = {}
        self._entry: Module | None = None
        self._meant_before: dict[str, Meaning | None] = {}  # the names that the entry binds
        self.begin_change()
        super().__init__(folders)
        source = Source("<workspace>", WORKSPACE)
        (module,) = parse_file(source, self.diagnostics).modules
        self.workspace = self.namespaces[module] = Workspace(module, self)
        self.workspace.imported[module.imports[0]] = self.standard

    def begin_change(self) -> None:
        self.installed: dict[Method, None] = {}
        self.merged: set[Class] = set()
        self.rebound_names: set[str] = set()
        self._unplaced: list[Class] = []

    def enter(self, entry: Module) -> list[ModuleNamespace]:
        """Links declarations into the workspace. Answers the modules that must now run."""
        names = [each.name for each in entry.declarations if isinstance(each, Binding)]
        self._entry, self._meant_before = entry, {name: self.workspace.peek(name) for name in names}
        added = self.replace([entry], {})
        self.modules.remove(self.workspace)
        return added

    def replace(
        self, modules: Sequence[Module], earlier: Mapping[Module, ModuleNamespace]
    ) -> list[ModuleNamespace]:
        """Links modules, some in place of earlier ones. Answers all that are new, in order."""
        self._replacements = dict(earlier)
        for old in earlier.values():
            self.modules.remove(old)
            del self.namespaces[old.module]
            self._drop_extensions_of(old)
        first_new = len(self.modules)
        for module in modules:
            self._import(module, [])
        added = self.modules[first_new:]
        self._redirect({old: self.namespaces[new] for new, old in earlier.items()})
        self._link(added)
        for namespace in added:
            self.check_bodies(namespace)
        self.diagnostics.check()
        return added

    def remove(self, method: Method) -> None:
        """State goes with all its methods."""
        self._drop(method.owner, partial(_are_one_member, method))
        self.merge(set())
        self.diagnostics.check()

    def _drop(self, behavior: Behavior, is_dropped: Callable[[Method], bool]) -> None:
        for selector in [key for key, method in behavior.native.items() if is_dropped(method)]:
            del behavior.native[selector]
            self.merged.add(behavior.owner)

    def _drop_extensions_of(self, old: ModuleNamespace) -> None:
        for behavior in self.behaviors:
            self._drop(behavior, lambda each: each.is_extension and each.namespace is old)

    def _redirect(self, successors: Mapping[ModuleNamespace, ModuleNamespace]) -> None:
        for namespace in [*self.modules, self.workspace] if successors else []:
            for name, imported in namespace.imported.items():
                namespace.imported[name] = successors.get(imported, imported)
            namespace._exports = None
        self.workspace.opened = [successors.get(each, each) for each in self.workspace.opened]

    # The linker's steps

    def add_library(self, modules: list[Module]) -> None:
        """An import may bring in a dialect while the user's classes still wait for their places."""
        waiting, self._unplaced = self._unplaced, []
        super().add_library(modules)
        self._unplaced = waiting

    def _namespace(self, module: Module) -> ModuleNamespace:
        if module is self._entry:
            self.workspace.enter(module)
            self.namespaces[module] = self.workspace
            self._succeed(self.workspace, self._meant_before)
        elif old := self._replacements.get(module):
            meanings = {
                name: None if isinstance(binding, ImportDeclaration) else old.meaning(binding)
                for name, binding in old.bindings.items()
            }
            self._succeed(super()._namespace(module), meanings)
        else:
            super()._namespace(module)
        return self.namespaces[module]

    def _succeed(self, namespace: ModuleNamespace, earlier: Mapping[str, Meaning | None]) -> None:
        self.rebound_names.update(earlier)
        for name, old in earlier.items():
            new = namespace.bindings.get(name)
            if old is None or old.position.source.in_library or old.name != name:
                continue
            if isinstance(new, ClassDeclaration) and isinstance(old, Class):
                namespace.classes[new] = old
                self._declare_again(old, new)
            elif isinstance(new, ExpressionDeclaration) and isinstance(old, ExpressionDeclaration):
                self.predecessors[new] = [old, *self.predecessors.get(old, [])]

    def _declare_again(self, owner: Class, declaration: ClassDeclaration) -> None:
        """It may refine other classes now, so it and its heirs must be put in order again."""
        family = {owner: None}
        for each in self.classes:
            if not family.keys().isdisjoint(each.superclasses):
                family[each] = None
        self._unplaced += family
        self.classes[:] = [each for each in self.classes if each not in family]
        owner.position, owner.superclasses = declaration.position, []
        for side in owner.sides:
            self._drop(side, lambda each: not (each.is_extension or each in self.added_methods))

    def _in_inheritance_order(self, classes: Iterable[Class]) -> list[Class]:
        return super()._in_inheritance_order([*classes, *self._unplaced])

    def _install_method(self, selector: str, method: Method) -> None:
        owner = method.owner.owner
        if not method.in_library:
            if method.is_extension and method.namespace is self.workspace:
                self.added_methods.add(method)
                method.is_extension = owner.in_library
            self._make_way_for(method)
            self.installed[method] = None
        if is_private(selector) and not (owner.in_library or method.is_extension):
            # The same selector from one version to the next, for the sake of running blocks.
            holder = self._private_holders.setdefault(owner, selector.partition(" ")[2])
            selector = private_selector(method.selector, holder)
        super()._install_method(selector, method)

    def _make_way_for(self, method: Method) -> None:
        is_added = method in self.added_methods
        rivals = [each for each in method.owner.native.values() if each.selector == method.selector]
        for old in rivals:
            may_yield = is_added or old in self.added_methods
            if old.in_library or old in self.installed or not may_yield:
                continue  # the linker will report it
            if is_added and isinstance(old, StateMethod) and not isinstance(method, StateMethod):
                message = f"{old.title} belongs to state, whose values would be lost"
                hint = f"if that is meant, first enter :remove {old.title}"
                self.diagnostics.error(method.position, message, hint)
            self._drop(method.owner, partial(_are_one_member, old))

    def merge(self, changed: set[Class]) -> None:
        changed |= self.merged
        for owner in changed:
            self._gather_members(owner)
        super().merge(changed)
        self.merged = changed

    def _gather_members(self, owner: Class) -> None:
        """Works out again what depends on which native methods a class has."""
        for side in owner.sides:
            methods = sorted(side.native.values(), key=self.added_methods.__contains__)
            states = (each.primitive.state for each in methods if isinstance(each, StateMethod))
            side.native_states = list(dict.fromkeys(states))
        share_private_selectors(owner)


def share_private_selectors(owner: Class) -> None:
    """Lets all the methods of a class's declaration, old and new, see its private ones."""
    if owner.in_library:
        return
    native = [item for side in owner.sides for item in side.native.items()]
    declared = [(selector, method) for selector, method in native if not method.is_extension]
    private = {written_form(each): each for each, _ in declared if is_private(each)}
    for _, method in declared:
        method.private_selectors = private


def _are_one_member(method: Method, other: Method) -> bool:
    if isinstance(method, StateMethod) and isinstance(other, StateMethod):
        return method.primitive.state is other.primitive.state
    return method is other
