"""What converting any one method needs to know about the whole program."""

from __future__ import annotations

from functools import cached_property

from msc.nodes import BlockMethod, Name
from msc.program import Program
from msc.smalltalk.bridges import Bridges
from msc.smalltalk.definitions import CLASS_SIDE, INSTANCE_SIDE, Codebase
from msc.smalltalk.descriptions import Aspect, aspects_asked
from msc.smalltalk.dialects import Dialect
from msc.smalltalk.globals import Globals
from msc.smalltalk.hierarchy import Hierarchy, PlacedClass
from msc.smalltalk.setters import STORING_BY_NAME
from msc.smalltalk.spelling import Spelling
from msc.smalltalk.survey import sends_in

_HANDLING_FAILURE = frozenset({"doesNotUnderstand:", "doesNotUnderstand:arguments:"})
_MAKING_SYMBOLS = frozenset({"asSymbol", "intern:", "asMutator"})


class World:
    def __init__(self, codebase: Codebase, dialect: Dialect, program: Program) -> None:
        self.dialect = dialect
        self.memo = program.memo
        namespace = program.load_dialect(dialect.module)
        self.library_names = namespace.exports.keys()
        methods = [each for side in program.behaviors for each in side.native.values()]
        self.library_selectors = {each.selector for each in methods if each.in_library}
        self.spelling = Spelling(self.library_selectors)
        self.survey = codebase.survey()
        self.aspects = aspects_asked(self.survey.selectors, self.survey.names)
        self.hierarchy = Hierarchy(codebase, namespace)
        self.bridges = Bridges(self.spelling)
        self.globals = Globals(dialect, codebase, self.unused_name("Globals"))
        self.asked_of_globals: set[str] = set()
        self.hidden_classes: dict[str, str] = {}
        declared = {
            name
            for each in codebase.classes.values()
            for name in (*each.class_variables, *each.sides[0].variables, *each.sides[1].variables)
        }
        self.assigned_globals = {n for n in self.survey.assigned - declared if n[0].isupper()}
        self.assigned_globals -= self.survey.temporaries

    def unused_name(self, name: str) -> str:
        taken = self.survey.names, self.survey.assigned, self.hierarchy.classes, self.library_names
        while any(name in names for names in taken):
            name += "_"
        return name

    def name_for_hidden(self, library_class: str) -> str:
        """The name to import a library class under, when the user has one of the same name."""
        self.hidden_classes[library_class] = self.unused_name("Library" + library_class)
        return self.hidden_classes[library_class]

    @cached_property
    def stores_by_name(self) -> bool:
        return not STORING_BY_NAME.isdisjoint(self.survey.selectors)

    @cached_property
    def restores_spelling(self) -> bool:
        """Whether the program may look at the selector of a message that was not understood."""
        looks = (
            not _HANDLING_FAILURE.isdisjoint(self.hierarchy.selectors)
            or "message" in self.survey.selectors
        )
        return (
            looks or "sendTo:" in self.survey.selectors
        ) and "sendTo:" not in self.hierarchy.selectors

    @cached_property
    def computable_selectors(self) -> list[str]:
        """The respelled selectors that the program could hand to `perform:` in a variable."""
        found = set(self.survey.symbols)
        if self.restores_spelling:
            found |= self.survey.selectors
        if self.aspects & {Aspect.SELECTORS, Aspect.PRAGMAS}:
            found |= self.hierarchy.selectors
        if not _MAKING_SYMBOLS.isdisjoint(self.survey.selectors):
            found |= self.hierarchy.selectors | self.spelling.respelled
        return sorted(each for each in found if self.spelling(each) != each)

    def initializes(self, placed: PlacedClass) -> bool:
        """Whether `new` must send `initialize`, for the sake of this class or a relative."""
        *_, root = placed.chain
        return self.dialect.new_initializes and root in self._roots_of_initializers

    @cached_property
    def _roots_of_initializers(self) -> set[PlacedClass]:
        classes = self.hierarchy.classes.values()
        return {[*each.chain][-1] for each in classes if each.defines(INSTANCE_SIDE, "initialize")}

    def initializing_creators(self, root: PlacedClass) -> list[str]:
        """The library's `new` and `new:`, if a class that inherits them must add `initialize`."""
        if not (root.is_root and self.initializes(root)):
            return []
        creators = []
        for selector, other in (("new", "new:"), ("new:", "new")):
            method = root.library_method(CLASS_SIDE, selector)
            if method is None or root.dialect_makes(selector):
                continue
            if not (isinstance(method, BlockMethod) and _sends_to_self(method, other)):
                creators.append(selector)
        return creators


def _sends_to_self(method: BlockMethod, selector: str) -> bool:
    return any(
        send.selector == selector and isinstance(receiver, Name) and receiver.name == "self"
        for receiver, send in sends_in(method.body)
    )
