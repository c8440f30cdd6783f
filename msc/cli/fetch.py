"""msc fetch"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from msc.cli.sources import add_group_option, is_modular
from msc.dependencies import FetchingStore
from msc.program import Program
from msc.smalltalk import Sources, read_codebase


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        metavar="PATH",
        type=Path,
        nargs="*",
        default=[Path()],
        help="a repository, or other Smalltalk-80 source (default: this folder)",
    )
    add_group_option(parser)
    parser.add_argument(
        "--update", action="store_true", help="pin the newest commits, in place of the lock file's"
    )


def execute(options: argparse.Namespace) -> int:
    if any(path.exists() and is_modular(path) for path in options.paths):
        options.parser.error("only Smalltalk-80 source has dependencies to fetch")
    program = Program()
    store = FetchingStore(options.paths[-1], options.update, lambda line: print(line, flush=True))
    try:
        read_codebase(
            program, Sources(options.paths, groups=options.groups, with_tests=True), store
        )
    except BaseException:
        store.updates = False  # it is not known which pins are still needed
        raise
    finally:
        store.save()
    for warning in program.diagnostics.take():
        if warning.hint not in store.failures.values():
            print(warning, file=sys.stderr)
    for failure in store.failures.values():
        print(f"msc: error: {failure}", file=sys.stderr)
    if not (store.fetched or store.failures):
        print("nothing to fetch")
    return int(bool(store.failures))
