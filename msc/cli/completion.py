"""msc completion"""

from __future__ import annotations

import argparse
import pkgutil
from pathlib import Path

from msc import cli


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("shell", choices=("bash", "zsh"))


def execute(options: argparse.Namespace) -> int:
    import shtab

    parser = cli.make_parser([module.name for module in pkgutil.iter_modules(cli.__path__)])
    for action in _actions(parser):
        if action.type is Path or action.metavar in ("FILE", "PATH", "ARG"):
            wants_folder = action.metavar in ("FOLDER", "DIR")
            vars(action)["complete"] = shtab.DIRECTORY if wants_folder else shtab.FILE
    print(shtab.complete(parser, options.shell))
    return 0


def _actions(parser: argparse.ArgumentParser) -> list[argparse.Action]:
    found = list(parser._actions)
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            found += [each for command in action.choices.values() for each in _actions(command)]
    return found
