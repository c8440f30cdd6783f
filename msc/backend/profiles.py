"""Reading the file that runtime_c/profile.c writes. docs/optimizer.md gives its format."""

from __future__ import annotations

from collections import Counter, defaultdict
from pathlib import Path

from msc.objects import Behavior
from msc.optimizer.inference.profile import Profile, routines_of
from msc.program import Program
from msc.syntax import CompileError
from msc.syntax.source import decoded_text

VERSION = 1
_HEADING, _END = "msc profile", "end"
_MOST_BYTES = 2**28  # a run that is cut off there counts as damaged
_MOST_DIGITS = 20
_MOST_NAMES = 3  # in a warning


class _Damaged(Exception):
    pass


def read_profile(path: Path, program: Program) -> Profile:
    """What cannot be used of it is left out, with a warning."""
    try:
        with path.open("rb") as file:
            text = decoded_text(file.read(_MOST_BYTES))
    except OSError as error:
        raise CompileError.of(f"cannot read the profile {path}: {error.strerror}") from None
    reader = _Reader()
    reader.read(text)
    profile, stale = _matched(reader, program)
    hint = "remove it, and record another with --profile"
    if reader.faults:
        kept = "the rest of it is used" if reader.run_count else "it is not used"
        program.diagnostics.warning(None, f"the profile {path} {reader.faults[0]}; {kept}", hint)
    if stale:
        names = ", ".join(stale[:_MOST_NAMES]) + ", ..." * (len(stale) > _MOST_NAMES)
        message = f"the profile {path} is stale for what has changed or gone: {names}"
        program.diagnostics.warning(None, message, hint)
    return profile


class _Reader:
    """Each run of the executable adds its own counts, and a fault spoils only that run's."""

    def __init__(self) -> None:
        self.titles: dict[str, str] = {}  # by digest, as are the counts
        self.counts: dict[str, Counter[tuple[int, str]]] = defaultdict(Counter)
        self.run_count = 0
        self.faults: list[str] = []

    def read(self, text: str) -> None:
        before, *runs = text.split(_HEADING)
        if before.strip() or not runs:
            self.faults.append("is damaged" if runs else "is no profile")
        for run in runs:
            try:
                self._read_run([line for line in run.splitlines() if line.strip()] or [""])
            except _Damaged:
                self.faults.append("is damaged")

    def _read_run(self, lines: list[str]) -> None:
        version = _number(lines[0].strip())
        if version != VERSION:
            self.faults.append(f"has format {version}, and this msc reads only {VERSION}")
            return
        if len(lines) < 2 or lines[-1].strip() != _END:
            raise _Damaged
        titles: dict[str, str] = {}
        counts: list[tuple[str, tuple[int, str], int]] = []
        digest = ""
        for line in lines[1:-1]:
            match line.strip().split("\t"):
                case ["method", digest, title]:
                    titles[digest] = title
                case ["send", number, count, name] if digest:
                    counts.append((digest, (_number(number), name), _number(count)))
                case _:
                    raise _Damaged
        self.titles |= titles
        for digest, key, total in counts:
            self.counts[digest][key] += total
        self.run_count += 1


def _number(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) <= _MOST_DIGITS):
        raise _Damaged
    return int(text)


def _matched(reader: _Reader, program: Program) -> tuple[Profile, list[str]]:
    """Also answers the names of the methods and classes that it counts and the program lacks."""
    named: dict[str, list[Behavior]] = defaultdict(list)
    for behavior in program.behaviors:
        named[behavior.name].append(behavior)
    profile, unmatched = Profile(), dict.fromkeys(reader.counts)
    for routine in routines_of(program):
        if routine.digest in reader.titles:
            unmatched.pop(routine.digest, None)
            receivers = [Counter[Behavior]() for _ in routine.sends]
            for (number, name), count in reader.counts[routine.digest].items():
                if number < len(receivers) and count:
                    receivers[number].update(dict.fromkeys(named[name], count))
            profile.receivers.update(zip(routine.sends, receivers, strict=True))
    met = dict.fromkeys(name for counts in reader.counts.values() for _, name in counts)
    gone = [reader.titles[digest] for digest in unmatched] + [n for n in met if not named[n]]
    return profile, [ascii(name[:80])[1:-1] for name in gone]
