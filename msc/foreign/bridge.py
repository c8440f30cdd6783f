"""Converting values between Python and one running program, whichever back end runs it."""

from __future__ import annotations

import numbers
import threading
from abc import ABC, abstractmethod
from collections.abc import Hashable, Sequence
from contextlib import AbstractContextManager
from enum import Enum
from fractions import Fraction
from typing import Any, Generic, TypeVar
from weakref import WeakValueDictionary

from msc.foreign.handles import Handle, SmalltalkError
from msc.syntax import MOST_ARGUMENTS, argument_count
from msc.syntax.selectors import SELECTOR

Reference = TypeVar("Reference", bound=Hashable)  # a value as the back end has it
Atom = None | int | float | str | bytes

# Held while Python's own limit of recursion is moved, which is to compile or to interpret.
RECURSION_LOCK = threading.RLock()

OUTPUT_LOST = "some of the program's output could not be written"


def exit_error(status: int) -> SmalltalkError:
    return SmalltalkError(f"the program asked to exit with status {status}")


class Composite(Enum):
    """What a value is when it is not an atom."""

    ARRAY = 0
    FRACTION = 1
    OBJECT = 2


class Bridge(ABC, Generic[Reference]):
    def __init__(self) -> None:
        self._handles: WeakValueDictionary[Reference, Handle] = WeakValueDictionary()

    def send(self, receiver: object, selector: str, arguments: Sequence[object]) -> Any:
        _check_message(selector, len(arguments))
        with self.entered():
            operands = self.from_python([receiver, *arguments])
            return self.to_python([self._send(selector, operands)])[0]

    def understands(self, handle: Handle, selector: str) -> bool:
        with self.entered():
            return self._understands(handle._reference, selector)

    # Arrays are copied with their sharing and cycles, and to any depth.

    def from_python(self, values: Sequence[object]) -> list[Reference]:
        arrays: dict[int, Reference] = {}
        unfilled: list[tuple[Reference, Sequence[object]]] = []

        def convert(value: object) -> Reference:
            if not isinstance(value, list | tuple):
                return self._single_from_python(value)
            if id(value) not in arrays:
                elements = tuple(value)
                arrays[id(value)] = self._new_array(len(elements))
                unfilled.append((arrays[id(value)], elements))
            return arrays[id(value)]

        converted = [convert(value) for value in values]
        for array, elements in unfilled:  # which grows meanwhile
            self._fill(array, [convert(element) for element in elements])
        return converted

    def _single_from_python(self, value: object) -> Reference:
        if value is None or isinstance(value, int | float | str | bytes):
            return self._from_atom(value)
        if isinstance(value, Handle):
            if value._bridge is not self:
                raise TypeError("a Smalltalk object cannot pass from one loaded module to another")
            reference: Reference = value._reference
            return reference
        if isinstance(value, bytearray):
            return self._from_atom(bytes(value))
        if isinstance(value, numbers.Rational):
            terms = int(value.numerator), int(value.denominator)
            return self._send("/", [self._from_atom(term) for term in terms])
        if isinstance(value, numbers.Real):
            return self._from_atom(float(value))
        raise TypeError(f"cannot convert a Python {type(value).__name__} to a Smalltalk object")

    def to_python(self, references: Sequence[Reference]) -> list[Any]:
        lists: dict[Reference, list[Any]] = {}
        unfilled: list[Reference] = []

        def convert(reference: Reference) -> Any:
            found = self._to_atom(reference)
            if found is Composite.OBJECT:
                return self._handle(reference)
            if found is Composite.FRACTION:
                terms = (self._send(name, [reference]) for name in ("numerator", "denominator"))
                return self._fraction(reference, *map(self._to_atom, terms))
            if found is not Composite.ARRAY:
                return found
            if reference not in lists:
                lists[reference] = []
                unfilled.append(reference)
            return lists[reference]

        converted = [convert(reference) for reference in references]
        for array in unfilled:
            lists[array] += [convert(element) for element in self._elements(array)]
        return converted

    def _fraction(self, reference: Reference, *terms: object) -> Fraction | Handle:
        match terms:
            case int(numerator), int(denominator) if denominator:
                return Fraction(numerator, denominator)
        return self._handle(reference)  # as `Fraction basicNew` is

    def _handle(self, reference: Reference) -> Handle:
        handle = self._handles.get(reference)
        if handle is None:
            handle = self._handles[reference] = Handle(self, reference)
            self._keep_alive(handle)
        return handle

    # What a back end supplies

    @abstractmethod
    def entered(self) -> AbstractContextManager[None]:
        """One thread's turn, during which its references stay valid. Raises SmalltalkError."""

    @abstractmethod
    def _send(self, selector: str, operands: list[Reference]) -> Reference: ...

    @abstractmethod
    def _understands(self, receiver: Reference, selector: str) -> bool: ...

    @abstractmethod
    def _from_atom(self, atom: Atom) -> Reference: ...

    @abstractmethod
    def _to_atom(self, reference: Reference) -> Atom | Composite: ...

    @abstractmethod
    def _new_array(self, size: int) -> Reference: ...

    @abstractmethod
    def _fill(self, array: Reference, elements: list[Reference]) -> None: ...

    @abstractmethod
    def _elements(self, array: Reference) -> list[Reference]: ...

    @abstractmethod
    def _keep_alive(self, handle: Handle) -> None: ...


def _check_message(selector: str, count: int) -> None:
    if not isinstance(selector, str):
        raise TypeError(f"a selector is a string, not {type(selector).__name__}")
    if not SELECTOR.fullmatch(selector) or argument_count(selector) > MOST_ARGUMENTS:
        raise ValueError(f"{selector!r} is not a selector")
    if (wanted := argument_count(selector)) != count:
        raise TypeError(f"#{selector} takes {wanted} argument{'s' * (wanted != 1)}, not {count}")
