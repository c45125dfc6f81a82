"""Each rule of the NEXRAD algorithm against a value worked out by hand."""

from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from numpy import nan
from numpy.testing import assert_allclose

from arealrain.core.accumulation.settings import Window
from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity
from arealrain.core.model.sweep import Sweep
from arealrain.core.support.errors import InputError
from support import rain
from support.builders import Notes, field, period
from support.rain import depths, rates

HOUR = range(0, 61, 5)
summed = partial(rain.summed, scale_up=False, nexrad_rules=True)


def mm(*arguments, **settings):
    return pytest.approx(summed(*arguments, **settings).values.item(), rel=1e-6, nan_ok=True)


def test_close_scans_give_their_mean_rate_times_the_gap():
    # 20 minutes each at 9, 6 and 1.5 mm/h
    assert mm(rates({0: 6, 20: 12, 40: 0, 60: 3})) == 5.5


def test_a_gap_just_under_30_minutes_is_interpolated_and_one_of_30_is_held():
    assert mm(rates({0: 12, 29: 0}), 0, 10) == 1
    assert mm(rates({0: 12, 30: 0}), 0, 10) == 2


def test_over_a_long_gap_each_scan_holds_15_minutes_and_the_rest_is_missing():
    # 10 + 15 minutes at 6 mm/h, 5 missing, 15 + 15 at 12 mm/h
    hour = summed(rates({0: 6, 10: 6, 45: 12, 60: 12}))
    assert hour.values.item() == pytest.approx(8.5)
    assert hour.tags["missing_periods"] == str(period(25, 30))
    assert (hour.tags["missing_minutes"], hour.tags["partial_cells"]) == ("5.0", "1")


def test_the_covered_part_is_scaled_up_on_request():
    assert mm(rates({0: 6, 10: 6, 45: 12, 60: 12}), scale_up=True) == 8.5 * 60 / 55


@pytest.mark.parametrize("first", [0, 5])
def test_no_rate_holds_beyond_the_ends_of_the_series(first):
    hour = summed(rates(dict.fromkeys(range(first, first + 60, 5), 12)))
    assert hour.values.item() == pytest.approx(11)
    assert hour.tags["missing_periods"] == str(period(0, 5) if first else period(55, 60))


def test_an_hour_needs_more_than_54_minutes():
    assert mm(rates({0: 6, 35.05: 6, 60: 6})) == 5.495
    notes = Notes()
    hour = summed(rates({0: 6, 36: 6, 60: 6}), notes=notes)
    assert np.isnan(hour.values).all()
    assert hour.tags["flag"] == "no_accumulation"
    assert notes.codes == {"periods_not_covered": "note"}


def test_a_full_period_counts_even_if_100_percent_are_asked_for():
    assert mm(rates(dict.fromkeys(HOUR, 6)), min_covered_percent=100) == 6


def test_a_period_that_straddles_an_edge_is_weighted_by_overlap():
    # 6 of 10 minutes at 6 mm/h, 50 minutes at 12, 4 of 10 at 18
    assert mm(rates({-4: 0, 6: 12, 31: 12, 56: 12, 66: 24})) == 0.6 + 10 + 1.2


def test_gaps_and_coverage_are_judged_per_cell():
    scans = {minute: [6.0] * 5 for minute in HOUR}
    scans[30] = [18, 18, nan, nan, nan]
    scans[35][1] = nan
    for minute in range(15, 45, 5):
        scans[minute][2:4] = nan, nan
    scans[45][2:4] = 12, nan
    for minute in HOUR:
        scans[minute][4] = nan
    # Cell 1 is bridged from 30 to 40. Cell 2 has 25 minutes at 6, 5 missing, 15 at 12, 5 at 9
    # and 10 at 6 mm/h. Cell 3 lacks 10 minutes.
    assert_allclose(summed(rates(scans)).values, [[7, 7.5, 7.25, nan, nan]], rtol=1e-6)


def test_a_bad_scan_is_skipped_and_reported():
    notes = Notes()
    hour = summed(rates({0: 6, 10: nan, 20: 12, 40: 0, 60: 3}), notes=notes)
    assert hour.values.item() == pytest.approx(5.5)
    assert (hour.tags["scans"], hour.tags["bad_scans"]) == ("3", "1")
    assert str(period(10)) in notes.warnings[0]


@pytest.mark.parametrize("impossible", [-999, np.inf])
def test_impossible_rain_is_missing_and_reported(impossible):
    notes = Notes()
    assert mm(rates({0: 6, 10: impossible, 20: 12}), 0, 20, notes) == 3
    assert "Negative or infinite" in notes.text


