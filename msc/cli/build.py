"""msc build"""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from msc.cli.building import add_build_options, executable_of, prepare, report
from msc.cli.sources import add_source_options, load
from msc.files import write_output
from msc.program import Program
from msc.syntax import CompileError


def configure(parser: argparse.ArgumentParser) -> None:
    add_source_options(parser)
    add_build_options(parser)
    parser.add_argument("paths", metavar="PATH", type=Path, nargs="+")
    parser.add_argument(
        "-o", dest="output", metavar="FILE", type=Path, help="the executable (default: PATH's stem)"
    )
    parser.add_argument(
        "--emit-c", metavar="DIR", type=Path, help="write C and a Makefile here instead"
    )
    parser.add_argument(
        "--profile",
        dest="records_profile",
        action="store_true",
        help="make an executable that records its receivers and branches",
    )
    parser.add_argument(
        "--use-profile", dest="profile", metavar="FILE", type=Path, help="build with such a record"
    )


def execute(options: argparse.Namespace) -> int:
    if options.level == 0 and (options.records_profile or options.profile):
        raise CompileError.of("-O0 has no use for a profile", "leave out -O0")
    program = load(options.paths, options)
    output: Path = options.output or Path(Path(os.path.abspath(options.paths[0])).stem)
    if options.emit_c:
        build = prepare(program, options)
        build.emit_c(options.emit_c, output.name)
        report(build, options)
    else:
        _check_output(output, program, options.profile)
        write_output(output, executable_of(program, options).content, 0o777)
    return 0


def _check_output(output: Path, program: Program, profile: Path | None) -> None:
    hint = "name another with -o"
    if output.is_dir():
        raise CompileError.of(f"the executable cannot be {output}, which is a folder", hint)
    if not output.parent.is_dir():
        raise CompileError.of(f"cannot write {output}: there is no folder {output.parent}")
    sources = (each for each in program.finder.consulted if each.exists())
    if output.exists() and any(map(output.samefile, sources)):
        raise CompileError.of(f"the executable would replace the source file {output}", hint)
    if profile and profile.exists() and output.exists() and output.samefile(profile):
        raise CompileError.of(f"the executable would replace the profile {output}", hint)
