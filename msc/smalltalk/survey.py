"""What the sources mention, gathered before any of them is converted."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from msc.nodes import Assignment, Block, Cascade, CascadeReceiver, Expression, Literal, Name, Send
from msc.syntax import Symbol, symbols_in


class Survey(NamedTuple):
    selectors: set[str]
    symbols: set[str]
    names: set[str]
    assigned: set[str]
    temporaries: set[str]

    @staticmethod
    def of(tree: Expression) -> Survey:
        survey = Survey.joining([])
        for node in tree.walk():
            if isinstance(node, Send):
                survey.selectors.add(node.selector)
            elif type(node) is Name:
                survey.names.add(node.name)
            elif isinstance(node, Literal):
                survey.symbols.update(symbols_in(node.constant))
            elif isinstance(node, Assignment):
                survey.assigned.add(node.name)
            elif isinstance(node, Block):
                survey.temporaries.update(each.name for each in node.temporaries)
        return survey

    @staticmethod
    def joining(surveys: Iterable[Survey]) -> Survey:
        columns = zip([()] * len(Survey._fields), *surveys, strict=True)
        return Survey._make(set[str]().union(*column) for column in columns)


def sends_in(tree: Expression) -> Iterator[tuple[Expression, Send]]:
    """Each with its real receiver."""
    for node in tree.walk():
        if isinstance(node, Send):
            yield node.receiver, node
        elif isinstance(node, Cascade):
            for each in node.messages:
                if isinstance(each, Send) and type(each.receiver) is CascadeReceiver:
                    yield node.receiver, each


def symbol_of(node: Expression) -> str | None:
    if isinstance(node, Literal) and isinstance(node.constant, Symbol):
        return node.constant.value
    return None


def is_name(node: Expression, name: str) -> bool:
    return isinstance(node, Name) and node.name == name
