import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from arealrain.core.areal.moving_totals import moving_totals
from arealrain.core.areal.thresholds import exceedance_table, maxima_table
from arealrain.core.model.periods import to_seconds
from arealrain.core.model.thresholds import Threshold, parse_durations, parse_thresholds
from arealrain.core.support.errors import InputError
from support.builders import Notes, at
from support.catchments import ABSENT, records, series


def exceeded(table, *thresholds, notes=None, **options):
    return records(exceedance_table(table, thresholds, notes or Notes(), **options))


def pick(rows, *columns):
    return [tuple(row[column] for column in columns) for row in rows]


def test_every_window_that_reaches_a_threshold_is_listed():
    rows = exceeded(series({"a": [0, 0, 10, 15, 5, 11, 0]}), Threshold(30, 3))
    assert pick(rows, "start", "end", "depth_mm", "status") == [
        (at(120), at(300), 30, "exceeded"),
        (at(180), at(360), 31, "exceeded"),
    ]


def test_float32_depths_reach_the_threshold_that_they_add_up_to():
    rows = exceeded(series({"a": [float(np.float32(0.7))] * 10}, step=6), Threshold(7, 1))
    assert pick(rows, "depth_mm") == [(7,)]


@pytest.mark.parametrize("gap", [None, ABSENT])
def test_missing_time_is_never_dry(gap):
    notes, table = Notes(), series({"wet": [20, gap, 15], "unsure": [20, gap, 5]})
    rows = exceeded(table, Threshold(30, 3), notes=notes, undecided=True)
    assert pick(rows, "catchment", "status", "depth_mm", "known_mm", "missing_h") == [
        ("wet", "exceeded", None, 35, 1),
        ("unsure", "undecided", None, 25, 1),
    ]
    assert "may have reached it: 1 (unsure)" in notes.text
    assert pick(exceeded(table, Threshold(30, 3)), "catchment") == [("wet",)]


def test_a_catchments_own_threshold_replaces_the_general_one_of_that_duration():
    table = series({"a": [12, 12], "b": [12, 12]})
    rows = exceeded(table, Threshold(20, 2), Threshold(25, 2, "b"), Threshold(12, 1, "b"))
    assert pick(rows, "catchment", "duration_h") == [("a", 2), ("b", 1), ("b", 1)]


def test_thresholds_for_unknown_catchments_are_reported():
    notes, table = Notes(), series({"007": [1], "b": [1]})
    exceeded(table, Threshold(5, 1, "7"), Threshold(5, 1, "b"), notes=notes)
    assert "not in the catchment table: 7" in notes.text
    assert "no threshold: 007" in notes.text
    with pytest.raises(InputError, match="not in the catchment table: 7"):
        exceeded(table, Threshold(5, 1, "7"))


def test_running_hours_count_each_rain_once():
    rows = records(maxima_table(series({"a": [6] * 40}, step=5, length=60), [1, 3]))
    assert pick(rows, "depth_mm", "end") == [(6, at(60)), (18, at(180))]


def test_a_window_is_provisional_if_one_of_its_periods_is():
    table = series({"a": [9, 9, 9, 9, 9]}, provisional=[0, 0, 1, 0, 0])
    rows = exceeded(table, Threshold(18, 2))
    assert [row["provisional"] for row in rows] == [False, True, True, False]


def test_the_greatest_totals_say_what_is_missing():
    table = series({"a": [1, 4, 2, 9, 0, 0], "gappy": [1, 1, 1, 9, None, 8], "none": [None] * 6})
    rows = records(maxima_table(table, [1, 3, 24]))
    assert pick(rows, "depth_mm", "known_mm", "missing_h", "end", "incomplete_windows") == [
        *[(9, 9, 0, at(240), 0), (15, 15, 0, at(240), 0), (None, 16, 18, at(360), 0)],
        *[(9, 9, 0, at(240), 1), (None, 17, 1, at(360), 2), (None, 20, 19, at(360), 0)],
        *[(None, None, 1, None, 6), (None, None, 3, None, 4), (None, None, 24, None, 0)],
    ]


def test_a_period_longer_than_the_duration_is_not_spread_over_it():
    notes = Notes()
    [row] = records(maxima_table(series({"a": [48, 24]}, step=1440), [1], notes))
    assert row["known_mm"] is None
    assert "periods (24 h) do not add up to 1 h" in notes.text


@settings(max_examples=100)
@given(st.lists(st.sampled_from([0, 1, 2.5, 7, None, ABSENT]), max_size=40), st.integers(1, 45))
def test_moving_totals_equal_plain_sums(depths, hours):
    depths = [1, *depths]
    totals = moving_totals(series({"a": depths}), 0, hours * 3600)
    assert len(totals.end) == sum(depth is not ABSENT for depth in depths)
    for end, known_mm, missing_s in zip(totals.end, totals.known_mm, totals.missing_s):
        last = (end - to_seconds(at(0))) // 3600
        known = [d for d in depths[max(last - hours, 0) : last] if d not in (None, ABSENT)]
        np.testing.assert_equal(known_mm, sum(known) if known else np.nan)
        assert missing_s == 3600 * (hours - len(known))


def test_thresholds_and_durations_are_read_as_people_write_them():
    found = parse_thresholds("12,5 mm in 30 min,30mm/3h; 90 MM in 2 d")
    assert found == [Threshold(12.5, 0.5), Threshold(30, 3), Threshold(90, 48)]
    assert parse_durations("15 min, 1.5 h") == [0.25, 1.5]


@pytest.mark.parametrize(
    "text", ["30", "30 mm", "-5 mm in 1 h", "0 mm in 1 h", "3 mm in 0 h", "1 in in 3 h"]
)
def test_a_threshold_that_is_not_clear_is_refused(text):
    with pytest.raises(InputError):
        parse_thresholds(text)
