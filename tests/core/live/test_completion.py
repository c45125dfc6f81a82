"""Gauges that have reported a part of the running period."""

import numpy as np
import pytest

from arealrain.core.live.completion import completed
from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity
from support.builders import field, gauges, grid, period

GRID = grid(4, 4)


def steps(*mm_h):
    """Mean rates of a quarter of an hour each."""
    return Stack.of(
        field(np.full(GRID.shape, rate), 15 * at, 15 * at + 15, Quantity.RATE)
        for at, rate in enumerate(mm_h)
    )


def test_the_missing_minutes_are_the_radars_times_the_bias():
    given = gauges(GRID, [(1, 1), (2, 2), (9, 9)], [[4, np.nan, 4]] * 3, 15)
    whole = completed(given, period(0, 60), steps(8, 8, 8, 20), 2, 1800)
    np.testing.assert_allclose(whole.totals(period(0, 60))[0], [12 + 2 * 5, np.nan, np.nan])
    assert whole.totals(period(15, 30))[0][0] == 4


def test_an_hourly_reading_is_cut_as_the_radar_timed_its_rain():
    given = gauges(GRID, [(1, 1)], [[8]])
    whole = completed(given, period(30, 90), steps(4, 0, 0, 12, 0, 0), 2, 1800)
    assert whole.totals(period(30, 90))[0] == pytest.approx([6], rel=1e-3)
    assert whole.totals(period(0, 60))[0] == pytest.approx([8])


def test_gauges_that_are_complete_or_absent_stay_as_they_are():
    given = gauges(GRID, [(1, 1)], [[1]] * 4, 15)
    for span in (period(0, 60), period(60, 120)):
        assert completed(given, span, steps(*[4] * 8), 2, 1800) is given
