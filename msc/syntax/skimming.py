"""Finding where some code ends without reading it, to see whether it has been read before.

The end is only a guess. Code is passed over just if the very same text once parsed to that end.
"""

from __future__ import annotations

import hashlib
import re
from functools import cache

_OPENERS = "([{"


@cache
def _to_next_mark(terminators: str) -> re.Pattern[str]:
    marks = re.escape(_OPENERS + ")]}" + terminators)
    return re.compile(rf"""(?:[^{marks}'"$]++|'[^']*+'|"[^"]*+"|\$.)*+(.?)""", re.DOTALL)


def likely_end(text: str, start: int, end: int, terminators: str = "") -> int:
    """The offset of the first closing bracket or terminator that is outside all brackets."""
    depth = 0
    for match in _to_next_mark(terminators).finditer(text, start, end):
        if not (mark := match[1]):
            break
        if mark in _OPENERS:
            depth += 1
        elif not depth:
            return match.start(1)
        elif mark in ")]}":
            depth -= 1
    return end


def fingerprint_of(text: str) -> str:
    return hashlib.blake2b(text.encode("utf-8", "surrogatepass"), digest_size=16).hexdigest()
