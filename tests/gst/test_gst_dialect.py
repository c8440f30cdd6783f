"""Each program says, in comments that start with =>, what GNU Smalltalk 3.2.92 prints for it."""

import re
from pathlib import Path

import pytest
from support import call, command_for

PROGRAMS = sorted((Path(__file__).parent / "programs").glob("*.st"))


@pytest.mark.parametrize("way", ["interp", "O0"])
@pytest.mark.parametrize("program", PROGRAMS, ids=lambda path: path.stem)
def test_prints_what_gnu_smalltalk_does(program, way, tmp_path):
    result = call(command_for(way, program), cwd=tmp_path)
    assert (result.stderr, result.returncode) == ("", 0)
    assert result.stdout.splitlines() == re.findall(r'"=> (.*)"', program.read_text())
