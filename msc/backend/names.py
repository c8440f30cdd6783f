"""Users' text as C names and C strings. Whatever it holds, it stays text."""

from __future__ import annotations

import base64
import hashlib
import re
from collections import Counter
from collections.abc import Iterable
from functools import cache

_OPERATORS = {
    **{"+": "plus", "-": "minus", "*": "times", "/": "slash", "\\": "backslash", "<": "less"},
    **{">": "greater", "=": "equal", "~": "tilde", "&": "and", "|": "or", ",": "comma"},
    **{"@": "at", "?": "query", "%": "percent", "!": "bang"},
}
_PLAIN_SELECTOR = re.compile(r"[A-Za-z0-9]{1,60}|(?:[A-Za-z0-9]{1,60}:)+")
_NO_PART_OF_NAMES = re.compile(r"[^A-Za-z0-9_]")
_UNFIT_FOR_SYMBOLS = re.compile(r'[\\@]+|[^ -~]|"')  # to a linker, @ starts a version


def identifier(text: str) -> str:
    """Readable, but not unique: `at:put:` is at_put_, and `<=` is less_equal."""
    if text[:1] in _OPERATORS and all(character in _OPERATORS for character in text):
        return "_".join(_OPERATORS[character] for character in text[:8])
    return _NO_PART_OF_NAMES.sub("_", text[:60])


def lasting_name(prefix: str, text: str) -> str:
    """Unique whatever else has a name, and so the same in every unit and every build."""
    if _PLAIN_SELECTOR.fullmatch(text):
        return f"{prefix}_{text.replace(':', '_')}"
    digest = hashlib.blake2b(text.encode("utf-8", "surrogatepass"), digest_size=10).digest()
    readable = identifier(text.strip("#'")[:24])
    return f"{prefix}_{readable}_{base64.b32encode(digest)[:11].decode().lower()}"


class Symbols:
    """With -g, a name for each function in the executable. Those of one title are numbered."""

    def __init__(self, taken: Iterable[str]) -> None:
        self._counts = Counter(re.sub(r" \(\d+\)$", "", each) for each in taken)

    def fresh(self, title: str) -> str:
        symbol = _UNFIT_FOR_SYMBOLS.sub(lambda match: identifier(match[0]), title)
        self._counts[symbol] += 1
        return symbol if self._counts[symbol] == 1 else f"{symbol} ({self._counts[symbol]})"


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


_BYTES = [chr(code) if _is_plain(code) else f"\\{code:03o}" for code in range(256)]


def c_bytes(content: bytes) -> str:
    return '"' + content.decode("latin-1").translate(_BYTES) + '"'


def c_string(text: str) -> str:
    return c_bytes(text.encode("utf-8", "surrogateescape"))


def c_code_points(text: str) -> str:
    """An array of 32-bit characters. A hexadecimal escape has no end, so it closes its piece."""
    escaped = (c if _is_plain(ord(c)) else f'\\x{ord(c):x}" U"' for c in text)
    return 'U"' + "".join(escaped) + '"'


def c_halfwords(numbers: Iterable[int]) -> str:
    """An array of 16-bit numbers, which a C compiler reads many times as fast as a list."""
    return 'u"' + "".join(map(_escape, numbers)) + '"'


@cache
def _escape(number: int) -> str:
    return f"\\x{number:x}"
