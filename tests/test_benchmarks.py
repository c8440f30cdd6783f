"""The benchmarks compute what their twins do. Nothing here is timed."""

import shutil

import pytest
from support import MSC

from benchmarks.harness import Bench, BenchmarkError
from benchmarks.twins import FOLDER, PROGRAMS

TINY = {"Rays": 8, "Equations": 8, "Life": 1, "Orders": 1, "Trees": 2, "Calculator": 100}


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


def test_a_wrong_checksum_is_an_error(bench):
    with pytest.raises(BenchmarkError, match="echo 2 printed"):
        bench.race({"one": ["echo", 1], "two": ["echo", 2]})
