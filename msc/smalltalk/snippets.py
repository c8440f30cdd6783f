"""Methods that the converter makes up, written as Modular Smalltalk."""

from __future__ import annotations

import pickle
from functools import lru_cache

from msc.cache import Memo
from msc.nodes import ClassDeclaration
from msc.nodes.classes import Member
from msc.program.reading import read_modules
from msc.syntax import Diagnostics, Source, argument_count
from msc.syntax.selectors import keywords


def members(text: str, memo: Memo) -> list[Member]:
    """They count as the library's, so an error in one is reported where the user called it."""
    fresh: list[Member] = pickle.loads(_pickled_members(text, memo))
    return fresh


@lru_cache(maxsize=256)  # most classes need the same few, and copying is quicker than parsing
def _pickled_members(text: str, memo: Memo) -> bytes:
    module = f"{{ module X -> {{ class instance {{ behavior {text} }} }} }}"
    diagnostics = Diagnostics()
    parsed = read_modules(Source("<converter>", module, in_library=True), diagnostics, memo)
    diagnostics.check()
    (declaration,) = parsed[0].declarations
    assert isinstance(declaration, ClassDeclaration) and declaration.sides[0]
    return pickle.dumps(declaration.sides[0].members, pickle.HIGHEST_PROTOCOL)


def forwarding(receiver: str, selector: str) -> str:
    """A block that hands its arguments on."""
    count = argument_count(selector)
    names = ["argument"] if count == 1 else [f"argument{index + 1}" for index in range(count)]
    if not names:
        return f"[ {receiver} {selector} ]"
    message = " ".join(
        f"{each} {name}" for each, name in zip(keywords(selector), names, strict=True)
    )
    return f"[ :{' :'.join(names)} | {receiver} {message} ]"
