"""The options that say what the program is, and loading it. Every command goes through here."""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from msc.program import Program

_MODULE_START = re.compile(r'(?:#!.*)?(?:\s|"[^"]*+")*+\{(?:\s|"[^"]*+")*+module\b')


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
    smalltalk80 = parser.add_argument_group("for Smalltalk-80 source")
    smalltalk80.add_argument(
        "--main", metavar="EXPRESSION", help="the program, run after any top-level statements"
    )
    smalltalk80.add_argument(
        "--dialect",
        choices=("pharo", "gst", "som"),
        help="the library that the code is written for (default: the usual one for its format)",
    )
    smalltalk80.add_argument(
        "--with",
        dest="other_paths",
        metavar="PATH",
        type=Path,
        action="append",
        default=[],
        help="read this file or folder first; may be repeated",
    )


def load(paths: Sequence[Path], options: argparse.Namespace) -> Program:
    """Prints the warnings. Raises CompileError."""
    from msc.program import Program, load_program  # `msc run` does without when nothing changed

    everything = [*options.other_paths, *paths]
    is_declared = options.main is not None or options.dialect
    if paths and not any(
        path.suffix == ".ms" if is_declared else is_modular(path) for path in everything
    ):
        from msc.smalltalk import converter_for, module_name_for

        program, name = Program(options.folders), module_name_for(paths[0])
        converter = converter_for(program, everything, options.main, options.dialect, name)
        codebase = converter.codebase
        if not (codebase.classes or any(script.do_its for script in codebase.scripts)):
            raise program.diagnostics.stop(f"{paths[0]} holds no classes and no statements")
        program.add(converter.module())
    elif len(everything) != 1 or not paths:
        options.parser.error("name one .ms file, or else files and folders of Smalltalk-80")
    elif is_declared:
        options.parser.error("--main and --dialect are for Smalltalk-80 source")
    else:
        program = load_program(paths[0], options.folders)
    print_warnings(program)
    return program


def is_modular(path: Path) -> bool:
    """A file with no telling suffix, such as a script, is known by how it starts."""
    if path.suffix == ".ms":
        return not path.is_dir()
    if not path.is_file():
        return not path.is_dir() and path.suffix not in (".st", ".som", ".gst")  # perhaps a pipe
    from msc.syntax import Diagnostics, read_source

    return _MODULE_START.match(read_source(path, Diagnostics()).text) is not None


def print_warnings(program: Program) -> None:
    for warning in program.diagnostics.take():
        print(warning, file=sys.stderr)


def warn_of_unsupported(program: Program) -> None:
    """For commands that infer no types, and so cannot tell exactly what is reached."""
    if "Smalltalk80" in program.finder.library:
        from msc.smalltalk.reachability import unsupported_in_reach

        for position, text in unsupported_in_reach(program):
            program.diagnostics.warning(position, text)
        print_warnings(program)
