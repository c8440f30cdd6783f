"""Users' text as C names and C strings. Whatever it holds, it stays text."""

from __future__ import annotations

import re

_OPERATORS = {
    **{"+": "plus", "-": "minus", "*": "times", "/": "slash", "\\": "backslash", "<": "less"},
    **{">": "greater", "=": "equal", "~": "tilde", "&": "and", "|": "or", ",": "comma"},
    **{"@": "at", "?": "query", "%": "percent", "!": "bang"},
}


def identifier(text: str) -> str:
    """Readable, but not unique: `at:put:` is at_put_, and `<=` is less_equal."""
    if text and all(character in _OPERATORS for character in text):
        return "_".join(_OPERATORS[character] for character in text[:8])
    return re.sub(r"[^A-Za-z0-9_]", "_", text[:60])


class Names:
    """Hands out C names, each once."""

    def __init__(self) -> None:
        self._taken: set[str] = set()
        self._next_suffix: dict[str, int] = {}

    def fresh(self, wanted: str) -> str:
        name = wanted
        while name in self._taken:
            suffix = self._next_suffix[wanted] = self._next_suffix.get(wanted, 1) + 1
            name = f"{wanted}_{suffix}"
        self._taken.add(name)
        return name


def _is_plain(code: int) -> bool:
    return 32 <= code < 127 and chr(code) not in '"\\?'  # a question mark may start a trigraph


def c_bytes(content: bytes) -> str:
    return '"' + "".join(chr(b) if _is_plain(b) else f"\\{b:03o}" for b in content) + '"'


def c_string(text: str) -> str:
    return c_bytes(text.encode("utf-8", "surrogateescape"))


def c_code_points(text: str) -> str:
    """An array of 32-bit characters. A hexadecimal escape has no end, so it closes its piece."""
    escaped = (c if _is_plain(ord(c)) else f'\\x{ord(c):x}" U"' for c in text)
    return 'U"' + "".join(escaped) + '"'
