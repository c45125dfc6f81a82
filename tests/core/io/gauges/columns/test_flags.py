"""Columns of durations and of flags."""

import re

import pytest

from arealrain.core.io.gauges.account import RainLost
from arealrain.core.io.gauges.settings import DurationUnit
from arealrain.core.support.errors import InputError
from support.gauge_files import asked, brief, read

MORNINGS = {"day_end": "09:00", "time_label": "end"}
WEEKEND = [("05 09:00", "06 09:00", 1), ("06 09:00", "09 09:00", 12.4), ("09 09:00", "10 09:00", 0)]


@pytest.fixture
def table(tmp_path):
    def written(header, *rows):
        lines = [f"station,lon,lat,{header}", *(f"A,10,50,2021-08-{row}" for row in rows)]
        (tmp_path / "a.csv").write_text("\n".join(lines))
        return tmp_path / "a.csv"

    return written


@pytest.mark.parametrize("waiting", [[], ["07,,", "08,,"], ["07,0,", "08,0,1"]])
@pytest.mark.parametrize(
    ("name", "one", "three"),
    [
        ("days", 1, 3),
        ("period", 1, 3),
        ("Number of days", "", 3),
        ("accumulation period", "", 3),
        ("duration (h)", 24, 72),
        ("Dauer", 1440, 4320),
    ],
)
def test_a_total_over_several_days_is_one_reading(table, name, one, three, waiting):
    waiting = [row.removesuffix("1") + str(one) * row.endswith("1") for row in waiting]
    file = table(f"date,rain,{name}", f"06,1,{one}", *waiting, f"09,12.4,{three}", f"10,0,{one}")
    gauges, notes = read(file, **MORNINGS)
    assert (brief(gauges), notes.warnings) == (WEEKEND, [])


def test_such_a_total_ends_with_its_calendar_day(table):
    file = table("date,rain,days", "06,1,1", "09,12.4,3", "10,0,1")
    assert brief(read(file)[0])[1] == ("07 00:00", "10 00:00", 12.4)
    file = table("start date,rain,days", "06,1,1", "07,12.4,3", "10,0,1")
    assert brief(read(file)[0])[1] == ("07 00:00", "10 00:00", 12.4)


def test_a_column_that_gives_the_gaps_counts_days(table):
    assert (
        brief(read(table("date,rain,nd", "06,1,1", "09,12.4,3", "10,0,1"), **MORNINGS)[0])
        == WEEKEND
    )
    assert (
        brief(read(table("date,rain,days", "06,1,2", "09,12.4,3"), **MORNINGS)[0])[1] == WEEKEND[1]
    )


def test_for_how_long_it_rained_is_not_the_reading_s_length(table):
    file = table("time,rain,duration_min", "06 10:00,1,20", "06 11:00,2,60", "06 12:00,0.2,5")
    assert {row[0][-2:] for row in brief(read(file)[0])} == {"00"}


def test_any_column_can_be_named_as_the_duration(table):
    file = table("start,rain,dur", "06 10:07,1,20", "06 17:00,2,45", "08 12:10,0.2,5")
    assert asked(file, duration_field="dur") == {"duration_unit": DurationUnit.MINUTES}
    gauges, _ = read(file, duration_field="6", duration_unit="minutes")
    assert brief(gauges)[1] == ("06 17:00", "06 17:45", 2)


@pytest.mark.parametrize(
    ("rows", "settings"),
    [
        (["07,0,accumulating", "08,0,accumulating", "09,12.4,accumulated"], {}),
        (["07,0,accumulating", "08,0,accumulating", "09,12.4,"], {}),
        (["07,,", "08,,", "09,12.4,Accumulated"], {}),
        (["09,12.4,acc"], {}),
        (["07,-999,a", "09,12.4,A"], {}),
        (["07,0,C", "08,0,C", "09,12.4,A"], {}),
        (["07,,", "08,,", "09,12.4,A"], {}),
        (["07,0,S", "08,0,S", "09,12.4,K"], {"total_flags": "S, K"}),
    ],
)
def test_flags_of_a_total(table, rows, settings):
    file = table("date,rain,flag", "06,1,", *rows, "10,0,")
    gauges, notes = read(file, **MORNINGS, **settings)
    assert (brief(gauges), notes.codes.get("gauge_flags_unknown")) == (WEEKEND, None)


def test_a_total_without_a_start_is_not_taken_for_one_day(table):
    with pytest.raises(RainLost, match=r"12\.4 mm in totals whose start"):
        read(table("date,rain,flag", "07,0,", "08,0,", "09,12.4,accumulated"), **MORNINGS)


@pytest.mark.parametrize(
    ("name", "flag", "settings"),
    [
        ("flag", "M", {}),
        ("rain_quality", "No data", {}),
        ("Remarks", "missing", {}),
        ("qc", "9", {"missing_flags": "8 9"}),
        ("Hinweis", "x", {"flag_field": "Hinweis", "missing_flags": "x"}),
    ],
)
def test_a_zero_that_is_flagged_as_missing_is_not_dry(table, name, flag, settings):
    file = table(f"date,rain,{name}", "06,1,", f"07,0,{flag}", "08,0,")
    assert [row[1] for row in brief(read(file, **MORNINGS, **settings)[0])] == [
        "06 09:00",
        "08 09:00",
    ]


