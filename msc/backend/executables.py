"""Executables in the cache, so that an unchanged program starts without compiling.

Which files a program reads is known only once it has been built. So one entry lists them, with
a digest of each, and the executable is stored under the digest of that list.
"""

from __future__ import annotations

import json
import os
from collections.abc import Iterable
from pathlib import Path

from msc import cache
from msc.backend.options import BuildOptions
from msc.backend.toolchain import Toolchain
from msc.files import data_folder


def _digest(path: str) -> str | None:
    try:
        if os.path.isdir(path):
            return cache.key_of(sorted(os.listdir(path)))
        return cache.key_of(Path(path).read_bytes()) if os.path.isfile(path) else None
    except OSError:
        return None


class CachedExecutable:
    def __init__(self, request: object, options: BuildOptions) -> None:
        """`request` is whatever says which program is meant."""
        own_files = [
            *data_folder("kernel_modules").rglob("*.ms"),
            *data_folder("templates").iterdir(),
        ]
        toolchain = Toolchain(options)
        self._key = cache.key_of(
            "run",
            (request, options, os.getcwd(), os.environ.get("MSC_PATH")),
            (cache.compiler_stamp(), cache.stamps(own_files)),
            (toolchain.stamp(), toolchain.user_link_flags),
        )

    def find(self) -> Path | None:
        key = self._current_key()
        return cache.path_of(key) if key and cache.load(key) is not None else None

    def content(self) -> bytes | None:
        key = self._current_key()
        return cache.load(key) if key else None

    def _current_key(self) -> str | None:
        listing = cache.load(self._key)
        if listing is None or any(_digest(path) != old for path, old in json.loads(listing)):
            return None
        return cache.key_of(self._key, listing)

    @staticmethod
    def listing(sources: Iterable[Path]) -> bytes:
        """Take it before building, so that an edit meanwhile brings another build."""
        return json.dumps([(path, _digest(path)) for path in sorted(map(str, sources))]).encode()

    def store(self, listing: bytes, content: bytes) -> Path | None:
        key = cache.key_of(self._key, listing)
        is_stored = cache.store(key, content) and cache.store(self._key, listing)
        return cache.path_of(key) if is_stored else None
