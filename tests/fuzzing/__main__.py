"""Compares the interpreter with the three levels and the three dispatchers on random programs."""

import argparse
import sys
import tempfile
from pathlib import Path

from .comparison import batches, compare


def seed_range(text):
    start, stop = map(int, text.split(":"))
    return start, stop


def main():
    parser = argparse.ArgumentParser("python -m tests.fuzzing", description=__doc__)
    parser.add_argument("--seeds", metavar="A:B", type=seed_range, default=(0, 100))
    parser.add_argument("--levels", type=int, nargs="+", choices=(0, 1, 2), default=(0, 1, 2))
    parser.add_argument(
        "--cflags", help="for every build, as in --cflags=-O2; with only the tables"
    )
    parser.add_argument("--keep", metavar="DIR", type=Path, help="write the programs here")
    options = parser.parse_args()
    sys.setrecursionlimit(100_000)
    count = 0
    with tempfile.TemporaryDirectory(prefix="msc-fuzzing-") as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for seeds in batches(*options.seeds):
            expected, differences = compare(seeds, folder, options.levels, options.cflags)
            count += len(differences)
            lines = expected.stdout.count("\n")
            summary = f"seeds {seeds.start}:{seeds.stop}: {lines} lines, {len(differences)} differ"
            print(summary, *differences, sep="\n  ", flush=True)
    return int(count > 0)


sys.exit(main())
