"""The limits of recursion and heap, which users raise through the environment."""

from __future__ import annotations

import os
import re
import resource
import sys
from collections.abc import Callable
from typing import TypeVar

# The compiler walks trees by recursion, and a chain of sends is as deep as it is long.
COMPILER_FRAMES = 1_000_000
_COMPILER_STACK = 128 * 2**20  # as far as Linux is sure to let a running process grow it
_WORDS_FOR_FRAMES = 2**18
DEFAULT_STACK = 256 * 2**20
STACK_OVERFLOW = "stack overflow: the recursion is too deep (MSC_STACK raises the limit)"

Result = TypeVar("Result")


def make_room_to_recurse() -> None:
    """Recursion through `map` and the like takes the C stack too, which Python does not check."""
    sys.setrecursionlimit(COMPILER_FRAMES)
    soft, hard = resource.getrlimit(resource.RLIMIT_STACK)
    wanted = _COMPILER_STACK if hard == resource.RLIM_INFINITY else min(_COMPILER_STACK, hard)
    if soft != resource.RLIM_INFINITY and soft < wanted:
        resource.setrlimit(resource.RLIMIT_STACK, (wanted, hard))


def with_frames_in_one_piece(work: Callable[[], Result]) -> Result:
    """CPython keeps frames in chunks of 16 KiB, and maps and unmaps one whenever the depth of calls
    crosses an end. A huge frame gets a chunk of twice its size, whose rest then serves."""

    def huge() -> Result:
        return work()

    huge.__code__ = huge.__code__.replace(co_stacksize=_WORDS_FOR_FRAMES)
    return huge()


def size_from_environment(variable: str) -> int | None:
    """Bytes, or a number followed by K, M or G. Raises ValueError for anything else."""
    text = os.environ.get(variable)
    if not text:
        return None
    match = re.fullmatch(r"0*([1-9][0-9]{0,8})([KMG]?)", text.upper())
    if not match:
        raise ValueError(f"{variable} must be a size such as 512M or 4G")
    return int(match[1]) << 10 * " KMG".index(match[2] or " ")