def test_zero_flags():
    dry = summed(rates(dict.fromkeys(HOUR, 0)))
    assert (dry.tags["flag"], dry.values.item()) == ("zero", 0)
    tags = summed(rates({0: 0, 15: 0, 30: 0, 45: 2, 60: 0})).tags
    assert (tags["flag"], tags["zero_rate_scans"], tags["zero_scan_to_scan"]) == ("rain", "3", "2")


def test_the_scan_to_scan_depth_over_a_long_gap_is_the_two_held_parts():
    result = summed(rates({0: 4, 50: 8}), 0, 50, window=Window.SCAN_TO_SCAN)
    assert result.values.item() == pytest.approx(1 + 2)
    assert result.tags["missing_periods"] == str(period(15, 35))


def test_depths_are_summed_by_overlap():
    notes = Notes()
    stack = depths({(-10, 10): 4, (10, 30): 1, (30, 50): 0, (50, 80): 9})
    assert mm(stack, notes=notes) == 2 + 1 + 0 + 3
    assert "were split" in notes.text


def test_missing_depths_are_not_bridged():
    steps = {(minute, minute + 5): [1.0, 1.0, 1.0] for minute in HOUR[:-1]}
    steps[20, 25], steps[40, 45] = [1, nan, nan], [1, 1, nan]
    assert_allclose(summed(depths(steps)).values, [[12, 11, nan]])


def test_a_mean_rate_over_a_period_is_a_depth():
    assert mm(Stack.of(field([[r]], m, m + 30, Quantity.RATE) for m, r in ((0, 2), (30, 8)))) == 5


def test_depths_that_overlap_are_counted_once():
    running = depths({(end - 60, end): end / 10 for end in range(0, 181, 10)})
    notes = Notes()
    assert mm(running, 0, 120, notes) == 6 + 12
    assert mm(running, 10, 70, notes) == 7
    assert not notes.warnings


def spiked(*cells, shape=(5, 6)):
    values = np.arange(np.prod(shape), dtype=float).reshape(shape)
    for cell in cells:
        values[cell] = 500
    return values


@pytest.mark.parametrize("advection", [False, True])
def test_a_lone_outlier_takes_the_mean_of_its_eight_neighbours(advection):
    hour = summed(rates(dict.fromkeys(HOUR, spiked((2, 2), (2, 4)))), advection=advection)
    assert_allclose(hour.values, spiked(), rtol=1e-5)
    assert hour.tags["outliers"] == "2"


def test_outliers_that_touch_are_kept_and_400_mm_is_none():
    values = spiked((1, 1), (2, 2))
    values[3, 4] = 400
    hour = summed(depths({(0, 60): values}))
    assert_allclose(hour.values, values)
    assert (hour.tags["outliers"], hour.tags["outliers_kept"]) == ("0", "2")


def test_an_outlier_at_an_edge_or_a_hole_takes_the_neighbours_it_has():
    values = spiked((0, 0), (3, 3))
    values[2, 2] = nan
    mended = summed(depths({(0, 60): values})).values
    assert_allclose(mended[[0, 3, 2], [0, 3, 2]], [(1 + 6 + 7) / 3, (21 * 8 - 14) / 7, nan])


def test_rays_wrap_round_at_north():
    sweep = Sweep(10, 50, 0, 0.5, 5, 6, 1000)
    hour = summed(rates(dict.fromkeys(HOUR, spiked((0, 1), (0, 4), (4, 4))), sweep))
    assert hour.values[0, 1] == pytest.approx((0 + 2 + 6 + 7 + 8 + 24 + 25 + 26) / 8)
    assert (hour.tags["outliers"], hour.tags["outliers_kept"]) == ("1", "2")


def test_a_long_period_is_the_sum_of_its_mended_hours():
    wet_peak = np.ones((5, 6))
    wet_peak[1, 1] = 20
    steps = {(m, m + 60): wet_peak.copy() for m in range(0, 1440, 60)}
    steps[60, 120][3, 4] = 450
    day = summed(depths(steps), 0, 1440)
    assert (day.values[1, 1], day.values[3, 4], day.tags["outliers"]) == (480, 24, "1")


def test_what_cannot_be_summed_is_refused():
    with pytest.raises(InputError, match="Reflectivity to rain rate"):
        summed(replace(rates({0: 1, 5: 1}), quantity=Quantity.REFLECTIVITY))
    with pytest.raises(InputError, match="TIME_LABEL"):
        summed(depths({(0, 0): 1, (5, 5): 1}))
