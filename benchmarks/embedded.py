"""The same Smalltalk called from Python, and as an executable."""

import sys

from benchmarks.harness import HERE, Bench, BenchmarkError, note, print_table, run

FOLDER = HERE / "experiments"
SIZE = 20_000_000

# In a process of its own, so that each trial starts with a fresh heap, as the executable does.
CALLER = """
import sys, time, msc
sieve = msc.load(sys.argv[1]).Sieve
start = time.perf_counter()
count = sieve.primesBelow_(int(sys.argv[2]))
print(time.perf_counter() - start, count)
"""


def compare(bench: Bench) -> None:
    size, executable = bench.scaled(SIZE), bench.build(FOLDER / "CountPrimes.ms")
    expected = run([executable, size])[1].strip()

    def call() -> float:
        seconds, count = run([sys.executable, "-c", CALLER, FOLDER / "Sieve.ms", size])[1].split()
        if count != expected:
            raise BenchmarkError(f"msc.load counted {count} primes, and the executable {expected}")
        return float(seconds)

    note("loading Sieve.ms")
    call()  # so that the module is in the cache
    seconds = bench.medians({"loaded": call, "executable": lambda: run([executable, size])[0]})
    ratio = seconds["loaded"] / seconds["executable"]
    row = ["Sieve", str(size), *(f"{each:.3f}" for each in seconds.values()), f"{ratio:.2f}"]
    header = ["Program", "Size", "`msc.load` (s)", "Executable (s)", "Ratio"]
    print_table("Called from Python", header, [row])
