"""The `msc` command.

Each command is a thin module with `configure(parser)` and `execute(options) -> status`. Only
the chosen one is imported, so that starting is quick.
"""

from __future__ import annotations

import argparse
import gc
import importlib
import io
import os
import signal
import sys
from collections.abc import Sequence
from typing import NoReturn

from msc import limits
from msc.cache import bytecode
from msc.version import __version__

COMMANDS = {
    "build": "compile a program to an executable",
    "run": "build a program into the cache, and run it",
    "interp": "interpret a program, or open the REPL",
    "test": "run SUnit tests",
    "check": "report errors and warnings, and build nothing",
    "explain": "show the inferred classes and the fate of each send",
    "colors": "show the coloured dispatch tables",
    "browse": "look through modules, classes and methods",
    "fetch": "bring a repository's dependencies, and pin their commits",
    "fmt": "format source files",
    "convert": "turn Smalltalk-80 source into Modular Smalltalk",
    "completion": "print a script that completes msc's words in a shell",
}


def make_parser(configured: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("msc", description="A compiler for Modular Smalltalk.")
    parser.add_argument("--version", action="version", version=f"msc {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        sentence = f"{summary[0].upper()}{summary[1:]}."
        subparser = commands.add_parser(name, help=summary, description=sentence)
        if name in configured:
            command = importlib.import_module(f"{__name__}.{name}")
            command.configure(subparser)
            subparser.set_defaults(execute=command.execute, parser=subparser)
    return parser


def run_command(arguments: Sequence[str]) -> int:
    options = make_parser(arguments[:1]).parse_args(arguments)
    if getattr(options, "watch", False):
        from msc.cli.watching import watch

        try:
            watch(lambda inputs: _execute(argparse.Namespace(**vars(options) | {"inputs": inputs})))
        except KeyboardInterrupt:
            return 128 + signal.SIGINT
    return _execute(options)


def _execute(options: argparse.Namespace) -> int:
    from msc.syntax import CompileError

    try:
        status: int = options.execute(options)
        sys.stdout.flush()
    except CompileError as error:
        print(error, file=sys.stderr)
    except BrokenPipeError:
        return 0
    except OSError as error:
        subject = f"{error.filename}: " if error.filename else ""
        print(f"msc: error: {subject}{error.strerror or error}", file=sys.stderr)
    except (MemoryError, RecursionError):
        print("msc: error: the program is too large for the memory available", file=sys.stderr)
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    else:
        return status
    return 1


def _leave_the_locale() -> None:
    """Paths and arguments are UTF-8, as in executables. Python settles that only at its start."""
    if sys.getfilesystemencoding() != "utf-8" and "utf8" not in sys._xoptions:
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])


def main() -> NoReturn:
    _leave_the_locale()
    limits.make_room_to_recurse()
    gc.set_threshold(1_000_000, 20, 50)  # most objects are nodes that live to the end
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="surrogateescape")
    bytecode.keep_in_cache()
    status = limits.with_frames_in_one_piece(lambda: run_command(sys.argv[1:]))
    try:
        sys.stdout.flush()
    except OSError:  # already reported; Python must not try again and complain
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    gc.freeze()  # there is no point in collecting on the way out
    sys.exit(status)
