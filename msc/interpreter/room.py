"""How deep an interpreted program may recurse and how much it may allocate.

Its activations are Python's, and live in the same memory as its objects. So the heap's limit is
one on the whole process, and recursion is stopped while there is still memory to unwind it.
"""

from __future__ import annotations

import os
import resource
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from msc import limits
from msc.objects import Context, FatalError

MIB = 2**20
# A Smalltalk activation takes about four Python frames, and these together most of a kilobyte.
_BYTES_PER_FRAME = 224
_BYTES_PER_UNWOUND_FRAME = 512  # with its entry in the traceback
_FEWEST_FRAMES = 5000
# For the interpreter's own use: library methods that it loads, and garbage not yet collected.
_OVERHEAD = 24 * MIB
# Kept back from what the system allows, for reporting that the rest is gone.
_RESERVE = 16 * MIB


class Room:
    def __init__(self) -> None:
        """Raises FatalError if the environment holds a bad size."""
        try:
            self.stack = limits.size_from_environment("MSC_STACK") or limits.DEFAULT_STACK
            self.heap = limits.size_from_environment("MSC_HEAP") or _default_heap()
        except ValueError as error:
            raise FatalError(str(error), None) from None
        self._system_limit = resource.getrlimit(resource.RLIMIT_DATA)
        mapped, self._data_at_start = _memory_in_use()
        self._allowed = min(
            self.heap + _OVERHEAD,
            _left_of(resource.RLIMIT_AS, mapped),
            _left_of(resource.RLIMIT_DATA, self._data_at_start),
        )

    @contextmanager
    def guarded(self, bounds_process: bool) -> Iterator[None]:
        """Running out of room inside is a FatalError."""
        frames = min(self.stack // _BYTES_PER_FRAME, self._allowed // _BYTES_PER_UNWOUND_FRAME)
        old_frames = sys.getrecursionlimit()
        sys.setrecursionlimit(min(max(frames, _FEWEST_FRAMES), 2**31 - 1))
        bound = self._data_at_start + self._allowed, self._system_limit[1]
        try:
            with _data_limit(bound if bounds_process and self._data_at_start else None):
                yield
        except RecursionError as error:
            raise FatalError(limits.STACK_OVERFLOW, _innermost_site(error)) from None
        except (MemoryError, SystemError) as error:
            # Python 3.11 forgets to raise MemoryError when it is a frame that it cannot allocate.
            if isinstance(error, SystemError) and "exception" not in str(error):
                raise
            raise FatalError(self._out_of_memory(), _innermost_site(error)) from None
        finally:
            sys.setrecursionlimit(old_frames)

    @contextmanager
    def lifted(self) -> Iterator[None]:
        """For tools that run in the middle of a program."""
        with _data_limit(self._system_limit):
            yield

    def _out_of_memory(self) -> str:
        if self._allowed < self.heap:
            return "out of memory: the system refuses more, though the heap is within MSC_HEAP"
        size = f"{self.heap >> 10} KiB" if self.heap < 8 * MIB else f"{self.heap // MIB} MiB"
        return f"out of memory: the heap is limited to {size} (set MSC_HEAP to raise the limit)"


@contextmanager
def _data_limit(limit: tuple[int, int] | None) -> Iterator[None]:
    old = resource.getrlimit(resource.RLIMIT_DATA)
    resource.setrlimit(resource.RLIMIT_DATA, limit or old)
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_DATA, old)


def _default_heap() -> int:
    """As in runtime_c/heap/limit.c."""
    memory = os.sysconf("SC_PHYS_PAGES") * resource.getpagesize()
    container = _numbers_in("/sys/fs/cgroup/memory.max")
    memory = min([memory, *container])
    return min(memory // 2, 2048 * MIB)


def _memory_in_use() -> tuple[int, int]:
    """The sizes of all mappings and of the writable ones, or zeros if the system does not say."""
    pages = _numbers_in("/proc/self/statm") or [0] * 6
    return pages[0] * resource.getpagesize(), pages[5] * resource.getpagesize()


def _numbers_in(path: str) -> list[int]:
    try:
        return [int(word) for word in Path(path).read_bytes().split()]
    except (OSError, ValueError):
        return []


def _left_of(kind: int, used: int) -> int:
    limit, _ = resource.getrlimit(kind)
    return 2**62 if limit == resource.RLIM_INFINITY else max(limit - used - _RESERVE, 0)


def _innermost_site(error: BaseException) -> str | None:
    """Unwinding has cut the contexts' links, but Python's tracebacks still have the contexts.

    With no memory for a traceback, Python raises anew, so the first error may know the most.
    """
    site = None
    cause: BaseException | None = error
    while cause is not None:
        site = _site_in_traceback(cause) or site
        cause = cause.__context__ if isinstance(cause.__context__, MemoryError) else None
    return site


def _site_in_traceback(error: BaseException) -> str | None:
    frames = []
    entry = error.__traceback__
    while entry is not None:
        frames.append(entry.tb_frame)
        entry = entry.tb_next
    for frame in reversed(frames):
        context = frame.f_locals.get("context")
        if isinstance(context, Context) and (position := context.site()):
            return position.file_and_line
    return None
