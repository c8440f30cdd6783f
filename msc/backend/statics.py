"""The program's static data, gathered as functions ask for it."""

from __future__ import annotations

from typing import NamedTuple

from msc.backend.expectations import words_of
from msc.backend.literals import KNOWN_BEHAVIORS, Literals, slots_of_literals
from msc.backend.names import Names, Symbols, identifier
from msc.nodes import ExpressionDeclaration
from msc.nodes.assertions import Expectation
from msc.nodes.emitter import macro
from msc.objects import Behavior, Class
from msc.optimizer import Plan
from msc.optimizer.inference.prebuilt import key_of
from msc.syntax import CompileError, Constant, Position, Source, Symbol, written_form
from msc.syntax.selectors import is_private

_FIRST_DECLARED = len(KNOWN_BEHAVIORS) + 3  # after contexts and the two kinds of storage
MOST_CLASSES = 32_000  # a header has 16 bits for both sides


class Prototype(NamedTuple):
    name: str
    signature: str  # the arguments of MS_FUNCTION and MS_PROTOTYPE
    symbol: str | None  # what gdb and perf call it, with -g


class Linkage(NamedTuple):
    """What a program must keep to, so that it can be linked with the general library."""

    classes: list[str]  # in the order of their numbers, as are the next two
    selectors: list[str]
    constants: list[str]
    literals: list[Constant]
    slots_of_literals: dict[str, int]  # a program that has others must define them all anew
    literal_selectors: dict[str, str]  # the name of each one's object
    pieces: list[Prototype]
    symbols: list[str]


NO_LINKAGE = Linkage([], [], [], [], {}, {}, [], [])


class Statics:
    def __init__(self, plan: Plan, linkage: Linkage = NO_LINKAGE) -> None:
        program = plan.program
        self.plan = plan
        self.linkage = linkage
        self.names = Names()
        self.symbols = Symbols(linkage.symbols)
        self.first_sites: dict[Source, int] = {}  # a site is a line, counted on through all files
        self.site_count = 1
        self.selectors: dict[str, int] = {}  # the number of each that the program knows
        self.enumerators: dict[str, str] = {}  # of the selectors that its own C names
        self._selector_numbers = {each: n for n, each in enumerate(linkage.selectors, 1)}
        constants = {key_of(each): each for each in program.library_constants}
        declarations = dict.fromkeys(
            [*map(constants.__getitem__, linkage.constants), *plan.constants]
        )
        self.constants = {declaration: index for index, declaration in enumerate(declarations)}
        self.literals = Literals(plan, self.selector)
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
        self.class_objects = {
            owner: self.names.fresh(f"K_{identifier(owner.name)}") for owner in self.classes
        }
        for name in linkage.literal_selectors:
            if not is_private(name):
                self.selector_number(name)
        if linkage.slots_of_literals != slots_of_literals(plan):
            for literal in linkage.literals:
                self.literals.name(literal)

    def as_linkage(self, pieces: list[Prototype], symbols: list[str]) -> Linkage:
        return Linkage(
            [key_of(each.instance_side) for each in self.classes],
            list(self._selector_numbers),
            [key_of(each) for each in self.constants],
            list(self.literals.constants.values()),
            slots_of_literals(self.plan),
            self.literals.symbols,
            pieces,
            symbols,
        )

    # What functions refer to

    def site(self, position: Position) -> str:
        source = position.source
        if source not in self.first_sites:
            self.first_sites[source] = self.site_count
            self.site_count += len(source.line_starts)
        return str(self.first_sites[source] + position.line - 1)

    def selector(self, selector: str) -> str:
        """The name of the number by which a send means it."""
        if selector not in self.enumerators:
            self.enumerators[selector] = self.names.fresh(f"S_{identifier(selector)}")
            self.selector_number(selector)
        return self.enumerators[selector]

    def literal(self, constant: Constant) -> str:
        return self.literals.value(constant)

    def class_object(self, owner: Class) -> str:
        return self.class_objects[owner]

    def constant(self, declaration: ExpressionDeclaration) -> str:
        return str(self.constants[declaration])

    def behavior(self, behavior: Behavior) -> str:
        number = self.classes[behavior.owner]
        return macro("MS_CLASS_SIDE", number) if behavior.is_class_side else number

    def number(self, behavior: Behavior) -> int:
        first_class_side = len(self.classes) - len(self.known) + _FIRST_DECLARED
        return self._numbers[behavior.owner] + first_class_side * behavior.is_class_side

    def expectation(self, expected: Expectation) -> str:
        if expected not in self._expectations:
            name = self.names.fresh(f"T_{len(self._expectations)}")
            self._expectations[expected] = name
            self.types.append(macro("MS_STATIC_OBJECT", name, *words_of(expected, self)))
        return self._expectations[expected]

    # What the tables hold

    def selector_number(self, selector: str) -> int:
        if selector not in self.selectors:
            numbers = self._selector_numbers
            self.selectors[selector] = numbers.setdefault(selector, len(numbers) + 1)
            if is_private(selector):
                self.selector_number(written_form(selector))
        return self.selectors[selector]

    @property
    def declared_classes(self) -> list[str]:
        return [name for owner, name in self.classes.items() if owner not in self.known]

    @property
    def named_selectors(self) -> dict[str, int]:
        return {name: self.selectors[selector] for selector, name in self.enumerators.items()}

    @property
    def literal_selectors(self) -> dict[str, str]:
        return self.linkage.literal_selectors | self.literals.symbols

    def selector_names(self) -> list[str]:
        """By number, those for which the runtime is to make objects. It spells only ASCII."""
        public = [each for each in self.selectors if not is_private(each)]
        for name in public:
            if not (name.isascii() and name.isprintable()):
                self.literals.name(Symbol(name))
        spelled = set(public) - self.literal_selectors.keys()
        last = max(self.selectors.values(), default=0)
        return [each if each in spelled else "" for each in [*self._selector_numbers][:last]]

    def words_of_class_object(self, owner: Class) -> list[str]:
        layout = self.plan.layouts[owner.class_side]
        header = macro("MS_STATIC_HEADER", self.behavior(owner.class_side), 0, 0)
        parts = [macro("MS_STATIC_PART", 0, "NULL")] * layout.part_count
        return [header, *parts, *["MS_NIL"] * len(layout.slots)]
