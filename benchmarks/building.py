"""What a build of hello world costs and makes."""

import itertools
import statistics
from functools import partial
from pathlib import Path

from benchmarks.harness import (
    MSC,
    Bench,
    Command,
    c_compiler,
    print_table,
    run,
)

HELLO = "{ module 'Hello' main -> { expression 'Hello, world' displayNl } }\n"
HELLO_IN_C = '#include <stdio.h>\nint main(void) { puts("Hello, world"); }\n'
STARTS = 200  # in one trial, since a single start is too short to time


def hello(bench: Bench) -> None:
    source, twin = bench.folder / "Hello.ms", bench.folder / "Hello.c"
    source.write_text(HELLO)
    twin.write_text(HELLO_IN_C)
    executables = {"msc": bench.build(source), "C": bench.build_c(twin)}
    run(["strip", *executables.values()])
    sizes = {key: path.stat().st_size for key, path in executables.items()}
    interpreter = [*MSC, "interp", source]
    run(interpreter)
    warm = bench.race({"interp": interpreter, "C": [executables["C"]], "msc": [executables["msc"]]})

    def start(executable: Path) -> float:
        return statistics.mean(run([executable])[0] for _ in range(bench.scaled(STARTS)))

    edits = itertools.count()

    def rebuild(path: Path, text: str, compiler: Command) -> float:
        path.write_text(text.replace("world", f"world {next(edits)}"))
        return run([*compiler, path, "-o", bench.folder / "rebuilt"])[0]

    starts = bench.medians({key: partial(start, path) for key, path in executables.items()})
    builds = bench.medians(
        {
            "msc": partial(rebuild, source, HELLO, [*MSC, "build", *bench.msc_flags]),
            "C": partial(rebuild, twin, HELLO_IN_C, [*c_compiler(), "-O2"]),
        }
    )
    rows = [
        _beside_c("Stripped size (KiB)", sizes["msc"] / 1024, sizes["C"] / 1024, ".0f"),
        _beside_c("Start to exit (ms)", starts["msc"] * 1000, starts["C"] * 1000, ".2f"),
        _beside_c("Rebuild after an edit (s)", builds["msc"], builds["C"], ".3f"),
        ["`msc interp`, warm (s)", f"{warm['interp']:.3f}", "", ""],
    ]
    print_table("Hello world", ["", "msc", "C", "Ratio"], rows)


def _beside_c(label: str, ours: float, theirs: float, style: str) -> list[str]:
    return [label, format(ours, style), format(theirs, style), f"{ours / theirs:.2f}"]


def hello_in_c(bench: Bench) -> float:
    """The median of several, since so short a time divides all the others."""
    source = bench.folder / "Hello.c"
    source.write_text(HELLO_IN_C)
    command = [*c_compiler(), "-O2", source, "-o", bench.folder / "Hello-c"]
    return statistics.median(run(command)[0] for _ in range(5))
