"""Parting a recursive function from its base case.

Most calls of such a function end in the base case, which is often less work than the call. So all
the rest moves to a function of its own, and what remains is small enough to inline even there.
"""

from __future__ import annotations

from msc.nodes import Assignment, Block, Expression, Label, Return, Send, Variable, VariableRead
from msc.nodes.lowered import (
    Call,
    Function,
    If,
    Inlining,
    Invoke,
    Let,
    Loop,
    Operation,
    Region,
    sequence,
    statements_of,
)
from msc.optimizer.passes.indexing import is_wrapped
from msc.optimizer.passes.unit import Unit

_LARGEST_BASE_CASE = 32  # operations


def split_off_recursion(unit: Unit) -> Function | None:
    """Answers the new function, if it makes one."""
    if not unit.is_plainly_recursive:
        return None
    body = unit.block.statements[0]
    label, inner = (body.label, body.body) if isinstance(body, Region) else (Label(), body)
    statements = statements_of(inner)
    index = next(i for i, each in enumerate(statements) if _is_laborious(each))
    head, first, tail = statements[:index], statements[index], statements[index + 1 :]
    rest: Expression | None
    splitter = _Splitter(unit, label, head)
    if any(isinstance(node, Return) for each in head for node in each.walk()):
        rest = splitter.outlined(sequence([first, *tail]), [], is_last=True)
        tail = []
    elif isinstance(first, If) and _is_laborious(first.yes) != _is_laborious(first.no):
        arms = ("yes", "no") if _is_laborious(first.yes) else ("no", "yes")
        laborious, easy = (getattr(first, each) for each in arms)
        if rest := splitter.outlined(laborious, [first.test, easy, *tail], is_last=not tail):
            setattr(first, arms[0], rest)
            rest = first
    else:
        return None
    if rest is None:
        return None
    inner = sequence([*splitter.head, rest, *tail])
    unit.block.statements = [Region(label, inner, body.type)]
    unit.note_change()
    unit.function.inlining = Inlining.FORCED
    return splitter.function


def _is_laborious(tree: Expression) -> bool:
    return any(
        isinstance(node, Loop | Invoke | Send) or isinstance(node, Call) and not node.is_cold
        for node in tree.walk()
    )


def _variables_in(trees: list[Expression]) -> dict[Variable, None]:
    nodes = (node for tree in trees for node in tree.walk())
    return {node.variable: None for node in nodes if isinstance(node, VariableRead | Assignment)}


class _Splitter:
    def __init__(self, unit: Unit, label: Label, head: list[Expression]) -> None:
        self.build = unit.build
        self.whole = whole = unit.function
        self.label = label
        self.head = head
        self.function = Function(whole.title, whole.module_name, whole.position)
        self.function.subject = whole.subject

    def outlined(self, part: Expression, others: list[Expression], is_last: bool) -> Call | None:
        """A call that does the work of a part, unless too much stays or the two share too much."""
        staying = [node for each in (*self.head, *others) for node in each.walk()]
        size = sum(isinstance(node, Operation) for node in staying)
        returns = any(isinstance(node, Return) and node.label is self.label for node in part.walk())
        if size > _LARGEST_BASE_CASE or any(map(_is_laborious, others)) or returns and not is_last:
            return None
        used, still_used = _variables_in([part]), _variables_in([*self.head, *others])
        lets = [each for each in self.head if isinstance(each, Let) and each.variable in used]
        moved = [each for each in lets if each.is_blank and each.variable not in still_used]
        shared = [each for each in lets if each not in moved]
        if any(each.variable.is_assigned or is_wrapped(each.value) for each in shared):
            return None
        parameters = [each for each in self.whole.block.parameters if each in used]
        parameters += [each.variable for each in shared]
        result = self.function.result = self.whole.result if returns else part.type
        body = Region(self.label, sequence([*moved, part]), result)
        self.function.block = Block(parameters, [], [body], self.whole.position)
        self.head = [each for each in self.head if each not in moved]
        operands = [self.build.read(each) for each in parameters]
        return Call(self.function, operands, self.whole.position, result)
