"""Two published experiments, repeated with programs of our own."""

from benchmarks.harness import HERE, Bench, print_table

FOLDER = HERE / "experiments"

# Table 18 of Holst's thesis: the rates of look-up by depth, and of the tables at any depth.
LOOKUP_RATES = {1: 19_400, 5: 10_400, 10: 5_720, 15: 3_750, 19: 2_980}
TABLE_RATE = 24_500
DISPATCHERS = ("icp", "lookup", "inline-cache")
FILLS = 500_000

# Sections 5.3 and 5.4 of Holstege's thesis: the seconds at his three levels. Then our size.
HOLSTEGE = {
    "Loop": ((37.9, 27.7, 11.0), 20_000_000),
    "Hanoi": ((16.3, 13.6, 13.2), 20_000),
}


def dispatch(bench: Bench) -> None:
    """At -O0 every send is dispatched. The C is optimised, so that all three run at their best."""
    source, fills = FOLDER / "Depths.ms", bench.scaled(FILLS)
    executables = {
        each: bench.build(source, "-O0", f"--dispatch={each}", c_flags="-O2")
        for each in DISPATCHERS
    }
    commands = {
        (depth, each): [executable, fills, depth]
        for depth in LOOKUP_RATES
        for each, executable in executables.items()
    }
    seconds, rows = bench.race(commands), []
    for depth, rate in LOOKUP_RATES.items():
        icp, lookup, cached = times = [seconds[depth, each] for each in DISPATCHERS]
        ratios = [f"{ratio:.2f}" for ratio in (lookup / icp, TABLE_RATE / rate, cached / icp)]
        rows.append([str(depth), *(f"{each:.3f}" for each in times), *ratios])
    header = ["Depth", *(f"{each} (s)" for each in DISPATCHERS)]
    header += ["lookup / icp", "Published", "inline-cache / icp"]
    print_table("Dispatch by depth of inheritance", header, rows)


def levels(bench: Bench) -> None:
    """-O0 also leaves the C unoptimised. The baseline does not, so the ratios are msc's own."""
    rows = []
    for name, (published, size) in HOLSTEGE.items():
        source = FOLDER / f"{name}.ms"
        executables = {
            "-O0": bench.build(source, "-O0"),
            "-O0, C at -O2": bench.build(source, "-O0", c_flags="-O2"),
            "-O1": bench.build(source, "-O1"),
            "-O2": bench.build(source, "-O2"),
        }
        seconds = bench.race({key: [each, bench.scaled(size)] for key, each in executables.items()})
        theirs = ["", *(f"{published[0] / each:.2f}" for each in published)]
        for (level, time), their_ratio in zip(seconds.items(), theirs, strict=True):
            ratio = seconds["-O0, C at -O2"] / time
            rows.append([name, level, f"{time:.3f}", f"{ratio:.2f}", their_ratio])
    header = ["Program", "Level", "Time (s)", "Speed-up", "Published"]
    print_table("The levels of optimisation", header, rows)
