"""The rain that floods is kept whole, whichever sensor fails."""

import cloudbursts
import pytest

pytestmark = [pytest.mark.one_qgis, pytest.mark.filterwarnings("error::RuntimeWarning")]


@pytest.mark.parametrize("name", cloudbursts.FAILURES)
def test_it_is_right_in_95_of_100_storms_of_many_sizes_shapes_and_networks(name):
    assert sum(map(cloudbursts.RIGHT[name], cloudbursts.trials(name, 100))) >= 95


def test_perfect_sensors_raise_no_doubt():
    assert not any(one.doubted for one in cloudbursts.trials("perfect sensors", 20))


def test_where_nothing_decides_the_range_covers_both_sensors():
    for one in cloudbursts.trials("all gauges send 0", 10):
        assert one.doubted
        assert one.low_mm[0] < 10 < 20 < one.high_mm[0]
