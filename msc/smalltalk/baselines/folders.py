"""Where a repository keeps its baselines and packages.

A name from a repository is only ever looked up in a listing, and never joined to a path.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from msc.cache import Inputs
from msc.syntax import Diagnostics, read_source

BASELINE = "BaselineOf"

_SOURCE_DIRECTORY = re.compile(r"srcDirectory'?\s*:\s*'([^']*)'")
_CLASS_FILE = re.compile(r"(\w+)\.(?:class|trait)(?:\.st)?")


class Folder:
    def __init__(self, path: Path, consulted: Inputs) -> None:
        self.path = path
        self.consulted = consulted

    @cached_property
    def _entries(self) -> dict[str, bool]:
        """Each name, and whether it is a folder's."""
        self.consulted.add_folder(self.path.absolute())
        with os.scandir(self.path) as found:
            shown = (each for each in found if not each.name.startswith("."))
            return dict(sorted((each.name, each.is_dir()) for each in shown))

    @cached_property
    def _subfolders(self) -> dict[str, Folder]:
        names = (name for name, is_folder in self._entries.items() if is_folder)
        return {name: Folder(self.path / name, self.consulted) for name in names}

    def below(self, steps: Iterable[str]) -> Folder | None:
        folder = self
        for step in steps:
            if step not in folder._subfolders:
                return None
            folder = folder._subfolders[step]
        return folder

    def package(self, name: str) -> Folder | None:
        """Tonel's, or else FileTree's."""
        return self.below([name]) or self.below([name + ".package"])

    @property
    def baseline_names(self) -> list[str]:
        packages = (name.removesuffix(".package") for name in self._subfolders)
        return [each.removeprefix(BASELINE) for each in packages if each.startswith(BASELINE)]

    @cached_property
    def classes(self) -> dict[str, Path]:
        """Those that a package defines."""
        matches = filter(None, map(_CLASS_FILE.fullmatch, self._entries))
        return {match[1]: self.path / match[0] for match in matches}

    @cached_property
    def sources(self) -> Folder | None:
        """The folder of packages in a repository, if it has a baseline."""
        declared = self.below(self._declared_sources())
        candidates = (declared, self, *self._subfolders.values())
        return next((each for each in candidates if each and each.baseline_names), None)

    def _declared_sources(self) -> list[str]:
        file = self.path / ".project"
        self.consulted.add(file.absolute())
        text = read_source(file, Diagnostics()).text if file.is_file() else ""
        match = _SOURCE_DIRECTORY.search(text)
        return [each for each in match[1].split("/") if each] if match else []
