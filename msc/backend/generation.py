"""The C files of a program: one for each module, its declarations, its tables, and its data.

With inference they are all one unit. At -O0 the tables are a unit of their own, and so is each
group of methods, so that an edit leaves most of the object code valid.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from msc.backend.dictionaries import hash_tables
from msc.backend.names import Names, identifier, lasting_name
from msc.backend.options import BuildOptions
from msc.backend.rendering import render
from msc.backend.statics import Linkage, Statics
from msc.backend.tables import NO_FUNCTION, Codes, Column, Tables, add_typed_entrances
from msc.backend.toolchain import Unit
from msc.backend.units import MethodUnits
from msc.nodes.lowered import Function
from msc.nodes.sends import NOT_UNDERSTOOD
from msc.objects import Behavior, StateKind
from msc.optimizer import Plan
from msc.optimizer.inference.reach import HOOKS
from msc.syntax import written_form
from msc.syntax.selectors import is_private

_PARTS = (StateKind.VALUES, StateKind.TEXT, StateKind.BYTES)


class Generator:
    def __init__(self, plan: Plan, options: BuildOptions, linkage: Linkage) -> None:
        self.plan = plan
        self.options = options
        self.statics = Statics(plan, linkage)
        # In an order that no edit changes, unless it changes which they are.
        for selector in sorted(plan.reach.sent) if plan.reach else ():
            self.statics.selector_number(selector)
        self._apart = MethodUnits(self.statics, options)
        self.definitions = self._apart.own_unit
        self.supplements: dict[str, str] = {}  # more files, included between data and modules
        self._is_one_unit = options.level > 0

    def units(self, stem: str, stamp: str) -> list[Unit]:
        """`stamp` stands for the compiler and the library. Those that take longest come first."""
        methods = list(self._apart.units(stem, stamp))
        run, tables = self._run(), self._tables()
        files = self._own_files(stem, run)
        sites = render(
            "sites.c.j2",
            is_included=self._is_one_unit,
            statics=self.statics,
            first_sites=self._apart.first_sites,
        )

        columns: list[Column] = tables["columns"]

        def table_text() -> str:
            return render("tables.c.j2", tables=Tables(columns, self._is_one_unit), **tables)

        if self._is_one_unit:
            files |= {f"{stem}_tables.c": table_text(), f"{stem}_sites.c": sites}
            return [Unit(f"{stem}_program.c", lambda: files)]
        identity = stamp, tables | {"columns": [each.key for each in columns]}
        return [
            Unit(f"{stem}_tables.c", lambda: {f"{stem}_tables.c": table_text()}, identity),
            Unit(f"{stem}_program.c", lambda: files, files),
            Unit(f"{stem}_sites.c", lambda: {f"{stem}_sites.c": sites}, sites),
            *methods,
        ]

    def _run(self) -> dict[str, object]:
        """The functions that the runtime calls."""
        plan, constant = self.plan, self.statics.constant
        read = [*(plan.reach.shared_constants if plan.reach else ()), *self._apart.constants]
        return {
            "expressions": [
                (constant(each), self._code(plan.constants[each]))
                for each in plan.program.expressions
            ],
            "makers": {constant(c): self.definitions.maker_name(c) for c in read if c.is_lazy},
            "hooks": self._hooks(),
        }

    def _hooks(self) -> dict[str, str]:
        """The fields of ms_program that hold methods of Runtime. General code serves any caller,
        but only the report of a miss answers, and so must be typed for typed code."""
        plan, runtime = self.plan, self.plan.program.library_class("Runtime").class_side
        typed = {each: plan.hooks.get(each) for each in HOOKS}
        general = {each: plan.general_columns.get(runtime, {}).get(each) for each in HOOKS}
        _, cannot_return, too_early = (general[each] or typed[each] for each in HOOKS)
        return {
            "not_understood[MS_TYPED]": self._code(typed[NOT_UNDERSTOOD]),
            "not_understood[MS_GENERAL]": self._code(general[NOT_UNDERSTOOD]),
            "cannot_return": self._code(cannot_return),
            "read_too_early": self._code(too_early),
        }

    def _code(self, function: Function | None) -> str:
        return self.definitions.function_name(function) if function else NO_FUNCTION

    def _tables(self) -> dict[str, Any]:
        """All that their text is made from, as plain data."""
        plan, statics, definitions = self.plan, self.statics, self.definitions
        elsewhere = {each: definitions.elsewhere(each) for each in plan.general_functions}
        names = {f: found.name if found else self._code(f) for f, found in elsewhere.items()}
        codes = self._codes({each: f"{NO_FUNCTION}, {name}" for each, name in names.items()})
        columns = [self._column(side, own) for side, own in codes.items()]
        dictionaries = {}
        if self.options.dispatch != "icp":
            cells = {(side, s): code for side, own in codes.items() for s, code in own.items()}
            hashed = hash_tables(codes, cells, statics.selectors)
            dictionaries = {statics.behavior(side): table for side, table in hashed.items()}
            columns = [each._replace(codes={}) for each in columns]
        declared = {each.name: each.symbol for each in elsewhere.values() if each}
        linked = {}
        if not self._is_one_unit:
            tabled = set(names.values())
            declared |= {each.name: each.symbol for each in definitions.all if each.name in tabled}
            own = (s for s in statics.selectors if s not in self._apart.library_selectors)
            linked = {lasting_name("S", each): statics.selectors[each] for each in own}
        return {
            "options": self.options,
            "is_included": self._is_one_unit,
            "classes": statics.declared_classes,
            "functions": declared,
            "columns": columns,
            "dictionaries": dictionaries,
            "selectors": self._selectors(),
            "linked_selectors": linked,
        }

    def _codes(self, general: dict[Function, str]) -> dict[Behavior, Codes]:
        plan = self.plan
        codes = {
            side: {s: general[each] for s, each in plan.general_columns.get(side, {}).items()}
            for owner in self.statics.classes
            for side in owner.sides
        }
        typed = {key: self._code(each) for key, each in plan.entries.items()}
        add_typed_entrances(plan.program, codes, typed)
        for _, selector in typed:
            self.statics.selector_number(selector)
        return codes

    def _column(self, side: Behavior, codes: Codes) -> Column:
        layout, is_unusual = self.plan.layouts[side], not self.plan.shapes.is_ordinary(side)
        parts = [len(side.states(kind)) if layout.part_count else 0 for kind in _PARTS]
        numbers = len(layout.slots), *parts, layout.raw_mask, int(is_unusual)
        return Column(self.statics.behavior(side), side.is_class_side, numbers, codes)

    def _selectors(self) -> dict[str, tuple[object, object]]:
        """Each one's number, and that of what it means to other classes if it is private.
        With general code there are thousands, and so they go without names."""
        statics = self.statics
        number = statics.selector_number if self.plan.reach else statics.selector
        return {
            each: (
                number(each),
                number(written_form(each)) if is_private(each) else "MS_NO_SELECTOR",
            )
            for each in sorted(statics.selectors, key=statics.selectors.__getitem__)
        }

    def _own_files(self, stem: str, run: dict[str, object]) -> dict[str, str]:
        statics, definitions = self.statics, self.definitions
        selector_names = statics.selector_names()
        header = f"{stem}_program.h"
        includes = _file_names(definitions.modules, stem)
        files = {
            includes[module]: render("module.c.j2", definitions=own, has_lines=True)
            for module, own in definitions.modules.items()
        }
        files[header] = render(
            "declarations.h.j2",
            options=self.options,
            statics=statics,
            definitions=definitions,
            is_one_unit=self._is_one_unit,
        )
        tables = [f"{stem}_tables.c", f"{stem}_sites.c"] if self._is_one_unit else []
        files[f"{stem}_program.c"] = render(
            "program.c.j2",
            header=header,
            includes=[*self.supplements, *includes.values()],
            tables=tables,
            plan=self.plan,
            statics=statics,
            apart=self._apart,
            options=self.options,
            selector_names=selector_names,
            profile_name=f"{stem}.profile",
            **run,
        )
        return files | self.supplements


def _file_names(modules: Iterable[str], stem: str) -> dict[str, str]:
    """Distinct even where the file system ignores case."""
    names, found = Names(), {}
    own = re.compile(rf"{stem}_(?:program|tables|sites|methods\d+)", re.IGNORECASE)
    for module in modules:
        wanted = identifier(module) or "Module"
        wanted += "_" * bool(own.fullmatch(wanted))
        found[module] = wanted + names.fresh(wanted.lower()).removeprefix(wanted.lower()) + ".c"
    return found
