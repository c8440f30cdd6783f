"""Where Python may write no __pycache__ for msc, compiling it would be most of each start."""

from __future__ import annotations

import marshal
import sys
from importlib.machinery import SOURCE_SUFFIXES, FileFinder, SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any

from msc.cache import entries
from msc.files import PACKAGE


class _Loader(SourceFileLoader):
    def source_to_code(self, data: Any, path: Any, **options: Any) -> CodeType:  # type: ignore[override]
        """Python asks this only if it has no bytecode of its own."""
        key = entries.key_of("bytecode", sys.version, sys.flags.optimize, path, data)
        if (stored := entries.load(key)) is None:
            entries.store(key, stored := marshal.dumps(super().source_to_code(data, path)))
        code: CodeType = marshal.loads(stored)
        return code


def _finder_for(folder: str) -> FileFinder:
    if not Path(folder).is_relative_to(PACKAGE):
        raise ImportError
    return FileFinder(folder, (_Loader, SOURCE_SUFFIXES))


def keep_in_cache() -> None:
    """For the modules that are not yet imported."""
    sys.path_hooks.insert(0, _finder_for)
    for folder in [each for each in sys.path_importer_cache if each.startswith(str(PACKAGE))]:
        del sys.path_importer_cache[folder]
