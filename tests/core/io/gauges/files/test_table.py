"""The table is found by its data, whatever stands around it."""

import random

import pytest

from arealrain.core.support.errors import InputError
from support.gauge_files import (
    CLEAN,
    DEPTHS,
    ENDS,
    assert_clean,
    every,
    long_rows,
    read,
    stamp,
    write,
)

HERE = {"station_x": 10.25, "station_y": 50.5}
ROWS = [[stamp(end), mm] for end, mm in zip(ENDS, DEPTHS["007"])]
TITLES = [
    ["Rain at the station, by date and time"],
    ["Exported", "2024-01-31"],
    ["valid from", "height"],
    ["01.06.1950", 712],
    ["RH = rain; DD = wind, from 1 to 360, 0: calm, 990: variable"],
    ["# a comment, 2020-01-01, 5"],
    ["Height:", 35],
    *([n, "a quantity"] for n in range(1, 9)),
    [],
    ["--------"],
]


@pytest.fixture
def file(tmp_path):
    return tmp_path / "007.txt"


@pytest.mark.parametrize("separator", [",", ";", "\t", "|", "  "])
def test_no_titles_or_remarks_cost_a_reading(file, separator):
    chance = random.Random(separator)
    for _ in range(25):
        head, *rows = long_rows()
        between = chance.choice([[], [[]], [["Logger checked"]], [[], ["Next part"], head]])
        at = chance.randrange(1, len(rows))
        titles = chance.sample(TITLES, chance.randrange(len(TITLES)))
        write(file, [*titles, head, *rows[:at], *between, *rows[at:]], separator)
        assert_clean(read(file)[0])


@pytest.mark.parametrize("separator", [",", " "])
def test_a_note_to_the_right_is_no_cell(file, separator):
    rows = [["time", "rain"], ROWS[0], [*ROWS[1], "cleared 2 leaves"], *ROWS[2:]]
    gauges, notes = read(write(file, rows, separator), **HERE)
    assert_clean(gauges, CLEAN[:4])
    assert not notes.warnings


@pytest.mark.parametrize("header", ["# time rain", "# date time rain", "#date time rain"])
def test_a_leading_hash_is_no_column(file, header):
    assert_clean(read(write(file, [["# My gauge"], [header], *ROWS], " "), **HERE)[0], CLEAN[:4])


def test_names_in_another_language_under_a_known_title(file):
    rows = [["Station", "007"], ["Czas", "Opad"], ["", "cm"], *([t, mm / 10] for t, mm in ROWS)]
    assert_clean(read(write(file, rows, ";"), value_field="2", **HERE)[0], CLEAN[:4])


def test_the_first_row_that_the_user_names_is_final(file):
    write(file, [["time", "rain"], [stamp(ENDS[0].replace(hour=21)), 30], *ROWS])
    assert_clean(read(file, first_row=3, **HERE)[0], CLEAN[:4])


def test_a_logger_s_other_arrays_are_no_rain(file):
    rows = [[160, 2021, f"{t:%j}", t.hour * 100, mm] for t, mm in zip(ENDS, DEPTHS["007"])]
    rows.insert(2, [124, 2021, 235, 2330, 13.1, 18.2, 4])
    gauges, notes = read(write(file, rows), time_field="2+3+4", value_field="5", **HERE)
    assert_clean(gauges, CLEAN[:4])
    assert "begin with 124" in notes.warnings[0]


def test_several_columns_of_rain_are_stations(file, tmp_path):
    listed = write(tmp_path / "s.csv", [["id", "lon", "lat"], [3, 10, 50], [4, 11, 50]])
    write(file, [[time, 20.5, mm, 2 * mm] for time, mm in ROWS])
    gauges, _ = read(file, value_field="3+4", stations=str(listed))
    assert (gauges.names, gauges.depth_mm.sum()) == (("3", "4"), pytest.approx(3 * 13.8))


@pytest.mark.parametrize("separator", [";", "   "])
def test_a_block_of_keys_with_dated_rows_is_no_header(file, separator):
    keys = [["Höhe:"], ["gültig seit:", "Länge:", "Breite:"], ["01.06.1950", 13, 47], ["Werte:"]]
    write(file, [*keys, *ROWS], separator)
    rain = "2" if separator == ";" else "3"  # spaces also part a date from its time
    assert_clean(read(file, value_field=rain, **HERE)[0], CLEAN[:4])


def test_a_column_that_is_named_with_a_hash_stays_one(file):
    rows = [["time", "rain", "#"], *([*row, number] for number, row in enumerate(ROWS))]
    assert_clean(read(write(file, rows), **HERE)[0], CLEAN[:4])


def test_a_blank_among_aligned_columns_keeps_its_place(file):
    rows = (f"{t} {'' if n == 1 else 12.5:>5} {mm:5}  33.3\n" for n, (t, mm) in enumerate(ROWS))
    file.write_text("time              temp  rain  wind\n" + "".join(rows))
    assert_clean(read(file, **HERE)[0], CLEAN[:4])


def test_a_name_may_stand_in_the_headers_second_row(file):
    rows = [["Date", "Rainfall (mm)", ""], ["", "Total", "Qual"], *([*row, 1] for row in ROWS)]
    assert_clean(read(write(file, rows), **HERE)[0], CLEAN[:4])


def test_a_second_station_beneath_is_not_taken_for_the_first(file):
    def stacked(name):
        head = ["time", "rain"]
        return write(file, [["Station: 007"], head, *ROWS[:2], [name], head, *ROWS[2:]])

    assert_clean(read(stacked("Station: 007"), **HERE)[0], CLEAN[:4])
    with pytest.raises(InputError, match="Row 5 begins another station"):
        read(stacked("Station: 008"), **HERE)


@pytest.mark.parametrize(
    ("header", "tip", "other"),
    [
        ("Event", "Tip", "Battery check"),
        ("Message", "Bucket tipped", "Logger started"),
        ("Sensor,Value", "Rain,0.2", "Battery,12.2"),
    ],
)
def test_in_a_list_of_events_only_tips_count(file, header, tip, other):
    rows = [["time", header], *zip(every(1, 5), [other, tip, tip, other, tip])]
    gauges, _ = read(write(file, rows), kind="tips", tip_mm=0.2, **HERE)
    assert gauges.depth_mm.sum() == pytest.approx(0.6)


def test_nil_is_dry(file):
    rows = [["time", "rain"], *zip(every(60, 3), [1, "Nil", 2])]
    assert read(write(file, rows), **HERE)[0].depth_mm.tolist() == [1, 0, 2]
