"""The library's modules, read by the ordinary parser and kept in the cache.

Each method's body is pickled apart and loaded on first use: a program runs little of the
library, and start-up should not pay for the rest.
"""

from __future__ import annotations

import io
import pickle
from functools import partial
from pathlib import Path
from typing import Any

from msc import cache
from msc.files import data_folder
from msc.nodes import Block, BlockMethod, Module
from msc.objects import Class
from msc.program.reading import bodies_in, read_modules
from msc.syntax import Diagnostics, Source, read_source

FOLDER = data_folder("kernel_modules")
# These modules join a program only when it imports a dialect of Smalltalk-80.
SMALLTALK80 = FOLDER / "smalltalk80"
# The module of each dialect, with its own folder and the dialect that it builds on.
DIALECT_FOLDERS = {
    "Smalltalk80": ("common", None),
    "Pharo": ("pharo", "Smalltalk80"),
    "GnuSmalltalk": ("gst", "Pharo"),
    "SimpleObjectMachine": ("som", "Smalltalk80"),
}


def library_files(dialect: str | None = None) -> list[Path]:
    if dialect:
        folder = SMALLTALK80 / DIALECT_FOLDERS[dialect][0]
        return [SMALLTALK80 / f"{dialect}.ms", *sorted(folder.rglob("*.ms"))]
    return sorted(path for path in FOLDER.rglob("*.ms") if SMALLTALK80 not in path.parents)


def is_in_dialect(declared: Module | Class) -> bool:
    source = declared.position.source
    return source.in_library and source.path is not None and SMALLTALK80 in source.path.parents


def is_importable(module: Module) -> bool:
    """Only the top folder is public; the rest may be rearranged."""
    path = module.position.source.path
    return path is not None and path.parent in (FOLDER, SMALLTALK80)


def load_library(dialect: str | None = None) -> list[Module]:
    """Fresh nodes each time, since linking writes to them."""
    files = library_files(dialect)
    key = cache.key_of("library", cache.stamps(files), cache.compiler_stamp())
    stored = cache.load(key)
    if stored is None:
        stored = _pickled([module for path in files for module in _parsed(path)])
        cache.store(key, stored)
    modules: list[Module] = pickle.loads(stored)
    return modules


def _parsed(path: Path) -> list[Module]:
    diagnostics = Diagnostics()
    source = read_source(path, diagnostics)
    source.name, source.in_library = str(path.relative_to(FOLDER.parent)), True
    modules = read_modules(source, diagnostics, cache.Memo())
    diagnostics.check()
    return modules


def _pickled(modules: list[Module]) -> bytes:
    declarations = (each for module in modules for each in module.declarations)
    for method in (each for declaration in declarations for each in bodies_in(declaration)):
        if isinstance(method, BlockMethod):
            method.stored_body = _deferred(method.body)
    return pickle.dumps(modules, pickle.HIGHEST_PROTOCOL)


class _BodyPickler(pickle.Pickler):
    def persistent_id(self, obj: Any) -> str | None:
        return "source" if isinstance(obj, Source) else None


class _BodyUnpickler(pickle.Unpickler):
    source: Source

    def persistent_load(self, pid: Any) -> Source:
        return self.source


def _deferred(body: Block) -> partial[Block]:
    stream = io.BytesIO()
    _BodyPickler(stream, pickle.HIGHEST_PROTOCOL).dump(body)
    return partial(_load_body, stream.getvalue(), body.position.source)


def _load_body(stored: bytes, source: Source) -> Block:
    unpickler = _BodyUnpickler(io.BytesIO(stored))
    unpickler.source = source
    body: Block = unpickler.load()
    return body
