"""The debugger. It runs on top of the stopped program, which goes on when it returns."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial

from msc.objects import Context, FatalError, Instance, StateKind
from msc.syntax import CompileError
from msc.tools.repl.completion import complete_code, matching
from msc.tools.repl.console import Completion
from msc.tools.repl.entries import Kind, kind_of
from msc.tools.repl.evaluation import Evaluator
from msc.tools.repl.frames import Frame, frames_from
from msc.tools.repl.stepping import Stepper, Stride

HELP = """\
backtrace, bt     the frames; `backtrace all` adds the library's and leaves none out
frame N, up, down choose a frame
list, l           the source around the frame's line
variables, v      the frame's variables, and the state of self
step, s           run to the next statement of your own code
next, n           the same, but over the methods and blocks that this frame calls
finish            run until this frame is over
continue, c       run on
quit, q           give up the evaluation (also Ctrl-D)
^EXPRESSION       return that value from the frame's method, and run on
Anything else is evaluated in the frame. A variable hides a command's short form."""

SHORT_FORMS = {
    **{"bt": "backtrace", "where": "backtrace", "f": "frame", "u": "up", "d": "down", "l": "list"},
    **{"v": "variables", "vars": "variables", "s": "step", "n": "next", "c": "continue"},
    **{"q": "quit", "h": "help"},
}
STRIDES = {"step": Stride.STEP, "next": Stride.NEXT, "finish": Stride.FINISH}
LONGEST_BACKTRACE = 30
LINES_AROUND = 5


class Abandoned(Exception):
    """The user has given up the evaluation."""


