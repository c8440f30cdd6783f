"""Random changes in random orders, checked against a lookup that follows the definitions."""

import random

import pytest

from msc.dispatch import CacheTable, Partition

CONFLICT = "conflict"


class Model:
    """The same hierarchy with no table: every question is answered by searching it."""

    def __init__(self):
        self.superclasses = {}
        self.methods = {}  # (class, selector) -> (method, abstract)
        self.excepted = set()  # (class, superclass, selector)

    def resolve(self, key, selector):
        """The class whose definition `key` uses, None, or CONFLICT."""
        if (key, selector) in self.methods:
            return key
        found = []
        for superclass in self.superclasses[key]:
            if (key, superclass, selector) not in self.excepted:
                definer = self.definer(superclass, selector)
                if definer is not None and definer not in found:
                    found.append(definer)
        concrete = [definer for definer in found if not self.methods[definer, selector][1]]
        if len(concrete) > 1:
            return CONFLICT
        return (concrete or found or [None])[0]

    def definer(self, key, selector):
        found = self.resolve(key, selector)
        return None if found == CONFLICT else found

    def is_below(self, key, ancestor):
        return any(
            above == ancestor or self.is_below(above, ancestor) for above in self.superclasses[key]
        )

    def partition(self, key, selector):
        definers = [definer for definer, defined in self.methods if defined == selector]
        if definers == [key]:
            return Partition.SPECIFIC
        overrides = any(
            self.definer(above, selector) is not None for above in self.superclasses[key]
        )
        overridden = any(self.is_below(definer, key) for definer in definers)
        return {
            (False, False): Partition.SEPARATE,
            (False, True): Partition.DECLARED,
            (True, False): Partition.DETERMINED,
            (True, True): Partition.INTERNAL,
        }[overrides, overridden]


class Trial:
    """Makes each change to a table and to the model."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.selectors = [f"s{number}" for number in range(self.random.choice([4, 10, 24]))]
        self.table, self.model = CacheTable(), Model()
        self.colors, self.cells = self.table.colors, {}
        self.add_class()

    def step(self):
        weights = {
            self.add_class: 5,
            self.define: 16,
            self.alias: 4,
            self.remove: 2,
            self.restore: 1,
            self.compact: 1,
        }
        self.random.choices(list(weights), list(weights.values()))[0]()

    def add_class(self):
        key = len(self.cells)
        count = min(key, self.random.choice([0, 1, 1, 1, 2, 2, 3]))
        superclasses = self.random.sample(range(key), count)
        excepted = [
            (superclass, self.random.choice(self.selectors))
            for superclass in superclasses
            if self.random.random() < 0.3
        ]
        self.cells[key] = self.table.add_class(key, superclasses, excepted).cells
        self.model.superclasses[key] = superclasses
        self.model.excepted.update((key, *pair) for pair in excepted)

    def define(self, key=None, method=None):
        key = self.random.randrange(len(self.cells)) if key is None else key
        selector, abstract = self.random.choice(self.selectors), self.random.random() < 0.25
        method = method or object()
        self.table.define(key, selector, method, abstract)
        self.model.methods[key, selector] = method, abstract

    def alias(self):
        key = self.random.randrange(len(self.cells))
        for superclass in self.model.superclasses[key][-1:]:
            old = self.random.choice(self.selectors)
            division = self.table.lookup(superclass, old)
            self.table.except_inheritance(key, superclass, old)
            self.model.excepted.add((key, superclass, old))
            if division:
                self.define(key, division.method)

    def remove(self):
        if self.model.methods:
            place = self.random.choice(list(self.model.methods))
            self.table.remove(*place)
            del self.model.methods[place]

    def restore(self):
        if self.model.excepted:
            exception = self.random.choice(sorted(self.model.excepted))
            self.table.restore_inheritance(*exception)
            self.model.excepted.remove(exception)

    def compact(self):
        before = self.table.color_count, self.table.cell_count
        self.table.compact()
        assert (self.table.color_count, self.table.cell_count) <= before
        assert set(self.colors.values()) == set(range(self.table.color_count))

    def check(self):
        table, model = self.table, self.model
        assert table.colors is self.colors
        assert set(self.colors) == {selector for _, selector in model.methods}
        counts = [self.check_column(key) for key in self.cells]
        assert table.lower_bound == max(counts) <= table.color_count
        for key, selector in model.methods:
            assert table.lookup(key, selector).partition == model.partition(key, selector)

    def check_column(self, key):
        cells = self.cells[key]
        assert cells is self.table.column(key).cells
        assert not cells or cells[-1] is not None
        expected = {}
        for selector in self.selectors:
            definer = self.model.definer(key, selector)
            if definer is None:
                assert self.table.lookup(key, selector) is None
            else:
                method, _ = self.model.methods[definer, selector]
                expected[selector] = self.colors[selector], definer, method
                assert self.table.lookup(key, selector) is self.table.lookup(definer, selector)
        assert expected == {
            cell.selector: (color, cell.defining_class, cell.method)
            for color, cell in enumerate(cells)
            if cell
        }
        return len(expected)


@pytest.mark.parametrize("seed", range(60))
def test_every_cell_and_partition_is_right_after_every_change(seed):
    trial = Trial(seed)
    for _ in range(90):
        trial.step()
        trial.check()


def test_the_trials_reach_every_partition_and_conflicts():
    partitions, resolutions = set(), set()
    for seed in range(10):
        trial = Trial(seed)
        for _ in range(90):
            trial.step()
        model = trial.model
        partitions |= {model.partition(*place) for place in model.methods}
        resolutions |= {model.resolve(key, name) for key in trial.cells for name in trial.selectors}
    assert partitions == set(Partition)
    assert CONFLICT in resolutions
