"""Serialisers make a Float by filling in the two words of `Float new: 2`. Ours cannot change, so
each store becomes an expression that answers another Float."""

from __future__ import annotations

from collections.abc import Sequence

from msc.nodes import Assignment, Block, Cascade, Expression, Literal, Name, Send
from msc.smalltalk.definitions import Code

_CLASSES = frozenset({"Float", "BoxedFloat64"})
_MAKING = frozenset({"new:", "basicNew:"})
_STORING = frozenset({"at:put:", "basicAt:put:"})


def settle_float_words(code: Code) -> None:
    survey = code.survey
    if _CLASSES & survey.names and _MAKING & survey.selectors and _STORING & survey.selectors:
        nodes = list(code.block.walk())
        if any(map(_is_blank, nodes)):
            variables = {n.name for n in nodes if isinstance(n, Assignment) and _is_blank(n.value)}
            _rewritten(code.to_rewrite(), variables)


def _is_blank(node: Expression) -> bool:
    match node:
        case Send(receiver=Name(name=name), arguments=[Literal(constant=2)]):
            return name in _CLASSES and node.selector in _MAKING
    return False


def _rewritten(node: Expression, variables: set[str]) -> Expression:
    if isinstance(node, Cascade) and _is_blank(node.receiver) and _only_stores(node):
        return _rewritten(_after(node.receiver, node.messages[:-1]), variables)
    if _is_blank(node):
        return Literal(0.0, node.position)
    node.replace_parts(lambda part: _rewritten(part, variables))
    if isinstance(node, Block):
        node.statements = [_assigning(each, variables) for each in node.statements]
    return node


def _is_store(node: Expression) -> bool:
    return isinstance(node, Send) and node.selector in _STORING


def _only_stores(cascade: Cascade) -> bool:
    *stores, last = cascade.messages
    return all(map(_is_store, stores)) and isinstance(last, Send) and last.selector == "yourself"


def _after(number: Expression, stores: Sequence[Expression]) -> Expression:
    for each in stores:
        assert isinstance(each, Send)
        number = Send(number, "withWord:put:", each.arguments, each.position)
    return number


def _assigning(statement: Expression, variables: set[str]) -> Expression:
    if isinstance(statement, Send | Cascade) and isinstance(holder := statement.receiver, Name):
        stores = statement.messages if isinstance(statement, Cascade) else [statement]
        if holder.name in variables and all(map(_is_store, stores)):
            return Assignment(holder.name, _after(holder, stores), holder.position)
    return statement
