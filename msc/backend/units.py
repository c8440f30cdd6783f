"""-O0's units of methods, whose object code outlives an edit of any other.

A unit holds no number that depends on the rest of the program. It names selectors, constants,
classes and even its own lines through the linker, so its text follows from its methods'
fingerprints and from what they mention. A unit that is in the cache is not even generated.
"""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from functools import cache, partial

from msc.backend.debugging import debugged_title
from msc.backend.definitions import Definitions, name_for
from msc.backend.literals import Literals, slots_of_literals
from msc.backend.names import identifier, lasting_name
from msc.backend.options import BuildOptions
from msc.backend.rendering import render
from msc.backend.statics import Prototype, Statics
from msc.backend.toolchain import Unit
from msc.cache import key_of
from msc.nodes import ExpressionDeclaration, Method
from msc.nodes.emitter import macro
from msc.nodes.lowered import Function
from msc.objects import Class
from msc.syntax import BUILT_IN, Constant, Position, Symbol, argument_count

# Starting the C compiler costs as much as about ten methods.
_USUAL_METHODS = 12
_MOST_METHODS = 20


class MethodUnits:
    def __init__(self, statics: Statics, options: BuildOptions) -> None:
        self.statics = statics
        self.options = options
        self.plan = plan = statics.plan
        self.prototypes = {f: self._prototype(f) for f in plan.apart}
        # The program's own unit has the primitives, whose code depends on layouts.
        self.own_unit = Definitions(statics, options, self.prototypes)
        self._callable = self.prototypes | {
            each: self.own_unit.prototype_of(each)
            for each in sorted(plan.methods.values(), key=lambda each: each.title)
            if each.only_tries_primitive
        }
        self.library_selectors = frozenset(statics.linkage.selectors)
        # What the program's own unit must define for these.
        self.first_sites: dict[str, list[str]] = {}  # of each function, by its unit's table
        self.constants: dict[ExpressionDeclaration, str] = {}  # the name of each one's index
        for function in self.prototypes:
            mentions = plan.program.mentions(function.subject)
            for symbol in mentions.symbols:
                statics.literals.name(Symbol(symbol))
            for constant in mentions.constants:
                if constant not in self.constants:
                    self.constants[constant] = statics.names.fresh(f"V_{identifier(constant.name)}")

    def _prototype(self, function: Function) -> Prototype:
        name, subject = self.statics.names.fresh(name_for(function, "M")), function.subject
        count = 1 + argument_count(subject.selector) if isinstance(subject, Method) else 0
        symbol = self.statics.symbols.fresh(debugged_title(subject)) if self.options.debug else None
        return Prototype(name, f"MS_HOT, VALUE, {name}" + ", ms_value" * count, symbol)

    def units(self, stem: str, stamp: str) -> Iterator[Unit]:
        """`stamp` stands for the compiler and the library."""
        setting = key_of(stamp, self.options, slots_of_literals(self.plan))
        for number, functions in enumerate(self._groups(), 1):
            name, table = f"{stem}_methods{number}.c", f"L{self.prototypes[functions[0]].name}"
            self.first_sites[table] = [
                "0" if each.position.source.in_library else self.statics.site(each.position)
                for each in functions
            ]
            files = cache(partial(self._files, name, functions, table))
            # With -g the text has the very lines in it.
            is_foreseen = functions[0].subject.fingerprint and not self.options.debug
            identity = [setting, *map(self._identity, functions)] if is_foreseen else files()[name]
            yield Unit(name, files, identity)

    def _groups(self) -> Iterator[list[Function]]:
        """A unit ends where a name says so, and a method more or less changes only its own."""
        for has_fingerprint in (True, False):
            group: list[Function] = []
            for function, prototype in self.prototypes.items():
                if bool(function.subject.fingerprint) == has_fingerprint:
                    group.append(function)
                    is_last = zlib.crc32(prototype.name.encode()) % _USUAL_METHODS == 0
                    if is_last or len(group) == _MOST_METHODS:
                        yield group
                        group = []
            yield from [group] if group else []

    def _identity(self, function: Function) -> object:
        mentions = self.plan.program.mentions(function.subject)
        meanings = [
            self.statics.class_objects[each]
            if isinstance(each, Class)
            else each and (self.constants[each], each.name, each.is_lazy)
            for each in mentions.meanings
        ]
        callees = [each and self.plan.methods[each] for each in mentions.super_methods]
        called = [
            each and (each.piece, each.title, *self._callable.get(each, ())) for each in callees
        ]
        name = self.prototypes[function].name
        return name, function.subject.fingerprint, mentions.selectors, meanings, called

    def _files(self, name: str, functions: list[Function], table: str) -> dict[str, str]:
        references = _References(self, table)
        definitions = Definitions(self.statics, self.options, self._callable, references)
        for index, function in enumerate(functions):
            function.block = function.subject.block
            references.origin = index, function.position
            definitions.define_apart(function)
        values = {"options": self.options, "references": references, "definitions": definitions}
        return {name: render("methods.c.j2", **values)}


class _References:
    """The program's data, as one unit names it."""

    def __init__(self, units: MethodUnits, table: str) -> None:
        self.table = table
        self.origin = 0, BUILT_IN  # the function being emitted: its place in the table and source
        self.literals = Literals(units.plan, None)
        self.selectors: dict[str, int] = {}  # the library's have the same number in any program
        self.linked_numbers: dict[str, None] = {}
        self.class_objects: dict[str, None] = {}
        self._units = units

    def site(self, position: Position) -> str:
        index, start = self.origin
        if position.source is not start.source:  # a script has filed in another
            sites = self._units.first_sites[self.table]
            index, start = len(sites), position
            sites.append(self._units.statics.site(position))
        return macro("MS_SITE_FROM", self.table, index, position.line - start.line)

    def selector(self, selector: str) -> str:
        name = lasting_name("S", selector)
        if selector in self._units.library_selectors:
            self.selectors[name] = self._units.statics.selector_number(selector)
        else:
            self.linked_numbers[name] = None
        return name

    def literal(self, constant: Constant) -> str:
        return self.literals.value(constant)

    def class_object(self, owner: Class) -> str:
        self.class_objects[name := self._units.statics.class_objects[owner]] = None
        return name

    def constant(self, declaration: ExpressionDeclaration) -> str:
        self.linked_numbers[name := self._units.constants[declaration]] = None
        return name
