"""The program's static data, gathered as functions ask for it."""

from __future__ import annotations

import struct

from msc.backend.names import Names, c_bytes, c_code_points, identifier
from msc.nodes import ExpressionDeclaration
from msc.nodes.emitter import macro
from msc.objects import SMALL_MAX, SMALL_MIN, Behavior, Class
from msc.optimizer import Plan
from msc.syntax import CompileError, Constant, Position, Symbol, Text, spell, written_form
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
MOST_CLASSES = 32_000  # a header has 16 bits for both sides

_WORD = 2**64 - 1
_FLOAT_BIAS = 5 << 59


class Statics:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.names = Names()
        self.sites: dict[tuple[str, int], int] = {}
        self.selectors: dict[str, str] = {}  # each one's enumerator
        self.private_selectors: dict[str, str] = {}
        self.constants = {declaration: index for index, declaration in enumerate(plan.constants)}
        self.objects: list[str] = []  # definitions, each after those that it refers to
        self._literals: dict[str, str] = {}
        self.known = {plan.program.library_class(n): c for n, c in KNOWN_BEHAVIORS.items()}
        self.classes = dict(self.known)  # each one's enumerator
        for owner in plan.classes:
            if owner not in self.classes:
                self.classes[owner] = self.names.fresh(f"C_{identifier(owner.name)}")
        if len(self.classes) > MOST_CLASSES:
            raise CompileError.of(f"a program can use at most {MOST_CLASSES} classes")
        self.class_objects = {owner: self._class_object(owner) for owner in self.classes}

    def site(self, position: Position) -> int:
        return self.sites.setdefault((position.source.name, position.line), len(self.sites) + 1)

    def behavior(self, behavior: Behavior) -> str:
        number = self.classes[behavior.owner]
        return macro("MS_CLASS_SIDE", number) if behavior.is_class_side else number

    def selector(self, selector: str) -> str:
        """The number by which a send names it."""
        if not is_private(selector):
            return self._public_selector(selector)
        if selector not in self.private_selectors:
            self._public_selector(written_form(selector))
            self.private_selectors[selector] = self.names.fresh(f"S_{identifier(selector)}")
        return self.private_selectors[selector]

    def _public_selector(self, name: str) -> str:
        if name not in self.selectors:
            self.selectors[name] = self.names.fresh(f"S_{identifier(name)}")
        return self.selectors[name]

    def constant(self, declaration: ExpressionDeclaration) -> int:
        return self.constants[declaration]

    def _class_object(self, owner: Class) -> str:
        layout = self.plan.layouts[owner.class_side]
        words = [macro("MS_STATIC_HEADER", self.behavior(owner.class_side), 0, 0)]
        words += [macro("MS_STATIC_PART", 0, "NULL")] * layout.part_count
        name = self.names.fresh(f"K_{identifier(owner.name)}")
        return self._define(name, words + ["MS_NIL"] * len(layout.slots))

    def _define(self, name: str, words: list[str]) -> str:
        self.objects.append(macro("MS_STATIC_OBJECT", name, *words))
        return name

    def literal(self, constant: Constant) -> str:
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
        return macro("MS_OBJECT", self.object_name(constant))

    def object_name(self, constant: Constant) -> str:
        key = hex(constant) if isinstance(constant, int) else spell(constant)
        if key not in self._literals:
            name = self.names.fresh("L_" + identifier(key.strip("#'")[:24]))
            self._literals[key] = self._define(name, self._words(constant, name))
        return self._literals[key]

    def _words(self, constant: Constant, name: str) -> list[str]:
        match constant:
            case Text(text):
                return self._sequence("String", len(text), c_code_points(text))
            case Symbol(text):
                number = self._public_selector(text)
                return self._sequence("MethodSelector", len(text), c_code_points(text), number)
            case bytes():
                return self._sequence("ByteArray", len(constant), c_bytes(constant))
            case tuple():
                first_word = self.plan.layouts[self.plan.shapes.side("Array")].words
                fixed = self._sequence("Array", len(constant), f"{name} + {first_word}")
                return fixed + [self.literal(element) for element in constant]
            case float():
                return self._number("Float", [_bits(constant)])
        assert isinstance(constant, int)
        content = abs(constant).to_bytes((abs(constant).bit_length() + 63) // 64 * 8, "little")
        limbs = [limb for (limb,) in struct.iter_unpack("<Q", content)]
        return self._number(
            "Integer", [(len(limbs) if constant > 0 else -len(limbs)) & _WORD, *limbs]
        )

    def _number(self, class_name: str, words: list[int]) -> list[str]:
        header = macro("MS_STATIC_HEADER", KNOWN_BEHAVIORS[class_name], "MS_FROZEN", 0)
        return [header, *(macro("MS_BITS", hex(word)) for word in words)]

    def _sequence(self, class_name: str, size: int, elements: str, number: str = "0") -> list[str]:
        header = macro("MS_STATIC_HEADER", KNOWN_BEHAVIORS[class_name], "MS_FROZEN", number)
        slots = self.plan.layouts[self.plan.shapes.side(class_name)].slots
        return [header, macro("MS_STATIC_PART", size, elements), *["MS_NIL"] * len(slots)]


def _bits(number: float) -> int:
    return int.from_bytes(struct.pack("<d", number), "little")


def _self_tagged(number: float) -> int:
    """As ms_self_tagged does it."""
    biased = _bits(number) + _FLOAT_BIAS & _WORD
    return (biased << 4 | biased >> 60) & _WORD
