"""Metacello's spelling of repositories: `github://owner/name:version/folder`."""

from __future__ import annotations

import re
from typing import NamedTuple

from msc.dependencies import Remote

_HOSTS = {
    "github": "github.com",
    "gitlab": "gitlab.com",
    "bitbucket": "bitbucket.org",
    "codeberg": "codeberg.org",
}
_ADDRESS = re.compile(
    r"""(?P<scheme>[a-z]+)://
    (?: (?P<host>[^/:]+\.[^/:]+) (?::\d+)? : )?     # any port is that of ssh
    (?P<project> [^:]+ (?=:) | [^/:]+/[^/:]+ )      # only a version shows where a long one ends
    (?: : (?P<version> (?:\\/|[^/])* ) )?
    (?P<folder> /.* )?""",
    re.VERBOSE,
)


class Address(NamedTuple):
    remote: Remote
    folder: tuple[str, ...] = ()

    @staticmethod
    def parse(text: str) -> Address:
        """Raises ValueError."""
        match = _ADDRESS.fullmatch(text.strip())
        if not match or match["scheme"] not in _HOSTS:
            schemes = ", ".join(f"{each}://" for each in _HOSTS)
            raise ValueError(f"msc fetches only from {schemes}, and not from {text!r}")
        host, project = match["host"] or _HOSTS[match["scheme"]], match["project"]
        url = f"https://{host}/{project.removesuffix('.git')}.git"
        remote = Remote(url, (match["version"] or "").replace("\\/", "/"))
        steps = (match["folder"] or "").split("/")
        return Address(remote, tuple(each for each in steps if each not in ("", ".")))
