"""msc colors"""

from __future__ import annotations

import argparse
import json
import sys
from pathlib import Path

from msc.cli.sources import add_source_options, load
from msc.tools.coloring.tables import color_classes


def configure(parser: argparse.ArgumentParser) -> None:
    add_source_options(parser)
    parser.add_argument("paths", metavar="FILE", type=Path, nargs="+")
    parser.add_argument("--all", action="store_true", help="add the library's classes")
    parser.add_argument(
        "--format",
        choices=("text", "json", "html"),
        default="text",
        help="a grid for the terminal (the default), data, or a self-contained page",
    )


def execute(options: argparse.Namespace) -> int:
    program = load(options.paths, options)
    classes = [each for each in program.classes if options.all or not each.in_library]
    tables = color_classes(classes)
    if options.format == "json":
        print(json.dumps({table.side: table.as_json() for table in tables}, ensure_ascii=False))
    elif options.format == "html":
        from msc.tools.coloring.html import render_page

        sys.stdout.write(render_page(program.main.module.name, tables))
    elif classes:
        from msc.tools.coloring.text import render_text

        sys.stdout.write(render_text(tables))
    else:
        print("The program declares no classes; --all shows the library's.")
    return 0
