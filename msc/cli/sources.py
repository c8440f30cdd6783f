"""The options that say what the program is, and loading it. Every command goes through here."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from msc.program import Program


def add_source_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-I",
        dest="folders",
        metavar="FOLDER",
        type=Path,
        action="append",
        default=[],
        help="also look for modules here",
    )


def load(paths: Sequence[Path], options: argparse.Namespace) -> Program:
    """Prints the warnings. Raises CompileError."""
    from msc.program import load_program  # `msc run` does without it when nothing has changed

    if len(paths) != 1:
        options.parser.error("name one file: its last module is the program")
    program = load_program(paths[0], options.folders)
    print_warnings(program)
    return program


def print_warnings(program: Program) -> None:
    for warning in program.diagnostics.take():
        print(warning, file=sys.stderr)
