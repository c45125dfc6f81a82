import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.builders import gauges, grid, period


def one_gauge(depths, step):
    return gauges(grid(3, 3), [(1, 1)], np.array(depths, float)[:, None], step)


def test_short_readings_across_an_edge_count_by_overlap():
    depth, coverage = one_gauge([3, 1, 1, 1, 6], 15).totals(period(5, 65))
    assert (depth[0], coverage[0]) == pytest.approx((2 + 3 + 2, 1))


@pytest.mark.parametrize("window", [period(0, 30), period(30, 90)])
def test_a_long_reading_is_never_spread(window):
    assert np.isnan(one_gauge([4, 8], 60).totals(window)[0][0])


@pytest.mark.parametrize("bad", [np.nan, -999, np.inf])
def test_a_missing_reading_is_not_zero(bad):
    depth, coverage = one_gauge([1, bad, 1, 1], 15).totals(period(0, 60))
    assert np.isnan(depth[0])
    assert coverage[0] == 0.75


def test_a_minute_missing_from_an_hour_is_bridged():
    assert one_gauge([np.nan] + [0.1] * 59, 1).totals(period(0, 60))[0][0] == pytest.approx(6)


@given(st.lists(st.floats(0, 50), min_size=12, max_size=12), st.integers(40, 80))
def test_neighbouring_periods_share_out_all_the_rain(depths, cut):
    gauge = one_gauge(depths, 10)
    parts = gauge.totals(period(0, cut))[0] + gauge.totals(period(cut, 120))[0]
    assert parts[0] == pytest.approx(sum(depths))
