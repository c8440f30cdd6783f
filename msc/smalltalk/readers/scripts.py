"""The formats that mix definitions with statements to run."""

from __future__ import annotations

from msc.smalltalk.definitions import Code, Codebase, DoIt, Script
from msc.smalltalk.readers.declarations import carry_out
from msc.smalltalk.readers.reader import Reader
from msc.syntax import Source


class ScriptReader(Reader):
    def __init__(self, source: Source, codebase: Codebase) -> None:
        super().__init__(source, codebase)
        self.script = Script(self.here)
        codebase.scripts.append(self.script)

    def add_do_it(self, code: Code, owner: str | None = None) -> None:
        block = code.block
        block.statements = [each for each in block.statements if not carry_out(each, self.codebase)]
        if block.statements:
            self.script.do_its.append(DoIt(code, owner))
        else:
            self.script.comments += code.comments
