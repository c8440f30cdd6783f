"""The programs in programs/, beside their twins in C and JavaScript."""

import shutil
from collections.abc import Mapping
from statistics import geometric_mean
from typing import NamedTuple

from benchmarks.harness import HERE, Bench, Command, note, print_table

FOLDER = HERE / "programs"


class Sizes(NamedTuple):
    full: int  # some tenths of a second in C
    small: int  # some seconds in the interpreter


PROGRAMS = {
    "Formulas": Sizes(200_000, 200),
    "Equations": Sizes(270, 30),
    "Trees": Sizes(7_000, 20),
    "Rays": Sizes(1_600, 24),
    "Words": Sizes(400_000, 200),
    "Life": Sizes(2_000, 2),
    "Orders": Sizes(3_000, 2),
    "Calculator": Sizes(800_000, 1_000),
    "Edits": Sizes(3_000, 1),
    "Particles": Sizes(200_000, 5),
}


def compare(bench: Bench, sizes: Mapping[str, int]) -> None:
    node = shutil.which("node")
    if node is None:
        note("node was not found, so the JavaScript twins are skipped")
    peers = ["C", "Node"] if node else ["C"]
    pairs = [("msc", "C"), ("msc", "Node"), ("Node", "C")] if node else [("msc", "C")]
    rows, ratios = [], []
    for name, size in sizes.items():
        commands: dict[str, Command] = {
            "C": [bench.build_c(FOLDER / f"{name}.c"), size],
            "msc": [bench.build(FOLDER / f"{name}.ms"), size],
        }
        if node:
            commands["Node"] = [node, FOLDER / f"{name}.js", size]
        seconds = bench.race(commands)
        ratios.append([seconds[ours] / seconds[theirs] for ours, theirs in pairs])
        times = [f"{seconds[each]:.3f}" for each in ["msc", *peers]]
        rows.append([name, str(size), *times, *(f"{ratio:.2f}" for ratio in ratios[-1])])
    means = [f"{geometric_mean(column):.2f}" for column in zip(*ratios, strict=True)]
    rows.append(["Geometric mean", "", "", *("" for _ in peers), *means])
    header = ["Program", "Size", *(f"{each} (s)" for each in ["msc", *peers])]
    print_table("Beside C and JavaScript", header + [" / ".join(pair) for pair in pairs], rows)
