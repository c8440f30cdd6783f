"""msc test"""

from __future__ import annotations

import argparse
import math
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from msc.cache import Inputs
from msc.cli.building import add_build_options, executable_of
from msc.cli.sources import (
    add_source_options,
    converted,
    empty_program,
    is_modular,
    print_warnings,
    warn_of_unsupported,
)
from msc.cli.watching import add_watch_option
from msc.files import write_atomically, write_output
from msc.interpreter import Interpreter
from msc.program import Program
from msc.scratch import scratch_folder
from msc.tools.testing.discovery import add_driver, find_tests
from msc.tools.testing.report import describe, junit_xml, summary
from msc.tools.testing.runner import Launcher, Outcome, Test, run_tests


def configure(parser: argparse.ArgumentParser) -> None:
    add_source_options(parser)
    add_build_options(parser, default_level=0)  # tests take longer to compile than to run
    add_watch_option(parser)
    parser.add_argument("paths", metavar="PATH", type=Path, nargs="+", help="a file or a folder")
    parser.add_argument("--interp", action="store_true", help="interpret, with no C compiler")
    parser.add_argument(
        "-k",
        dest="filters",
        metavar="TEXT",
        action="append",
        help="run only tests with this in their Class>>selector, in any case; may be repeated",
    )
    parser.add_argument("-v", "--verbose", action="store_true", help="show every test")
    parser.add_argument("--junit", metavar="FILE", type=Path, help="also write JUnit XML")
    parser.add_argument(
        "--timeout", metavar="SECONDS", type=seconds, help="fail a test that takes longer"
    )


def seconds(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise ValueError(text)
    return min(float(text), 1e9)


def execute(options: argparse.Namespace) -> int:
    program = _load_everything(options)
    tests = [test for test in find_tests(program, options.paths) if _is_chosen(test, options)]
    outcomes = list(_run(program, tests, options)) if tests else []
    if not outcomes:
        hint = "a test is a method test... of a class that refines TestCase"
        print(f"msc: error: no tests were found\n  hint: {hint}", file=sys.stderr)
    print(*summary(outcomes), sep="\n")
    if options.junit:
        options.junit.parent.mkdir(parents=True, exist_ok=True)
        write_output(options.junit, junit_xml(outcomes))
    return int(not outcomes or any(outcome.status.has_failed for outcome in outcomes))


def _load_everything(options: argparse.Namespace) -> Program:
    """Every module of every .ms file, on top of the Smalltalk-80 in the other paths."""
    files = {path: _module_files(path, options.inputs) for path in options.paths}
    others = [path for path, found in files.items() if not found]
    has_smalltalk80 = others or options.other_paths or options.dialect or options.main
    program = empty_program(options.paths, options)
    modules = [converted(program, others, options, with_tests=True)] if has_smalltalk80 else []
    for file in (file for found in files.values() for file in found):
        modules += program.finder.read(file)
    program.add(*modules)
    print_warnings(program)
    return program


def _module_files(path: Path, inputs: Inputs) -> list[Path]:
    if not path.is_dir():
        inputs.add(path.absolute())
        return [path] if is_modular(path) else []
    files = []
    for folder, folders, names in os.walk(path):
        inputs.add_folder(Path(folder).absolute())
        folders[:] = [each for each in folders if not each.startswith(".")]
        files += [Path(folder, each) for each in names if not each.startswith(".")]
    return sorted(file for file in files if file.suffix == ".ms" and file.is_file())


def _is_chosen(test: Test, options: argparse.Namespace) -> bool:
    return any(text.casefold() in test.name.casefold() for text in options.filters or [""])


def _run(program: Program, tests: list[Test], options: argparse.Namespace) -> Iterator[Outcome]:
    add_driver(program, tests)
    with _launcher(program, options) as launch:
        for outcome in run_tests(tests, launch, options.timeout):
            if options.verbose or outcome.status.has_failed:
                print(describe(outcome), flush=True)
            yield outcome


@contextmanager
def _launcher(program: Program, options: argparse.Namespace) -> Iterator[Launcher]:
    if options.interp:
        warn_of_unsupported(program)
        yield Interpreter(program).run
        return
    with scratch_folder() as scratch:
        executable = scratch.folder / "tests"
        write_atomically(executable, executable_of(program, options).content, 0o700)
        yield lambda: os.execv(executable, [executable.name])
