import json
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from support.gauge_files import CLEAN, HOUR, STATIONS, long_rows, stamp, wide_rows, write
from support.qgis_session import Recorder, rows

EXPECTED = [
    {"station": name, "start": start, "end": end, "depth_mm": depth}
    for name, _, _, start, end, depth in CLEAN
]


def table(output):
    return [{key: row[key] for key in EXPECTED[0]} for row in rows(output)]


def test_a_file_becomes_a_gauge_layer(run_tool, tmp_path):
    results = run_tool("importgauges", INPUT=write(tmp_path / "ö g.csv", long_rows()))
    assert rows(results["OUTPUT"]) == EXPECTED
    assert results["OUTPUT"].crs().authid() == "EPSG:4326"
    assert next(results["OUTPUT"].getFeatures()).geometry().asWkt() == "Point (10.25 50.5)"
    assert "2 stations, 8 readings" in results.log


def test_options_reach_the_reader(run_tool, tmp_path):
    results = run_tool(
        "importgauges",
        INPUT=write(tmp_path / "w.csv", wide_rows(lambda time: stamp(time + HOUR))),
        STATIONS=write(tmp_path / "s.csv", [["id", "x", "y"], *STATIONS[1:]]),
        CRS="EPSG:4326",
        TIME_ZONE="Europe/Berlin",
        TIME_LABEL=1,
        OUTPUT=tmp_path / "out.gpkg",
    )
    assert table(results["OUTPUT"]) == EXPECTED


def test_several_files_or_their_folder(run_tool, tmp_path):
    head, *body = long_rows()
    files = [str(write(tmp_path / f"{n}.csv", [head, *body[n : n + 4]])) for n in (0, 4)]
    assert rows(run_tool("importgauges", FILES=files)["OUTPUT"]) == EXPECTED
    assert rows(run_tool("importgauges", FOLDER=tmp_path)["OUTPUT"]) == EXPECTED
    with pytest.raises(QgsProcessingException, match="also an input"):
        run_tool("importgauges", FOLDER=tmp_path, OUTPUT=files[0])
    with pytest.raises(QgsProcessingException, match="Give a gauge file"):
        run_tool("importgauges")


def test_a_cancelled_import_leaves_the_earlier_layer(run_tool, tmp_path):
    feedback, earlier = Recorder(), tmp_path / "out.gpkg"
    earlier.write_text("earlier")
    feedback.cancel()
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run_tool(
            "importgauges", feedback, INPUT=write(tmp_path / "g.csv", long_rows()), OUTPUT=earlier
        )
    assert earlier.read_text() == "earlier"


def test_germany_needs_its_step(run_tool, data):
    file = data / "germany" / "radolan_rain_gauge_data.csv"
    with pytest.raises(QgsProcessingException, match="Set STEP"):
        run_tool("importgauges", INPUT=file)
    assert run_tool("importgauges", INPUT=file, STEP=60)["OUTPUT"].featureCount() == 1142


def test_a_saved_layout_reads_the_next_file(run_tool, tmp_path):
    file = write(tmp_path / "a.txt", long_rows(time=lambda t: stamp(t + HOUR))[1:])
    columns = {"STATION_FIELD": "1", "X_FIELD": "2", "Y_FIELD": "3", "VALUE_FIELD": "5"}
    told = {"HEADER_ROW": 0, "CRS": "EPSG:4326", "TIME_ZONE": "UTC+1", **columns}
    run_tool("importgauges", INPUT=file, OUTPUT_LAYOUT=tmp_path / "own.json", **told)
    again = run_tool("importgauges", INPUT=file, LAYOUT=tmp_path / "own.json")
    assert rows(again["OUTPUT"]) == EXPECTED
    assert "the rows hold 16.4 mm, and 16.4 mm are kept" in again.log


def test_lost_rain_stops_the_import_unless_it_is_allowed(run_tool, tmp_path):
    head, *body = long_rows()
    file = write(tmp_path / "a.csv", [head, *body, ["X", "", "", body[0][3], 9]])
    with pytest.raises(QgsProcessingException, match=r"35% of the rain is lost.*ALLOW_LOSS"):
        run_tool("importgauges", INPUT=file, OUTPUT=tmp_path / "out.gpkg")
    assert not (tmp_path / "out.gpkg").exists()
    assert rows(run_tool("importgauges", INPUT=file, ALLOW_LOSS=True)["OUTPUT"]) == EXPECTED


def test_the_samples_keep_their_rain_in_the_tool(run_tool):
    samples = Path(__file__).parents[2] / "core/io/gauges/agencies/samples"
    for name, case in json.loads((samples / "expected.json").read_text("utf-8")).items():
        listed = {"STATIONS": samples / case["stations_file"]} if "stations_file" in case else {}
        listed |= {"YEAR": 2023} if name.startswith("campbell") else {}
        made = run_tool("importgauges", INPUT=samples / name, **listed, **case["parameters"])
        total = sum(row["depth_mm"] for row in rows(made["OUTPUT"]))
        assert total == pytest.approx(sum(row[3] for row in case["readings"])), name
