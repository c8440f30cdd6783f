"""The REPL's commands."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from msc.files import write_atomically
from msc.objects import ProgramExit
from msc.syntax import CompileError, did_you_mean
from msc.tools.repl.completion import complete_code, complete_path, complete_topic, matching
from msc.tools.repl.console import Completion

if TYPE_CHECKING:
    from msc.tools.browser import Browser
    from msc.tools.repl.session import Session

INTRODUCTION = """\
3 + 4                                   an expression: its value is printed
x := 3                                  a workspace variable
Dog -> { class { refines Object } }     any declaration, or a whole module
Dog >> speak -> [ 'Woof' ]              add or change a method (also Dog class >> ...)
Dog >> { name name: } -> variable       add state
Tab completes, Alt-Enter adds a line, and Ctrl-C interrupts.
"""


class SessionOver(Exception):
    """The user has asked to leave."""


class Command(NamedTuple):
    argument: str  # in brackets if it may be left out
    summary: str
    action: Callable[[str], None]


class Commands:
    def __init__(self, session: Session) -> None:
        self.session = session
        self.console = session.console
        self._saved: set[Path] = set()
        self._table = {
            "load": Command("FILE", "run a program, and make its names known here", self._load),
            "reload": Command("", "load again the files that have been edited", self._reload),
            "save": Command("FILE", "write what has been declared here as a module", self._save),
            "remove": Command("Class>>selector", "take away a method, or state", self._remove),
            "variables": Command("", "show the workspace's variables", self._show_variables),
            "browse": Command("[TOPIC]", "show a class, Class>>selector or module", self._browse),
            "classes": Command("", "show the class graph", lambda _: self._browser().show_graph()),
            "senders": Command("SELECTOR", "show where a message is sent", self._senders),
            "implementors": Command("SELECTOR", "show the methods for it", self._implementors),
            "moves": Command("[on|off]", "show how the last change recoloured", self._moves),
            "debug": Command("on|off", "whether halt and errors open the debugger", self._debug),
            "help": Command("", "show this", self._help),
            "quit": Command("", "leave (also Ctrl-D)", self._quit),
        }

    def obey(self, text: str) -> None:
        """Any beginning of a command's name will do, if no other starts so."""
        word, _, argument = text.strip()[1:].partition(" ")
        names = [name for name in self._table if name.startswith(word)]
        if len(names) != 1:
            hint = did_you_mean(f":{word}", (f":{name}" for name in self._table))
            raise CompileError.of(f"there is no command :{word}", hint or ":help lists them")
        command, argument = self._table[names[0]], argument.strip()
        if bool(argument) != bool(command.argument) and not command.argument.startswith("["):
            raise CompileError.of(f"write it as :{names[0]} {command.argument}".rstrip())
        command.action(argument)

    def complete(self, text: str) -> list[Completion]:
        if not text.startswith(":"):
            return complete_code(text, self.session.evaluator)
        word, space, argument = text[1:].partition(" ")
        if not space:
            return matching(word, self._table)
        if word in self._table and self._table[word].argument == "FILE":
            return complete_path(argument.lstrip())
        return complete_topic(argument, self.session.evaluator)

    def _load(self, argument: str) -> None:
        path = _path_in(argument)
        if path.suffix in (".st", ".som", ".gst") or path.is_dir():
            hint = "msc convert makes one from Smalltalk-80 source"
            raise CompileError.of(f"{path} is not a file of modules", hint)
        self._read_files(path)

    def _reload(self, _: str) -> None:
        self._read_files(None)

    def _read_files(self, path: Path | None) -> None:
        change = self.session.system.load(path)
        if not change.modules:
            self.console.confirm("No loaded file has been edited.")
            return
        try:
            self.session.finish(change)
        except ProgramExit as ending:  # of that program, not of the session
            self.console.confirm(f"The program ended with status {ending.status}.")

    def _save(self, argument: str) -> None:
        from msc.tools.repl.saving import workspace_module

        path = _path_in(argument)
        if os.path.lexists(path) and path.resolve() not in self._saved:
            raise CompileError.of(f"{path} exists already", "choose another name")
        text = workspace_module(self.session.system.program, path.stem)
        try:
            write_atomically(path.resolve(), text.encode())
        except OSError as error:
            raise CompileError.of(f"cannot write {path}: {error.strerror}") from None
        self._saved.add(path.resolve())
        self.console.confirm(f"saved {path}")

    def _remove(self, argument: str) -> None:
        browser = self._browser()
        method = browser.method_named(argument)
        if method.in_library:
            raise CompileError.of(f"{method.title} is the library's, so it cannot be removed")
        if method.owner.owner is not browser.class_named(argument.split(">>")[0].split()[0]):
            raise CompileError.of(f"that method is inherited: it is {method.title}")
        self.session.finish(self.session.system.remove(method), f"removed {method.title}")

    def _show_variables(self, _: str) -> None:
        evaluator = self.session.evaluator
        for name, value in evaluator.variables_in(None).items():
            if name != "self":
                self.console.say(f"{name} = {evaluator.summary(value)}")

    def _browser(self) -> Browser:
        from msc.tools.browser import Browser

        return Browser(self.session.system.program)

    def _browse(self, topic: str) -> None:
        browser = self._browser()
        if topic:
            browser.show(topic)
        else:
            browser.show_modules()
            browser.show_module("Workspace")

    def _senders(self, selector: str) -> None:
        self._browser().show_senders(selector)

    def _implementors(self, selector: str) -> None:
        self._browser().show_implementors(selector)

    def _moves(self, argument: str) -> None:
        if argument:
            self.session.shows_moves = _is_on(argument)
        else:
            self.session.show_moves()

    def _debug(self, argument: str) -> None:
        self.session.debugs = _is_on(argument)

    def _help(self, _: str) -> None:
        rows = [(f":{name} {each.argument}", each.summary) for name, each in self._table.items()]
        self.console.say("\n".join([INTRODUCTION, *(f"{use:26}{what}" for use, what in rows)]))

    def _quit(self, _: str) -> None:
        raise SessionOver


def _path_in(argument: str) -> Path:
    if "\0" in argument:
        raise CompileError.of("a file's name cannot hold a null character")
    is_quoted = len(argument) > 1 and argument[0] == argument[-1] in "'\""
    return Path(os.path.expanduser(argument[1:-1] if is_quoted else argument))


def _is_on(argument: str) -> bool:
    if argument not in ("on", "off"):
        raise CompileError.of(f"expected on or off, but found {argument}")
    return argument == "on"
