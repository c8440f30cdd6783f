"""msc interp"""

from __future__ import annotations

import argparse
from pathlib import Path

from msc.cli.sources import add_source_options, load
from msc.interpreter import Interpreter


def configure(parser: argparse.ArgumentParser) -> None:
    add_source_options(parser)
    parser.add_argument("file", metavar="FILE", type=Path)
    parser.add_argument("arguments", metavar="ARG", nargs=argparse.REMAINDER)


def execute(options: argparse.Namespace) -> int:
    return Interpreter(load([options.file], options), options.arguments).run()
