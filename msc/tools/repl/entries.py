"""Where an entry ends, and what kind it is."""

from __future__ import annotations

import re
from enum import Enum, auto

from msc.nodes import BehaviorDeclaration, Extension, Name
from msc.nodes.parser import parse_members
from msc.syntax import Diagnostics, Position, Source
from msc.syntax.selectors import NAME, OPERATOR, SELECTOR

_GAP = r'(?:\s|"[^"]*")*+'
_VISIBILITY = rf"(?:\({_GAP}{NAME}{_GAP}\){_GAP})?"
_TARGET = re.compile(rf"{_GAP}([A-Z]\w*)(\s+class)?\s*>>")
_QUOTED = re.compile(rf"""'[^']*'|\$[\s\S]|#(?:{SELECTOR.pattern})|("[^"]*")""")


class Kind(Enum):
    NOTHING = auto()
    COMMAND = auto()
    MODULES = auto()
    DECLARATIONS = auto()
    MEMBERS = auto()  # Class >> selector -> [ ]
    STATEMENTS = auto()


_OPENINGS = {
    Kind.NOTHING: rf"{_GAP}\Z",
    Kind.COMMAND: r"\s*:(?!=)",
    Kind.MODULES: rf"{_GAP}\{{{_GAP}module{_GAP}(?:'|\{{|{NAME}{_GAP}{_VISIBILITY}->)",
    Kind.DECLARATIONS: (
        rf"{_GAP}(?:\{{{_GAP}(?:use{_GAP}'|extend\s{_GAP}{NAME})"
        rf"|{NAME}{_GAP}{_VISIBILITY}->{_GAP}\{{{_GAP}(?:class|expression|from|import)\b)"
    ),
    Kind.MEMBERS: rf"{_TARGET.pattern}{_GAP}(?:\{{|(?:{SELECTOR.pattern}){_GAP}{_VISIBILITY}->)",
}


def kind_of(text: str) -> Kind:
    matching = (kind for kind, opening in _OPENINGS.items() if re.match(opening, text))
    return next(matching, Kind.STATEMENTS)


def bare_code(text: str) -> str:
    """With a 0 for each quoted literal, and no comments. A quote that remains is still open."""
    return _QUOTED.sub(lambda match: " " if match[1] else "0", text)


def open_brackets(text: str) -> int:
    code = bare_code(text)
    return sum(map(code.count, "([{")) - sum(map(code.count, ")]}"))


def is_complete(text: str) -> bool:
    """Whether more lines could not mend it."""
    if kind_of(text) is Kind.COMMAND:
        return True
    code = bare_code(text).strip()
    if "'" in code or '"' in code or open_brackets(text) > 0:
        return False
    if re.fullmatch(r"\|[\w\s]*\|", code) or re.search(r"\balias\s+\w+\s+\S+\Z", code[-200:]):
        return True
    return not re.fullmatch(rf"[:;^]|{OPERATOR}", code[-1:])


def split_entries(text: str) -> list[str]:
    """Pasted text, cut where Enter would have ended it, but never before an indented line."""
    entries: list[str] = []
    for line in text.split("\n"):
        if entries and _goes_on(entries[-1], line):
            entries[-1] += "\n" + line
        else:
            entries.append(line)
    return entries


def _goes_on(entry: str, line: str) -> bool:
    if kind_of(entry) is Kind.COMMAND:
        return False
    is_indented = len(line) - len(line.lstrip()) > len(entry) - len(entry.lstrip())
    return is_indented or kind_of(entry) is Kind.NOTHING or not is_complete(entry)


def parse_addition(source: Source, diagnostics: Diagnostics) -> Extension:
    """`Class >> member...` is short for an extension of one side."""
    target = _TARGET.match(source.text)
    assert target
    start, end = Position(source, target.start(1)), Position(source, len(source.text))
    side = BehaviorDeclaration(parse_members(source, diagnostics, target.end()), start, end)
    return Extension(
        Name(target[1], start), (None, side) if target[2] else (side, None), start, end
    )
