import pytest
from support import BACK_ENDS, main_module, run_program


@pytest.mark.parametrize("way", BACK_ENDS)
def test_an_absurd_shift_runs_out_of_memory(way):
    result = run_program(way, main_module("'before' displayNl. (1 << (1 << 70)) printNl"))
    assert (result.returncode, result.stdout) == (1, "before\n")
    assert "out of memory" in result.stderr
    assert "Traceback" not in result.stderr
