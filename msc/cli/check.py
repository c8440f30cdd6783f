"""msc check"""

from __future__ import annotations

import argparse
from pathlib import Path

from msc.backend.build import Analysis
from msc.backend.options import BuildOptions
from msc.cli.sources import add_source_options, load, print_warnings
from msc.program import Program


def configure(parser: argparse.ArgumentParser) -> None:
    add_source_options(parser)
    parser.add_argument("paths", metavar="PATH", type=Path, nargs="*")
    parser.add_argument("--library", action="store_true", help="check the library's own source too")


def execute(options: argparse.Namespace) -> int:
    program = Program() if options.library and not options.paths else load(options.paths, options)
    if options.library:
        for namespace in program.namespaces.values():
            program.check_bodies(namespace)
        program.diagnostics.check()
    if options.paths:
        Analysis(program, BuildOptions())
    print_warnings(program)
    return 0
