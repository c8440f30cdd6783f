"""Source text, and places in it. Every reader of source files decodes them here."""

from __future__ import annotations

import codecs
import re
from bisect import bisect_right
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from msc.syntax.diagnostics import Diagnostics

LARGEST_SOURCE = 64 * 2**20
_DOS_END_MARK = "\x1a"

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class Source:
    def __init__(
        self, name: str, text: str, path: Path | None = None, in_library: bool = False
    ) -> None:
        self.name = name  # as messages show it
        self.text = text
        self.path = path
        self.in_library = in_library

    @cached_property
    def line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self.text))]

    def __repr__(self) -> str:
        return f"<source {self.name}>"


class Position(NamedTuple):
    source: Source
    offset: int

    @property
    def line(self) -> int:
        return bisect_right(self.source.line_starts, self.offset)

    @property
    def column(self) -> int:
        return self.offset - self.source.line_starts[self.line - 1] + 1

    @property
    def line_text(self) -> str:
        start = self.source.line_starts[self.line - 1]
        end = self.source.text.find("\n", start)
        return self.source.text[start : None if end < 0 else end]

    @property
    def file_and_line(self) -> str:
        return f"{self.source.name}:{self.line}"

    def __str__(self) -> str:
        return f"{self.file_and_line}:{self.column}"


# The place of code that the compiler makes up.
BUILT_IN = Position(Source("<built in>", "", in_library=True), 0)


def read_source(path: Path, diagnostics: Diagnostics, may_hold_nuls: bool = False) -> Source:
    """Reads a file however it was saved, or raises CompileError."""
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_SOURCE + 1)
    except OSError as error:
        raise diagnostics.stop(f"cannot read {path}: {error.strerror}") from None
    return decoded_source(content, path, diagnostics, may_hold_nuls)


def decoded_source(
    content: bytes, path: Path, diagnostics: Diagnostics, may_hold_nuls: bool = False
) -> Source:
    if len(content) > LARGEST_SOURCE:
        raise diagnostics.stop(f"{path} is larger than the limit of {LARGEST_SOURCE >> 20} MiB")
    text, first_foreign = _decode(content)
    if "\0" in text and (not may_hold_nuls or _is_binary(text)):
        raise diagnostics.stop(f"{path} is not a text file")
    source = Source(str(path), _with_line_feeds(text).removesuffix(_DOS_END_MARK), path)
    if first_foreign is not None:
        diagnostics.warning(
            Position(source, len(_with_line_feeds(text[:first_foreign]))),
            "this file is not valid UTF-8, so it is read as Windows-1252",
            "save it as UTF-8",
        )
    return source


def _is_binary(text: str) -> bool:
    """Text has a stray control character here and there, and other data has one in ten."""
    return len(re.findall(r"[\0-\x08\x0e-\x1f]", text)) > 2 + len(text) // 20


def decoded_text(content: bytes) -> str:
    return _with_line_feeds(_decode(content)[0])


def is_wide(start: bytes) -> bool:
    """Whether a text is marked as UTF-16 or UTF-32, and so cannot be cut into lines as bytes."""
    return start.startswith(tuple(mark for mark, name in _MARKS if name != "utf-8-sig"))


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _decode(content: bytes) -> tuple[str, int | None]:
    """The text, and the offset of its first byte that is no part of UTF-8, but Windows-1252."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    try:
        return content.decode(encoding or _unmarked_encoding(content)), None
    except UnicodeDecodeError:
        text = content.decode("utf-8-sig", "surrogateescape")
        # Five bytes have no meaning in Windows-1252; they keep their Latin-1 one.
        meanings = {0xDC00 + b: bytes([b]).decode("cp1252", "ignore") or b for b in range(128, 256)}
        first = re.search("[\udc80-\udcff]", text)
        return text.translate(meanings), first.start() if first else 0


def _unmarked_encoding(content: bytes) -> str:
    """Source is mostly ASCII, so in UTF-16 every other byte is mostly zero."""
    even, odd = content[0:512:2], content[1:512:2]
    if odd.count(0) * 2 > len(odd) and not even.count(0):
        return "utf-16-le"
    if even.count(0) * 2 > len(even) and not odd.count(0):
        return "utf-16-be"
    return "utf-8"
