"""The little Smalltalk that baselines are written in.

It has strings, arrays, integers, Booleans and blocks, the baseline's own methods, and a few facts
about the platform. Anything else is Unknown, which matters only if it reaches a test or a spec.
"""

from __future__ import annotations

import operator
from collections import ChainMap
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple, Protocol, runtime_checkable

from msc.nodes import (
    Assignment,
    Block,
    BraceArray,
    Cascade,
    CascadeReceiver,
    Expression,
    Literal,
    Name,
    Return,
    Send,
)
from msc.smalltalk.definitions import MethodDefinition
from msc.syntax import Constant, Diagnostics, Position, Symbol, Text
from msc.syntax.selectors import keywords

PHARO_VERSION = 12

_MOST_STEPS = 200_000
_DEEPEST = 50
_LONGEST = 10_000  # string or array

_FACTS: dict[str, object] = {
    "SystemVersion current major": PHARO_VERSION,
    "SystemVersion current minor": 0,
    **{
        f"{platform} {question}": answer
        for platform in ("Smalltalk os", "Smalltalk platform", "OSPlatform current")
        for question, answer in {"isUnix": True, "isWindows": False, "isMacOSX": False}.items()
    },
}
_GLOBALS = ("Smalltalk", "Smalltalk globals", "Smalltalk image", "self class environment")
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_ARMS: dict[str, Callable[[object], bool]] = {
    "ifTrue:": lambda value: value is True,
    "ifFalse:": lambda value: value is False,
    "ifNil:": lambda value: value is None,
    "ifNotNil:": lambda value: value is not None,
}
_PASSING = frozenset({"yourself", "asString", "asSymbol", "asArray", "asOrderedCollection", "copy"})

Variables = ChainMap[str, Any]


class Unknown(NamedTuple):
    text: str  # the chain of unary messages that gave it, if that is all


class Closure(NamedTuple):
    block: Block
    variables: Variables

    @property
    def could_declare(self) -> bool:
        names = (each.name for each in self.block.walk() if isinstance(each, Name))
        return any(isinstance(self.variables.get(name), Receiver) for name in names)


@runtime_checkable
class Receiver(Protocol):
    def receive(self, selector: str, arguments: list[Any], position: Position) -> Any: ...


class _Returning(Exception):
    def __init__(self, home: object, value: Any) -> None:
        self.home, self.value = home, value


_SELF = Unknown("self")


