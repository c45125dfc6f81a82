from datetime import datetime, timedelta
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.io.gauges.cells.local_time import zone_offsets
from arealrain.core.io.gauges.settings import DateOrder
from arealrain.core.model.periods import UTC, TimeLabel, from_seconds, iso, to_seconds
from arealrain.core.support import time_zones as zones
from arealrain.core.support.errors import InputError
from support.gauge_files import (
    CLEAN,
    HEADER,
    HOUR,
    asked,
    assert_clean,
    every,
    long_rows,
    read,
    serial,
    series_rows,
    stamp,
    write,
)

BERLIN = ZoneInfo("Europe/Berlin")


@pytest.fixture
def file(tmp_path):
    return tmp_path / "gauges.csv"


def named(*time_names):
    return [*HEADER[:3], *time_names, "rain_mm"]


def spans(gauges):
    return [(iso(from_seconds(a)), iso(from_seconds(b))) for a, b in zip(gauges.start, gauges.end)]


def with_24(time):
    return (
        (f"{time - HOUR:%d.%m.%Y}", "24:00")
        if time.hour == 0
        else (f"{time:%d.%m.%Y}", f"{time:%H:%M}")
    )


@pytest.mark.parametrize(
    "spelling",
    [
        "%Y-%m-%dT%H:%M:%SZ",
        "%Y-%m-%d %H:%M:%S.000+00:00",
        "%Y/%m/%d %H:%M UTC",
        "%d/%m/%Y %H:%M",
        "%m/%d/%Y %I:%M:%S %p",
        "%d.%m.%y %H:%M",
        "%d-%b-%Y %H:%M",
        "%b %d, %Y %I %p",
        lambda t: f"{t:%m/%d/%y %I:%M%p}"[:-1].lower(),
        "%d août %Y %Hh%M",
        "%Y%m%d%H%M",
        "%Y%m%d%H",
        "%a, %d %b %Y %H:%M:%S GMT",
        "%d%b%Y %H%M",
        "%H:%M %d.%m.%Y",
        lambda t: f"{stamp(t - HOUR)} - {t:%H:%M}",
        "%Y%m%dT%H%M%S",
        lambda t: " ".join(with_24(t)),
        lambda t: t.astimezone(ZoneInfo("Asia/Kolkata")).isoformat(),
        lambda t: f"{t.astimezone(ZoneInfo('America/New_York')):%Y-%m-%d %H:%M%z}",
        lambda t: f"{t.astimezone(BERLIN):%d.%m.%Y %H:%M %Z}",
        serial,
        lambda t: f"{serial(t):.4f}".replace(".", ","),
        to_seconds,
        lambda t: to_seconds(t) * 1000,
    ],
)
def test_spellings_of_a_time(file, spelling):
    spell = spelling if callable(spelling) else lambda time: time.strftime(spelling)
    assert_clean(read(write(file, long_rows(time=spell), ";"))[0])


@pytest.mark.parametrize(
    ("names", "cells"),
    [
        (["Datum", "Uhrzeit"], with_24),
        (["time", "date"], lambda t: (f"{t:%H:%M:%S}", f"{t:%Y%m%d}")),
        (["date", "hhmm"], lambda t: (t.date(), t.hour * 100)),
        (["fecha", "hora"], lambda t: (int(serial(t)), t.hour / 24)),
        (["year", "month", "day", "hour", "minute"], lambda t: t.timetuple()[:5]),
        (["yyyy", "mm", "dd", "hh"], lambda t: t.timetuple()[:4]),
        (["YYYY", "MM", "DD", "HH"], lambda t: t.timetuple()[:4]),
        (["start", "end"], lambda t: (stamp(t - HOUR), stamp(t))),
        (["von", "bis"], lambda t: (stamp(t - HOUR), stamp(t - HOUR / 60))),
        (["date", "from", "to"], lambda t: ((t - HOUR).date(), (t - HOUR).time(), t.time())),
        (["date", "time"], lambda t: ((t - HOUR).date(), f"{t - HOUR:%H:%M}-{t:%H:%M}")),
        (["date", "hour"], lambda t: ((t - HOUR).date(), f"{t - HOUR:%H}-{t.hour or 24}")),
        (["Datum", "Tid"], with_24),
        (["date", "time"], lambda t: (t.date(), t.hour * 60)),
        (["year", "DOY", "minute of day"], lambda t: (t.year, f"{t:%j}", t.hour * 60)),
        (["year", "month", "day", "time"], lambda t: (21, t.month, t.day, t.time())),
        (["YYYY", "MM", "DD", "hh", "mm"], lambda t: t.timetuple()[:5]),
        (["Timestamp (hour beginning)"], lambda t: stamp(t - HOUR)),
        (["time (seconds from 1970)"], to_seconds),
        (["time (+01:00)"], lambda t: stamp(t + HOUR)),
        (["t_start"], lambda t: stamp(t - HOUR)),
        (["start", "Step (min)"], lambda t: (stamp(t - HOUR), 60)),
        (["start_time"], lambda t: stamp(t - HOUR)),
        (["Zeit (MEZ)"], lambda t: stamp(t + HOUR)),
        (['"Date Time, GMT-05:00"'], lambda t: stamp(t - 5 * HOUR)),
        (["time (Europe/Berlin)"], lambda t: stamp(t + 2 * HOUR)),
        (["time_local", "time_utc"], lambda t: (stamp(t + 2 * HOUR), stamp(t))),
        (["time", "timezone"], lambda t: (stamp(t + 2 * HOUR), "CEST")),
        (["time", "utc_offset"], lambda t: (stamp(t - 3 * HOUR), -3)),
    ],
)
def test_times_over_several_columns_and_zones_in_names(file, names, cells):
    assert_clean(read(write(file, long_rows(named(*names), cells)))[0])


