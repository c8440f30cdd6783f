"""Primitives of the user's own, for the interpreter: the functions of NAME.primitives.py."""

from __future__ import annotations

import inspect
import sys
import traceback
from collections.abc import Callable
from contextvars import ContextVar
from types import ModuleType
from typing import Any, TypeVar

from msc.foreign.companions import by_companion, parameter_names, report_missing
from msc.foreign.handles import Decline, SmalltalkError
from msc.foreign.interpreted import InterpretedBridge, Unwinding
from msc.objects import Context, Value
from msc.primitives.foreign import ForeignPrimitive
from msc.primitives.registry import DECLINED, Attempt
from msc.program import Program
from msc.syntax import Diagnostics, Position, Source, read_source

Function = TypeVar("Function", bound=Callable[..., Any])
Bodies = dict[tuple[str, str], Callable[..., Any]]

# Unlike the interpreter's own calls, these use the C stack, which Python does not watch.
_DEEPEST_NESTING = 2000

_being_loaded: ContextVar[Bodies] = ContextVar("bodies")


def primitive(class_name: str, selector: str) -> Callable[[Function], Function]:
    """Makes a function the body of a primitive: `@msc.primitive("Complex class", "new:")`."""

    def register(function: Function) -> Function:
        bodies = _being_loaded.get({})
        if bodies.setdefault((class_name, selector), function) is not function:
            raise ValueError(f"{class_name}>>{selector} has two bodies")
        return function

    return register


def bind_python_bodies(program: Program) -> None:
    """Gives a body to each primitive that has none yet, or raises CompileError."""
    unbound = (each for each in program.foreign_primitives if not each.has_python_body)
    diagnostics = program.diagnostics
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
                each.body = _as_primitive(function, each, str(path))
    diagnostics.check()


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


def _as_primitive(function: Callable[..., Any], primitive: ForeignPrimitive, file: str) -> Attempt:
    def attempt(receiver: Value, arguments: list[Value], sender: Context) -> Value:
        bridge = InterpretedBridge.of(sender.machine)
        if len(bridge.running) >= _DEEPEST_NESTING:
            raise RecursionError
        bridge.running.append((primitive, sender))
        try:
            return bridge.from_python([function(*bridge.to_python([receiver, *arguments]))])[0]
        except Unwinding as unwinding:
            raise unwinding.cause from None
        except Decline:
            return DECLINED
        except (RecursionError, MemoryError):
            raise
        except SmalltalkError as error:
            text = str(error.message)
        except Exception as error:
            line = _line_of(error, file)
            place = f"{file}:{line}" if line else file
            text = f"the primitive {primitive.title} failed at {place}: {_description(error)}"
        finally:
            bridge.running.pop()
        machine = bridge.machine
        error_class = machine.class_object(machine.program.library_class("Error"))
        return machine.send(error_class, "signal:", [machine.string(text)], sender)

    return attempt
