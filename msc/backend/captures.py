"""What the closures of one function capture.

A closure holds copies of the variables that it uses. Only a variable that may be assigned after
it has been copied lives in a context, which the closures then share.
"""

from __future__ import annotations

from msc.nodes import Assignment, Block, Cascade, Expression, Label, Return, Variable, VariableRead
from msc.nodes.lowered import Let, Loop, Region

Captured = Variable | Label


def is_on_stack(block: Block) -> bool:
    return getattr(block, "is_on_stack", False)


class Captures:
    def __init__(self, function: Block) -> None:
        self.of: dict[Block, dict[Captured, None]] = {}
        self.in_context: set[Variable] = set()
        self.captured: set[Captured] = set()  # a label in here is a home
        self.held_by_heap: set[Captured] = set()
        self._blocks: list[Block] = []
        self._loop_depth = 0
        self._declared: dict[Captured, tuple[int, int]] = {}  # how deep in blocks and in loops
        self._assigned_in_loop: set[Variable] = set()
        self._block(function)
        self.in_context |= self._assigned_in_loop & self.captured

    def _declare(self, name: Captured) -> None:
        self._declared[name] = len(self._blocks), self._loop_depth

    def _use(self, name: Captured) -> None:
        for block in self._blocks[self._declared[name][0] :]:
            self.of[block][name] = None
            self.captured.add(name)
            if not is_on_stack(block):
                self.held_by_heap.add(name)

    def _block(self, block: Block) -> None:
        self.of[block] = {}
        self._blocks.append(block)
        for variable in block.variables:
            self._declare(variable)
        if block.label:
            self._declare(block.label)
        for statement in block.statements:
            self._visit(statement)
        self._blocks.pop()

    def _visit(self, node: Expression) -> None:
        if isinstance(node, VariableRead):
            return self._use(node.variable)
        if isinstance(node, Block):
            return self._block(node)
        if isinstance(node, Let | Cascade):
            self._declare(node.variable)
        elif isinstance(node, Region):
            self._declare(node.label)
        self._loop_depth += isinstance(node, Loop)
        for part in node.parts():
            self._visit(part)
        self._loop_depth -= isinstance(node, Loop)
        if isinstance(node, Return):
            self._use(node.label)
        elif isinstance(node, Assignment):
            self._use(node.variable)
            if node.variable in self.captured:
                self.in_context.add(node.variable)
            elif self._loop_depth > self._declared[node.variable][1]:
                self._assigned_in_loop.add(node.variable)
        return None
