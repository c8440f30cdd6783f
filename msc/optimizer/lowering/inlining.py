"""Inlining methods, and then the blocks that were handed to them.

Callees are optimised before their callers, so inlining copies a finished tree of a known size.
Once `do:` is inlined, its block is a closure that is only ever run, and is inlined in turn;
its `^` becomes a jump, and the variables that it captured are plain locals again.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from msc.nodes import (
    Assignment,
    Block,
    BraceArray,
    ConstantRead,
    Expression,
    Label,
    Literal,
    Return,
    Send,
    Variable,
    VariableRead,
    opcodes,
)
from msc.nodes.lowered import (
    Arithmetic,
    Call,
    Check,
    If,
    Invoke,
    IsIn,
    Let,
    MadeClosure,
    New,
    Operation,
    Region,
    UnguessedSend,
    sequence,
)
from msc.nodes.lowered import Sequence as Statements
from msc.nodes.opcodes import Opcode
from msc.optimizer.inference.shapes import BOOLEAN, TRUE, Shapes, is_single
from msc.optimizer.lowering.trees import Builder, boolean, nil
from msc.syntax import Position

# Sizes, in operations. The C compiler inlines too, so these aim at what only msc can gain.
TRIVIAL = 2
TINY = 9
SMALL = 24
LEAF = 64  # a method that calls no other, in a loop or a recursion
ALL_COPIES = 100  # of a small method that is called outside loops
MAKER_OF_OBJECTS = 70  # what it makes may then stay off the heap
RUNNER_OF_BLOCKS = 300
REPEATED_BLOCK = 80  # all the extra copies of a block that is run in several places
MOST_GROWTH = 2500

_WORKING_NODES = (Call, Invoke, Send, Operation, If, New, BraceArray, Block, ConstantRead)
_CALLS = (Call, Invoke, Send)
_IDLE_NODES = frozenset({Literal, Statements, IsIn, Return})  # the commonest of the others


class Summary:
    """What a caller needs to know about a finished block or function."""

    def __init__(self, block: Block) -> None:
        self.size = 0
        made = calls = 0
        used: set[Opcode] = set()
        self.reads: Counter[Variable] = Counter()
        self.invocations: Counter[Variable] = Counter()
        self.rare_reads: Counter[Variable] = Counter()
        self.closures: dict[Variable, MadeClosure] = {}
        has_closures = False
        for node in block.walk():
            kind = type(node)
            if type(node) is VariableRead:
                self.reads[node.variable] += 1
            elif type(node) is Let:
                if type(node.value) is MadeClosure:
                    self.closures[node.variable] = node.value
            elif kind not in _IDLE_NODES and isinstance(node, _WORKING_NODES):
                is_rare = isinstance(node, Call) and node.is_cold
                self.size += not (node is block or is_rare or isinstance(node, Check))
                if isinstance(node, Operation):
                    used.add(node.opcode)
                elif isinstance(node, _CALLS):
                    calls += bool(node.type) and not is_rare
                    self._note_call(node)
                made |= node.type if kind is New else 0
                has_closures |= kind is MadeClosure
        self.is_leaf = not calls
        self.enlarges = used >= {opcodes.NEW_SEQUENCE, opcodes.COPY_ELEMENTS, opcodes.SET_SLOT}
        body = block.statements[0] if block.statements else None
        self.answers_new_object = bool(body and body.type & made)
        # A closure returns from it, which takes a frame of its own to jump to.
        self.is_home = (
            has_closures
            and isinstance(body, Region)
            and any(
                isinstance(node, Return) and node.label is body.label
                for closure in body.walk()
                if isinstance(closure, MadeClosure)
                for node in closure.walk()
            )
        )

    def _note_call(self, node: Expression) -> None:
        if isinstance(node, UnguessedSend):
            reads = (each for each in node.parts() if isinstance(each, VariableRead))
            self.rare_reads.update(each.variable for each in reads)
        elif isinstance(node, Invoke) and isinstance(node.operands[0], VariableRead):
            self.invocations[node.operands[0].variable] += 1

    def only_runs(self, variable: Variable) -> bool:
        """Except that a failed guard may hand it to general code."""
        return self.reads[variable] == self.invocations[variable] + self.rare_reads[variable]

    def copies_if_inlined(self, variable: Variable) -> int:
        return self.invocations[variable] + bool(self.rare_reads[variable])


class Occasion(NamedTuple):
    """A call that might be inlined."""

    call: Call
    rivals: int  # how many methods the send chooses among
    callers: int  # how many sends call this function
    is_in_loop: bool  # or is as hot, by a profile
    is_in_recursion: bool
    is_conditional: bool  # outside loops it may well be a rare path, such as growing
    is_general: bool  # its code is long with guards, and much of it never runs
    growth: int  # how much has been inlined into the caller already


def pays(callee: Summary, occasion: Occasion, shapes: Shapes) -> bool:
    if callee.is_home:
        return False
    if callee.size <= TINY:
        return True
    if occasion.growth > MOST_GROWTH:
        return False
    call = occasion.call
    for parameter, operand in zip(call.function.block.parameters, call.operands, strict=True):
        is_block = is_single(operand.type) and operand.type & shapes.closures
        if is_block and callee.only_runs(parameter):
            return callee.size <= RUNNER_OF_BLOCKS
    size = callee.size * occasion.rivals
    if occasion.is_general:
        return occasion.is_in_loop and size <= SMALL
    if callee.answers_new_object and size <= MAKER_OF_OBJECTS:
        return occasion.is_in_loop or size <= SMALL
    is_hot_leaf = callee.is_leaf and size <= LEAF and size * occasion.callers <= 2 * LEAF
    if occasion.is_in_loop or (occasion.is_in_recursion and is_hot_leaf):
        return size <= SMALL or is_hot_leaf
    is_growth = occasion.is_conditional and call.function.position.source.in_library
    return size <= SMALL and size * occasion.callers <= ALL_COPIES and not is_growth


def expand(
    build: Builder, block: Block, operands: Sequence[Expression], position: Position
) -> Expression:
    """A copy of a block's body, to stand where it was called."""
    copier, statements = _Copier(build, position), list[Expression]()
    for parameter, operand in zip(block.parameters, operands, strict=True):
        copier.variables[parameter] = build.bind(operand, statements, parameter.name)
    return sequence([*statements, *map(copier.copy, block.statements)] or [nil()])


