"""Which steps of counters the C compiler may see through.

A count stays within 2**60 only if each step of it takes time (see inference/integers.py), so
lowering hides every such step from the C compiler, which could otherwise do them all at once.
That would also hide the counters of ordinary loops. This frees the steps that cannot lead to a
count beyond those that exist already.
"""

from __future__ import annotations

from msc.nodes.lowered import Arithmetic
from msc.optimizer.inference.integers import is_within_counting
from msc.optimizer.passes.unit import Unit


def reveal_bounded_steps(unit: Unit) -> None:
    census = unit.census
    for counting in census.countings:
        # A counter that reaches its stop then passes it, which only the test may see.
        shows_excess = counting.reaches_stop and counting.reads < census.reads[counting.counter]
        stop = counting.test.operands[1]
        if is_within_counting(stop.type, counting.direction) and not shows_excess:
            counting.step.is_hidden = False
    for let in census.index_sums(census.index_reads, lambda let: True):
        assert isinstance(let.value, Arithmetic)
        let.value.is_hidden = False
