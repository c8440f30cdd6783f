"""What is known of the general library, which is compiled once and for any program.

It is cut into *pieces*, one for each C function. A piece says what it needs of the program, so
that a program holds only what it can reach. It may also rest on *assumptions*: that some of the
library's classes run the library's own methods for some selectors. A program whose extensions
break one, or take a selector that it sends, cannot use that piece, and compiles the method itself.

All of this is stored in the cache, so it names classes, methods and constants by keys.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from msc.nodes import ExpressionDeclaration, Method
from msc.objects import Behavior
from msc.program import Program

Assumption = tuple[str, str]  # a behaviour's key and a selector


class Needs(NamedTuple):
    """What some code asks of the rest of the program."""

    selectors: list[str]  # that it sends, or has as literals
    behaviors: list[Behavior]
    constants: list[ExpressionDeclaration]
    primitives: list[str]  # by the names of their C bodies


class Piece(NamedTuple):
    selectors: tuple[str, ...]
    behaviors: tuple[str, ...]
    constants: tuple[str, ...]
    primitives: tuple[str, ...]
    callees: tuple[int, ...]


class Root(NamedTuple):
    """A piece that a program can call."""

    piece: int
    receivers: frozenset[str] | None = None  # if it is right only for some behaviours


class Manifest(NamedTuple):
    pieces: list[Piece]
    roots: dict[str, Root]
    assumers: dict[Assumption, int]  # the pieces that rest on each, as a bit mask
    answers: dict[str, tuple[str, ...]]  # the behaviours that a selector's methods mostly answer


def key_of(subject: Behavior | Method | ExpressionDeclaration) -> str:
    """The same in every program, for a part of the library."""
    if isinstance(subject, Behavior):
        return f"{subject.owner.module_name}.{subject.name}"
    name = subject.selector if isinstance(subject, Method) else subject.name
    return f"{subject.position.source.name}:{subject.position.offset}:{name}"


class Prebuilt:
    """The general library, as far as one program can use it."""

    def __init__(self, manifest: Manifest, program: Program) -> None:
        self.manifest = manifest
        self._behaviors = {key_of(b): b for b in program.behaviors if b.owner.in_library}
        self._constants = {key_of(each): each for each in program.library_constants}
        self._keys = {b: key for key, b in self._behaviors.items() if not _has_users_state(b)}
        self._roots: dict[Method | ExpressionDeclaration, Root | None] = {}
        self._broken = _sending(manifest.pieces, program.yielding.selectors)
        for (key, selector), pieces in manifest.assumers.items():
            behavior = self._behaviors[key]
            if behavior not in self._keys or program.runs_users_method(behavior, selector):
                self._broken |= pieces

    def piece_for(
        self, subject: Method | ExpressionDeclaration, receiver: Behavior | None = None
    ) -> int | None:
        """With no receiver, the piece must be right for any."""
        if subject not in self._roots:
            root = subject.position.source.in_library and self.manifest.roots.get(key_of(subject))
            self._roots[subject] = root if root and not self._broken >> root.piece & 1 else None
        root = self._roots[subject]
        if root is None:
            return None
        fits = root.receivers is None or (receiver and self._keys.get(receiver) in root.receivers)
        return root.piece if fits else None

    def likely_answers(self, selector: str) -> list[Behavior]:
        return [self._behaviors[key] for key in self.manifest.answers.get(selector, ())]

    def needs(self, piece: Piece) -> Needs:
        return Needs(
            [*piece.selectors],
            [self._behaviors[key] for key in piece.behaviors],
            [self._constants[key] for key in piece.constants],
            [*piece.primitives],
        )


def _has_users_state(behavior: Behavior) -> bool:
    """Then its class has another layout than the library was compiled for."""
    return any(not state.in_library for side in behavior.owner.sides for state in side.layout)


def _sending(pieces: list[Piece], selectors: Mapping[str, str]) -> int:
    """The pieces that send any of some selectors, or lead to one that does, as a bit mask."""
    if not selectors:
        return 0
    found = [n for n, piece in enumerate(pieces) if any(s in selectors for s in piece.selectors)]
    callers: dict[int, list[int]] = {}
    for number, piece in enumerate(pieces):
        for callee in piece.callees:
            callers.setdefault(callee, []).append(number)
    for number in found:
        found += callers.pop(number, ())
    return sum(1 << number for number in set(found))
