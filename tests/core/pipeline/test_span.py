"""A run spans the radar's time and the gauges', and a cut run has the rows of the whole one."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from arealrain.core.model.gauges import NO_GAUGES
from arealrain.core.model.periods import Period
from arealrain.core.pipeline.job import Job
from arealrain.core.pipeline.result import catchment_table
from arealrain.core.pipeline.span import run_periods
from arealrain.core.support.errors import InputError, NeedsSetting
from arealrain.core.support.feedback import SILENT
from support.builders import Notes, at, gauges, grid, period
from support.catchments import records
from support.daily import read_every
from support.feeding import assert_same, quick, scans, storm, time

DAY = 1440
RADAR = [period(60 * n, 60 * n + 60) for n in range(24)]


def read(first_day, days, step=60):
    made = gauges(grid(2, 2), [(0, 0)], [[1]] * (days * DAY // step), step)
    return replace(made, start=made.start + first_day * 86_400, end=made.end + first_day * 86_400)


def span(readings, feedback=SILENT, **clock):
    return Period.spanning(run_periods(RADAR, readings, quick(**clock).accumulation, feedback))


@pytest.mark.parametrize(
    ("readings", "clock", "days"),
    [
        (NO_GAUGES, {}, (0, 1)),
        (read(-3, 8), {}, (-3, 5)),
        (read(-400, 800), {"start": at(-DAY), "end": at(2 * DAY)}, (-1, 2)),
        (read(-400, 402), {"start": at(-30 * DAY)}, (-30, 2)),
        (read(-3, 8), {"start": at(2 * DAY)}, (2, 5)),
        (read(-3, 8, DAY), {"period": DAY, "offset": 720}, (-3, 5)),
    ],
)
def test_the_run_spans_both_within_start_and_end(readings, clock, days):
    assert span(readings, **clock) == period(days[0] * DAY, days[1] * DAY)


def test_years_of_gauges_beside_one_storm_ask_for_what_is_not_given():
    for clock, asks in ({}, {"START": at(0), "END": at(DAY)}), ({"end": at(60)}, {"START": at(0)}):
        with pytest.raises(NeedsSetting, match="START and END") as asked:
            span(read(-400, 800), **clock)
        assert {ask.setting: ask.likely for ask in asked.value.asks} == asks


def test_days_that_nothing_times_are_left_out_with_a_note():
    notes = Notes()
    assert span(read(-3, 8, DAY), notes) == period(0, DAY)
    assert "long_readings_beyond_run" in notes.codes


def test_a_start_after_all_data_is_refused():
    with pytest.raises(InputError, match="START"):
        span(read(-3, 8), start=at(9 * DAY))


@cache
def table(radar_hours, **clock):
    radar = radar_hours and scans().between(*map(time, radar_hours))
    mixed = read_every(storm().gauges, [0, 1], 180)
    job = Job(radar, mixed, storm().catchments, quick(**clock), SILENT)
    return records(catchment_table(storm().catchments.names, (one.rain for one in job), SILENT))


def test_the_gauges_stand_in_before_and_after_the_radar():
    statuses = {row["start"]: row["adjustment"] for row in table((2, 4))}
    assert list(statuses.values()) == ["gauges_only"] * 2 + ["adjusted"] * 2 + ["gauges_only"] * 2
    assert np.isfinite([row["depth_high_mm"] for row in table((2, 4))]).all()


@pytest.mark.parametrize(
    ("radar_hours", "first", "last", "minutes"),
    [
        (None, 2, 4, 60),
        (None, 2.5, 3.25, 15),
        ((0, 6), 4, 5, 60),
        ((0, 2), 4, 5, 60),
        ((2, 4), 1, 3, 60),
    ],
)
def test_a_cut_run_has_the_rows_of_the_whole_run(radar_hours, first, last, minutes):
    start, end = time(first), time(last)
    expected = [row for row in table(radar_hours, period=minutes) if start <= row["start"] < end]
    assert_same(table(radar_hours, period=minutes, start=start, end=end), expected)
