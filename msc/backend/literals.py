"""Literals as static objects. Each is named after its value, so all units agree on the name."""

from __future__ import annotations

import struct
from collections.abc import Callable

from msc.backend.names import c_bytes, c_code_points, lasting_name
from msc.nodes.emitter import macro
from msc.objects import SMALL_MAX, SMALL_MIN
from msc.optimizer import Plan
from msc.syntax import Constant, Symbol, Text, spell
from msc.syntax.selectors import is_private

# The behaviours that the runtime knows, as runtime_c/object.h names them.
KNOWN_BEHAVIORS = {
    "UndefinedObject": "MS_UNDEFINED_OBJECT",
    "Character": "MS_CHARACTER_CLASS",
    "False": "MS_FALSE_CLASS",
    "True": "MS_TRUE_CLASS",
    "Integer": "MS_INTEGER_CLASS",
    "Float": "MS_FLOAT_CLASS",
    "Closure": "MS_CLOSURE_CLASS",
    "String": "MS_STRING_CLASS",
    "MethodSelector": "MS_SELECTOR_CLASS",
    "Array": "MS_ARRAY_CLASS",
    "ByteArray": "MS_BYTE_ARRAY_CLASS",
    "Class": "MS_CLASS_CLASS",
}
_SEQUENCES = ("String", "MethodSelector", "Array", "ByteArray")

_WORD = 2**64 - 1
_FLOAT_BIAS = 5 << 59


def slots_of_literals(plan: Plan) -> dict[str, int]:
    """Besides its value, a literal depends only on the state that its class has been given."""
    return {name: len(plan.layouts[plan.shapes.side(name)].slots) for name in _SEQUENCES}


class Literals:
    def __init__(self, plan: Plan, selector: Callable[[str], str] | None) -> None:
        """Without the numbers of selectors, it leaves the defining of symbols to another unit."""
        self.constants: dict[str, Constant] = {}  # by name
        self.definitions: dict[str, list[str]] = {}  # each after those that it refers to
        self.symbols: dict[str, str] = {}  # the name of each one's object
        self._selector = selector
        self._slots = slots_of_literals(plan)
        self._first_element = plan.layouts[plan.shapes.side("Array")].words

    def value(self, constant: Constant) -> str:
        """A constant expression for its tagged value."""
        match constant:
            case None | bool():
                return f"MS_{spell(constant).upper()}"
            case int() if SMALL_MIN <= constant <= SMALL_MAX:
                return macro("MS_SMALL", constant)
            case str():
                return macro("MS_CHARACTER", ord(constant))
            case float() if (tagged := _self_tagged(constant)) & 3 == 2:
                return macro("MS_BITS", hex(tagged))
        return macro("MS_OBJECT", self.name(constant))

    def name(self, constant: Constant) -> str:
        name = lasting_name("L", hex(constant) if isinstance(constant, int) else spell(constant))
        if name not in self.constants:
            self.constants[name] = constant
            if isinstance(constant, Symbol):
                self.symbols[constant.value] = name
            if self._selector or not isinstance(constant, Symbol):
                self.definitions[name] = self._words(constant, name)
        return name

    def _words(self, constant: Constant, name: str) -> list[str]:
        match constant:
            case Text(text):
                return self._text("String", text)
            case Symbol(text):
                assert self._selector
                # A literal may look like a private selector, and must not reach its method.
                number = "MS_NO_SELECTOR" if is_private(text) else self._selector(text)
                return self._text("MethodSelector", text, number)
            case bytes():
                return self._sequence("ByteArray", len(constant), c_bytes(constant))
            case tuple():
                fixed = self._sequence("Array", len(constant), f"{name} + {self._first_element}")
                return fixed + [self.value(element) for element in constant]
            case float():
                return _number("Float", [_bits(constant)])
        assert isinstance(constant, int)
        content = abs(constant).to_bytes((abs(constant).bit_length() + 63) // 64 * 8, "little")
        limbs = [limb for (limb,) in struct.iter_unpack("<Q", content)]
        return _number("Integer", [(len(limbs) if constant > 0 else -len(limbs)) & _WORD, *limbs])

    def _text(self, class_name: str, text: str, number: str = "0") -> list[str]:
        if max(text, default="") <= "\xff":
            return self._sequence(class_name, len(text), c_bytes(text.encode("latin-1")), number)
        flags = "MS_FROZEN | MS_WIDE"
        return self._sequence(class_name, len(text), c_code_points(text), number, flags)

    def _sequence(
        self, class_name: str, size: int, elements: str, number: str = "0", flags: str = "MS_FROZEN"
    ) -> list[str]:
        header = macro("MS_STATIC_HEADER", KNOWN_BEHAVIORS[class_name], flags, number)
        blanks = ["MS_NIL"] * self._slots[class_name]
        return [header, macro("MS_STATIC_PART", size, elements), *blanks]


def _number(class_name: str, words: list[int]) -> list[str]:
    header = macro("MS_STATIC_HEADER", KNOWN_BEHAVIORS[class_name], "MS_FROZEN", 0)
    return [header, *(macro("MS_BITS", hex(word)) for word in words)]


def _bits(number: float) -> int:
    return int.from_bytes(struct.pack("<d", number), "little")


def _self_tagged(number: float) -> int:
    """As ms_self_tagged does it."""
    biased = _bits(number) + _FLOAT_BIAS & _WORD
    return (biased << 4 | biased >> 60) & _WORD
