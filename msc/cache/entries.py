"""The cache's folder, and the files in it.

An entry is one file, named by a hash of all that it was made from and written atomically. It ends
in a checksum, which executables and archives ignore.
"""

from __future__ import annotations

import atexit
import contextlib
import fcntl
import hashlib
import os
import stat
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path

from msc.files import PACKAGE, write_atomically
from msc.version import __version__

LARGEST_SIZE = 256 * 2**20
_CHECKSUM_SIZE = 4
_BYTES_BETWEEN_TRIMS = 8 * 2**20  # on average, since listing the folder takes longer than a store


def key_of(*ingredients: object) -> str:
    digest = hashlib.blake2b(__version__.encode(), digest_size=16)
    for each in ingredients:
        content = each if isinstance(each, bytes) else ascii(each).encode()
        digest.update(b"%d:%s" % (len(content), content))
    return digest.hexdigest()


def stamps(files: Iterable[Path]) -> list[tuple[str, int, int]]:
    """What tells that one of msc's own files has changed, without reading it."""
    return [(str(path), (s := path.stat()).st_mtime_ns, s.st_size) for path in sorted(files)]


@cache
def compiler_stamp() -> str:
    """One Python cannot be trusted with what another has pickled."""
    return key_of(sys.version, stamps(PACKAGE.rglob("*.py")))


@cache
def folder() -> Path:
    """Entries are code that will run, so the folder must be the user's alone."""
    bases = os.environ.get("XDG_CACHE_HOME", ""), os.path.expanduser("~/.cache")
    usual = next((Path(base, "msc") for base in bases if os.path.isabs(base)), None)
    preferred = os.environ.get("MSC_CACHE") or usual
    fault = _fault_of(Path(preferred)) if preferred else "there is no home folder"
    if preferred and not fault:
        return Path(preferred).resolve()
    spare = _spare_folder()
    print(f"msc: warning: the cache is in {spare} instead: {fault}", file=sys.stderr)
    print("  hint: set MSC_CACHE to a folder that only you can write to", file=sys.stderr)
    return spare


def _spare_folder() -> Path:
    import tempfile

    from msc.scratch import scratch_folder

    spare = Path(tempfile.gettempdir(), f"msc-{os.getuid()}")
    if not spare.is_symlink() and not _fault_of(spare):
        return spare
    until_exit = contextlib.ExitStack()
    atexit.register(until_exit.close)
    return until_exit.enter_context(scratch_folder()).folder


def _fault_of(path: Path) -> str | None:
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
        status = path.stat()
    except OSError as error:
        return f"{path} cannot be made ({error.strerror})"
    if status.st_uid != os.getuid():
        return f"{path} belongs to another user"
    if status.st_mode & (stat.S_IWGRP | stat.S_IWOTH):
        return f"others can write to {path}"
    return None if os.access(path, os.W_OK) else f"{path} is read-only"


def path_of(key: str) -> Path:
    return folder() / f"{key}.entry"


def load(key: str) -> bytes | None:
    path = path_of(key)
    try:
        stored = path.read_bytes()
    except OSError:
        return None
    content = stored[:-_CHECKSUM_SIZE]
    if stored[-_CHECKSUM_SIZE:] != _checksum(key, content):
        return None
    with contextlib.suppress(OSError):
        os.utime(path)  # the least recently used entries go first
    return content


def store(key: str, content: bytes) -> bool:
    """Answers whether it could. A full disk costs only time."""
    try:
        write_atomically(path_of(key), content + _checksum(key, content), 0o700)
        if int.from_bytes(os.urandom(4)) % _BYTES_BETWEEN_TRIMS < len(content):
            _trim(keep=path_of(key))
    except OSError:
        return False
    return True


def made_once(key: str, make: Callable[[], bytes]) -> bytes:
    """An entry that is slow to make. Parallel builds wait for the one that began it."""
    if (content := load(key)) is None:
        with turn(key):
            if (content := load(key)) is None:
                store(key, content := make())
    return content


@contextlib.contextmanager
def turn(key: str) -> Iterator[None]:
    """Each key locks a byte of one empty file, so that a killed build leaves nothing behind."""
    with contextlib.ExitStack() as held:
        with contextlib.suppress(OSError):  # without a lock, the work is only done twice
            locks = held.enter_context((folder() / "locks").open("ab"))
            fcntl.lockf(locks, fcntl.LOCK_EX, 1, zlib.crc32(key.encode()))
        yield


def _checksum(key: str, content: bytes) -> bytes:
    return zlib.crc32(content, zlib.crc32(key.encode())).to_bytes(_CHECKSUM_SIZE, "little")


def _trim(keep: Path) -> None:
    entries = []
    for entry in os.scandir(folder()):
        if entry.name.endswith((".entry", ".partial")) and entry.path != str(keep):
            with contextlib.suppress(OSError):
                entries.append((entry.stat().st_mtime, entry.stat().st_size, entry.path))
    total = sum(size for _, size, _ in entries)
    for _, size, path in sorted(entries):
        if total <= LARGEST_SIZE:
            break
        Path(path).unlink(missing_ok=True)
        total -= size
