"""A baseline, with the folder of packages that it describes."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from pathlib import Path

from msc.smalltalk.baselines.evaluation import Evaluator
from msc.smalltalk.baselines.folders import BASELINE, Folder
from msc.smalltalk.baselines.specs import Baseline, Kind, Spec, declared_by
from msc.smalltalk.definitions import INSTANCE_SIDE, Codebase, MethodDefinition
from msc.smalltalk.readers import Loader

EVERYTHING = "ALL"  # Metacello has this group, and `default`, where a baseline does not


class Project:
    def __init__(
        self, name: str, sources: Folder, codebase: Codebase, is_defined: Callable[[str], bool]
    ) -> None:
        self.name = name
        self.sources = sources
        self._codebase = Codebase(codebase.diagnostics, codebase.memo)  # no part of the program
        self._is_defined = is_defined

    @property
    def title(self) -> str:
        return BASELINE + self.name

    @cached_property
    def baseline(self) -> Baseline:
        methods = self._methods()
        declaring = [
            selector
            for selector, method in methods.items()
            if selector == "baseline:" or any(p.selector == "baseline" for p in method.pragmas)
        ]
        evaluator = Evaluator(methods, self._is_defined, self._codebase.diagnostics)
        return declared_by(evaluator, declaring)

    def _methods(self) -> dict[str, MethodDefinition]:
        loader, wanted = Loader(self._codebase, self.sources.consulted), self.title
        while wanted not in self._codebase.classes and (package := self.sources.package(wanted)):
            loader.load(package.path)
            lineage = self._codebase.ancestors_of(self.title)
            if not lineage or wanted not in self._codebase.classes:
                break
            wanted = lineage[-1].superclass or ""
        lineage = self._codebase.ancestors_of(self.title)[::-1]
        return {s: m for each in lineage for s, m in each.sides[INSTANCE_SIDE].methods.items()}

    def members_of(self, name: str) -> list[str] | None:
        """For the groups that need no declaring."""
        return [*self.baseline.specs] if name in (EVERYTHING, "default") else None

    def of_kind(self, kind: Kind) -> Iterator[Spec]:
        return (each for each in self.baseline.specs.values() if each.kind is kind)

    @property
    def test_groups(self) -> list[str]:
        return [each.name for each in self.of_kind(Kind.GROUP) if each.name.lower() == "tests"]

    def definition_of(self, class_name: str) -> tuple[Spec, Path] | None:
        """Its package, and its own file or folder."""
        for spec in self.of_kind(Kind.PACKAGE):
            if (folder := self.sources.package(spec.name)) and class_name in folder.classes:
                return spec, folder.classes[class_name]
        return None
