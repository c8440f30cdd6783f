"""Value numbering: giving each expression its term, and finding which tests are already decided.

A load has the term of the last load or store of its place, unless something may have changed that.
What a test showed of a term then holds wherever the term turns up. The bounds of integers come from
comparisons, from checks that have passed, and from variables that a loop moves only one way.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from msc.nodes import ANYTHING, Assignment, ClassRead, Expression, Literal, Type, Variable, opcodes
from msc.nodes.lowered import Arithmetic, Check, IsIn, Let, Loop, New, Operation
from msc.nodes.opcodes import SIGNS, Address, Elements
from msc.optimizer.inference import integers
from msc.optimizer.inference.operands import literal_integer
from msc.optimizer.inference.shapes import (
    BOOLEAN,
    COUNT,
    FALSE,
    INT30,
    INTEGER,
    NEGATIVE,
    OTHER,
    SIZE,
    TRUE,
)
from msc.optimizer.passes.census import ORDERS, offset_of, variable_of
from msc.optimizer.passes.changes import ELEMENTS, SIZES
from msc.optimizer.passes.dataflow import ForwardFlow
from msc.optimizer.passes.knowledge import ZERO, Knowledge, Location, Term, common, unknown_term
from msc.optimizer.passes.unit import Unit
from msc.syntax import Constant, Text


class Test(NamedTuple):
    node: Operation | IsIn
    operands: list[Term]


class Numbering(ForwardFlow[Term, Knowledge]):
    def __init__(self, unit: Unit) -> None:
        super().__init__()
        self.build = unit.build
        self.shapes = unit.build.shapes
        self.changes = unit.changes
        self.captured = unit.census.captured
        # What it finds.
        self.loaded: dict[Expression, Term] = {}
        self.operand_types: dict[Expression, list[Type]] = {}  # where it knows more than they say
        self.outcomes: dict[Expression, bool] = {}
        self._computed: dict[Hashable, Term] = {}  # from operands alone
        self._tests: dict[Term, Test] = {}
        self._literal_sizes: dict[Term, Term] = {}
        self._made: set[Term] = set()
        self.through(unit.block, [unknown_term() for _ in unit.block.parameters])

    def term_of(self, variable: Variable) -> Term | None:
        return self._held[variable][1] if variable in self._held else None

    # Control flow

    def unknown(self) -> Term:
        return unknown_term()

    def initial_state(self) -> Knowledge:
        return Knowledge()

    def lasting(self, state: Knowledge) -> Knowledge:
        return Knowledge(types=state.types, bounds=state.bounds)

    def join(self, outcomes: list[tuple[Term, Knowledge]]) -> tuple[Term, Knowledge]:
        return common(outcomes)

    def at_head(self, loop: Loop, state: Knowledge) -> Knowledge:
        state = state.after_changing(self.changes.within(loop))
        for variable, direction in _directions(loop).items():
            if (start := state.variables.get(variable)) is None:
                continue
            head = unknown_term()
            state = state.assigning(variable, head)
            if direction:
                limit = integers.at_least if direction > 0 else integers.at_most
                first = integers.range_of(state.types.get(start, INTEGER) & INTEGER or INTEGER)
                state = state.typing(head, limit(first)).ordering(*(start, head)[::direction])
        return state

    def store(self, node: Let | Assignment, fact: Term) -> None:
        if node.variable not in self.captured:
            self.state = self.state.assigning(node.variable, fact)
            self._narrow(fact, node.value.type)

    def read_assigned(self, variable: Variable) -> Term:
        if variable in self.captured:
            return unknown_term()
        if variable not in self.state.variables:
            self.state = self.state.assigning(variable, unknown_term())
        return self.state.variables[variable]

    def read_captured(self, fact: Term) -> Term:
        return fact

    # Expressions

    def evaluate(self, node: Expression, operands: list[Term]) -> Term:
        if isinstance(node, Operation | IsIn):
            types = self._types_of(node, operands)
            if types != [each.type for each in node.parts()]:
                self.operand_types[node] = types
            if node.type == BOOLEAN and isinstance(node, Check | IsIn | Arithmetic):
                return self._test(node, operands)
            if isinstance(node, Arithmetic):
                return self._arithmetic(node, operands, types)
            if isinstance(node, Operation) and (term := self._access(node, operands)):
                return term
        elif (literal := literal_integer(node)) is not None:
            return ZERO.plus(literal)
        elif isinstance(node, Literal) and isinstance(node.constant, Text | bytes | tuple):
            return self._literal_sequence(node.constant)
        elif isinstance(node, ClassRead):
            return self._term_for(node.owner)
        elif isinstance(node, New):
            self._made.add(made := unknown_term())
            return made
        if places := self.changes.by(node):
            self.state = self.state.after_changing(places)
        return unknown_term()

    def _literal_sequence(self, constant: Text | bytes | tuple[Constant, ...]) -> Term:
        term = unknown_term()
        elements = constant.value if isinstance(constant, Text) else constant
        self._literal_sizes[term] = ZERO.plus(len(elements))
        return term

    def _term_for(self, *key: Hashable) -> Term:
        return self._computed.setdefault(key, unknown_term())

    def _types_of(self, node: Expression, operands: list[Term]) -> list[Type]:
        types, meet = self.state.types, self.shapes.meet
        return [
            term in types and meet(each.type, types[term]) or each.type
            for each, term in zip(node.parts(), operands, strict=True)
        ]

    def _narrow(self, term: Term, type_: Type) -> None:
        known = self.state.types.get(term)
        narrowed = type_ if known is None else self.shapes.meet(known, type_)
        if narrowed and narrowed != known:
            self.state = self.state.typing(term, narrowed)

    def _arithmetic(self, node: Arithmetic, operands: list[Term], types: list[Type]) -> Term:
        offset = offset_of(node)
        term = (
            self._term_for(node.general, *operands) if offset is None else operands[0].plus(offset)
        )
        ranges = map(integers.range_of, types, map(literal_integer, node.operands))
        if (type_ := integers.RULES[node.general.name](*ranges) & node.type) != node.type:
            self._narrow(term, type_)
        if offset is None:
            self._bound(node, term, operands, types)
        return term

    def _bound(self, node: Arithmetic, term: Term, operands: list[Term], types: list[Type]) -> None:
        if node.general not in (opcodes.ADD, opcodes.MODULO, opcodes.AND):
            return
        left, right = map(self._lowest, operands, types)
        if node.general is opcodes.ADD:
            if left is not None and right is not None and left + right > 0:
                self.state = self.state.ordering(ZERO.plus(left + right), term)
        elif right is not None and right >= 0:
            highest = operands[1].plus(-1 if node.general is opcodes.MODULO else 0)
            self.state = self.state.ordering(ZERO, term).ordering(term, highest)

    def _lowest(self, term: Term, type_: Type) -> int | None:
        low = self.state.lowest(term)
        return low if type_ & NEGATIVE else max(low or 0, 0)

    def _access(self, node: Operation, operands: list[Term]) -> Term | None:
        if node.opcode is opcodes.NEW_SEQUENCE:
            made = unknown_term()
            if not node.type & self.shapes.resized:
                self._computed[opcodes.SIZE, made, 0] = operands[0]
            return made
        if node.opcode is opcodes.SIZE:
            self.loaded[node] = self._size(node, operands[0])
            return self.loaded[node]
        location = self._location(node, operands)
        if location is None:
            return None
        if not node.opcode.writes:
            term = self.loaded[node] = self._content(location)
            self._narrow(term, node.type)
            return term
        made = operands[0] if operands[0] in self._made else ZERO
        self.state = self.state.after_changing(location.place, made).holding(location, operands[-1])
        self._narrow(operands[-1], node.operands[-1].type)
        return unknown_term()

    def _location(self, access: Operation, operands: list[Term]) -> Location | None:
        if access.opcode.address is Address.SLOT:
            return Location(self.changes.place_of(access), operands[0])
        if access.opcode.address is Address.ELEMENT:
            elements = access.constants[0]
            assert isinstance(elements, Elements)
            return Location(ELEMENTS, operands[0], (elements.part, operands[1]))
        return None

    def _content(self, location: Location) -> Term:
        if location not in self.state.contents:
            self.state = self.state.holding(location, unknown_term())
        return self.state.contents[location]

    def _size(self, access: Operation, holder: Term) -> Term:
        part = access.constants[0]
        if part == 0 and holder in self._literal_sizes:
            return self._literal_sizes[holder]
        if access.operands[0].type & (self.shapes.resized | OTHER):
            return self._content(Location(SIZES, holder, part))
        return self._term_for(opcodes.SIZE, holder, part)

    # Tests

    def _test(self, node: Operation | IsIn, operands: list[Term]) -> Term:
        if isinstance(node, IsIn):
            term = unknown_term()  # the types decide it, and they differ from place to place
            (type_,) = self._types_of(node, operands)
            decided = self.build.is_in(self.build.narrowed(node.value, type_), node.wanted)
            if decided.type != BOOLEAN:
                self.outcomes[node] = decided.type == TRUE
        else:
            if node.opcode is opcodes.IN_BOUNDS:
                operands = [self._size(node, operands[0]), operands[1]]
            opcode = node.general if isinstance(node, Arithmetic) else node.opcode
            is_repeatable = opcode is not opcodes.BOTH
            term = (
                self._term_for(opcode, *node.constants, *operands)
                if is_repeatable
                else unknown_term()
            )
            if (outcome := self._outcome(node, term, operands)) is not None:
                self.outcomes[node] = outcome
        self._tests[term] = Test(node, operands)
        return term

    def _outcome(self, node: Operation, term: Term, operands: list[Term]) -> bool | None:
        known = self.state
        if known.types.get(term) in (TRUE, FALSE):
            return known.types[term] == TRUE
        if node.opcode is opcodes.IN_BOUNDS:
            size, index = operands
            low = self._lowest(index, node.operands[1].type)
            return low is not None and low >= 0 and known.is_at_most(index, size.plus(-1)) or None
        if isinstance(node, Arithmetic) and node.general in ORDERS:
            for outcome in (True, False):
                if known.is_at_most(*_ordered(node, operands, outcome)):
                    return outcome
        return None

    def assume(self, test: Term, holds: bool) -> bool:
        if test not in self._tests:
            return True
        node, operands = self._tests[test]
        self._learn(test, node, operands, holds)
        return self.outcomes.get(node, holds) == holds

    def _learn(self, test: Term, node: Operation | IsIn, operands: list[Term], holds: bool) -> None:
        if isinstance(node, IsIn):
            shown = self.shapes.meet(node.value.type, node.wanted)
            if holds or not self.shapes.meet(node.value.type & ~shown, shown):
                self._narrow(operands[0], shown if holds else node.value.type & ~shown)
        elif node.opcode is opcodes.BOTH:
            for each in operands if holds else ():
                self.assume(each, True)
        elif isinstance(node, Arithmetic) and node.general in ORDERS:
            self._assume_order(node, operands, holds)
        elif node.opcode is opcodes.IS_MODEST:
            self._narrow(operands[0], INT30 if holds else ANYTHING)
        elif node.opcode is not opcodes.IN_BOUNDS:
            self._narrow(test, TRUE if holds else FALSE)
        elif holds:
            size, index = operands
            self.state = self.state.ordering(ZERO, index).ordering(index, size.plus(-1))
            self._narrow(index, SIZE)
            if index.offset and index.base != ZERO.base:
                self._narrow(Term(index.base), COUNT)

    def _assume_order(self, node: Arithmetic, operands: list[Term], holds: bool) -> None:
        self.state = self.state.ordering(*_ordered(node, operands, holds))
        is_ascending = (ORDERS[node.general][0] > 0) == holds
        pairs = list(zip(operands, self._types_of(node, operands), strict=True))
        (lesser, low), (greater, high) = pairs if is_ascending else pairs[::-1]
        for term, type_, limit in (
            (lesser, low, integers.at_most(integers.range_of(high))),
            (greater, high, integers.at_least(integers.range_of(low))),
        ):
            if type_ & ~limit:
                self._narrow(term, type_ & limit)


def _ordered(comparison: Arithmetic, operands: list[Term], holds: bool) -> tuple[Term, Term]:
    """What its outcome says: that the first of these is at most the second."""
    direction, allows_equal = ORDERS[comparison.general]
    lesser, greater = operands if (direction > 0) == holds else operands[::-1]
    return lesser, greater if allows_equal == holds else greater.plus(-1)


def _directions(loop: Loop) -> dict[Variable, int]:
    """The variables that it assigns: 1 if one only rises, -1 if it only falls, and otherwise 0."""
    directions: dict[Variable, int] = {}
    for node in loop.walk():
        if isinstance(node, Assignment):
            direction = _direction(node)
            is_alike = directions.get(node.variable, direction) == direction
            directions[node.variable] = direction if is_alike else 0
    return directions


def _direction(assignment: Assignment) -> int:
    step = assignment.value
    if not isinstance(step, Arithmetic) or variable_of(step.operands[0]) is not assignment.variable:
        return 0
    sign, amount = SIGNS.get(step.general, 0), step.operands[1]
    if (literal_integer(amount) or 0) < 0:
        return -sign
    return 0 if amount.type & NEGATIVE else sign
