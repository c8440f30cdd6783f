"""Where msc's own files are, and how it writes anybody's."""

from __future__ import annotations

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent

# Of the files that make a difference to a program by being in one of its folders.
SOURCE_SUFFIXES = frozenset({".ms", ".st", ".som", ".gst", ".pck", ".json"})


def data_folder(name: str) -> Path:
    """A wheel carries the data folders inside the package; a checkout has them beside it."""
    inside = PACKAGE / name
    return inside if inside.is_dir() else PACKAGE.parent / name


def write_atomically(path: Path, content: bytes, mode: int = 0o666) -> None:
    """Readers see the old file or the new one, however this process ends."""
    partial = path.with_name(f".{path.name[:100]}.{os.getpid()}.{os.urandom(4).hex()}.partial")
    try:
        with open(os.open(partial, os.O_WRONLY | os.O_CREAT | os.O_EXCL, mode), "wb") as file:
            file.write(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_output(path: Path, content: bytes, mode: int = 0o666) -> None:
    """Writes where the user asked: through a symbolic link, or into a device or a pipe."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(content)
        else:
            write_atomically(Path(os.path.realpath(path)), content, mode)
    except BrokenPipeError:
        raise
    except OSError as error:  # it would name the partial file
        raise OSError(error.errno, f"cannot write {path}: {error.strerror}") from None
