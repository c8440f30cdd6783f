"""msc explain"""

from __future__ import annotations

import argparse
from pathlib import Path

from msc.backend.build import Analysis
from msc.backend.options import BuildOptions
from msc.cli.building import add_level_option
from msc.cli.sources import add_source_options, load
from msc.tools.explanation import explain
from msc.tools.statistics import sends_by_fate


def configure(parser: argparse.ArgumentParser) -> None:
    add_source_options(parser)
    add_level_option(parser)
    parser.add_argument("paths", metavar="PATH", type=Path, nargs="+")


def execute(options: argparse.Namespace) -> int:
    plan = Analysis(load(options.paths, options), BuildOptions(options.level)).plan
    print(*explain(plan), "", *sends_by_fate(plan), sep="\n")
    return 0
