"""The twin of Tasks.ms."""

import re
import sys
import time
from collections.abc import Callable, Hashable, Iterable, Sequence

Work = Callable[[], Iterable[int]]


def integers(size: int) -> list[int]:
    seed, found = 42, []
    for _ in range(size):
        seed = (seed * 1664525 + 1013904223) & 0x3FFFFFFF
        found.append((seed >> 10) % size)
    return found


def lines(size: int) -> list[str]:
    return [
        f"2024-{n % 12 + 1}-{n % 28 + 1} {'info' if n % 5 else 'ERROR'} user=u{n} "
        f"sent a note to {'ann@example.org' if n % 2 else 'nobody'}"
        for n in integers(size)
    ]


def count(keys: Sequence[Hashable]) -> Iterable[int]:
    counts: dict[Hashable, int] = {}
    for key in keys:
        counts[key] = counts.get(key, 0) + 1
    return list(counts.values())


def sift(keys: list[int]) -> Iterable[int]:
    odd: set[int] = set()
    for key in keys:
        if key in odd:
            odd.remove(key)
        else:
            odd.add(key)
    return [len(odd)]


def on_collections(size: int) -> dict[str, Work]:
    numbers = integers(size)
    words = [f"word{n}" for n in numbers]
    floats = [(n + 0.37) / 7.0 for n in numbers]
    printed = list(map(repr, floats))
    return {
        "integer-keys": lambda: count(numbers),
        "string-keys": lambda: count(words),
        "set": lambda: sift(numbers),
        "sort-integers": lambda: sorted(numbers),
        "sort-strings": lambda: [len(each) for each in sorted(words)],
        "print-floats": lambda: [len(repr(each)) for each in floats],
        "parse-floats": lambda: [int(float(each) * 1e9) for each in printed],
    }


def on_text(size: int) -> dict[str, Work]:
    log = lines(size)
    text = "\n".join(log)
    accented = text + "é"
    entry = re.compile(r"(\d+)-(\d+)-(\d+) (\w+) user=(\w+).*")
    address = re.compile(r"[a-z]+@[a-z]+\.(com|org)")
    return {
        "match-lines": lambda: [len(m[5]) if (m := entry.fullmatch(each)) else 0 for each in log],
        "scan-text": lambda: [len(each[0]) for each in address.finditer(text)],
        "find-text": lambda: [text.find(f"user=x{n}") + 1 for n in range(1, 21)],
        "split-text": lambda: [len(each.split()) for each in text.splitlines()],
        "utf-8": lambda: [len(accented.encode().decode()) for _ in range(10)],
    }


def on_integers(size: int) -> dict[str, Work]:
    large = 7**size
    square, steps = large * large, range(1, 11)
    return {
        "multiply": lambda: [(large + n) * (large - n) for n in steps],
        "divide": lambda: [square // (large + n) for n in steps],
        "print-integers": lambda: [len(str(large + n)) for n in steps],
    }


def main(name: str, size: int) -> None:
    sys.set_int_max_str_digits(0)
    tasks = next(each for each in (on_collections, on_text, on_integers) if name in each(1))
    work = tasks(size)[name]
    start = time.perf_counter_ns()
    numbers = work()
    took = time.perf_counter_ns() - start
    checksum = 0
    for number in numbers:
        checksum = (checksum * 31 + number) % 1000003
    print(checksum, took // 1000, sep="\n")


if __name__ == "__main__":
    main(sys.argv[2], int(sys.argv[1]))
