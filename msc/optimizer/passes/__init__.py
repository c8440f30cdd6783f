"""The passes over finished functions, which come with callees first."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from msc.nodes.lowered import Function
from msc.optimizer.lowering.trees import Builder
from msc.optimizer.passes.assertions import add_assertions
from msc.optimizer.passes.checker import check_function
from msc.optimizer.passes.counters import reveal_bounded_steps
from msc.optimizer.passes.holders import hold_before_loops
from msc.optimizer.passes.indexing import remove_proven_checks, wrap_indices
from msc.optimizer.passes.storage import place_objects, type_variables
from msc.optimizer.passes.unit import Keeping, Unit

# Each with the least level at which it runs.
PASSES: list[tuple[Callable[[Unit], None], int]] = [
    (remove_proven_checks, 2),
    (reveal_bounded_steps, 1),
    (wrap_indices, 2),
    (hold_before_loops, 2),
    (place_objects, 2),
    (type_variables, 1),
]


def run_passes(
    functions: Sequence[Function], build: Builder, level: int, checks: bool = False
) -> None:
    """With `checks`, every tree is checked before and after, and the program asserts its types."""
    passes = [each for each, least_level in PASSES if level >= least_level]
    finished: dict[Function, Keeping] = {}
    for function in functions:
        unit = Unit(function, build, finished)
        if checks:
            check_function(function, "after lowering", build.shapes.is_within)
        for run in passes:
            run(unit)
        if checks:
            check_function(function, "after the passes", build.shapes.is_within)
            add_assertions(unit)
