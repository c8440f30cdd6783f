"""A few random programs on every run of the tests."""

import pytest

from .comparison import BATCH_SIZE, compare
from .features import Features

BATCHES = [2, 13, 48]  # they differ modulo 3, and so meet each dispatcher at each level


@pytest.mark.parametrize("feature", Features._fields)
def test_the_batches_have_every_feature_and_also_lack_it(feature):
    assert {bool(getattr(Features.of_batch(number), feature)) for number in BATCHES} == {
        True,
        False,
    }


@pytest.mark.parametrize("number", BATCHES)
def test_every_way_behaves_as_the_interpreter(number, tmp_path):
    seeds = range(number * BATCH_SIZE, number * BATCH_SIZE + 6)
    expected, differences = compare(seeds, tmp_path)
    assert differences == []
    assert expected.stdout.count("\n") > 10 * len(seeds)
