"""All that converting a method learns of the rest of the program, it learns by asking here.

A question is a function of variables.py or messages.py, and a word. Its answer is plain data. So a
conversion stays valid for as long as its text is the same and its questions get the same answers.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from msc.smalltalk.hierarchy import PlacedClass
from msc.smalltalk.world import World

Question = tuple[Callable[["Surroundings", str], Any], str]


class Surroundings:
    """Where some code stands."""

    def __init__(self, world: World, owner: PlacedClass | None, side: int, in_method: bool) -> None:
        self.world = world
        self.owner = owner
        self.side = side
        self.in_method = in_method
        self._answers: dict[Question, Any] = {}

    def answer(self, question: Question) -> Any:
        """Asking may call for a helper or a global variable, but asking again changes nothing."""
        if question not in self._answers:
            function, word = question
            self._answers[question] = function(self, word)
        return self._answers[question]
