"""The whole-program optimiser: from a linked program to the functions that the back end emits.

    inference   the types of every expression, and what each send can run
    lowering    source trees to typed trees, inlining as it goes; and -O0, which leaves them be
    passes      over the finished trees: bounds checks, initialised state, where objects live
    library     the general library, which is compiled once for all programs
    checking    the quick analysis of `msc check`
    warnings    what the analysis can tell the user

Each of the first three depends only on those before it. Source trees are never changed: each
contour is lowered to a tree of its own.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import nullcontext
from functools import cache
from typing import NamedTuple

from msc.nodes import ExpressionDeclaration
from msc.optimizer.inference.arms import seen_arms
from msc.optimizer.inference.numeric_entries import numeric_entries
from msc.optimizer.inference.prebuilt import Manifest, Prebuilt
from msc.optimizer.inference.profile import Profile
from msc.optimizer.inference.reach import Reach
from msc.optimizer.inference.solver import MOST_TYPED_WORK, Inference, Retreat, Setting
from msc.optimizer.lowering.plain import PlainPlanner
from msc.optimizer.lowering.plan import Plan, Stage
from msc.optimizer.lowering.planner import Planner
from msc.optimizer.passes import run_passes
from msc.optimizer.passes.initialization import exposes_any, initialized_state
from msc.program import Program


class Task(NamedTuple):
    program: Program
    level: int
    find_manifest: Callable[[], Manifest]  # of the general library; asked only if that is needed
    stage: Stage = nullcontext
    debug: bool = False  # keep activations and lines
    checks: bool = False  # check every tree, and assert every type at run time
    is_loaded: bool = False  # by Python, which can then send anything to what the module exports
    records_profile: bool = False
    profile: Profile = Profile()
    most_work: int = MOST_TYPED_WORK  # of typed inference, before it gives way to general code


def optimize(task: Task) -> Plan:
    program, stage = task.program, task.stage
    find_library = cache(lambda: Prebuilt(task.find_manifest(), program))
    if task.level == 0:
        reach = Reach(program, find_library())
        with stage("finding what is reached"):
            return PlainPlanner(reach, shares_accessors=not task.debug).run(program.expressions)
    setting = Setting(task.level, find_library, seen_arms(program), task.profile, task.most_work)
    inference = None
    while inference is None:
        try:
            inference = _inferred(task, setting)
        except Retreat as retreat:
            setting = retreat.setting
    planner = _without_first_nils(task, inference) or _lowered(task, inference)
    with stage("lowering and inlining"):
        planner.lower_general_code(_exported_constants(task))
    with stage("removing checks, placing objects"):
        run_passes(planner, task.checks)
    return planner.plan


def _inferred(task: Task, setting: Setting) -> Inference:
    with task.stage("inferring types"):
        inference = Inference(task.program, setting)
        if task.is_loaded:
            inference.outside.admit_python(_exported_constants(task))
            inference.numeric_entries = numeric_entries(inference)
        inference.run()
    return inference


def _lowered(task: Task, inference: Inference) -> Planner:
    with task.stage("lowering and inlining"):
        planner = Planner(inference, task.debug)
        if task.records_profile:
            planner.plan.record_profile()
        planner.lower_typed_code()
    return planner


def _without_first_nils(task: Task, inference: Inference) -> Planner | None:
    """Infers again, without nil in the state that is always set before it can be seen."""
    if task.level < 2 or not inference.can_afford_to_repeat:
        return None
    with task.stage("finding initialised state"):
        sketch = Planner(inference, is_sketch=True)
        sketch.lower_typed_code()
        initialized = initialized_state(sketch.reachable, sketch.plan)
    if not initialized:
        return None
    try:
        sharper = _lowered(
            task, _inferred(task, inference.setting._replace(initialized=initialized))
        )
    except Retreat:
        return None
    with task.stage("finding initialised state"):
        return None if exposes_any(sharper.reachable, sharper.plan, initialized) else sharper


def _exported_constants(task: Task) -> list[ExpressionDeclaration]:
    exports = task.program.main.exports.values() if task.is_loaded else ()
    meanings = (namespace.meaning(binding) for namespace, binding in exports)
    return [each for each in meanings if isinstance(each, ExpressionDeclaration)]


__all__ = ["Plan", "Stage", "Task", "optimize"]
