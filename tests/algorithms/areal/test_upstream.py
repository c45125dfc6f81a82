"""Upstream areas against polygons that are drawn whole, and the totals' own attributes."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from arealrain.cli.main import main
from arealrain.core import read_catchments
from arealrain.core.model.grid import Grid
from arealrain.core.model.periods import iso
from arealrain.core.support.errors import InputError
from support.builders import at, field, stack_file
from support.qgis_session import rows

GRID = Grid("EPSG:4326", 10, 50.2, 0.01, 0.01, 20, 40)


def strips(path, spans, **fields):
    """Polygons from one column of cells to another, with a value of each field."""
    features = []
    for number, (west, east) in enumerate(spans):
        x = [10 + column / 100 for column in (west, east, east, west, west)]
        ring = list(zip(x, [50.03, 50.03, 50.17, 50.17, 50.03]))
        features.append(
            {
                "type": "Feature",
                "properties": {name: values[number] for name, values in fields.items()},
                "geometry": {"type": "Polygon", "coordinates": [ring]},
            }
        )
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


SPANS = [(2, 9.5), (9.5, 20), (20, 24.3), (24.3, 38)]
NAMES = ["A", "B", "C", "D"]


@pytest.fixture
def river(tmp_path):
    """A flows into B; B and D flow into C."""
    fields = {"name": NAMES, "down": ["B", "C", None, "C"], "area_km2": [1.5, 2, None, 4]}
    return strips(tmp_path / "river.geojson", SPANS, **fields, order=[1, 2, 3, 1])


@pytest.fixture
def inputs(tmp_path):
    rain = 2 + np.indices(GRID.shape)[1] / 4
    hour = f"{iso(at(0))},{iso(at(60))}"
    readings = [
        f"g{n},{10.025 + n * 0.04},{50.05 + n % 3 * 0.05},{hour},{3 + n + n % 2}" for n in range(9)
    ]
    (tmp_path / "g.csv").write_text("\n".join(["station,lon,lat,start,end,rain_mm", *readings]))
    radar = stack_file(tmp_path / "radar.tif", [field(rain, geometry=GRID)])
    return {"RADAR": radar, "GAUGES_FILE": tmp_path / "g.csv"}


def test_upstream_rows_equal_those_of_the_dissolved_polygons(run_tool, tmp_path, river, inputs):
    whole = strips(tmp_path / "whole.geojson", [(2, 9.5), (2, 20), (2, 38), (24.3, 38)], name=NAMES)
    expected = rows(run_tool("radartocatchments", **inputs, CATCHMENTS=whole)["OUTPUT_TABLE"])
    made = run_tool("radartocatchments", **inputs, CATCHMENTS=river, DOWNSTREAM_FIELD="down")
    table = tmp_path / "rain.gpkg"
    words = ["run", inputs["RADAR"], "--gauges", inputs["GAUGES_FILE"], "--catchments", river]
    words += ["--downstream-field", "DOWN", "--output-table", table, "--workers", 1]
    assert main(list(map(str, words))) == 0
    for found in (rows(made["OUTPUT_TABLE"]), rows(table)):
        assert [row["catchment"] for row in found] == NAMES + [f"{n} (upstream)" for n in NAMES]
        assert found[2]["volume_m3"] < found[6]["volume_m3"] / 4
        for name in ("depth_mm", "volume_m3", "depth_low_mm", "depth_high_mm"):
            assert [r[name] for r in found[4:]] == pytest.approx([r[name] for r in expected], 1e-5)
    places = {"CATCHMENTS": river, "DOWNSTREAM_FIELD": "down"}
    run_tool("export", INPUT=table, **places, OUTPUT=tmp_path / "rain.xml")
    assert "<lon>10.200000</lon>" in (tmp_path / "rain.xml").read_text().split("C (upstream)")[2]


@pytest.mark.parametrize("output", ["totals.gpkg", None])
def test_the_totals_keep_the_polygons_attributes(run_tool, tmp_path, river, inputs, output):
    totals = tmp_path / output if output else "TEMPORARY_OUTPUT"
    given = {"CATCHMENTS": river, "DOWNSTREAM_FIELD": "down", "OUTPUT_TOTALS": totals}
    found = rows(run_tool("catchmentrain", INPUT=inputs["RADAR"], **given)["OUTPUT_TOTALS"])
    kept = [(row["name"], row["down"], row["area_km2_2"], row["order"]) for row in found]
    assert kept == 2 * [
        ("A", "B", 1.5, 1),
        ("B", "C", 2, 2),
        ("C", None, None, 3),
        ("D", "C", 4, 1),
    ]
    assert found[6]["area_km2"] == pytest.approx(sum(row["area_km2"] for row in found[:4]), 1e-5)


def test_the_field_may_refer_to_another_id_than_the_name(tmp_path):
    fields = {"name": NAMES, "hybas": [11, 12, 13, 14], "next": [12.0, 13.0, 0.0, 13.0]}
    by_id = read_catchments(
        strips(tmp_path / "a.geojson", SPANS, **fields), downstream_field="next"
    )
    by_name = strips(tmp_path / "b.geojson", SPANS, name=NAMES, next=["B", "C", "", "C"])
    assert by_id.shapes == read_catchments(by_name, downstream_field="next").shapes


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"down": ["B", "C", "A", "C"]}, "loop.*A -> B -> C -> A"),
        ({"down": ["B", "C", "C", "C"]}, "loop.*C -> C"),
        ({"down": ["B", "X", None, "C"]}, r"not there \(1\): B -> X"),
        ({"down": [2, 3, 7, 3], "nr": [1, 2, 3, 4]}, r"not there \(1\): C -> 7"),
        ({"down": [2, 3, 0, 3], "nr": [1, 2, 3, 4], "rank": [4, 3, 2, 1]}, "Set ID_FIELD"),
        ({"down": ["B", None, None, "B"], "name": ["A", "B", "B", "D"]}, "several .* have: B"),
        ({"next": [None] * 4}, "no field 'down'.*name, next"),
    ],
)
def test_a_network_that_makes_no_sense_is_refused(tmp_path, fields, message):
    layer = strips(tmp_path / "a.geojson", SPANS, **{"name": NAMES, **fields})
    with pytest.raises(InputError, match=message):
        read_catchments(layer, "name", downstream_field="down")


def test_a_tool_names_the_loop(run_tool, tmp_path, inputs):
    layer = strips(tmp_path / "a.geojson", SPANS[:2], name=NAMES, down=["B", "A"])
    with pytest.raises(QgsProcessingException, match="A -> B -> A"):
        run_tool("catchmentrain", INPUT=inputs["RADAR"], CATCHMENTS=layer, DOWNSTREAM_FIELD="down")
