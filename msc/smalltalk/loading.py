"""From the paths on a command line to a converted module."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from msc.dependencies import Store
from msc.program import Program
from msc.smalltalk.baselines import Assembly, read_named_classes
from msc.smalltalk.converter import Converter
from msc.smalltalk.definitions import INSTANCE_SIDE, ClassDefinition, Codebase, DoIt, Script
from msc.smalltalk.dialects import DIALECTS, usual_dialect
from msc.smalltalk.readers import Loader
from msc.smalltalk.readers.reader import Reader
from msc.syntax import Source


def module_name_for(path: Path) -> str:
    """`Stack.class.st` gives Stack."""
    return Path(os.path.abspath(path)).name.lstrip(".").partition(".")[0] or "Converted"


@dataclass(frozen=True)
class Sources:
    """What a command line says of a program in Smalltalk-80."""

    paths: Sequence[Path]
    main: str | None = None
    dialect: str | None = None
    groups: Sequence[str] = ()  # of a baseline, in place of its default
    with_tests: bool = False  # and the baseline's group of tests


def converter_for(program: Program, sources: Sources, name: str) -> Converter:
    """Raises CompileError."""
    store = Store(sources.paths[-1], program.finder.consulted)
    codebase = read_codebase(program, sources, store)
    asked = sources.dialect
    dialect = DIALECTS[asked] if asked else usual_dialect(codebase.usual_dialects)
    for built_in in dialect.built_in_classes:
        if built_in in codebase.classes and codebase.classes[built_in].superclass:
            del codebase.classes[built_in]
    return Converter(codebase, dialect, program, name)


def read_codebase(program: Program, sources: Sources, store: Store) -> Codebase:
    codebase = Codebase(program.diagnostics, program.memo)
    loader = Loader(codebase, program.finder.consulted, sources.dialect)

    def is_defined(name: str) -> bool:
        return name in program.load_dialect(DIALECTS[sources.dialect or "pharo"].module).exports

    assembly = Assembly(loader, store, is_defined)
    assembly.read(sources.paths, sources.groups, sources.with_tests)
    if sources.main is not None:
        _add_main(codebase, sources.main)
    if "som" in codebase.usual_dialects:
        files = [path for path in sources.paths if not path.is_dir()]
        _load_class_path(loader, [*(path.parent for path in files), *program.finder.folders])
        if sources.main is None and files and (entry := codebase.classes.get(files[-1].stem)):
            _add_som_main(codebase, entry)
    else:
        read_named_classes(assembly)
    program.diagnostics.check()
    return codebase


def _add_main(codebase: Codebase, text: str) -> None:
    code = Reader(Source("--main", text), codebase).body()
    if code.block.statements:
        codebase.scripts.append(Script(code.block.position, do_its=[DoIt(code)]))


def _load_class_path(loader: Loader, folders: list[Path]) -> None:
    """SOM finds a class that it does not know in the file of that name."""
    codebase, tried = loader.codebase, set[str]()
    while True:
        survey = codebase.survey()
        superclasses = {each.superclass for each in codebase.classes.values() if each.superclass}
        wanted = (survey.names | survey.symbols | superclasses) - codebase.classes.keys() - tried
        if not (wanted and folders):
            return
        tried |= wanted
        for name in sorted(each for each in wanted if each[:1].isupper() and each.isidentifier()):
            for path in (folder / f"{name}.som" for folder in folders):
                loader.consulted.add(path.absolute())
                if os.path.isfile(path):
                    loader.load(path)
                    break


def _add_som_main(codebase: Codebase, entry: ClassDefinition) -> None:
    """SOM sends `run:`, or else `run`, to an instance of the class that it is given."""
    ancestors = codebase.ancestors_of(entry.name)
    selectors = {selector for each in ancestors for selector in each.sides[INSTANCE_SIDE].methods}
    if "run:" in selectors:
        _add_main(
            codebase, f"{entry.name} new run: (Smalltalk arguments copyWithFirst: '{entry.name}')"
        )
    elif "run" in selectors:
        _add_main(codebase, f"{entry.name} new run")
