"""The program's static data, gathered as functions ask for it."""

from __future__ import annotations

import struct
from typing import NamedTuple

from msc.backend.expectations import words_of
from msc.backend.names import Names, c_bytes, c_code_points, identifier
from msc.nodes import ExpressionDeclaration
from msc.nodes.assertions import Expectation
from msc.nodes.emitter import macro
from msc.objects import SMALL_MAX, SMALL_MIN, Behavior, Class
from msc.optimizer import Plan
from msc.optimizer.inference.prebuilt import key_of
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
_FIRST_DECLARED = len(KNOWN_BEHAVIORS) + 3  # after contexts and the two kinds of storage
MOST_CLASSES = 32_000  # a header has 16 bits for both sides

_WORD = 2**64 - 1
_FLOAT_BIAS = 5 << 59


class Prototype(NamedTuple):
    name: str
    signature: str  # the arguments of MS_FUNCTION and MS_PROTOTYPE
    symbol: str | None  # what gdb and perf call it, with -g


class Linkage(NamedTuple):
    """What a program must keep to, so that it can be linked with the general library."""

    classes: list[str]  # in the order of their numbers, as are the next two
    selectors: list[str]
    constants: list[str]
    literals: list[Constant]  # in the order in which they get their names
    pieces: list[Prototype]
    symbols: list[str]


