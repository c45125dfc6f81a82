"""What a row means shows in the whole series. The truth is a simulated gauge."""

from datetime import datetime, timedelta

import numpy as np
import pytest

from arealrain.core.io.gauges.settings import Kind
from arealrain.core.model.periods import UTC, to_seconds
from support.gauge_files import asked, brief, every, read, series_rows, stamp, write

MIDNIGHT = datetime(2021, 8, 1, tzinfo=UTC)
SEEDS = range(8)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "gauges.csv"


def at(minutes):
    return [stamp(MIDNIGHT + timedelta(minutes=int(minute))) for minute in minutes]


def caught(seed, days=6):
    """The mm that a bucket of 0.2 mm has counted by each minute, in a few showers a day."""
    chance, rate = np.random.default_rng(seed), np.zeros(days * 1440 + 1)
    for first in chance.integers(200, len(rate) - 400, 2 * days):
        length = chance.integers(20, 200)
        rate[first : first + length] += chance.gamma(1, 0.06) * chance.gamma(2, 0.5, length)
    return (rate.cumsum() // 0.2 * 0.2).round(1)


def assert_true(gauges, total):
    start, end = ((t - to_seconds(MIDNIGHT)) // 60 for t in (gauges.start, gauges.end))
    assert gauges.depth_mm == pytest.approx(total[end] - total[start.clip(0)], abs=1e-6)
    assert gauges.depth_mm.sum() == pytest.approx(total[-1])
    assert (start[1:] == end[:-1]).all()


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("step", [1, 10, 60])
def test_plain_rain_raises_no_doubt(file, seed, step):
    total, minutes = caught(seed, 2), np.arange(0, 2881, step)
    rows = series_rows(at(minutes[1:]), np.diff(total[minutes]).round(1))
    gauges, notes = read(write(file, rows))
    assert_true(gauges, total)
    assert not notes.warnings


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("beat", "in_rain"), [(60, 10), (60, 1), (15, 5), (180, 15)])
def test_a_logger_that_writes_more_often_in_rain(file, seed, beat, in_rain):
    total = caught(seed)
    minutes = np.arange(in_rain, len(total), in_rain)
    minutes = minutes[(minutes % beat == 0) | (total[minutes] > total[minutes - in_rain])]
    rows = series_rows(at(minutes), np.diff(total[minutes], prepend=0).round(1))
    gauges, notes = read(write(file, rows))
    assert_true(gauges, total)
    assert set(notes.codes.values()) == {"note"}


def test_an_outage_of_such_a_logger_stays_missing(file):
    minutes, depths = [0, 60, 120, 180, 190, 600, 610, 670], [0, 0, 0, 0, 1, 2, 0.4, 0]
    assert brief(read(write(file, series_rows(at(minutes), depths)))[0])[4:6] == [
        ("01 03:00", "01 03:10", 1),
        ("01 09:50", "01 10:00", 2),
    ]


@pytest.mark.parametrize("seed", SEEDS)
def test_absent_rows_are_not_taken_for_a_heartbeat(file, seed):
    total, minutes = caught(seed, 2), np.arange(10, 2881, 10)
    minutes = minutes[np.random.default_rng(seed).random(len(minutes)) > 0.3]
    rows = series_rows(at(minutes), (total[minutes] - total[minutes - 10]).round(1))
    gauges, _ = read(write(file, rows))
    assert set(gauges.end - gauges.start) == {600}


def test_a_row_between_steps_keeps_its_rain(file):
    rows = series_rows(at([0, 60, 120, 180, 200, 240, 300, 360, 420]), [1, 0, 2, 1, 3, 2, 0, 4, 0])
    gauges, notes = read(write(file, rows))
    assert brief(gauges)[4:6] == [("01 03:00", "01 03:20", 3), ("01 03:20", "01 04:00", 2)]
    assert set(notes.codes.values()) == {"note"}


def airport(total, extra, routine=53):
    minutes = np.union1d(np.arange(routine, len(total), 60), extra)
    since = ((minutes - routine - 1) // 60 * 60 + routine).clip(0)
    return series_rows(at(minutes), (total[minutes] - total[since]).round(1))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("every_20_minutes", [False, True])
def test_airport_reports_are_asked_about_and_count_once(file, seed, every_20_minutes):
    total = caught(seed)
    specials = np.random.default_rng(seed).choice(np.flatnonzero(np.diff(total)), 40) + 1
    write(
        file, airport(total, np.arange(13, len(total) - 30, 20) if every_20_minutes else specials)
    )
    assert asked(file) == {"kind": Kind.SINCE_REPORT}
    gauges, _ = read(file, kind=Kind.SINCE_REPORT)
    assert_true(gauges, total)
    assert set(gauges.end - gauges.start) == {3600}


def test_routine_reports_that_are_late_or_absent_or_move(file):
    minutes, depths = [53, 113, 140, 174, 200, 293, 353], [0, 1, 2, 3, 0.5, 4, 0]
    assert brief(read(write(file, series_rows(at(minutes), depths)), kind="since_report")[0])[
        2:
    ] == [
        ("01 01:53", "01 02:53", 3),
        ("01 02:53", "01 03:20", 0.5),
        ("01 03:53", "01 04:53", 4),
        ("01 04:53", "01 05:53", 0),
    ]
    minutes = np.r_[np.arange(51, 2880, 60), np.arange(2936, 4320, 60)]
    gauges, _ = read(write(file, series_rows(at(minutes), [1] * 72)), kind="since_report")
    assert (gauges.depth_mm.sum(), set(gauges.end - gauges.start)) == (72, {3600})


def day_so_far(total, step, hour, name):
    minutes = np.arange(0, len(total), step)
    since = ((minutes - 60 * hour - 1) // 1440 * 1440 + 60 * hour).clip(0)
    return series_rows(at(minutes), (total[minutes] - total[since]).round(1), name)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("step", "hour"), [(60, 0), (10, 0), (30, 9)])
def test_a_total_since_the_day_began(file, seed, step, hour):
    total = caught(seed)
    write(file, day_so_far(total, step, hour, "rain_mm"))
    assert asked(file) == {"kind": Kind.COUNTER}
    assert_true(read(file, kind=Kind.COUNTER)[0], total)
    assert_true(read(write(file, day_so_far(total, step, hour, "Rain today (mm)")))[0], total)


def test_a_new_day_counts_whole_even_if_it_is_no_lower(file):
    values = [0.4, 0.6, 0.4, 0.4, 0.4, 0.4, 1, 1, 1, 1, 0, 0]
    rows = series_rows(at(np.arange(1080, 5400, 360)), values, "dailyrain_mm")
    assert read(write(file, rows))[0].depth_mm.tolist() == [0.2, 0.4, 0, 0, 0, 1, 0, 0, 0, 0, 0]


def test_one_misread_row_does_not_hide_a_counter(file):
    levels = np.arange(40) * 0.7
    levels[20] = 0
    assert asked(write(file, series_rows(every(10, 40), levels))) == {"kind": Kind.COUNTER}


def test_one_counter_among_gauges_is_left_out(file):
    total, times = caught(1, 2)[::60], every(60, 48)
    rows = series_rows(times, (100 + total[1:]).round(1))
    rows += [[n, 11, n, t, mm] for n in (1, 2) for t, mm in zip(times, np.diff(total).round(1))]
    gauges, notes = read(write(file, rows))
    assert (gauges.names, notes.codes["gauge_like_counter"]) == (("1", "2"), "doubt")


def test_the_onset_of_rain_is_no_counter(file):
    depths = [0] * 20 + [0.2, 0.4, 0.8, 1, 1]
    assert read(write(file, series_rows(every(10, 25), depths)))[0].depth_mm.tolist() == depths


def test_quarter_hours_with_an_extra_row_in_rain_are_no_running_totals(file):
    minutes, depths = sorted([*range(0, 300, 15), 112]), [0] * 7 + [0.2, 0.4, 1.2] + [0] * 11
    gauges, notes = read(write(file, series_rows(at(minutes), depths)))
    assert (gauges.depth_mm.tolist(), set(notes.codes.values())) == (depths, {"note"})
    assert brief(gauges)[8:10] == [("01 01:45", "01 01:52", 0.4), ("01 01:52", "01 02:00", 1.2)]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("zeros", [0, 1, 6])
def test_a_few_zeros_do_not_hide_a_log_of_rain_alone(file, seed, zeros):
    total, minutes = caught(seed), np.arange(10, 8641, 10)
    depths = (total[minutes] - total[minutes - 10]).round(1)
    kept = (depths > 0) | ((minutes % 1440 == 10) & (minutes < 1440 * zeros))
    _, notes = read(write(file, series_rows(at(minutes[kept]), depths[kept])))
    assert notes.codes["gauge_only_rain"] == "doubt"


@pytest.mark.parametrize("seed", SEEDS)
def test_tips_in_the_same_minute_are_no_duplicates(file, seed):
    total = caught(seed) * 5
    minutes = np.repeat(np.arange(1, len(total)), np.diff(total * 2).round().astype(int) // 2)
    minutes = np.sort(np.r_[minutes, minutes[::3]])
    gauges, notes = read(write(file, series_rows(at([0, *minutes]), [0] + [0.2] * len(minutes))))
    assert gauges.depth_mm.sum() == pytest.approx(0.2 * len(minutes))
    assert notes.codes["gauge_tips_assumed"] == "doubt"


def test_rows_that_are_all_written_twice_are_no_tips(file):
    rows = series_rows(at(np.repeat([1, 2, 3, 4, 5], 2)), [0.2] * 10)
    assert read(write(file, rows))[0].depth_mm.sum() == pytest.approx(1)


def test_days_that_no_station_has_are_not_dry_spells_left_out(file):
    days = at([480, 1920, 3360, 10560, 24960])
    rows = [[n, n, 50, day, 1 + (n + k) % 3] for n in range(1, 7) for k, day in enumerate(days)]
    header = series_rows([], [])[0]
    assert not read(write(file, [header, *rows]))[1].warnings
    assert "ONLY_RAIN" in read(write(file, [header, *rows[:1], *rows[2:]]))[1].warnings[0]


@pytest.mark.parametrize(
    ("minutes", "values", "total"),
    [
        (180, [0, 0, 1, 1, 4, 4, 4, 4, 0, 0, 0, 2, 2, 2, 2, 2, 0, 0], 6),
        (60, [0] * 14 + [5.2] * 10 + [0] * 12, 5.2),
        (30, [0] * 20 + [1.2] + [3.4] * 27 + [0] * 12, 3.4),
    ],
)
def test_a_single_shower_that_stays_until_midnight_is_asked_about(tmp_path, minutes, values, total):
    times = every(minutes, len(values), datetime(2022, 6, 14, tzinfo=UTC))
    file = write(tmp_path / "a.csv", series_rows(times, values))
    assert asked(file) == {"kind": Kind.COUNTER}
    assert read(file, kind=Kind.COUNTER)[0].depth_mm.sum() == pytest.approx(total)


@pytest.mark.parametrize("name", ["Rain last hour (mm)", "hourly_rain", "pluie horaire"])
def test_an_hour_s_total_that_is_written_more_often_is_asked_about(tmp_path, name):
    file = write(tmp_path / "a.csv", series_rows(every(10, 5), [0, 1, 2, 2, 1], name))
    assert "step" in asked(file)


@pytest.mark.parametrize("name", ["rain_mm", "rain_1h"])
def test_rain_once_an_hour_among_rows_for_other_quantities(tmp_path, name):
    values = [1.2, "", "", 0, "", "", 3, ""]
    file = write(tmp_path / "a.csv", series_rows(every(20, 8), values, name))
    hours = [
        ("23 21:00", "23 22:00", 1.2),
        ("23 22:00", "23 23:00", 0),
        ("23 23:00", "24 00:00", 3),
    ]
    gauges, notes = read(file)
    assert brief(gauges) == hours
    assert ("gauge_step_of_values" in notes.codes) == (name == "rain_mm")
    gauges, notes = read(file, step=60)
    assert (brief(gauges), notes.warnings) == (hours, [])
    assert brief(read(file, step=20)[0])[0] == ("23 21:40", "23 22:00", 1.2)
