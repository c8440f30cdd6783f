"""Source text, positions, diagnostics and tokens. This package knows nothing of nodes."""

from msc.syntax.constants import Constant, Symbol, Text, spell, symbols_in
from msc.syntax.diagnostics import CompileError, Diagnostic, Diagnostics, did_you_mean
from msc.syntax.selectors import MOST_ARGUMENTS, argument_count, written_form
from msc.syntax.source import BUILT_IN, Position, Source, read_source
from msc.syntax.tokens import Token

__all__ = [
    "BUILT_IN",
    "MOST_ARGUMENTS",
    "CompileError",
    "Constant",
    "Diagnostic",
    "Diagnostics",
    "Position",
    "Source",
    "Symbol",
    "Text",
    "Token",
    "argument_count",
    "did_you_mean",
    "read_source",
    "spell",
    "symbols_in",
    "written_form",
]
