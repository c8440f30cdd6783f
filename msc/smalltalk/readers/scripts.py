"""The formats that mix definitions with statements to run."""

from __future__ import annotations

from msc.nodes import Expression, Literal, Name, Send
from msc.smalltalk.definitions import Code, Codebase, DoIt, Script
from msc.smalltalk.readers.declarations import carry_out
from msc.smalltalk.readers.reader import Reader
from msc.syntax import Source, Text


class ScriptReader(Reader):
    def __init__(self, source: Source, codebase: Codebase) -> None:
        super().__init__(source, codebase)
        self.script = Script(self.here)
        codebase.scripts.append(self.script)

    def add_do_it(self, code: Code, owner: str | None = None) -> None:
        block = code.block
        block.statements = [each for each in block.statements if not self._carry_out(each)]
        if block.statements:
            self.script.do_its.append(DoIt(code, owner))
        else:
            self.script.comments += code.comments

    def _carry_out(self, statement: Expression) -> bool:
        match statement:
            case Send(
                receiver=Name(name="FileStream"),
                selector="fileIn:",
                arguments=[Literal(constant=Text(name))],
            ):
                return self._file_in(name)
        return carry_out(statement, self.codebase)

    def _file_in(self, name: str) -> bool:
        """The other file's statements run at this point, among this one's."""
        scripts = self.codebase.scripts
        count = len(scripts)
        found = self.codebase.file_in(name, self.source)
        for included in scripts[count:]:
            self.script.variables += included.variables
            self.script.do_its += included.do_its
            self.script.comments += included.comments
        del scripts[count:]
        return found