def test_flags_that_are_not_understood_are_reported(table):
    file = table("date,rain,flag", "06,1,", "07,0,L", "08,3,F", "09,0,", "10,0,")
    gauges, notes = read(file, **MORNINGS)
    assert [row[1][:2] for row in brief(gauges)] == ["06", "08", "09", "10"]
    assert re.search(
        r"1 zeros count as missing.*\(L\).*1 depths count.*\(F\).*TOTAL", str(notes.warnings)
    )
    assert len(read(file, missing_flags="X", **MORNINGS)[0].end) == 5
    assert "flag_field" in asked(table("date,rain", "06,1"), missing_flags="M", **MORNINGS)


@pytest.mark.parametrize(
    ("rows", "hours"),
    [
        (["06 02:00,,[", "06 05:00,,]"], [1, 6, 7, 8]),
        (["06 03:00,,{"], [1, 2, 8]),
        (["06 05:00,,]"], [1, 6, 7, 8]),
    ],
)
def test_a_missing_period_is_not_filled_with_dry_steps(table, rows, hours):
    file = table("time,rain,flag", "06 01:00,1,", *rows, "06 08:00,2,")
    gauges, _ = read(file, only_rain=True, step=60)
    assert (gauges.end % 86400 // 3600).tolist() == hours


@pytest.mark.parametrize("waiting", [["07,,", "08,,"], ["07,0,0", "08,0,0"]])
@pytest.mark.parametrize("name", ["nb_jours", "Sammeltage"])
def test_days_counted_under_any_name_with_rows_that_wait(table, name, waiting):
    file = table(f"date,rain,{name}", "06,1,1", *waiting, "09,12.4,3", "10,0,1")
    assert brief(read(file, **MORNINGS)[0]) == WEEKEND


def test_an_estimated_total_after_days_that_wait(table):
    file = table("date,rain,flag", "06,1,", "07,0,C", "08,0,L", "09,12.4,F", "10,0,")
    assert brief(read(file, **MORNINGS)[0]) == WEEKEND


@pytest.mark.parametrize(
    "lengths",
    [("00:35", "02:00"), ("PT35M", "PT2H"), ("35 min", "2 h"), ("0:35:00", "0 days 02:00:00")],
)
def test_durations_that_spell_their_unit(table, lengths):
    file = table("time,rain,lasted", f"06 10:35,3,{lengths[0]}", f"06 17:10,8,{lengths[1]}")
    found = brief(read(file, duration_field="lasted")[0])
    assert found == [("06 10:00", "06 10:35", 3), ("06 15:10", "06 17:10", 8)]


def test_a_named_column_that_holds_no_durations_is_refused(table):
    file = table("time,rain,lasted", "06 10:00,3,long", "06 11:00,8,brief")
    with pytest.raises(InputError, match=r"'long'.*DURATION_FIELD"):
        read(file, duration_field="lasted")


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("Kwaliteit", "", "ontbrekend"),
        ("Grade", "Good", "Missing"),
        ("Qualifiers", "", "Missing data"),
        ("Status", "ok", "Sensor offline"),
        ("Precip Flag 1", "", "M"),
        ("valid", "TRUE", "FALSE"),
        ("is_missing", "0", "1"),
    ],
)
def test_other_ways_to_flag_a_zero_as_missing(table, name, good, bad):
    rows = f"06 10:00,1,{good}", f"06 11:00,0,{bad}", f"06 12:00,0,{good}"
    found = brief(read(table(f"time,rain,{name}", *rows))[0])
    assert found == [("06 09:00", "06 10:00", 1), ("06 11:00", "06 12:00", 0)]


@pytest.mark.parametrize(("good", "odd"), [("", "X"), ("1", "255")])
def test_an_unknown_flag_on_most_rows_and_on_no_rain_is_a_doubt(table, good, odd):
    rows = [f"06 10:00,1,{good}", *(f"06 1{n}:00,0,{odd}" for n in (1, 2, 3))]
    assert read(table("time,rain,flag", *rows))[1].codes["gauge_flags_unknown"] == "doubt"


@pytest.mark.parametrize(
    "legend",
    [
        ["Status: 0 = Branco, 1 = Real, 2 = Estimado, 4 = Acumulado, 5 = Trace"],
        ["0. Not available.", "1. Satisfactory.", "4. Estimated Cumulative.", "5. Trace."],
    ],
)
def test_a_legend_explains_the_flags(table, legend):
    file = table("date,ind,rain", "06,1,1", "07,0,0", "08,0,0", "09,4,12.4", "10,5,0")
    file.write_text("\n".join([*legend, file.read_text()]))
    assert brief(read(file, **MORNINGS)[0]) == WEEKEND


@pytest.mark.parametrize("header", ["date,ind,tmax,ind,rain", "date,tmax,flag,rain,flag"])
def test_of_flags_with_one_name_only_the_rain_s_own_counts(table, header):
    days = [("06", "bad", "", 1), ("07", "", "bad", 0), ("08", "", "", 0)]
    spelling = "{0},{1},20,{2},{3}" if "ind" in header else "{0},20,{1},{3},{2}"
    gauges, _ = read(table(header, *(spelling.format(*day) for day in days)), **MORNINGS)
    assert [row[1][:2] for row in brief(gauges)] == ["06", "08"]


def test_an_indicator_without_a_legend_may_mark_a_trace(table):
    file = table("date,ind,rain", "06,0,1", "07,2,0", "08,0,0")
    assert read(file, **MORNINGS)[0].depth_mm.tolist() == [1, 0, 0]