class Evaluator:
    def __init__(
        self,
        methods: Mapping[str, MethodDefinition],
        is_defined: Callable[[str], bool],
        diagnostics: Diagnostics,
    ) -> None:
        self.methods = methods
        self.is_defined = is_defined  # whether the dialect has a global
        self.diagnostics = diagnostics
        self._steps = self._depth = 0

    def perform(self, selector: str, *arguments: Any) -> Any:
        """Sends a message to the baseline itself."""
        home = object()
        try:
            self.call(Closure(self.methods[selector].code.block, ChainMap({"^": home})), *arguments)
        except _Returning as returning:
            if returning.home is not home:
                raise
            return returning.value
        return _SELF

    def resume(self, closure: Any) -> None:
        """Evaluates a block whose method has returned."""
        with suppress(_Returning):
            self.call(closure)

    def call(self, closure: Any, *arguments: Any) -> Any:
        if not isinstance(closure, Closure):
            return closure
        block, result = closure.block, None
        own = dict.fromkeys(each.name for each in (*block.parameters, *block.temporaries))
        own.update(zip((each.name for each in block.parameters), arguments, strict=False))
        variables = closure.variables.new_child(own)
        self._depth += 1
        try:
            for statement in block.statements:
                result = self._evaluate(statement, variables)
        finally:
            self._depth -= 1
        return result

    def _evaluate(self, node: Expression, variables: Variables) -> Any:
        self._steps += 1
        if self._steps > _MOST_STEPS or self._depth > _DEEPEST:
            raise self.diagnostics.stop("this baseline does not come to an end", node.position)
        match node:
            case Literal():
                return _value_of(node.constant)
            case CascadeReceiver():
                return variables[";"]
            case Name():
                return variables.get(node.name, Unknown(node.name))
            case Block():
                return Closure(node, variables)
            case BraceArray():
                return [self._evaluate(each, variables) for each in node.elements]
            case Assignment():
                holder = next((each for each in variables.maps if node.name in each), {})
                holder[node.name] = value = self._evaluate(node.value, variables)
                return value
            case Return():
                raise _Returning(variables["^"], self._evaluate(node.value, variables))
            case Cascade():
                inner = variables.new_child({";": self._evaluate(node.receiver, variables)})
                return [self._evaluate(each, inner) for each in node.messages][-1]
        assert isinstance(node, Send)
        receiver, *arguments = (self._evaluate(each, variables) for each in node.parts())
        return self._send(node, receiver, arguments)

    def _send(self, send: Send, receiver: Any, arguments: list[Any]) -> Any:
        selector = send.selector
        if receiver == _SELF and selector in self.methods:
            return self.perform(selector, *arguments)
        if isinstance(receiver, Receiver):
            return receiver.receive(selector, arguments, send.position)
        if all(each in _ARMS for each in keywords(selector)):
            return self._choose(send, receiver, arguments)
        if isinstance(receiver, Unknown):
            return self._ask(receiver, selector, arguments)
        return receiver if selector in _PASSING else self._compute(receiver, selector, arguments)

    def _choose(self, send: Send, subject: Any, arms: list[Any]) -> Any:
        if isinstance(subject, Unknown):
            if any(isinstance(arm, Closure) and arm.could_declare for arm in arms):
                message = "msc cannot tell this condition, and passes over what depends on it"
                self.diagnostics.warning(send.position, message)
            return subject
        for keyword, arm in zip(keywords(send.selector), arms, strict=True):
            if _ARMS[keyword](subject):
                return self.call(arm, subject)
        return subject if send.selector == "ifNil:" else None

    def _ask(self, receiver: Unknown, selector: str, arguments: list[Any]) -> Any:
        if not arguments:
            text = f"{receiver.text} {selector}"
            return [] if text == "OrderedCollection new" else _FACTS.get(text, Unknown(text))
        name = arguments[0]
        if receiver.text not in _GLOBALS or not isinstance(name, str):
            return Unknown("?")
        is_there = self.is_defined(name)
        given = dict(zip(keywords(selector), arguments, strict=False))
        if selector in ("includesKey:", "hasClassNamed:"):
            return is_there
        if is_there:
            return self.call(given.get("ifPresent:", Unknown(name)), Unknown(name))
        return self.call(given.get("ifAbsent:"))

    def _compute(self, receiver: Any, selector: str, arguments: list[Any]) -> Any:
        match receiver, selector, arguments:
            case Closure(), _, _ if selector.startswith(("value", "cull:")):
                return self.call(receiver, *arguments)
            case _, "isNil" | "notNil" | "isNotNil", []:
                return (receiver is None) == (selector == "isNil")
            case bool(), "not", []:
                return not receiver
            case bool(), "and:" | "&" | "or:" | "|", [other]:
                return self.call(other) if receiver == (selector in ("and:", "&")) else receiver
            case _, "=" | "==" | "~=", [other] if not isinstance(other, Unknown):
                return (receiver == other) == (selector != "~=")
            case int(), _, [int(other)] if selector in _COMPARISONS:
                return _COMPARISONS[selector](receiver, other)
            case str() | list(), ",", [other] if type(other) is type(receiver):
                return operator.add(receiver, other)[:_LONGEST]
            case list(), "copyWith:", [element]:
                return [*receiver[:_LONGEST], element]
            case list(), "add:", [element]:
                receiver.append(element)
                return element
            case list(), "do:" | "collect:", [block]:
                results = [self.call(block, each) for each in list(receiver)]
                return results if selector == "collect:" else receiver
        return Unknown("?")


def _value_of(constant: Constant) -> Any:
    if isinstance(constant, tuple):
        return [_value_of(each) for each in constant]
    return constant.value if isinstance(constant, Text | Symbol) else constant
