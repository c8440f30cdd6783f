"""The bridge between Python and an interpreted program."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any

from msc.foreign.bridge import OUTPUT_LOST, RECURSION_LOCK, Atom, Bridge, Composite, exit_error
from msc.foreign.handles import Character, Handle, SmalltalkError, Symbol
from msc.limits import with_frames_in_one_piece
from msc.nodes import ExpressionDeclaration
from msc.objects import (
    Class,
    Context,
    FatalError,
    Instance,
    NonLocalReturn,
    ProgramExit,
    StateKind,
    Value,
)
from msc.primitives.foreign import ForeignPrimitive
from msc.primitives.system import flush_all

if TYPE_CHECKING:
    from msc.interpreter.machine import Interpreter

_COMPOSITES = {"Array": Composite.ARRAY, "Fraction": Composite.FRACTION}


class Unwinding(BaseException):
    """Carries a `^` or a program's end through a primitive, past its `except Exception`."""

    def __init__(self, cause: Exception) -> None:
        self.cause = cause


class InterpretedBridge(Bridge[Value]):
    def __init__(self, machine: Interpreter) -> None:
        super().__init__()
        self.machine = machine
        # The primitives in Python that are running, each with its sender.
        self.running: list[tuple[ForeignPrimitive, Context]] = []
        self._outermost: Context
        self._was_cut_short = False  # so that handlers may be left in force

    @staticmethod
    def of(machine: Any) -> InterpretedBridge:
        if InterpretedBridge not in machine.resources:
            machine.resources[InterpretedBridge] = InterpretedBridge(machine)
        bridge: InterpretedBridge = machine.resources[InterpretedBridge]
        return bridge

    def run_modules(self) -> None:
        with self.entered():
            with_frames_in_one_piece(self.machine.evaluate_all)

    def binding(self, meaning: Class | ExpressionDeclaration | None) -> Any:
        assert meaning
        with self.entered():
            if isinstance(meaning, Class):
                return self.to_python([self.machine.class_object(meaning)])[0]
            return self.to_python([self.machine.constant(meaning, self._outermost)])[0]

    @contextmanager
    def entered(self) -> Iterator[None]:
        with RECURSION_LOCK, self._in_primitive() if self.running else self._from_outside():
            yield

    @contextmanager
    def _in_primitive(self) -> Iterator[None]:
        try:
            yield
        except (NonLocalReturn, FatalError, ProgramExit) as cause:
            raise Unwinding(cause) from None

    @contextmanager
    def _from_outside(self) -> Iterator[None]:
        failure = None
        try:
            with self.machine.outermost_context() as self._outermost:
                if self._was_cut_short:
                    self.machine.report("reset", [], self._outermost)
                    self._was_cut_short = False
                try:
                    yield
                except BaseException:
                    self._was_cut_short = True
                    raise
        except FatalError as error:
            failure = SmalltalkError(error.message, error.site or None)
        except ProgramExit as ending:
            failure = exit_error(ending.status)
        finally:
            is_flushed = flush_all(self.machine)
        if failure:
            try:
                raise failure
            finally:
                failure.__context__ = None  # it holds the interpreter's frames, perhaps a million
        if not is_flushed:
            raise SmalltalkError(OUTPUT_LOST)

    def _send(self, selector: str, operands: list[Value]) -> Value:
        if not self.running:
            send = partial(self.machine.send, operands[0], selector, operands[1:], self._outermost)
            return with_frames_in_one_piece(send)
        primitive, sender = self.running[-1]
        return self.machine.send(operands[0], primitive.meaning_of(selector), operands[1:], sender)

    def _understands(self, receiver: Value, selector: str) -> bool:
        return self.machine.lookup(self.machine.behavior_of(receiver), selector) is not None

    def _from_atom(self, atom: Atom) -> Value:
        match atom:
            case None | bool():
                return atom
            case int():
                return int(atom)
            case float():
                return float(atom)
            case Character():
                return atom[0]
            case Symbol():
                return self.machine.selector("".join(atom))
            case str():
                return self.machine.string(atom)
        return self.machine.byte_array(atom)

    def _to_atom(self, reference: Value) -> Atom | Composite:
        if type(reference) is str:
            return Character(reference)
        if reference is None or isinstance(reference, int | float):
            return reference
        if type(reference) is not Instance or not reference.behavior.owner.in_library:
            return Composite.OBJECT
        match reference.behavior.name:
            case "String":
                return reference.text
            case "MethodSelector":
                return Symbol(reference.text)
            case "ByteArray":
                return bytes(reference.part(StateKind.BYTES))
        return _COMPOSITES.get(reference.behavior.name, Composite.OBJECT)

    def _new_array(self, size: int) -> Value:
        return self.machine.array([None] * size)

    def _fill(self, array: Value, elements: list[Value]) -> None:
        array.part(StateKind.VALUES)[:] = elements

    def _elements(self, array: Value) -> list[Value]:
        return list(array.part(StateKind.VALUES))

    def _keep_alive(self, handle: Handle) -> None:
        """The handle holds the object itself."""
