import json
from dataclasses import fields
from pathlib import Path

import pytest

from arealrain.core.io.gauges.saved_layout import VERSION, with_layout, write_layout
from arealrain.core.io.gauges.settings import Across, GaugeFileSettings, Unit
from arealrain.core.support.errors import InputError
from support.gauge_files import STATIONS, assert_clean, long_rows, read, wide_rows, write

FIRST_VERSION = Path(__file__).with_name("layout_version_1.json")


def test_a_layout_of_the_first_version_still_reads_its_files(tmp_path):
    rows = long_rows(time=lambda t: (t.date(), t.hour), value=lambda mm: round(mm * 10))[1:]
    assert_clean(read(write(tmp_path / "a.txt", rows, "~"), layout=str(FIRST_VERSION))[0])


def test_in_the_first_version_a_date_took_its_time_of_day_by_itself(tmp_path):
    layout = {**json.loads(FIRST_VERSION.read_text()), "settings": {"time_field": "date"}}
    (tmp_path / "old.json").write_text(json.dumps(layout))
    write_layout(tmp_path / "new.json", GaugeFileSettings(layout=str(tmp_path / "old.json")))
    header = ["station", "lon", "lat", "date", "hour", "rain"]
    for rows in (long_rows(header, lambda t: (t.date(), t.hour)), long_rows([*header[:4], "rain"])):
        for name in ("old.json", "new.json"):
            assert_clean(read(write(tmp_path / "a.csv", rows), layout=str(tmp_path / name))[0])


def test_settings_come_back_and_given_ones_count_first(tmp_path):
    saved = GaugeFileSettings(step=7.5, header_row=0, across=Across.DAYS, unit=Unit.INCH, sheet="ö")
    write_layout(file := tmp_path / "a.json", saved)
    assert with_layout(GaugeFileSettings(layout=str(file))) == saved
    mixed = with_layout(GaugeFileSettings(layout=str(file), unit=Unit.MM))
    assert (mixed.unit, mixed.step) == (Unit.MM, 7.5)


def test_every_setting_has_a_type_that_a_layout_holds():
    plain = {"str", "bool", "int", "float"}
    for field in fields(GaugeFileSettings):
        assert field.type.split(" |")[0] in plain or hasattr(field.default, "name")


def test_a_folder_moves_with_its_layout_and_stations(tmp_path):
    write(tmp_path / "old" / "a.csv", wide_rows())
    listed = write(tmp_path / "old" / "lists" / "s.csv", STATIONS)
    write_layout(tmp_path / "old" / "own.json", GaugeFileSettings(stations=str(listed)))
    moved = (tmp_path / "old").rename(tmp_path / "new")
    gauges, notes = read(moved, layout=str(moved / "own.json"))
    assert_clean(gauges)
    assert not notes.warnings


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": VERSION + 1}, "later release"),
        ({"format": "other"}, "not a saved layout"),
        ({"settings": {"unit": "ells"}}, "unit cannot be 'ells'"),
        ({"settings": {"setp": 5}}, "setp cannot be"),
        ({"settings": {"step": -5}}, "STEP is -5"),
    ],
)
def test_a_layout_that_cannot_be_used_is_refused(tmp_path, change, message):
    (tmp_path / "a.json").write_text(
        json.dumps({**json.loads(FIRST_VERSION.read_text()), **change})
    )
    with pytest.raises(InputError, match=f"a.json.*{message}"):
        with_layout(GaugeFileSettings(layout=str(tmp_path / "a.json")))
