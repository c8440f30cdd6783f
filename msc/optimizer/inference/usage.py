"""What a block does with its variables, as far as its text shows."""

from __future__ import annotations

from collections import Counter
from functools import cached_property

from msc.nodes import (
    Assignment,
    Block,
    Cascade,
    Conditional,
    Expression,
    Send,
    Variable,
    VariableRead,
)

TINY = 12  # nodes


class Usage:
    def __init__(self, block: Block) -> None:
        self.assignments: Counter[Variable] = Counter()
        self.mentioned: dict[Variable, None] = {}
        self.invoked: set[Variable] = set()  # run as a block, or performed as a selector
        declared: set[Variable] = set()
        nodes = list(block.walk())
        self.size = len(nodes)
        self._block = block
        self.is_tiny = self.size <= TINY
        for node in nodes:
            if isinstance(node, VariableRead):
                self.mentioned[node.variable] = None
            elif isinstance(node, Send):
                self._note_invocation(node)
            elif isinstance(node, Assignment):
                self.mentioned[node.variable] = None
                self.assignments[node.variable] += 1
            elif isinstance(node, Block):
                declared.update(node.variables)
            elif isinstance(node, Cascade):
                declared.add(node.variable)
        self.free = [variable for variable in self.mentioned if variable not in declared]
        self.is_simple_test = (
            block.receiver is not None
            and len(block.parameters) == len(block.statements) == 1
            and type(block.statements[0]) is Send
            and block.statements[0].selector == "isKindOf:"
            and all(isinstance(part, VariableRead) for part in block.statements[0].parts())
        )
        self.definitions = self._definitions(block) if block.temporaries else set()

    @cached_property
    def run_once(self) -> set[Expression]:
        """The nodes that are in no loop and no closure."""
        found: set[Expression] = set()
        pending = list(self._block.statements)
        while pending:
            node = pending.pop()
            found.add(node)
            for part in node.parts():
                if not isinstance(part, Block):
                    pending.append(part)
                elif isinstance(node, Conditional):
                    pending += part.statements
        return found

    def _note_invocation(self, send: Send) -> None:
        invoked: Expression | None = None
        if send.selector.startswith(("value:", "cull:")):
            invoked = send.receiver
        elif send.selector.startswith("perform:"):
            invoked = send.arguments[0]
        if isinstance(invoked, VariableRead):
            self.invoked.add(invoked.variable)

    def _definitions(self, block: Block) -> set[Variable]:
        """The temporaries that one statement assigns, once, before anything mentions them."""
        definitions, unseen = set(), set(block.temporaries)
        for statement in block.statements:
            value = statement.value if isinstance(statement, Assignment) else statement
            for node in value.walk():
                if isinstance(node, VariableRead | Assignment):
                    unseen.discard(node.variable)
            if isinstance(statement, Assignment) and statement.variable in unseen:
                unseen.remove(statement.variable)
                if self.assignments[statement.variable] == 1:
                    definitions.add(statement.variable)
            if not unseen:
                break
        return definitions


class Usages(dict[Block, Usage]):
    def __missing__(self, block: Block) -> Usage:
        self[block] = Usage(block)
        return self[block]
