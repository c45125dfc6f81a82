"""A user can always say how to read a table, and is asked for all of it at once."""

import pytest

from arealrain.core.io.gauges.read import describe_gauges
from arealrain.core.io.gauges.settings import Across, DateOrder, GaugeFileSettings
from arealrain.core.support.errors import InputError
from support.gauge_files import (
    CLEAN,
    DEPTHS,
    ENDS,
    HEADER,
    HOUR,
    STATIONS,
    asked,
    assert_clean,
    brief,
    long_rows,
    read,
    stamp,
    wide_rows,
    write,
)

BY_NUMBER = {"station_field": "1", "x_field": "2", "y_field": "3", "crs": "EPSG:4326"}
HERE = {"station_x": 10.25, "station_y": 50.5}


@pytest.fixture
def file(tmp_path):
    return tmp_path / "007.csv"


def one_station(*titles):
    rows = ([stamp(end), mm] for end, mm in zip(ENDS, DEPTHS["007"]))
    return [*titles, ["time", "rain"], *rows]


@pytest.mark.parametrize("header_row", [None, 0])
@pytest.mark.parametrize("separator", [",", "\t"])
def test_columns_by_number_without_a_header(file, header_row, separator):
    write(file, long_rows()[1:], separator)
    assert_clean(read(file, header_row=header_row, value_field="5", **BY_NUMBER)[0])


def test_a_header_row_a_separator_and_columns_with_one_name(file):
    rows = [[*row, 9] for row in long_rows(["a", "b", "c", "d", "mm"])]
    rows[0][-1] = "mm"
    write(file, [["station", "time", "rain"], ["see below"], *rows], "~")
    told = {"header_row": 3, "separator": "~", "value_field": "5"}
    assert_clean(read(file, **told, **BY_NUMBER)[0])
    assert "header_row" in asked(file, header_row=99)


def test_fixed_widths(file):
    lines = [
        f"{n:4}{x:5.2f}{y:6.3f}{end:%Y%m%d%H}{mm * 10:4.0f}\n" for n, x, y, _, end, mm in CLEAN
    ]
    file.write_text("".join(lines), "utf-8")
    told = {"widths": "4 5 6 4 2 2 2 4", "time_field": "4+5+6+7", "value_field": "8"}
    assert_clean(read(file, header_row=0, unit="0.1 mm", **told, **BY_NUMBER)[0])


@pytest.mark.parametrize(
    "cells",
    [
        lambda t: (f"{t:%d.%m.%Y}", f"{t:%H:%M}"),
        lambda t: (f"{t:%Y%m%d}", f"{t:%H%M}"),
        lambda t: (f"{t:%Y-%m-%d}", t.hour, 0, 0),
        lambda t: t.timetuple()[:5],
        lambda t: (t.day, t.month, t.year, f"{t:%I:%M %p}"),
        lambda t: (t.year, t.timetuple().tm_yday, t.hour * 100),
        lambda t: (f"{t + 2 * HOUR:%Y/%m/%d}", f"{t + 2 * HOUR:%H:%M}+02:00"),
    ],
)
def test_a_time_from_several_columns(file, cells):
    names = list("abcde")[: len(cells(ENDS[0]))]
    write(file, long_rows([*HEADER[:3], *names, "rain"], cells))
    assert_clean(read(file, time_field="+".join(names))[0])
    assert "time_field" in asked(file, time_field="a+z")


def test_one_position_for_the_file(file):
    assert_clean(read(write(file, one_station()), **HERE)[0], CLEAN[:4])
    assert asked(file) == {"stations": None}
    assert "crs" in asked(file, station_x=588_000, station_y=5_595_000)
    with pytest.raises(InputError, match="STATION_X and STATION_Y"):
        GaugeFileSettings(station_x=10)


