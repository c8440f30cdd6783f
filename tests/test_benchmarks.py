"""The benchmarks compute what their twins do. Nothing here is timed."""

import shutil
import sys

import pytest
from support import MSC, msc
from support.forked import QUICK_FLAGS

from benchmarks import edits, embedded, library, reflection
from benchmarks.generated import SHAPES, package
from benchmarks.harness import Bench, BenchmarkError, run_for_peak
from benchmarks.twins import FOLDER, PROGRAMS

TINY = {"Rays": 8, "Equations": 8, "Life": 1, "Orders": 1, "Trees": 2, "Calculator": 100}
TINY |= {"Edits": 1, "Particles": 2}


@pytest.fixture
def bench(tmp_path):
    return Bench(tmp_path, repeats=1, scale=1, msc_flags=[])


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_program_and_its_twins_agree(bench, name):
    size = TINY.get(name, 10)
    commands = {
        "msc": [*MSC, "interp", FOLDER / f"{name}.ms", size],
        "C": [bench.build_c(FOLDER / f"{name}.c"), size],
    }
    if shutil.which("node"):
        commands["Node"] = ["node", FOLDER / f"{name}.js", size]
    assert bench.race(commands).keys() == commands.keys()


def test_the_tasks_of_the_library_agree_with_their_twins(bench, monkeypatch):
    monkeypatch.setenv("CFLAGS", QUICK_FLAGS)
    contestants = library.contestants(bench)
    for task in library.SIZES:
        assert library.race(bench, contestants, task, 300).keys() >= {"msc", "CPython"}


def test_a_wrong_checksum_is_an_error(bench):
    with pytest.raises(BenchmarkError, match="echo 2 printed"):
        bench.race({"one": ["echo", 1], "two": ["echo", 2]})


@pytest.mark.parametrize("shape", SHAPES)
def test_a_generated_program_prints_what_is_expected(shape, tmp_path):
    program = SHAPES[shape](40)
    (tmp_path / "Main.ms").write_text(program.text)
    assert msc("interp", tmp_path / "Main.ms").stdout == program.output


def test_the_generated_package_passes_its_tests(tmp_path):
    for name, text in package(2).items():
        (tmp_path / name).write_text(text)
    assert msc("test", "--interp", tmp_path).stdout == "8 passed, 0 failed\n"


def test_an_edit_that_does_not_run_is_an_error(bench):
    bench.scale = 0.01
    *_, adding = (each for each in edits.cases(bench) if each.shows_edit)
    assert edits.trial(adding, bench.folder)() > 0
    unused = adding._replace(edit=edits.Edit("Shelf2.class.st", "Shelf2 >> takings ["))
    with pytest.raises(BenchmarkError, match="did not run the edited method"):
        edits.trial(unused, bench.folder)


def test_the_line_of_reflection_runs_only_with_many_arguments(tmp_path):
    source = tmp_path / "Main.ms"
    source.write_text(reflection.with_reflection(reflection.WARM_UP))
    assert msc("interp", source, 10).stdout == "1\n"
    assert msc("interp", source, "Object", "outputString:", *"abcd").stdout == "1\na\n"


def test_the_sieve_counts_primes():
    assert msc("interp", embedded.FOLDER / "CountPrimes.ms", 100).stdout == "25\n"


def test_a_peak_includes_the_processes_that_a_command_starts():
    _, peak = run_for_peak(["sh", "-c", '"$0" -c "b\'x\' * 2**28"; true', sys.executable])
    assert peak >= 2**28
