"""The table of what an Operation can be: its C name, its operands, its result and its effects.

Lowering and the passes ask these records, and know no macro by name. The macros are those of
runtime_c/access.h. The record of a primitive's C body is derived from the registry.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, Flag, auto
from functools import cache, cached_property

from msc.objects import StateKind
from msc.primitives import REGISTRY, Effect, Primitive, kinds
from msc.primitives.kinds import Form, Kind

VALUE, INT, DOUBLE, BOOL, VOID = Form.VALUE, Form.INT, Form.DOUBLE, Form.BOOL, Form.VOID


class Memory(Flag):
    """What can change while a program runs. An object's class cannot, nor whether it is frozen."""

    NONE = 0
    SLOTS = auto()
    PARTS = auto()  # the size of indexed state
    ELEMENTS = auto()  # also where they are, and how wide
    WORLD = auto()
    ALL = SLOTS | PARTS | ELEMENTS | WORLD


class Address(Enum):
    """How an access names its one place. The holder is its first operand."""

    SLOT = auto()  # the first constant is the word
    ELEMENT = auto()  # the first constant is an Elements, and the second operand the index


class Allocation(Enum):
    NEVER = auto()
    SELDOM = auto()  # on a slow path, so not worth noting the site for `out of memory`
    OFTEN = auto()


class Barrier(Enum):
    """What the collector must be told of a store."""

    NONE = auto()
    NUMBER = auto()  # the value is a number, so seldom an object
    INTEGER = auto()  # likewise
    FULL = auto()


@dataclass(frozen=True, eq=False)
class Opcode:
    name: str  # of a macro or function; it takes the site if any, the constants, the operands
    takes: tuple[Form, ...]
    answers: Form
    constants: int = 0
    takes_site: bool = False
    reads: Memory = Memory.NONE
    writes: Memory = Memory.NONE
    address: Address | None = None
    keeps: tuple[int, ...] = ()  # the operands that it may store, answer or hand on
    allocates: Allocation = Allocation.NEVER
    fails: bool = False  # it may decline, or not return
    runs_smalltalk: bool = False
    is_pinned: bool = False  # it stays even if nothing uses it and it writes nothing
    tests_for: Kind | None = None
    with_barrier: Mapping[Barrier, str] = field(default_factory=dict)  # a store's variants

    def __repr__(self) -> str:
        return f"<opcode {self.name}>"

    @cached_property
    def is_removable(self) -> bool:
        return not (self.writes or self.is_pinned)


# Tests

BOTH = Opcode("MS_BOTH", (BOOL, BOOL), BOOL)  # the second is made only if the first holds
SAME = Opcode("MS_SAME", (VALUE, VALUE), BOOL)
TAKES = Opcode("MS_TAKES", (VALUE,), BOOL, constants=1)
IS_MUTABLE = Opcode("MS_IS_MUTABLE", (VALUE,), BOOL)
IS_RAW = Opcode("MS_IS_RAW", (VALUE,), BOOL)
IS_MODEST = Opcode("MS_IS_MODEST", (VALUE,), BOOL)  # an integer within 2^30
IN_BOUNDS = Opcode("MS_IN_BOUNDS", (VALUE, VALUE), BOOL, constants=1, reads=Memory.PARTS)
IS_OF_KIND = {
    kind: Opcode(f"MS_IS_{kind.name}", (kind.form,), BOOL, tests_for=kind)
    for kind in vars(kinds).values()
    if isinstance(kind, Kind) and kind.subset_of
} | {
    kind: Opcode(f"MS_IS_{kind.name}_KIND", (VALUE,), BOOL)  # for an object of any class
    for kind in (kinds.CLASS, kinds.VALUES, kinds.TEXT, kinds.BYTES, kinds.STRING)
}


# Named state


def _variants(pattern: str) -> dict[Barrier, str]:
    words = {Barrier.NUMBER: "NUMBER", Barrier.INTEGER: "INTEGER", Barrier.FULL: "WATCHED"}
    return {barrier: pattern.format(word) for barrier, word in words.items()}


def _slot_load(name: str, form: Form) -> Opcode:
    # Pinned, since the search for initialised state must see every read. C drops the unused.
    return Opcode(name, (VALUE,), form, 1, reads=Memory.SLOTS, address=Address.SLOT, is_pinned=True)


