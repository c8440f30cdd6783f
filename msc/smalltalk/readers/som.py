"""SOM: `Name = Superclass ( | fields | method = ( ... ) ---- class side )`."""

from __future__ import annotations

import re

from msc.smalltalk.definitions import CLASS_SIDE, INSTANCE_SIDE, ClassDefinition, MethodDefinition
from msc.smalltalk.readers.reader import Reader

_SEPARATOR = re.compile(r"----+")
_STRING = re.compile(r"'(?:[^'\\]++|\\.)*+'", re.DOTALL)
_ESCAPE = re.compile(r"\\(.)", re.DOTALL)
_ESCAPED = {"t": "\t", "b": "\b", "n": "\n", "r": "\r", "f": "\f", "0": "\0", "'": "'", "\\": "\\"}


class SomReader(Reader):
    def read(self) -> None:
        self.codebase.usual_dialects.add("som")
        owner = None
        while not self.at_end():
            owner = self._class()
        if owner:
            owner.comments += self.take_comment_texts()

    def _class(self) -> ClassDefinition:
        position = self.here
        owner = self.codebase.class_named(self.word("a class's name"), position)
        self.expect("=", "after the class's name")
        if self.accept("("):
            owner.declare("Object", position)
        else:
            owner.declare(self.word("a superclass or ("), position)
            self.expect("(", "to start the class's body")
        self._side(owner, INSTANCE_SIDE)
        if self.take(_SEPARATOR):
            self._side(owner, CLASS_SIDE)
        self.expect(")", f"to end the class {owner.name}")
        return owner

    def _side(self, owner: ClassDefinition, side: int) -> None:
        owner.comments += self.take_comment_texts()
        owner.sides[side].variables = self.variables() or []
        if owner.sides[side].variables:
            owner.comments += self.take_comment_texts()
        while not self.at_end() and self.peek() != ")" and not self.sees(_SEPARATOR):
            self.codebase.add_method(owner, side, self._method())

    def _method(self) -> MethodDefinition:
        pattern = self.pattern()
        self.expect("=", "after the method's selector and parameters")
        if not self.accept("primitive"):
            return self.enclosed_method(pattern, "(", ")")
        end, self.end = self.end, self.offset
        method = self.method(pattern)
        self.end, method.is_primitive = end, True
        return method

    def scan_string(self) -> str:
        match = self.take(_STRING)
        if not match:
            self.fail(self.here, "this string is never closed", "write a quote inside one as \\'")
        return _ESCAPE.sub(lambda escape: _ESCAPED.get(escape[1], escape[0]), match[0][1:-1])
