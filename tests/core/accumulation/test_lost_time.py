"""Under default settings, time that was not measured is estimated, and the depth says how much."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from arealrain.core.accumulation.settings import AccumulationSettings, Window
from arealrain.core.accumulation.windows import windows
from arealrain.core.model.unmeasured import unmeasured
from arealrain.core.support.errors import NeedsSetting
from support.builders import Notes, grid, open_stack, period, stack_file
from support.rain import depths, rates, shower, summed

STEPS = [(minute, minute + 5) for minute in range(0, 60, 5)]


@pytest.mark.parametrize("lost", [[30], [25, 30, 35]])
def test_lost_depths_are_bridged_along_the_motion(lost):
    """A shower crosses the middle at a cell a minute, just while the depths are lost."""

    def depth(start, end):
        times = np.arange(start, end, 0.25) + 0.125
        return sum(shower((40, 90), 20, 12 + time, 2.5) for time in times) / 240

    every = {step: depth(*step) for step in STEPS}
    kept = depths({step: one for step, one in every.items() if step[0] not in lost})
    truth = depth(0, 60)[20, 44]
    assert summed(kept, advection=True).values[20, 44] == pytest.approx(truth, rel=0.05)
    assert summed(kept).values[20, 44] < 0.7 * truth
    assert_allclose(unmeasured(summed(kept)), len(lost) / 12)


def test_an_hour_that_counts_only_when_bridged_is_offered():
    steps = [period(*step) for step in STEPS if step[0] not in (20, 25)]
    assert windows(steps, AccumulationSettings()) == [period(0, 60)]


@pytest.mark.parametrize(
    ("minutes", "share"),
    [
        ([0, 5, 10, 15, 40, 45, 50, 55, 60], 20 / 60),
        ([0, 5, 10, 45, 50, 55, 60], 30 / 60),
        (range(0, 56, 5), 5 / 60),
        ([0, 15, 45, 60, 75, 90], 15 / 60),
        ([0, 4, 10, 15, 21, 25, 31, 37, 42, 47, 52, 56, 60], None),
        ([0, 20, 40, 60], None),
    ],
)
def test_steady_rain_is_whole_and_says_what_was_not_measured(minutes, share):
    hour = summed(rates(dict.fromkeys(minutes, 12)))
    assert hour.values.item() == pytest.approx(12)
    assert float(hour.tags["unmeasured_minutes"]) == pytest.approx(60 * (share or 0))
    assert unmeasured(hour) is None if share is None else unmeasured(hour) == pytest.approx(share)


def test_a_day_that_lacks_an_hour_is_scaled_up():
    day = summed(depths({(m, m + 60): 1 for m in range(0, 1440, 60) if m != 600}), 0, 1440)
    assert (day.values.item(), unmeasured(day).item()) == pytest.approx((24, 1 / 24))


def test_a_long_gap_between_two_scans_has_no_depth():
    assert np.isnan(summed(rates({0: 4, 50: 8}), 0, 50, window=Window.SCAN_TO_SCAN).values)


@pytest.mark.parametrize("name", ["hours.tif", "hours.nc"])
def test_each_cells_share_outlasts_a_file_a_crop_and_a_further_sum(tmp_path, name):
    scans = {minute: np.full((4, 6), 6.0) for minute in range(0, 121, 5)}
    for minute in (20, 25, 30):
        scans[minute][2, 3:] = np.nan
    stack = rates(scans, grid(4, 6))
    hours = open_stack(stack_file(tmp_path / name, [summed(stack), summed(stack, 60, 120)]))
    both = summed(hours.crop(slice(1, 3), slice(2, 5)), 0, 120)
    assert_allclose(unmeasured(both), [[0, 0, 0], [0, 1 / 8, 1 / 8]])


def test_outliers_that_touch_are_missing():
    values, notes = np.ones((4, 4)), Notes()
    values[1, 1:3] = 900
    found = summed(depths({(0, 60): values}), notes=notes).values
    assert_allclose(found, np.where(values > 1, np.nan, 1))
    assert notes.codes["extreme_cells"] == "doubt"


@pytest.mark.parametrize(
    ("length", "offset", "asked"), [(1440, 480, 60), (1440, 480, 1440), (60, 30, 60)]
)
def test_depths_that_fit_no_period_are_split_only_on_request(length, offset, asked):
    first = offset - 720
    steps = [period(first + n * length, first + (n + 1) * length) for n in range(4)]
    with pytest.raises(NeedsSetting, match="SPLIT_DEPTHS") as refusal:
        windows(steps, AccumulationSettings(period=asked))
    likely = {ask.setting.lower(): ask.likely for ask in refusal.value.asks}
    assert windows(steps, AccumulationSettings(**likely)) == steps
    assert windows(steps, AccumulationSettings(period=asked, split_depths=True))
