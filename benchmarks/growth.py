"""What a build costs as a program grows."""

from collections.abc import Callable

from benchmarks.building import hello_in_c
from benchmarks.generated import SHAPES, Generated
from benchmarks.harness import (
    Bench,
    BenchmarkError,
    note,
    print_table,
    run,
    run_for_peak,
)
from benchmarks.reflection import WARM_UP, with_reflection

CLASSES = 40  # in the smaller program of each shape


def compare(bench: Bench) -> None:
    small = bench.scaled(CLASSES)
    programs = {
        (shape, count): generate(count)
        for shape, generate in SHAPES.items()
        for count in (small, 10 * small)
    }
    peaks: dict[tuple[str, int], int] = {}

    def trial(shape: str, count: int) -> Callable[[], float]:
        def build() -> float:
            seconds, peak = _checked_build(bench, f"{shape}{count}", programs[shape, count])
            peaks[shape, count] = max(peak, peaks.get((shape, count), 0))
            return seconds

        return build

    # So that the runtime and the general library are in the cache.
    _checked_build(bench, "WarmUp", Generated(with_reflection(WARM_UP), "1\n"))
    unit = ("cc", 0)
    seconds = bench.medians(
        {unit: lambda: hello_in_c(bench), **{key: trial(*key) for key in programs}}
    )
    rows = [
        [
            shape,
            str(count),
            str(program.text.count("\n")),
            f"{seconds[shape, count]:.2f}",
            f"{seconds[shape, count] / seconds[shape, small]:.2f}",
            f"{seconds[shape, count] / seconds[unit]:.0f}",
            f"{peaks[shape, count] / 2**20:.0f}",
        ]
        for (shape, count), program in programs.items()
    ]
    header = ["Shape", "Classes", "Lines", "Build (s)", "Ratio", "In C hellos", "Peak (MiB)"]
    print_table("Build time as a program grows", header, rows)


def _checked_build(bench: Bench, name: str, program: Generated) -> tuple[float, int]:
    source, executable = bench.folder / f"{name}.ms", bench.folder / name
    source.write_text(program.text)
    note(f"building {source.name}")
    cost = run_for_peak(bench.build_command(source, executable))
    if (printed := run([executable])[1]) != program.output:
        raise BenchmarkError(f"{name} printed {printed!r}, and not {program.output!r}")
    return cost
