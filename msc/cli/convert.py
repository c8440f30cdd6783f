"""msc convert"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from msc.cli.sources import add_source_options, print_warnings
from msc.files import write_output
from msc.program import Program
from msc.program.library import DIALECT_FOLDERS
from msc.smalltalk import Sources, converter_for, module_name_for
from msc.smalltalk.comments import attach_comments
from msc.syntax import CompileError, Source
from msc.tools.formatting import formatted


def configure(parser: argparse.ArgumentParser) -> None:
    add_source_options(parser)
    parser.add_argument("paths", metavar="PATH", type=Path, nargs="+", help="a file or a folder")
    parser.add_argument(
        "-o",
        dest="output",
        metavar="FILE",
        type=Path,
        help="write the module here, or into this folder, instead of to standard output",
    )


def execute(options: argparse.Namespace) -> int:
    paths = [*options.other_paths, *options.paths]
    if any(path.suffix == ".ms" for path in paths):
        options.parser.error(".ms files are Modular Smalltalk already")
    output = _output_file(options.output, module_name_for(options.paths[0]))
    if output and output.exists() and any(output.samefile(p) for p in paths if p.exists()):
        raise CompileError.of(f"the output would replace the source {output}")
    name = output.stem if output else module_name_for(options.paths[0])
    program = Program(options.folders)
    sources = Sources(paths, options.main, options.dialect, options.groups)
    converter = converter_for(program, sources, name)
    module = converter.module()
    for node, comments in converter.comments.items():
        attach_comments(node, comments)
    module.comments_before = converter.stray_comments
    if name in DIALECT_FOLDERS:
        raise CompileError.of(f"'{name}' is a dialect's module", "choose another name with -o")
    text = formatted(Source(f"{name}.ms", module.as_source()))
    program.add(module)
    print_warnings(program)
    if output is None:
        sys.stdout.write(text)
    else:
        output.parent.mkdir(parents=True, exist_ok=True)
        write_output(output, text.encode("utf-8", "replace"))
    return 0


def _output_file(chosen: Path | None, name: str) -> Path | None:
    is_folder = chosen and (chosen.is_dir() or not (chosen.suffix or chosen.exists()))
    return chosen / f"{name}.ms" if chosen and is_folder else chosen
