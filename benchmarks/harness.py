"""Building programs, timing them side by side, and printing tables."""

import os
import shlex
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

HERE = Path(__file__).resolve().parent
MSC = (sys.executable, "-P", "-m", "msc")
C_FLAGS = ("-O2", "-ffp-contract=off")

Command = Sequence[object]
Key = TypeVar("Key", bound=Hashable)


class BenchmarkError(Exception):
    """Something failed or answered wrongly, so its time would mean nothing."""


def run(command: Command, folder: Path | None = None, /, **variables: str) -> tuple[float, str]:
    """The seconds from a command's start to its exit, and its output."""
    words = [str(word) for word in command]
    environment = _environment(**variables)
    start = time.perf_counter()
    try:
        result = subprocess.run(words, capture_output=True, text=True, env=environment, cwd=folder)
    except OSError as error:
        raise BenchmarkError(f"cannot run {words[0]}: {error.strerror}") from None
    seconds = time.perf_counter() - start
    if result.returncode:
        raise BenchmarkError(f"{shlex.join(words)} failed:\n{result.stderr.strip()}")
    return seconds, result.stdout


def run_for_peak(command: Command) -> tuple[float, int]:
    """The seconds, and the most bytes resident in any one of the command's processes."""
    words = [str(word) for word in command]
    start = time.perf_counter()
    with subprocess.Popen(
        words, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, env=_environment()
    ) as process:
        assert process.stderr
        complaint = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise BenchmarkError(f"{shlex.join(words)} failed:\n{complaint.strip()}")
    return time.perf_counter() - start, usage.ru_maxrss * 1024


def _environment(**variables: str) -> dict[str, str]:
    return {**os.environ, "PYTHONPATH": str(HERE.parent), **variables}


def c_compiler() -> list[str]:
    """The one that msc uses."""
    return shlex.split(os.environ.get("CC", "").strip() or "cc")


@dataclass
class Bench:
    """What every report is given."""

    folder: Path
    repeats: int
    scale: float
    msc_flags: Sequence[str]
    built: set[Path] = field(default_factory=set)

    def scaled(self, size: int) -> int:
        return max(1, round(size * self.scale))

    def build_command(self, source: Path, executable: Path, *flags: object) -> Command:
        return [*MSC, "build", *self.msc_flags, *flags, source, "-o", executable]

    def build(
        self, source: Path, *flags: str, c_flags: str = "", folders: Sequence[Path] = ()
    ) -> Path:
        executable = self.folder / "".join([source.stem, *flags, c_flags])
        if executable not in self.built:
            note(f"building {source.name} {' '.join(flags)}")
            command = self.build_command(
                source, executable, *flags, *(f"-I{each}" for each in folders)
            )
            run(command, CFLAGS=f"{os.environ.get('CFLAGS', '')} {c_flags}")
            self.built.add(executable)
        return executable

    def build_c(self, source: Path, *flags: object) -> Path:
        executable = self.folder / f"{source.stem}-c{len(flags) or ''}"
        if executable not in self.built:
            run([*c_compiler(), *C_FLAGS, source, "-o", executable, *flags, "-lm"])
            self.built.add(executable)
        return executable

    def medians(self, trials: Mapping[Key, Callable[[], float]]) -> dict[Key, float]:
        """The trials take turns, so that a change in the machine's load falls on all alike."""
        rounds = [{key: trial() for key, trial in trials.items()} for _ in range(self.repeats)]
        return {key: statistics.median(each[key] for each in rounds) for key in trials}

    def race(self, commands: Mapping[Key, Command]) -> dict[Key, float]:
        """The median seconds of commands that must all print the same, every time."""
        first: list[tuple[Key, str]] = []

        def trial(key: Key) -> Callable[[], float]:
            def checked() -> float:
                seconds, output = run(commands[key])
                if not first:
                    first.append((key, output))
                if not output or output != first[0][1]:
                    raise BenchmarkError(
                        f"{shlex.join(map(str, commands[key]))} printed {output!r}, "
                        f"and {first[0][0]} printed {first[0][1]!r}"
                    )
                return seconds

            return checked

        return self.medians({key: trial(key) for key in commands})


def note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Markdown, with the first column to the left and the others to the right."""
    lines = [header, *rows]
    widths = [max(3, *map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])])
    print(f"### {title}\n")
    for label, *cells in lines:
        padded = [label.ljust(widths[0]), *map(str.rjust, cells, widths[1:])]
        print(f"| {' | '.join(padded)} |")
    print(flush=True)
