"""After any edits, a build from a warm cache is the same as one that remembers nothing."""

import random
import shutil
from dataclasses import dataclass, field

import pytest
from support import main_module, msc
from support.forked import command, execute, in_fork

from msc.backend import processes
from msc.cache import entries
from msc.cli import run_command

SELECTORS = ("alpha", "beta", "gamma", "delta", "first", "size")
VARIABLES = ("left", "right", "Shared")
EDITS = 9


@dataclass
class Class:
    superclass: str
    variables: list = field(default_factory=list)
    methods: dict = field(default_factory=dict)  # each is a list of terms
    private: set = field(default_factory=set)
    blank_lines: int = 0


class Model:
    """Classes whose methods use each other, their state, their superclasses and an extension."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.classes = {"Thing0": Class("Object")}
        self.extensions = {}
        for edit in 3 * [self.add_class] + 8 * [self.write_method] + 2 * [self.toggle_state]:
            edit()

    def edit(self):
        edits = [self.add_class, self.remove_class, self.remove_method, self.toggle_state]
        edits += [self.toggle_extension, self.toggle_privacy, self.add_line, self.write_method]
        for each in self.random.sample(edits, 2):
            each()

    def any_class(self):
        return self.random.choice([*self.classes.values()])

    def add_class(self):
        name = f"Thing{self.random.randrange(6)}"
        self.classes.setdefault(name, Class(self.random.choice(["Object", *self.classes])))

    def remove_class(self):
        leaves = sorted({*self.classes} - {c.superclass for c in self.classes.values()})
        if len(self.classes) > 1:
            del self.classes[self.random.choice(leaves)]

    def write_method(self):
        rank, choice = self.random.randrange(len(SELECTORS)), self.random.choice
        terms = [
            ("text", f"'text {self.random.randrange(3)}'"),
            ("text", f"#(1.5e300 #symbol{self.random.randrange(3)})"),
            ("text", "3 extra"),
            ("text", "[ ^#early ] value"),
            ("variable", choice(VARIABLES)),
            ("text", f"super {choice(VARIABLES)}"),
            ("class", f"Thing{self.random.randrange(6)}"),
            ("text", f"super {SELECTORS[rank]}"),
            *(("text", f"self {each}") for each in SELECTORS[:rank]),  # so nothing recurses
        ]
        self.any_class().methods[SELECTORS[rank]] = self.random.sample(terms, 2)

    def remove_method(self):
        self.any_class().methods.pop(self.random.choice(SELECTORS), None)

    def toggle_state(self):
        owner, name = self.any_class(), self.random.choice(VARIABLES)
        holders = [each for each in self.classes.values() if name in each.variables]
        (holders[0].variables.remove if holders else owner.variables.append)(name)

    def toggle_extension(self):
        if self.extensions.pop(name := self.random.choice(["Integer", "Object"]), None) is None:
            self.extensions = {name: self.random.randrange(1, 99)}

    def toggle_privacy(self):
        self.any_class().private ^= {self.random.choice(SELECTORS)}

    def add_line(self):
        self.any_class().blank_lines += 1

    def statements(self):
        sends = (f"{name} new {selector}" for name in self.classes for selector in SELECTORS)
        tries = (f"([ {each} ] on: Error do: [ :e | e messageText ]) printNl" for each in sends)
        return ".\n".join([*tries, f"{[*self.classes][-1]} new fail"])

    def as_modular(self):
        def term(kind, word):
            if kind == "variable":
                return f"(self {word}: 7; {word})"
            return word if kind == "text" or word in self.classes else "nil"

        lines = []
        for name, each in self.classes.items():
            lines += [""] * each.blank_lines
            lines.append(f"{name} -> {{ class {{ refines {each.superclass} }} instance {{ behavior")
            lines += [f"{{ {v} {v}: }} -> variable" for v in each.variables]
            for selector, terms in each.methods.items():
                head = selector + " (private)" * (selector in each.private)
                lines.append(f"{head} -> [ {{ {'. '.join(term(*t) for t in terms)} }} ]")
            tally = f"class {{ behavior {{ tally{name} tally{name}: }} -> variable }}"
            lines.append(f"fail -> [ 1 / 0 ] }} {tally} }}")
        for name, answer in self.extensions.items():
            lines.append(f"{{ extend {name} instance {{ behavior extra -> [ {answer} ] }} }}")
        tallies = [f"{name} tally{name}: #{name}." for name in self.classes]
        tallies += [f"{name} tally{name} printNl." for name in self.classes]
        return main_module("\n".join([*tallies, self.statements()]), "\n".join(lines))

    def as_smalltalk80(self):
        lines = []
        for name, each in self.classes.items():
            lines += [""] * each.blank_lines
            named = " ".join(v for v in each.variables if v.islower())
            lines.append(f"{each.superclass} subclass: {name} [ | {named} |")
            lines += [f"{v} := 1." for v in each.variables if not v.islower()]
            for selector, terms in each.methods.items():
                words = (f"({w} := 7)" if kind == "variable" else w for kind, w in terms)
                lines.append(f"{selector} [ ^{{ {'. '.join(words)} }} ]")
            lines.append("fail [ ^1 / 0 ] ]")
        lines += [f"{name} extend [ extra [ ^{n} ] ]" for name, n in self.extensions.items()]
        return "\n".join([*lines, self.statements()])


def texts_in(folder):
    return {path.name: path.read_bytes() for path in folder.glob("*.[ch]")}


def forgetfully(*arguments):
    """The cache still has the library and the runtime, and knows nothing of the program."""

    def work():
        import msc.cli.sources

        msc.cli.sources.Memo = lambda _: None
        return run_command([str(each) for each in arguments])

    return in_fork(work)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("suffix", [".ms", ".st"])
def test_a_seeded_sequence_of_edits(tmp_path, suffix, seed):
    model, source = Model(seed), tmp_path / f"Main{suffix}"
    warm, cold, executable = tmp_path / "warm", tmp_path / "cold", tmp_path / "Main"
    for _ in range(EDITS):
        source.write_text(model.as_modular() if suffix == ".ms" else model.as_smalltalk80())
        built = command("build", "-O0", source, "-o", executable)
        assert built.status == 0, built.stderr
        assert command("build", "-O0", source, "--emit-c", warm) == built
        assert forgetfully("build", "-O0", source, "--emit-c", cold) == built
        assert texts_in(warm) == texts_in(cold)
        ran, interpreted = execute(executable), forgetfully("interp", source)
        assert ran.stdout.count("\n") >= len(SELECTORS) and ran.stdout == interpreted.stdout
        assert ran.stderr.splitlines()[-1] == interpreted.stderr.splitlines()[-1]
        for folder in (warm, cold):
            shutil.rmtree(folder)
        model.edit()


def test_an_edit_compiles_only_the_unit_that_holds_it(tmp_path):
    source, mark = tmp_path / "Main.ms", entries.key_of(tmp_path)

    def compiled(edited):
        def work():
            start = processes._Job.start

            def logged(job, scratch):
                print(*(each.name for each in job.command if str(each).endswith(".c")), end=" ")
                return start(job, scratch)

            processes._Job.start = logged
            return run_command(["build", "-O0", str(source), "-o", str(tmp_path / "Main")])

        methods = [f"m{n} -> [ '{mark}' size + self m{n + 1} ]" for n in range(100)]
        methods[50] = f"m50 -> [ {edited} size + self m51 ]"
        many = f"Many -> {{ class {{ refines Object }} class {{ behavior {' '.join(methods)}"
        source.write_text(main_module("Many m0 printNl", many + " m100 -> [ 0 ] } }"))
        names = in_fork(work).stdout.split()
        return [each for each in names if each.startswith("Main")], execute(
            tmp_path / "Main"
        ).stdout

    assert len(compiled("''")[0]) > 5
    assert compiled("''") == ([], f"{99 * len(mark)}\n")
    (unit,), printed = compiled(f"'{mark}{mark}'")
    assert unit.startswith("Main_methods") and printed == f"{101 * len(mark)}\n"


@pytest.mark.parametrize(
    "before, after, complaint",
    [
        ("A -> { class }", "", "Main.ms:1:80: error: A is not defined"),
        ("A -> { class }", "A -> { expression 1 } A -> { class }", "A is bound twice"),
    ],
)
def test_an_unchanged_method_is_checked_against_what_has_changed(
    tmp_path, before, after, complaint
):
    def checked(declarations):
        user = "B -> { class class { behavior b -> [ #(1) , A ] } }"
        (tmp_path / "Main.ms").write_text(main_module("1", f"{user} {declarations}"))
        return msc("check", "Main.ms", cwd=tmp_path)

    assert checked(before).stderr == ""
    assert complaint in checked(after).stderr
    assert checked(before).returncode == 0


def test_an_error_in_a_script_that_is_filed_in_names_that_script(tmp_path):
    (tmp_path / "main.st").write_text("1 printNl.\nFileStream fileIn: 'other.st'.")
    for blank_lines in (3, 5):
        (tmp_path / "other.st").write_text("\n" * blank_lines + "nil foo.")
        said = msc("run", "-O0", "main.st", cwd=tmp_path).stderr
        assert said.splitlines()[-1].startswith(f"other.st:{blank_lines + 1}: error:")
