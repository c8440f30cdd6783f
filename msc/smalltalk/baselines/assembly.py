"""Reading the chosen packages in order, with their dependencies.

A dependency that is not there is only a warning: the code that runs may not need it, or its
classes may come from another path on the command line.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from msc.dependencies import Store, Unavailable
from msc.smalltalk.baselines.addresses import Address
from msc.smalltalk.baselines.folders import BASELINE, Folder
from msc.smalltalk.baselines.projects import Project
from msc.smalltalk.baselines.specs import Kind, Spec
from msc.smalltalk.readers import Loader
from msc.syntax import did_you_mean


class Assembly:
    def __init__(self, loader: Loader, store: Store, is_defined: Callable[[str], bool]) -> None:
        self.loader = loader
        self.store = store
        self.is_defined = is_defined  # whether the dialect has a global
        self.diagnostics = loader.codebase.diagnostics
        self._projects: dict[str, Project] = {}  # as in an image, there is one of each name
        self.roots: list[Project] = []  # those on the command line
        self._begun: set[tuple[Project, str]] = set()

    def read(self, paths: Sequence[Path], groups: Sequence[str], with_tests: bool) -> None:
        """A path without a baseline is read whole."""
        roots = {path: self._projects_at(path) for path in paths}
        self.roots = [each for projects in roots.values() for each in projects]
        for name in groups:
            self._check_group(name, self.roots)
        for path, projects in roots.items():
            if not projects:
                self.loader.load(path)
            for project in projects:
                chosen = [each for each in groups if each in project.baseline.specs]
                for name in chosen or ["default", *(project.test_groups if with_tests else ())]:
                    self.load(project, name)

    # Finding projects

    def _projects_at(self, path: Path) -> list[Project]:
        """Of several baselines in one folder, those that no other depends on."""
        sources = Folder(path, self.loader.consulted).sources if path.is_dir() else None
        if sources is None:
            return []
        found = [self._add(name, sources) for name in sources.baseline_names]
        found = [each for each in found if each.baseline.specs]
        needed = {spec.baseline for each in found for spec in each.of_kind(Kind.PROJECT)}
        return [each for each in found if each.name not in needed] or found

    def _add(self, name: str, sources: Folder) -> Project:
        if name not in sources.baseline_names:
            raise Unavailable(f"{sources.path} has no {BASELINE}{name}")
        if name not in self._projects:
            self._projects[name] = Project(name, sources, self.loader.codebase, self.is_defined)
        return self._projects[name]

    def project_at(self, name: str, address: Address) -> Project:
        return self._projects.get(name) or self._add(name, self.sources_at(address))

    def sources_at(self, address: Address) -> Folder:
        """A repository that has moved its packages still says where they are."""
        root = Folder(self.store.folder_of(address.remote), self.loader.consulted)
        named = root.below(address.folder)
        return named if named and named.baseline_names else root.sources or named or root

    def _sources_of(self, spec: Spec, project: Project) -> Folder:
        if not spec.repository:
            return project.sources
        try:
            address = Address.parse(spec.repository)
        except ValueError as fault:
            raise Unavailable(str(fault)) from None
        return self.sources_at(address)

    def _dependency(self, spec: Spec, project: Project) -> Project:
        if not spec.baseline:
            raise Unavailable("it is a ConfigurationOf, and msc reads only baselines")
        if spec.baseline in self._projects:
            return self._projects[spec.baseline]
        is_beside = spec.baseline in project.sources.baseline_names
        sources = project.sources if is_beside else self._sources_of(spec, project)
        return self._add(spec.baseline, sources)

    def _check_group(self, name: str, projects: list[Project]) -> None:
        if not projects:
            raise self.diagnostics.stop(f"there is no baseline to choose {name} from")
        known = [each for project in projects for each in project.baseline.specs]
        if name not in known and name != "default":
            groups = (spec.name for each in projects for spec in each.of_kind(Kind.GROUP))
            hint = did_you_mean(name, known) or f"its groups are: {', '.join(groups) or 'none'}"
            message = f"{projects[-1].title} has no group or package {name}"
            raise self.diagnostics.stop(message, hint=hint)

    # Loading

    def load(self, project: Project, name: str, asker: Spec | None = None) -> None:
        if (project, name) in self._begun:
            return
        self._begun.add((project, name))
        if spec := project.baseline.specs.get(name):
            for required in spec.requires:
                self.load(project, required, spec)
            try:
                self._load_spec(project, spec)
            except Unavailable as reason:
                self._leave_out(spec, reason)
            for included in spec.includes:
                self.load(project, included, spec)
        elif (members := project.members_of(name)) is not None:
            for member in members:
                self.load(project, member, asker)
        elif not self._load_imported(project, name):
            place = asker.position if asker else None
            self.diagnostics.warning(place, f"{project.title} has no group or package {name}")

    def _load_spec(self, project: Project, spec: Spec) -> None:
        if spec.kind is Kind.PACKAGE:
            package = project.sources.package(spec.name)
            package = package or self._sources_of(spec, project).package(spec.name)
            if package is None:
                raise Unavailable("the repository has no such package")
            self.loader.load(package.path)
            self._warn_of_do_its(project)
        elif spec.kind is Kind.PROJECT:
            dependency = self._dependency(spec, project)
            for name in spec.loads or ["default"]:
                self.load(dependency, name, spec)

    def _load_imported(self, project: Project, name: str) -> bool:
        """Answers whether an imported project has the name, or might if it were there."""
        for spec in filter(None, map(project.baseline.specs.get, project.baseline.imports)):
            try:
                dependency = self._dependency(spec, project)
            except Unavailable as reason:
                self._leave_out(spec, reason)
                return True
            if name in dependency.baseline.specs:
                self.load(dependency, name, spec)
                return True
        return False

    def _leave_out(self, spec: Spec, reason: Unavailable) -> None:
        self.diagnostics.warning(spec.position, f"{spec.name} is left out", str(reason))

    def _warn_of_do_its(self, project: Project) -> None:
        for selector, position in project.baseline.do_its.items():
            message = f"{selector} is not run: it would change an image while loading"
            self.diagnostics.warning(position, message)
