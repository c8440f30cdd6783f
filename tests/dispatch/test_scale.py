"""Large generated hierarchies: the work that one more method takes, and the colours used."""

import random
import sys
from functools import partial

import pytest

from benchmarks.recoloring import Hierarchy
from msc.dispatch import CacheTable


def counting_steps(action):
    """The action's result, and how many lines of Python it ran."""
    steps = 0

    def trace(frame, event, argument):
        nonlocal steps
        steps += 1
        return trace

    previous = sys.gettrace()
    sys.settrace(trace)
    try:
        result = action()
    finally:
        sys.settrace(previous)
    return result, steps


def test_one_more_method_takes_a_hundredth_of_the_work_of_colouring_afresh():
    hierarchy = Hierarchy(5_000, 50_000)
    table, afresh = counting_steps(hierarchy.colored_afresh)
    for key, selector in [*hierarchy.additions(500), (0, "inheritedByAll")]:
        _, steps = counting_steps(partial(table.define, key, selector, "added"))
        assert 0 < steps * 100 <= afresh
        assert table.lookup(key, selector).method == "added"
    assert table.color_count <= 1.10 * table.lower_bound


@pytest.mark.parametrize("seed", range(4))
def test_colours_stay_near_the_bound_in_whatever_order_methods_arrive(seed):
    classes = Hierarchy(200, 4_000, seed).classes
    table = CacheTable()
    methods = []
    for key, declaration in enumerate(classes):
        table.add_class(key, declaration.superclasses)
        methods += [(key, selector) for selector in declaration.selectors]
    random.Random(seed).shuffle(methods)
    for key, selector in methods:
        table.define(key, selector, (key, selector))
    assert table.color_count <= 1.10 * table.lower_bound

    table.compact()
    assert table.color_count <= 1.02 * table.lower_bound
    assert table.cell_count <= 1.25 * sum(column.selector_count for column in table)
    assert all(table.lookup(*method).method == method for method in methods)
