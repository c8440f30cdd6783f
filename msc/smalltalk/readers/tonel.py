"""Tonel: a comment, a header in STON, and then `Name >> pattern [ body ]` for each method."""

from __future__ import annotations

import re

from msc.smalltalk.definitions import CLASS_SIDE, INSTANCE_SIDE, ClassDefinition
from msc.smalltalk.readers.packages import define_from_properties
from msc.smalltalk.readers.reader import Reader
from msc.syntax.scanner import DEEPEST_NESTING

_STRING = re.compile(r"#?'((?:[^'\\]++|\\.|'')*+)'", re.DOTALL)
_ATOM = re.compile(r"#?([\w./-]+)")
_CATEGORY = re.compile(r"\{ #category : (?:#(\w+)|#?'([^'\\]*)') \}")  # all that most say
_NEXT_METHOD = re.compile(r"\n(?=\{ *#category)")
_CLASS_SIDE = re.compile(r"\s+class(?:Side|Trait)?\b")


class TonelReader(Reader):
    line_end = "\r"

    def read(self) -> None:
        self.codebase.usual_dialects.add("pharo")
        self.skip_separators()
        position = self.here
        kind = self.word("Class, Trait, Extension or Package").lower()
        self.expect("{", "to start the definition")
        properties = self._map(0)
        if kind == "package":
            return
        owner = define_from_properties(self.codebase, kind, properties, position)
        if comment := "'".join(self.take_comment_texts()).strip():  # "" stands for a quote in it
            owner.comments.append(comment)
        while not self.at_end():
            with self.recovering("a method is left out") as faults:
                self._method()
            if faults:
                following = _NEXT_METHOD.search(self.text, self.offset)
                self.offset, self.comments = following.end() if following else self.end, []
        owner.comments += self.take_comment_texts()

    def _method(self) -> None:
        if usual := self.take(_CATEGORY):
            protocol = usual[1] or usual[2]
        else:
            protocol = str(self._map(0).get("category", "")) if self.accept("{") else ""
        self.skip_separators()
        position = self.here
        owner: ClassDefinition = self.codebase.class_named(self.word("a class's name"), position)
        side = CLASS_SIDE if self.take(_CLASS_SIDE) else INSTANCE_SIDE
        self.expect(">>", "between the class and the method's selector")
        method = self.enclosed_method(self.pattern(), "[", "]")
        method.protocol = protocol
        self.codebase.add_method(owner, side, method)

    def _map(self, depth: int) -> dict[str, object]:
        entries = {}
        while not self.accept("}"):
            key = str(self._value(depth))
            self.expect(":", f"after {key}")
            entries[key] = self._value(depth)
            self.accept(",")
        return entries

    def _list(self, depth: int) -> list[object]:
        elements = []
        while not self.accept("]"):
            elements.append(self._value(depth))
            self.accept(",")
        return elements

    def _value(self, depth: int) -> object:
        """Symbols and strings are alike, since the two styles of header differ in just that."""
        if depth > DEEPEST_NESTING:
            self.fail(self.here, f"brackets nest more than {DEEPEST_NESTING} deep")
        if self.accept("{"):
            return self._map(depth + 1)
        if self.accept("["):
            return self._list(depth + 1)
        match = self.take(_STRING) or self.take(_ATOM)
        if not match:
            self.fail(self.here, "expected a symbol, a string, a list or the closing bracket")
        return match[1].replace("\\'", "'").replace("\\/", "/").replace("\\\\", "\\")
