"""Primitives of the user's own, whose bodies stand in files beside the module's source."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from msc.objects import Context, Value
from msc.primitives.kinds import ANY
from msc.primitives.registry import Effect, Primitive
from msc.syntax import Position, argument_count

SIGNAL = "signal:"  # what `msc_error` sends to Error


class ForeignPrimitive(Primitive):
    """Each back end finds its own body, and sets `body` or `c_name`: see msc.foreign."""

    def __init__(
        self, behavior: str, selector: str, position: Position, private_selectors: Mapping[str, str]
    ) -> None:
        takes = [ANY] * (1 + argument_count(selector))
        effects = Effect.CALLS | Effect.CHANGES | Effect.DECLINES
        super().__init__(behavior, selector, _unbound, "", takes, ANY, effects)
        self.position = position
        # What a body sends counts as written in the declaration that holds its method.
        self.private_selectors = private_selectors

    @property
    def title(self) -> str:
        return f"{self.behavior}>>{self.selector}"

    @property
    def has_python_body(self) -> bool:
        return self.body is not _unbound

    def companion(self, suffix: str) -> Path:
        """For Numbers.ms and ".c", Numbers.primitives.c."""
        source = self.position.source
        return (source.path or Path(source.name)).with_suffix(".primitives" + suffix)

    def meaning_of(self, selector: str) -> str:
        return self.private_selectors.get(selector, selector)


def _unbound(receiver: Value, arguments: list[Value], sender: Context) -> Value:
    raise AssertionError("a primitive of the user's own was not given a body")
