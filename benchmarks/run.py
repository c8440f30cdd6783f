"""Time msc's programs beside their peers, and print the ratios as Markdown tables.

docs/performance.md describes each report and its method.
"""

import argparse
import shlex
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from benchmarks import (
    building,
    edits,
    embedded,
    growth,
    interpreter,
    library,
    memory,
    papers,
    profiles,
    reflection,
    twins,
)
from benchmarks.harness import Bench, BenchmarkError

REPORTS = (
    "twins",
    "library",
    "memory",
    "profiles",
    "interpreter",
    "hello",
    "edits",
    "growth",
    "reflection",
    "embedded",
    "dispatch",
    "levels",
)


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive integer")
    return int(text)


def program_and_size(text: str) -> tuple[str, int | None]:
    name, _, size = text.partition("=")
    if name not in twins.PROGRAMS:
        raise argparse.ArgumentTypeError(f"the programs are {', '.join(twins.PROGRAMS)}")
    return name, positive(size) if size else None


def parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.run", description=__doc__)
    add = parser.add_argument
    add(
        "reports", nargs="*", metavar="REPORT", help=f"{', '.join(REPORTS)} or all (default: twins)"
    )
    add(
        "-p",
        "--program",
        action="append",
        type=program_and_size,
        metavar="NAME[=SIZE]",
        help="a program of twins, for the reports that use them; may be repeated (default: all)",
    )
    add("-r", "--repeats", type=positive, default=5, help="runs for each median (default: 5)")
    add("-s", "--scale", type=float, default=1.0, help="multiplies every default size")
    add("--flags", type=shlex.split, default=[], help="for msc build, as in --flags=-O1")
    add("--beside", type=Path, metavar="DIR", help="another checkout, for the interpreter report")
    add("--keep", type=Path, metavar="DIR", help="build here, and leave the executables")
    options = parser.parse_args(arguments)
    for unknown in set(options.reports) - {*REPORTS, "all"}:
        parser.error(f"there is no report {unknown!r}; choose from {', '.join(REPORTS)} and all")
    return options


def report(bench: Bench, options: argparse.Namespace) -> None:
    chosen = dict(options.program or dict.fromkeys(twins.PROGRAMS))
    full = {name: chosen[name] or bench.scaled(twins.PROGRAMS[name].full) for name in chosen}
    small = {name: chosen[name] or bench.scaled(twins.PROGRAMS[name].small) for name in chosen}
    reports: dict[str, Callable[[], None]] = {
        "twins": lambda: twins.compare(bench, full),
        "library": lambda: library.compare(bench),
        "memory": lambda: memory.compare(bench, full),
        "profiles": lambda: profiles.compare(bench, full),
        "interpreter": lambda: interpreter.compare(bench, small, options.beside),
        "edits": lambda: edits.compare(bench),
        "hello": lambda: building.hello(bench),
        "growth": lambda: growth.compare(bench),
        "reflection": lambda: reflection.compare(bench, full),
        "embedded": lambda: embedded.compare(bench),
        "dispatch": lambda: papers.dispatch(bench),
        "levels": lambda: papers.levels(bench),
    }
    for name in REPORTS if "all" in options.reports else options.reports or ["twins"]:
        reports[name]()


def main(arguments: Sequence[str] | None = None) -> int:
    options = parse(arguments)
    with tempfile.TemporaryDirectory(prefix="msc-bench-") as temporary:
        folder = (options.keep or Path(temporary)).resolve()
        try:
            folder.mkdir(parents=True, exist_ok=True)
            report(Bench(folder, options.repeats, options.scale, options.flags), options)
        except (BenchmarkError, OSError) as error:
            print(f"error: {error}", file=sys.stderr)
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
