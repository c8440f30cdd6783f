"""msc interp"""

from __future__ import annotations

import argparse
from contextlib import suppress
from pathlib import Path

from msc.cli.sources import add_source_options, load, warn_of_unsupported
from msc.interpreter import Interpreter


def configure(parser: argparse.ArgumentParser) -> None:
    add_source_options(parser)
    parser.add_argument(
        "-e",
        dest="expressions",
        metavar="EXPRESSION",
        action="append",
        default=[],
        help="print a value, after running FILE if there is one; may be repeated",
    )
    parser.add_argument(
        "--debug", action="store_true", help="open the debugger at halt or an unhandled error"
    )
    parser.add_argument("file", metavar="FILE", type=Path, nargs="?", help="with none, the REPL")
    parser.add_argument("arguments", metavar="ARG", nargs=argparse.REMAINDER)


def execute(options: argparse.Namespace) -> int:
    if options.file is None:
        return _run_session(options)
    program = load([options.file], options)
    warn_of_unsupported(program)
    machine = Interpreter(program, options.arguments)
    if options.debug or options.expressions:
        return machine.status_of(lambda: _run_with_tools(machine, options))
    return machine.run()


def _run_with_tools(machine: Interpreter, options: argparse.Namespace) -> int:
    from msc.tools.repl.console import Console
    from msc.tools.repl.debugger import Abandoned, Debugger
    from msc.tools.repl.evaluation import Evaluator

    console = Console.for_standard_streams() if options.debug else Console()
    evaluator = Evaluator(machine, machine.program.main, console)
    machine.debugger = Debugger(evaluator) if options.debug else None
    with suppress(Abandoned):
        machine.evaluate_all()
        for text in options.expressions:
            evaluator.print_value(evaluator.source(text))
        return 0
    return 1


def _run_session(options: argparse.Namespace) -> int:
    from msc.tools.repl.console import Console
    from msc.tools.repl.session import Session

    if options.main is not None or options.dialect or options.other_paths or options.groups:
        options.parser.error("--main, --dialect, --with and --group need a FILE")
    may_prompt = options.debug or not options.expressions
    console = Console.for_standard_streams() if may_prompt else Console()
    session = Session(options.folders, console, debugs=options.debug or console.is_interactive)
    return session.machine.status_of(lambda: session.run(options.expressions))
