"""The kinds of value that primitives take and answer, and how each reaches a body."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum
from typing import NamedTuple

from msc.objects import SMALL_MAX, SMALL_MIN, Closure, Instance, StateKind, Value


class Form(Enum):
    """A representation in C. The value is its C type."""

    VALUE = "ms_value"
    INT = "ms_int"
    DOUBLE = "double"
    LIKELY_DOUBLE = "MSLikelyDouble"  # any value, and a raw double if it is a Float
    BOOL = "bool"
    CODE_POINT = "ms_u32"
    TEXT = "MSText"
    BYTES = "MSBytes"
    VOID = "void"


class Kind(NamedTuple):
    name: str  # C tests an operand with MS_IS_<name>
    form: Form
    admits: Callable[[Value], bool]
    # For a kind that only some values of a class have: the kind of the whole class.
    subset_of: Kind | None = None
    alternatives: tuple[Kind, ...] = ()

    @property
    def is_whole_class(self) -> bool:
        """Whether it admits all objects of a class if it admits one."""
        return self.subset_of is None and self.form is not Form.INT

    def __or__(self, other: Kind) -> Kind:
        """A result of either kind. Its C body answers an ms_value."""
        either = (*(self.alternatives or [self]), *(other.alternatives or [other]))
        return Kind("ANY", Form.VALUE, _anything, alternatives=either)


def _anything(value: Value) -> bool:
    return True


def _integer_in(low: int, high: int) -> Callable[[Value], bool]:
    return lambda value: type(value) is int and low <= value <= high


def _having(kind: StateKind) -> Callable[[Value], bool]:
    return lambda value: type(value) is Instance and value.behavior.first_part(kind) is not None


def _is_selector(value: Value) -> bool:
    return (
        type(value) is Instance
        and value.behavior.owner.is_built_in
        and not value.behavior.is_class_side
    )


def _is_string(value: Value) -> bool:
    return TEXT.admits(value) and value.behavior.owner.in_library


ANY = Kind("ANY", Form.VALUE, _anything)
UNUSED = Kind("ANY", Form.VOID, _anything)  # a receiver that neither body is given

INTEGER = Kind("INTEGER", Form.VALUE, lambda value: type(value) is int)
NONZERO_INTEGER = Kind("NONZERO_INTEGER", Form.VALUE, lambda v: type(v) is int and v != 0, INTEGER)
SMALL = Kind("SMALL", Form.INT, _integer_in(SMALL_MIN, SMALL_MAX))
NATURAL = Kind("NATURAL", Form.INT, _integer_in(0, SMALL_MAX), SMALL)
BYTE = Kind("BYTE", Form.INT, _integer_in(0, 255), SMALL)
CODE_POINT = Kind("CODE_POINT", Form.INT, _integer_in(0, 0x10FFFF), SMALL)
FLOAT = Kind("FLOAT", Form.DOUBLE, lambda value: type(value) is float)
NONZERO_FLOAT = Kind("NONZERO_FLOAT", Form.DOUBLE, lambda v: type(v) is float and v != 0, FLOAT)
CHARACTER = Kind("CHARACTER", Form.CODE_POINT, lambda value: type(value) is str)
BOOLEAN = Kind("BOOLEAN", Form.BOOL, lambda value: type(value) is bool)
CLOSURE = Kind("CLOSURE", Form.VALUE, lambda value: type(value) is Closure)
SELECTOR = Kind("SELECTOR", Form.VALUE, _is_selector)
CLASS = Kind("CLASS", Form.VALUE, lambda v: type(v) is Instance and v.behavior.is_class_side)
# Any object with indexed state of that kind. Python bodies get an Instance, a str, a bytearray.
VALUES = Kind("VALUES", Form.VALUE, _having(StateKind.VALUES))
TEXT = Kind("TEXT", Form.TEXT, _having(StateKind.TEXT))
BYTES = Kind("BYTES", Form.BYTES, _having(StateKind.BYTES))
# A String or a selector, but no instance of a subclass, whose `at:` or `species` may be its own.
STRING = Kind("STRING", Form.TEXT, _is_string)

# Results only. The narrower an integer's kind, the more overflow checks the optimiser drops.
INT30 = Kind("INT30", Form.INT, _integer_in(-(2**30), 2**30))
HASH = Kind("HASH", Form.INT, _integer_in(0, 2**30))
SIZE = Kind("SIZE", Form.INT, _integer_in(-(2**48), 2**48))
NEW_STRING = Kind("NEW_STRING", Form.VALUE, _anything)  # the Python body answers a str
NEW_BYTE_ARRAY = Kind("NEW_BYTE_ARRAY", Form.VALUE, _anything)  # the Python body answers bytes
NIL = Kind("NIL", Form.VOID, lambda value: value is None)
NEVER = Kind("NEVER", Form.VOID, lambda value: False)  # the body does not return
