"""The collector beside malloc and Boehm's collector, and what a text takes when it is read."""

from collections.abc import Mapping

from benchmarks.harness import HERE, Bench, BenchmarkError, Command, note, print_table, run
from benchmarks.twins import FOLDER

EXPERIMENTS = HERE / "experiments"
ALLOCATING = ("Trees", "Words", "Life", "Orders", "Calculator")
_CHARACTERS = 50_000_000
_MIB = 2**20


def peak(bench: Bench, command: Command) -> int:
    """In bytes. A child of Python would start with Python's."""
    return int(run([bench.build_c(EXPERIMENTS / "peak.c"), *command])[1].split()[-1])


def compare(bench: Bench, sizes: Mapping[str, int]) -> None:
    _compare_allocators(bench, {name: sizes[name] for name in ALLOCATING if name in sizes})
    _read_texts(bench, bench.scaled(_CHARACTERS))


def _compare_allocators(bench: Bench, sizes: Mapping[str, int]) -> None:
    rows = []
    for name, size in sizes.items():
        source = FOLDER / f"{name}.c"
        commands: dict[str, Command] = {
            "msc": [bench.build(FOLDER / f"{name}.ms"), size],
            "malloc": [bench.build_c(source), size],
        }
        try:
            boehm = bench.build_c(source, "-include", EXPERIMENTS / "boehm.h", "-lgc")
        except BenchmarkError:
            note("Boehm's collector was not found, so it is skipped")
            return
        commands["Boehm"] = [boehm, size]
        seconds = bench.race(commands)
        ratios = [f"{seconds['msc'] / seconds[each]:.2f}" for each in ("malloc", "Boehm")]
        peaks = [f"{peak(bench, each) / _MIB:.1f}" for each in commands.values()]
        rows.append([name, f"{seconds['msc']:.3f}", *ratios, *peaks])
    header = ["Program", "msc (s)", "msc / malloc", "msc / Boehm"]
    print_table("Allocators", [*header, "msc (MiB)", "malloc (MiB)", "Boehm (MiB)"], rows)


def _read_texts(bench: Bench, count: int) -> None:
    reader, path, rows = bench.build(EXPERIMENTS / "Contents.ms"), bench.folder / "text", []
    for title, line in (
        ("ASCII", "plain words\n"),
        ("Latin-1, one in six accented", "déjà vu, no\n"),
        ("Latin-1, all accented", "àéîõü"),
        ("With a wide character", "costs 5 €\n"),
    ):
        text = (line * (count // len(line) + 1))[:count]
        path.write_text(text, "utf-8")
        if run([reader, path])[1] != f"{count}\n":
            raise BenchmarkError(f"{reader} did not read {count} characters")
        rows.append([title, f"{peak(bench, [reader, path]) / count:.2f}"])
    path.unlink()
    print_table(f"Reading {count} characters of UTF-8", ["Text", "Peak bytes a character"], rows)
