"""Dates that lack a century, a year or a month, and times that the user names."""

from datetime import date, datetime, timedelta

import pytest

from arealrain.core.model.periods import UTC, iso
from arealrain.core.support.errors import InputError
from support.gauge_files import (
    HEADER,
    HOUR,
    asked,
    assert_clean,
    long_rows,
    read,
    readings,
    stamp,
    write,
)

HERE = {"station_x": 10, "station_y": 50, "day_end": "24:00"}
NEW_YEAR = [date(2019, 12, 29) + timedelta(n) for n in range(20)]


@pytest.fixture
def file(tmp_path):
    return tmp_path / "a.csv"


def starts(gauges):
    return [start.date() for *_, start, _, _ in readings(gauges)]


def days(file, names, cells, dates, *titles):
    return write(file, [*titles, [*names, "rain"], *([*cells(d), d.day % 3] for d in dates)])


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize("first", [1942, 1999, datetime.now(UTC).year - 101])
def test_years_of_two_digits_lie_in_the_past_and_follow_the_file(file, first, way):
    dates = [date(first, 1, 1) + timedelta(n) for n in range(3 * 365)]
    days(file, ["date"], lambda d: [f"{d:%d-%b-%y}"], dates[::way])
    assert starts(read(file, **HERE)[0]) == dates


def test_year_gives_the_century_where_nothing_else_does(file):
    dates = [date(1912, 5, day) for day in (14, 15, 16)]
    days(file, ["date"], lambda d: [f"{d:%d.%m.%y}"], dates)
    assert starts(read(file, year=1912, **HERE)[0]) == dates


@pytest.mark.parametrize("spelling", ["%b %Y", "%B %Y", "%Y-%m", "%m/%Y", "%b-%y", "%m.%Y"])
def test_a_row_a_month(file, spelling):
    months = [date(2015, 12, 1), date(2016, 1, 1), date(2016, 2, 1)]
    gauges, _ = read(days(file, ["date"], lambda d: [d.strftime(spelling)], months), **HERE)
    assert (starts(gauges), iso(gauges.span.end)) == (months, "2016-03-01T00:00:00Z")


@pytest.mark.parametrize(
    ("names", "cells", "questions"),
    [
        (["date"], lambda d: [f"{d:%d.%m.}"], {}),
        (["date"], lambda d: [f"{d:%d-%b}"], {}),
        (["date"], lambda d: [f"{d:%m/%d}"], {}),
        (["day", "month"], lambda d: [d.day, d.month], {}),
        (["month", "day"], lambda d: [f"{d:%b}", d.day], {}),
        (["DOY"], lambda d: [f"{d:%j}"], {}),
        (["day"], lambda d: [d.day], {"month": 12}),
    ],
)
def test_a_year_or_month_in_the_title_is_offered_and_runs_on(file, names, cells, questions):
    days(file, names, cells, NEW_YEAR, ["Rain from December 2019"])
    assert asked(file, **HERE) == {"year": 2019, **questions}
    assert starts(read(file, year=2019, **questions, **HERE)[0]) == NEW_YEAR


def test_each_station_begins_in_the_given_month(file):
    rows = [[name, x, 50, day, 0] for x, name in enumerate("AB", 5) for day in range(1, 31)]
    gauges, _ = read(write(file, [[*HEADER[:3], "day", "rain"], *rows]), year=2020, month=4)
    assert str(gauges.span) == "2020-04-01T00:00:00Z/2020-05-01T00:00:00Z"


def test_times_of_day_after_dates_without_a_year(file):
    write(file, long_rows(time=lambda t: f"{t:%m/%d %H:%M}"))
    assert_clean(read(file, year=2021)[0])


def test_a_year_that_the_files_own_times_contradict_is_not_ignored(file):
    assert_clean(read(write(file, long_rows()), year=2021)[0])
    with pytest.raises(InputError, match="YEAR"):
        read(file, year=2019)


def test_a_row_a_month_with_the_year_in_its_title(file):
    rows = [["Rain in 2021"], ["month", *range(1, 32)], ["Jan", *[0] * 31], ["Feb", 4, *[0] * 27]]
    assert asked(write(file, rows), **HERE) == {"year": 2021}
    gauges, _ = read(file, year=2021, **HERE)
    assert (len(gauges.end), starts(gauges)[31], gauges.depth_mm[31]) == (59, date(2021, 2, 1), 4)


