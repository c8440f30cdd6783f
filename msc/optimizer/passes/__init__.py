"""The passes over finished functions, which come with callees first."""

from __future__ import annotations

from collections.abc import Sequence

from msc.nodes.lowered import Function
from msc.optimizer.lowering.trees import Builder
from msc.optimizer.passes.indexing import BoundsChecks, wrap_indices
from msc.optimizer.passes.storage import Escapes, Keeping, type_variables


def run_passes(functions: Sequence[Function], build: Builder, level: int) -> None:
    known: dict[Function, Keeping] = {}
    for function in functions:
        if level > 1:
            BoundsChecks(build, function.block).remove_proven()
            wrap_indices(build, function.block)
            Escapes(function, known).run()
        type_variables(function.block)