def test_stamps_at_the_start_and_a_zone_by_option(file):
    write(file, long_rows(time=lambda t: stamp(t + HOUR)))
    assert_clean(read(file, time_label=TimeLabel.START, time_zone="europe/berlin")[0])
    assert_clean(read(file, time_zone="UTC+1")[0])
    assert "taken as UTC (else set TIME_ZONE)" in read(file)[1].text


def test_a_zone_in_the_title(file):
    rows = long_rows(time=lambda t: stamp(t + HOUR))
    assert_clean(read(write(file, [["All times are UTC+1"], *rows]))[0])


@pytest.mark.parametrize(
    "name",
    [
        "local time",
        "time GMT 03:00",
        "time (CET)",
        "Time EST",
        "LocalTime",
        "ora solare",
        "Zeit (Winterzeit)",
    ],
)
def test_a_vague_zone_is_asked_about(file, name):
    with pytest.raises(InputError, match=r"local time, but not of which.*TIME_ZONE"):
        read(write(file, long_rows(named(name))))


def test_times_with_and_without_an_offset_are_asked_about(file):
    write(file, series_rows(["2021-08-23T10:00+02:00", "2021-08-23T11:00"], [1, 2]))
    with pytest.raises(InputError, match=r"row 3.*TIME_ZONE"):
        read(file)


def test_day_or_month_first_is_settled_by_the_column_or_asked(file):
    write(file, series_rows(["01/02/2021 10:00", "01/02/2021 11:00"], [1, 2]))
    with pytest.raises(InputError, match=r"'01/02/2021 10:00' in row 2.*DATE_ORDER"):
        read(file)
    assert read(file, date_order=DateOrder.DAY_FIRST)[0].span.end.month == 2
    assert read(file, date_order=DateOrder.MONTH_FIRST)[0].span.end.month == 1
    write(file, series_rows(["03/04/2021 22:00", "03/04/2021 23:00", "03/05/2021 00:00"], [1] * 3))
    assert iso(read(file)[0].span.end) == "2021-03-05T00:00:00Z"
    with pytest.raises(InputError, match="DATE_ORDER"):
        read(write(file, series_rows(["21/08/23 10:00", "21/08/23 11:00"], [1, 2])))


