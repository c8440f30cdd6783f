"""A few random programs on every run of the tests."""

import pytest

from .comparison import BATCH_SIZE, compare


# Between them these batches have every feature, and meet each dispatcher at each level.
@pytest.mark.parametrize("number", [13, 14, 15])
def test_every_way_behaves_as_the_interpreter(number, tmp_path):
    seeds = range(number * BATCH_SIZE, number * BATCH_SIZE + 6)
    expected, differences = compare(seeds, tmp_path)
    assert differences == []
    assert expected.stdout.count("\n") > 10 * len(seeds)
