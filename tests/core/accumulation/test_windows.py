from datetime import timedelta

import pytest

from arealrain.core.accumulation.settings import AccumulationSettings, Window
from arealrain.core.accumulation.windows import due_windows, windows
from arealrain.core.model.periods import Period, iso, parse_iso
from arealrain.core.support.errors import InputError
from support.builders import Notes, at, period


def scans(*minutes):
    return [period(minute) for minute in minutes]


def series(first, days):
    start, step = parse_iso(first), timedelta(minutes=20)
    return [Period.at(start + count * step) for count in range(days * 72 + 1)]


def of(periods, **settings):
    return windows(periods, AccumulationSettings(**settings))


def test_clock_hours_leave_out_the_ends_and_say_so():
    notes = Notes()
    found = windows(scans(*range(-20, 150, 10)), AccumulationSettings(), notes)
    assert found == [period(0, 60), period(60, 120)]
    assert f"{period(-20, 0)}, {period(120, 140)}" in notes.text


def test_hours_in_an_outage_are_listed():
    assert len(of(scans(0, 20, 40, 60, 300))) == 5


@pytest.mark.parametrize("offset", [50, -10, 110])
def test_the_offset_moves_the_edges(offset):
    assert of(scans(*range(-20, 120, 10)), offset=offset) == [period(-10, 50), period(50, 110)]


def test_running_hours_end_at_each_scan():
    found = of(scans(0, 20, 40, 54, 56, 67), window=Window.RUNNING)
    assert found == [period(-4, 56), period(7, 67)]


def test_nexrad_takes_the_clock_hour_then_the_gauge_hour_then_the_running_one():
    times = scans(-60, -40, -20, 0, 20, 44, 52, 57, 63, 85, 108, 122)
    ends = [0, 20, 44, 50, 57, 60, 85, 108, 120]
    assert of(times, window=Window.NEXRAD, offset=50) == [period(end - 60, end) for end in ends]


def test_scan_to_scan_and_storm_total():
    assert of(scans(3, 9, 70), window=Window.SCAN_TO_SCAN) == [period(3, 9), period(9, 70)]
    assert of(scans(3, 9, 30), window=Window.STORM_TOTAL) == [period(3, 30)]


def test_hydrological_days_follow_summer_time_unless_the_zone_is_fixed():
    times = series("2024-03-30T00:00Z", 3)
    days = of(times, period=1440, offset=420, time_zone="Europe/Berlin")
    assert [(iso(day.end), day.hours) for day in days] == [
        ("2024-03-31T05:00:00Z", 23),
        ("2024-04-01T05:00:00Z", 24),
    ]
    fixed = of(times, period=1440, offset=420, time_zone="+01:00")
    assert [(day.end.hour, day.hours) for day in fixed] == [(6, 24), (6, 24)]


@pytest.mark.parametrize("first", ["2024-03-30T12:00Z", "2024-10-26T12:00Z"])
@pytest.mark.parametrize("minutes", [15, 60])
def test_short_windows_keep_their_length_when_clocks_change(first, minutes):
    times = series(first, 1)
    assert of(times, period=minutes, time_zone="Europe/Berlin") == of(times, period=minutes)


def test_calendar_months_and_weeks():
    times = series("2023-12-20T00:00Z", 75)
    months = of(times, window=Window.MONTH, offset=360)
    assert [str(month) for month in months] == [
        "2024-01-01T06:00:00Z/2024-02-01T06:00:00Z",
        "2024-02-01T06:00:00Z/2024-03-01T06:00:00Z",
    ]
    assert {week.start.strftime("%w %H%M") for week in of(times, period=10080)} == {"1 0000"}


@pytest.mark.parametrize(
    ("periods", "remedy"),
    [
        ([period(m, m + 5) for m in range(-10, 50, 5)], r"12:50:00Z .* work: OFFSET 50\."),
        (scans(*range(0, 36, 5)), r"work: PERIOD 30\."),
        (scans(0, 60, 120), "MAX_GAP_MINUTES to 61"),
        (scans(0), "single scan"),
    ],
)
def test_with_no_window_the_error_names_what_would_work(periods, remedy):
    with pytest.raises(InputError, match=remedy):
        of(periods)


def test_a_series_that_has_just_begun_has_nothing_due():
    assert due_windows(scans(0, 5), AccumulationSettings()) == []
    assert due_windows([], AccumulationSettings()) == []


@pytest.mark.parametrize("window", Window)
@pytest.mark.parametrize("typo", ["0024", "2023", "2042", "9999"])
def test_a_mistyped_year_is_refused(typo, window):
    stray = Period.at(parse_iso(f"{typo}-06-01T12:00Z"))
    with pytest.raises(InputError, match="mistyped year"):
        of([stray, *scans(0, 20, 40, 60)], window=window)


@pytest.mark.parametrize(
    "wrong", [{"period": 0}, {"time_zone": "Mars/Olympus"}, {"outlier_mm": float("nan")}]
)
def test_a_wrong_setting_is_named(wrong):
    with pytest.raises(InputError, match=next(iter(wrong)).upper()):
        AccumulationSettings(**wrong)


@pytest.mark.parametrize(
    ("limits", "window", "expected"),
    [
        ((60, 180), Window.CLOCK, [(60, 120), (120, 180)]),
        ((61, 239), Window.CLOCK, [(120, 180)]),
        ((None, 60), Window.CLOCK, [(0, 60)]),
        ((240, 9e5), Window.CLOCK, [(240, 300)]),
        ((60, 140), Window.RUNNING, [(60, 120), (80, 140)]),
        ((60, 140), Window.NEXRAD, [(60, 120), (80, 140)]),
        ((30, 85), Window.SCAN_TO_SCAN, [(40, 60), (60, 80)]),
        ((35, 85), Window.STORM_TOTAL, [(35, 85)]),
        ((-500, 85), Window.STORM_TOTAL, [(0, 85)]),
    ],
)
def test_start_and_end_limit_every_kind_of_window(limits, window, expected):
    start, end = (None if minute is None else at(minute) for minute in limits)
    found = of(scans(*range(0, 301, 20)), window=window, start=start, end=end)
    assert found == [period(*span) for span in expected]


def test_start_and_end_pick_one_of_two_events_that_lie_years_apart():
    both = series("2020-06-01", 1) + series("2024-06-01", 1)
    with pytest.raises(InputError, match="START and END"):
        of(both)
    assert len(of(both, start="2024-06-01T02:00+02:00")) == 24


@pytest.mark.parametrize(
    ("limits", "message"),
    [
        ({"start": at(400)}, "no whole period within START 2024-06-01T18:40"),
        ({"end": at(0), "window": Window.STORM_TOTAL}, "no whole period within END"),
        ({"start": at(10), "end": at(70)}, "shorter PERIOD"),
        ({"start": at(60), "end": at(60)}, "must be later than START"),
        ({"start": "yesterday"}, "START cannot be 'yesterday'"),
    ],
)
def test_limits_that_leave_nothing_say_why(limits, message):
    with pytest.raises(InputError, match=message):
        of(scans(*range(0, 301, 20)), **limits)


def test_no_shorter_period_is_advised_for_scans_that_are_days_apart():
    with pytest.raises(InputError, match="TIME_LABEL and STEP") as refusal:
        of(scans(0, 1440, 2880))
    assert "PERIOD" not in str(refusal.value)