@pytest.mark.parametrize("order", ["by time", "newest first", "by wall clock"])
@pytest.mark.parametrize("first", ["2021-10-30T22:00Z", "2021-03-27T23:00Z"])
@pytest.mark.parametrize("minutes", [10, 60])
def test_the_nights_when_the_clocks_change(file, first, minutes, order):
    start = datetime.strptime(first, "%Y-%m-%dT%H:%M%z")
    ends = [start + n * timedelta(minutes=minutes) for n in range(300 // minutes)]
    head, *rows = series_rows([stamp(t.astimezone(BERLIN)) for t in ends], np.arange(30) % 7)
    rows = {"newest first": rows[::-1], "by wall clock": sorted(rows, key=lambda r: r[3])}.get(
        order, rows
    )
    gauges, notes = read(write(file, [head, *rows]), time_zone="Europe/Berlin")
    assert gauges.end.tolist() == list(map(to_seconds, ends))
    assert gauges.depth_mm.tolist() == [n % 7 for n in range(len(ends))]
    assert set(gauges.end - gauges.start) == {60 * minutes}
    assert not notes.warnings


@pytest.mark.parametrize("day", ["2021-10-31", "2021-03-28"])
def test_a_skipped_time_or_a_lone_repeated_one_is_dropped(file, day):
    write(file, series_rows([f"{day} 0{hour}:00" for hour in range(6)], range(6)))
    with pytest.raises(InputError, match=r"2 mm at times that summer time.*TIME_ZONE"):
        read(file, time_zone="Europe/Berlin")
    gauges, notes = read(file, time_zone="Europe/Berlin", allow_loss=True)
    assert gauges.depth_mm.tolist() == [0, 1, 3, 4, 5]
    assert "summer time" in notes.warnings[0]


@given(
    st.sampled_from(["Europe/Berlin", "America/Santiago", "Australia/Lord_Howe", "Europe/Dublin"]),
    st.integers(1990, 2030),
)
def test_a_year_of_wall_times_goes_back_to_its_instants(name, year):
    zone, first = ZoneInfo(name), to_seconds(datetime(year, 1, 1, tzinfo=UTC))
    instants = first + 1800 * np.arange(2 * 8760)
    shifts = [from_seconds(t).astimezone(zone).utcoffset().total_seconds() for t in instants]
    offset, unsure = zone_offsets(instants + shifts, np.zeros(len(instants), int), zone)
    assert offset.tolist() == shifts
    assert not unsure.any()


def test_named_zones_work_without_a_zone_database(file, monkeypatch):
    def absent(name):
        raise ZoneInfoNotFoundError(name)

    monkeypatch.setattr(zones, "ZoneInfo", absent)
    write(file, long_rows(time=lambda t: stamp(t + 2 * HOUR)))
    assert_clean(read(file, time_zone="Europe/Berlin")[0])
    with pytest.raises(InputError, match=r"Mars/Olympus.*TIME_ZONE.*tzdata"):
        read(file, time_zone="Mars/Olympus")


def test_daily_readings_that_end_in_the_morning(file):
    write(file, series_rows(["2021-10-30", "2021-10-31", "2021-11-01"], [1, 2, 3]))
    local = {"day_end": "07:00", "time_zone": "Europe/Berlin"}
    with pytest.raises(InputError, match="TIME_LABEL"):
        read(file, **local)
    long_day = ("2021-10-30T05:00:00Z", "2021-10-31T06:00:00Z")
    assert spans(read(file, **local, time_label=TimeLabel.END)[0])[1] == long_day
    assert spans(read(file, **local, time_label=TimeLabel.START)[0])[0] == long_day
    gauges, notes = read(file)
    assert spans(gauges)[0] == ("2021-10-30T00:00:00Z", "2021-10-31T00:00:00Z")
    assert "DAY_END" in notes.warnings[0]
    write(file, series_rows(["2021-08-22 09:00", "2021-08-23 09:00"], [1, 2]))
    assert spans(read(file)[0])[0] == ("2021-08-21T09:00:00Z", "2021-08-22T09:00:00Z")


def test_monthly_totals_do_not_pass_for_days_unnoticed(file):
    write(file, series_rows([f"2021-0{month}-01" for month in range(1, 6)], [60, 40, 80, 30, 70]))
    gauges, notes = read(file, day_end="24")
    assert notes.codes["gauge_months_assumed"] == "doubt"
    assert ((gauges.end - gauges.start) // 86400).tolist() == [31, 28, 31, 30, 31]
    assert spans(gauges)[1] == ("2021-02-01T00:00:00Z", "2021-03-01T00:00:00Z")
    assert "further apart" in read(file, day_end="24", step=1440)[1].warnings[0]


@pytest.mark.parametrize(
    ("days", "settings", "edges"),
    [
        ([(10, 10), (11, 13), (14, 14)], {}, ["10T00", "11T00", "14T00", "15T00"]),
        ([(1, 10), (11, 20), (21, 29)], {}, ["01T00", "11T00", "21T00", "30T00"]),
        ([(10, 11), (11, 14), (14, 15)], {}, ["10T00", "11T00", "14T00", "15T00"]),
        ([(10, 10), (11, 13)], {"day_end": "7", "time_label": "end"}, ["09T07", "10T07", "13T07"]),
    ],
)
def test_from_and_to_may_both_name_days_of_the_reading(file, days, settings, edges):
    rows = [["A", 10, 50, f"{a}.06.2022", f"{b}.06.2022", 3] for a, b in days]
    write(file, [["station", "lon", "lat", "von", "bis", "rain_mm"], *rows])
    found = [(start[8:13], end[8:13]) for start, end in spans(read(file, **settings)[0])]
    assert found == list(zip(edges, edges[1:]))


def test_regular_times_days_away_from_those_under_another_name_are_asked_about(file):
    def table(first):
        rows = series_rows(every(60, 4), [0, 1, 2, 0])
        return write(file, [[*r, t] for r, t in zip(rows, ["when", *every(60, 4, first)])])

    assert "time_field" in asked(table(datetime(2021, 8, 1, tzinfo=UTC)))
    assert len(read(table(datetime(2021, 8, 24, tzinfo=UTC)))[0].end) == 4  # a local time


def test_a_mistyped_year_is_refused_or_reported(file):
    with pytest.raises(InputError, match=r"'2201-08-24 01:00' in row 5.*year"):
        read(write(file, series_rows([*every(60, 3), "2201-08-24 01:00"], [0] * 4)))
    write(file, series_rows([*every(60, 3), "2012-08-24 01:00"], [0] * 4))
    assert "2012-08-24T01:00:00Z. Look for a mistyped year" in read(file)[1].warnings[0]


def test_one_unreadable_time_is_dropped_and_many_are_refused(file):
    rows = long_rows()
    rows[2][3] = "2021-08-32 23:00"
    gauges, notes = read(write(file, rows), allow_loss=True)
    assert "1.2 mm in rows without a usable time" in notes.text
    assert_clean(gauges, [CLEAN[0], *CLEAN[2:]])
    assert "'2021-08-32 23:00' in row 3" in notes.warnings[0]
    with pytest.raises(InputError, match="no readable time"):
        read(file, only_rain=True)
    with pytest.raises(InputError, match=r"2.02108E\+11.*not a date"):
        read(write(file, long_rows(time=lambda _: "2.02108E+11")))


def test_ten_digits_with_a_short_year_are_not_seconds_since_1970(file):
    with pytest.raises(InputError, match=r"'2108232200'.*not a date"):
        read(write(file, long_rows(time=lambda t: f"{t:%y%m%d%H%M}")))


def test_a_short_name_of_several_zones_needs_the_zone(file):
    write(file, long_rows(time=lambda t: f"{stamp(t + HOUR)} BST"))
    with pytest.raises(InputError, match=r"BST.*TIME_ZONE"):
        read(file)
    assert_clean(read(file, time_zone="Europe/London")[0])


@pytest.mark.parametrize(
    ("title", "hours"),
    [
        ("Timestamps mark the start of the interval", 1),
        ("Zeitstempel ist der Intervallbeginn", 1),
        ("Times run from the start to the end of the period", 0),
        ("Period start: 2021-08-23", 0),
    ],
)
def test_a_title_that_says_which_end_a_time_marks(file, title, hours):
    rows = long_rows(time=lambda t: stamp(t - hours * HOUR))
    assert_clean(read(write(file, [[title], *rows]))[0])


def test_days_stamped_at_midnight_are_asked_about(file):
    write(file, series_rows(["2021-08-22 00:00", "2021-08-23 00:00"], [1, 2]))
    assert asked(file) == {"time_label": TimeLabel.START}
    gauges, notes = read(file, time_label=TimeLabel.START)
    assert spans(gauges)[0] == ("2021-08-22T00:00:00Z", "2021-08-23T00:00:00Z")
    assert not notes.warnings


def test_24_00_that_became_00_00_of_the_same_date(file):
    rows = long_rows(named("date", "time"), lambda t: (with_24(t)[0], f"{t:%H:%M}"))
    gauges, notes = read(write(file, rows))
    assert_clean(gauges)
    assert "2 times of 00:00" in notes.warnings[0]


def test_a_day_that_is_written_twice_keeps_its_midnight(file):
    day = every(60, 24, datetime(2021, 8, 23, tzinfo=UTC))
    gauges, notes = read(write(file, series_rows(day * 2, [0, 1] * 24)))
    assert (len(gauges.end), notes.warnings) == (24, [])


def test_dates_that_a_spreadsheet_turned_round_are_refused(file):
    days = [datetime(2021, 8, 9, 7, tzinfo=UTC) + 24 * n * HOUR for n in range(7)]
    times = [f"{t:%m/%d/%Y %H:%M}" if t.day < 13 else f"{t:%d/%m/%Y %H:%M}" for t in days]
    with pytest.raises(InputError, match=r"swapped.*2021-09-08"):
        read(write(file, series_rows(times, [0] * 7)))


def test_a_station_s_years_in_service_are_not_its_readings_times(file):
    rows = long_rows(named("from", "to", "time"), lambda t: ("1990-01-01", "2030-01-01", stamp(t)))
    assert_clean(read(write(file, rows))[0])
