"""The interpreter beside the same programs compiled, and beside another checkout's."""

from collections.abc import Mapping
from pathlib import Path
from statistics import geometric_mean

from benchmarks import library
from benchmarks.edits import LOGS
from benchmarks.harness import MSC, Bench, Command, print_table, run
from benchmarks.twins import FOLDER

_LINES = 200  # of the log, and to match


def compare(bench: Bench, sizes: Mapping[str, int], other: Path | None) -> None:
    interpreters: dict[str, Command] = {"interpreted": [*MSC, "interp"]}
    if other:
        interpreters["other"] = ["env", f"PYTHONPATH={other.resolve()}", *MSC, "interp"]
    for each in interpreters.values():
        run([*each, "-e", "0"])  # so that its library is in the cache

    def commands(source: Path, *arguments: object) -> dict[str, Command]:
        compiled = [bench.build(source, folders=[FOLDER]), *arguments]
        interpreted = {
            k: [*each, "-I", FOLDER, source, *arguments] for k, each in interpreters.items()
        }
        return {"compiled": compiled, **interpreted}

    times = [bench.race(commands(FOLDER / f"{name}.ms", size)) for name, size in sizes.items()]
    rows = [_row(name, size, each) for (name, size), each in zip(sizes.items(), times, strict=True)]
    means = {key: geometric_mean(each[key] for each in times) for key in times[0]}
    lines = bench.scaled(_LINES)
    matching = library.race(bench, commands(library.FOLDER / "Tasks.ms"), "match-lines", lines)
    rows += [
        _row("Geometric mean", "", means),
        _row("Logs", lines, bench.race(commands(LOGS, lines))),
        _row("match-lines", lines, matching),
    ]
    header = ["Program", "Size", "Interpreted (s)", "Over compiled", "Other / this"]
    print_table("The interpreter", header[: len(rows[0])], rows)


def _row(title: str, size: object, seconds: Mapping[str, float]) -> list[str]:
    ours = seconds["interpreted"]
    other = [f"{seconds['other'] / ours:.1f}"] if "other" in seconds else []
    return [title, str(size), f"{ours:.2f}", f"{ours / seconds['compiled']:.0f}", *other]
