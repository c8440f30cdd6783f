"""Copying a small loop behind one guard, which makes the copy's checks for all its turns at once.

The guard loads what the loop cannot change, and checks the first and the last index. Should it
fail, the original loop runs, and reports the error at the turn where it belongs. The copy also
takes the integers that it indexes to be within 2^30; at one that is not, the original takes over.
"""

from __future__ import annotations

from typing import NamedTuple

from msc.nodes import Assignment, Expression, Send, Type, Variable, opcodes
from msc.nodes.lowered import (
    Arithmetic,
    Call,
    Check,
    If,
    Invoke,
    Let,
    Loop,
    MadeClosure,
    Operation,
    Region,
    sequence,
    statements_of,
)
from msc.nodes.opcodes import Address, Elements
from msc.objects import StateKind
from msc.optimizer.inference.shapes import BOOLEAN, INTEGER, SMALL, within
from msc.optimizer.lowering.inlining import copy_of
from msc.optimizer.lowering.trees import Builder, assignable, integer, is_atom, nil
from msc.optimizer.passes.census import Counting, offset_of, variable_of
from msc.optimizer.passes.guards import (
    Guard,
    feeding_checks,
    is_modest,
    is_unbounded_integer,
)
from msc.optimizer.passes.storage import type_variables
from msc.optimizer.passes.unit import Unit
from msc.syntax import BUILT_IN

_ELEMENT = opcodes.AT[StateKind.VALUES]
_LARGEST_LOOP = 60  # operations


def version_loops(unit: Unit) -> None:
    census = unit.census
    if unit.function.is_cold or not (census.bounds_checks and census.countings):
        return
    type_variables(unit)
    countings: dict[Expression, Counting] = {each.step: each for each in census.countings}
    for region in filter(_is_small_and_plain, census.innermost_loops):
        last = _statements(region)[-1]
        if isinstance(last, Assignment) and (counting := countings.get(last.value)):
            _Versioner(unit, region, counting).run()


def _statements(region: Region) -> list[Expression]:
    assert isinstance(region.body, Loop)
    return statements_of(region.body.body)


def _is_small_and_plain(region: Region) -> bool:
    """Beside a call, a check costs next to nothing."""
    nodes = [each for each in region.walk() if each.type]
    calls = any(isinstance(each, Call | Invoke | Send | MadeClosure) for each in nodes)
    size = sum(isinstance(each, Operation) for each in nodes)
    return bool(region.type) and not calls and size <= _LARGEST_LOOP


def _unbounded_elements(region: Region) -> list[Operation]:
    """The loads that every turn makes, and that feed checked arithmetic."""
    feeding = feeding_checks(region.walk())
    lets = (each for each in _statements(region) if isinstance(each, Let))
    values = (each.value for each in lets if each.variable in feeding)
    loads = (each for each in values if isinstance(each, Operation) and each.opcode is _ELEMENT)
    return [each for each in loads if is_unbounded_integer(each.type)]


class _Sequence(NamedTuple):
    holder: Expression
    part: object
    offsets: list[int]  # of its indices from the counter


