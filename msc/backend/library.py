"""The general library as C, made once for each variant and kept in the cache.

Its functions name the program's classes, selectors, literals and constants, and know nothing else
of it. A program that links with it gives those the numbers and names that are recorded here.
"""

from __future__ import annotations

import pickle
import zlib
from typing import NamedTuple

from msc import cache
from msc.backend.definitions import Definitions
from msc.backend.options import BuildOptions
from msc.backend.rendering import render
from msc.backend.statics import Linkage, Statics
from msc.files import data_folder
from msc.optimizer import Stage
from msc.optimizer.inference.payoff import BUSY_MODULES
from msc.optimizer.inference.prebuilt import Manifest
from msc.optimizer.library import Library, Variant
from msc.program.library import library_files

_PARTS = 4  # of each kind, to be compiled side by side


class GeneralLibrary(NamedTuple):
    stamp: str  # of its source and of the compiler
    manifest: Manifest
    linkage: Linkage
    packed_files: bytes  # most builds find the object code in the cache, and never unpack them

    @property
    def files(self) -> dict[str, str]:
        files: dict[str, str] = pickle.loads(zlib.decompress(self.packed_files))
        return files


def general_library(variant: Variant, stage: Stage) -> GeneralLibrary:
    sources = [path for dialect in (None, *variant.dialects) for path in library_files(dialect)]
    stamps = cache.stamps([*sources, *data_folder("templates").iterdir()])
    key = cache.key_of("general library", variant, stamps, cache.compiler_stamp())

    def make() -> bytes:
        with stage("optimising the library, once"):
            return pickle.dumps(_generated(variant, key))

    library: GeneralLibrary = pickle.loads(cache.made_once(key, make))
    return library


def _generated(variant: Variant, key: str) -> GeneralLibrary:
    library = Library(variant)
    options, statics = (
        BuildOptions(debug=variant.debug, checks=variant.checks),
        Statics(library.plan),
    )
    unit = Definitions(statics, options, {})
    names = list(map(unit.function_name, library.functions))
    prototypes = unit.prototypes()
    files = {
        "library/library.h": render(
            "library.h.j2", options=options, statics=statics, prototypes=prototypes
        ),
        "library/small_literals.c": render("literals.c.j2", literals=statics.literals),
        **_parts(unit),
    }
    by_name = {each.name: each for each in prototypes}
    symbols = [each.symbol for each in prototypes if each.symbol]
    linkage = statics.as_linkage([by_name[name] for name in names], symbols)
    return GeneralLibrary(key, library.manifest(), linkage, zlib.compress(pickle.dumps(files), 1))


def _parts(unit: Definitions) -> dict[str, str]:
    files = {}
    for kind, is_busy in (("fast", True), ("small", False)):
        modules = (own for m, own in unit.modules.items() if (m in BUSY_MODULES) == is_busy)
        definitions = [each for own in modules for each in own]
        for part in range(_PARTS):
            text = render("module.c.j2", definitions=definitions[part::_PARTS], has_lines=True)
            files[f"library/{kind}{part + 1}.c"] = f'#include "library.h"\n{text}'
    return files
