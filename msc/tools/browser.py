"""Looking through a program: modules, the class graph, classes, methods, senders, implementors."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from rich.console import Console
from rich.syntax import Syntax
from rich.text import Text

from msc.nodes import (
    AliasMethod,
    BlockMethod,
    ClassDeclaration,
    Expression,
    ExpressionDeclaration,
    Extension,
    Literal,
    Method,
    Send,
    StateMethod,
)
from msc.objects import Behavior, Class
from msc.program import ModuleNamespace, Program
from msc.program.library import is_importable
from msc.syntax import CompileError, Constant, Position, Symbol, did_you_mean, written_form
from msc.syntax.highlighting import ModularSmalltalkLexer
from msc.tools.excerpts import (
    comment_before,
    expressions_of,
    member_of,
    methods_of,
    source_of,
    written_block,
)

_TOPIC = re.compile(r"\s*([\w.]+)(\s+class)?\s*(?:>>\s*#?(\S+)\s*)?")


class Browser:
    """A name or selector that means nothing is a CompileError."""

    def __init__(self, program: Program, with_library: bool = False) -> None:
        self.program = program
        self.console = Console(highlight=False, markup=False, emoji=False, soft_wrap=True)
        has_own_classes = any(not owner.in_library for owner in program.classes)
        self.with_library = with_library or not (program.modules or has_own_classes)

    def show(self, topic: str) -> None:
        """A class, `Class class`, `Class>>selector`, a module, or a selector."""
        match = _TOPIC.fullmatch(topic)
        if match and match[3]:
            self.show_method(self.method_named(topic))
        elif match and (match[2] or self._classes_named(match[1])):
            self.show_class(self.class_named(match[1]), only_class_side=bool(match[2]))
        elif topic[:1].isupper() or topic[:1] == "'" or self._module_named(topic):
            self.show_module(topic.strip("'"))
        else:
            self.show_implementors(topic)

    # Finding

    def _classes_named(self, name: str) -> list[Class]:
        classes = self.program.classes
        found = [each for each in classes if name in (each.name, f"{each.module_name}.{each.name}")]
        return [each for each in found if not each.in_library] or found

    def class_named(self, name: str) -> Class:
        found = self._classes_named(name)
        if not found:
            known = [each.name for each in self.program.classes]
            raise CompileError.of(f"there is no class {name}", did_you_mean(name, known))
        if len(found) > 1:
            names = " or ".join(f"{each.module_name}.{each.name}" for each in found)
            raise CompileError.of(f"several classes are named {name}", f"write {names}")
        return found[0]

    def method_named(self, title: str) -> Method:
        match = _TOPIC.fullmatch(title)
        if not (match and match[3]):
            raise CompileError.of("name a method as Class>>selector or Class class>>selector")
        behavior = self.class_named(match[1]).sides[bool(match[2])]
        methods = self._whole_behavior(behavior)
        found = [each for each in methods if each.selector == match[3]]
        if not found:
            hint = did_you_mean(match[3], (each.selector for each in methods))
            raise CompileError.of(f"{behavior.name} does not understand {match[3]}", hint)
        return min(found, key=lambda m: (m.owner is not behavior, m.in_library, m.head.is_private))

    def _whole_behavior(self, behavior: Behavior) -> list[Method]:
        shared = self.program.library_class("Class").instance_side.methods
        return list(((shared if behavior.is_class_side else {}) | behavior.methods).values())

    def _module_named(self, name: str) -> ModuleNamespace | None:
        namespaces = reversed(self.program.namespaces.values())  # the user's come last
        return next((each for each in namespaces if each.module.name == name), None)

    # Modules

    def show_modules(self) -> None:
        namespaces = self.program.namespaces.values()
        library = [each for each in namespaces if each.module.position.source.in_library]
        for namespace in [*(library if self.with_library else []), *self.program.modules]:
            self._show_heading(namespace)
            if not namespace.module.position.source.in_library:
                self._show_contents(namespace)
            elif namespace.classes:
                self._list("classes", (owner.name for owner in namespace.classes.values()))
            elif is_importable(namespace.module):
                self._list("exports", namespace.exports)

    def show_module(self, name: str) -> None:
        namespace = self._module_named(name)
        if namespace is None:
            known = [each.name for each in self.program.classes]
            known += [each.name for each in self.program.namespaces]
            raise CompileError.of(f"there is no class or module {name}", did_you_mean(name, known))
        self._show_heading(namespace)
        self._show_comment(namespace.module.position)
        self._show_contents(namespace)
        self._list("exports", namespace.exports)

    def _show_heading(self, namespace: ModuleNamespace) -> None:
        module = namespace.module
        self._line((f"'{module.name}'", "bold"), "  ", (module.position.file_and_line, "dim"))

    def _show_contents(self, namespace: ModuleNamespace) -> None:
        def names(kind: type) -> Iterator[str]:
            bindings = namespace.bindings.values()
            return (each.head.spelling for each in bindings if isinstance(each, kind))

        extensions = [each for each in namespace.module.declarations if isinstance(each, Extension)]
        self._list("imports", (f"'{name.text}'" for name in namespace.imported))
        self._list("classes", names(ClassDeclaration))
        self._list("extends", (each.target.name for each in extensions))
        self._list("values", names(ExpressionDeclaration))

    # Classes

    def show_graph(self) -> None:
        """A class stands under each of its superclasses, and its own heirs under the first."""
        chosen = [each for each in self.program.classes if self.with_library or not each.in_library]
        heirs: dict[Class | None, list[Class]] = {None: []}
        wanted = {*chosen, *(above for each in chosen for above in each.superclasses)}
        for owner in sorted(wanted, key=lambda each: (each.name, each.module_name)):
            parents: Sequence[Class | None] = [
                each for each in owner.superclasses if each in wanted
            ]
            for parent in parents or [None]:
                heirs.setdefault(parent, []).append(owner)
        pending: list[tuple[Class, Class | None, str, str]] = []
        pending += [(root, None, "", "") for root in reversed(heirs[None])]
        while pending:
            owner, parent, branch, margin = pending.pop()
            above = [each for each in owner.superclasses if each in wanted]
            if above and parent is not above[0]:
                self._line(branch, (f"{owner.name}  see under {above[0].name}", "dim"))
                continue
            others = " ".join(each.name for each in above[1:])
            name = owner.name, "" if owner.in_library else "bold"
            self._line(branch, name, (f"  also refines {others}" if others else "", "dim"))
            below = heirs.get(owner, [])
            for heir in reversed(below):
                fork, line = ("└─ ", "   ") if heir is below[-1] else ("├─ ", "│  ")
                pending.append((heir, owner, margin + fork, margin + line))

    def show_class(self, owner: Class, only_class_side: bool = False) -> None:
        place = f"in '{owner.module_name}', {owner.position.file_and_line}"
        self._line((owner.name, "bold"), "  ", (place, "dim"))
        self._show_comment(owner.position)
        self._list("refines", (each.name for each in owner.superclasses))
        heirs = (each.name for each in self.program.classes if owner in each.superclasses)
        self._list("refined by", heirs)
        for behavior in owner.sides[only_class_side:]:
            self._line()
            self._line(("class side" if behavior.is_class_side else "instance side", "bold"))
            self._list("state", (state.name for state in behavior.layout))
            origins: dict[Behavior, list[Method]] = {each: [] for each in behavior.lineage}
            for method in sorted(
                dict.fromkeys(behavior.methods.values()), key=lambda each: each.selector
            ):
                if method.owner is behavior or not method.head.is_private:
                    origins.setdefault(method.owner, []).append(method)
            for origin, methods in origins.items():
                self._list(f"from {origin.name}", map(_label, methods))
        self._line("  and, as a class, what instances of Class understand")

    # Methods

    def show_method(self, method: Method) -> None:
        self._line((method.title, "bold"), "  ", (method.position.file_and_line, "dim"))
        self._show_source(source_of(member_of(method)))
        if method.implementation is not method:
            self._line()
            self.show_method(method.implementation)

    def show_implementors(self, selector: str) -> None:
        selector = selector.removeprefix("#")
        methods = list(methods_of(self.program))
        found = [each for each in methods if each.selector == selector]
        if not found:
            hint = did_you_mean(selector, (each.selector for each in methods))
            raise CompileError.of(f"no class implements {selector}", hint)
        self._places([(each.position, each.title, _kind(each)) for each in found])

    def show_senders(self, selector: str) -> None:
        """Aliases and literal selectors count too: they are other ways of reaching a method."""
        selector = selector.removeprefix("#")
        found: list[tuple[Position, str]] = []
        for method in methods_of(self.program):
            if block := written_block(method):
                found += [(place, method.title) for place in _mentions(block, selector)]
            elif isinstance(method, AliasMethod) and method.old_selector == selector:
                found.append((method.position, method.title))
        for each in expressions_of(self.program):
            found += [(place, each.name) for place in _mentions(each.expression, selector)]
        self._places([(place, title, place.line_text.strip()) for place, title in found])
        if not found:
            self._line(f"Nothing sends {selector}.")

    # Writing

    def _line(self, *parts: str | tuple[str, str]) -> None:
        line = Text.assemble(*parts)
        line.rstrip()
        self.console.print(line)

    def _list(self, label: str, items: Iterable[str]) -> None:
        rows: list[list[str]] = [[]]
        length = len(label) + 3
        for item in dict.fromkeys(items):
            if rows[-1] and length + len(item) + 2 > self.console.width:
                rows.append([])
                length = 4
            rows[-1].append(item)
            length += len(item) + 2
        if rows[0]:
            self._line((f"  {label}: ", "cyan"), "\n    ".join("  ".join(row) for row in rows))

    def _places(self, rows: list[tuple[Position, str, str]]) -> None:
        """The user's own come last, where they are seen."""
        rows.sort(key=lambda row: (not row[0].source.in_library, row[0].source.name, row[0].offset))
        for place, title, note in dict.fromkeys((p.file_and_line, t, n) for p, t, n in rows):
            self._line((f"{place}: ", "dim"), (title, "bold"), "  ", note)

    def _show_comment(self, position: Position) -> None:
        for line in comment_before(position).splitlines():
            self._line("  ", (line, "italic"))

    def _show_source(self, text: str) -> None:
        highlighted = Syntax("", ModularSmalltalkLexer(), theme="ansi_dark").highlight(text)
        highlighted.rstrip()
        self.console.print(highlighted)


def _kind(method: Method) -> str:
    notes = ["private"] * method.head.is_private
    if isinstance(method, AliasMethod):
        notes.append(f"alias {method.superclass.name} {method.old_selector}")
    elif isinstance(method, StateMethod):
        notes.append("state")
    elif not isinstance(method, BlockMethod):
        notes.append(type(method).__name__.removesuffix("Method").lower())
    if method.is_extension and not method.in_library:
        notes.append(f"added by '{method.namespace.module.name}'")
    return f"({', '.join(notes)})" if notes else ""


def _label(method: Method) -> str:
    return f"{method.selector} {_kind(method)}".rstrip()


def _mentions(root: Expression, selector: str) -> Iterator[Position]:
    for node in root.walk():
        if isinstance(node, Send) and written_form(node.selector) == selector:
            yield node.position
        if isinstance(node, Literal) and _holds(node.constant, Symbol(selector)):
            yield node.position


def _holds(constant: Constant, symbol: Symbol) -> bool:
    if isinstance(constant, tuple):
        return any(_holds(each, symbol) for each in constant)
    return constant == symbol
