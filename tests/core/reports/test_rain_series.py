from dataclasses import replace

import numpy as np
import pytest
from matplotlib.text import Text

from arealrain.core.reports.rain_plots import hyetographs
from arealrain.core.reports.rain_series import HIGH, LOW, VALUE, RainSeries
from arealrain.core.reports.series_figure import picture
from arealrain.core.support.time_zones import time_zone

NAN = np.nan


def series(ends_h, depths, **more):
    end = (np.array(ends_h) * 3600).astype(int)
    columns = {name: np.array(v, float) for name, v in {VALUE: depths, **more}.items()}
    return RainSeries("$Brook", "Rain", end - 3600, end, columns)


def summary(rain):
    return picture(rain, (4, 4), 50).summary


def test_ranges_add_in_squares_if_independent_and_straight_if_in_step():
    total = series([1, 2], [10, 20], **{LOW: [7, 16], HIGH: [16, 28]}).cumulative()
    assert [edge[-1] for edge in total.independent] == [25, 40]
    assert [edge[-1] for edge in total.in_step] == [23, 44]


def test_a_total_has_no_range_once_a_period_lacks_one():
    rain = series([1, 2, 3], [1, 1, 1], **{LOW: [0, NAN, 0], HIGH: [2, NAN, 2]})
    np.testing.assert_equal(rain.cumulative().in_step[1], [2, NAN, NAN])
    assert summary(rain) == "Total 3.0 mm."


@pytest.mark.parametrize("rain", [series([1, 2, 3], [1, NAN, 2]), series([1, 3], [1, 2])])
def test_missing_time_makes_the_total_a_minimum(rain):
    assert list(rain.gapless().cumulative().complete) == [True, False, False]
    assert summary(rain).startswith("At least 3.0 mm: 1 h")


def test_running_totals_are_not_counted_twice():
    rain = series([1.5, 2, 2.5, 3, 3.5], [9, 2, 9, 3, 9])
    assert list(rain.select(rain.apart()).column(VALUE)) == [2, 3]
    assert summary(rain).startswith("Total 5.0 mm.")


def test_a_long_series_keeps_its_peaks_its_gaps_and_its_total():
    peaks = series(range(1, 8), [0, 5, 1, 0, NAN, 0, 2]).peaks(3)
    np.testing.assert_equal(peaks.column(VALUE), [5, NAN, 2])
    assert list(peaks.end / 3600) == [3, 6, 7]
    assert summary(series(range(1, 5001), [0.5] * 5000)).startswith("Total 2500.0 mm.")


def test_nothing_known_is_not_called_dry():
    assert summary(series([1], [NAN])) == "Every period is missing."


def drawn(rain):
    [axes] = hyetographs([rain]).axes
    axes.figure.canvas.draw()
    return {text.get_text() for text in axes.findobj(Text)}


def test_a_hyetograph_says_its_step_its_zone_and_what_was_set_aside_or_forced():
    rain = series([1, 2, 3], [1, 2, 3])
    assert {"mm in 1 h", "UTC", "03:00"} <= drawn(rain) and "Gauges set aside" not in drawn(rain)
    flags = np.array(["", "gauges_set_aside forced", ""], object)
    rain = replace(rain, columns={**rain.columns, "flags": flags}, zone=time_zone("Asia/Tokyo"))
    wanted = {"Asia/Tokyo", "12:00", "Gauges set aside", "Forced in spite of a fault: do not use"}
    assert wanted <= drawn(rain)


def test_a_longer_bar_is_the_sum_of_its_periods_or_missing():
    bars = series([2, 3, 4, 5, 6], [1, 2, 3, NAN, 5]).summed(7200)
    assert (bars.end / 3600).tolist() == [2, 4, 6]
    np.testing.assert_array_equal(bars.column(VALUE), [1, 5, NAN])
