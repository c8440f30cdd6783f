"""msc fmt"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from msc.syntax import CompileError, Diagnostics, Source, read_source
from msc.syntax.source import LARGEST_SOURCE, decoded_source
from msc.tools.formatting import formatted, replace_text, source_files

STANDARD_INPUT = Path("-")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        metavar="PATH",
        type=Path,
        nargs="+",
        help="a file, a folder, or - to format standard input to standard output",
    )
    parser.add_argument(
        "--check",
        action="store_true",
        help="change nothing; name the files that would change, and fail if there are any",
    )


def execute(options: argparse.Namespace) -> int:
    """One bad file does not stop the others."""
    status = 0
    for path in (file for each in options.paths for file in source_files(each)):
        try:
            status |= _format(path, options.check)
        except CompileError as error:
            print(error, file=sys.stderr)
            status = 1
    return status


def _format(path: Path, only_checks: bool) -> int:
    source = _read(path)
    text = formatted(source)
    if path == STANDARD_INPUT and not only_checks:
        sys.stdout.write(text)
    elif text != source.text:
        if only_checks:
            print(f"would format {source.name}")
            return 1
        try:
            replace_text(path, text)
        except OSError as error:
            raise CompileError.of(f"cannot write {path}: {error.strerror}") from None
        print(f"formatted {path}")
    return 0


def _read(path: Path) -> Source:
    diagnostics = Diagnostics()
    if path == STANDARD_INPUT:
        content = sys.stdin.buffer.read(LARGEST_SOURCE + 1) if sys.stdin else b""
        source = decoded_source(content, Path("<stdin>"), diagnostics)
    else:
        source = read_source(path, diagnostics)
    for warning in diagnostics.take():
        print(warning, file=sys.stderr)
    return source
