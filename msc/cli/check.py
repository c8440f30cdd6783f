"""msc check"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from msc.cli.sources import add_source_options, load, print_warnings
from msc.optimizer.checking import check_quickly
from msc.program import Program


def configure(parser: argparse.ArgumentParser) -> None:
    add_source_options(parser)
    parser.add_argument("paths", metavar="PATH", type=Path, nargs="*")
    parser.add_argument("--library", action="store_true", help="check the library's own source too")
    parser.add_argument(
        "--full", action="store_true", help="infer all types, however long it takes"
    )


def execute(options: argparse.Namespace) -> int:
    program = Program() if options.library and not options.paths else load(options.paths, options)
    if options.library:
        for namespace in program.namespaces.values():
            program.check_bodies(namespace)
        program.diagnostics.check()
    has_inferred = True
    if options.paths and options.full:
        from msc.backend.build import Analysis
        from msc.backend.options import BuildOptions

        Analysis(program, BuildOptions())
    elif options.paths:
        has_inferred = check_quickly(program)
    print_warnings(program)
    if not has_inferred and sys.stderr.isatty():
        print("msc: note: this was a quick check; --full also infers types", file=sys.stderr)
    return 0
