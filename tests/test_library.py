"""The library's own SUnit tests, on both back ends."""

import re

import pytest
from support import BACK_ENDS, ROOT, msc

FOLDER = ROOT / "tests" / "library"


@pytest.mark.parametrize("way", BACK_ENDS)
def test_library(way):
    result = msc("test", "--interp" if way == "interp" else f"-{way}", "-v", FOLDER)
    problems = [line for line in result.stdout.splitlines() if ": passed " not in line]
    assert result.returncode == 0, "\n".join([*problems, result.stderr])
    assert re.fullmatch(r"[1-9]\d* passed, 0 failed", problems[-1])
    for file in FOLDER.glob("*_test.ms"):
        assert f"{file}:" in result.stdout, f"no test of {file.name} ran"
