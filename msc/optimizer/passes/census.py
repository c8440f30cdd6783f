"""What one look through a function finds: how its variables are used, and its loops."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from msc.nodes import Assignment, Block, Expression, Send, Variable, VariableRead, opcodes
from msc.nodes.lowered import (
    Arithmetic,
    Call,
    Check,
    Function,
    If,
    Invoke,
    IsIn,
    Let,
    Loop,
    New,
    Operation,
    Region,
    statements_of,
)
from msc.nodes.opcodes import SIGNS, Address
from msc.optimizer.inference.operands import literal_integer
from msc.optimizer.inference.shapes import SMALL, within

_SMALL_LEAF = 16  # operations

# Which way a counter goes towards the stop, and whether the test holds when it is there.
ORDERS = {
    opcodes.LESS: (1, False),
    opcodes.LESS_EQUAL: (1, True),
    opcodes.GREATER: (-1, False),
    opcodes.GREATER_EQUAL: (-1, True),
}


def variable_of(node: Expression) -> Variable | None:
    return node.variable if isinstance(node, VariableRead) else None


def offset_of(node: Expression) -> int | None:
    """For `x + 3` or `x - 3`, what is added to x."""
    if not isinstance(node, Arithmetic) or node.general not in SIGNS:
        return None
    literal = literal_integer(node.operands[1])
    return SIGNS[node.general] * literal if literal is not None and abs(literal) < 2**30 else None


class Counting(NamedTuple):
    """A loop that is left unless `test` holds of its counter, and ends with its only step of it."""

    counter: Variable
    test: Arithmetic
    step: Arithmetic
    direction: int
    reaches_stop: bool
    reads: int = 0  # of the counter, from the test to the step


class Census:
    def __init__(self, block: Block) -> None:
        self.reads: Counter[Variable] = Counter()
        self.assignments: Counter[Variable] = Counter()
        self.captured: set[Variable] = set()
        self.sums: list[Let] = []  # of a constant and another integer
        # Reads that check or use an index, or report a bad one and never answer.
        self.index_reads: Counter[Variable | None] = Counter()
        self.fallback_reads: Counter[Variable | None] = Counter()  # by cold calls that may answer
        self.callees: set[Function] = set()
        self.has_closures = self.makes_objects = False
        self.accesses = self.bounds_checks = self.checked_arithmetic = 0
        self.countings: list[Counting] = []
        self.loop_counters: set[Variable] = set()  # each starts anew with its `to:do:` or the like
        self.innermost_loops: list[Region] = []  # each is the body of its region
        self.loops = self._operations = 0
        self._sends = False
        self._depth = 0  # in closures
        self._depths: dict[Variable, int] = {}
        self._block(block)
        self.countings = [each for each in self.countings if each.counter not in self.captured]

    @property
    def is_small_leaf(self) -> bool:
        is_leaf = not (self.callees or self._sends or self.loops or self.has_closures)
        return is_leaf and self._operations <= _SMALL_LEAF

    def index_sums(
        self, tolerated: Counter[Variable | None], is_wanted: Callable[[Let], bool]
    ) -> list[Let]:
        """The sums that are read only in tolerated ways, or to make other such sums."""
        found, tolerated = [], tolerated.copy()
        for let in reversed(self.sums):
            variable = let.variable
            is_plain = not (variable.is_assigned or variable in self.captured)
            if is_plain and tolerated[variable] >= self.reads[variable] and is_wanted(let):
                found.append(let)
                tolerated[variable_of(let.value.parts()[0])] += 1
        return found

    def _visit(self, node: Expression) -> None:
        if isinstance(node, VariableRead):
            self._use(node.variable, self.reads)
        elif isinstance(node, Block):
            self.has_closures = True
            self._block(node)
        elif isinstance(node, Loop):
            self._loop(node)
        elif node.PARTS:
            loops = self.loops
            for part in node.parts():
                self._visit(part)
            if isinstance(node, Operation):
                self._operation(node)
            elif isinstance(node, Send | Invoke):
                self._sends = True
            elif isinstance(node, Let):
                self._let(node)
            elif isinstance(node, Assignment):
                self._use(node.variable, self.assignments)
            elif isinstance(node, Call) and not node.is_cold:
                self.callees.add(node.function)
            elif isinstance(node, Call):
                reads = self.fallback_reads if node.type else self.index_reads
                for operand in node.operands:
                    reads[variable_of(operand)] += 1
            elif isinstance(node, Region) and self.loops == loops + 1:
                self.innermost_loops += [node] * isinstance(node.body, Loop)

    def _use(self, variable: Variable, uses: Counter[Variable]) -> None:
        uses[variable] += 1
        if self._depths[variable] != self._depth:
            self.captured.add(variable)

    def _block(self, block: Block) -> None:
        self._depth += 1
        self._depths.update(dict.fromkeys(block.parameters, self._depth))
        for statement in block.statements:
            self._visit(statement)
        self._depth -= 1

    def _let(self, let: Let) -> None:
        self._depths[let.variable] = self._depth
        self.makes_objects |= isinstance(let.value, New)
        if let.variable.is_assigned and not let.is_blank:
            self.loop_counters.add(let.variable)
        if offset_of(let.value) is not None:
            self.sums.append(let)

    def _operation(self, node: Operation) -> None:
        opcode = node.opcode
        self.checked_arithmetic += opcode in opcodes.UNCHECKED
        self._operations += 1
        self.accesses += opcode.address is not None
        if opcode is opcodes.IN_BOUNDS or opcode.address is Address.ELEMENT:
            self.bounds_checks += opcode is opcodes.IN_BOUNDS
            self.index_reads[variable_of(node.operands[1])] += 1
        elif opcode is opcodes.BOTH and isinstance(first := node.operands[0], IsIn):
            index = variable_of(first.value)
            if within(first.wanted, SMALL) and _checks_bounds(node.operands[1], index):
                self.index_reads[index] += 1

    def _loop(self, loop: Loop) -> None:
        self.loops += 1
        statements = statements_of(loop.body)
        guard, counting = _counting(statements)
        if counting is None:
            return self._visit(loop.body)
        counter = counting.counter
        assignments = self.assignments[counter]
        for statement in statements[: guard + 1]:
            self._visit(statement)
        reads = self.reads[counter] - (variable_of(counting.test.operands[0]) is counter)
        for statement in statements[guard + 1 :]:
            self._visit(statement)
        if self.assignments[counter] == assignments + 1:
            self.countings.append(counting._replace(reads=self.reads[counter] - reads))
        return None


def _checks_bounds(test: Expression, index: Variable | None) -> bool:
    checks = (each for each in test.walk() if isinstance(each, Check))
    return index in (variable_of(c.operands[1]) for c in checks if c.opcode is opcodes.IN_BOUNDS)


def _counting(statements: list[Expression]) -> tuple[int, Counting | None]:
    """Also answers where the test stands."""
    last = statements[-1]
    if not (isinstance(last, Assignment) and isinstance(step := last.value, Arithmetic)):
        return 0, None
    counter, offset = last.variable, offset_of(step)
    if not offset or variable_of(step.operands[0]) is not counter:
        return 0, None
    copies = {counter}
    for index, statement in enumerate(statements):
        if isinstance(statement, Let) and variable_of(statement.value) is counter:
            copies |= set() if statement.variable.is_assigned else {statement.variable}
        elif (test := _guarding_test(statement)) and variable_of(test.operands[0]) in copies:
            direction, reaches_stop = ORDERS.get(test.general, (0, False))
            if offset * direction > 0:
                return index, Counting(counter, test, step, direction, reaches_stop)
    return 0, None


def _guarding_test(node: Expression) -> Arithmetic | None:
    """The comparison that must hold for the next statement to run."""
    if isinstance(node, If) and isinstance(node.test, Arithmetic):
        return None if node.no.type or node.yes.PARTS else node.test
    return None
