"""The whole library, for a program that may send it anything.

Its methods are then most of the C. They go in a file of their own that knows nothing of the
program, not even the numbers of selectors, so that one object file in the cache serves them all.
"""

from __future__ import annotations

import re

from msc.backend.generation import Definition, Generator, templates

FILE_NAME = "library/library.c"


def set_library_apart(generator: Generator, stem: str) -> str:
    """Answers the library's C. Call it first, so that the names in that are always the same."""
    library = _take_library(generator)
    used = dict.fromkeys(re.findall(r"\b[KLMS]_\w*", "\n".join(each.body for each in library)))
    kept = [each for module in generator.modules.values() for each in module]
    selectors = [name for name in used if name.startswith("S_")]
    render = templates().get_template
    generator.elsewhere += library
    generator.supplements[f"{stem}_library.h"] = render("library.h.j2").render(selectors=selectors)
    return render("library.c.j2").render(
        selectors=selectors,
        objects=[name for name in used if name.startswith(("K_", "L_"))],
        prototypes=[*(each for each in kept if each.name in used), *library],
        definitions=library,
    )


def _take_library(generator: Generator) -> list[Definition]:
    """The functions that try primitives stay: they test for the program's classes too."""
    plan = generator.plan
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
