"""Formatting source files. The nodes do the printing; this checks it, and replaces the files."""

from __future__ import annotations

import contextlib
import errno
import os
import stat
from collections.abc import Iterator
from pathlib import Path

from msc.files import write_atomically
from msc.nodes import Literal, Node, SourceFile, parse_file
from msc.syntax import CompileError, Diagnostics, Position, Source, spell

# A break that one pass makes is the author's to the next, so the text settles almost at once.
_MOST_PASSES = 6


def formatted(source: Source) -> str:
    """Text with the same trees and comments, which formats to itself. Raises CompileError."""
    tree = _parsed(source)
    meaning = _meaning(tree)
    for _ in range(_MOST_PASSES):
        text = tree.as_source()
        if text == tree.source.text:
            return text
        try:
            tree = _parsed(Source(source.name, text, source.path))
        except CompileError:
            break
        if _meaning(tree) != meaning:
            break
    message = f"{source.name} cannot be formatted safely, so it is left as it was"
    raise CompileError.of(message, "this is a fault in msc, not in the file")


def _parsed(source: Source) -> SourceFile:
    diagnostics = Diagnostics()
    tree = parse_file(source, diagnostics)
    diagnostics.check()
    return tree


def _meaning(tree: SourceFile) -> list[object]:
    comments = ([line.lstrip() for line in each.text.split("\n")] for each in tree.comments)
    return [*_outline(tree.modules), *comments]


def _outline(root: object) -> Iterator[object]:
    """Everything in a tree but its places. It reads the nodes' attributes, not their printing."""
    pending = [root]
    while pending:
        value = pending.pop()
        if isinstance(value, Literal):
            yield Literal, spell(value.constant)
        elif isinstance(value, Node):
            yield type(value)
            pending += [part for name, part in vars(value).items() if name != "parentheses"]
        elif isinstance(value, Position):
            continue
        elif isinstance(value, list | tuple):
            yield len(value)
            pending += value
        else:
            yield value


def source_files(path: Path) -> list[Path]:
    """A file itself, or the modules at any depth of a folder, outside hidden folders."""
    if not path.is_dir():
        return [path]
    found = []
    for folder, inner, names in os.walk(path):
        inner[:] = [name for name in inner if not name.startswith(".")]
        found += [Path(folder, name) for name in names if not name.startswith(".")]
    return sorted(file for file in found if file.suffix == ".ms" and file.is_file())


def replace_text(path: Path, text: str) -> None:
    """Writes through symbolic links, and keeps the file's mode and, if it may, its owner."""
    target = path.resolve()
    status = target.stat()
    if not stat.S_ISREG(status.st_mode):
        raise OSError(errno.EINVAL, "it is not a regular file")
    if not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, os.strerror(errno.EACCES))
    mask = os.umask(0)
    try:
        write_atomically(target, text.encode(), stat.S_IMODE(status.st_mode))
    finally:
        os.umask(mask)
    with contextlib.suppress(OSError):
        os.chown(target, status.st_uid, status.st_gid)
