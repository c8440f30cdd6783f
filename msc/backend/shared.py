"""A module as a shared library, for Python to load.

It holds the whole Smalltalk library, whose methods are most of its C. They go in a file of their
own that knows nothing of the module, not even the numbers of selectors, so that one object file
in the cache serves every module.
"""

from __future__ import annotations

import re
from pathlib import Path

from msc.backend.build import Build
from msc.backend.generation import Definition, Generator, templates
from msc.backend.toolchain import Toolchain
from msc.nodes.emitter import macro
from msc.objects import Class
from msc.optimizer import Plan
from msc.optimizer.open_world import optimize_for_python
from msc.program import Program


class SharedBuild(Build):
    def optimized(self, program: Program) -> Plan:
        return optimize_for_python(program, self.progress)

    def generated(self, generator: Generator) -> dict[str, str]:
        library = self._take_library(generator)  # first, so that its names are always the same
        used = dict.fromkeys(re.findall(r"\b[KLMS]_\w*", "\n".join(d.body for d in library)))
        kept = [each for module in generator.modules.values() for each in module]
        selectors = [name for name in used if name.startswith("S_")]
        render = templates().get_template
        self._library_text = render("library.c.j2").render(
            selectors=selectors,
            objects=[name for name in used if name.startswith(("K_", "L_"))],
            prototypes=[*(each for each in kept if each.name in used), *library],
            definitions=library,
        )
        fraction = self.plan.program.library_class("Fraction")
        generator.elsewhere += library
        generator.supplements[f"{self.stem}_exports.h"] = render("exports.h.j2").render(
            selectors=selectors,
            bindings=self._bindings(generator),
            fraction=generator.statics.behavior(fraction.instance_side),
        )
        return super().generated(generator)

    def _take_library(self, generator: Generator) -> list[Definition]:
        """The functions that try primitives stay: they test for the module's classes too."""
        plan = self.plan
        names = {m: generator.function_name(f) for m, f in plan.methods.items() if m.in_library}
        for declaration, function in plan.constants.items():
            if declaration.is_lazy:
                generator.function_name(function)
        staying = {name for method, name in names.items() if method.primitive}
        taken = []
        for definitions in generator.modules.values():
            taken += [each for each in definitions if each.name not in staying]
            definitions[:] = [each for each in definitions if each.name in staying]
        return taken

    def _bindings(self, generator: Generator) -> dict[str, str]:
        """An expression for each public binding of the module."""
        found = {}
        for name, (holder, binding) in self.plan.program.main.exports.items():
            meaning = holder.meaning(binding)
            assert meaning
            if isinstance(meaning, Class):
                found[name] = macro("MS_OBJECT", generator.statics.class_objects[meaning])
            else:
                function = generator.function_name(self.plan.constants[meaning])
                index = generator.statics.constant(meaning)
                found[name] = macro("MS_LAZY_CONSTANT", 0, index, function)
        return found

    def objects(self, toolchain: Toolchain, folder: Path) -> list[Path]:
        own = super().objects(toolchain, folder)
        return [*own, toolchain.compile_library(self._library_text, folder)]
