"""Shapes and types.

A *shape* stands for the objects that the analysis does not tell apart, and a *type* is a set of
shapes, as a bit mask. Most classes have one shape. Integers have one for each range of
magnitude, closures one for each block and the contour that makes it, selectors one for each
literal, and collections one for each place that makes them.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable
from typing import Any

from msc.nodes import Type
from msc.objects import Behavior, Class, StateKind
from msc.primitives.kinds import Form
from msc.program import Program

NIL, TRUE, FALSE, CHARACTER, FLOAT, DECLINED = (1 << bit for bit in range(6))
BOOLEAN = TRUE | FALSE

# Integers have five levels of magnitude on each side of zero (see integers.py). A type has every
# level up to its highest, so that a union is the wider of two. The first few shapes are single
# numbers: only `numArgs` answers them, so that `cull:` can be folded.
ARITIES = tuple(1 << bit for bit in range(6, 11))
UP_TO = (0, *((1 << 11 + level) - ARITIES[0] for level in range(1, 6)))
DOWN_TO = tuple((1 << level) - 1 << 16 for level in range(6))
NATURAL30, SIZE = UP_TO[1], UP_TO[2]
INT30, COUNT, _, SMALL, INTEGER = (UP_TO[level] | DOWN_TO[level] for level in range(1, 6))
LARGE = INTEGER & ~SMALL
NEGATIVE = DOWN_TO[-1]
NUMBER = INTEGER | FLOAT
IMMEDIATE = NIL | BOOLEAN | CHARACTER | SMALL | DECLINED

_FIXED = (
    *("UndefinedObject", "True", "False", "Character", "Float", "UndefinedObject"),
    *["Integer"] * 15,
)
_ALWAYS_MAYBE_FROZEN = ("String", "MethodSelector", "ByteArray")


def within(type_: Type, bound: Type) -> bool:
    return not type_ & ~bound


def is_single(type_: Type) -> bool:
    return type_ > 0 and not type_ & type_ - 1


class Shape:
    def __init__(self, behavior: Behavior, type_: Type, detail: Any) -> None:
        self.behavior = behavior
        self.type = type_
        self.detail = detail  # what tells it from the other shapes of its class, if anything


class Shapes:
    def __init__(self, program: Program, unboxes: bool = False) -> None:
        self.program = program
        self.unboxes = unboxes
        self.all = [Shape(self.side(name), 1 << bit, None) for bit, name in enumerate(_FIXED)]
        self.closures: Type = 0
        self.selectors: Type = 0
        self.class_objects: Type = 0
        self.sited: Type = 0  # collections that are told apart by where they were made
        self.maybe_frozen: Type = 0
        self.resized: Type = 0
        self.tagged_arrays: Type = 0  # the runtime fills or reads them, and expects tagged values
        self.raw_arrays: Type = 0  # hold only floats, as raw doubles
        self.argument_arrays: Type = 0  # those of messages that are not understood
        self.reflected: Type = 0  # made by a `new` whose class is not known
        self._by_detail: dict[tuple[Behavior, Hashable], Shape] = {}
        self._members: dict[Type, tuple[Shape, ...]] = {}
        self._groups: dict[Type, tuple[tuple[Behavior, Type], ...]] = {}
        self._of_behavior: Counter[Behavior] = Counter()
        for shape in reversed(self.all):
            self._of_behavior[shape.behavior] |= shape.type
            self._by_detail[shape.behavior, None] = shape
        self.string = self.shape(self.side("String")).type
        self.byte_array = self.shape(self.side("ByteArray")).type
        self.any_selector = self.shape(self.side("MethodSelector")).type

    def side(self, class_name: str) -> Behavior:
        return self.program.library_class(class_name).instance_side

    @property
    def everything(self) -> Type:
        return (1 << len(self.all)) - 1 & ~DECLINED

    def shape(self, behavior: Behavior, detail: Hashable = None) -> Shape:
        shape = self._by_detail.get((behavior, detail))
        if shape is None:
            shape = Shape(behavior, 1 << len(self.all), detail)
            self._by_detail[behavior, detail] = shape
            self.all.append(shape)
            self._of_behavior[behavior] |= shape.type
            self._classify(shape)
        return shape

    def _classify(self, shape: Shape) -> None:
        name = shape.behavior.name if shape.behavior.owner.in_library else None
        if shape.behavior.is_class_side:
            self.class_objects |= shape.type
        elif name == "Closure":
            self.closures |= shape.type
        elif name == "MethodSelector":
            self.selectors |= shape.type
        elif shape.detail is not None:
            self.sited |= shape.type
        if name in _ALWAYS_MAYBE_FROZEN:
            self.maybe_frozen |= shape.type

    def class_object(self, owner: Class) -> Type:
        return self.shape(owner.class_side).type

    def selector(self, name: str) -> Type:
        return self.shape(self.side("MethodSelector"), name).type

    def each(self, type_: Type) -> tuple[Shape, ...]:
        if type_ < 0:
            type_ &= self.everything
        members = self._members.get(type_)
        if members is None:
            found, rest = [], type_
            while rest:
                found.append(self.all[rest.bit_length() - 1])
                rest ^= found[-1].type
            members = self._members[type_] = tuple(reversed(found))
        return members

    def by_behavior(self, type_: Type) -> tuple[tuple[Behavior, Type], ...]:
        """A type cut into the pieces that a running program can tell apart."""
        if type_ < 0:
            type_ &= self.everything
        groups = self._groups.get(type_)
        if groups is None:
            pieces, rest = [], type_
            while rest:
                behavior = self.all[rest.bit_length() - 1].behavior
                pieces.append((behavior, rest & self._of_behavior[behavior]))
                rest ^= pieces[-1][1]
            groups = self._groups[type_] = tuple(reversed(pieces))
        return groups

    def select(self, type_: Type, condition: Callable[[Behavior], object]) -> Type:
        return sum(piece for behavior, piece in self.by_behavior(type_) if condition(behavior))

    def having(self, type_: Type, kind: StateKind) -> Type:
        return self.select(type_, lambda behavior: behavior.first_part(kind))

    def class_of(self, behavior: Behavior) -> Class:
        return self.program.library_class("Class") if behavior.is_class_side else behavior.owner

    def form_of(self, type_: Type) -> Form:
        """How a variable, parameter or result of this type is kept in C."""
        if type_ and within(type_, BOOLEAN):
            return Form.BOOL
        if self.unboxes and type_ & FLOAT and within(type_, FLOAT | NIL):
            return Form.DOUBLE
        return Form.VALUE

    def names(self, type_: Type) -> list[str]:
        spelled = {NIL: "nil", TRUE: "true", FALSE: "false"}
        names = [spelled.get(piece, side.name) for side, piece in self.by_behavior(type_)]
        if type_ & BOOLEAN == BOOLEAN:
            names = ["Boolean", *(name for name in names if name not in ("true", "false"))]
        return sorted(names, key=lambda name: (name == "nil", name))
