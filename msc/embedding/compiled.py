"""The bridge between Python and a shared library. runtime_c/embedding/python.h is its C side."""

from __future__ import annotations

import contextlib
import os
import struct
import sys
import tempfile
import threading
import weakref
from collections import deque
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from cffi import FFI

from msc import cache as user_cache
from msc.files import data_folder
from msc.foreign.bridge import OUTPUT_LOST, Atom, Bridge, Composite, exit_error
from msc.foreign.handles import Character, Handle, SmalltalkError, Symbol
from msc.objects import SMALL_MAX, SMALL_MIN
from msc.syntax import CompileError

# As in runtime_c/value.h. Small integers are common enough to be tagged here.
_NIL, _FAILED = 0, 0x1C
_WORD = 2**64 - 1

_CODE_POINTS = "utf-32-le", "surrogatepass"
_DOUBLE = struct.Struct("d")

_DECODERS: dict[str, Callable[[bytes], Atom]] = {
    "NIL": lambda _: None,
    "FALSE": lambda _: False,
    "TRUE": lambda _: True,
    "NATURAL": lambda content: int.from_bytes(content, "little"),
    "NEGATIVE": lambda content: -int.from_bytes(content, "little"),
    "FLOAT": lambda content: float(_DOUBLE.unpack(content)[0]),
    "CHARACTER": lambda content: Character(content.decode(*_CODE_POINTS)),
    "STRING": lambda content: content.decode(*_CODE_POINTS),
    "SYMBOL": lambda content: Symbol(content.decode(*_CODE_POINTS)),
    "NARROW_STRING": lambda content: content.decode("latin-1"),
    "NARROW_SYMBOL": lambda content: Symbol(content.decode("latin-1")),
    "BYTES": lambda content: content,
}


