"""Running a batch in every way."""

from itertools import zip_longest

from msc.program import load_program
from tests.support.forked import QUICK_FLAGS, Way, build_and_execute, interpret

from .features import Features
from .programs import batch

BATCH_SIZE = 40
DISPATCHERS = ("icp", "lookup", "inline-cache")


def batches(start, stop):
    """A seed always belongs to the same batch, and so has the same features."""
    for first in range(start - start % BATCH_SIZE, stop, BATCH_SIZE):
        yield range(max(first, start), min(first + BATCH_SIZE, stop))


def ways_for(number, cflags=None):
    """Each batch meets every level and every dispatcher, and the pairs rotate. Most of the cost
    is the C compiler's, so it seldom optimises, unless `cflags` are given."""
    for level in (2, 1, 0):
        usual = "" if level == 2 and number % 10 == 9 else QUICK_FLAGS
        dispatcher = DISPATCHERS[(number + level + 1) % 3] if cflags is None else "icp"
        stresses = (number + level) % 2 == 0
        yield Way(
            level, dispatcher, usual if cflags is None else cflags, stresses, checks=level > 0
        )


def compare(seeds, folder, levels=(0, 1, 2), cflags=None):
    """Answers what the interpreter did, and a description of each way that did otherwise."""
    number = seeds[0] // BATCH_SIZE
    source = folder / f"Seeds{seeds[0]}.ms"
    source.write_text(batch(seeds, Features.of_batch(number)), encoding="utf-8")
    program = load_program(source)
    expected = interpret(program)
    if expected.status not in (0, 1) or f"seed {seeds[-1]}\n" not in expected.stdout:
        return expected, [f"{source}: interpreted: status {expected.status}\n{expected.stderr}"]
    differences = []
    for way in ways_for(number, cflags):
        if way.level in levels and (found := build_and_execute(program, way)) != expected:
            differences.append(f"{source}: {way}: {_first_difference(expected, found)}")
    return expected, differences


def _first_difference(expected, found):
    seed = "at the start"
    ending = f"status {found.status}, not {expected.status}; {found.stderr[-1500:]!r}"
    for wanted, line in zip_longest(expected.stdout.splitlines(), found.stdout.splitlines()):
        if wanted != line:
            return f"{seed}: {line!r}, not {wanted!r}; {ending}"
        seed = line if line.startswith("seed ") else seed
    return f"{ending}, not {expected.stderr!r}"
