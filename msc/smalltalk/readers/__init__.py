"""Readers of the formats of Smalltalk-80 source. A file's content says which it has."""

from __future__ import annotations

import os
import re
from pathlib import Path

from msc.cache import Inputs
from msc.files import SOURCE_SUFFIXES
from msc.smalltalk.definitions import Codebase
from msc.smalltalk.numerals import Notation
from msc.smalltalk.readers.chunks import ChunkReader
from msc.smalltalk.readers.filetree import is_class_folder, read_class_folder
from msc.smalltalk.readers.gnu import GnuReader
from msc.smalltalk.readers.reader import Reader
from msc.smalltalk.readers.som import SomReader
from msc.smalltalk.readers.tonel import TonelReader
from msc.syntax import Source, read_source
from msc.syntax.selectors import NAME

SUFFIXES = SOURCE_SUFFIXES - {".ms", ".json"}  # of the files that a folder contributes

_GAP = r'(?:\s|"[^"]*+")*+'
_TONEL = re.compile(rf"{_GAP}(?:Class|Trait|Extension|Package)\s*\{{")
_SOM = re.compile(rf"{_GAP}{NAME}{_GAP}={_GAP}(?:{NAME}{_GAP})?\(")
_BANNER = re.compile(r"\s*'From (?:Squeak|Pharo|Cuis|Smalltalk)")
_BRACKETS = re.compile(r"^(?:Eval|[\w.]+ subclass: *[\w.]+|[\w. ]+ extend) *\[", re.M)
_STAMP = re.compile(r"^\f?!\w[^!\n]* (?:stamp|commentStamp): '", re.M)
_CHUNKS = re.compile(
    r"^\f?!\w[^!\n]* methodsFor: *'|^[ \t]*(?:category|package): *'[^'\n]*' *!", re.M
)
_QUOTED = re.compile(r"""\$.|'[^']*+'|"[^"]*+\"""", re.DOTALL)
# What only code for GNU Smalltalk says, outside its strings and comments.
_GNU_HABITS = re.compile(
    r"""\A\#! | \b(?: printNl | displayNl | storeNl | nl | nlTab | asFloat[DEQ] | subStrings
      | stdin | stdout | stderr | SystemExceptions | PackageLoader | ObjectMemory | Namespace
      | LookupTable | CharacterArray | Float[DEQ] | Smalltalk\s+(?:arguments|getenv|getArgc) )\b
    | \b(?: showCr | displayCr | bindWith | shape | replaceString ):
    | \b(?:category|comment):\s*nil\b | %\s*\{ | =~ | \b[0-9]+(?:\.[0-9]+)?d-?[0-9]""",
    re.VERBOSE,
)
_DEFINITION = re.compile(
    rf"""(?:^|!)[ \t]*[\w.]+(?:[ ]class)?\s+
    (?: \w*[sS]ubclass:\s*\#?\w | extend\s*\[ | methodsFor: | >>[^\n\#]*\[ | <<\s*\#
      | named:\s*\#{NAME}\s+uses: | current:[^\n]*\[ )""",
    re.M | re.VERBOSE,
)


def reader_for(source: Source, dialect: str | None = None) -> type[Reader]:
    text = source.text
    if _TONEL.match(text):
        return TonelReader
    if _SOM.match(text):
        return SomReader
    if _BANNER.match(text):
        return ChunkReader
    if _BRACKETS.search(text):
        return GnuReader
    if _STAMP.search(text):
        return ChunkReader
    is_gnu = dialect == "gst" or source.name.endswith(".gst") or not _CHUNKS.search(text)
    return GnuReader if is_gnu or _has_gnu_habits(text) else ChunkReader


def _has_gnu_habits(text: str) -> bool:
    """GNU Smalltalk has chunks too, but does not double the marks in strings and comments."""
    quoted = _QUOTED.findall(text)
    if any("!" in each.replace("!!", "") for each in quoted if each != "$!"):
        return True
    return "!!'" not in text and _GNU_HABITS.search(_QUOTED.sub("''", text)) is not None


class Loader:
    """Reads files and folders into a Codebase, each once, and notes what it looked at."""

    def __init__(self, codebase: Codebase, consulted: Inputs, dialect: str | None = None) -> None:
        self.codebase = codebase
        self.consulted = consulted
        self._dialect = dialect  # if one was asked for
        self._seen: set[str] = set()
        codebase.file_in = self._file_in

    def _file_in(self, name: str, script: Source) -> bool:
        for path in (script.path.parent / name if script.path else Path(name), Path(name)):
            self.consulted.add(path.absolute())
            if os.path.isfile(path):
                self.load(path)
                return True
        return False

    def load(self, path: Path) -> None:
        if not self._is_new(path):
            return
        if is_class_folder(path):
            read_class_folder(path, self.codebase, self._source, self._entries)
        elif path.is_dir():
            self._load_folder(path)
        else:
            self.load_source(self._source(path))

    def load_source(self, source: Source) -> None:
        reader = reader_for(source, self._dialect)(source, self.codebase)
        if isinstance(reader, GnuReader) and self._is_for_pharo(source):
            reader.notation = Notation.PHARO
        reader.read()

    def _is_for_pharo(self, script: Source) -> bool:
        """A plain script may be any system's, so it is taken to be that of the other files."""
        if self._dialect:
            return self._dialect != "gst"
        return "pharo" in self.codebase.usual_dialects and not _BRACKETS.search(script.text)

    def _is_new(self, path: Path) -> bool:
        identity = os.path.realpath(path)
        is_new = identity not in self._seen
        self._seen.add(identity)
        return is_new

    def _load_folder(self, folder: Path) -> None:
        for path in self._entries(folder):
            if path.is_dir():
                self.load(path)
            elif path.suffix.lower() in SUFFIXES and path.is_file():
                source = self._source(path)
                if self._defines_something(source) and self._is_new(path):
                    self.load_source(source)

    def _defines_something(self, source: Source) -> bool:
        """A script that merely lies in a folder, such as one that builds an image, is not run."""
        return reader_for(source) is not GnuReader or bool(_DEFINITION.search(source.text))

    def _entries(self, folder: Path) -> list[Path]:
        self.consulted.add_folder(folder.absolute())
        return sorted(path for path in folder.iterdir() if not path.name.startswith("."))

    def _source(self, path: Path) -> Source:
        self.consulted.add(path.absolute())
        return read_source(path, self.codebase.diagnostics, may_hold_nuls=True)
