"""Update in real time, as QGIS runs it."""

import os
import sys

import pytest
from qgis.core import QgsProcessingException

from arealrain.cli.main import main
from support.feeding import (
    Feed,
    assert_same,
    catchments_file,
    gauge_file,
    gauges_until,
    storm,
    time,
)
from support.qgis_session import rows
from support.sample import bands


@pytest.fixture
def feed(tmp_path):
    feed = Feed(tmp_path)
    catchments = catchments_file(tmp_path / "catchments.gpkg", storm().catchments)
    feed.inputs = {"FOLDER": feed.folder, "CATCHMENTS": catchments, "ID_FIELD": "name"}
    return feed


def test_the_table_is_that_of_radar_to_catchments_with_one_more_column(run_tool, feed, tmp_path):
    for hour in (0, 2, 4):
        feed.deliver(max(hour - 2, 0), hour + 0.5)
        gauges = gauge_file(tmp_path / f"gauges{hour}.gpkg", gauges_until(hour))
        done = run_tool(
            "update",
            **feed.inputs,
            GAUGES=gauges,
            STORE=feed.store,
            THRESHOLDS="0.1 mm in 2 h",
            OUTPUT_TABLE=tmp_path / "table.gpkg",
            OUTPUT_RASTER="TEMPORARY_OUTPUT",
            OUTPUT_RUNNING="TEMPORARY_OUTPUT",
            OUTPUT_RUNNING_RASTER="TEMPORARY_OUTPUT",
            OUTPUT_EXCEEDANCES="TEMPORARY_OUTPUT",
        )
        assert ("no reading as yet" in done.log) == (hour == 0)
    desktop = run_tool("radartocatchments", **feed.inputs, GAUGES=gauges)
    table, expected = rows(done["OUTPUT_TABLE"]), rows(desktop["OUTPUT_TABLE"])
    assert_same(table, expected)
    assert list(table[0]) == ["fid", *expected[0], "provisional"]
    assert (bands(done["OUTPUT_RASTER"]) == bands(desktop["OUTPUT_RASTER"])).all()
    assert {row["end"] for row in rows(done["OUTPUT_RUNNING"])} == {time(4.5)}
    assert len(bands(done["OUTPUT_RUNNING_RASTER"])) == 1
    assert {row["provisional"] for row in rows(done["OUTPUT_EXCEEDANCES"])} == {True}


def test_the_tool_and_the_command_share_a_store_and_need_no_gauges(run_tool, feed):
    feed.deliver(0, 1)
    run_tool("update", **feed.inputs, STORE=feed.store)
    feed.deliver(1, 2)
    given = [feed.folder, "--store", feed.store, "--catchments", feed.inputs["CATCHMENTS"]]
    assert main(["update", *map(str, given), "--id-field", "name"]) == 0
    done = run_tool("update", **feed.inputs, STORE=feed.store)
    assert "New scans: 0. Periods made or revised: 0." in done.log
    assert {row["end"] for row in rows(done["OUTPUT_TABLE"])} == {time(1), time(2)}


def test_outputs_are_kept_off_the_store_and_out_of_the_scans(run_tool, feed):
    for output in (
        {"OUTPUT_TABLE": feed.store / "store.gpkg"},
        {"OUTPUT_RASTER": feed.folder / "rain.tif"},
    ):
        with pytest.raises(QgsProcessingException, match="Choose another place"):
            run_tool("update", **feed.inputs, STORE=feed.store, **output)


def test_a_table_that_excel_holds_keeps_no_other_output_stale(
    run_tool, feed, tmp_path, monkeypatch
):
    def replace(source, target, move=os.replace):
        if os.path.basename(target) == "rain.csv":
            raise PermissionError(13, "The file is in use")
        move(source, target)

    feed.deliver(0, 2)
    (tmp_path / "hours.tif").mkdir()
    monkeypatch.setattr(os, "replace", replace)
    with pytest.raises(QgsProcessingException, match=r"Out of date: hours\.tif, rain\.csv\."):
        run_tool(
            "update",
            **feed.inputs,
            STORE=feed.store,
            THRESHOLDS="0.001 mm in 1 h",
            OUTPUT_TABLE=tmp_path / "rain.csv",
            OUTPUT_RASTER=tmp_path / "hours.tif",
            OUTPUT_EXCEEDANCES=tmp_path / "alarms.csv",
        )
    assert len(rows(tmp_path / "alarms.csv")) > 1


def test_gauges_alone_raise_alarms_through_the_tool_and_the_command(run_tool, feed, tmp_path):
    gauges = gauge_file(tmp_path / "gauges.csv", gauges_until(3))
    done = run_tool(
        "update",
        **{**feed.inputs, "FOLDER": None},
        GAUGES=gauges,
        STORE=feed.store,
        THRESHOLDS="wet: 1 mm in 1 h",
        ALARM_PROGRAM=f'"{sys.executable}" -c "pass" secret',
        OUTPUT_TABLE=tmp_path / "table.gpkg",
        OUTPUT_ALARMS="TEMPORARY_OUTPUT",
    )
    assert {row["adjustment"] for row in rows(done["OUTPUT_TABLE"])} == {"gauges_only"}
    assert {row["level"] for row in rows(done["OUTPUT_ALARMS"])} == {"wet"}
    assert b"secret" not in (tmp_path / "table.gpkg").read_bytes()
    gauge_file(gauges, gauges_until(4))
    given = ["--store", feed.store, "--catchments", feed.inputs["CATCHMENTS"], "--gauges", gauges]
    assert main(["update", *map(str, given), "--output-table", str(tmp_path / "rain.csv")]) == 0
    assert len(rows(tmp_path / "rain.csv")) == 4 * len(storm().catchments.names)
    with pytest.raises(QgsProcessingException, match="or gauges, or both"):
        run_tool("update", **{**feed.inputs, "FOLDER": None}, STORE=tmp_path / "other")


def test_a_silent_radar_shows_in_the_exit_code_and_withholds_no_output(feed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    feed.deliver(0, 2)
    gauge_file(tmp_path / "gauges.csv", gauges_until(5))
    line = "update scans --store store --catchments catchments.gpkg --gauges gauges.csv"
    more = "--stop-at doubt --output-alarms alarms.csv --thresholds 1mm/1h"
    assert main(f"{line} {more}".split()) == 9
    assert {row["cause"] for row in rows(tmp_path / "alarms.csv")} == {"radar", "rain"}
    (tmp_path / "gauges.csv").write_text("not, a\ntable, at all")
    assert main(line.split()) == 9
