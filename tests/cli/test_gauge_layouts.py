"""A saved layout in the command, in real time and in the tools."""

import csv

import pytest

from arealrain.cli.main import main
from arealrain.core.io.gauges.saved_layout import write_layout
from arealrain.core.io.gauges.settings import GaugeFileSettings
from arealrain.core.pipeline.settings import JobSettings
from support.feeding import Feed, catchments_file, desktop, scans, storm, time
from support.gauge_files import readings, stamp, write


def gauges():
    """As far as the scans go, since a run spans the gauges' time too."""
    return storm().gauges.keep(storm().gauges.end <= time(2).timestamp())


@pytest.fixture
def own(tmp_path, monkeypatch):
    """The storm's gauges in a table that nothing could make out by itself."""
    Feed(tmp_path).deliver(0, 2)
    catchments_file(tmp_path / "basins.gpkg", storm().catchments)
    rows = [[mm / 25.4, stamp(end), y, x, n] for n, x, y, _, end, mm in readings(gauges())]
    write(tmp_path / "own.txt", rows, "~")
    columns = {"value_field": "1", "y_field": "3", "x_field": "4", "station_field": "5"}
    layout = GaugeFileSettings(storm().gauges.crs, separator="~", unit="in", **columns)
    write_layout(tmp_path / "own.json", layout)
    monkeypatch.chdir(tmp_path)
    return rows


def assert_as_the_desktop(path):
    with open(path, encoding="utf-8") as file:
        found = [float(row["depth_mm"]) for row in csv.DictReader(file)]
    expected = desktop(scans().between(time(0), time(2)), gauges(), settings=JobSettings())
    assert found == pytest.approx([row["depth_mm"] for row in expected], rel=1e-5)


def run(command):
    inputs = "scans --catchments basins.gpkg --gauges own.txt --gauges-layout own.json"
    return main(f"{command} {inputs} --output-table rain.csv".split())


@pytest.mark.parametrize("command", ["run", "update --store store --radar-silent-minutes 0"])
def test_the_command_takes_a_layout(own, command):
    assert run(command) == 0
    assert_as_the_desktop("rain.csv")


@pytest.mark.parametrize(("tool", "store"), [("radartocatchments", False), ("update", True)])
def test_the_tools_take_a_layout(own, run_tool, tmp_path, tool, store):
    run_tool(
        tool,
        FOLDER=tmp_path / "scans",
        CATCHMENTS=tmp_path / "basins.gpkg",
        GAUGES_FILE=tmp_path / "own.txt",
        GAUGES_LAYOUT=tmp_path / "own.json",
        OUTPUT_TABLE=tmp_path / "rain.csv",
        **({"STORE": tmp_path / "store", "RADAR_SILENT_MINUTES": 0} if store else {}),
    )
    assert_as_the_desktop("rain.csv")


def test_lost_rain_stops_a_run_but_not_an_update(own, tmp_path, capsys):
    lost = [[2, row[1], "", "", "X"] for row in own if row[-1] == own[0][-1]]
    write(tmp_path / "own.txt", [*own, *lost], "~")
    assert run("run") != 0
    assert "--gauges-allow-loss" in capsys.readouterr().err
    run("update --store store --radar-silent-minutes 0")
    assert "of the rain is lost" in capsys.readouterr().err
    assert_as_the_desktop("rain.csv")
