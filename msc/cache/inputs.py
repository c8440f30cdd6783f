"""The files that something was made from, where only making it tells which they are."""

from __future__ import annotations

import json
import os
import stat
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from msc.cache import entries
from msc.files import SOURCE_SUFFIXES

# A file that is younger than this, in nanoseconds, could change again and keep its times.
_COARSEST_CLOCK = 2 * 10**9
_BY_CONTENT = "="
_FOLDER = "/"
_UNKNOWN = "?"  # no file has this signature


def _signature(path: str, by_content: bool | None = None) -> str:
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):
            return "no file"
        if by_content is None:
            by_content = time.time_ns() - status.st_ctime_ns < _COARSEST_CLOCK
        if by_content:
            return _BY_CONTENT + entries.key_of(Path(path).read_bytes())
    except (OSError, ValueError):
        return "nothing"
    return f"{status.st_mtime_ns} {status.st_ctime_ns} {status.st_size} {status.st_ino}"


def _folder_signature(path: str) -> str:
    names = None
    with suppress(OSError), os.scandir(path) as found:
        shown = (each for each in found if not each.name.startswith("."))
        names = [e.name for e in shown if Path(e).suffix.lower() in SOURCE_SUFFIXES or e.is_dir()]
    return _FOLDER + entries.key_of(names and sorted(names))


def _signature_like(old: str, path: str) -> str:
    if old.startswith(_FOLDER):
        return _folder_signature(path)
    return _signature(path, old.startswith(_BY_CONTENT))


def _has_changed_since(path: str, start: int) -> bool:
    try:
        return start <= os.stat(path).st_ctime_ns <= time.time_ns()
    except OSError:
        return False


class Inputs:
    """Files and folders as they were. One that was absent counts too, since it may appear."""

    def __init__(
        self,
        signatures: Iterable[tuple[str, str]] = (),
        on_note: Callable[[str, str], None] = lambda _path, _signature: None,
    ) -> None:
        self._signatures = dict(signatures)
        self._on_note = on_note

    def _note(self, path: str, signature: str) -> None:
        if path not in self._signatures:
            self._signatures[path] = signature
            self._on_note(path, signature)

    def add(self, path: Path) -> None:
        """Before it is read, so that an edit meanwhile counts as a change."""
        if (name := str(path)) not in self._signatures:
            self._note(name, _signature(name))

    def add_folder(self, path: Path) -> None:
        """Which folders and source files it holds. Whatever else is written there is no change."""
        self._note(os.path.join(path, ""), _folder_signature(str(path)))

    def add_read_since(self, start: int, paths: Iterable[str]) -> None:
        """What another process has read, after the time `start` in nanoseconds."""
        for path in set(paths) - self._signatures.keys():
            signature = _signature(path)
            self._note(path, _UNKNOWN if _has_changed_since(path, start) else signature)

    def update(self, other: Inputs) -> None:
        for path, signature in other._signatures.items():
            self._note(path, signature)

    def __iter__(self) -> Iterator[Path]:
        return map(Path, self._signatures)

    def changed(self) -> Iterator[Path]:
        signatures = self._signatures.items()
        return (Path(path) for path, old in signatures if _signature_like(old, path) != old)

    def as_they_are_now(self) -> Inputs:
        return Inputs((path, _signature_like(old, path)) for path, old in self._signatures.items())

    def encoded(self) -> bytes:
        return json.dumps(sorted(self._signatures.items())).encode()

    @staticmethod
    def decoded(content: bytes) -> Inputs:
        return Inputs(json.loads(content))


class Traced(NamedTuple):
    content: bytes
    inputs: Inputs


class TracedEntry:
    """One entry lists the inputs, and the content is stored under the digest of that list."""

    def __init__(self, *ingredients: object) -> None:
        self._key = entries.key_of("traced", *ingredients)

    def _content_key(self, inputs: Inputs) -> str:
        return entries.key_of(self._key, inputs.encoded())

    def path_of(self, traced: Traced) -> Path:
        return entries.path_of(self._content_key(traced.inputs))

    def load(self) -> Traced | None:
        listing = entries.load(self._key)
        if listing is None or any((inputs := Inputs.decoded(listing)).changed()):
            return None
        content = entries.load(self._content_key(inputs))
        return None if content is None else Traced(content, inputs)

    def store(self, traced: Traced) -> bool:
        """Answers whether it could."""
        is_stored = entries.store(self._content_key(traced.inputs), traced.content)
        return is_stored and entries.store(self._key, traced.inputs.encoded())

    def made_once(self, make: Callable[[], Traced]) -> Traced:
        if (traced := self.load()) is None:
            with entries.turn(self._key):
                if (traced := self.load()) is None:
                    self.store(traced := make())
        return traced
