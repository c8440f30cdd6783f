"""File-outs of Squeak, Pharo and Cuis: chunks that end in `!`, in which `!!` stands for one."""

from __future__ import annotations

import re

from msc.smalltalk.definitions import CLASS_SIDE, INSTANCE_SIDE
from msc.smalltalk.readers.scripts import ScriptReader
from msc.syntax import Constant, Symbol, Token
from msc.syntax.selectors import NAME

_CHUNK = re.compile(r"(?:[^!]++|!!)*+")
_STYLE_RUNS = re.compile(r"\s*\]style\[")
_CLASS = rf"\s*({NAME})(\s+class(?:Trait|Side)?)?\s+"
_METHODS_HEADER = re.compile(rf"{_CLASS}methods(?:For:\s*(?:'((?:[^']|'')*+)')?|\s*$)")
_COMMENT_HEADER = re.compile(rf"{_CLASS}commentStamp:")
_REORGANIZATION = re.compile(rf"{_CLASS}reorganize\s*$")
_REMOVAL = re.compile(rf"{_CLASS}removeSelector:\s*#'?([^\s']+)'?\s*$")
# Cuis announces each chunk, and describes the package, in chunks that start with a keyword.
_ANNOUNCEMENT = re.compile(rf"\s*{NAME}:\s")
_REQUIREMENT = re.compile(r"\s*requires: '([\w -]+)'")
_BANNER = re.compile(r"\s*'(?:[^']|'')*+'\s*$")


class ChunkReader(ScriptReader):
    def read(self) -> None:
        self.codebase.usual_dialects.add("pharo")
        self.line_end = "\n" if "From Cuis" in self.text[:20] else "\r"
        self.end = -1
        while self._next_chunk():
            if match := self.sees(_METHODS_HEADER):
                self._methods(match)
            elif match := self.sees(_COMMENT_HEADER):
                self._class_comment(match[1])
            elif self.sees(_REORGANIZATION):
                self._next_chunk()
            elif match := self.sees(_REMOVAL):
                if owner := self.codebase.classes.get(match[1]):
                    owner.sides[bool(match[2])].methods.pop(match[3], None)
            elif match := self.sees(_REQUIREMENT):
                self._file_in(f"{match[1]}.pck.st")  # if that package of Cuis lies beside this one
            elif not any(map(self.sees, (_ANNOUNCEMENT, _BANNER, _STYLE_RUNS))):
                self.add_do_it(self.body())

    def _next_chunk(self) -> bool:
        """Confines the lexer to the next chunk, if there is one."""
        self.offset = self.end + 1
        if self.offset > len(self.text):
            return False
        chunk = _CHUNK.match(self.text, self.offset)
        assert chunk
        self.end = chunk.end()
        return True

    def _methods(self, header: re.Match[str]) -> None:
        owner = self.codebase.class_named(header[1], self.here._replace(offset=header.start(1)))
        side = CLASS_SIDE if header[2] else INSTANCE_SIDE
        protocol = self.unescaped(header[3] or "").replace("''", "'")
        while self._next_chunk():
            if self.sees(_STYLE_RUNS):
                continue
            if self.at_end():
                return
            if method := self.method_if_named(protocol):
                self.codebase.add_method(owner, side, method)

    def _class_comment(self, name: str) -> None:
        owner = self.codebase.class_named(name, self.here)
        if self._next_chunk():
            text = self.unescaped(self.text[self.offset : self.end]).strip()
            owner.comments += filter(None, [text])

    def unescaped(self, text: str) -> str:
        return text.replace("!!", "!")

    def take_comments(self) -> list[Token]:
        comments = super().take_comments()
        return [Token(each.type, self.unescaped(each.text), each.position) for each in comments]

    def scan_string(self) -> str:
        return self.unescaped(super().scan_string())

    def scan_literal(self, depth: int = 0) -> Constant:
        is_quoted = self.peek(2) == "#'"
        literal = super().scan_literal(depth)
        if literal == "!":
            self.offset += 1
        if isinstance(literal, Symbol) and not is_quoted:
            return Symbol(self.unescaped(literal.value))
        return literal

    def scan_element(self, depth: int) -> Constant:
        element = super().scan_element(depth)
        return Symbol("!") if element == Symbol("!!") else element

    def add_operator(self, operator: str) -> None:
        super().add_operator(operator)
        self.tokens[-1].text = self.unescaped(self.tokens[-1].text)
