"""From an edit of one method to the answer of a command, with the cache as the last run left it."""

import secrets
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from benchmarks.building import hello_in_c
from benchmarks.generated import chains, mixtures, package
from benchmarks.harness import HERE, MSC, Bench, BenchmarkError, note, print_table, run

LOGS = HERE / "experiments" / "Logs.ms"


class Edit(NamedTuple):
    file: str
    before: str  # some text of the file, after which the new text goes
    template: str = "\n'{word}' displayNl."

    def applied_to(self, text: str, word: str) -> str:
        if self.before not in text:
            raise BenchmarkError(f"{self.file} no longer holds {self.before!r}")
        return text.replace(self.before, self.before + self.template.format(word=word), 1)


class Case(NamedTuple):
    title: str
    files: Mapping[str, str]
    edit: Edit
    command: str
    operands: str = "Main.ms"  # in their folder

    @property
    def shows_edit(self) -> bool:
        return self.command.startswith(("run", "test"))


def cases(bench: Bench) -> list[Case]:
    def stages(count: int) -> dict[str, str]:
        return {"Main.ms": chains(count).text}

    logs = {"Main.ms": LOGS.read_text()}
    in_logs, in_stage = (
        Edit("Main.ms", "readAll: -> [ :text |"),
        Edit("Main.ms", "weigh1: -> [ :x |"),
    )
    in_test = Edit("Shelf1.class.st", "Shelf1 >> cheapest [")
    adding = in_test._replace(
        template=" self {word}. ^ self leastDear ]\nShelf1 >> {word} [ '{word}' displayNl ]\n"
        "Shelf1 >> leastDear ["
    )
    large, testing = package(bench.scaled(150)), ("test -k", "Shelf1Test>>testCheapest -v .")
    items = {"Main.ms": mixtures(bench.scaled(454)).text}
    return [
        Case("Logs", logs, in_logs, "run -O0", "Main.ms 200"),
        Case("Chains", stages(bench.scaled(1071)), in_stage, "run -O0"),
        Case("Package", package(1), in_test, *testing),
        Case("Package", large, in_test, *testing),
        Case("Package, given a new method", large, adding, *testing),
        Case("Logs", logs, in_logs, "check"),
        Case("Mixtures", items, Edit("Main.ms", "worth: -> [ :count |"), "check"),
        Case("Logs", logs, in_logs, "build -O2"),
    ]


def trial(case: Case, folder: Path) -> Callable[[], float]:
    """Writes the files, and runs the command once to fill the cache."""
    folder.mkdir(exist_ok=True)
    for name, text in case.files.items():
        (folder / name).write_text(text)

    def edit_and_run() -> float:
        word, name = f"edit{secrets.token_hex(6)}", case.edit.file  # no cache can have met it
        (folder / name).write_text(case.edit.applied_to(case.files[name], word))
        seconds, output = run([*MSC, *case.command.split(), *case.operands.split()], folder)
        if case.shows_edit and word not in output:
            raise BenchmarkError(f"msc {case.command} did not run the edited method")
        return seconds

    note(f"preparing msc {case.command}")
    edit_and_run()
    return edit_and_run


def compare(bench: Bench) -> None:
    rows = []
    for number, case in enumerate(cases(bench)):
        edited = trial(case, bench.folder / f"edits{number}")
        seconds = bench.medians({"msc": edited, "cc": lambda: hello_in_c(bench)})
        lines = sum(text.count("\n") for text in case.files.values())
        ratio, shown = seconds["msc"] / seconds["cc"], f"`msc {case.command}`"
        rows.append([case.title, shown, str(lines), f"{seconds['msc']:.2f}", f"{ratio:.0f}"])
    print_table("After an edit", ["Program", "Command", "Lines", "Time (s)", "In C hellos"], rows)
