"""msc.lock: the commit that each wanted version stood for when it was fetched."""

from __future__ import annotations

import re
import tomllib
from pathlib import Path

from msc.dependencies.remotes import Remote
from msc.files import write_atomically
from msc.syntax import CompileError, Diagnostics, read_source

NAME = "msc.lock"
FORMAT = 1
COMMIT = re.compile(r"[0-9a-f]{40}(?:[0-9a-f]{24})?")

Pins = dict[Remote, str]


def read_pins(path: Path) -> Pins:
    """Raises CompileError."""
    if not path.exists():
        return {}
    try:
        content = tomllib.loads(read_source(path, Diagnostics()).text)
        written_in = content.get("format")
        if type(written_in) is int and written_in > FORMAT:
            message = f"{path} has format {written_in}, and this msc reads up to {FORMAT}"
            raise CompileError.of(message, "a newer msc can read it")
        if type(written_in) is not int or written_in != FORMAT:
            raise ValueError("it does not say its format")
        entries = content.get("repository", [])
        if not isinstance(entries, list):
            raise ValueError("its repositories are not a list")
        return dict(map(_pin, entries))
    except (ValueError, RecursionError) as fault:
        hint = "restore it, or remove it and run msc fetch, which pins the newest commits"
        raise CompileError.of(f"{path} is damaged: {fault}", hint) from None


def _pin(entry: object) -> tuple[Remote, str]:
    match entry:
        case {"url": str(url), "version": str(version), "commit": str(commit)}:
            if not COMMIT.fullmatch(commit):
                raise ValueError(f"{commit!r} is not a commit")
            return Remote(url, version), commit
    raise ValueError("each repository needs a url, a version and a commit")


def write_pins(path: Path, pins: Pins) -> None:
    lines = ["# Written by msc fetch. Keep it under version control.", f"format = {FORMAT}"]
    for remote, commit in sorted(pins.items()):  # none of their characters needs escaping
        lines += ["", "[[repository]]", f'url = "{remote.url}"', f'version = "{remote.version}"']
        lines.append(f'commit = "{commit}"')
    write_atomically(path, "\n".join([*lines, ""]).encode())  # and never through a link
