"""How selectors are spelled."""

import re

MOST_ARGUMENTS = 16

NAME = r"[^\W\d]\w*"
OPERATOR = r"[-+*/\\<>=~&|,@?%!]+"
SELECTOR = re.compile(rf"(?:{NAME}:)+|{NAME}|{OPERATOR}")
_OPERATOR_CHARACTERS = frozenset("-+*/\\<>=~&|,@?%!")


def is_operator(selector: str) -> bool:
    return selector[:1] in _OPERATOR_CHARACTERS


def argument_count(selector: str) -> int:
    return 1 if is_operator(selector) else written_form(selector).count(":")


def private_selector(selector: str, holder: str) -> str:
    """A selector of its own for a private method. No send can be written with a space."""
    return f"{selector} {holder}"


def written_form(selector: str) -> str:
    """The selector as the source has it, which is also what it means to other classes."""
    return selector.partition(" ")[0]


def is_private(selector: str) -> bool:
    return " " in selector


def keywords(selector: str) -> list[str]:
    """The pieces that stand before each argument."""
    return re.findall(r"[^:]+:?", selector)
