"""The passes over finished functions, which come with callees first."""

from __future__ import annotations

from collections.abc import Callable

from msc.nodes.lowered import Function, Inlining
from msc.optimizer.lowering.planner import Planner
from msc.optimizer.passes.assertions import add_assertions
from msc.optimizer.passes.changes import Changes
from msc.optimizer.passes.checker import check_function
from msc.optimizer.passes.counters import reveal_bounded_steps
from msc.optimizer.passes.dissolving import dissolve_objects
from msc.optimizer.passes.flattening import flatten
from msc.optimizer.passes.holders import hold_before_loops
from msc.optimizer.passes.indexing import wrap_indices
from msc.optimizer.passes.modesty import version_for_modest_integers
from msc.optimizer.passes.ownership import keep_by_value
from msc.optimizer.passes.redundancy import remove_redundancy, simplify_new_versions
from msc.optimizer.passes.splitting import split_off_recursion
from msc.optimizer.passes.storage import place_objects, type_variables
from msc.optimizer.passes.unit import Keeping, Unit
from msc.optimizer.passes.versioning import version_loops

# Each with the least level at which it runs.
PASSES: list[tuple[Callable[[Unit], None], int]] = [
    (flatten, 2),
    (dissolve_objects, 2),
    (remove_redundancy, 2),
    (version_for_modest_integers, 2),
    (version_loops, 2),
    (simplify_new_versions, 2),
    (reveal_bounded_steps, 1),
    (wrap_indices, 2),
    (hold_before_loops, 2),
    (place_objects, 2),
    (type_variables, 1),
]


def run_passes(planner: Planner, checks: bool = False) -> None:
    """With `checks`, every tree is checked before and after, and the program asserts its types."""
    functions, build, level = planner.reachable, planner.build, planner.level
    passes = [each for each, least_level in PASSES if level >= least_level]
    finished: dict[Function, Keeping] = {}

    def check(function: Function, stage: str) -> None:
        if checks:
            check_function(function, stage, build.shapes.is_within)

    for function in functions:
        check(function, "after lowering")
    if planner.inlines and not planner.inference.setting.starts_general:
        keep_by_value(functions, build, planner.plan.layouts)
    may_split = planner.inlines and build.shapes.is_whole
    changes = Changes(functions)
    for function in functions:
        unit = Unit(function, build, changes, finished)
        for run in passes:
            run(unit)
        check(function, "after the passes")
        units = [unit]
        if may_split and (rest := split_off_recursion(unit)):
            check(function, "after splitting")
            check(rest, "after splitting")
            units.append(Unit(rest, build, changes, finished))
        elif may_split and unit.census.is_small_leaf:
            function.inlining = Inlining.HINTED
        for each in units if checks else ():
            add_assertions(each)
