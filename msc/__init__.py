"""msc, a compiler for Modular Smalltalk.

The names in `__all__` are its interface for Python. Each is imported when it is first used, so
that the command does not pay for them.
"""

import importlib

__version__ = "0.1.0"

__all__ = ["Character", "Decline", "Handle", "SmalltalkError", "Symbol", "primitive"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from msc.foreign.handles import Character, Decline, Handle, SmalltalkError, Symbol
    from msc.foreign.python_bodies import primitive
else:

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module 'msc' has no attribute {name!r}")
        home = {"primitive": "foreign.python_bodies"}.get(name, "foreign.handles")
        globals()[name] = getattr(importlib.import_module(f"msc.{home}"), name)
        return globals()[name]

    def __dir__():
        return sorted({*globals(), *__all__})
