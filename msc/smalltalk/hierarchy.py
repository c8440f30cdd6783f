"""The user's classes in their places among the library's, and where each variable lives."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from msc.nodes import Method
from msc.objects import Class
from msc.program import ModuleNamespace
from msc.smalltalk.definitions import CLASS_SIDE, INSTANCE_SIDE, ClassDefinition, Codebase, Shape
from msc.syntax import Diagnostics

# A dialect may offer such a class, which adds what its subclasses expect to inherit.
_FOR_SUBCLASSES = "ForSubclasses"
# And such a one, slower or less orderly, for the subclasses that reach into a hash table.
_WITH_INTERNALS = "WithInternals"
_INTERNAL_VARIABLES = frozenset({"array", "tally"})
_INTERNAL_SELECTORS = frozenset(
    """array scanFor: scanForEmptySlotFor: findElementOrNil: atNewIndex:put: noCheckAdd:
    noCheckNoGrowFillFrom: fixCollisionsFrom: fullCheck grow growTo:""".split()  # noqa: SIM905
)


class PlacedClass:
    """A class that the sources define, a library class that they extend, or a stand-in for a
    class that they need and nobody has."""

    def __init__(self, definition: ClassDefinition, hierarchy: Hierarchy) -> None:
        self.definition = definition
        self.name = definition.name
        self.hierarchy = hierarchy
        self.extended: Class | None = None
        self.superclass: PlacedClass | None = None  # unless that is the library's
        self.superclass_name = "Object"
        self.is_missing = False

    @property
    def chain(self) -> Iterator[PlacedClass]:
        """This class and its superclasses, as far as the sources define them."""
        each: PlacedClass | None = self
        while each:
            yield each
            each = each.superclass

    @property
    def has_hidden_superclass(self) -> bool:
        """Whether it is a library class whose name one of the user's has taken."""
        return self.is_root and self.superclass_name in self.hierarchy.classes

    @property
    def is_root(self) -> bool:
        return self.superclass is None and self.extended is None

    @cached_property
    def library_base(self) -> Class:
        *_, root = self.chain
        base = root.extended or self.hierarchy.library_class(root.superclass_name)
        assert base
        return base

    @cached_property
    def lineage(self) -> list[PlacedClass]:
        """The chain, and then the sources' extensions of the library classes above it."""
        above = (each.owner for each in self.library_base.instance_side.lineage)
        extensions = self.hierarchy.extensions
        return [*self.chain, *(extensions[each] for each in above if each in extensions)]

    @property
    def missing_ancestor(self) -> PlacedClass | None:
        return next((each for each in self.chain if each.is_missing), None)

    @cached_property
    def adds_indexing(self) -> bool:
        shaped = [each for each in self.chain if each.definition.shape is not Shape.FIXED]
        is_first = bool(shaped) and shaped[-1] is self and not self.extended
        return is_first and self.library_base.instance_side.first_part() is None

    def defines(self, side: int, selector: str) -> bool:
        return selector in self.definition.sides[side].methods

    def inherits_from_user(self, side: int, selector: str) -> bool:
        return any(each.defines(side, selector) for each in self.chain if each is not self)

    def library_method(self, side: int, selector: str) -> Method | None:
        program = self.hierarchy.dialect.program
        behavior = self.library_base.sides[side]
        return behavior.methods.get(selector) or program.shared_method(behavior, selector)

    def dialect_makes(self, creator: str) -> bool:
        """Whether that class method is written for subclasses, and so sends what it should."""
        method = self.library_method(CLASS_SIDE, creator)
        return method is not None and method.owner.owner.name.endswith(_FOR_SUBCLASSES)

    @property
    def uses_internals(self) -> bool:
        """Whether its own methods reach into the hash table that it may inherit."""
        side = self.definition.sides[INSTANCE_SIDE]
        declared = {name for each in self.chain for name in each.definition.sides[0].variables}
        surveys = [method.code.survey for method in side.methods.values()]
        return not _INTERNAL_SELECTORS.isdisjoint(side.methods) or any(
            _INTERNAL_SELECTORS & each.selectors
            or (_INTERNAL_VARIABLES - declared - each.temporaries) & (each.names | each.assigned)
            for each in surveys
        )

    @cached_property
    def states(self) -> tuple[dict[str, str], dict[str, str]]:
        """For each side, the selector that reads each variable which the class itself declares."""
        instance_side, class_side = self.definition.sides
        declared = instance_side.variables, class_side.variables + self.definition.class_variables
        first, second = (
            {name: self._state_selector(side, name) for name in declared[side]} for side in (0, 1)
        )
        return first, second

    def _state_selector(self, side: int, name: str) -> str:
        """One that no method has, so that a variable and its accessor can share a name."""
        above = self.lineage[self.lineage.index(self) + 1 :]
        inherited = {s for each in above if each is not self for s in each.states[side].values()}
        selector = "_" + name
        while (
            selector in inherited
            or {selector, selector + ":"} & self.hierarchy.selectors
            or self.library_method(side, selector)
        ):
            selector = "_" + selector
        return selector


