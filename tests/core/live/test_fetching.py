"""One command line, run again and again, as a whole warning system."""

import csv
import os

import pytest
from osgeo import gdal

from arealrain.cli.main import main
from support.qgis_session import rows
from support.services import DAY, HOUR, MINUTE, storm_basin, this_hour

START = this_hour() - 2 * HOUR


@pytest.fixture
def update(services, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    storm_basin(tmp_path, "RY")

    def run(*more):
        words = "update radar --catchments RY.gpkg --store store --no-advection --period 30"
        words += " --output-table rain.csv --output-findings found.csv"
        code = main([*words.split(), *more])
        table, found = (
            list(csv.DictReader((tmp_path / name).read_text().splitlines()))
            for name in ("rain.csv", "found.csv")
        )
        assert code in (0, 7), found
        return table, {row["code"] for row in found}

    return run


def test_nothing_is_contacted_unless_it_is_asked_for(services, update, tmp_path):
    (tmp_path / "radar").mkdir()
    assert update()[0] == [] and not services.asked


def test_new_files_come_an_outage_stops_nothing_and_its_gap_is_filled(services, update, tmp_path):
    depth_mm = 1.5 * services.add_storm("RY", START, START + 30 * MINUTE) / 2
    first, codes = update("--fetch", "auto")
    assert [float(row["depth_mm"]) for row in first] == pytest.approx([depth_mm], 0.1)
    assert "data_credit" in codes and "service_down" not in codes

    services.add_storm("RY", START + 30 * MINUTE, START + HOUR)  # the first readings are gone
    services.faults["dwd"] = [503] * 100
    table, codes = update("--fetch", "auto")
    assert table[0] == first[0] and {"service_down", "radar_silent"} <= codes

    services.faults.clear()
    old = tmp_path / "radar" / "dwd-ry" / "old.bz2"
    old.touch()
    os.utime(old, 2 * ((START - 5 * DAY).timestamp(),))
    table, _ = update("--fetch", "auto", "--fetch-hours", "1", "--keep-days", "3")
    assert [float(row["depth_mm"]) for row in table] == pytest.approx(2 * [depth_mm], 0.1)
    assert len(services.fetched(".bz2")) == 12 and not old.exists()


def test_a_service_that_is_down_from_the_start_gives_an_empty_table(services, update):
    services.faults["dwd"] = [503] * 100
    table, codes = update("--fetch", "dwd-ry")
    assert table == [] and "service_down" in codes


def test_the_tool_fetches_mrms_and_the_user_s_gauges_take_the_airports_place(
    services, run_tool, tmp_path
):
    radar_mm = services.add_storm("MRMS", START, START + HOUR)
    (tmp_path / "radar").mkdir()
    given = {"FOLDER": tmp_path / "radar", "CATCHMENTS": storm_basin(tmp_path, "MRMS"), "FETCH": 4}
    done = run_tool("update", **given, STORE=tmp_path / "store", OUTPUT_RASTER=tmp_path / "a.tif")
    [row] = rows(done["OUTPUT_TABLE"])
    assert row["depth_mm"] == pytest.approx(1.5 * radar_mm, 0.1)
    assert gdal.Open(done["OUTPUT_RASTER"]).RasterXSize < 400
    services.asked.clear()
    own = tmp_path / "radar" / ".download" / "gauges.csv"
    run_tool("update", **given, STORE=tmp_path / "store", GAUGES_FILE=own)
    assert services.asked and not services.fetched("iem")
