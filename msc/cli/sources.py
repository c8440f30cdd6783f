"""The options that say what the program is, and loading it. Every command goes through here."""

from __future__ import annotations

import argparse
import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from msc.cache import Inputs, Memo

if TYPE_CHECKING:
    from msc.nodes import Module
    from msc.program import Program

_ONE_KIND = "name one .ms file, or else files and folders of Smalltalk-80"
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
    parser.set_defaults(inputs=Inputs())  # the files that the command reads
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
    add_group_option(smalltalk80)


def add_group_option(parser: argparse._ActionsContainer) -> None:
    parser.add_argument(
        "--group",
        dest="groups",
        metavar="NAME",
        action="append",
        default=[],
        help="read this group or package of a baseline, in place of its default; may be repeated",
    )


def load(paths: Sequence[Path], options: argparse.Namespace) -> Program:
    """Prints the warnings. Raises CompileError."""
    everything, program = [*options.other_paths, *paths], empty_program(paths, options)
    if paths and _is_smalltalk80(everything, options):
        program.add(converted(program, paths, options))
    elif len(everything) != 1 or not paths:
        options.parser.error(_ONE_KIND)
    elif options.main is not None or options.dialect or options.groups:
        options.parser.error("--main, --dialect and --group are for Smalltalk-80 source")
    else:
        program.add_main_file(paths[0])
    print_warnings(program)
    return program


def empty_program(paths: Sequence[Path], options: argparse.Namespace) -> Program:
    """The library, with what is remembered of these paths."""
    from msc.program import Program  # `msc run` does without when nothing changed

    for path in (*options.other_paths, *paths):
        options.inputs.add(path.absolute())
    memo = Memo([os.path.abspath(path) for path in paths])
    return Program(options.folders, memo=memo, inputs=options.inputs)


def _is_smalltalk80(paths: Sequence[Path], options: argparse.Namespace) -> bool:
    is_declared = options.main is not None or options.dialect
    return not any(path.suffix == ".ms" if is_declared else is_modular(path) for path in paths)


def converted(
    program: Program, paths: Sequence[Path], options: argparse.Namespace, with_tests: bool = False
) -> Module:
    """The module that some files and folders of Smalltalk-80 make, not yet linked."""
    from msc.smalltalk import Sources, converter_for, module_name_for

    everything = [*options.other_paths, *paths]
    if not (paths and _is_smalltalk80(everything, options)):
        options.parser.error(_ONE_KIND)
    sources = Sources(everything, options.main, options.dialect, options.groups, with_tests)
    converter = converter_for(program, sources, module_name_for(paths[0]))
    codebase = converter.codebase
    if not (codebase.classes or any(script.do_its for script in codebase.scripts)):
        raise program.diagnostics.stop(f"{paths[0]} holds no classes and no statements")
    return converter.module()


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
        from msc.program.reachability import own_code_in_reach

        for subject in own_code_in_reach(program):
            program.warn_of_unsupported_in(subject)
        print_warnings(program)
