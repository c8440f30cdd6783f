"""The whole-program optimiser: from a linked program to the functions that the back end emits.

    shapes, integers        types, as bit masks, and the ranges of integers
    inference               the analysis; with flow, sends, rules and specialization
    lowering                source trees to typed trees; with calls, operations and intrinsics
    inlining, pruning       rewriting those trees, callees first
    storage                 forms of variables, stack objects, write barriers
    plain                   -O0, which leaves the source trees as they are

Source trees are never changed: each contour is lowered to a tree of its own.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext

from msc.optimizer.inference import Inference
from msc.optimizer.plain import PlainPlanner
from msc.optimizer.plan import Plan
from msc.optimizer.planner import Planner
from msc.program import Program

Stage = Callable[[str], AbstractContextManager[object]]


def optimize(program: Program, level: int, stage: Stage = nullcontext) -> Plan:
    """`stage` is entered round each pass, with its name."""
    with stage("inferring types"):
        inference = Inference(program, level)
        inference.run()
    if level == 0:
        return PlainPlanner(inference).run()
    planner = Planner(inference)
    with stage("lowering and inlining"):
        planner.choose_layouts()
        planner.lower_program()
    with stage("placing variables and objects"):
        planner.place_variables_and_objects()
    return planner.plan


__all__ = ["Plan", "Stage", "optimize"]
