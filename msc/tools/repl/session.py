"""The REPL's loop, and the entries that change the program."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from msc.nodes import Binding, Extension, parse_file
from msc.nodes.modules import Declaration
from msc.nodes.parser import parse_declarations
from msc.objects import FatalError
from msc.syntax import CompileError, Source
from msc.tools.live import Change, LiveSystem
from msc.tools.live.recoloring import Recoloring
from msc.tools.repl.commands import Commands, SessionOver
from msc.tools.repl.console import Console
from msc.tools.repl.debugger import Abandoned, Debugger
from msc.tools.repl.entries import Kind, kind_of, parse_addition
from msc.tools.repl.evaluation import Evaluator
from msc.version import __version__


class Session:
    def __init__(self, folders: Sequence[Path], console: Console, debugs: bool) -> None:
        self.system = LiveSystem(folders)
        self.machine = self.system.machine
        self.console = console
        self.evaluator = Evaluator(self.machine, self.system.workspace, console)
        self.debugger = Debugger(self.evaluator, self.enter)
        self.commands = Commands(self)
        self.debugs = debugs
        self.shows_moves = False
        self.last_recolorings: list[Recoloring] = []

    def run(self, entries: Sequence[str]) -> int:
        """Takes these entries, until one fails, or else the console's. Answers the exit status."""
        if not entries:
            return self._loop()
        with suppress(SessionOver):
            return int(any(map(self.attempt, entries)))
        return 0

    def _loop(self) -> int:
        """On a pipe, the status is 1 if any entry failed."""
        _ = self.machine.room  # a bad limit is said once, now
        self.system.color_everything()
        self.console.confirm(
            f"Modular Smalltalk {__version__}. Enter :help for help, Ctrl-D to leave."
        )
        status = 0
        with suppress(SessionOver):
            while (text := self.console.read("ms> ", self.commands.complete)) is not None:
                status |= self.attempt(text)
        return 0 if self.console.is_interactive else status

    def attempt(self, text: str) -> int:
        """Answers 1, having said why, if an entry fails."""
        self.machine.debugger = self.debugger if self.debugs else None
        try:
            self.enter(text)
        except (CompileError, FatalError) as error:
            self.console.complain(error)
        except (MemoryError, RecursionError):
            self.console.complain("error: the entry is too large for the memory available")
        except Abandoned:
            pass
        except KeyboardInterrupt:
            if not self.console.is_interactive:
                raise
            self.console.complain("\ninterrupted")
        else:
            return 0
        finally:
            self.debugger.stepper.cancel()
        return 1

    def enter(self, text: str) -> None:
        match kind_of(text):
            case Kind.NOTHING:
                pass
            case Kind.COMMAND:
                self.commands.obey(text)
            case Kind.STATEMENTS:
                self.evaluator.print_value(self.evaluator.source(text))
            case kind:
                self._declare(kind, self.evaluator.source(text))

    def _declare(self, kind: Kind, source: Source) -> None:
        diagnostics = self.system.program.diagnostics
        if kind is Kind.MODULES:
            modules = parse_file(source, diagnostics).modules
            diagnostics.check()
            self.finish(self.system.add_modules(modules))
            return
        if kind is Kind.MEMBERS:
            declarations: list[Declaration] = [parse_addition(source, diagnostics)]
        else:
            declarations = parse_declarations(source, diagnostics)
        diagnostics.check()
        change = self.system.declare(declarations, declarations[0].position)
        names = list(_names_in(declarations))
        self.finish(change, f"defined {', '.join(names)}" if names else None)
        for name in names:
            self.evaluator.variables.pop(name, None)

    def finish(self, change: Change, confirmation: str | None = None) -> None:
        """Runs a change's expressions, and says what it did."""
        for warning in change.warnings:
            self.console.complain(warning)
        self.last_recolorings = change.recolorings
        with self.evaluator.running() as sender:
            self.system.run(change, sender)
        workspace = self.system.workspace.module
        if loaded := [f"'{each.name}'" for each in change.modules if each is not workspace]:
            self.console.confirm(f"loaded {', '.join(loaded)}")
        if confirmation:
            self.console.confirm(confirmation)
        if self.shows_moves and self.system.program.merged:
            self.show_moves()

    def show_moves(self) -> None:
        lines = [line for recoloring in self.last_recolorings for line in recoloring.lines()]
        self.console.say("\n".join(lines) or "  no selector changed colour")


def _names_in(declarations: list[Declaration]) -> Iterator[str]:
    for declaration in declarations:
        if isinstance(declaration, Binding):
            yield declaration.name
        elif isinstance(declaration, Extension):
            members = (member for side in declaration.sides if side for member in side.members)
            yield from (method.title for member in members for method in member.methods)
