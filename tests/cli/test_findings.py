"""Findings, the stop and the report on the command line."""

import csv
import json
import re
from dataclasses import replace

import pytest
from osgeo import gdal

from arealrain.cli.main import main
from support.feeding import Feed, catchments_file, gauge_file, storm

INPUTS = "scans --catchments basins.gpkg --id-field name"
COMMANDS = {
    "run": f"run {INPUTS} --workers 1 --chunk-days 0.04 --output-table rain.csv",
    "update": f"update {INPUTS} --store store --output-table rain.csv --radar-silent-minutes 0",
    "inspect": "inspect scans",
}


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    Feed(tmp_path).deliver(0, 2)
    gauges = storm().gauges
    catchments_file(tmp_path / "basins.gpkg", storm().catchments)
    gauge_file(tmp_path / "mm.csv", gauges)
    gauge_file(tmp_path / "tenths.csv", replace(gauges, depth_mm=10 * gauges.depth_mm))
    monkeypatch.chdir(tmp_path)


def arealrain(command, options):
    return main(f"{COMMANDS[command]} {options}".split())


def found():
    with open("found.csv", encoding="utf-8") as file:
        return [(row["severity"], row["code"]) for row in csv.DictReader(file)]


@pytest.mark.parametrize("command", COMMANDS)
def test_a_fault_is_in_the_table_and_the_last_lines(command, capsys):
    assert arealrain(
        command, "--gauges tenths.csv --output-findings found.csv --stop-at never"
    ) == (7 if command == "update" else 0)
    alarms = [row for row in found() if row[0] != "note"]
    assert alarms[0] == ("fault", "network_factor")
    verdict, fault = capsys.readouterr().err.splitlines()[-1 - len(alarms) :][:2]
    assert "Verdict" in verdict
    assert "tenths of mm" in fault
    assert "--gauges-unit" in fault


@pytest.mark.parametrize("command", COMMANDS)
def test_sound_inputs_pass_the_strictest_stop(command, capsys):
    assert arealrain(command, "--gauges mm.csv --output-findings found.csv --stop-at doubt") == 0
    assert ("note", "inputs_agree") in found()
    assert "Radar and gauges agree" in capsys.readouterr().err.splitlines()[-1]


@pytest.mark.parametrize("command", ["run", "inspect"])
def test_a_fault_stops_by_default_and_leaves_only_the_findings(command, tmp_path):
    before = set(tmp_path.iterdir())
    assert arealrain(command, "--gauges tenths.csv --output-findings found.csv") == 6
    assert {path.stem for path in set(tmp_path.iterdir()) - before} == {"found"}
    assert ("fault", "network_factor") in found()


def test_an_update_goes_on_without_faulty_gauges_and_its_exit_code_tells():
    assert arealrain("update", "--gauges tenths.csv") == 7
    with open("rain.csv", encoding="utf-8") as file:
        assert all("gauges_set_aside" in row["flags"] for row in csv.DictReader(file))
    assert arealrain("update", "--gauges mm.csv") == 0


def test_an_update_stops_only_if_it_is_told_to(tmp_path):
    assert arealrain("update", "--gauges tenths.csv --stop-at fault") == 6
    assert not (tmp_path / "rain.csv").exists()


def test_a_forced_result_says_so_in_each_row_and_in_its_raster():
    assert arealrain("run", "--gauges tenths.csv --output-raster rain.tif --stop-at never") == 0
    with open("rain.csv", encoding="utf-8") as file:
        assert {row["flags"].split().count("forced") for row in csv.DictReader(file)} == {1}
    metadata = gdal.Open("rain.tif").GetMetadata()
    assert metadata["arealrain_verdict"] == "fault"
    assert json.loads(metadata["arealrain_findings"])[0]["code"] == "network_factor"


def test_the_report_of_chunks_has_the_totals_of_a_run_in_one(tmp_path):
    def report(options):
        assert arealrain("run", f"--gauges mm.csv --output-report r.html {options}") == 0
        page = (tmp_path / "r.html").read_text("utf-8")
        assert "for the gauges alone" in page
        assert "mm.csv" in page
        return re.findall("<table>.*?</table>", page, re.DOTALL)[:2]

    assert report("") == report("--chunk-days 10")


@pytest.mark.parametrize("command", ["run", "inspect"])
def test_a_report_under_a_fault_begins_with_it_and_claims_no_gain(command, tmp_path):
    assert arealrain(command, "--gauges tenths.csv --output-report r.html") == 6
    page = (tmp_path / "r.html").read_text("utf-8")
    assert re.search('</h1>\n<div class="findings fault"><p class="first">Do not use', page)
    assert "Radar and gauges side by side" in page
    assert not re.search("RMSE|Gain", re.sub('src=".*?"', "", page))
