"""What a file of primitives in C defines and can do, found by reading its words.

Reading cannot see through every macro, and soundness does not rest on it: a body that sends a
selector which was not found gets an Error.
"""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

from msc.primitives.foreign import SIGNAL, ForeignPrimitive
from msc.program import Program
from msc.syntax import MOST_ARGUMENTS, Position, Source, argument_count, read_source
from msc.syntax.selectors import SELECTOR

_TOKEN = re.compile(
    r"""(?P<comment>/\*.*?\*/|//(?:\\\n|[^\n])*)
    |^[ \t]*\#[ \t]*include[ \t]*"(?P<include>[^"\n]+)"
    |"(?P<string>(?:\\.|[^"\\\n])*)"
    |'(?:\\.|[^'\\\n])*'
    |MSC_(?P<side>CLASS_)?PRIMITIVE\s*\((?P<head>[^()]*)\)
    |(?P<word>\w+)""",
    re.DOTALL | re.MULTILINE | re.VERBOSE,
)
_COMMENT = re.compile(r"/\*.*?\*/|//[^\n]*|\\\n", re.DOTALL)


class BodyName(NamedTuple):
    """What the head of a body says."""

    is_class_side: bool
    class_name: str
    selector: str  # as C spells it
    argument_count: int


class Inclusion(NamedTuple):
    start: int
    end: int
    path: Path


class CSource:
    """NAME.primitives.c, with the files that it includes by a path from its own folder."""

    def __init__(self, path: Path, program: Program) -> None:
        self.files: dict[Path, Source] = {}
        self.inclusions: dict[Path, list[Inclusion]] = {}
        self.bodies: dict[BodyName, Position] = {}
        self.words: set[str] = set()
        self.selectors: set[str] = set()
        self._read(path, program)

    def sent_by(self, primitive: ForeignPrimitive) -> list[str]:
        """The selectors that a body in this file may send."""
        return [SIGNAL, *map(primitive.meaning_of, sorted(self.selectors))]

    def _read(self, path: Path, program: Program) -> Path | None:
        program.finder.consulted.add(path.absolute())
        if not os.path.isfile(path):
            return None
        identity = path.resolve()
        if identity not in self.files:
            source = self.files[identity] = read_source(path, program.diagnostics)
            inclusions = self.inclusions[identity] = []
            for token in _TOKEN.finditer(source.text):
                included = token["include"]
                if included and (found := self._read(path.parent / included, program)):
                    inclusions.append(Inclusion(*token.span("include"), found))
                else:
                    self._note(token, source)
        return identity

    def _note(self, token: re.Match[str], source: Source) -> None:
        if token["word"]:
            self.words.add(token["word"])
        elif token["string"]:
            text = re.sub(r"\\([\\?])", r"\1", token["string"])
            if SELECTOR.fullmatch(text) and argument_count(text) <= MOST_ARGUMENTS:
                self.selectors.add(text)
        elif token["head"] and "," in (head := _COMMENT.sub(" ", token["head"])):
            class_name, selector, *parameters = map(str.strip, head.split(","))
            name = BodyName(bool(token["side"]), class_name, selector, len(parameters))
            self.bodies[name] = Position(source, token.start())


_sources: WeakKeyDictionary[Program, dict[Path, CSource]] = WeakKeyDictionary()


def c_source(program: Program, primitive: ForeignPrimitive) -> CSource:
    """Each file is read once, so that what is compiled is what was analysed."""
    read, path = _sources.setdefault(program, {}), primitive.companion(".c")
    if path not in read:
        read[path] = CSource(path, program)
    return read[path]
