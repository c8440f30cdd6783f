"""The names that are known at the prompt."""

from __future__ import annotations

from msc.nodes import Binding, ClassDeclaration, Module, Scope, Use
from msc.objects import Class
from msc.program import ModuleNamespace, Program
from msc.program.namespaces import Meaning
from msc.syntax import Position


class Workspace(ModuleNamespace):
    """A module that grows. The linker sees only its latest entry, as `module` and `classes`."""

    def __init__(self, module: Module, program: Program) -> None:
        self.earlier_classes: dict[ClassDeclaration, Class] = {}
        self.opened: list[ModuleNamespace] = []  # all their names are known; the last one wins
        super().__init__(module, program)

    def enter(self, entry: Module) -> None:
        self.earlier_classes.update(self.classes)
        self.module, self.classes = entry, {}
        self.uses += [each for each in entry.declarations if isinstance(each, Use)]
        bindings = [each for each in entry.declarations if isinstance(each, Binding)]
        earlier, self.bindings = self.bindings, {}
        for binding in bindings:
            self.bind(binding)
        self.bindings = earlier | self.bindings  # a name keeps its first place in the order

    def open(self, namespace: ModuleNamespace) -> None:
        self.opened = [*(each for each in self.opened if each is not namespace), namespace]
        for name in namespace.bindings:
            self.bindings.pop(name, None)

    def meaning(self, binding: Binding) -> Meaning | None:
        if isinstance(binding, ClassDeclaration) and binding in self.earlier_classes:
            return self.earlier_classes[binding]
        return super().meaning(binding)

    def visible_names(self) -> list[str]:
        borrowed = (name for namespace in self.opened for name in namespace.visible_names())
        return [*super().visible_names(), *borrowed]

    def find(self, name: str, position: Position, scope: Scope | None = None) -> Meaning | None:
        lender = None if name in self.bindings else self._lender(name)
        return lender.find(name, position, scope) if lender else super().find(name, position, scope)

    def _lender(self, name: str) -> ModuleNamespace | None:
        for namespace in reversed(self.opened):
            if name in namespace.bindings:
                return namespace
        if name in super().visible_names():
            return None
        return next((each for each in self.opened[::-1] if name in each.visible_names()), None)

    def peek(self, name: str) -> Meaning | None:
        """What a name means, if it means one thing. Reports nothing."""
        if name not in self.visible_names():
            return None
        found = self.find(name, self.module.position)
        self.diagnostics.take()
        return found
