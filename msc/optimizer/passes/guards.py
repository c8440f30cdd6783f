"""A guard, and two versions of some code: a copy that runs if it holds, and the original.

This only writes the guard. Value numbering then finds what it has proven in the copy.
"""

from __future__ import annotations

from collections.abc import Iterable

from msc.nodes import Expression, Label, Return, Type, Variable, opcodes
from msc.nodes.lowered import Arithmetic, Check, If, Operation, Region, sequence
from msc.optimizer.inference.shapes import BOOLEAN, INTEGER, LARGE, NIL, OTHER, SMALL, within
from msc.optimizer.lowering.trees import Builder, is_atom, nil
from msc.optimizer.passes.census import variable_of
from msc.syntax import BUILT_IN


class Guard:
    def __init__(self, build: Builder) -> None:
        self.build = build
        self.statements: list[Expression] = []
        self.failed = Label()
        self._loaded: dict[object, Expression] = {}

    def choosing(self, copy: Expression, original: Expression) -> Region:
        end = Label()
        quick = Return.to(end, copy, BUILT_IN)
        attempt = Region(self.failed, sequence([*self.statements, quick]), NIL)
        return Region(end, sequence([attempt, original]), original.type)

    def failure(self) -> Expression:
        return Return.to(self.failed, nil(), BUILT_IN)

    def require(self, test: Expression) -> None:
        if not is_atom(test):
            self.statements.append(If(test, nil(), self.failure(), is_likely=True))

    def tested(self, atom: Expression, wanted: Type) -> Expression | None:
        """The atom, known to be of a type. None unless a test of its class would settle that."""
        shapes = self.build.shapes
        told_apart = wanted if wanted == SMALL else shapes.of_same_classes(wanted)
        passing = shapes.meet(atom.type, told_apart)
        if not passing or wanted & OTHER or not within(passing, wanted):
            return None
        self.require(self.build.is_in(atom, passing))
        return self.build.narrowed(atom, passing)

    def loaded(self, load: Operation, holder: Expression, type_: Type) -> Expression | None:
        """The same load, made early."""
        raw = holder.type & self.build.shapes.raw_objects
        if load.state and raw and raw != holder.type:  # it would take another test to tell how
            return None
        key = load.opcode, load.constants[0], variable_of(holder) or holder
        if key not in self._loaded:
            early = load.shallow_copy().typed(type_)
            early.operands = [holder]
            self._loaded[key] = self.build.bind(early, self.statements)
        return self._loaded[key]


def is_modest(atom: Expression) -> Check:
    """Sums and products of integers within 2^30 need no checks."""
    return Check(opcodes.IS_MODEST, [atom], BOOLEAN)


def is_unbounded_integer(type_: Type) -> bool:
    return bool(type_ & LARGE) and within(type_, INTEGER | NIL)


def is_checked_arithmetic(node: Expression) -> bool:
    return isinstance(node, Arithmetic) and node.opcode in opcodes.UNCHECKED


def feeding_checks(nodes: Iterable[Expression]) -> set[Variable | None]:
    """The operands of the checked arithmetic among some nodes."""
    checked = filter(is_checked_arithmetic, nodes)
    return {variable_of(operand) for each in checked for operand in each.parts()}
