"""Reading text in-process, as far as each command does before it runs anything."""

from pathlib import Path

from msc.nodes import parse_file
from msc.program import Program
from msc.smalltalk.converter import Converter
from msc.smalltalk.definitions import Codebase
from msc.smalltalk.dialects import usual_dialect
from msc.smalltalk.readers import reader_for
from msc.syntax import Diagnostics, Source
from support import ROOT

_SMALLTALK80 = ROOT / "tests/smalltalk/programs"
# A program in each format, with the options that run it.
SAMPLES = {
    "modular": (ROOT / "examples/ledger", "Ledger.ms", []),
    "chunks": (_SMALLTALK80 / "chunks.st", "", []),
    "gnu": (_SMALLTALK80 / "gnu.st", "", []),
    "som": (_SMALLTALK80 / "som", "Main.som", []),
    "tonel": (_SMALLTALK80 / "tonel", "", ["--main", "Square run"]),
    "filetree": (_SMALLTALK80 / "filetree", "", ["--main", "Counter run"]),
}


def files_of(path):
    return sorted(each for each in path.rglob("*") if each.is_file()) if path.is_dir() else [path]


def read_modular(text, links=False):
    diagnostics = Diagnostics()
    parsed = parse_file(Source("Text.ms", text), diagnostics)
    diagnostics.check()
    for module in parsed.modules:
        module.as_source()
    if links and parsed.modules:
        program = Program()
        program.add(program.finder.adopt(parsed.modules)[-1])
    return parsed


def read_smalltalk80(text, links=False, reader=None):
    program = Program() if links else None
    codebase = Codebase(program.diagnostics if program else Diagnostics())
    source = Source("Text.st", text, Path("Text.st"))
    (reader or reader_for(source))(source, codebase).read()
    codebase.diagnostics.check()
    if program:
        dialect = usual_dialect(codebase.usual_dialects)
        module = Converter(codebase, dialect, program, "Text").module()
        module.as_source()
        program.add(module)
    return codebase
