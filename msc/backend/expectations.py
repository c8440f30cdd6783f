"""The static descriptions of types that `--assert-types` tests values against."""

from __future__ import annotations

from typing import TYPE_CHECKING

from msc.backend.names import c_string
from msc.nodes.assertions import Expectation
from msc.nodes.emitter import macro

if TYPE_CHECKING:
    from msc.backend.statics import Statics


def words_of(expected: Expectation, statics: Statics) -> list[str]:
    """An MSType of runtime_c/assertions.h."""
    flags = ["MS_ADMITS_DECLINED"] * expected.admits_declined
    flags += ["MS_ADMITS_ANY_OBJECT"] * expected.admits_any_object
    low, high = expected.integers or (1, 0)
    return [
        macro("MS_WORD_OF", c_string(expected.description)),
        " | ".join(flags) or "0",
        macro("MS_WORD_OF", "-MS_HUGE" if low is None else low),
        macro("MS_WORD_OF", "MS_HUGE" if high is None else high),
        str(len(expected.behaviors)),
        str(len(expected.selectors)),
        *map(statics.behavior, expected.behaviors),
        *map(statics.literal, expected.selectors),
    ]