def test_a_yearbook_with_a_column_a_month(file):
    def cell(month, day):
        return month * (day == 2) if (date(2021, month, 1) + timedelta(day - 1)).day == day else ""

    months = range(1, 13)
    rows = [["Tag", *(f"{date(2021, month, 1):%b}" for month in months)]]
    rows += [[day, *(cell(month, day) for month in months)] for day in range(1, 32)]
    gauges, notes = read(write(file, [*rows, ["Summe", *months]]), year=2021, **HERE)
    wet = {day: mm for day, mm in zip(starts(gauges), gauges.depth_mm) if mm}
    assert wet == {date(2021, month, 2): month for month in months}
    assert (len(gauges.end), notes.warnings) == (365, [])


@pytest.mark.parametrize("told", [{}, {"time_field": "Fecha"}])
def test_the_hours_of_the_day_s_extremes_are_not_the_rain_s(file, told):
    def cells(day):
        return [day, 21, f"{10 + day.day % 7}:20", 8, f"0{day.day % 5}:50"]

    days(file, ["Fecha", "T.Max", "Hora", "T.Min", "Hora"], cells, NEW_YEAR)
    gauges, _ = read(file, **told, **HERE)
    assert (starts(gauges), set(gauges.end % 86400)) == (NEW_YEAR, {0})


def test_one_such_column_is_asked_about_unless_the_time_is_named(file):
    days(file, ["Fecha", "Hora"], lambda d: [d, f"{10 + d.day % 7}:20"], NEW_YEAR)
    assert asked(file, **HERE) == {"time_field": "Fecha"}
    assert starts(read(file, time_field="Fecha", **HERE)[0]) == NEW_YEAR


def test_a_lowest_temperature_is_no_minute(file):
    days(file, ["year", "month", "day", "min"], lambda d: [*d.timetuple()[:3], 7], NEW_YEAR)
    assert set(read(file, **HERE)[0].end % 86400) == {0}


def test_a_named_date_that_repeats_is_not_completed_unasked(file):
    write(file, long_rows([*HEADER[:3], "date", "hour", "rain"], lambda t: (t.date(), t.hour)))
    assert asked(file, time_field="date") == {"time_field": "date+hour"}


@pytest.mark.parametrize(
    "cells",
    [
        lambda t: (t.time(), t.date()),
        lambda t: (stamp(t - HOUR), stamp(t)),
        lambda t: ((t - HOUR).date(), f"{t - HOUR:%H:%M}", f"{t:%H:%M}"),
        lambda t: ((t - HOUR).date(), f"{t - HOUR:%H:%M}-{t:%H:%M}"),
    ],
)
def test_named_columns_may_be_in_any_order_or_give_both_ends(file, cells):
    names = list("abc")[: len(cells(datetime.now(UTC)))]
    write(file, long_rows([*HEADER[:3], *names, "rain"], cells))
    assert_clean(read(file, time_field="+".join(names))[0])


@pytest.mark.parametrize(
    ("text", "given", "days"),
    [
        ("Day,Rain\n1,1\n2,2\n3,3\nTotal,6\n", {"month": 2}, ["02-01", "02-02", "02-03"]),
        ("Day,Jan,Feb,Mar\n1,1,,\n2,,2,\n3,,,3\n", {}, ["01-01", "02-02", "03-03"]),
    ],
)
def test_a_diary_of_a_month_or_of_a_year_so_far(tmp_path, text, given, days):
    (file := tmp_path / "diary.csv").write_text(text)
    gauges, _ = read(file, year=1958, station_x=10, station_y=50, **given)
    found = [(f"{start:%Y-%m-%d}", mm) for *_, start, _, mm in readings(gauges)]
    assert found == [(f"1958-{day}", mm) for mm, day in enumerate(days, 1)]


def test_a_packed_date_with_a_leading_zero_is_no_spreadsheets_serial(tmp_path):
    (file := tmp_path / "packed.csv").write_text("Date,Rain\n050101,1\n050102,2\n050103,3\n")
    with pytest.raises(InputError, match="'050101' in row 2"):
        read(file, station_x=10, station_y=50)