def _slot_store(name: str, form: Form, with_barrier: Mapping[Barrier, str]) -> Opcode:
    return Opcode(
        name,
        (VALUE, form),
        VOID,
        constants=1,
        writes=Memory.SLOTS,
        address=Address.SLOT,
        keeps=(1,),
        with_barrier=with_barrier,
    )


SLOT = _slot_load("MS_SLOT", VALUE)
RAW_SLOT = _slot_load("MS_RAW_SLOT", DOUBLE)
SET_SLOT = _slot_store(
    "MS_SET_SLOT",
    VALUE,
    _variants("MS_SET_{}_SLOT"),
)
SET_RAW_SLOT = _slot_store("MS_SET_RAW_SLOT", DOUBLE, {})


# Indexed state


@dataclass(frozen=True)
class Elements:
    """Where the elements of a part are."""

    part: int
    # Their word in an object that is never resized, and so still holds them itself.
    first_word: int | None

    def __str__(self) -> str:
        if self.first_word is None:
            return f"MS_IN_PART({self.part})"
        return f"MS_FROM_WORD({self.first_word})"


def _element_load(name: str, form: Form) -> Opcode:
    reads = Memory.PARTS | Memory.ELEMENTS
    return Opcode(name, (VALUE, VALUE), form, constants=1, reads=reads, address=Address.ELEMENT)


def _element_store(name: str, form: Form, with_barrier: Mapping[Barrier, str]) -> Opcode:
    return Opcode(
        name,
        (VALUE, VALUE, form),
        VOID,
        constants=1,
        reads=Memory.PARTS,
        writes=Memory.ELEMENTS,
        address=Address.ELEMENT,
        keeps=(2,),
        with_barrier=with_barrier,
    )


AT = {
    StateKind.VALUES: _element_load("MS_VALUES_AT", VALUE),
    StateKind.TEXT: _element_load("MS_TEXT_AT", Form.CODE_POINT),
    StateKind.BYTES: _element_load("MS_BYTES_AT", INT),
}
PUT = {
    StateKind.VALUES: _element_store(
        "MS_VALUES_PUT",
        VALUE,
        _variants("MS_{}_VALUES_PUT"),
    ),
    StateKind.TEXT: replace(  # a wide character makes the text wide
        _element_store("MS_TEXT_PUT", Form.CODE_POINT, {}), allocates=Allocation.SELDOM
    ),
    StateKind.BYTES: _element_store("MS_BYTES_PUT", INT, {}),
}


class Packing(Enum):
    """How an Array that holds no addresses keeps its elements. The value is its flags in C."""

    DOUBLES = "MS_RAW"
    LOW_QUARTERS = "MS_RAW16"  # of nil and Booleans; bytes would take a shift of each index
    LOW_HALVES = "MS_RAW32"  # of those, of characters and of integers from 0 to 2^30


_PACKED_FORMS = {each: DOUBLE if each is Packing.DOUBLES else VALUE for each in Packing}
PACKED_AT = {each: _element_load(f"{each.value}_AT", form) for each, form in _PACKED_FORMS.items()}
PACKED_PUT = {
    each: _element_store(f"{each.value}_PUT", form, {}) for each, form in _PACKED_FORMS.items()
}
KEEP_ALIVE = Opcode("MS_KEEP_ALIVE", (VALUE,), VOID, is_pinned=True)
SIZE = Opcode("MS_SIZE", (VALUE,), VALUE, constants=1, reads=Memory.PARTS)
RESIZE = Opcode(
    "MS_RESIZE",
    (VALUE, INT),
    VOID,
    constants=1,
    reads=Memory.PARTS | Memory.ELEMENTS,
    writes=Memory.PARTS | Memory.ELEMENTS,
    allocates=Allocation.OFTEN,
)
COPY_ELEMENTS = Opcode(
    "MS_COPY_ELEMENTS",
    (INT, VALUE, INT, VALUE, INT),
    BOOL,
    constants=1,
    reads=Memory.PARTS | Memory.ELEMENTS,
    writes=Memory.ELEMENTS,
    allocates=Allocation.SELDOM,  # to box raw doubles, or to widen text
)
NEW_SEQUENCE = Opcode(
    "MS_NEW_SEQUENCE", (INT,), VALUE, constants=3, takes_site=True, allocates=Allocation.OFTEN
)