def copy_of(
    build: Builder, tree: Expression, renamed: Mapping[Variable, Variable] = {}
) -> Expression:
    copier = _Copier(build, None)
    copier.variables.update(renamed)
    return copier.copy(tree)


def inline_closures(build: Builder, block: Block) -> bool:
    """Inlines closures where they are run. Answers whether there were any."""
    summary = Summary(block)
    chosen = {
        variable: closure
        for variable, closure in summary.closures.items()
        if not variable.is_assigned and summary.invocations[variable]
        if summary.only_runs(variable)
        if (copies := summary.copies_if_inlined(variable)) == 1
        or (copies - 1) * Summary(closure).size <= REPEATED_BLOCK
    }

    dropped = {variable for variable in chosen if not summary.rare_reads[variable]}

    def rewrite(node: Expression) -> Expression:
        if node.PARTS:
            node.replace_parts(rewrite)
        if isinstance(node, Let) and node.variable in dropped:
            return nil()  # or each enclosing closure would be copied with both forms of it
        if isinstance(node, Invoke):
            closure, *arguments = node.operands
            if isinstance(closure, VariableRead) and closure.variable in chosen:
                return expand(build, chosen[closure.variable], arguments, node.position)
        return node

    if chosen:
        rewrite(block)
    return bool(chosen)


class _Copier:
    """Copies a tree with fresh variables, folding again with what the call site knows."""

    def __init__(self, build: Builder, position: Position | None) -> None:
        self.build = build
        self.position = position  # library code now works for this place in its caller
        self.variables: dict[Variable, Expression | Variable] = {}
        self.labels: dict[Label, Label] = {}

    def copy(self, node: Expression) -> Expression:
        if isinstance(node, VariableRead):
            meaning = self.variables.get(node.variable, node.variable)
            if isinstance(meaning, Variable):
                return self.build.read(meaning, node.type)
            return self.build.narrowed(meaning, node.type)
        if isinstance(node, Statements):
            return self._statements(node)
        if isinstance(node, Let):
            return self._let(node)
        if isinstance(node, If):
            return self._if(node)
        if isinstance(node, IsIn):
            return self.build.is_in(self.copy(node.value), node.wanted)
        if isinstance(node, MadeClosure):
            return self._closure(node)
        return self._other(node)

    def _statements(self, node: Statements) -> Expression:
        copies = []
        for statement in node.statements:
            copies.append(self.copy(statement))
            if not copies[-1].type:
                break
        return sequence(copies)

    def _fresh(self, variable: Variable) -> Variable:
        twin = self.variables[variable] = Variable(variable.name, variable.position)
        twin.type, twin.is_assigned = variable.type, variable.is_assigned
        return twin

    def _let(self, node: Let) -> Expression:
        value = self.copy(node.value)
        if node.variable.is_assigned:
            return Let(self._fresh(node.variable), value, node.is_blank)
        statements: list[Expression] = []
        self.variables[node.variable] = self.build.bind(value, statements, node.variable.name)
        return sequence(statements or [nil()])

    def _if(self, node: If) -> Expression:
        test = self.copy(node.test)
        if test.type != BOOLEAN:
            return sequence([test, self.copy(node.yes if test.type == TRUE else node.no)])
        return self.build.branch(test, self.copy(node.yes), self.copy(node.no), node.is_likely)

    def _closure(self, node: MadeClosure) -> Expression:
        twin = node.shallow_copy()
        twin.parameters = [self._fresh(parameter) for parameter in node.parameters]
        position, self.position = self.position, None  # a closure works for whoever runs it
        twin.replace_parts(self.copy)
        self.position = position
        return twin

    def _other(self, node: Expression) -> Expression:
        twin = node.shallow_copy()
        if isinstance(twin, Region):
            twin.label = self.labels.setdefault(twin.label, Label())
        if twin.PARTS:
            twin.replace_parts(self.copy)
        if self.position and twin.position.source.in_library:
            twin.position = self.position
        if isinstance(twin, Return):
            twin.label = self.labels.get(twin.label, twin.label)
        elif isinstance(twin, Assignment):
            variable = self.variables.get(twin.variable, twin.variable)
            assert isinstance(variable, Variable)
            twin.variable, twin.type = variable, twin.value.type
        elif isinstance(twin, Check):
            return self._check(twin)
        elif isinstance(twin, Arithmetic):
            return self.build.sharpened(twin)
        return twin

    def _check(self, check: Check) -> Expression:
        if check.opcode is opcodes.BOTH:
            return self.build.all_of(check.operands)
        kind, tested = check.opcode.tests_for, check.operands[0]
        if kind and isinstance(tested, Literal):
            return boolean(kind.admits(tested.constant))
        return check
