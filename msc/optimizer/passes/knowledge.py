"""What is known at one point of a function, about values rather than variables.

A value is named by a *term*: something unknown, plus a constant if it is an integer. Two
expressions with one term have one value. Knowledge is never changed in place, and each of its
tables forgets its oldest entries, so that a long function costs no more a statement than a short.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from itertools import count, islice
from typing import NamedTuple, TypeVar

from msc.nodes import ANYTHING, Type, Variable
from msc.optimizer.inference.shapes import NEGATIVE
from msc.optimizer.passes.changes import Places

_MOST_ENTRIES = 64
_LONGEST_CHAIN = 3  # of bounds, in one proof

Key = TypeVar("Key", bound=Hashable)
Entry = TypeVar("Entry")


class Term(NamedTuple):
    base: int  # later unknowns have higher numbers
    offset: int = 0

    def plus(self, step: int) -> Term:
        return Term(self.base, self.offset + step)


ZERO = Term(0)
_bases = count(1)


def unknown_term() -> Term:
    return Term(next(_bases))


class Location(NamedTuple):
    place: Places
    holder: Term
    part: object = None


class Knowledge(NamedTuple):
    contents: Mapping[Location, Term] = {}  # of slots, and sizes
    variables: Mapping[Variable, Term] = {}  # those that are assigned
    types: Mapping[Term, Type] = {}
    bounds: Mapping[tuple[int, int], int] = {}  # the most by which one base exceeds another

    def holding(self, location: Location, term: Term) -> Knowledge:
        return self._replace(contents=_with(self.contents, location, term))

    def assigning(self, variable: Variable, term: Term) -> Knowledge:
        return self._replace(variables=_with(self.variables, variable, term))

    def typing(self, term: Term, type_: Type) -> Knowledge:
        return self._replace(types=_with(self.types, term, type_))

    def ordering(self, lesser: Term, greater: Term) -> Knowledge:
        """With the first no more than the second."""
        pair, most = (lesser.base, greater.base), greater.offset - lesser.offset
        if lesser.base == greater.base or self.bounds.get(pair, most + 1) <= most:
            return self
        return self._replace(bounds=_with(self.bounds, pair, most))

    def after_changing(self, places: Places, made: Term = ZERO) -> Knowledge:
        """If only a new object is changed, what was known before it was made is safe."""
        kept = {
            location: term
            for location, term in self.contents.items()
            if not location.place & places or location.holder.base < made.base
        }
        return self if len(kept) == len(self.contents) else self._replace(contents=kept)

    def lowest(self, term: Term, steps: int = _LONGEST_CHAIN) -> int | None:
        """Of an integer."""
        if term.base == ZERO.base:
            return term.offset
        found = [term.offset] * (not self.types.get(Term(term.base), ANYTHING) & NEGATIVE)
        for (lesser, greater), most in self.bounds.items() if steps else ():
            if greater == term.base:
                low = self.lowest(Term(lesser, term.offset - most), steps - 1)
                found += [] if low is None else [low]
        return max(found, default=None)

    def is_at_most(self, first: Term, second: Term, steps: int = _LONGEST_CHAIN) -> bool:
        if first.base == second.base:
            return first.offset <= second.offset
        if first.base == ZERO.base:
            low = self.lowest(second, steps)
            return low is not None and first.offset <= low
        return bool(steps) and any(
            self.is_at_most(Term(greater, first.offset + most), second, steps - 1)
            for (lesser, greater), most in self.bounds.items()
            if lesser == first.base
        )


def common(outcomes: Sequence[tuple[Term, Knowledge]]) -> tuple[Term, Knowledge]:
    """The answer, and what holds, whichever of some paths was taken."""
    (answer, known), *others = outcomes
    for other_answer, other in others:
        meeting = _Meeting(known, other)
        answer = meeting.either(answer, other_answer)
        known = meeting.knowledge()
    return answer, known


class _Meeting:
    def __init__(self, first: Knowledge, second: Knowledge) -> None:
        self.first = first
        self.second = second
        self.types = {
            term: type_ | second.types[term]
            for term, type_ in first.types.items()
            if term in second.types
        }

    def knowledge(self) -> Knowledge:
        first, second = self.first, self.second
        bounds = {
            pair: max(most, second.bounds[pair])
            for pair, most in first.bounds.items()
            if pair in second.bounds
        }
        contents = self._shared(first.contents, second.contents)
        return Knowledge(
            contents, self._shared(first.variables, second.variables), self.types, bounds
        )

    def either(self, first: Term, second: Term) -> Term:
        if first == second:
            return first
        term = unknown_term()
        if first in self.first.types and second in self.second.types:
            self.types[term] = self.first.types[first] | self.second.types[second]
        return term

    def _shared(self, first: Mapping[Key, Term], second: Mapping[Key, Term]) -> Mapping[Key, Term]:
        if first is second:
            return first
        return {key: self.either(term, second[key]) for key, term in first.items() if key in second}


def _with(table: Mapping[Key, Entry], key: Key, entry: Entry) -> Mapping[Key, Entry]:
    if len(table) >= _MOST_ENTRIES:
        table = dict(islice(table.items(), len(table) - _MOST_ENTRIES * 3 // 4, None))
    return {**table, key: entry}
