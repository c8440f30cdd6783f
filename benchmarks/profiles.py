"""The programs built with a profile of a shorter run, beside the same built without."""

from collections.abc import Mapping
from pathlib import Path
from statistics import geometric_mean

from benchmarks.harness import Bench, print_table, run
from benchmarks.twins import FOLDER

_TRAINING_SHARE = 4


def compare(bench: Bench, sizes: Mapping[str, int]) -> None:
    rows, ratios = [], []
    for name, size in sizes.items():
        ratios.append(_speed_ratio(bench, FOLDER / f"{name}.ms", size))
        rows.append([name, f"{ratios[-1]:.2f}"])
    rows.append(["Geometric mean", f"{geometric_mean(ratios):.2f}"])
    print_table("With a profile", ["Program", "With / without"], rows)


def _speed_ratio(bench: Bench, source: Path, size: int) -> float:
    profile, tuned = (bench.folder / f"{source.stem}.{each}" for each in ("profile", "tuned"))
    profile.unlink(missing_ok=True)
    training = [bench.build(source, "--profile"), max(1, size // _TRAINING_SHARE)]
    run(training, MSC_PROFILE=str(profile))
    run(bench.build_command(source, tuned, "--use-profile", profile))
    seconds = bench.race({"without": [bench.build(source), size], "with": [tuned, size]})
    return seconds["with"] / seconds["without"]