class Debugger:
    """Install it as Interpreter.debugger. `others` takes the entries that are not expressions."""

    def __init__(self, evaluator: Evaluator, others: Callable[[str], None] | None = None) -> None:
        self.evaluator = evaluator
        self.console = evaluator.console
        self.stepper = Stepper(evaluator.machine, self._stop_at_statement)
        self._others = others
        self._frames: list[Frame] = []
        self._index = 0
        self._can_go_on = True
        self._views: dict[str, Callable[[str], None]] = {
            "backtrace": self._show_backtrace,
            "frame": self._choose,
            "up": partial(self._move, +1),
            "down": partial(self._move, -1),
            "list": self._show_source,
            "variables": self._show_variables,
            "help": lambda _: self.console.say(HELP),
        }

    def __call__(self, context: Context, description: str, resumable: bool) -> bool:
        self.stepper.cancel()
        site = context.site()
        heading = description if resumable else f"error: {description}"
        self.console.complain(f"{site.file_and_line}: {heading}" if site else heading)
        self._stop(context, resumable, greets=True)
        if not resumable:
            raise Abandoned
        return True

    def _stop_at_statement(self, context: Context) -> None:
        self._stop(context, can_go_on=True, greets=False)

    def _stop(self, context: Context, can_go_on: bool, greets: bool) -> None:
        self._frames = frames_from(context, self.evaluator.scopes)
        self._index = next((index for index, each in enumerate(self._frames) if each.is_users), 0)
        self._can_go_on = can_go_on
        if greets:
            self.console.confirm(
                "In the debugger: `help` lists its commands, and Ctrl-D leaves it."
            )
        self._show_frame()
        try:
            with self.evaluator.without_debugger(), self.evaluator.machine.room.lifted():
                while not self._obey(self.console.read("debug> ", self._complete)):
                    pass
        finally:
            self._frames = []

    @property
    def _frame(self) -> Frame:
        return self._frames[self._index]

    def _obey(self, text: str | None) -> bool:
        """Answers whether the program should go on."""
        if text is None:  # a script that has run out has not asked for the program to end
            text = "quit" if self.console.is_interactive else "continue"
        command, argument = self._command_in(text)
        if command == "quit":
            raise Abandoned
        if command == "continue":
            return True
        if command in STRIDES:
            return self._start(STRIDES[command])
        try:
            if command:
                self._views[command](argument)
            elif self._others and kind_of(text) is not Kind.STATEMENTS:
                self._others(text)
            else:
                self.evaluator.print_value(self.evaluator.source(text), self._frame)
        except (CompileError, FatalError) as error:
            self.console.complain(error)
        except KeyboardInterrupt:
            self.console.complain("interrupted")
        return False

    def _command_in(self, text: str) -> tuple[str | None, str]:
        match = re.fullmatch(r"\s*:?([a-z]+)(?:\s+([0-9]{1,9}|all))?\s*", text)
        if match is None:
            return None, ""
        word = match[1]
        if word in SHORT_FORMS and word not in self.evaluator.variables_in(self._frame):
            word = SHORT_FORMS[word]
        return word if word in self._commands() else None, match[2] or ""

    def _commands(self) -> list[str]:
        return [*self._views, *STRIDES, "continue", "quit"]

    def _complete(self, text: str) -> list[Completion]:
        return matching(text, self._commands()) + complete_code(text, self.evaluator, self._frame)

    def _start(self, stride: Stride) -> bool:
        if not self._can_go_on:
            hint = "^VALUE returns from the frame's method, and `quit` gives up"
            self.console.complain(f"the program cannot step past an error: {hint}")
            return False
        self.stepper.start(stride, self._frame.activation)
        return True

    # Frames

    def _choose(self, argument: str) -> None:
        if argument == "all" or int(argument or 0) >= len(self._frames):
            raise CompileError.of(f"the frames are numbered from 0 to {len(self._frames) - 1}")
        self._index = int(argument) if argument else self._index
        self._show_frame()

    def _move(self, direction: int, argument: str) -> None:
        """Passes over the library's frames, which `frame` can still choose."""
        beyond = range(
            self._index + direction, len(self._frames) if direction > 0 else -1, direction
        )
        candidates = [index for index in beyond if self._frames[index].is_users]
        if not candidates:
            raise CompileError.of(f"this is your {'outer' if direction > 0 else 'inner'}most frame")
        count = len(candidates) if argument == "all" else max(int(argument or 1), 1)
        self._index = candidates[:count][-1]
        self._show_frame()

    def _heading(self, index: int) -> str:
        frame = self._frames[index]
        return f"#{index} {frame.title} at {frame.position.file_and_line}"

    def _show_frame(self) -> None:
        self.console.say(self._heading(self._index))
        self._show_lines(0)

    def _show_source(self, argument: str) -> None:
        self._show_lines(int(argument) if argument.isdigit() else LINES_AROUND)

    def _show_lines(self, around: int) -> None:
        position = self._frame.position
        first = max(position.line - around, 1)
        lines = position.source.text.split("\n")[first - 1 : position.line + around]
        for number, line in enumerate(lines, first):
            self.console.say(
                f"{'>' if number == position.line else ' '}{number:4}  {line}".rstrip()
            )

    def _show_backtrace(self, argument: str) -> None:
        indices = [
            index
            for index, frame in enumerate(self._frames)
            if argument == "all" or frame.is_users or index == self._index
        ]
        most = len(indices) if argument == "all" else int(argument or LONGEST_BACKTRACE)
        for index in indices[:most]:
            self.console.say(f"{'>' if index == self._index else ' '} {self._heading(index)}")
        if len(indices) > most:
            self.console.say(f"  and {len(indices) - most} more")

    def _show_variables(self, _: str) -> None:
        summary = self.evaluator.summary
        levels = reversed(list(self._frame.levels()))
        values = {
            name: slots[slot[1]] for scope, slots in levels for name, slot in scope.slots.items()
        }
        if self._frame.scope.method is None:
            values.pop("self", None)
        for name, value in values.items():
            self.console.say(f"{name} = {summary(value)}")
            if name == "self" and isinstance(value, Instance):
                for state, index in value.behavior.layout.items():
                    content = value.slots[index]
                    shown = summary(content) if state.kind is StateKind.NAMED else len(content)
                    self.console.say(f"  {state.name} = {shown}")
        if not values:
            self.console.say("This frame has no variables.")
