"""A module as a shared library, for Python to load."""

from __future__ import annotations

from msc.backend.build import Build
from msc.backend.generation import Generator
from msc.backend.rendering import render
from msc.nodes.emitter import macro
from msc.objects import Class


class SharedBuild(Build):
    def supplement(self, generator: Generator) -> None:
        fraction, statics = self.plan.program.library_class("Fraction"), generator.statics
        generator.supplements[f"{self.stem}_exports.h"] = render(
            "exports.h.j2",
            bindings=self._bindings(generator),
            numeric_entries=[
                (statics.behavior(side), statics.selector(selector))
                for side, selector in self.plan.numeric_entries
            ],
            fraction=statics.behavior(fraction.instance_side),
        )
        super().supplement(generator)

    def _bindings(self, generator: Generator) -> dict[str, str]:
        """An expression for each public binding of the module."""
        found = {}
        for name, (holder, binding) in self.plan.program.main.exports.items():
            meaning = holder.meaning(binding)
            assert meaning
            if isinstance(meaning, Class):
                found[name] = macro("MS_OBJECT", generator.statics.class_objects[meaning])
            else:
                function = generator.definitions.function_name(self.plan.constants[meaning])
                index = generator.statics.constant(meaning)
                found[name] = macro("MS_LAZY_CONSTANT", 0, index, function)
        return found
