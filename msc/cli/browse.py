"""msc browse"""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from msc.cli.sources import add_source_options, load
from msc.program import Program


def configure(parser: argparse.ArgumentParser) -> None:
    parser.usage = "msc browse [OPTION...] [FILE] [TOPIC]"
    parser.epilog = (
        "With no TOPIC, lists the modules. A TOPIC is a class, 'Class class', 'Class>>selector', "
        "a module or a selector. With no FILE, shows the library."
    )
    add_source_options(parser)
    parser.add_argument("words", metavar="FILE", nargs="*", help="the program, and then a TOPIC")
    parser.add_argument("--all", action="store_true", help="add the library's modules or classes")
    view = parser.add_mutually_exclusive_group()
    view.add_argument("--classes", action="store_true", help="show the class graph")
    view.add_argument("--senders", metavar="SELECTOR", help="show where a message is sent")
    view.add_argument("--implementors", metavar="SELECTOR", help="show the methods for a selector")


def execute(options: argparse.Namespace) -> int:
    from msc.tools.browser import Browser

    words = list(options.words)
    has_view = options.classes or options.senders or options.implementors
    topic = words.pop() if words and not has_view and _is_topic(words) else None
    program = load([Path(each) for each in words], options) if words else Program()
    browser = Browser(program, options.all)
    if options.classes:
        browser.show_graph()
    elif options.senders:
        browser.show_senders(options.senders)
    elif options.implementors:
        browser.show_implementors(options.implementors)
    elif topic:
        browser.show(topic)
    else:
        browser.show_modules()
    return 0


def _is_topic(words: list[str]) -> bool:
    """After a program, a name is a topic even if an executable of that name lies here."""
    last = words[-1]
    if ">>" in last or (len(words) > 1 and last.isidentifier() and not os.path.isdir(last)):
        return True
    is_operator = not any(map(str.isalnum, last)) and "." not in last
    return is_operator or not (os.path.exists(last) or last.endswith((".ms", ".st")) or "/" in last)
