"""Bringing one commit's files with git."""

from __future__ import annotations

import os
import re
import subprocess
from fnmatch import fnmatchcase
from pathlib import Path

from msc.dependencies.lockfile import COMMIT
from msc.dependencies.remotes import Remote

_ABBREVIATED_COMMIT = re.compile(r"[0-9a-f]{7,}")
# Set where msc runs in one of git's hooks, and meant for the user's own repository.
_ABOUT_ANOTHER_REPOSITORY = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY")


class GitError(Exception):
    pass


class Clone:
    """A bare repository in an empty folder, which holds no more history than it must."""

    def __init__(self, remote: Remote, folder: Path) -> None:
        self.remote = remote
        self.folder = folder
        self._git("init", "--quiet", "--bare")

    def commit_of_version(self) -> str:
        version = self.remote.version
        if COMMIT.fullmatch(version):
            return version
        listing = self._git("ls-remote", "--", self.remote.url).splitlines()
        commits = {name: commit for commit, name in map(str.split, listing)}
        for name in _references(version, list(commits)):
            if commit := commits.get(name + "^{}") or commits.get(name):
                return commit
        if not _ABBREVIATED_COMMIT.fullmatch(version):
            raise GitError(f"it has no branch or tag {version}" if version else "it is empty")
        self._fetch_history()
        return self._git("rev-parse", "--verify", version + "^{commit}").strip()

    def export(self, commit: str, folder: Path) -> None:
        """A link becomes a plain file, so that none can lead out of the folder."""
        try:
            self._git("fetch", "--quiet", "--depth=1", "--", self.remote.url, commit)
        except GitError:  # some servers hand out only branches and tags
            self._fetch_history()
        folder.mkdir()
        settings = "-c", "core.symlinks=false", "-c", "core.autocrlf=false"
        self._git(*settings, f"--work-tree={folder}", "read-tree", "--reset", "-u", commit)

    def _fetch_history(self) -> None:
        self._git("fetch", "--quiet", "--tags", "--", self.remote.url, "refs/heads/*:refs/heads/*")

    def _git(self, *arguments: str) -> str:
        environment = {"GIT_TERMINAL_PROMPT": "0"} | dict(os.environ)
        for name in _ABOUT_ANOTHER_REPOSITORY:
            environment.pop(name, None)
        try:
            result = subprocess.run(
                ["git", f"--git-dir={self.folder}", *arguments],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
                env=environment,
            )
        except FileNotFoundError:
            raise GitError("git is not installed") from None
        if result.returncode:
            complaint = result.stderr.strip().partition("\n")[0].removeprefix("fatal: ")
            raise GitError(f"git said: {complaint}")
        return result.stdout


def _references(version: str, known: list[str]) -> list[str]:
    """Those that a version may mean, the best first."""
    if not version:
        return ["HEAD"]
    if "*" not in version and "?" not in version:
        return [f"refs/tags/{version}", f"refs/heads/{version}"]
    pattern = "refs/tags/" + version.replace("?", "[0-9]*")
    matching = (each for each in known if fnmatchcase(each, pattern) and not each.endswith("}"))
    return sorted(matching, key=_rank_of_tag, reverse=True)


def _rank_of_tag(tag: str) -> tuple[bool, list[int]]:
    is_release = re.search(r"\d-", tag) is None  # as opposed to v2.0-beta
    return is_release, [int(each) for each in re.findall(r"\d{1,9}", tag)]
