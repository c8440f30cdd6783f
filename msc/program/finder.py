"""Which module a name in an import means."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from msc.cache import Inputs, Memo
from msc.nodes import Module, ModuleName
from msc.program.library import DIALECT_FOLDERS, is_importable, load_library
from msc.program.reading import read_modules
from msc.syntax import Diagnostics, Source, did_you_mean, read_source


class ModuleFinder:
    def __init__(
        self,
        folders: Sequence[Path],
        diagnostics: Diagnostics,
        load_dialect: Callable[[str], object],
        memo: Memo,
        consulted: Inputs,
    ) -> None:
        self.memo = memo
        self.load_dialect = load_dialect
        from_environment = os.environ.get("MSC_PATH", "").split(os.pathsep)
        self.folders = [*folders, *(Path(each) for each in from_environment if each)]
        self.diagnostics = diagnostics
        self.library = {module.name: module for module in load_library()}
        self.files: dict[Path, list[Module]] = {}
        self.neighbours: dict[Module, list[Module]] = {}
        # Every path that was tried: the program changes if one of these does, or appears.
        self.consulted = consulted

    def read(self, path: Path) -> list[Module]:
        identity = Path(os.path.realpath(path))
        if identity not in self.files:
            self.consulted.add(path.absolute())
            self.files[identity] = self.parse(read_source(path, self.diagnostics))
        return self.files[identity]

    def parse(self, source: Source) -> list[Module]:
        return self.adopt(read_modules(source, self.diagnostics, self.memo))

    def adopt(self, modules: list[Module]) -> list[Module]:
        """Makes some modules each other's neighbours, as those of one file are."""
        names: set[str] = set()
        for module in modules:
            if module.written_name and module.name in names:
                self.diagnostics.error(module.position, f"there are two modules '{module.name}'")
            names.add(module.name)
            self.neighbours[module] = modules
        return modules

    def find(self, name: ModuleName, importer: Module) -> Module | None:
        """Reports the error if there is none."""
        if importer.position.source.in_library:
            return self.library.get(name.text) or self._missing(name, self.library)
        neighbours = [each for each in self.neighbours.get(importer, []) if each is not importer]
        if found := _named(name.text, neighbours):
            return found
        home = importer.position.source.path
        folders = [home.parent if home else Path(), *self.folders]
        for path in (folder / f"{name.text}.ms" for folder in folders):
            self.consulted.add(path.absolute())
            if os.path.isfile(path):
                return self._in_file(name, path)
        if name.text in DIALECT_FOLDERS:
            self.load_dialect(name.text)
        public = {text: each for text, each in self.library.items() if is_importable(each)}
        if name.text in public:
            return public[name.text]
        nearby = [path.stem for folder in folders for path in folder.glob("*.ms")]
        return self._missing(name, [*public, *nearby, *(each.name for each in neighbours)])

    def _in_file(self, name: ModuleName, path: Path) -> Module | None:
        modules = self.read(path)
        found = _named(name.text, modules)
        if found is None:
            held = ", ".join(f"'{module.name}'" for module in modules) or "no module"
            message = f"{path} does not hold a module '{name.text}'"
            self.diagnostics.error(name.position, message, f"it holds {held}")
        return found

    def _missing(self, name: ModuleName, known: Iterable[str]) -> Module | None:
        hint = did_you_mean(name.text, known) or (
            f"put it in {name.text}.ms, beside this file or in a folder named by -I or MSC_PATH"
        )
        self.diagnostics.error(name.position, f"there is no module '{name.text}'", hint)
        return None


def _named(name: str, modules: Iterable[Module]) -> Module | None:
    return next((module for module in modules if module.name == name), None)
