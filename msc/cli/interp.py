"""msc interp"""

from __future__ import annotations

import argparse
from pathlib import Path

from msc.cli.sources import add_source_options, load, warn_of_unsupported
from msc.interpreter import Interpreter


def configure(parser: argparse.ArgumentParser) -> None:
    add_source_options(parser)
    parser.add_argument("file", metavar="FILE", type=Path)
    parser.add_argument("arguments", metavar="ARG", nargs=argparse.REMAINDER)


def execute(options: argparse.Namespace) -> int:
    program = load([options.file], options)
    warn_of_unsupported(program)
    return Interpreter(program, options.arguments).run()
