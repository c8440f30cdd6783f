"""The library's tables, sorting, text and numbers, beside those of CPython, Node and GMP."""

import shutil
import sys
from collections.abc import Callable, Mapping

from benchmarks.harness import HERE, Bench, BenchmarkError, Command, note, print_table, run

FOLDER = HERE / "tasks"

ON_LARGE_INTEGERS = dict.fromkeys(("multiply", "divide", "print-integers"), 100_000)
SIZES = {
    **dict.fromkeys(("integer-keys", "string-keys", "set", "sort-integers"), 500_000),
    **dict.fromkeys(("sort-strings", "print-floats", "parse-floats"), 300_000),
    **dict.fromkeys(("match-lines", "scan-text", "find-text", "split-text", "utf-8"), 100_000),
    **ON_LARGE_INTEGERS,
}


def contestants(bench: Bench) -> dict[str, Command]:
    found: dict[str, Command] = {
        "msc": [bench.build(FOLDER / "Tasks.ms", folders=[HERE / "programs"])],
        "CPython": [sys.executable, FOLDER / "twin.py"],
    }
    if node := shutil.which("node"):
        found["Node"] = [node, FOLDER / "twin.js"]
    try:
        found["GMP"] = [bench.build_c(FOLDER / "twin_gmp.c", "-lgmp")]
    except BenchmarkError:
        note("GMP was not found, so it is skipped")
    return found


def race(bench: Bench, commands: Mapping[str, Command], task: str, size: int) -> dict[str, float]:
    """The seconds of the work alone, as each contestant has timed it."""
    checksums: set[str] = set()

    def trial(command: Command) -> Callable[[], float]:
        def timed() -> float:
            checksum, microseconds = run([*command, size, task])[1].split()
            checksums.add(checksum)
            if len(checksums) > 1:
                raise BenchmarkError(f"{task}: {command[-1]} printed another checksum, {checksum}")
            return int(microseconds) / 1e6

        return timed

    able = [each for each in commands if each != "GMP" or task in ON_LARGE_INTEGERS]
    return bench.medians({each: trial(commands[each]) for each in able})


def compare(bench: Bench) -> None:
    commands, rows = contestants(bench), []
    peers = list(commands)[1:]
    for task, size in SIZES.items():
        seconds = race(bench, commands, task, bench.scaled(size))
        ratios = [
            f"{seconds['msc'] / seconds[each]:.2f}" if seconds.get(each) else "" for each in peers
        ]
        rows.append([task, str(bench.scaled(size)), f"{seconds['msc']:.3f}", *ratios])
    print_table(
        "The library", ["Task", "Size", "msc (s)", *(f"msc / {each}" for each in peers)], rows
    )
