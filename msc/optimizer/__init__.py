"""The whole-program optimiser: from a linked program to the functions that the back end emits.

    shapes, integers        types, as bit masks, and the ranges of integers
    inference               the analysis; with flow, sends, rules and specialization
    lowering                source trees to typed trees; with calls, operations and intrinsics
    inlining, pruning       rewriting those trees, callees first
    initialization          state that never shows its first nil
    indexing                bounds checks and index arithmetic
    storage                 forms of variables, stack objects, write barriers
    open_world              for programs that can send anything to anything
    plain                   -O0, which leaves the source trees as they are

Source trees are never changed: each contour is lowered to a tree of its own.
"""

from __future__ import annotations

from contextlib import nullcontext

from msc.objects import Behavior, State
from msc.optimizer.inference.solver import Inference, TooIntricate
from msc.optimizer.lowering.plain import PlainPlanner
from msc.optimizer.lowering.plan import Plan, Stage
from msc.optimizer.lowering.planner import Planner
from msc.optimizer.open_world import optimize_open_program
from msc.optimizer.passes import run_passes
from msc.optimizer.passes.initialization import exposes_any, initialized_state
from msc.optimizer.warnings import warn_of_defeat
from msc.program import Program


def optimize(program: Program, level: int, stage: Stage = nullcontext, debug: bool = False) -> Plan:
    """`debug` keeps activations and lines."""
    try:
        return _optimize_closed_program(program, level, stage, debug)
    except TooIntricate as defeat:
        if level:
            warn_of_defeat(program, defeat.culprit)
    return optimize_open_program(program, 0 if debug else level, stage)


def _optimize_closed_program(program: Program, level: int, stage: Stage, debug: bool) -> Plan:
    inference = _infer(program, level, set(), stage)
    if level == 0:
        return PlainPlanner(inference).run()
    planner = _lower(inference, stage, debug)
    if level == 2 and inference.specializer.is_within_budget:
        with stage("finding initialised state"):
            initialized = initialized_state(planner.reachable, planner.plan.layouts)
        sharper = _lower(_infer(program, level, initialized, stage), stage, debug)
        with stage("finding initialised state"):
            if not exposes_any(sharper.reachable, sharper.plan.layouts, initialized):
                planner = sharper
    with stage("removing checks, placing objects"):
        run_passes(planner.reachable, planner.build, level)
    return planner.plan


def _infer(
    program: Program, level: int, initialized: set[tuple[Behavior, State]], stage: Stage
) -> Inference:
    with stage("inferring types"):
        inference = Inference(program, level, initialized)
        inference.run()
    return inference


def _lower(inference: Inference, stage: Stage, debug: bool) -> Planner:
    with stage("lowering and inlining"):
        planner = Planner(inference, debug)
        planner.choose_layouts()
        planner.lower_program()
    return planner


__all__ = ["Plan", "Stage", "optimize"]
