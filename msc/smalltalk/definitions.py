"""What the readers find, whatever the format: classes, methods and statements to run."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import NamedTuple

from msc.cache import Memo
from msc.nodes import Block, Expression
from msc.smalltalk.survey import Survey
from msc.syntax import Constant, Diagnostics, Position, Source, Token

INSTANCE_SIDE, CLASS_SIDE = 0, 1


class Shape(Enum):
    """What the instances index. The values are the kinds of Modular Smalltalk state."""

    FIXED = ""
    OBJECTS = "variable"
    BYTES = "binary"
    CHARACTERS = "text"
    WORDS = "words"  # objects that start as zero

    @staticmethod
    def named(word: str) -> Shape:
        """From the word that a format has for it: `bytes`, `variableByteSubclass:`, `pointer`."""
        lowered = word.lower()
        for shape, marks in (
            (Shape.WORDS, ("word", "double", "short", "int", "float", "long")),
            (Shape.BYTES, ("byte",)),
            (Shape.CHARACTERS, ("character", "utf32")),
            (Shape.OBJECTS, ("variable", "weak", "pointer")),
        ):
            if any(mark in lowered.replace("pointer", "variable") for mark in marks):
                return shape
        return Shape.FIXED


class Code:
    """A tree that still means what it does in Smalltalk-80, and the comments in and before it."""

    fingerprint: str | None = None  # of the text that it is read from

    def __init__(self, block: Block | Callable[[], Block], comments: list[Token]) -> None:
        self._block = block
        self.comments = comments

    @property
    def block(self) -> Block:
        if not isinstance(self._block, Block):
            self._block = self._block()
        return self._block

    @cached_property
    def survey(self) -> Survey:
        return Survey.of(self.block)

    def to_rewrite(self) -> Block:
        """Its block, which will no longer be what its text says."""
        self.fingerprint = None
        vars(self).pop("survey", None)
        return self.block


class Pragma(NamedTuple):
    selector: str
    arguments: tuple[Constant, ...]  # a bare name stands as a Symbol


@dataclass(eq=False)
class MethodDefinition:
    selector: str
    position: Position
    code: Code
    is_primitive: bool = False  # the virtual machine was to run it, with the code as a fallback
    pragmas: tuple[Pragma, ...] = ()
    protocol: str = ""


@dataclass(eq=False)
class SideDefinition:
    variables: list[str] = field(default_factory=list)
    methods: dict[str, MethodDefinition] = field(default_factory=dict)
    traits: Expression | None = None  # the composition, as written


@dataclass(eq=False)
class ClassDefinition:
    name: str
    position: Position
    superclass: str | None = None  # None while the sources only extend the class
    shape: Shape = Shape.FIXED
    category: str = ""
    is_trait: bool = False
    initializes_on_load: bool = False  # loading a package sends `initialize` to its classes
    class_variables: list[str] = field(default_factory=list)
    pools: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)  # without their quotes
    sides: tuple[SideDefinition, SideDefinition] = field(
        default_factory=lambda: (SideDefinition(), SideDefinition())
    )

    def declare(self, superclass: str, position: Position) -> None:
        self.superclass, self.position = superclass, position

    @property
    def methods(self) -> list[MethodDefinition]:
        return [method for side in self.sides for method in side.methods.values()]


@dataclass(eq=False)
class DoIt:
    code: Code
    owner: str | None = None  # the class whose variables it sees


@dataclass(eq=False)
class Script:
    """The top-level statements of one file."""

    position: Position
    variables: list[str] = field(default_factory=list)
    do_its: list[DoIt] = field(default_factory=list)
    comments: list[Token] = field(default_factory=list)  # those that precede no code


class Codebase:
    """As in an image, a later definition replaces an earlier one."""

    def __init__(self, diagnostics: Diagnostics, memo: Memo | None = None) -> None:
        self.diagnostics = diagnostics
        self.memo = memo or Memo()
        self.classes: dict[str, ClassDefinition] = {}
        self.scripts: list[Script] = []
        self.usual_dialects: set[str] = set()  # of the formats that have been read
        # Reads the file that a script names, and answers whether there is one.
        self.file_in: Callable[[str, Source], bool] = lambda _name, _script: False

    def class_named(self, name: str, position: Position) -> ClassDefinition:
        if name not in self.classes:
            self.classes[name] = ClassDefinition(name, position)
        return self.classes[name]

    def ancestors_of(self, name: str) -> list[ClassDefinition]:
        """A class and its superclasses, as far as they are among the sources."""
        found: list[ClassDefinition] = []
        while (each := self.classes.get(name)) and each not in found:
            found.append(each)
            name = each.superclass or ""
        return found

    def add_method(self, owner: ClassDefinition, side: int, method: MethodDefinition) -> None:
        methods = owner.sides[side].methods
        if (earlier := methods.get(method.selector)) and self._runs_between(earlier, method):
            self.diagnostics.warning(
                method.position,
                f"{owner.name}>>{method.selector} is redefined after statements have run",
                "methods cannot change at run time, so those statements use this definition too",
            )
        methods[method.selector] = method

    def _runs_between(self, earlier: MethodDefinition, later: MethodDefinition) -> bool:
        places = (each.code.block.position for script in self.scripts for each in script.do_its)
        source = later.position.source
        start = earlier.position.offset if earlier.position.source is source else 0
        return any(place.source is source and place.offset > start for place in places)

    @property
    def all_code(self) -> list[Code]:
        methods = [method.code for owner in self.classes.values() for method in owner.methods]
        return methods + [each.code for script in self.scripts for each in script.do_its]

    def survey(self) -> Survey:
        return Survey.joining(code.survey for code in self.all_code)
