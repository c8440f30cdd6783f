"""Loading NAME.primitives.py, and finding in it the function for each primitive."""

from __future__ import annotations

import inspect
import sys
import traceback
from collections.abc import Callable
from contextvars import ContextVar
from types import ModuleType
from typing import Any, NamedTuple, TypeVar

from msc.foreign.companions import by_companion, parameter_names, report_missing
from msc.primitives.foreign import ForeignPrimitive
from msc.program import Program
from msc.syntax import Diagnostics, Position, Source, read_source

Function = TypeVar("Function", bound=Callable[..., Any])
Bodies = dict[tuple[str, str], Callable[..., Any]]

_being_loaded: ContextVar[Bodies] = ContextVar("bodies")


class PythonBody(NamedTuple):
    primitive: ForeignPrimitive
    function: Callable[..., Any]
    file: str

    def failure(self, error: Exception) -> str:
        line = _line_of(error, self.file)
        place = f"{self.file}:{line}" if line else self.file
        return f"the primitive {self.primitive.title} failed at {place}: {_description(error)}"


def primitive(class_name: str, selector: str) -> Callable[[Function], Function]:
    """Makes a function the body of a primitive: `@msc.primitive("Complex class", "new:")`."""

    def register(function: Function) -> Function:
        bodies = _being_loaded.get({})
        if bodies.setdefault((class_name, selector), function) is not function:
            raise ValueError(f"{class_name}>>{selector} has two bodies")
        return function

    return register


def load_python_bodies(program: Program) -> list[PythonBody]:
    """One for each primitive that has none yet. Raises CompileError."""
    unbound = (each for each in program.foreign_primitives if not each.has_python_body)
    diagnostics, found = program.diagnostics, []
    for path, primitives in by_companion(unbound, ".py").items():
        program.finder.consulted.add(path.absolute())
        bodies = _load(read_source(path, diagnostics), diagnostics) if path.is_file() else {}
        for each in primitives:
            function = bodies.get((each.behavior, each.selector))
            if function is None:
                report_missing(diagnostics, each, path, "import msc", _skeleton(each))
            elif not _takes(function, len(each.takes)):
                message = f"the body of {each.title} in {path} has the wrong parameters"
                diagnostics.error(each.position, message, f"it must be like:\n{_skeleton(each)}")
            else:
                found.append(PythonBody(each, function, str(path)))
    diagnostics.check()
    return found


def _skeleton(primitive: ForeignPrimitive) -> str:
    parameters = ", ".join(["self", *parameter_names(primitive)])
    selector = primitive.selector.replace("\\", "\\\\")
    decorator = f'@msc.primitive("{primitive.behavior}", "{selector}")'
    return f"{decorator}\ndef _({parameters}):\n    return None"


def _takes(function: Callable[..., Any], count: int) -> bool:
    try:
        inspect.signature(function).bind(*[None] * count)
    except TypeError:
        return False
    except ValueError:  # a built-in function that does not say
        pass
    return True


def _load(source: Source, diagnostics: Diagnostics) -> Bodies:
    """The file runs afresh for each program, and imports what lies beside it, as a script does."""
    assert source.path
    module = ModuleType(f"msc_primitives_{source.path.name.partition('.')[0]}")
    module.__file__ = source.name
    sys.modules[module.__name__] = module  # dataclasses look for it there
    bodies: Bodies = {}
    folder, token = str(source.path.parent.absolute()), _being_loaded.set(bodies)
    sys.path.insert(0, folder)
    try:
        exec(compile(source.text, source.name, "exec", dont_inherit=True), vars(module))
    except (Exception, SystemExit) as error:
        line = min(_line_of(error, source.name) or 1, len(source.line_starts))
        position = Position(source, source.line_starts[line - 1])
        message = f"these primitives cannot be loaded: {_description(error)}"
        raise diagnostics.stop(message, position) from None
    finally:
        _being_loaded.reset(token)
        if folder in sys.path:
            sys.path.remove(folder)
    return bodies


def _line_of(error: BaseException, file: str) -> int | None:
    if isinstance(error, SyntaxError) and error.filename == file:
        return error.lineno
    frames = traceback.walk_tb(error.__traceback__)
    lines = [line for frame, line in frames if frame.f_code.co_filename == file]
    return lines[-1] if lines else None


def _description(error: BaseException) -> str:
    text = error.msg if isinstance(error, SyntaxError) else str(error)
    return f"{type(error).__name__}: {text}" if text else type(error).__name__
