"""GNU Smalltalk: scripts, classes in brackets, and the older methods between exclamation marks."""

from __future__ import annotations

import re

from msc.smalltalk.definitions import CLASS_SIDE, INSTANCE_SIDE, ClassDefinition, Shape
from msc.smalltalk.numerals import Notation
from msc.smalltalk.readers.scripts import ScriptReader
from msc.syntax import Constant, Symbol, Text
from msc.syntax.scanner import DEEPEST_NESTING
from msc.syntax.selectors import NAME

_GAP = r'(?:\s|"[^"]*+")'
# A program has one namespace, so the last part of a dotted name is the name.
_CLASS = rf"(?:{NAME}(?:\.|::))*+({NAME})"
_SIDE = rf"{_CLASS}(\s+class)?"
_SHEBANG = re.compile(r"#![^\n]*")
_SUBCLASS = re.compile(rf"{_CLASS}\s+subclass:\s*#?{_CLASS}(?={_GAP}*+\[)")
_EXTENSION = re.compile(rf"{_SIDE}\s+extend(?={_GAP}*+\[)")
_CLASS_SIDE = re.compile(rf"{_CLASS}\s+class(?={_GAP}*+\[)")
_METHOD_OF = re.compile(
    rf"{_SIDE}\s*>>(?=\s*(?:(?:{NAME}:\s*{NAME}\s*)++|{NAME}|[^\w\s#]+\s*{NAME}){_GAP}*+\[)"
)
_METHODS_FOR = re.compile(rf"{_SIDE}\s+methodsFor:\s*(?:'[^']*'|nil)(?:\s*stamp:\s*'[^']*')?\s*!")
_UP_TO_BODY = re.compile(r"[^][]*\[")
_EVAL = re.compile(rf"Eval(?={_GAP}*+\[)")
_NAMESPACE = re.compile(rf"Namespace\s+current:\s*{_CLASS}\s*([\[.!])")
_PRAGMA = re.compile(rf"<\s*{NAME}:")
_CLASS_VARIABLE = re.compile(rf"({NAME})\s*:=")
_QUALIFIER = re.compile(r"[A-Z]\w*(?:\.|::)(?=[A-Z])")
_NEGATIVE = re.compile(r"-\s*[0-9]")
_OPERATOR_SYMBOL = re.compile(
    r"#([-+*/\\<>=~&|,@?%]++)(?![^\0-\x7f])"
)  # stops at an exclamation mark
_CHARACTER_CODE = re.compile(r"\$<(?:([0-9]{1,7})|16r([0-9A-F]{1,6}))>")


