"""Time adding one method to a large hierarchy, beside colouring the hierarchy afresh.

Run `python -m benchmarks.recoloring`. The hierarchy is generated from a seed. Colouring afresh
is the quickest way there is to build the table: top-down, and without compacting it.
"""

import argparse
import random
import statistics
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from msc.dispatch import CacheTable

ROOT_METHODS = 250
MULTIPLE_INHERITANCE = 0.05  # the share of classes with two superclasses
# Of the methods, these shares override an inherited one, or take a name such as `size` that
# unrelated classes define too. The rest have a selector of their own.
OVERRIDES, COMMON_NAMES = 0.35, 0.25


@dataclass
class Declaration:
    superclasses: list[int]
    selectors: list[str]


class Hierarchy:
    """Classes numbered from the root down, with a few large ones and many small, as in an image."""

    def __init__(self, class_count: int, method_count: int, seed: int = 0) -> None:
        self._random = random.Random(seed)
        self._vocabulary = method_count // 25
        self._names_made = 0
        self.classes = [Declaration([], [self._new_name() for _ in range(ROOT_METHODS)])]
        weights = [min(self._random.paretovariate(1.5), 40) for _ in range(1, class_count)]
        sizes = [0] * class_count
        for key in self._random.choices(
            range(1, class_count), weights, k=method_count - ROOT_METHODS
        ):
            sizes[key] += 1
        for key in range(1, class_count):
            self.classes.append(Declaration(self._superclasses(key), []))
            for _ in range(sizes[key]):
                self._add_method(key)

    def colored_afresh(self) -> CacheTable[int, str]:
        table: CacheTable[int, str] = CacheTable()
        for key, declaration in enumerate(self.classes):
            table.add_class(key, declaration.superclasses)
            for selector in declaration.selectors:
                table.define(key, selector, selector)
        return table

    def additions(self, count: int) -> Iterator[tuple[int, str]]:
        """Add methods to classes chosen at random, answering the class and selector of each."""
        for _ in range(count):
            key = self._random.randrange(len(self.classes))
            yield key, self._add_method(key)

    def _superclasses(self, key: int) -> list[int]:
        count = 2 if self._random.random() < MULTIPLE_INHERITANCE else 1
        # Squaring favours the early classes, so that some have many subclasses.
        return list(dict.fromkeys(int(key * self._random.random() ** 2) for _ in range(count)))

    def _add_method(self, key: int) -> str:
        selectors = self.classes[key].selectors
        while (selector := self._any_name(key)) in selectors:
            pass
        selectors.append(selector)
        return selector

    def _any_name(self, key: int) -> str:
        chance = self._random.random()
        if chance < OVERRIDES:
            return self._inherited_name(key)
        if chance < OVERRIDES + COMMON_NAMES:
            return f"common{int(self._vocabulary ** self._random.random())}"  # Zipf's law
        return self._new_name()

    def _inherited_name(self, key: int) -> str:
        while self.classes[key].superclasses:
            key = self._random.choice(self.classes[key].superclasses)
            if self.classes[key].selectors and self._random.random() < 0.5:
                break
        return self._random.choice(self.classes[key].selectors)

    def _new_name(self) -> str:
        self._names_made += 1
        return f"own{self._names_made}"


def seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--classes", type=int, default=5_000)
    parser.add_argument("--methods", type=int, default=50_000)
    parser.add_argument("--additions", type=int, default=1_000)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()

    hierarchy = Hierarchy(options.classes, options.methods, options.seed)
    afresh = min(seconds(hierarchy.colored_afresh) for _ in range(3))
    table = hierarchy.colored_afresh()
    additions = [
        seconds(partial(table.define, key, selector, selector))
        for key, selector in hierarchy.additions(options.additions)
    ]
    to_root = seconds(partial(table.define, 0, "inheritedByAll", ""))

    print(f"{options.classes:,} classes, {options.methods:,} methods")
    print(f"{'colouring afresh':<32}{afresh * 1000:10.3f} ms")
    for label, taken in [
        (f"one method, mean of {len(additions):,}", statistics.mean(additions)),
        ("one method, the slowest", max(additions)),
        ("one method in the root class", to_root),
    ]:
        print(f"{label:<32}{taken * 1000:10.3f} ms {afresh / taken:10,.0f} times faster")
    colors, bound = table.color_count, table.lower_bound
    print(f"{colors} colours, lower bound {bound}: {colors / bound:.3f} times the bound")


if __name__ == "__main__":
    main()
