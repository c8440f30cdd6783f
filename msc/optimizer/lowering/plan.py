"""What the optimiser hands to the C back end."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager

from msc.nodes import ExpressionDeclaration, Method
from msc.nodes.lowered import Function
from msc.objects import Behavior, Class
from msc.optimizer.inference.shapes import Shapes
from msc.optimizer.lowering.fates import Fates
from msc.optimizer.lowering.layout import Layouts
from msc.program import Program

# Entered round each pass, with its name.
Stage = Callable[[str], AbstractContextManager[object]]


class Plan:
    def __init__(self, program: Program, shapes: Shapes) -> None:
        self.program = program
        self.shapes = shapes
        self.layouts = Layouts()
        self.constants: dict[ExpressionDeclaration, Function] = {}
        # The tables' contents. None stands where the program only asks whether a method exists.
        self.entries: dict[tuple[Behavior, str], Function | None] = {}
        self.hooks: dict[str, Function] = {}  # methods of Runtime that C code calls, by selector
        self.methods: dict[Method, Function] = {}  # at -O0, where each method is one function
        self.fates = Fates()
        self.is_open = False  # it holds the whole library, unanalysed: see open_world.py

    @property
    def classes(self) -> list[Class]:
        """Those that the running program can meet, and their superclasses."""
        sides = {shape.behavior.owner.instance_side for shape in self.shapes.all}
        sides.update(map(self.shapes.side, ("Array", "Class", "Closure")))
        met = {each.owner for side in sides for each in side.lineage()}
        return [owner for owner in self.program.classes if owner in met]