@pytest.mark.parametrize(
    "titles",
    [
        [["Gauge 007 (Lat 50.5, Lon 10.25)"]],
        [["Location: 50.5N 10.25E"]],
        [["Lat: 50°30' N   Long: 10°15' E"]],
        [["Station", "Height", "Latitude", "Longitude"], ["007", 35, 50.5, 10.25], []],
        [["station id", "lat", "lon", "from", "to"], ["007", 50.5, 10.25, "2001-01-01", ""], []],
    ],
)
def test_positions_in_title_blocks(file, titles):
    assert_clean(read(write(file, one_station(*titles), ";"))[0], CLEAN[:4])


def test_one_failure_lists_all_that_is_missing(file):
    write(file, [["Site", "local time", "x1", "x2"], ["A", "01/02/2021 10:00", 1, 2]])
    assert list(asked(file)) == ["value_field"]
    write(file, [["Site", "local time", "rain_rate"], ["A", "01/02/2021 10:00", 1]])
    questions = asked(file)
    assert list(questions) == ["date_order", "time_zone", "unit", "stations", "step"]
    assert (questions["date_order"], questions["step"]) == (DateOrder.DAY_FIRST, 60)


def test_an_edit_time_does_not_win_over_the_observation(file):
    edited = lambda t: stamp(t + 5.1 * HOUR)  # noqa: E731
    for names, cells, likely in [
        (["date", "hour", "timestamp"], lambda t: (t.date(), t.hour, edited(t)), None),
        (["timestamp", "ObservedAt"], lambda t: (edited(t), stamp(t)), "ObservedAt"),
        (["LastEdit", "When"], lambda t: (edited(t), stamp(t)), "When"),
    ]:
        write(file, long_rows([*HEADER[:3], *names, "rain"], cells))
        likely = likely or "date+hour"
        assert asked(file) == {"time_field": likely}
        assert_clean(read(file, time_field=likely)[0])
    days = [["A", 10, 50, f"2021-08-0{n}", f"2021-08-0{n} 13:2{n}", 1] for n in (1, 2, 3)]
    assert "time_field" in asked(write(file, [[*HEADER[:3], "date", "timestamp", "rain"], *days]))


@pytest.mark.parametrize("names", [["Giorno rilievo"], ["year", "month", "day"]])
def test_a_time_at_odd_minutes_does_not_win_over_any_other_date(file, names):
    dates = [[2021, 8, n] if len(names) > 1 else [f"2021-08-0{n}"] for n in (1, 2, 3)]
    rows = [[*date, f"2021-08-0{n} 11:{n * n}1", 1] for n, date in enumerate(dates[:2], 1)]
    write(file, [[*names, "timestamp", "rain"], *rows])
    assert asked(file, **HERE) == {"time_field": "+".join(names)}


def test_a_date_beside_the_whole_time_is_no_rival(file):
    header = [*HEADER[:3], "date", "datetime", "rain"]
    assert_clean(read(write(file, long_rows(header, lambda t: (t.date(), stamp(t)))))[0])


def test_a_month_s_total_does_not_win_over_its_days(file):
    rows = [[*row, 80] for row in long_rows([*HEADER[:4], "value"])]
    rows[0][-1] = "monthly rain"
    assert asked(write(file, rows)) == {"value_field": "value"}
    rows[0][-1] = "Total rain"
    assert asked(write(file, rows)) == {"value_field": "value"}
    rows[0][-2:] = "amt", "monthly_precip"
    assert asked(write(file, rows)) == {"value_field": "amt"}


FEBRUARY = [0, 2.5, *[0] * 25, 7]


@pytest.mark.parametrize(
    ("names", "cells", "day"),
    [
        (["year", "month"], [2021, 2], "{}"),
        (["Year", "Month"], [2021, "Feb"], "{}"),
        (["Data"], ["01/02/2021"], "Chuva{:02}"),
        (["month"], ["2021-02"], "D{} (mm)"),
    ],
)
@pytest.mark.parametrize("padding", ["", 0, -999])
def test_a_column_for_each_day(file, names, cells, day, padding):
    header = [*HEADER[:3], *names, "Total", *map(day.format, range(1, 32))]
    gauges, _ = read(write(file, [header, ["A", 10, 50, *cells, 9.5, *FEBRUARY, *[padding] * 3]]))
    assert gauges.depth_mm.tolist() == FEBRUARY
    assert str(gauges.span) == "2021-02-01T00:00:00Z/2021-03-01T00:00:00Z"


