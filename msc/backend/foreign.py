"""The C for primitives of the user's own.

Each file of them is compiled apart from the program, against msc.h alone, so that its names
cannot meet the runtime's or another file's.
"""

from __future__ import annotations

import re
from pathlib import Path

from msc.backend.names import Names, c_string, identifier
from msc.backend.rendering import render
from msc.backend.statics import Statics
from msc.foreign.c_sources import BodyName, CSource, c_source
from msc.foreign.companions import by_companion, parameter_names, report_missing
from msc.primitives.foreign import SIGNAL, ForeignPrimitive
from msc.program import Program
from msc.syntax import argument_count

FOLDER = "primitives"


def body_name(primitive: ForeignPrimitive) -> BodyName:
    class_name, _, side = primitive.behavior.partition(" ")
    selector = primitive.selector
    is_operator = not re.match(r"\w", selector)
    spelled = "_".join(map(identifier, selector)) if is_operator else selector.replace(":", "_")
    return BodyName(bool(side), class_name, spelled, argument_count(selector))


def _function(name: BodyName) -> str:
    """As the macros of msc.h name it."""
    side = "class" if name.is_class_side else "instance"
    return f"msc_{side}_{name.class_name}__{name.selector}_{name.argument_count}"


def _skeleton(primitive: ForeignPrimitive) -> str:
    name = body_name(primitive)
    macro = "MSC_CLASS_PRIMITIVE" if name.is_class_side else "MSC_PRIMITIVE"
    words = ", ".join([name.class_name, name.selector, *parameter_names(primitive)])
    return f"{macro}({words}) {{ return msc_nil(); }}"


class Companions:
    """Finds every primitive's body and gives it a C name, or raises CompileError."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.files: dict[str, str] = {}
        self.units: dict[str, Path] = {}  # the files to compile, and the user's that each is for
        self._names = Names()
        for path, primitives in by_companion(program.foreign_primitives, ".c").items():
            self._find_bodies(path, primitives)
            self._add_unit(path, primitives)
        program.diagnostics.check()

    def _find_bodies(self, path: Path, primitives: list[ForeignPrimitive]) -> None:
        diagnostics, owners = self.program.diagnostics, dict[str, ForeignPrimitive]()
        for primitive in primitives:
            name = body_name(primitive)
            primitive.c_name = self._names.fresh("P_" + identifier(_function(name)[4:]))
            if name not in c_source(self.program, primitive).bodies:
                prelude = '#include "msc.h"'
                report_missing(diagnostics, primitive, path, prelude, _skeleton(primitive))
            elif (rival := owners.setdefault(_function(name), primitive)) is not primitive:
                message = f"{primitive.title} and {rival.title} would share one body in {path}"
                diagnostics.error(primitive.position, message, "rename one of them")

    def _add_unit(self, path: Path, primitives: list[ForeignPrimitive]) -> None:
        source = c_source(self.program, primitives[0])
        unit = f"{FOLDER}/{self._names.fresh(f'unit{len(self.units) + 1}')}.c"
        self.units[unit] = path
        self.files[unit] = render(
            "companion.c.j2",
            companion=next(iter(self._copy(source)), ""),
            bodies=[(p.c_name, _function(body_name(p)), len(p.takes) - 1) for p in primitives],
        )

    def _copy(self, source: CSource) -> list[str]:
        """The copies share one folder, under names that are safe in C and in a Makefile."""
        names = {path: self._file_name(path) for path in source.files}
        for path, file in source.files.items():
            text = file.text
            for start, end, included in reversed(source.inclusions[path]):
                text = text[:start] + names[included] + text[end:]
            self.files[f"{FOLDER}/{names[path]}"] = f"#line 1 {c_string(file.name)}\n{text}\n"
        return list(names.values())

    def _file_name(self, path: Path) -> str:
        stem = re.sub(r"[^A-Za-z0-9_.]", "_", path.stem)
        if stem.lower().startswith(("unit", "msc")):
            stem = f"_{stem}"
        suffix = self._names.fresh(stem.lower()).removeprefix(stem.lower())
        return stem + suffix + (".h" if path.suffix == ".h" else ".c")

    def declarations(self, statics: Statics) -> str:
        """What the program's own C needs to call them."""
        tables: dict[tuple[tuple[str, str, int], ...], str] = {}
        primitives = []
        for primitive in self.program.foreign_primitives:
            rows = tuple(
                (each, statics.selector(primitive.meaning_of(each)), argument_count(each))
                for each in sorted(c_source(self.program, primitive).selectors)
            )
            table = tables.setdefault(rows, f"foreign_selectors{len(tables) + 1}")
            primitives.append((primitive.c_name, table))
        return render(
            "foreign.h.j2",
            tables={name: rows for rows, name in tables.items()},
            primitives=primitives,
            error_class=statics.class_objects.get(self.program.library_class("Error"), "NULL"),
            signal=statics.selector(SIGNAL),
        )
