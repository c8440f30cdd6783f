"""How far a build has come."""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_TICK = 0.25  # seconds
_CLEAR_LINE = "\r\033[K"


class Progress:
    """Times each stage. On a terminal it names the innermost, beside the build's time so far."""

    def __init__(self) -> None:
        self.seconds: dict[str, float] = {}  # without those of the stages inside it
        self._start = time.perf_counter()
        self._stages: list[str] = []
        self._drawing = threading.Lock()
        self._is_shown = sys.stderr is not None and sys.stderr.isatty()

    @contextmanager
    def __call__(self, stage: str) -> Iterator[None]:
        start = time.perf_counter()
        self._stages.append(stage)
        try:
            self._draw()
            with self._ticking():
                yield
        finally:
            spent = time.perf_counter() - start
            self._stages.pop()
            self.seconds[stage] = self.seconds.get(stage, 0) + spent
            for outer in self._stages[-1:]:
                self.seconds[outer] = self.seconds.get(outer, 0) - spent
            self._draw()

    @contextmanager
    def _ticking(self) -> Iterator[None]:
        """The thread ends with the outermost stage, so that it is safe to fork afterwards."""
        if not self._is_shown or len(self._stages) > 1:
            yield
            return
        is_over = threading.Event()

        def tick() -> None:
            while not is_over.wait(_TICK):
                self._draw()

        ticker = threading.Thread(target=tick, daemon=True)
        try:
            with suppress(RuntimeError):  # no room for a thread: the stages are still named
                ticker.start()
            yield
        finally:
            is_over.set()
            if ticker.is_alive():
                ticker.join()

    def _draw(self) -> None:
        if not self._is_shown:
            return
        with self._drawing, suppress(OSError):  # the terminal may have gone
            elapsed = int(time.perf_counter() - self._start)
            text = "".join(f"msc: {stage}... {elapsed} s" for stage in self._stages[-1:])
            print(_CLEAR_LINE + text, end="", file=sys.stderr, flush=True)
