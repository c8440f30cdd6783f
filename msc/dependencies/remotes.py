"""Where a repository is, and which version is wanted."""

from __future__ import annotations

import re
from dataclasses import dataclass

_PART = r"\w[\w.-]*"
_URL = re.compile(rf"https://{_PART}(?::\d+)?(?:/{_PART})+", re.ASCII)
_VERSION = re.compile(r"(?!.*\.\.)[\w*?][\w*?./+@-]*", re.ASCII)


@dataclass(frozen=True, order=True)
class Remote:
    url: str
    version: str = ""  # a branch, a tag, a pattern of tags or a commit; if empty, the main branch

    def __post_init__(self) -> None:
        if not _URL.fullmatch(self.url):
            raise ValueError(f"{self.url!r} is not the address of a repository")
        if self.version and not _VERSION.fullmatch(self.version):
            raise ValueError(f"{self.version!r} is not the name of a version")

    @property
    def name(self) -> str:
        """Fit to name a folder."""
        return self.url.rpartition("/")[2].removesuffix(".git")[:100]

    def __str__(self) -> str:
        place = self.url.removeprefix("https://").removesuffix(".git")
        return f"{place} at {self.version}" if self.version else place
