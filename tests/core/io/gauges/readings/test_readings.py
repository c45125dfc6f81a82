from datetime import timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.io.gauges.settings import GaugeFileSettings, Kind
from arealrain.core.model.periods import Period, iso
from arealrain.core.support.errors import InputError
from support.gauge_files import (
    CLEAN,
    ENDS,
    HEADER,
    HOUR,
    assert_clean,
    every,
    long_rows,
    read,
    series_rows,
    stamp,
    write,
)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "gauges.csv"


def minutes(gauges):
    return ((gauges.end - gauges.start) / 60).tolist()


def after(*offsets):
    return [iso(ENDS[0] + timedelta(minutes=offset)) for offset in offsets]


def hourly(gauges, ends=ENDS):
    return np.array([gauges.totals(Period(end - HOUR, end))[0] for end in ends]).T


def test_each_station_has_its_own_step(file):
    quarter = [["B", 11, 50, time, 0.5] for time in every(15, 5)]
    gauges, _ = read(write(file, series_rows(every(60, 3), [1, 2, 3]) + quarter))
    assert minutes(gauges) == [60] * 3 + [15] * 5
    assert hourly(gauges, ENDS[1:2]).tolist() == [[2], [2]]


def test_an_absent_row_is_missing_and_its_neighbour_is_not_stretched(file):
    gauges, notes = read(write(file, series_rows(after(0, 60, 180), [0, 1, 2])))
    np.testing.assert_array_equal(hourly(gauges), [[0, 1, np.nan, 2]])
    assert "1 gaps in time" in notes.text


def test_a_long_reading_is_not_spread_over_short_periods(file):
    gauges, _ = read(write(file, series_rows(after(0, 1440, 2880), [24, 48, 0])))
    assert minutes(gauges) == [1440] * 3
    assert np.isnan(hourly(gauges)).all()


def test_a_single_time_needs_a_step(file):
    write(file, series_rows(after(0), [1]))
    with pytest.raises(InputError, match=r"gauges.csv.*STEP"):
        read(file)
    assert minutes(read(file, step=10)[0]) == [10]


def test_a_step_longer_than_the_gaps_is_refused(file):
    with pytest.raises(InputError, match=r"10 min apart.*60 min.*STEP"):
        read(write(file, series_rows(every(10, 4), [0] * 4)), step=60)


@pytest.mark.parametrize(("first", "then"), [(60, 10), (10, 60), (15, 10)])
def test_a_change_of_step_is_followed(file, first, then):
    lengths = [first] * 14 + [then] * 20
    gauges, notes = read(write(file, series_rows(after(*np.cumsum(lengths).tolist()), [0] * 34)))
    assert minutes(gauges) == lengths
    assert "changes" in notes.warnings[0]


def test_a_drifting_clock_leaves_no_gaps(file):
    steady, _ = read(write(file, series_rows(after(1 / 30, 5, 10 - 1 / 60, 15), [0] * 4)))
    assert minutes(steady) == [5] * 4
    by_hand, _ = read(write(file, series_rows(after(0, 1460, 2870, 4320), [0] * 4)))
    assert minutes(by_hand)[1:] == [1460, 1410, 1450]


def test_irregular_times_are_asked_about(file):
    with pytest.raises(InputError, match=r"no regular step.*STEP.*KIND"):
        read(write(file, series_rows(after(0, 7, 18, 22, 49, 62), [0.2] * 6)))


def test_a_logger_that_writes_only_rain(file):
    write(file, [row for row in long_rows() if row[-1] != 0])
    assert "ONLY_RAIN" in read(file)[1].warnings[0]
    assert_clean(read(file, only_rain=True)[0])
    rows = [row for row in long_rows() if row[-1] != 0]
    rows[1][-1] = "NA"
    assert_clean(read(write(file, rows), only_rain=True, step=60)[0], [CLEAN[0], *CLEAN[2:]])


