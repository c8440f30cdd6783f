"""The stack, as a person sees it: a block that runs in line is part of its method's frame."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from msc.nodes import Block, Conditional, CountedLoop, ExpressionDeclaration, Scope, WhileLoop
from msc.objects import Context, Value
from msc.program import Program
from msc.syntax import Position
from msc.tools.excerpts import expressions_of

# A scope's variables by name, and the slots that hold them.
Level = tuple[Scope, list[Value]]


class Frame:
    def __init__(self, context: Context, scopes: Scopes) -> None:
        self.context = context  # the innermost one
        self.activation = activation_of(context)
        self._scopes = scopes

    @property
    def position(self) -> Position:
        position: Position = (self.context.node or self.context.block).position
        return position

    @property
    def is_users(self) -> bool:
        return not self.position.source.in_library

    @property
    def scope(self) -> Scope:
        return self._scopes.of(self.context)

    @property
    def title(self) -> str:
        block = self.activation.block
        if block.method:
            home, is_home = block.method.title, block.receiver is not None
        else:
            home, root = self._scopes.expression_around(self.activation)
            is_home = block is root
        return home if is_home else f"[] in {home}"

    def levels(self) -> Iterator[Level]:
        """The innermost first. Each scope with variables stands for one static link."""
        scope, context = self.scope, self.context
        while scope.outer is not None:
            yield scope, context.slots
            scope, context = scope.outer, context.outer or context


class Scopes:
    """Resolving keeps no scopes, so they are made again from the blocks around a context's."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.entries: dict[Block, Scope] = {}  # what was typed, and the scope that it was typed in

    def of(self, context: Context) -> Scope:
        path = self._path_to(context)
        root = path[0]
        if root in self.entries:
            scope = self.entries[root]
        elif root.method:
            scope = Scope(root.method.namespace, root.method, root.label)
        else:
            declaration = self._declaration_of(root)
            scope = Scope(declaration.namespace if declaration else self.program.standard)
        for block in path:
            scope = scope.nested(block.variables) if block.variables else scope
        return scope

    def expression_around(self, context: Context) -> tuple[str, Block]:
        root = self._path_to(context)[0]
        declaration = self._declaration_of(root)
        return declaration.name if declaration else "the entry", root

    def _path_to(self, context: Context) -> list[Block]:
        roots = [(context.home or context).block, *reversed(self.entries)]
        paths = (_path(root, context.block) for root in roots if root)
        return next(filter(None, paths), [context.block])

    def _declaration_of(self, root: Block) -> ExpressionDeclaration | None:
        declarations = expressions_of(self.program)
        return next((each for each in declarations if vars(each).get("block") is root), None)


def _path(root: Block, goal: Block) -> list[Block]:
    """The blocks from one to another inside it, or none if it is not there."""
    pending = [(part, [root]) for part in root.parts()]
    while pending:
        node, path = pending.pop()
        if isinstance(node, Block):
            path = [*path, node]
        if node is goal:
            return path
        pending += [(part, path) for part in node.parts()]
    return [root] if root is goal else []


def activation_of(context: Context) -> Context:
    """The context of the method or closure that a context is part of."""
    while context.sender and context.block in _in_line_blocks(context.sender.block):
        context = context.sender
    return context


@lru_cache(maxsize=1024)
def _in_line_blocks(root: Block | None) -> frozenset[object]:
    found: list[object] = []
    for node in root.walk() if root else ():
        if isinstance(node, Conditional):
            found += node.yes, node.no
        elif isinstance(node, WhileLoop):
            found += node.condition, node.body
        elif isinstance(node, CountedLoop):
            found.append(node.body)
    return frozenset(each for each in found if isinstance(each, Block))


def frames_from(context: Context | None, scopes: Scopes) -> list[Frame]:
    """The innermost first."""
    frames = []
    while context is not None and context.block is not None:
        frames.append(Frame(context, scopes))
        context = frames[-1].activation.sender
    return frames