def _encoded(atom: Atom) -> tuple[str, bytes]:
    match atom:
        case None:
            return "NIL", b""
        case bool():
            return "TRUE" if atom else "FALSE", b""
        case int():
            limbs = abs(atom).to_bytes((atom.bit_length() + 63) // 64 * 8, "little")
            return "NEGATIVE" if atom < 0 else "NATURAL", limbs
        case float():
            return "FLOAT", _DOUBLE.pack(atom)
        case Character():
            return "CHARACTER", atom.encode(*_CODE_POINTS)
        case str():
            return "SYMBOL" if isinstance(atom, Symbol) else "STRING", atom.encode(*_CODE_POINTS)
    return "BYTES", atom


@cache
def _interface() -> FFI:
    ffi = FFI()
    ffi.cdef((data_folder("runtime_c") / "embedding" / "python.h").read_text("ascii"))
    return ffi


def _opened(content: bytes) -> Any:
    """Each load has a file of its own, since a second dlopen of one would share its state."""
    refusal = None
    for folder in (user_cache.folder(), None):  # either may be full, or mounted noexec
        try:
            with tempfile.NamedTemporaryFile(prefix="msc-", suffix=".partial", dir=folder) as file:
                file.write(content)
                file.flush()
                return _interface().dlopen(file.name, os.RTLD_NOW | os.RTLD_LOCAL)
        except OSError as error:
            refusal = error
    raise CompileError.of(f"cannot load the compiled module: {refusal}")


class CompiledBridge(Bridge[int]):
    def __init__(self, content: bytes) -> None:
        super().__init__()
        self._ffi = _interface()
        self._library = library = _opened(content)
        kinds = self._ffi.typeof("enum MSPythonKind").relements
        self._kinds = {name.removeprefix("MS_PYTHON_"): kind for name, kind in kinds.items()}
        self._kind_names = {kind: name for name, kind in self._kinds.items()}
        self._lock = threading.RLock()
        self._depth = 0  # above 1 if a finaliser or a signal handler calls in mid-conversion
        self._selectors: dict[str, int] = {}
        self._place_count = 0
        self._free_places: list[int] = []
        # Handles die on any thread at any time, so their places wait here for the next call.
        self._released: deque[int] = deque()
        weakref.finalize(self, lambda: library.ms_python_stop()).atexit = False

    def run_modules(self) -> None:
        with self.entered():
            self._checked(self._library.ms_python_start())
            self._selector("reset")  # now, while there is memory for it

    def binding_names(self) -> list[str]:
        return self._text(self._library.ms_python_binding_names()).split()

    def binding(self, index: int) -> Any:
        with self.entered():
            return self.to_python([self._checked(self._library.ms_python_binding(index))])[0]

    @contextlib.contextmanager
    def entered(self) -> Iterator[None]:
        for stream in (sys.stdout, sys.stderr):  # C has buffers of its own
            with contextlib.suppress(AttributeError, OSError, RuntimeError, ValueError):
                stream.flush()
        with self._lock:
            self._depth += 1
            try:
                while self._released:
                    self._free_places.append(self._released.popleft())
                    self._library.ms_python_hold(self._free_places[-1], _NIL)
                yield
            finally:
                self._depth -= 1
                is_flushed = self._depth or self._library.ms_python_finish()
        if not is_flushed:
            raise SmalltalkError(OUTPUT_LOST)

    def _checked(self, result: int) -> int:
        if result != _FAILED:
            return result
        failure = self._library.ms_python_failure()
        error = exit_error(failure.status)
        if failure.message:
            location = f"{self._text(failure.file)}:{failure.line}" if failure.file else None
            error = SmalltalkError(self._text(failure.message), location)
        if "reset" in self._selectors:
            runtime = self._library.ms_python_runtime()
            self._library.ms_python_send(self._selectors["reset"], [runtime], 0)
        raise error

    def _text(self, pointer: Any) -> str:
        content = self._ffi.string(pointer)
        assert isinstance(content, bytes)
        return content.decode("utf-8", "surrogateescape")

    def _selector(self, name: str) -> int:
        if name not in self._selectors:  # a selector, once made, lives for ever
            self._selectors[name] = self._from_atom(Symbol(name))
        return self._selectors[name]

    def _send(self, selector: str, operands: list[int]) -> int:
        send = self._library.ms_python_send
        return self._checked(send(self._selector(selector), operands, len(operands) - 1))

    def _understands(self, receiver: int, selector: str) -> bool:
        return bool(self._library.ms_python_understands(receiver, self._selector(selector)))

    def _from_atom(self, atom: Atom) -> int:
        if type(atom) is int and SMALL_MIN <= atom <= SMALL_MAX:
            return 2 * atom + 1 & _WORD
        kind, content = _encoded(atom)
        return self._checked(self._library.ms_python_make(self._kinds[kind], content, len(content)))

    def _to_atom(self, reference: int) -> Atom | Composite:
        if reference & 1:
            return (reference >> 1) - (reference & 2**63)
        value = self._library.ms_python_read(reference)
        kind = self._kind_names[value.kind]
        return _DECODERS[kind](self._content(value)) if kind in _DECODERS else Composite[kind]

    def _content(self, value: Any) -> bytes:
        return bytes(self._ffi.buffer(value.bytes, value.size)) if value.size else b""

    def _new_array(self, size: int) -> int:
        make = self._library.ms_python_make
        return self._checked(make(self._kinds["ARRAY"], self._ffi.NULL, 8 * size))

    def _fill(self, array: int, elements: list[int]) -> None:
        self._library.ms_python_fill(array, elements)

    def _elements(self, array: int) -> list[int]:
        return memoryview(self._content(self._library.ms_python_read(array))).cast("Q").tolist()

    def _keep_alive(self, handle: Handle) -> None:
        place = self._free_places.pop() if self._free_places else self._place_count
        self._checked(self._library.ms_python_hold(place, handle._reference))
        self._place_count = max(self._place_count, place + 1)
        weakref.finalize(handle, self._released.append, place).atexit = False
