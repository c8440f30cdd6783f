"""Primitives of the user's own, whose bodies stand in files beside the module's source."""

from __future__ import annotations

from pathlib import Path

from msc.objects import Context, Value
from msc.primitives.kinds import ANY
from msc.primitives.registry import Effect, Primitive
from msc.syntax import Position, argument_count


class ForeignPrimitive(Primitive):
    """Each back end finds its own body, and sets `body` or `c_name`."""

    def __init__(self, behavior: str, selector: str, position: Position) -> None:
        takes = [ANY] * (1 + argument_count(selector))
        effects = Effect.CALLS | Effect.CHANGES | Effect.DECLINES
        super().__init__(behavior, selector, self._unbound, "", takes, ANY, effects)
        self.position = position

    def companion(self, suffix: str) -> Path:
        """For Numbers.ms and ".c", Numbers.primitives.c."""
        source = self.position.source
        return (source.path or Path(source.name)).with_suffix(".primitives" + suffix)

    def _unbound(self, receiver: Value, arguments: list[Value], sender: Context) -> Value:
        raise AssertionError(f"{self} was not given a body")