def tips(with_depth):
    rows = [HEADER if with_depth else HEADER[:4]]
    for name, x, y, _, end, depth in CLEAN:
        # Three tips a minute, the last on the hour itself.
        times = [end - timedelta(minutes=n // 3) for n in range(round(depth / 0.2))]
        rows += [[name, x, y, stamp(time), 0.2][: len(rows[0])] for time in times[::-1]]
    return rows


def test_lists_of_tips(file):
    assert_clean(read(write(file, tips(True)), kind=Kind.TIPS, step=60)[0])
    write(file, tips(False))
    with pytest.raises(InputError, match="TIP_MM"):
        read(file, kind=Kind.TIPS)
    gauges, _ = read(file, kind=Kind.TIPS, tip_mm=0.2)
    assert set(minutes(gauges)) == {5}
    assert hourly(gauges).ravel() == pytest.approx([row[-1] for row in CLEAN])


def test_tips_are_not_taken_for_steps_unnoticed(file):
    assert "KIND" in " ".join(read(write(file, tips(True)))[1].warnings)


def test_tips_in_two_downloads_count_once(tmp_path):
    files = [write(tmp_path / name, tips(True)) for name in ("a.csv", "b.csv")]
    assert_clean(read(files, kind=Kind.TIPS, step=60)[0])


def test_filling_to_a_mistyped_year_is_refused(file):
    write(file, series_rows([*after(0, 1), "2071-08-24 01:00"], [0.2] * 3))
    with pytest.raises(InputError, match="mistyped year"):
        read(file, kind=Kind.TIPS)


@pytest.mark.parametrize(
    ("levels", "depths"),
    [
        ([10, 10, 11.5, 14], [0, 1.5, 2.5]),
        ([98, 99.5, 0, 0.4], [1.5, 0, 0.4]),
        ([98, 99.5, 0.6, 1], [1.5, 0.6, 0.4]),
        ([0, 0.4, 0, 0, 0.2], [0.4, 0, 0, 0.2]),
        ([50, 49.9, 50, 49.9, 50, 51], [0, 0, 0, 0, 1]),
        ([0.1, 0, 0.1, 0, 0.1], [0, 0, 0, 0]),
        ([350, 351, 20, 22], [1, 2]),
        ([350, 351, 300, 302], [1, 2]),
        ([350, 0, 0, 350.5, 351], [0.5, 0.5]),
        ([350, 900, 350.5, 351], [0.5, 0.5]),
        ([3, 0, 3, 4], [0, 1]),
        ([0, -1, 0, 2], [0, 2]),
        ([3, "NA", 5, 6], [2, 1]),
        ([6, 0, 0, 0, 0, 7], [0, 0, 0, 0, 7]),
    ],
)
def test_counters_that_reset_jitter_and_are_emptied(file, levels, depths):
    gauges, _ = read(write(file, series_rows(every(60, 6), levels)), kind=Kind.COUNTER)
    assert gauges.depth_mm.tolist() == pytest.approx(depths)


def test_a_counter_s_rise_over_a_gap_is_one_long_reading(file):
    gauges, _ = read(write(file, series_rows(after(0, 60, 180), [1, 2, 8], "cumulative_mm")))
    np.testing.assert_array_equal(hourly(gauges), [[np.nan, 1, np.nan, np.nan]])
    assert gauges.totals(Period(ENDS[0], ENDS[3]))[0] == [7]


def test_a_counter_under_an_ordinary_name_is_asked_about(file):
    rain = np.tile([0, 0, 0, 1.5, 0.4, 0], 4)
    write(file, series_rows(every(10, 24), (100 + rain.cumsum()).round(1)))
    with pytest.raises(InputError, match=r"running counter.*KIND"):
        read(file)
    assert read(file, kind=Kind.COUNTER)[0].depth_mm == pytest.approx(rain[1:])


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("rain", [100, 100, 101.2, 105, 105, 105, 106, 106]),
        ("rain", [0] * 12 + [1, 3, 4, 4, 4, 4, 6, 6]),
        ("cum_rain", [0, 2, 0, 3, 1, 0]),
    ],
)
def test_values_that_belie_their_name_are_asked_about(file, name, values):
    with pytest.raises(InputError, match="KIND"):
        read(write(file, series_rows(every(60, 20), values, name)))


