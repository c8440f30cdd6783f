"""How converted code spells selectors.

A selector that means something else in the dialect than in our library, such as `at:` with its
indices from 1, is marked: `at_:`, or `/!` for an operator. The dialect's modules define the
marked selectors, and are the only list of them.
"""

from __future__ import annotations

from collections.abc import Iterable

from msc.nodes import Literal, Send
from msc.syntax import Symbol, argument_count
from msc.syntax.selectors import SELECTOR

# Messages whose first argument is a selector to send or to look up.
REFLECTIVE = frozenset(
    {
        *("perform:" + "with:" * count for count in range(5)),
        *("perform:withArguments:", "respondsTo:", "canUnderstand:"),
    }
)
# Keywords whose argument is evaluated as a block, so that a symbol there is performed.
_TAKING_BLOCKS = frozenset(
    """do: collect: select: reject: detect: count: into: allSatisfy: anySatisfy: noneSatisfy:
    flatCollect: gather: thenCollect: thenSelect: thenReject: thenDo: groupedBy: groupBy: sum:
    sumNumbers: detectSum: detectMax: detectMin: max: min: sort: sorted: sortBlock: fold: reduce:
    asSortedCollection: reverseDo: ifNotNil: ifPresent: ifNotEmpty: in:""".split()  # noqa: SIM905
)
_EVALUATING = frozenset({"value:", "value:value:", "cull:", "ascending", "descending"})


def _split(selector: str) -> tuple[str, str, str]:
    """The part that takes the mark, the mark, and the rest."""
    first, colon, rest = selector.partition(":")
    is_operator = not colon and argument_count(selector) == 1
    return first, "!" if is_operator else "_", colon + rest


def marked(selector: str) -> str:
    return "".join(_split(selector))


def _unmarked(selector: str) -> str:
    first, mark, rest = _split(selector)
    return first.rstrip(mark) + rest


class Spelling:
    def __init__(self, dialect_selectors: Iterable[str]) -> None:
        self.respelled = {_unmarked(each) for each in dialect_selectors if _unmarked(each) != each}

    def __call__(self, selector: str) -> str:
        """A selector that the user has marked already gets one more mark, and so stays distinct."""
        if SELECTOR.fullmatch(selector) and _unmarked(selector) in self.respelled:
            return marked(selector)
        return selector


def performed_literals(send: Send) -> list[Literal]:
    """The symbols in a send that plainly stand for messages."""
    keywords = send.selector.replace(":", ": ").split()
    pairs = zip(keywords, send.arguments, strict=False)
    parts = [argument for keyword, argument in pairs if keyword in _TAKING_BLOCKS]
    if send.selector in REFLECTIVE:
        parts.append(send.arguments[0])
    if send.selector in _EVALUATING:
        parts.append(send.receiver)
    literals = (each for each in parts if isinstance(each, Literal))
    return [each for each in literals if isinstance(each.constant, Symbol)]