class _Versioner:
    def __init__(self, unit: Unit, region: Region, counting: Counting) -> None:
        self.unit = unit
        self.build = unit.build
        self.region = region
        self.counting = counting
        self.guard = Guard(unit.build)
        self.changed = unit.changes.within(region)
        stores = [each for each in region.walk() if isinstance(each, Let | Assignment)]
        self.varying = {each.variable for each in stores}
        self.definitions: dict[Variable | None, Expression] = {
            each.variable: each.value for each in stores if not each.variable.is_assigned
        }

    def run(self) -> None:
        counting, region = self.counting, self.region
        stop, excess = self._split(counting.test.operands[1])
        last = self._invariant(stop, SMALL)
        first = last and self.guard.tested(self.build.read(counting.counter), SMALL)
        if not (first and last):
            return
        sequences = self._sequences()
        if not sequences:
            return
        excess -= 0 if counting.reaches_stop else counting.direction
        for each in sequences:
            at_first, at_last = (min(each.offsets), max(each.offsets))[:: counting.direction]
            self._require_in_bounds(each, first, at_first)
            self._require_in_bounds(each, last, excess + at_last)
        original = Region(region.label, region.body, region.type)
        both = self.guard.choosing(self._copy(original, first), original)
        region.label, region.body = both.label, both.body
        self.unit.note_new_versions()

    def _copy(self, original: Region, first: Expression) -> Expression:
        """A counter of its own lets the C compiler see through its steps (see counters.py)."""
        counter, statements = self.counting.counter, _statements(original)
        start: list[Expression] = []
        renamed: dict[Variable, Variable] = {}
        failure = self.guard.failure()
        if counter in self.unit.census.loop_counters:
            own, shared = assignable(counter.name, counter.type), assignable(counter.name)
            renamed = {counter: own, shared: counter}
            start = [Let(own, first)]
            failure = sequence([Assignment.to(shared, self.build.read(counter)), failure])
        tested = 1 + [getattr(each, "test", None) for each in statements].index(self.counting.test)
        turn = [*statements[:tested], *self._testing_elements(failure), *statements[tested:]]
        loop = Region(original.label, Loop(sequence(turn)), original.type)
        return sequence([*start, copy_of(self.build, loop, renamed)])

    def _testing_elements(self, failure: Expression) -> list[Expression]:
        """Loads a turn's unbounded integers before it has changed anything, and tests them."""
        build, counter = self.build, self.counting.counter
        statements: list[Expression] = []
        tests = []
        for load in _unbounded_elements(self.region):
            (original, position), elements = load.operands, load.constants[0]
            base, offset = self._split(position)
            is_counted = variable_of(base) is counter
            if is_counted and (holder := self._invariant(original, original.type)):
                assert isinstance(elements, Elements)
                index = self._index(build.read(counter), offset, statements)
                inside = [
                    build.is_in(index, SMALL),
                    _in_bounds(build, holder, elements.part, index),
                ]
                statements.append(If(build.all_of(inside), nil(), copy_of(build, failure), True))
                early = load.shallow_copy()
                early.operands = [holder, build.narrowed(index, SMALL)]
                tests.append(is_modest(build.bind(early, statements)))
        return [*statements, If(build.all_of(tests), nil(), failure, True)] if tests else []

    def _sequences(self) -> list[_Sequence]:
        """Those that every turn indexes by the counter."""
        found: dict[tuple[object, object], _Sequence] = {}
        tests = (each.test for each in _statements(self.region) if isinstance(each, If))
        for test in tests:
            checks = {each.opcode: each for each in test.walk() if isinstance(each, Check)}
            if (check := checks.get(opcodes.IN_BOUNDS)) is None:
                continue
            index, offset = self._split(check.operands[1])
            is_counted = variable_of(index) is self.counting.counter
            original, part = check.operands[0], check.constants[0]
            if is_counted and (holder := self._invariant(original, original.type)):
                key = variable_of(holder) or holder, part
                found.setdefault(key, _Sequence(holder, part, [])).offsets.append(offset)
                if opcodes.IS_MUTABLE in checks:
                    self.guard.require(Check(opcodes.IS_MUTABLE, [holder], BOOLEAN))
        return list(found.values())

    def _split(self, atom: Expression) -> tuple[Expression, int]:
        """An atom that the loop has not computed from another, and what it has added to that."""
        value = self.definitions.get(variable_of(atom))
        step = None if value is None else 0 if is_atom(value) else offset_of(value)
        if value is None or step is None:
            return atom, 0
        base, offset = self._split(value if is_atom(value) else value.parts()[0])
        return base, offset + step

    def _invariant(self, atom: Expression, wanted: Type) -> Expression | None:
        """The same value before the loop, tested for a type."""
        variable = variable_of(atom)
        if variable is None:
            return atom if within(atom.type, wanted) else None
        if variable.is_assigned and variable in self.unit.census.captured:
            return None
        if variable not in self.varying:
            return self.guard.tested(self.build.read(variable), wanted)
        value = self.definitions.get(variable)
        if value and is_atom(value):
            return self._invariant(value, wanted)
        loaded = self._load(value) if isinstance(value, Operation) else None
        return loaded and self.guard.tested(loaded, wanted)

    def _load(self, load: Operation) -> Expression | None:
        is_load = load.opcode is opcodes.SIZE or load.opcode.address is Address.SLOT
        if not is_load or self.unit.changes.place_of(load) & self.changed:
            return None
        holder = self._invariant(load.operands[0], load.operands[0].type)
        return holder and self.guard.loaded(load, holder, load.type)

    def _require_in_bounds(self, indexed: _Sequence, start: Expression, offset: int) -> None:
        index = self._index(start, offset, self.guard.statements)
        self.guard.require(self.build.is_in(index, SMALL))
        self.guard.require(_in_bounds(self.build, indexed.holder, indexed.part, index))

    def _index(self, start: Expression, offset: int, statements: list[Expression]) -> Expression:
        start = self.build.narrowed(start, INTEGER)
        total = Arithmetic(opcodes.ADD, [start, integer(offset)], INTEGER, BUILT_IN)
        return self.build.bind(self.build.sharpened(total), statements)


def _in_bounds(build: Builder, holder: Expression, part: object, index: Expression) -> Check:
    return Check(opcodes.IN_BOUNDS, [holder, build.narrowed(index, SMALL)], BOOLEAN, [part])