# With --profile, this stands before each of the user's sends.
COUNT_RECEIVER = Opcode("MS_COUNT_RECEIVER", (VALUE,), VOID, constants=1, is_pinned=True)
# With -g, this stands before each statement.
STATEMENT = Opcode("MS_STATEMENT", (), VOID, takes_site=True, is_pinned=True)
# With --assert-types, this stands before each access to an element.
ASSERT_IN_BOUNDS = Opcode(
    "MS_ASSERT_IN_BOUNDS", (VALUE, VALUE), VOID, 1, reads=Memory.PARTS, fails=True, is_pinned=True
)


# Primitives


def of_primitive(primitive: Primitive) -> Opcode:
    """Primitives that share a C body share its record."""
    passed = tuple(kind for kind in primitive.takes if kind is not kinds.UNUSED)
    return _of_body(primitive.c_name, passed, primitive.answers, primitive.effects)


@cache
def _of_body(name: str, takes: tuple[Kind, ...], answers: Kind, effects: Effect) -> Opcode:
    changes, calls = Effect.CHANGES in effects, Effect.CALLS in effects
    declines, ignores_state = Effect.DECLINES in effects, Effect.IGNORES_STATE in effects
    result = VALUE if declines else answers.form
    objects = () if ignores_state else tuple(i for i, k in enumerate(takes) if _has_state(k))
    is_unboxed = result is not VALUE and all(kind.form in _UNBOXED for kind in takes)
    if ignores_state or (is_unboxed and not changes):
        allocates = Allocation.NEVER
    elif result is VALUE and answers is not kinds.INTEGER:
        allocates = Allocation.OFTEN
    else:
        allocates = Allocation.SELDOM
    return Opcode(
        name,
        tuple(kind.form for kind in takes),
        result,
        takes_site=calls,
        reads=Memory.ALL if objects or changes else Memory.NONE,
        writes=_written(changes, calls),
        keeps=objects,
        allocates=allocates,
        fails=declines or answers is kinds.NEVER,
        runs_smalltalk=calls and changes,
    )


def _written(changes: bool, calls: bool) -> Memory:
    """Only state methods write slots and sizes."""
    if changes and calls:
        return Memory.ALL
    return Memory.ELEMENTS | Memory.WORLD if changes else Memory.NONE


_UNBOXED = (INT, DOUBLE, BOOL, Form.CODE_POINT)


def _has_state(kind: Kind) -> bool:
    return kind.form not in _UNBOXED and (kind.subset_of or kind) is not kinds.INTEGER


# `perform:` and its like, for receivers whose methods were analysed for that very send.
TYPED_PERFORMS = {
    each: replace(of_primitive(each), name=each.c_name.replace("ms_", "ms_typed_"))
    for each in REGISTRY.values()
    if each.behavior == "PerformableObject"
}


IDENTICAL = of_primitive(REGISTRY["ComparableObject", "=="])


# Integers


def _integer(selector: str) -> Opcode:
    return of_primitive(REGISTRY["Integer", selector])


ADD, SUBTRACT, MULTIPLY = map(_integer, ("+", "-", "*"))
LESS, LESS_EQUAL, GREATER, GREATER_EQUAL = map(_integer, ("<", "<=", ">", ">="))
EQUAL, UNEQUAL = map(_integer, ("=", "~="))
MODULO, AND = map(_integer, ("\\\\", "bitAnd:"))
SIGNS = {ADD: 1, SUBTRACT: -1}  # of the second operand in the result

# What serves where the operands and the result are known to be small.
UNCHECKED = {
    general: Opcode(name, general.takes, general.answers)
    for general, name in {
        ADD: "MS_SMALL_ADD",
        SUBTRACT: "MS_SMALL_SUBTRACT",
        MULTIPLY: "MS_SMALL_MULTIPLY",
        LESS: "MS_SMALL_LESS",
        LESS_EQUAL: "MS_SMALL_LESS_EQUAL",
        GREATER: "MS_SMALL_GREATER",
        GREATER_EQUAL: "MS_SMALL_GREATER_EQUAL",
        EQUAL: "MS_SMALL_EQUAL",
        UNEQUAL: "MS_SMALL_UNEQUAL",
    }.items()
}
# Likewise, for operations that have no overflow to check, only tags.
ON_SMALL = UNCHECKED | {
    general: replace(general, name=name)
    for general, name in {
        AND: "MS_SMALL_AND",
        MODULO: "ms_small_modulo",
        _integer("bitShift:"): "ms_small_shift",
    }.items()
}
# Its result need not be a value at all: see optimizer/passes/indexing.py.
WRAPPING_ADD = Opcode("MS_WRAPPING_ADD", (VALUE,), VALUE, constants=1)
