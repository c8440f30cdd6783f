"""Classes that the code names and no chosen package defines. In an image they might simply have
been there, so they are sought in the project's other packages, and then in the image's.

What the chosen code names comes with its whole package. What that may need in turn comes alone, or
else naming ZnUrl would bring a web server.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from msc.dependencies import Unavailable
from msc.smalltalk.baselines import image
from msc.smalltalk.baselines.assembly import Assembly
from msc.smalltalk.baselines.projects import Project
from msc.smalltalk.definitions import Code, Codebase
from msc.smalltalk.survey import Survey


def read_named_classes(assembly: Assembly) -> None:
    codebase, sought = assembly.loader.codebase, set[str]()
    live, survey = set(codebase.all_code), codebase.survey()
    is_chosen = True
    while True:
        superclasses = {each.superclass for each in codebase.classes.values() if each.superclass}
        names = sorted(name for name in (survey.names | superclasses) - sought if name[0].isupper())
        sought.update(names)
        for name in names:
            if not (name in codebase.classes and codebase.classes[name].superclass):
                _read_definer(assembly, name, with_package=is_chosen)
        reached = set(_reached(codebase, survey)) - live
        if not (reached or names):
            return
        live, is_chosen = live | reached, False
        survey = Survey.joining([survey, *(each.survey for each in reached)])


def _reached(codebase: Codebase, survey: Survey) -> Iterator[Code]:
    """A pragma is there so that its method can be found."""
    for method in (each for owner in codebase.classes.values() for each in owner.methods):
        if (
            method.pragmas
            or method.selector in survey.selectors
            or method.selector in survey.symbols
        ):
            yield method.code


def _read_definer(assembly: Assembly, name: str, with_package: bool) -> None:
    def read_from(project: Project) -> bool:
        spec, path = project.definition_of(name) or (None, None)
        if spec and with_package:
            assembly.load(project, spec.name)
        elif path:
            assembly.loader.load(path)
        return spec is not None

    origin = image.origin_of(name)
    if not (origin or assembly.roots) or assembly.is_defined(name):
        return
    if any(map(read_from, assembly.roots)) or origin is None:
        return
    with suppress(Unavailable):  # the class's own warning says so, if it is reached
        if origin.baseline:
            read_from(assembly.project_at(origin.baseline, origin.address))
        elif package := assembly.sources_at(origin.address).package(origin.package):
            assembly.loader.load(package.path)
