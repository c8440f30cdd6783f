"""The Program, and the steps that link modules into it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from msc.cache import Inputs, Memo
from msc.nodes import (
    BlockMethod,
    ClassDeclaration,
    ExpressionDeclaration,
    Extension,
    ImportDeclaration,
    Method,
    Module,
    PrimitiveMethod,
    StateDeclaration,
    StateMethod,
)
from msc.objects import Behavior, Class
from msc.primitives import REGISTRY
from msc.primitives.foreign import ForeignPrimitive
from msc.program.finder import ModuleFinder
from msc.program.library import DIALECT_FOLDERS, load_library
from msc.program.mentions import Mentions, Subject, mentions_of
from msc.program.merging import Merger, may_replace, report_redefinition
from msc.program.namespaces import ModuleNamespace
from msc.program.yielding import Yielding
from msc.syntax import MOST_ARGUMENTS, Diagnostics, argument_count, written_form
from msc.syntax.selectors import is_private, private_selector

Holder = ClassDeclaration | Extension


class Program:
    """The library, and the user's modules that have been linked to it."""

    def __init__(
        self,
        folders: Sequence[Path] = (),
        diagnostics: Diagnostics | None = None,
        memo: Memo | None = None,
        inputs: Inputs | None = None,
    ):
        self.memo = memo or Memo()
        self._mentions: dict[Subject, Mentions] = {}
        self.diagnostics = diagnostics or Diagnostics()
        self.finder = ModuleFinder(
            folders, self.diagnostics, self.load_dialect, self.memo, inputs or Inputs()
        )
        self.namespaces: dict[Module, ModuleNamespace] = {}
        self.modules: list[ModuleNamespace] = []  # the user's, in the order in which they run
        self.classes: list[Class] = []  # superclasses before their subclasses
        self.foreign_primitives: list[ForeignPrimitive] = []
        self._library_classes: dict[str, Class] = {}
        self._holder_count = 0
        self._heirs: dict[Behavior, list[Behavior]] = {}
        self.yielding = Yielding(self.library_class, self.diagnostics)
        self.add_library(list(self.finder.library.values()))

    @property
    def standard(self) -> ModuleNamespace:
        return self.namespaces[self.finder.library["Standard"]]

    @property
    def kernel_names(self) -> set[str]:
        modules = (self.finder.library[name] for name in ("Object", "Kernel"))
        return {name for module in modules for name in self.namespaces[module].exports}

    @property
    def main(self) -> ModuleNamespace:
        return self.modules[-1]

    @property
    def expressions(self) -> list[ExpressionDeclaration]:
        """What running the program evaluates, in order."""
        declarations = (each for space in self.modules for each in space.module.declarations)
        return [each for each in declarations if isinstance(each, ExpressionDeclaration)]

    @property
    def library_constants(self) -> list[ExpressionDeclaration]:
        declarations = (each for module in self.namespaces for each in module.declarations)
        return [d for d in declarations if isinstance(d, ExpressionDeclaration) and d.is_lazy]

    @property
    def behaviors(self) -> list[Behavior]:
        return [side for owner in self.classes for side in owner.sides]

    @property
    def own_method_count(self) -> int:
        return sum(not each.in_library for side in self.behaviors for each in side.native.values())

    def library_class(self, name: str) -> Class:
        return self._library_classes[name]

    def heirs(self, behavior: Behavior) -> list[Behavior]:
        """A behaviour and all that inherit from it."""
        if not self._heirs:
            for side in self.behaviors:
                for ancestor in side.lineage:
                    self._heirs.setdefault(ancestor, []).append(side)
        return self._heirs[behavior]

    def as_written(self, selector: str) -> str:
        """A selector as its user spelled it: converted Smalltalk-80 has `at_:` for `at:`."""
        selector = written_form(selector)
        first, colon, rest = selector.partition(":")
        if first[1:].endswith(("_", "!")) and any(
            selector in side.native and side.native[selector].in_library for side in self.behaviors
        ):
            return first[:-1] + colon + rest
        return selector

    def shared_method(self, behavior: Behavior, selector: str) -> Method | None:
        """A class object understands what instances of Class do, unless its own side says."""
        return self._shared(behavior).get(selector)

    def _shared(self, behavior: Behavior) -> dict[str, Method]:
        return self.library_class("Class").instance_side.methods if behavior.is_class_side else {}

    def lookup(self, behavior: Behavior, selector: str) -> Method | None:
        """The method that a send runs. The cache tables must agree with this."""
        method = behavior.methods.get(selector) or self.shared_method(behavior, selector)
        if method is None and is_private(selector):
            return self.lookup(behavior, written_form(selector))
        return method.implementation if method else None

    def runs_users_method(self, behavior: Behavior, selector: str) -> bool:
        method = behavior.methods.get(selector) or self.shared_method(behavior, selector)
        return method is not None and not (method.in_library and method.implementation.in_library)

    def add_library(self, modules: list[Module]) -> None:
        """The library's constants are lazy, so its modules may import each other in cycles."""
        self.finder.library.update({module.name: module for module in modules})
        added = [self._namespace(module) for module in modules]
        for namespace in added:
            for owner in namespace.classes.values():
                self._library_classes.setdefault(owner.name, owner)
            for name in namespace.module.imports:
                if found := self.finder.find(name, namespace.module):
                    namespace.imported[name] = self.namespaces[found]
        self._link(added)
        self.diagnostics.check()

    def load_dialect(self, name: str) -> ModuleNamespace:
        """Links the modules of a dialect of Smalltalk-80, and of those that it builds on."""
        layers: list[Module] = []
        layer: str | None = name
        while layer and layer not in self.finder.library:
            layers[:0] = load_library(layer)
            layer = DIALECT_FOLDERS[layer][1]
        if layers:
            self.add_library(layers)
        if {"Pharo", "SimpleObjectMachine"} <= self.finder.library.keys():
            raise self.diagnostics.stop("one program cannot mix SOM's library with another dialect")
        return self.namespaces[self.finder.library[name]]

    def add(self, *modules: Module) -> None:
        """Links modules and all that they import, or raises CompileError."""
        first = len(self.modules)
        for module in modules:
            first_new = len(self.modules)
            self._import(module, [])
            self._link(self.modules[first_new:])
        self.check(self.modules[first:])

    def add_main_file(self, path: Path) -> None:
        """The main module is the last of its file."""
        modules = self.finder.read(path)
        if not modules:
            hint = "the smallest program is: { module 'Hi'  main -> { expression 'Hi' displayNl } }"
            raise self.diagnostics.stop(f"{path} holds no module", hint=hint)
        self.add(modules[-1])

    def check(self, namespaces: list[ModuleNamespace]) -> None:
        for namespace in namespaces:
            self.check_bodies(namespace)
        self.diagnostics.check()
        self.memo.save()

    def check_bodies(self, namespace: ModuleNamespace) -> None:
        """Resolves every name in a module, reachable or not."""
        namespace.warn_of_hidden_names()
        for declaration in namespace.module.declarations:
            if isinstance(declaration, ImportDeclaration):
                namespace.meaning(declaration)
            elif isinstance(declaration, ExpressionDeclaration):
                self._mentions[declaration] = mentions_of(declaration, self.memo)
            elif isinstance(declaration, Holder):
                for _side, method in self._declared_methods(declaration):
                    if hasattr(method, "owner") and isinstance(
                        method, BlockMethod | PrimitiveMethod
                    ):
                        self._mentions[method] = mentions_of(method, self.memo)

    def warn_of_unsupported_in(self, subject: Subject) -> None:
        for position, text in self.mentions(subject).unsupported:
            self.diagnostics.warning(position, text)

    def mentions(self, subject: Subject) -> Mentions:
        if subject not in self._mentions:
            self._mentions[subject] = mentions_of(subject, self.memo)
        return self._mentions[subject]

    def _namespace(self, module: Module) -> ModuleNamespace:
        self.namespaces[module] = ModuleNamespace(module, self)
        return self.namespaces[module]

    def _import(self, module: Module, importers: list[Module]) -> None:
        if module in self.namespaces:
            return
        namespace = self._namespace(module)
        chain = [*importers, module]
        for name in module.imports:
            found = self.finder.find(name, module)
            if found in chain:
                cycle = " -> ".join(f"'{m.name}'" for m in [*chain[chain.index(found) :], found])
                message = f"modules import each other in a cycle: {cycle}"
                self.diagnostics.error(name.position, message)
            elif found:
                self._import(found, chain)
                namespace.imported[name] = self.namespaces[found]
        self.modules.append(namespace)

    def _link(self, namespaces: list[ModuleNamespace]) -> None:
        declared = [(n, d, owner) for n in namespaces for d, owner in n.classes.items()]
        for namespace, declaration, owner in declared:
            self._find_superclasses(owner, declaration, namespace)
            self.install(declaration, owner, namespace)
        new_classes = self._in_inheritance_order([owner for _, _, owner in declared])
        self.classes += new_classes
        changed = set(new_classes)
        for namespace in namespaces:
            for extension in namespace.module.declarations:
                if isinstance(extension, Extension) and (
                    target := namespace.find_class(extension.target)
                ):
                    self.install(extension, target, namespace)
                    changed.add(target)
        self.merge(changed)

    def merge(self, changed: set[Class]) -> None:
        """Works out the behaviour of some classes, and of all that inherit from them."""
        self._merge(changed)
        if self.yielding.selectors:  # merging is what finds them
            self.yielding.arrange(self.behaviors)
            changed.update(self.classes)
            self._merge(changed)

    def _merge(self, changed: set[Class]) -> None:
        stale = []
        self._heirs.clear()
        for owner in self.classes:
            if owner in changed or not changed.isdisjoint(owner.superclasses):
                changed.add(owner)
                stale.append(owner)
        for side in (0, 1):  # class sides may alias what instances of Class understand
            for owner in stale:
                behavior = owner.sides[side]
                behavior.inherit([each.sides[side] for each in owner.superclasses])
                Merger(behavior, self._shared(behavior), self.yielding, self.diagnostics).merge()

    def _find_superclasses(
        self, owner: Class, declaration: ClassDeclaration, namespace: ModuleNamespace
    ) -> None:
        for name in declaration.superclasses or []:
            superclass = None if name.name == "nil" else namespace.find_class(name)
            if superclass in owner.superclasses:
                self.diagnostics.error(name.position, f"{owner.name} refines {name.name} twice")
            elif superclass:
                owner.superclasses.append(superclass)

    def _in_inheritance_order(self, classes: Iterable[Class]) -> list[Class]:
        ordered: list[Class] = []
        placed = set(self.classes)
        descent: dict[Class, None] = {}

        def place(owner: Class) -> None:
            descent[owner] = None
            for superclass in list(owner.superclasses):
                if superclass in descent:
                    cycle = [*list(descent)[list(descent).index(superclass) :], superclass]
                    names = " refines ".join(each.name for each in cycle)
                    self.diagnostics.error(owner.position, f"inheritance is circular: {names}")
                    owner.superclasses.remove(superclass)
                elif superclass not in placed:
                    place(superclass)
            del descent[owner]
            placed.add(owner)
            ordered.append(owner)

        for owner in classes:
            if owner not in placed:
                place(owner)
        return ordered

    def _declared_methods(self, holder: Holder) -> Iterator[tuple[int, Method]]:
        for index, side in enumerate(holder.sides):
            for member in side.members if side else []:
                if isinstance(member, StateDeclaration) and (fault := member.fault()):
                    self.diagnostics.error(member.position, fault)
                else:
                    yield from ((index, method) for method in member.methods)

    def install(self, holder: Holder, owner: Class, namespace: ModuleNamespace) -> None:
        """Makes a declaration's methods and state native to a class. Merging must follow."""
        holder_name = self._holder_name(holder, owner, namespace)
        private_selectors: dict[str, str] = {}
        declared: dict[tuple[int, str], Method] = {}
        for side, method in self._declared_methods(holder):
            method.owner, method.namespace = owner.sides[side], namespace
            method.private_selectors = private_selectors
            method.is_extension = isinstance(holder, Extension)
            selector = method.selector
            earlier = declared.setdefault((side, selector), method)
            if earlier.head.is_private != method.head.is_private:  # so their selectors differ
                report_redefinition(method, earlier, self.diagnostics)
            if method.head.is_private:
                private_selectors[selector] = private_selector(selector, holder_name)
                selector = private_selectors[selector]
            self._install_method(selector, method)

    def _holder_name(self, holder: Holder, owner: Class, namespace: ModuleNamespace) -> str:
        """The library's are the same in every program, as its compiled code requires."""
        if holder.position.source.in_library:
            return f"{owner.name}/{namespace.module.name}.{holder.position.offset}"
        self._holder_count += 1
        return f"{owner.name}.{self._holder_count}"

    def _install_method(self, selector: str, method: Method) -> None:
        behavior = method.owner
        method.head.check(self.diagnostics)
        if argument_count(selector) > MOST_ARGUMENTS:
            message = f"a method takes at most {MOST_ARGUMENTS} arguments"
            self.diagnostics.error(method.position, message)
        existing = behavior.native.get(selector) or self.yielding.hidden_in(behavior, selector)
        if existing and not (may_replace(method) or self.yielding.gives_way(method, existing)):
            report_redefinition(method, existing, self.diagnostics)
            return
        behavior.native[selector] = method
        if isinstance(method, PrimitiveMethod):
            self._find_primitive(method)
        if isinstance(method, StateMethod) and method.primitive.state not in behavior.native_states:
            behavior.native_states.append(method.primitive.state)

    def _find_primitive(self, method: PrimitiveMethod) -> None:
        name = method.owner.name
        if not method.in_library:
            method.primitive = foreign = ForeignPrimitive(
                name, method.selector, method.position, method.private_selectors
            )
            self.foreign_primitives.append(foreign)
        elif (name, method.selector) in REGISTRY:
            method.primitive = REGISTRY[name, method.selector]
        else:
            self.diagnostics.error(method.position, f"{method.title} is not in the registry")


def load_program(path: Path, folders: Sequence[Path] = ()) -> Program:
    """Raises CompileError."""
    program = Program(folders)
    program.add_main_file(path)
    return program