class GnuReader(ScriptReader):
    notation = Notation.GNU

    def read(self) -> None:
        self.codebase.usual_dialects.add("gst")
        self.take(_SHEBANG)
        self._items(0)
        self.script.comments += self.take_comments()

    def _items(self, depth: int) -> None:
        while not self.at_end() and not (depth and self.peek() == "]"):
            self._item(depth)

    def _item(self, depth: int) -> None:
        if self.accept(".") or self.accept("!"):
            return
        if match := self.take(_SUBCLASS):
            owner = self._class_in(match, 2)
            owner.declare(match[1], self.here._replace(offset=match.start(2)))
            self._class_body(owner, INSTANCE_SIDE)
        elif match := self.take(_EXTENSION):
            self._class_body(self._class_in(match), _side(match))
        elif match := self.take(_CLASS_SIDE):
            self._class_body(self._class_in(match), CLASS_SIDE)
        elif match := self.take(_METHOD_OF):
            self._method(self._class_in(match), _side(match))
        elif match := self.take(_METHODS_FOR):
            self._older_methods(self._class_in(match), _side(match))
        elif depth and self.sees(_PRAGMA):
            self.scan_pragma()
        elif self.take(_EVAL):
            self.expect("[", "after Eval")
            self._evaluation()
        elif match := self.take(_NAMESPACE):
            if match[2] == "[":
                self._namespace(depth + 1)
        elif (names := self.variables()) is not None:
            self.script.variables += names
        else:
            self.add_do_it(self.code(".!]" if depth else ".!"))

    def _class_in(self, match: re.Match[str], group: int = 1) -> ClassDefinition:
        return self.codebase.class_named(
            match[group], self.here._replace(offset=match.start(group))
        )

    def _evaluation(self) -> None:
        start = self.here
        while not self.accept("]"):
            if self.at_end():
                self.fail(start, "this Eval is never closed", "end it with ]")
            self.add_do_it(self.body("]"))

    def _namespace(self, depth: int) -> None:
        if depth > DEEPEST_NESTING:
            self.fail(self.here, f"brackets nest more than {DEEPEST_NESTING} deep")
        self._items(depth)
        self.expect("]", "to end the namespace")

    def _class_body(self, owner: ClassDefinition, side: int) -> None:
        self.expect("[", "to start the class's body")
        owner.comments += self.take_comment_texts()
        while not self.accept("]"):
            if self.at_end():
                self.fail(self.here, f"the body of {owner.name} is never closed", "end it with ]")
            self._member(owner, side)
        owner.comments += self.take_comment_texts()

    def _member(self, owner: ClassDefinition, side: int) -> None:
        if self.accept("."):
            return
        if self.sees(_PRAGMA):
            self._class_pragma(owner)
        elif (names := self.variables()) is not None:
            owner.sides[side].variables += names
            owner.comments += self.take_comment_texts()
        elif match := self.sees(_CLASS_VARIABLE):
            owner.class_variables.append(match[1])
            self.add_do_it(self.code(".]"), owner.name)
        elif side == INSTANCE_SIDE and (match := self.take(_CLASS_SIDE)):
            self._class_body(self._class_in(match), CLASS_SIDE)
        elif match := self.take(_METHOD_OF):
            self._method(self._class_in(match), _side(match))
        else:
            self._method(owner, side)

    def _class_pragma(self, owner: ClassDefinition) -> None:
        match self.scan_pragma():
            case "comment:", [Text(comment)]:
                owner.comments.append(comment)
            case "shape:", [Symbol(shape)]:
                owner.shape = Shape.named(shape)
            case "import:", [Symbol(pool)]:
                owner.pools.append(pool.rpartition(".")[2])

    def _method(self, owner: ClassDefinition, side: int) -> None:
        with self.recovering("a method cannot be read") as faults:
            pattern = self.pattern()
            self.expect("[", "to start the method's body")
        if not faults:
            self.codebase.add_method(owner, side, self.enclosed_method(pattern, "", "]"))
        elif self.take(_UP_TO_BODY):
            self.skip_to("]")
            self.accept("]")
        else:
            self.fail(self.here, f"expected a method of {owner.name}")

    def _older_methods(self, owner: ClassDefinition, side: int) -> None:
        while not self.at_end() and not self.accept("!"):
            with self.recovering("a method cannot be read"):
                self.codebase.add_method(owner, side, self.method(self.pattern(), "!"))
            self.skip_to("!")
            self.accept("!")

    def scan_token(self) -> None:
        if self.notation is not Notation.GNU or self.follows_operand() or not self.take(_QUALIFIER):
            super().scan_token()

    def at_literal(self, may_be_negative: bool) -> bool:
        """A space may follow the sign of a number."""
        if may_be_negative and self.notation is Notation.GNU and self.sees(_NEGATIVE):
            return True
        return super().at_literal(may_be_negative)

    def scan_element(self, depth: int) -> Constant:
        if self.notation is Notation.GNU and self.peek() == "[":
            return self.scan_bytes(depth + 1)
        if self.notation is Notation.GNU and self.peek(3) == "##(":
            self.fail(self.here, "##( ) cannot stand in a literal array", "write { a. b }")
        if self.at_literal(may_be_negative=True):
            return self.scan_literal(depth)
        return super().scan_element(depth)

    def add_operator(self, operator: str) -> None:
        before, mark, after = operator.partition("!")
        if before:  # the mark ends the statement
            operator, self.offset = before, self.offset - len(mark + after)
        super().add_operator(operator)

    def scan_literal(self, depth: int = 0) -> Constant:
        start = self.here
        if match := self.take(_OPERATOR_SYMBOL):
            return Symbol(match[1])
        if not (match := self.take(_CHARACTER_CODE)):
            return super().scan_literal(depth)
        code = int(match[1]) if match[1] else int(match[2], 16)
        if code > 0x10FFFF or 0xD800 <= code <= 0xDFFF:
            self.fail(start, "no character has this code")
        return chr(code)


def _side(match: re.Match[str]) -> int:
    return CLASS_SIDE if match[2] else INSTANCE_SIDE
