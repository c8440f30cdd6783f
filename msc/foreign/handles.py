"""Smalltalk's objects and errors, as Python sees them."""

from __future__ import annotations

import keyword
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from msc.foreign.bridge import Bridge


class SmalltalkError(Exception):
    """An error that Smalltalk did not handle. Raised by a primitive, it signals an Error."""

    __module__ = "msc"

    def __init__(self, message: str, location: str | None = None) -> None:
        super().__init__(message, location)
        self.message = message
        self.location = location  # file:line

    def __str__(self) -> str:
        return f"{self.location}: {self.message}" if self.location else str(self.message)


class Decline(Exception):
    """Raised by a primitive to run its method's block instead."""

    __module__ = "msc"


class Symbol(str):
    """A string that is a Symbol in Smalltalk."""

    __module__ = "msc"
    __slots__ = ()

    def __repr__(self) -> str:
        return f"Symbol({super().__repr__()})"


class Character(str):
    """A string of length one that is a Character in Smalltalk."""

    __module__ = "msc"
    __slots__ = ()

    def __new__(cls, text: str) -> Character:
        if not isinstance(text, str) or len(text) != 1:
            raise ValueError(f"a Character is a string of length one, not {text!r}")
        return super().__new__(cls, text)

    def __repr__(self) -> str:
        return f"Character({super().__repr__()})"


def selector_for(name: str, argument_count: int) -> str:
    """`at_put_` is at:put:, and `class_` is class. With one argument, `do_it_` is do_it:."""
    if not argument_count and not name.endswith("_"):
        return name
    if not argument_count and keyword.iskeyword(name[:-1]):
        return name[:-1]
    if name.endswith("_") and name.count("_") == argument_count:
        return name.replace("_", ":")
    if name.endswith("_") and argument_count == 1:
        return name[:-1] + ":"
    raise TypeError(
        f"{name}() was given {argument_count} argument{'s' * (argument_count != 1)}: "
        "write an underscore for each colon of the selector, or use send()"
    )


def _operator(selector: str) -> Callable[[Handle, Any], Any]:
    return lambda self, other: self.send(selector, other)


class Handle:
    """A Smalltalk object, which stays alive while Python holds this."""

    __module__ = "msc"
    __slots__ = ("__weakref__", "_bridge", "_reference")

    def __init__(self, bridge: Bridge[Any], reference: Any) -> None:
        self._bridge = bridge
        self._reference = reference

    def send(self, selector: str, *arguments: Any) -> Any:
        """Sends a message, as in `send("at:put:", 0, "first")`."""
        return self._bridge.send(self, selector, arguments)

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name.startswith("_"):
            raise AttributeError(name)
        return lambda *arguments: self.send(selector_for(name, len(arguments)), *arguments)

    def __call__(self, *arguments: Any) -> Any:
        return self.send("value:" * len(arguments) or "value", *arguments)

    __add__, __sub__, __mul__, __truediv__ = map(_operator, "+-*/")
    __lt__, __le__, __gt__, __ge__ = map(_operator, ["<", "<=", ">", ">="])

    def __eq__(self, other: object) -> bool:
        if self is other:
            return True
        is_comparable = isinstance(other, Handle) and other._bridge is self._bridge
        if not is_comparable or not self._bridge.understands(self, "="):
            return NotImplemented
        return self.send("=", other) is True

    def __hash__(self) -> int:
        return hash(self.send("hash")) if self._bridge.understands(self, "hash") else id(self)

    def __repr__(self) -> str:
        return self._text("printString")

    def __str__(self) -> str:
        return self._text("displayString")

    def _text(self, selector: str) -> str:
        text = self.send(selector) if self._bridge.understands(self, selector) else None
        return text if isinstance(text, str) else "<a Smalltalk object>"

    def __reduce__(self) -> Any:
        raise TypeError("a Smalltalk object cannot be pickled or copied by Python; send it copy")
