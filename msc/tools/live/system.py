"""A change as a whole: the program, its tables and its objects all follow, or none does."""

from __future__ import annotations

import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from msc.interpreter import Interpreter
from msc.nodes import ExpressionDeclaration, Method, Module, ModuleName
from msc.nodes.modules import Declaration
from msc.objects import Class, Context
from msc.program import ModuleNamespace
from msc.syntax import CompileError, Diagnostic, Diagnostics, Position, read_source
from msc.tools.live.migration import migrate
from msc.tools.live.program import LiveProgram, share_private_selectors
from msc.tools.live.rebinding import rebind
from msc.tools.live.recoloring import LiveTable, Recoloring, recolor
from msc.tools.live.snapshot import Snapshot


class Change(NamedTuple):
    modules: list[Module]  # those that were linked, whose expressions have yet to run
    warnings: list[Diagnostic]
    recolorings: list[Recoloring]


class LiveSystem:
    """Each change raises CompileError, having changed nothing, or answers a Change."""

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self.program = LiveProgram(folders)
        self.workspace = self.program.workspace
        self.machine = Interpreter(self.program)
        self.machine.tables = LiveTable(), LiveTable()
        self._typed_modules: dict[str, Module] = {}

    def color_everything(self) -> None:
        """Left to itself the interpreter colours a class at its first message. That would be
        shown as the effect of a change, and Ctrl-C could leave it half done."""
        with _uninterrupted():
            for behavior in self.program.behaviors:
                self.machine.table_of(behavior)

    def declare(self, declarations: list[Declaration], position: Position) -> Change:
        entry = Module(ModuleName("Workspace", position), declarations, position, position)

        def link() -> list[ModuleNamespace]:
            self.program.finder.neighbours[entry] = list(self._typed_modules.values())
            return self.program.enter(entry)

        return self._change(link)

    def remove(self, method: Method) -> Change:
        def link() -> list[ModuleNamespace]:
            self.program.remove(method)
            return []

        return self._change(link)

    def add_modules(self, modules: list[Module]) -> Change:
        """Modules that were typed at the prompt. Each replaces an earlier one of its name."""
        known = self._typed_modules | {module.name: module for module in modules}

        def link() -> list[ModuleNamespace]:
            self.program.finder.adopt(list(known.values()))
            earlier = self._namespaces_replaced(list(self._typed_modules.values()), modules)
            return self._open(modules[-1], self.program.replace(modules, earlier))

        change = self._change(link)
        self._typed_modules = known
        return change

    def load(self, path: Path | None) -> Change:
        """Reads a file, again if need be, and with it every loaded file that has been edited."""
        finder = self.program.finder

        def link() -> list[ModuleNamespace]:
            wanted = Path(os.path.realpath(path)) if path else None
            stale = [key for key, old in finder.files.items() if key == wanted or _is_edited(old)]
            earlier: dict[Module, ModuleNamespace] = {}
            for key in stale:
                old = finder.files.pop(key)
                home = old[0].position.source.path if old else None
                earlier |= self._namespaces_replaced(old, finder.read(home or key))
            if path is None:
                return self.program.replace(list(earlier), earlier)
            if not (modules := finder.read(path)):
                raise CompileError.of(f"{path} holds no module")
            return self._open(modules[-1], self.program.replace([*earlier, modules[-1]], earlier))

        return self._change(link)

    def _namespaces_replaced(
        self, old: list[Module], new: list[Module]
    ) -> dict[Module, ModuleNamespace]:
        namespaces = self.program.namespaces
        linked = {module.name: namespaces[module] for module in old if module in namespaces}
        return {module: linked.pop(module.name) for module in new if module.name in linked}

    def _open(self, module: Module, added: list[ModuleNamespace]) -> list[ModuleNamespace]:
        namespace = self.program.namespaces[module]
        self.workspace.open(namespace)
        self.program.rebound_names.update(namespace.bindings)
        return added

    def _change(self, link: Callable[[], list[ModuleNamespace]]) -> Change:
        program = self.program
        self.color_everything()
        program.begin_change()
        before = Snapshot(program)
        try:
            modules = [namespace.module for namespace in link()]
            self.machine.bind_primitives()
            warnings = program.diagnostics.take()
            self._rebind(program.merged, program.rebound_names)
            program.diagnostics.check()
        except BaseException:
            with _uninterrupted():
                self._undo(before)
            raise
        finally:
            program.diagnostics.take()  # rebinding repeats old warnings
            self.machine.forget_what_is_resolved()
        with _uninterrupted():
            merged = [owner for owner in program.classes if owner in program.merged]
            migrate((side for owner in merged for side in owner.sides), before)
            return Change(modules, warnings, self._recolor(merged, before))

    def _undo(self, before: Snapshot) -> None:
        merged, names = set(self.program.merged), set(self.program.rebound_names)
        before.restore()
        self.program.diagnostics.take()
        for owner in merged:
            share_private_selectors(owner)
        self._rebind(merged, names)

    def _rebind(self, merged: set[Class], names: set[str]) -> None:
        for behavior in self.program.behaviors:
            for method in behavior.native.values():
                if behavior.owner in merged or (names and not method.in_library):
                    rebind(method, () if method.in_library else names)

    def _recolor(self, merged: list[Class], before: Snapshot) -> list[Recoloring]:
        found = []
        for index, side in enumerate(("instance", "class") if merged else ()):
            table = self.machine.tables[index]
            if moves := recolor(self.machine, [owner.sides[index] for owner in merged], before):
                sizes = len(table.colors), table.color_count, table.lower_bound
                found.append(Recoloring(side, moves, *sizes))
        return found

    def run(self, change: Change, sender: Context) -> None:
        """Evaluates a change's expressions. If one fails, its constant keeps its old value."""
        constants, predecessors = self.machine.constants, self.program.predecessors
        declarations = (each for module in change.modules for each in module.declarations)
        expressions = [each for each in declarations if isinstance(each, ExpressionDeclaration)]
        for new in expressions:
            if earlier := [old for old in predecessors.get(new, []) if old in constants]:
                constants[new] = constants[earlier[0]]
        try:
            for new in expressions:
                value = self.machine.set_constant(new, sender)
                constants.update(dict.fromkeys(predecessors.get(new, []), value))
        finally:
            for new in expressions:
                if new not in constants and self.workspace.bindings.get(new.name) is new:
                    del self.workspace.bindings[new.name]


def _is_edited(modules: list[Module]) -> bool:
    source = modules[0].position.source if modules else None
    if source is None or source.path is None or not source.path.is_file():
        return False
    return read_source(source.path, Diagnostics()).text != source.text


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ctrl-C waits until the end."""
    old_mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, old_mask)
