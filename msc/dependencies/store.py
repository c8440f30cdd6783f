"""A project's copies of the commits that its lock file pins."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from functools import cached_property
from pathlib import Path

from msc.cache import Inputs
from msc.dependencies import lockfile
from msc.dependencies.remotes import Remote

FOLDER_NAME = ".msc"
_MARKS_OF_A_PROJECT = (lockfile.NAME, ".project", ".git")


class Unavailable(Exception):
    """Says why a repository's files are not there."""


def project_of(path: Path) -> Path:
    """The folder of the lock file, for a project or a file or folder of its sources."""
    start = path if path.is_dir() else path.parent
    for folder in (start, start.resolve().parent):
        if any((folder / mark).exists() for mark in _MARKS_OF_A_PROJECT):
            return folder
    return start


class Store:
    """Never uses the network."""

    def __init__(self, source: Path, consulted: Inputs) -> None:
        self.project = project_of(source)
        self.lock_file = self.project / lockfile.NAME
        self.consulted = consulted

    @cached_property
    def pins(self) -> lockfile.Pins:
        self.consulted.add(self.lock_file.absolute())
        return lockfile.read_pins(self.lock_file)

    def _place_of(self, remote: Remote, commit: str) -> Path:
        return self.project / FOLDER_NAME / f"{remote.name}-{commit[:12]}"

    def folder_of(self, remote: Remote) -> Path:
        if remote in self.pins:
            folder = self._place_of(remote, self.pins[remote])
            self.consulted.add_folder(folder.absolute())
            if folder.is_dir():
                return folder
        raise Unavailable(f"msc fetch brings it from {remote}")


class FetchingStore(Store):
    """Brings whatever it is asked for. `save` then writes the lock file."""

    def __init__(self, source: Path, updates: bool, report: Callable[[str], None]) -> None:
        super().__init__(source, Inputs())
        self.updates = updates
        self.report = report
        self.fetched: lockfile.Pins = {}
        self.failures: dict[Remote, str] = {}

    def folder_of(self, remote: Remote) -> Path:
        from msc.dependencies.git import GitError  # no other command pays for importing it

        if remote not in self.fetched and remote not in self.failures:
            try:
                self.fetched[remote] = self._fetch(remote)
                self.report(f"{self.fetched[remote][:12]} {remote}")
            except GitError as error:
                self.failures[remote] = f"cannot fetch {remote}: {error}"
        if remote in self.failures:
            raise Unavailable(self.failures[remote])
        return self._place_of(remote, self.fetched[remote])

    def _fetch(self, remote: Remote) -> str:
        from msc.dependencies.git import Clone

        pinned = None if self.updates else self.pins.get(remote)
        if pinned and self._place_of(remote, pinned).is_dir():
            return pinned
        with tempfile.TemporaryDirectory(prefix=".partial-", dir=self._made_folder()) as scratch:
            clone = Clone(remote, Path(scratch, "git").absolute())
            commit = pinned or clone.commit_of_version()
            if not (place := self._place_of(remote, commit)).is_dir():
                clone.export(commit, files := Path(scratch, "files").absolute())
                files.rename(place)  # so that a copy is whole if it is there at all
        return commit

    def _made_folder(self) -> Path:
        folder = self.project / FOLDER_NAME
        if folder.is_symlink():
            raise OSError(f"{folder} is a link, and msc fetch writes only inside the project")
        if not folder.exists():
            folder.mkdir()
            (folder / ".gitignore").write_text("*\n")
        return folder

    def save(self) -> None:
        """Only a complete update forgets the pins that it had no use for."""
        kept = {} if self.updates and not self.failures else self.pins
        if (pins := kept | self.fetched) != self.pins:
            lockfile.write_pins(self.lock_file, pins)