class Hierarchy:
    def __init__(self, codebase: Codebase, dialect: ModuleNamespace) -> None:
        self.dialect = dialect
        self.diagnostics: Diagnostics = codebase.diagnostics
        self.classes: dict[str, PlacedClass] = {}  # what the module will declare
        self.extensions: dict[Class, PlacedClass] = {}
        definitions = list(codebase.classes.values())
        self.selectors = {method.selector for each in definitions for method in each.methods}
        for definition in definitions:
            self._place(definition)
        for placed in list(self.classes.values()):
            self._find_superclass(placed)
        for placed in self.classes.values():
            self._open_internals(placed)
        self._warn_of_lost_extensions()

    def library_class(self, name: str) -> Class | None:
        holder, binding = self.dialect.exports.get(name, (None, None))
        meaning = holder.meaning(binding) if holder and binding else None
        return meaning if isinstance(meaning, Class) else None

    def named(self, name: str) -> PlacedClass | None:
        extended = self.library_class(name)
        return self.classes.get(name) or (self.extensions.get(extended) if extended else None)

    @property
    def in_order(self) -> list[PlacedClass]:
        """Superclasses first, and otherwise as they were read."""
        chains = (reversed(list(each.chain)) for each in self.classes.values())
        return list(dict.fromkeys(each for chain in chains for each in chain))

    def _place(self, definition: ClassDefinition) -> None:
        placed = PlacedClass(definition, self)
        extended = None if definition.superclass else self.library_class(definition.name)
        is_constant = (
            not (extended or definition.superclass) and placed.name in self.dialect.exports
        )
        if is_constant and definition.methods:
            message = f"{placed.name} is no class here, so the methods added to it are left out"
            self.diagnostics.warning(definition.position, message)
        elif extended is None:
            placed.is_missing = definition.superclass is None
            self.classes[placed.name] = placed
        elif extended in self.extensions:
            self._merge(definition, self.extensions[extended].definition)
        else:
            placed.extended = extended
            self.extensions[extended] = placed

    def _merge(self, definition: ClassDefinition, into: ClassDefinition) -> None:
        """Several of a dialect's classes, such as its kinds of Integer, may be one of ours."""
        into.class_variables += definition.class_variables
        into.comments += definition.comments
        for side, other in zip(definition.sides, into.sides, strict=True):
            other.variables += side.variables
            for selector in side.methods.keys() & other.methods.keys():
                self.diagnostics.warning(
                    side.methods[selector].position,
                    f"{definition.name} and {into.name} are one class here, "
                    f"so this replaces {into.name}>>{selector}",
                )
            other.methods.update(side.methods)

    def _find_superclass(self, placed: PlacedClass) -> None:
        name = placed.definition.superclass
        if name is None or name == "nil" or (name == placed.name and self.library_class(name)):
            placed.superclass_name = name if name == placed.name else "Object"
            return
        if name not in self.classes and not self.library_class(name):
            self._place(ClassDefinition(name, placed.definition.position))
        superclass = self.classes.get(name)
        if superclass and placed in superclass.chain:
            message = f"inheritance is circular: {placed.name} inherits from itself"
            self.diagnostics.error(placed.definition.position, message)
        elif not superclass and self.library_class(name + _FOR_SUBCLASSES):
            placed.superclass_name = name + _FOR_SUBCLASSES
        else:
            placed.superclass, placed.superclass_name = superclass, name

    def _open_internals(self, placed: PlacedClass) -> None:
        *_, root = placed.chain
        opened = root.superclass_name.removesuffix(_FOR_SUBCLASSES) + _WITH_INTERNALS
        if self.library_class(opened) and placed.uses_internals:
            root.superclass_name = opened

    def _warn_of_lost_extensions(self) -> None:
        for placed in self.classes.values():
            if placed.is_missing and (methods := placed.definition.methods):
                message = f"{placed.name} is not defined, so the methods added to it cannot run"
                self.diagnostics.warning(methods[0].position, message)
