"""The general library as C, made once for each variant and kept in the cache.

Its functions name the program's classes, selectors, literals and constants, and know nothing else
of it. A program that links with it gives those the numbers and names that are recorded here.
"""

from __future__ import annotations

import pickle
import sys
import zlib
from typing import NamedTuple

from msc import cache
from msc.backend.generation import Generator
from msc.backend.options import BuildOptions
from msc.backend.statics import Linkage
from msc.files import data_folder
from msc.optimizer import Stage
from msc.optimizer.inference.prebuilt import Manifest
from msc.optimizer.library import Library, Variant
from msc.program.library import library_files


class GeneralLibrary(NamedTuple):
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
    key = cache.key_of("general library", variant, stamps, cache.compiler_stamp(), sys.version)

    def make() -> bytes:
        with stage("optimising the library, once"):
            return pickle.dumps(_generated(variant))

    library: GeneralLibrary = pickle.loads(cache.made_once(key, make))
    return library


def _generated(variant: Variant) -> GeneralLibrary:
    library = Library(variant)
    generator = Generator(library.plan, BuildOptions(debug=variant.debug, checks=variant.checks))
    files, linkage = generator.library_files(library.functions)
    return GeneralLibrary(library.manifest(), linkage, zlib.compress(pickle.dumps(files), 1))
