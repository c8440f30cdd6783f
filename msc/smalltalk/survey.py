"""What the sources mention, gathered before any of them is converted."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from msc.nodes import Assignment, Cascade, CascadeReceiver, Expression, Literal, Name, Send
from msc.syntax import Constant, Symbol


class Survey:
    def __init__(self, trees: Iterable[Expression]) -> None:
        self.selectors: set[str] = set()
        self.symbols: set[str] = set()
        self.names: set[str] = set()
        self.assigned: set[str] = set()
        self.sends: list[tuple[Expression, Send]] = []  # each with its real receiver
        for tree in trees:
            for node in tree.walk():
                self._note(node)

    def _note(self, node: Expression) -> None:
        if isinstance(node, Send):
            self.selectors.add(node.selector)
            self.sends.append((node.receiver, node))
        elif isinstance(node, Cascade):
            direct = (each for each in node.messages if isinstance(each, Send))
            self.sends += [
                (node.receiver, each) for each in direct if type(each.receiver) is CascadeReceiver
            ]
        elif isinstance(node, Literal):
            self.symbols.update(_symbols_in(node.constant))
        elif isinstance(node, Assignment):
            self.assigned.add(node.name)
        elif type(node) is Name:
            self.names.add(node.name)


def _symbols_in(constant: Constant) -> Iterator[str]:
    if isinstance(constant, Symbol):
        yield constant.value
    elif isinstance(constant, tuple):
        for element in constant:
            yield from _symbols_in(element)


def symbol_of(node: Expression) -> str | None:
    if isinstance(node, Literal) and isinstance(node.constant, Symbol):
        return node.constant.value
    return None


def is_name(node: Expression, name: str) -> bool:
    return isinstance(node, Name) and node.name == name
