"""Running the user's Python functions as primitives."""

from __future__ import annotations

from msc.foreign.handles import Decline, SmalltalkError
from msc.foreign.python_bodies import PythonBody, load_python_bodies
from msc.interpreter.bridge import InterpretedBridge, Unwinding
from msc.objects import Context, Value
from msc.primitives.registry import DECLINED, Attempt
from msc.program import Program

# Unlike the interpreter's own calls, these use the C stack, which Python does not watch.
_DEEPEST_NESTING = 2000


def bind_python_bodies(program: Program) -> None:
    """Gives a body to each primitive that has none yet, or raises CompileError."""
    for body in load_python_bodies(program):
        body.primitive.body = _as_primitive(body)


def _as_primitive(body: PythonBody) -> Attempt:
    def attempt(receiver: Value, arguments: list[Value], sender: Context) -> Value:
        bridge = InterpretedBridge.of(sender.machine)
        if len(bridge.running) >= _DEEPEST_NESTING:
            raise RecursionError
        bridge.running.append((body.primitive, sender))
        try:
            answer = body.function(*bridge.to_python([receiver, *arguments]))
            return bridge.from_python([answer])[0]
        except Unwinding as unwinding:
            raise unwinding.cause from None
        except Decline:
            return DECLINED
        except (RecursionError, MemoryError):
            raise
        except SmalltalkError as error:
            text = str(error.message)
        except Exception as error:
            text = body.failure(error)
        finally:
            bridge.running.pop()
        machine = bridge.machine
        error_class = machine.class_object(machine.program.library_class("Error"))
        return machine.send(error_class, "signal:", [machine.string(text)], sender)

    return attempt
