"""Typed code for Python's calls of methods that calculate.

Python may pass anything, and so a loaded module is general code. But a method that counts with its
parameters is nearly always given integers. For that case it gets the typed entrance of the tables,
which the runtime takes after one test of the arguments. No handler is in force when Python calls,
so this is as sound as a module's expression.
"""

from __future__ import annotations

from collections.abc import Iterator

from msc.nodes import BlockMethod, Send, VariableRead
from msc.optimizer.inference.contours import Entries
from msc.optimizer.inference.shapes import SMALL
from msc.optimizer.inference.solver import Inference
from msc.program import Program
from msc.syntax.selectors import is_private

_COUNTING = frozenset(
    ("+", "-", "*", "//", "\\\\", "<", "<=", ">", ">=", "to:do:", "to:by:do:", "timesRepeat:")
    + ("new:", "new:withAll:")
)


def numeric_entries(inference: Inference) -> Entries:
    entries: Entries = {}
    program, shapes = inference.program, inference.shapes
    for method in () if inference.setting.starts_general else _calculating(program):
        heirs = program.heirs(method.owner)
        sides = [each for each in heirs if each.methods.get(method.selector) is method]
        receivers = sum(
            shapes.class_object(each.owner) if each.is_class_side else shapes.outside_shape(each)
            for each in sides
        )
        entry = inference.sends.entry(method)
        inference.offer(entry, [receivers, *[SMALL] * len(method.block.parameters)])
        inference.outside.leak(entry.result)
        entries |= {(each, method.selector): entry for each in sides}
    return entries


def _calculating(program: Program) -> Iterator[BlockMethod]:
    for side in (each for each in program.behaviors if not each.owner.in_library):
        for selector, method in side.native.items():
            if isinstance(method, BlockMethod) and not is_private(selector) and _counts(method):
                yield method


def _counts(method: BlockMethod) -> bool:
    sends = (n for n in method.block.walk() if isinstance(n, Send) and n.selector in _COUNTING)
    operands = (each for send in sends for each in send.parts() if isinstance(each, VariableRead))
    parameters = set(method.block.parameters)
    return bool(parameters) and parameters <= {each.variable for each in operands}
