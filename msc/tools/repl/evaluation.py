"""Evaluating what is typed, among the workspace's variables and in a frame."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from msc.interpreter import Interpreter
from msc.nodes import Assignment, Block, Expression, Scope, Variable, parse_body
from msc.nodes.scopes import RESERVED_NAMES
from msc.objects import Context, FatalError, Instance, StateKind, Value
from msc.program import ModuleNamespace
from msc.syntax import BUILT_IN, CompileError, Source
from msc.tools.repl.console import Console
from msc.tools.repl.frames import Frame, Level, Scopes

LONGEST_SUMMARY = 200


class Evaluator:
    """A workspace variable is made by assigning to it, and lies outside all other variables."""

    def __init__(self, machine: Interpreter, namespace: ModuleNamespace, console: Console) -> None:
        self.machine = machine
        self.program = machine.program
        self.namespace = namespace
        self.console = console
        self.scopes = Scopes(self.program)
        # Outside a method self is nil, so that `self halt` can be typed anywhere.
        self.variables = {"self": (Variable("self", BUILT_IN, is_parameter=True), 0)}
        self._slots: list[Value] = [None]  # blocks share this list, so it only grows
        self._entry_count = 0

    def source(self, text: str) -> Source:
        self._entry_count += 1
        return Source(f"<input {self._entry_count}>", text.rstrip("\n"))

    def namespace_of(self, frame: Frame | None) -> ModuleNamespace:
        namespace = frame.scope.namespace if frame else self.namespace
        assert isinstance(namespace, ModuleNamespace)
        return namespace

    def variables_in(self, frame: Frame | None) -> dict[str, Value]:
        return {
            name: slots[index]
            for scope, slots in self._levels(frame, self.variables)
            for name, (_, index) in scope.slots.items()
        }

    def print_value(self, source: Source, frame: Frame | None = None) -> None:
        """Raises CompileError or FatalError."""
        block, maker = self._compile(source, frame)
        if block.statements:
            with self.running() as sender:
                value = block.activate(maker, [], sender)
                self.console.say(self._print_string(value, sender))

    def summary(self, value: Value) -> str:
        """One line, even for an object that cannot print itself."""
        try:
            with self.without_debugger(), self.running() as sender:
                text = self._print_string(value, sender).replace("\n", " ")
        except FatalError as error:
            text = f"{self._kind_of(value)} (printString fails: {error.message})"
        return text if len(text) <= LONGEST_SUMMARY else text[:LONGEST_SUMMARY] + "..."

    def _print_string(self, value: Value, sender: Context) -> str:
        if self.machine.lookup(self.machine.behavior_of(value), "printString"):
            text = self.machine.send(value, "printString", [], sender)
            if isinstance(text, Instance) and text.part(StateKind.TEXT) is not None:
                return text.text.encode("utf-8", "replace").decode()
        return self._kind_of(value)

    def _kind_of(self, value: Value) -> str:
        name = self.machine.behavior_of(value).name
        return f"an {name}" if name[0] in "AEIOU" else f"a {name}"

    @contextmanager
    def running(self) -> Iterator[Context]:
        """No handler outside sees an error inside, and none inside outlasts an interruption."""
        machine = self.machine
        owner = self.program.library_class("Handler")
        handlers = machine.class_object(owner)
        setter = owner.class_side.methods["innermost"].private_selectors["innermost:"]
        outside = Context.outside_methods(machine)
        suspended = machine.send(handlers, "innermost", [], outside)
        machine.send(handlers, setter, [None], outside)
        try:
            with machine.outermost_context() as sender:
                yield sender
        finally:
            machine.send(handlers, setter, [suspended], outside)

    @contextmanager
    def without_debugger(self) -> Iterator[None]:
        debugger, self.machine.debugger = self.machine.debugger, None
        try:
            yield
        finally:
            self.machine.debugger = debugger

    def _compile(self, source: Source, frame: Frame | None) -> tuple[Block, Context]:
        """The statements as a block, and a context for it to run in."""
        diagnostics = self.program.diagnostics
        block = parse_body(source, diagnostics)
        declared, block.temporaries = block.temporaries, []
        for variable in declared:
            if variable.name in RESERVED_NAMES:
                diagnostics.error(variable.position, f"{variable.name} cannot name a variable")
        known = {*self.variables_in(frame), *self.namespace_of(frame).visible_names()}
        fresh = [*declared, *_undeclared(block, known | RESERVED_NAMES)]
        variables = dict(self.variables)
        for index, variable in enumerate(fresh, len(self._slots)):
            variables[variable.name] = variable, index
        scope, context = self._surroundings(frame, variables)
        try:
            block.resolve(scope)
            diagnostics.check()
        except CompileError:
            diagnostics.take()
            raise
        for warning in diagnostics.take():
            self.console.complain(warning)
        self.variables = variables
        self._slots += [None] * len(fresh)
        self.scopes.entries[block] = scope
        return block, context

    def _levels(
        self, frame: Frame | None, variables: dict[str, tuple[Variable, int]]
    ) -> list[Level]:
        """The outermost first. In a module's frame, its own names come before the workspace's."""
        namespace = self.namespace_of(frame)
        hidden = set() if namespace is self.namespace else set(namespace.visible_names())
        workspace = Scope(namespace)
        workspace.slots = {name: slot for name, slot in variables.items() if name not in hidden}
        inner = [level for level in frame.levels() if level[1] is not self._slots] if frame else []
        return [(workspace, self._slots), *reversed(inner)]

    def _surroundings(
        self, frame: Frame | None, variables: dict[str, tuple[Variable, int]]
    ) -> tuple[Scope, Context]:
        """Scopes and contexts in step, sharing the slots of the real ones."""
        model = frame.scope if frame else Scope(self.namespace)
        home = (frame.context.home or frame.context) if frame else None
        scope = Scope(model.namespace, model.method, model.label)
        context = Context.outside_methods(self.machine)
        context.home = home
        for level, slots in self._levels(frame, variables):
            scope = scope.nested([])
            scope.slots = level.slots
            outer, context = context, Context.outside_methods(self.machine)
            context.slots, context.outer, context.home = slots, outer, home
        return scope, context


def _undeclared(root: Block, known: set[str]) -> list[Variable]:
    """The names that are assigned to with no declaration around them."""
    found: dict[str, Variable] = {}
    pending: list[tuple[Expression, frozenset[str]]] = [(root, frozenset())]
    while pending:
        node, declared = pending.pop()
        if isinstance(node, Block):
            declared |= {variable.name for variable in node.variables}
        elif isinstance(node, Assignment) and node.name not in known and node.name not in declared:
            found.setdefault(node.name, Variable(node.name, node.position))
        pending += [(part, declared) for part in reversed(node.parts())]
    return list(found.values())
