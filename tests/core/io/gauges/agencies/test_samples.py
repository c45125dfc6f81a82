"""Model-written files in the layouts of agencies and loggers, against `expected.json`."""

import json
import re
from pathlib import Path

import pytest

from arealrain.core.model.periods import iso
from arealrain.core.support.errors import NeedsSetting
from support.gauge_files import read, readings

SAMPLES = Path(__file__).with_name("samples")
EXPECTED = json.loads((SAMPLES / "expected.json").read_text("utf-8"))


def read_sample(name, **more):
    case = EXPECTED[name]
    settings = {key.lower(): value for key, value in case["parameters"].items()}
    if "stations_file" in case:
        settings["stations"] = str(SAMPLES / case["stations_file"])
    return read(SAMPLES / name, **settings, **more)


def assert_right(gauges, name):
    found = sorted((one, iso(a), iso(b), mm) for one, _, _, a, b, mm in readings(gauges))
    expected = sorted(map(tuple, EXPECTED[name]["readings"]))
    assert [row[:3] for row in found] == [row[:3] for row in expected]
    assert [row[3] for row in found] == pytest.approx([row[3] for row in expected], abs=1e-6)


DOUBTS = {
    "hydra_hours.txt": {"gauge_rows_short"},
    "months_still_empty.xlsx": {"gauge_day_assumed"},
}
APART = {"tips_same_minute.csv", "only_rain_one_zero.csv", "campbell_mixed_array.dat"}


@pytest.mark.parametrize("name", sorted(set(EXPECTED) - APART))
def test_every_reading_is_right(name):
    gauges, notes = read_sample(name)
    assert_right(gauges, name)
    doubts = {code for code, severity in notes.codes.items() if severity != "note"}
    assert doubts == DOUBTS.get(name, set())


def test_a_year_that_stands_nowhere_is_asked_for():
    name = "campbell_mixed_array.dat"
    with pytest.raises(NeedsSetting, match=EXPECTED[name]["or_a_message_with"]) as refusal:
        read_sample(name)
    assert [ask.setting for ask in refusal.value.asks] == ["GAUGES_YEAR"]
    assert_right(read_sample(name, year=2023)[0], name)


def test_tips_in_one_minute_all_count():
    gauges, notes = read_sample("tips_same_minute.csv")
    assert gauges.depth_mm.sum() == pytest.approx(2.0)
    assert "KIND" in notes.warnings[0]
    wet = [row[1:] for row in EXPECTED["tips_same_minute.csv"]["readings"] if row[3]]
    by_minute = readings(read_sample("tips_same_minute.csv", step=1)[0])
    assert [[iso(a), iso(b), mm] for *_, a, b, mm in by_minute if mm] == wet


def test_one_zero_does_not_hide_that_only_rain_is_written():
    name = "only_rain_one_zero.csv"
    _, notes = read_sample(name)
    assert re.search(EXPECTED[name]["or_a_message_with"], notes.warnings[0])
    assert notes.findings[0].settings == {"GAUGES_ONLY_RAIN": True}
    gauges = read_sample(name, only_rain=True)[0]
    first, last = EXPECTED[name]["readings"][0][1], EXPECTED[name]["readings"][-1][2]
    within = [first <= iso(a) and iso(b) <= last for *_, a, b, _ in readings(gauges)]
    assert_right(gauges.keep(within), name)
    assert gauges.depth_mm.sum() == pytest.approx(9.9)


def test_a_station_list_in_utf_8_beside_readings_in_a_code_page(tmp_path):
    listed = tmp_path / "stations.csv"
    listed.write_text((SAMPLES / "stations/jma_hourly.csv").read_text("cp932"), "utf-8")
    for settings in ({"encoding": "cp932"}, {}):
        gauges, _ = read(SAMPLES / "jma_hourly.csv", stations=str(listed), **settings)
        assert_right(gauges, "jma_hourly.csv")


@pytest.mark.parametrize(
    ("name", "place"),
    [
        ("inmet_hourly.csv", (-48.54321, -16.12345678)),
        ("smhi-opendata_5_999010.csv", (16.25, 60.12)),
        ("gsdr_XX_00001.txt", (9.5, 50.5)),
        ("fews_pi.xml", (5.5, 52.1)),
        ("asos_specials.csv", (-75.1, 41.2)),
        ("cemaden_heartbeat.csv", (-37.21234, -10.51234)),
    ],
)
def test_files_that_need_no_setting(name, place):
    gauges, _ = read(SAMPLES / name)
    assert_right(gauges, name)
    assert (gauges.x[0], gauges.y[0]) == pytest.approx(place)
