"""What a build costs and makes: hello world, and a program as it grows."""

import itertools
import statistics
from functools import partial
from pathlib import Path

from benchmarks.harness import (
    MSC,
    Bench,
    BenchmarkError,
    Command,
    c_compiler,
    print_table,
    run,
)

HELLO = "{ module 'Hello' main -> { expression 'Hello, world' displayNl } }\n"
HELLO_IN_C = '#include <stdio.h>\nint main(void) { puts("Hello, world"); }\n'
STARTS = 200  # in one trial, since a single start is too short to time
CLASSES = 40  # in the smaller generated program
MODULUS = 1_000_003

STAGE = """
  Stage{n} -> {{
    class {{ refines {superclass} }}
    instance {{ behavior
      {{ total{n} total{n}: }} -> variable
      weigh{n}: -> [ :x | x even ifTrue: [ x // 2 + {n} ] ifFalse: [ x * 3 + 1 ] ]
      run: -> [ :seed | | items |
        items := OrderedCollection new.
        1 to: 4 do: [ :i | items add: (self weigh{n}: seed + i) ].
        self total{n}: (items inject: {n} into: [ :sum :each | sum + each ]).
        self total{n} \\\\ {modulus} ]
    }}
  }}
  result{n} -> {{ expression Stage{n} new run: result{previous} }}
"""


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


def generated_program(classes: int) -> tuple[str, int]:
    """Classes in chains of five, all of whose code runs. Answers the text, and what it prints."""
    text, result = "{ module 'Stages' { use 'Standard' }\n  result0 -> { expression 1 }\n", 1
    for n in range(1, classes + 1):
        superclass = "Object" if n % 5 == 1 else f"Stage{n - 1}"
        text += STAGE.format(n=n, previous=n - 1, superclass=superclass, modulus=MODULUS)
        items = (x * 3 + 1 if x % 2 else x // 2 + n for x in range(result + 1, result + 5))
        result = (n + sum(items)) % MODULUS
    return text + f"  main -> {{ expression result{classes} printNl }}\n}}\n", result


def growth(bench: Bench) -> None:
    counts = [bench.scaled(CLASSES), 10 * bench.scaled(CLASSES)]
    programs = {count: generated_program(count) for count in counts}

    def build(count: int) -> float:
        text, expected = programs[count]
        source, executable = bench.folder / "Stages.ms", bench.folder / f"Stages{count}"
        source.write_text(text)
        seconds, _ = run([*MSC, "build", *bench.msc_flags, source, "-o", executable])
        if (printed := run([executable])[1]) != f"{expected}\n":
            raise BenchmarkError(f"{count} stages printed {printed!r}, and not {expected}")
        return seconds

    build(counts[0])  # so that the runtime is in the cache
    seconds = bench.medians({count: partial(build, count) for count in counts})
    rows = [
        [
            str(count),
            str(programs[count][0].count("\n")),
            f"{seconds[count]:.2f}",
            f"{seconds[count] / seconds[counts[0]]:.2f}",
        ]
        for count in counts
    ]
    print_table("Build time as a program grows", ["Classes", "Lines", "Build (s)", "Ratio"], rows)
