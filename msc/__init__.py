"""msc, a compiler for Modular Smalltalk.

The names in `__all__` are its interface for Python. Each is imported when it is first used, so
that the command does not pay for them.
"""

import importlib

from msc.version import __version__ as __version__

__all__ = [
    "Character",
    "CompileError",
    "Decline",
    "Handle",
    "Module",
    "SmalltalkError",
    "Symbol",
    "load",
    "primitive",
]

_HOMES = {
    "CompileError": "syntax",
    "Module": "embedding.loading",
    "load": "embedding.loading",
    "primitive": "foreign.python_bodies",
}

TYPE_CHECKING = False
if TYPE_CHECKING:
    from msc.embedding.loading import Module, load
    from msc.foreign.handles import Character, Decline, Handle, SmalltalkError, Symbol
    from msc.foreign.python_bodies import primitive
    from msc.syntax import CompileError
else:

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module 'msc' has no attribute {name!r}")
        home = importlib.import_module(f"msc.{_HOMES.get(name, 'foreign.handles')}")
        globals()[name] = getattr(home, name)
        return globals()[name]

    def __dir__():
        return sorted({*globals(), *__all__})
