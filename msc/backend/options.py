"""How a program is to be built."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple


class BuildOptions(NamedTuple):
    level: int = 2
    debug: bool = False
    static: bool = False
    dispatch: str = "icp"
    shared: bool = False  # a library for Python, and not an executable
    checks: bool = False  # msc checks its trees, and the program asserts its inferred types
    records_profile: bool = False
    profile: Path | None = None  # to build with
