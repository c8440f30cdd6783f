"""What the commands that compile have in common."""

from __future__ import annotations

import argparse
import sys
from typing import TYPE_CHECKING

from msc.backend.options import BuildOptions
from msc.cli.sources import print_warnings, warn_of_unsupported

if TYPE_CHECKING:
    from msc.backend.build import Build
    from msc.cache import Traced
    from msc.program import Program


def add_level_option(parser: argparse.ArgumentParser, default: int = 2) -> None:
    parser.add_argument(
        "-O",
        dest="level",
        type=int,
        choices=(0, 1, 2),
        default=default,
        help=f"0: all sends through the table; 1: inferred types; 2: inlining (default: {default})",
    )


def add_build_options(parser: argparse.ArgumentParser, default_level: int = 2) -> None:
    add_level_option(parser, default_level)
    parser.add_argument(
        "-g", dest="debug", action="store_true", help="backtraces, and Smalltalk lines for gdb"
    )
    parser.add_argument("--static", action="store_true", help="link libc into the executable")
    parser.add_argument(
        "--dispatch",
        choices=("icp", "lookup", "inline-cache"),
        default="icp",
        help="how a send that stays dynamic finds its method (default: icp)",
    )
    parser.add_argument(
        "--assert-types",
        dest="checks",
        action="store_true",
        help="test at run time all that the optimiser inferred",
    )
    parser.set_defaults(records_profile=False, profile=None)
    parser.add_argument("--stats", action="store_true", help="count sends by fate; time the passes")


def build_options(options: argparse.Namespace) -> BuildOptions:
    return BuildOptions(
        options.level,
        options.debug,
        options.static,
        options.dispatch,
        checks=options.checks,
        records_profile=options.records_profile,
        profile=options.profile,
    )


def prepare(program: Program, options: argparse.Namespace) -> Build:
    """Optimises, prints the warnings, and generates the C."""
    from msc.backend.build import Build
    from msc.optimizer.warnings import reaches_everything

    build = Build(program, build_options(options))
    if reaches_everything(build.plan):
        warn_of_unsupported(program)
    print_warnings(program)
    return build


def executable_of(program: Program, options: argparse.Namespace) -> Traced:
    build = prepare(program, options)
    made = build.executable()
    options.inputs.update(made.inputs)
    report(build, options)
    return made


def report(build: Build, options: argparse.Namespace) -> None:
    if options.stats:
        from msc.tools.statistics import sends_by_fate, times

        print(*sends_by_fate(build.plan), *times(build.progress.seconds), sep="\n", file=sys.stderr)
