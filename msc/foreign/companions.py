"""The files beside a module that hold the bodies of its primitives."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from msc.primitives.foreign import ForeignPrimitive
from msc.syntax import Diagnostics


def by_companion(
    primitives: Iterable[ForeignPrimitive], suffix: str
) -> dict[Path, list[ForeignPrimitive]]:
    groups: dict[Path, list[ForeignPrimitive]] = {}
    for primitive in primitives:
        groups.setdefault(primitive.companion(suffix), []).append(primitive)
    return groups


def parameter_names(primitive: ForeignPrimitive) -> list[str]:
    """For a body that the user has yet to write."""
    count = len(primitive.takes) - 1
    return ["argument"] if count == 1 else [f"argument{n + 1}" for n in range(count)]


def report_missing(
    diagnostics: Diagnostics, primitive: ForeignPrimitive, path: Path, prelude: str, body: str
) -> None:
    if path.is_file():
        message, hint = f"has no body in {path}", f"add this:\n{body}"
    else:
        message = f"has no body: there is no file {path}"
        hint = f"write it, with this:\n{prelude}\n{body}"
    diagnostics.error(primitive.position, f"the primitive {primitive.title} {message}", hint)