def test_flags_beside_each_day(file):
    names = [name for n in range(1, 32) for name in (f"value{n}", f"flag{n}")]
    cells = [cell for n, mm in enumerate(FEBRUARY) for cell in (mm, "missing" * (n == 0))]
    rows = [["year", "month", *names], [2021, 2, *cells, *[""] * 6]]
    assert read(write(file, rows), **HERE)[0].depth_mm.tolist() == FEBRUARY[1:]


DAY = [1.5, *[0] * 22, 4]
HOURS = [("01 00:00", "01 01:00", 1.5), ("01 23:00", "02 00:00", 4)]


@pytest.mark.parametrize(
    ("names", "settings"),
    [
        (range(24), {}),
        (range(1, 25), {}),
        ([f"{hour % 24:02}:00" for hour in range(1, 25)], {}),
        ([f"h{hour:02}" for hour in range(1, 25)], {}),
        ([f"{hour}-{hour + 1}" for hour in range(24)], {}),
        ([chr(97 + n) * 3 for n in range(24)], {"across": Across.HOURS}),
    ],
)
def test_a_column_for_each_hour(file, names, settings):
    write(file, [["date", "sum", *names], ["2021-08-01", 5.5, *DAY]])
    found = brief(read(file, **HERE, **settings)[0])
    assert (len(found), found[::23]) == (24, HOURS)


def test_stations_numbered_like_hours_stay_stations(file, tmp_path):
    listed = write(tmp_path / "s.csv", [STATIONS[0], *([n, n, 50] for n in range(1, 25))])
    write(file, [["date", *range(1, 25)], ["2021-08-01", *DAY]])
    assert len(read(file, stations=str(listed))[0].names) == 24


def test_a_column_for_each_time(file, tmp_path):
    head, *rows = wide_rows()
    write(file, zip(["station", *head[1:]], *rows))
    listed = str(write(tmp_path / "s.csv", STATIONS))
    assert_clean(read(file, stations=listed)[0])
    assert_clean(read(file, stations=listed, across=Across.TIMES)[0])


def test_how_a_file_was_understood(file):
    found = describe_gauges(write(file, long_rows()), GaugeFileSettings(time_zone="UTC"))
    [table] = found.tables
    assert (table.unit, table.zone, found.steps_s) == ("mm", "in UTC", (3600,))
    assert (found.span.start, found.span.end) == (ENDS[0] - HOUR, ENDS[-1])


def test_columns_of_hours_that_run_from_morning_to_morning(tmp_path):
    names = [f"{(hour + 7) % 24 + 1}h" for hour in range(24)]
    file = write(tmp_path / "a.csv", [["date", *names], ["2022-06-14", 1, *[0] * 22, 2]])
    gauges, notes = read(file, station_x=9, station_y=50)
    wet = [one for one in brief(gauges) if one[2]]
    assert wet == [("14 07:00", "14 08:00", 1), ("15 06:00", "15 07:00", 2)]
    assert notes.codes["gauge_hours_overnight"] == "doubt"


def test_a_total_after_unnumbered_hours_is_no_hour(tmp_path):
    rows = [["date", *"abcdefghijklmnopqrstuvwx", "Total"], ["2022-06-14", 1, *[0] * 22, 2, 3]]
    gauges, _ = read(
        write(tmp_path / "a.csv", rows), across=Across.HOURS, station_x=9, station_y=50
    )
    assert gauges.depth_mm.tolist() == [1, *[0] * 22, 2]
