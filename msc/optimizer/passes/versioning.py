"""Copying a small loop behind one guard, which makes the copy's checks for all its turns at once.

The guard loads what the loop cannot change, and checks the first and the last index. This pass
only writes it: value numbering then finds what it has proven. Should the guard fail, the original
loop runs, and reports the error at the turn where it belongs.
"""

from __future__ import annotations

from typing import NamedTuple

from msc.nodes import Assignment, Expression, Label, Literal, Return, Send, Type, opcodes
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
    Sequence,
    sequence,
)
from msc.nodes.opcodes import Address
from msc.optimizer.inference.integers import integer_type
from msc.optimizer.inference.shapes import BOOLEAN, INTEGER, NIL, OTHER, SMALL, within
from msc.optimizer.lowering.inlining import copy_of
from msc.optimizer.lowering.trees import is_atom, nil
from msc.optimizer.passes.census import Counting, offset_of, variable_of
from msc.optimizer.passes.redundancy import remove_redundancy
from msc.optimizer.passes.storage import type_variables
from msc.optimizer.passes.unit import Unit
from msc.syntax import BUILT_IN

_LARGEST_LOOP = 60  # operations


def version_loops(unit: Unit) -> None:
    census = unit.census
    if unit.function.is_cold or not (census.bounds_checks and census.countings):
        return
    type_variables(unit)
    countings = {each.step: each for each in census.countings}
    is_changed = False
    for region in filter(_is_small_and_plain, census.innermost_loops):
        last = _statements(region)[-1]
        if isinstance(last, Assignment) and (counting := countings.get(last.value)):
            is_changed |= _Guard(unit, region, counting).install()
    if is_changed:
        unit.note_change()
        remove_redundancy(unit)


def _statements(region: Region) -> list[Expression]:
    assert isinstance(region.body, Loop)
    body = region.body.body
    return body.statements if isinstance(body, Sequence) else [body]


def _is_small_and_plain(region: Region) -> bool:
    """Beside a call, a check costs next to nothing."""
    nodes = [each for each in region.walk() if each.type]
    calls = any(isinstance(each, Call | Invoke | Send | MadeClosure) for each in nodes)
    size = sum(isinstance(each, Operation) for each in nodes)
    return bool(region.type) and not calls and size <= _LARGEST_LOOP


class _Sequence(NamedTuple):
    holder: Expression
    part: object
    offsets: list[int]  # of its indices from the counter


class _Guard:
    def __init__(self, unit: Unit, region: Region, counting: Counting) -> None:
        self.unit = unit
        self.build = unit.build
        self.region = region
        self.counting = counting
        self.statements: list[Expression] = []
        self.failed = Label()
        self.changed = unit.changes.within(region)
        stores = [each for each in region.walk() if isinstance(each, Let | Assignment)]
        self.varying = {each.variable for each in stores}
        self.definitions = {
            each.variable: each.value for each in stores if not each.variable.is_assigned
        }
        self._loaded: dict[object, Expression] = {}

    def install(self) -> bool:
        """Answers whether there was anything to prove."""
        counting, build, region = self.counting, self.build, self.region
        stop, excess = self._split(counting.test.operands[1])
        last = self._invariant(stop, SMALL)
        first = last and self._tested(build.read(counting.counter), SMALL)
        sequences = self._sequences() if first else []
        if not (first and last and sequences):
            return False
        excess -= 0 if counting.reaches_stop else counting.direction
        for each in sequences:
            at_first, at_last = (min(each.offsets), max(each.offsets))[:: counting.direction]
            self._require_in_bounds(each, first, at_first)
            self._require_in_bounds(each, last, excess + at_last)
        original = Region(region.label, region.body, region.type)
        region.label = Label()
        quick = Return.to(region.label, self._copy(original, first), BUILT_IN)
        attempt = Region(self.failed, sequence([*self.statements, quick]), NIL)
        region.body = sequence([attempt, original])
        return True

    def _copy(self, original: Region, first: Expression) -> Expression:
        """A counter of its own lets the C compiler see through its steps (see counters.py)."""
        counter = self.counting.counter
        if counter not in self.unit.census.loop_counters:
            return copy_of(self.build, original)
        return copy_of(self.build, sequence([Let(counter, first), original]))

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
                    self._require(Check(opcodes.IS_MUTABLE, [holder], BOOLEAN))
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
            return self._tested(self.build.read(variable), wanted)
        value = self.definitions.get(variable)
        if value and is_atom(value):
            return self._invariant(value, wanted)
        loaded = self._load(value) if isinstance(value, Operation) else None
        return loaded and self._tested(loaded, wanted)

    def _load(self, load: Operation) -> Expression | None:
        is_load = load.opcode is opcodes.SIZE or load.opcode.address is Address.SLOT
        if not is_load or self.unit.changes.place_of(load) & self.changed:
            return None
        if (holder := self._invariant(load.operands[0], load.operands[0].type)) is None:
            return None
        # Whether its slots are raw would take another test.
        raw = holder.type & self.build.shapes.raw_objects
        if load.opcode is not opcodes.SIZE and raw and raw != holder.type:
            return None
        key = load.opcode, load.constants[0], variable_of(holder) or holder
        if key not in self._loaded:
            early = load.shallow_copy()
            early.operands = [holder]
            self._loaded[key] = self.build.bind(early, self.statements)
        return self._loaded[key]

    def _tested(self, atom: Expression, wanted: Type) -> Expression | None:
        """None unless a test of its class would settle it."""
        shapes = self.build.shapes
        passing = shapes.meet(
            atom.type, wanted if wanted == SMALL else shapes.of_same_classes(wanted)
        )
        if not passing or wanted & OTHER or not within(passing, wanted):
            return None
        self._require(self.build.is_in(atom, passing))
        return self.build.narrowed(atom, passing)

    def _require_in_bounds(self, indexed: _Sequence, start: Expression, offset: int) -> None:
        step = Literal(offset, BUILT_IN).typed(integer_type(offset))
        total = self.build.sharpened(Arithmetic(opcodes.ADD, [start, step], INTEGER, BUILT_IN))
        index = self.build.bind(total, self.statements)
        self._require(self.build.is_in(index, SMALL))
        operands = [indexed.holder, self.build.narrowed(index, SMALL)]
        self._require(Check(opcodes.IN_BOUNDS, operands, BOOLEAN, [indexed.part]))

    def _require(self, test: Expression) -> None:
        if not is_atom(test):
            failure = Return.to(self.failed, nil(), BUILT_IN)
            self.statements.append(If(test, nil(), failure, is_likely=True))
