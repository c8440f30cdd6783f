"""What the optimiser hands to the C back end."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import cached_property
from itertools import chain

from msc.nodes import ExpressionDeclaration, Method, Send
from msc.nodes.lowered import Function
from msc.objects import Behavior, Class
from msc.optimizer.inference.profile import Routine, routines_of
from msc.optimizer.inference.reach import Reach
from msc.optimizer.inference.shapes import Shapes
from msc.optimizer.lowering.fates import Fates
from msc.optimizer.lowering.layout import Layouts
from msc.program import Program
from msc.syntax import BUILT_IN

# Entered round each pass, with its name.
Stage = Callable[[str], AbstractContextManager[object]]


class Plan:
    def __init__(self, program: Program, shapes: Shapes) -> None:
        self.program = program
        self.shapes = shapes
        self.layouts = Layouts()
        self.constants: dict[ExpressionDeclaration, Function] = {}
        # The tables' typed code. None stands where the program only asks whether a method exists.
        self.entries: dict[tuple[Behavior, str], Function | None] = {}
        self.numeric_entries: list[tuple[Behavior, str]] = []  # those that take small integers
        self.hooks: dict[str, Function] = {}  # typed methods of Runtime that C code calls
        # What general code can reach, if there is any, and the tables' code for that.
        self.reach: Reach | None = None
        self.general_columns: dict[Behavior, dict[str, Function]] = {}
        self.general_functions: dict[Function, None] = {}  # those that the columns hold
        self.methods: dict[Method, Function] = {}  # at -O0, those that are called without a table
        self.apart: list[Function] = []  # at -O0, those whose blocks are simply their source's
        self.routines: list[Routine] = []  # whose sends are counted, if it records a profile
        self.probes: dict[Send, int] = {}
        self._pieces: dict[int, Function] = {}

    @cached_property
    def fates(self) -> Fates:
        return Fates()

    def record_profile(self) -> None:
        self.routines = list(routines_of(self.program))
        sends = (send for each in self.routines for send in each.sends)
        self.probes = {send: number for number, send in enumerate(sends)}

    def enter_general_code(self, reach: Reach, compiled: Callable[[Method], Function]) -> None:
        self.reach = reach
        # A particular cell has its place at once, so that no order depends on when it was reached.
        common = {method: self.piece(number) for method, number in reach.common.items()}
        unknown = Function("", "", BUILT_IN)
        sent, columns = reach.sent, self.general_columns
        for side in filter(reach.held.__contains__, self.program.behaviors):
            columns[side] = {
                s: common.get(m, unknown) for s, m in side.methods.items() if s in sent
            }
        for (side, selector), code in reach.particular.items():
            columns[side][selector] = self.piece(code) if isinstance(code, int) else compiled(code)
        self.general_functions = dict.fromkeys(
            chain.from_iterable(map(dict.values, columns.values()))
        )

    def enter_shared_constants(self) -> None:
        """The library's own code makes those that the program does not read."""
        assert self.reach
        for constant in self.reach.shared_constants:
            if constant not in self.constants:
                piece = self.reach.piece_for(constant)
                assert piece is not None, "a piece that reads a constant rests on its assumptions"
                self.constants[constant] = self.piece(piece)

    def piece(self, number: int) -> Function:
        """What stands for a function of the prebuilt library."""
        if number not in self._pieces:
            function = self._pieces[number] = Function("", "", BUILT_IN)
            function.piece, function.is_uniform = number, True
        return self._pieces[number]

    @property
    def classes(self) -> list[Class]:
        """Those that the running program can meet, and their superclasses."""
        sides = {shape.behavior.owner.instance_side for shape in self.shapes.all}
        sides.update(map(self.shapes.side, ("Array", "Class", "Closure")))
        met = {each.owner for side in sides for each in side.lineage}
        if self.reach:
            met.update(side.owner for side in self.reach.held)
        return [owner for owner in self.program.classes if owner in met]
