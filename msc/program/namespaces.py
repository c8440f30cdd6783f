"""What a name in a module means."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from msc.nodes import (
    Binding,
    ClassDeclaration,
    ExpressionDeclaration,
    ImportDeclaration,
    Method,
    Module,
    ModuleName,
    Name,
    Scope,
    Use,
)
from msc.nodes.scopes import RESERVED_NAMES
from msc.objects import Behavior, Class
from msc.program.library import is_in_dialect
from msc.program.merging import inherited_methods
from msc.syntax import Position, did_you_mean

if TYPE_CHECKING:
    from msc.program.linker import Program

Meaning = Class | ExpressionDeclaration


class ModuleNamespace:
    def __init__(self, module: Module, program: Program) -> None:
        self.module = module
        self.program = program
        self.diagnostics = program.diagnostics
        self._is_library = module.position.source.in_library
        self.bindings: dict[str, Binding] = {}
        self.classes: dict[ClassDeclaration, Class] = {}
        self.imported: dict[ModuleName, ModuleNamespace] = {}  # the linker fills this in
        self.uses = [each for each in module.declarations if isinstance(each, Use)]
        self._following: set[ImportDeclaration] = set()
        self._exports: dict[str, tuple[ModuleNamespace, Binding]] | None = None
        for declaration in module.declarations:
            if isinstance(declaration, Binding):
                self.bind(declaration)

    def bind(self, binding: Binding) -> None:
        binding.head.check(self.diagnostics)
        if binding.name in RESERVED_NAMES:
            self.diagnostics.error(binding.position, f"{binding.name} cannot be bound")
        elif earlier := self.bindings.get(binding.name):
            hint = f"it is also bound at line {earlier.position.line}"
            self.diagnostics.error(binding.position, f"{binding.name} is bound twice", hint)
        self.bindings.setdefault(binding.name, binding)
        self._exports = None
        if isinstance(binding, ClassDeclaration):
            in_library = binding.position.source.in_library
            owner = Class(binding.name, self.module.name, binding.position, in_library)
            self.classes[binding] = owner
        elif isinstance(binding, ExpressionDeclaration):
            binding.namespace = self

    @cached_property
    def follows_smalltalk80(self) -> bool:
        imported = self.imported.values()
        return is_in_dialect(self.module) or any(is_in_dialect(each.module) for each in imported)

    @property
    def exports(self) -> dict[str, tuple[ModuleNamespace, Binding]]:
        if self._exports is None:
            self._exports = {}  # set first, so that a cycle of uses ends
            for use in self.uses:
                if use.visibility == "public" and use.module in self.imported:
                    self._exports.update(self.imported[use.module].exports)
            for name, binding in self.bindings.items():
                if binding.head.is_private:
                    self._exports.pop(name, None)
                else:
                    self._exports[name] = self, binding
        return self._exports

    def meaning(self, binding: Binding) -> Meaning | None:
        """None for an import that is in error."""
        if isinstance(binding, ClassDeclaration):
            return self.classes[binding]
        if isinstance(binding, ExpressionDeclaration):
            return binding
        assert isinstance(binding, ImportDeclaration)
        exporter = self.imported.get(binding.module)
        if exporter is None or binding in self._following:
            return None
        name = binding.imported_name or binding.name
        if name not in exporter.exports:
            exporter._report_not_exported(name, self, binding.position)
            return None
        self._following.add(binding)
        holder, original = exporter.exports[name]
        meaning = holder.meaning(original)
        self._following.remove(binding)
        return meaning

    def _report_not_exported(
        self, name: str, importer: ModuleNamespace, position: Position
    ) -> None:
        if name in self.bindings:
            self.diagnostics.error(position, f"{name} is private to '{self.module.name}'")
        else:
            hint = importer._import_hint(name) or did_you_mean(name, self.exports)
            self.diagnostics.error(position, f"'{self.module.name}' does not bind {name}", hint)

    def _used(self) -> list[ModuleNamespace]:
        return [self.imported[use.module] for use in self.uses if use.module in self.imported]

    def visible_names(self) -> list[str]:
        return [*self.bindings, *(name for used in self._used() for name in used.exports)]

    def _offered(self, name: str) -> dict[Meaning | None, str]:
        """Each with a module that it comes from."""
        if name in self.bindings:
            return {self.meaning(self.bindings[name]): self.module.name}
        meanings: dict[Meaning | None, str] = {}
        for used in self._used():
            if name in used.exports:
                holder, binding = used.exports[name]
                meanings.setdefault(holder.meaning(binding), used.module.name)
        return meanings

    def _meanings(self, name: str) -> dict[Meaning | None, str]:
        """The library's names give way to the user's, except for those of the kernel."""
        offered = self._offered(name)
        if len(offered) < 2 or name in self.program.kernel_names:
            return offered
        own = {m: by for m, by in offered.items() if not (m and m.position.source.in_library)}
        return own or offered

    def warn_of_hidden_names(self) -> None:
        for use in self.uses:
            used = self.imported.get(use.module)
            if used is None or used._is_library:
                continue
            for name in used.exports:
                meanings, source = self._meanings(name), used.module.name
                if meanings != self._offered(name) and [*meanings.values()] == [source]:
                    message = f"{name} from '{source}' hides the library's"
                    hint = f"say so: {name} -> {{ from '{source}' }}"
                    self.diagnostics.warning(use.position, message, hint)

    def sole_meaning(self, name: str) -> Meaning | None:
        """None where `find` would have something to report."""
        meanings = self._meanings(name)
        return next(iter(meanings)) if len(meanings) == 1 else None

    def find(self, name: str, position: Position, scope: Scope | None = None) -> Meaning | None:
        meanings = self._meanings(name)
        if len(meanings) == 1:
            return next(iter(meanings))
        if meanings:
            first, second, *_ = meanings.values()
            self.diagnostics.error(
                position,
                f"{name} is ambiguous: '{first}' and '{second}' both bind it",
                f"choose one: {name} -> {{ from '{second}' }}",
            )
        elif len(self._used()) == len(self.uses):  # or the missing module may well bind it
            self.diagnostics.error(position, f"{name} is not defined", self._hint(name, scope))
        return None

    def _hint(self, name: str, scope: Scope | None) -> str | None:
        if scope and scope.method and name in scope.method.selectors_in_reach():
            return f"it is a message, so it needs a receiver: self {name}"
        nearby = [*(scope.names() if scope else []), *self.visible_names(), *sorted(RESERVED_NAMES)]
        return self._import_hint(name) or did_you_mean(name, nearby)

    def _import_hint(self, name: str) -> str | None:
        for candidate in (self.program.standard, *self.program.modules):
            if candidate is not self and name in candidate.exports:
                return f"import it: {{ use '{candidate.module.name}' }}"
        return None

    def find_class(self, name: Name) -> Class | None:
        found = self.find(name.name, name.position)
        if isinstance(found, ExpressionDeclaration):
            self.diagnostics.error(name.position, f"{name.name} is not a class")
            return None
        return found

    def selector_for(self, written: str, sender: Method | None = None) -> str:
        if sender and written in sender.private_selectors:
            return sender.private_selectors[written]
        taken = self.program.yielding.selectors
        return taken[written] if written in taken and self._is_library else written

    def library_class(self, name: str) -> Class:
        return self.program.library_class(name)

    def keeps_library_methods(self, methods: Iterable[tuple[str, str]]) -> bool:
        runs, find = self.program.runs_users_method, self.program.library_class
        return not any(runs(find(name).instance_side, selector) for name, selector in methods)

    def _candidates(self, behavior: Behavior, selector: str) -> list[Method]:
        selector = self.selector_for(selector)
        if rivals := inherited_methods(behavior.superclasses, selector):
            return self.program.yielding.preferred(behavior, selector, rivals)
        shared = self.program.shared_method(behavior, selector)
        return [shared] if shared else []

    def sole_inherited(self, behavior: Behavior, selector: str) -> Method | None:
        candidates = self._candidates(behavior, selector)
        return candidates[0].implementation if len(candidates) == 1 else None

    def inherited(self, behavior: Behavior, selector: str, position: Position) -> Method | None:
        candidates = self._candidates(behavior, selector)
        if len(candidates) > 1:
            holders = [each for each in behavior.superclasses if selector in each.methods]
            self.diagnostics.error(
                position,
                f"super {selector} is ambiguous: {' and '.join(m.title for m in candidates)}",
                f"name one with an alias, such as: ... -> alias {holders[0].owner.name} {selector}",
            )
        elif not candidates and not self.follows_smalltalk80:  # which is checked only where reached
            known = [name for each in behavior.superclasses for name in each.methods]
            message = f"no superclass of {behavior.name} understands {selector}"
            self.diagnostics.warning(position, message, did_you_mean(selector, known))
        return candidates[0].implementation if candidates else None
