"""Shapes and types.

A *shape* stands for the objects that the analysis does not tell apart, and a *type* is a set of
shapes, as a bit mask. Most classes have one shape. Integers have one for each range of
magnitude, closures one for each block and the contour that makes it, selectors one for each
literal, and collections one for each place that makes them.

Code that the analysis does not follow is *the outside* (see outside.py), and whatever comes from
there has the type ANY. A type that includes ANY may have more bits, which are then only guesses.
Once a test has shown the class of such a value, it has that class's *outside shape*. These shapes
overlap others, so two types are intersected by `meet`, and not by `&`.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable
from typing import Any

from msc.nodes import Type
from msc.nodes.opcodes import Packing
from msc.objects import Behavior, Class, StateKind
from msc.primitives.kinds import Form
from msc.program import Program
from msc.syntax import BUILT_IN

NIL, TRUE, FALSE, _CHARACTER, _FLOAT, DECLINED = (1 << bit for bit in range(6))
BOOLEAN = TRUE | FALSE

# ANY lacks these three, so that a guess of these classes can be told from mere possibility.
SEEN_INTEGER, SEEN_FLOAT, _SEEN_CHARACTER = (1 << bit for bit in range(21, 24))
_SEEN = SEEN_INTEGER | SEEN_FLOAT | _SEEN_CHARACTER
CHARACTER, FLOAT = _CHARACTER | _SEEN_CHARACTER, _FLOAT | SEEN_FLOAT

# Objects of unknown class. An ordinary one runs the library's methods for BASIC_PROTOCOL.
ORDINARY, UNUSUAL = 1 << 24, 1 << 25
OTHER = ORDINARY | UNUSUAL
BASIC_PROTOCOL = frozenset(
    ("==", "~~", "class", "isKindOf:", "yourself", "isNil", "notNil", "isNotNil", "ifNil:")
    + ("ifNotNil:", "ifNil:ifNotNil:", "ifNotNil:ifNil:")
)

# Integers have five levels of magnitude on each side of zero (see integers.py). A type has every
# level up to its highest, so that a union is the wider of two. The first few shapes are single
# numbers: only `numArgs` answers them, so that `cull:` can be folded.
ARITIES = tuple(1 << bit for bit in range(6, 11))
UP_TO = (0, *((1 << 11 + level) - ARITIES[0] | SEEN_INTEGER for level in range(1, 6)))
DOWN_TO = tuple((1 << level) - 1 << 16 for level in range(6))
NATURAL30, SIZE = UP_TO[1], UP_TO[2]
INT30, COUNT, _, SMALL, INTEGER = (UP_TO[level] | DOWN_TO[level] for level in range(1, 6))
LARGE = INTEGER & ~SMALL
NEGATIVE = DOWN_TO[-1]
NUMBER = INTEGER | FLOAT
IMMEDIATE = NIL | BOOLEAN | CHARACTER | SMALL | DECLINED
SCALAR = IMMEDIATE | NUMBER  # these have no state, and the same shapes inside and outside
ANY = (SCALAR | OTHER) & ~(_SEEN | DECLINED)

_FIXED = (
    *("UndefinedObject", "True", "False", "Character", "Float", "UndefinedObject"),
    *["Integer"] * 16,
    *("Float", "Character"),
)
_ALWAYS_MAYBE_FROZEN = ("String", "MethodSelector", "ByteArray")
_COERCED = ("Fraction", "ScaledDecimal", "Point")  # arithmetic with any object may answer these
_OUTSIDE = "outside"
_MOST_KINDS = 64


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
    def __init__(self, program: Program, unboxes: bool = False, is_whole: bool = True) -> None:
        self.program = program
        self.unboxes = unboxes
        self.is_whole = is_whole  # no class will join the program, as one may the library alone
        self.all = [Shape(self.side(name), 1 << bit, None) for bit, name in enumerate(_FIXED)]
        self.all += [Shape(_unknown_class(), each, None) for each in (ORDINARY, UNUSUAL)]
        self._basic_methods = self._find_basic_methods()
        # A send is bound for an ordinary object only where every exception is tested for first.
        self.all[-2].behavior.methods = self.side("Object").methods
        self._unusual: Type = 0
        self._coerced: Type = 0
        self._is_ordinary = {self.all[-2].behavior: True, self.all[-1].behavior: False}
        self.outside: Type = 0  # the outside shapes
        self.escaped: Type = 0  # the other shapes whose objects the outside may hold
        self.closures: Type = 0
        self.selectors: Type = 0
        self.class_objects: Type = 0
        self.sited: Type = 0  # collections that are told apart by where they were made
        self.maybe_frozen: Type = 0
        self.resized: Type = 0
        self.tagged_arrays: Type = 0  # the runtime fills or reads them, and expects tagged values
        self.packed: dict[Packing, Type] = {}  # the Arrays that hold no tagged words
        self.raw_objects: Type = 0  # keep the slots that hold only floats as raw doubles
        self.argument_arrays: Type = 0  # those of messages that are not understood
        self.reflected: Type = 0  # made by a `new` whose class is not known
        self._by_detail: dict[tuple[Behavior, Hashable], Shape] = {}
        self._members: dict[Type, tuple[Shape, ...]] = {}
        self._same_classes: dict[Type, Type] = {}
        self._groups: dict[Type, tuple[tuple[Behavior, Type], ...]] = {}
        self._of_behavior: Counter[Behavior] = Counter()
        for shape in reversed(self.all):
            self._of_behavior[shape.behavior] |= shape.type
            self._by_detail[shape.behavior, None] = shape
        self.string = self.shape(self.side("String")).type
        self.byte_array = self.shape(self.side("ByteArray")).type
        self.any_selector = self.shape(self.side("MethodSelector")).type
        self.outside |= self.any_selector
        self.any_closure = self.outside_shape(self.side("Closure"))

    def _find_basic_methods(self) -> dict[str, Any]:
        methods = self.side("Object").methods
        return {each: methods[each] for each in BASIC_PROTOCOL if methods[each].in_library}

    def is_ordinary(self, behavior: Behavior) -> bool:
        if behavior not in self._is_ordinary:
            basic, lookup = self._basic_methods, self.program.lookup
            self._is_ordinary[behavior] = len(basic) == len(BASIC_PROTOCOL) and all(
                lookup(behavior, selector) is method for selector, method in basic.items()
            )
        return self._is_ordinary[behavior]

    def side(self, class_name: str) -> Behavior:
        return self.program.library_class(class_name).instance_side

    @property
    def everything(self) -> Type:
        return (1 << len(self.all)) - 1 & ~DECLINED

    @property
    def arrays(self) -> Type:
        return self._of_behavior[self.side("Array")]

    @property
    def strings(self) -> Type:
        return self.of_same_classes(self.string | self.any_selector)

    def shape(self, behavior: Behavior, detail: Hashable = None) -> Shape:
        shape = self._by_detail.get((behavior, detail))
        if shape is None:
            shape = Shape(behavior, 1 << len(self.all), detail)
            self._by_detail[behavior, detail] = shape
            self.all.append(shape)
            self._of_behavior[behavior] |= shape.type
            self._same_classes.clear()
            self._classify(shape)
        return shape

    def _classify(self, shape: Shape) -> None:
        if not self.is_ordinary(shape.behavior):
            self._unusual |= shape.type
        name = shape.behavior.name if shape.behavior.owner.in_library else None
        if shape.behavior.is_class_side:
            self.class_objects |= shape.type
        elif name == "Closure":
            self.closures |= shape.type
        elif name == "MethodSelector":
            self.selectors |= shape.type
        elif shape.detail not in (None, _OUTSIDE):
            self.sited |= shape.type
        if name in _COERCED:
            self._coerced |= shape.type
        if name in _ALWAYS_MAYBE_FROZEN:
            self.maybe_frozen |= shape.type

    def outside_shape(self, behavior: Behavior) -> Type:
        """What a value of type ANY is, if it is of this class."""
        known = self._of_behavior[behavior]
        if known & SCALAR:
            return known & ~DECLINED
        if behavior.is_class_side or known & (OTHER | self.any_selector):
            return self.shape(behavior).type
        if not known & self.outside:
            made = self.shape(behavior, _OUTSIDE).type
            self.outside |= made
            self.maybe_frozen |= made if behavior is self.side("Array") else 0
            self.resized |= made
            self.tagged_arrays |= made
        return self._of_behavior[behavior] & self.outside

    def outside_shapes(self, type_: Type) -> Type:
        return sum(self.outside_shape(behavior) for behavior, _ in self.by_behavior(type_))

    def of_same_classes(self, type_: Type) -> Type:
        found = self._same_classes.get(type_)
        if found is None:
            groups = self.by_behavior(type_)
            found = self._same_classes[type_] = sum(self._of_behavior[each] for each, _ in groups)
        return found

    def has_one_class(self, type_: Type) -> bool:
        return len(self.by_behavior(type_)) == 1

    def is_known(self, type_: Type) -> bool:
        """Whether the analysis has seen where every one of its objects was made."""
        return not type_ & (OTHER | self.outside & ~self.any_selector)

    def meet(self, first: Type, second: Type) -> Type:
        if not (first ^ second) & (OTHER | self.outside):
            return first & second
        met = first & second
        only_first, only_second = first & ~met & ~SCALAR, second & ~met & ~SCALAR
        if only_first and only_second:
            met |= only_first & self._covered(only_second) | only_second & self._covered(only_first)
        return met

    def is_within(self, type_: Type, bound: Type) -> bool:
        """Whether every value of a type is of another, whatever either guesses."""
        return within(type_, bound) or within(type_ & ~_SEEN, bound | self._covered(bound))

    def _covered(self, type_: Type) -> Type:
        """The shapes whose objects a type may hold without having their bits."""
        held = self.escaped | self.outside | self.class_objects | self.selectors
        if type_ & OTHER == OTHER:
            return held
        covered = self.of_same_classes(type_ & self.outside)
        if type_ & OTHER:
            covered |= ~self._unusual if type_ & ORDINARY else self._unusual
        return covered & held

    def guesses(self, type_: Type) -> Type:
        """The classes that a value is known to be of, at least sometimes."""
        if not type_ & OTHER:
            return type_
        if type_ & (SEEN_INTEGER | SEEN_FLOAT):
            type_ &= ~self._coerced
        return type_ & self.outside_shapes(type_ & _SEEN) | type_ & ~ANY

    def ordinary_part(self, type_: Type) -> Type:
        return type_ & ~(self._unusual | UNUSUAL)

    def kinds_of(self, type_: Type, class_object: Type) -> Type:
        """The part of a type whose classes are one class or inherit from it. It still has OTHER
        if those classes are too many to list."""
        ancestor = self.each(class_object)[0].behavior.owner.instance_side
        kinds = self.select(
            type_, lambda side: self.class_of(side).instance_side.is_kind_of(ancestor)
        )
        if not type_ & OTHER:
            return kinds
        heirs = self.program.heirs(ancestor)
        if not self.is_whole or len(heirs) > _MOST_KINDS or self.side("Class") in heirs:
            return kinds | type_ & OTHER
        return kinds | sum(map(self.outside_shape, heirs)) & ~SCALAR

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
        is_guessed = self.unboxes and type_ & OTHER and type_ & SEEN_FLOAT
        # Arithmetic on an unknown operand may answer an Array, but seldom does.
        if is_guessed and within(self.guesses(type_), NUMBER | self.arrays):
            return Form.LIKELY_DOUBLE
        return Form.VALUE

    def names(self, type_: Type) -> list[str]:
        """For a type with OTHER, those of the guesses."""
        type_ = self.guesses(type_)
        spelled = {NIL: "nil", TRUE: "true", FALSE: "false"}
        names = [spelled.get(piece, side.name) for side, piece in self.by_behavior(type_)]
        if type_ & BOOLEAN == BOOLEAN:
            names = ["Boolean", *(name for name in names if name not in ("true", "false"))]
        return sorted(names, key=lambda name: (name == "nil", name))


def _unknown_class() -> Behavior:
    return Class("any object", "", BUILT_IN, in_library=True).instance_side