class Statics:
    def __init__(self, plan: Plan, linkage: Linkage | None = None) -> None:
        linkage = linkage or Linkage([], [], [], [], [], [])
        program = plan.program
        self.plan = plan
        self.names = Names()
        self.sites: dict[tuple[str, int], int] = {}
        self.selectors: dict[str, str] = {}  # the enumerator of each that the program names
        self.selector_numbers = {each: n for n, each in enumerate(linkage.selectors, 1)}
        constants = {key_of(each): each for each in program.library_constants}
        declarations = dict.fromkeys(
            [*map(constants.__getitem__, linkage.constants), *plan.constants]
        )
        self.constants = {declaration: index for index, declaration in enumerate(declarations)}
        self.objects: list[str] = []  # definitions, each after those that it refers to
        self.object_names: list[str] = []
        self._literals: dict[str, tuple[Constant, str]] = {}
        self.types: list[str] = []  # the definitions of those that are asserted
        self._expectations: dict[Expectation, str] = {}
        self.known = {program.library_class(n): c for n, c in KNOWN_BEHAVIORS.items()}
        self.classes = dict(self.known)  # each one's enumerator
        classes = {key_of(each.instance_side): each for each in program.classes if each.in_library}
        for owner in (*map(classes.__getitem__, linkage.classes), *plan.classes):
            if owner not in self.classes:
                self.classes[owner] = self.names.fresh(f"C_{identifier(owner.name)}")
        if len(self.classes) > MOST_CLASSES:
            raise CompileError.of(f"a program can use at most {MOST_CLASSES} classes")
        self._numbers = {
            owner: index if owner in self.known else index - len(self.known) + _FIRST_DECLARED
            for index, owner in enumerate(self.classes)
        }
        self.class_objects = {owner: self._class_object(owner) for owner in self.classes}
        for literal in linkage.literals:
            self.object_name(literal)

    def linkage(self, pieces: list[Prototype], symbols: list[str]) -> Linkage:
        return Linkage(
            [key_of(each.instance_side) for each in self.classes],
            list(self.selector_numbers),
            [key_of(each) for each in self.constants],
            [constant for constant, _ in self._literals.values()],
            pieces,
            symbols,
        )

    def site(self, position: Position) -> int:
        return self.sites.setdefault((position.source.name, position.line), len(self.sites) + 1)

    def behavior(self, behavior: Behavior) -> str:
        number = self.classes[behavior.owner]
        return macro("MS_CLASS_SIDE", number) if behavior.is_class_side else number

    def number(self, behavior: Behavior) -> int:
        first_class_side = len(self.classes) - len(self.known) + _FIRST_DECLARED
        return self._numbers[behavior.owner] + first_class_side * behavior.is_class_side

    def selector(self, selector: str) -> str:
        """The name of the number by which a send means it."""
        if selector not in self.selectors:
            self.selectors[selector] = self.names.fresh(f"S_{identifier(selector)}")
            self.selector_numbers.setdefault(selector, len(self.selector_numbers) + 1)
            self.selector(written_form(selector))
        return self.selectors[selector]

    def public_selector(self, selector: str) -> str:
        """What a private selector means to other classes."""
        return self.selectors[written_form(selector)] if is_private(selector) else "MS_NO_SELECTOR"

    def literal_selectors(self) -> dict[str, str]:
        """The name of each one's object."""
        literals = self._literals.values()
        return {each.value: name for each, name in literals if isinstance(each, Symbol)}

    def selector_names(self) -> list[str]:
        """By number, those for which the runtime is to make objects. It spells only ASCII."""
        public = [each for each in self.selectors if not is_private(each)]
        for name in public:
            if not (name.isascii() and name.isprintable()):
                self.object_name(Symbol(name))
        spelled = set(public) - self.literal_selectors().keys()
        last = max(map(self.selector_numbers.__getitem__, self.selectors), default=0)
        return [each if each in spelled else "" for each in [*self.selector_numbers][:last]]

    def constant(self, declaration: ExpressionDeclaration) -> int:
        return self.constants[declaration]

    def expectation(self, expected: Expectation) -> str:
        if expected not in self._expectations:
            name = self.names.fresh(f"T_{len(self._expectations)}")
            self._expectations[expected] = name
            self.types.append(macro("MS_STATIC_OBJECT", name, *words_of(expected, self)))
        return self._expectations[expected]

    def _class_object(self, owner: Class) -> str:
        layout = self.plan.layouts[owner.class_side]
        words = [macro("MS_STATIC_HEADER", self.behavior(owner.class_side), 0, 0)]
        words += [macro("MS_STATIC_PART", 0, "NULL")] * layout.part_count
        name = self.names.fresh(f"K_{identifier(owner.name)}")
        return self._define(name, words + ["MS_NIL"] * len(layout.slots))

    def _define(self, name: str, words: list[str]) -> str:
        self.object_names.append(name)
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
            self._literals[key] = constant, name
            self._define(name, self._words(constant, name))
        return self._literals[key][1]

    def _words(self, constant: Constant, name: str) -> list[str]:
        match constant:
            case Text(text):
                return self._text("String", text)
            case Symbol(text):
                # A literal may look like a private selector, and must not reach its method.
                number = "MS_NO_SELECTOR" if is_private(text) else self.selector(text)
                return self._text("MethodSelector", text, number)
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

    def _text(self, class_name: str, text: str, number: str = "0") -> list[str]:
        if max(text, default="") <= "\xff":
            return self._sequence(class_name, len(text), c_bytes(text.encode("latin-1")), number)
        flags = "MS_FROZEN | MS_WIDE"
        return self._sequence(class_name, len(text), c_code_points(text), number, flags)

    def _sequence(
        self, class_name: str, size: int, elements: str, number: str = "0", flags: str = "MS_FROZEN"
    ) -> list[str]:
        header = macro("MS_STATIC_HEADER", KNOWN_BEHAVIORS[class_name], flags, number)
        slots = self.plan.layouts[self.plan.shapes.side(class_name)].slots
        return [header, macro("MS_STATIC_PART", size, elements), *["MS_NIL"] * len(slots)]


def _bits(number: float) -> int:
    return int.from_bytes(struct.pack("<d", number), "little")


def _self_tagged(number: float) -> int:
    """As ms_self_tagged does it."""
    biased = _bits(number) + _FLOAT_BIAS & _WORD
    return (biased << 4 | biased >> 60) & _WORD
