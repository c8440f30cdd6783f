"""What a program pays for one line of reflection that never runs."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from statistics import geometric_mean

from benchmarks.harness import Bench, note, print_table, run
from benchmarks.twins import FOLDER

UNREACHED = (
    "  unreached -> { expression [ | a | a := Smalltalk arguments. a size > 5 ifTrue: "
    "[ (Class named: a first) new perform: a second asSymbol with: a third ] ] value }\n"
)
WARM_UP = "{ module 'WarmUp' { use 'Standard' } main -> { expression 1 printNl }\n}\n"


def with_reflection(text: str) -> str:
    """The line becomes the last expression of the last module."""
    end = text.rindex("}")
    return text[:end] + UNREACHED + text[end:]


def compare(bench: Bench, sizes: Mapping[str, int]) -> None:
    for source in _both_forms(bench, "WarmUp", WARM_UP):
        _build(bench, source)
    figures = {name: _figures(bench, name, size) for name, size in sizes.items()}
    means = [geometric_mean(column) for column in zip(*figures.values(), strict=True)]
    styles = [".3f", ".2f", ".2f", ".2f", ".0f", ".0f"]
    rows = [
        [label, *map(format, row, styles)]
        for label, row in [*figures.items(), ("Geometric mean", means)]
    ]
    header = ["Program", "Run (s)", "With / without", "Build (s)", "With / without"]
    print_table("One line of reflection", [*header, "Size (KiB)", "With (KiB)"], rows)


def _figures(bench: Bench, name: str, size: int) -> list[float]:
    sources = _both_forms(bench, name, (FOLDER / f"{name}.ms").read_text())
    plain, reflective = executables = [source.with_suffix("") for source in sources]
    builds = bench.medians({each.with_suffix(""): partial(_build, bench, each) for each in sources})
    runs = bench.race({each: [each, size] for each in executables})
    return [
        *(runs[plain], runs[reflective] / runs[plain]),
        *(builds[plain], builds[reflective] / builds[plain]),
        *map(_stripped_kib, executables),
    ]


def _both_forms(bench: Bench, name: str, text: str) -> list[Path]:
    plain, reflective = (bench.folder / f"{name}-{form}.ms" for form in ("plain", "reflective"))
    plain.write_text(text)
    reflective.write_text(with_reflection(text))
    return [plain, reflective]


def _build(bench: Bench, source: Path) -> float:
    note(f"building {source.name}")
    return run(bench.build_command(source, source.with_suffix(""), "-I", FOLDER))[0]


def _stripped_kib(executable: Path) -> float:
    stripped = executable.with_suffix(".stripped")
    run(["strip", executable, "-o", stripped])
    return stripped.stat().st_size / 1024