def test_a_column_gives_each_reading_its_step(file):
    rows = [
        [*HEADER, "interval_min"],
        ["A", 10, 50, *after(0), 1, 10],
        ["B", 9, 50, *after(0), 1, 60],
    ]
    assert minutes(read(write(file, rows))[0]) == [10, 60]


def test_a_counter_of_tips_that_is_written_at_each_tip(file):
    write(file, series_rows(after(3, 10, 11, 170), [0, 1, 2, 3], "value"))
    gauges, _ = read(file, kind=Kind.COUNTER, tip_mm=0.2, only_rain=True)
    assert hourly(gauges, ENDS[1:]).ravel() == pytest.approx([0.4, 0, 0.2])


@given(st.lists(st.tuples(st.integers(0, 40), st.integers(-2, 2)), min_size=2, max_size=60))
def test_jitter_adds_no_more_than_its_own_size(tmp_path_factory, steps):
    rain, noise = np.array(steps).T / 10
    file = tmp_path_factory.mktemp("counter") / "a.csv"
    write(file, series_rows(every(60, 60), (100 + rain.cumsum() + noise).round(1)))
    depths = read(file, kind=Kind.COUNTER)[0].depth_mm
    assert (depths >= 0).all()
    assert depths.sum() == pytest.approx(rain[1:].sum(), abs=0.41)


def test_duplicates(file):
    rows = long_rows()
    gauges, notes = read(write(file, [*rows, rows[2], [*rows[3][:4], "-999"]]))
    assert_clean(gauges)
    assert "1 duplicates agree" in notes.text
    gauges, notes = read(write(file, [*rows, [*rows[2][:4], 7.7]]), allow_loss=True)
    assert_clean(gauges, [CLEAN[0], *CLEAN[2:]])
    assert "values differ: 007 2021-08-23T23:00:00Z" in notes.warnings[0]


def test_rows_of_another_quantity_are_refused(file):
    rows = series_rows(every(60, 20) * 2, [0] * 20 + [15] * 20)
    with pytest.raises(InputError, match="all rows hold rain"):
        read(write(file, rows))


@given(st.lists(st.tuples(st.integers(0, 50), st.integers(1, 20)), max_size=30))
def test_no_two_readings_of_a_station_overlap(tmp_path_factory, spans):
    rows = [["A", 10, 50, *after(a, a + length), 1] for a, length in [*spans, (100, 1)]]
    file = tmp_path_factory.mktemp("spans") / "a.csv"
    gauges, _ = read(write(file, [[*HEADER[:3], "start", "end", "rain"], *rows]), allow_loss=True)
    assert (gauges.start[1:] >= gauges.end[:-1]).all()


def test_hours_are_kept_and_the_day_over_them_is_dropped(tmp_path):
    days = [HEADER, *(["007", 10.25, 50.5, time, 13.8] for time in after(180, 1620))]
    files = [write(tmp_path / "h.csv", long_rows()), write(tmp_path / "d.csv", days)]
    gauges, notes = read(files)
    assert_clean(gauges, [*CLEAN, ("007", 10.25, 50.5, ENDS[3], ENDS[3] + 24 * HOUR, 13.8)])
    assert "overlap" in notes.warnings[0]


def test_impossible_values_never_become_rain(file):
    write(file, series_rows(every(60, 4), [-3, 305, 888, 0]))
    gauges, notes = read(file)
    np.testing.assert_array_equal(hourly(gauges), [[np.nan, 305, np.nan, 0]])
    assert gauges.depth_mm.tolist() == [-3, 305, 0]
    assert "negative" in notes.warnings[0]
    assert "(888 mm)" in notes.warnings[1]
    assert 888 in read(file, keep_impossible=True)[0].depth_mm


@pytest.mark.parametrize(
    "setting", [{"step": 0}, {"tip_mm": 0}, {"day_end": "7 am"}, {"encoding": "klingon"}]
)
def test_bad_settings_are_refused_by_name(setting):
    with pytest.raises(InputError, match=next(iter(setting)).upper()):
        GaugeFileSettings(**setting)
