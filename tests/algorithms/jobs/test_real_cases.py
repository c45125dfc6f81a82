"""The real files, as they are, through the main job."""

import json

import numpy as np
import pytest

from support.qgis_session import rows
from support.sample import bands, column

RADOLAN = "PROJ:+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units=km"


def box_file(path, **boxes):
    features = [
        {
            "type": "Feature",
            "properties": {"name": name},
            "geometry": {
                "type": "Polygon",
                "coordinates": [[[w, s], [e, s], [e, n], [w, n], [w, s]]],
            },
        }
        for name, (w, s, e, n) in boxes.items()
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


def test_gothenburg_needs_no_radar_import(run_tool, data, tmp_path):
    folder = data / "gothenburg"
    gauges = run_tool("importgauges", INPUT=folder / "openmrg_municp_gauge_8d.nc")["OUTPUT"]
    done = run_tool(
        "radartocatchments",
        RADAR=folder / "openmrg_rad_8d.nc",
        GAUGES=gauges,
        CATCHMENTS=box_file(tmp_path / "city.geojson", city=(11.85, 57.64, 12.08, 57.76)),
        ID_FIELD="name",
    )
    table = rows(done["OUTPUT_TABLE"])
    assert len(table) == len(bands(done["OUTPUT_RASTER"])) == 192
    gauge_mean_mm = column(rows(gauges)).sum() / 10
    assert np.nansum(column(table)) == pytest.approx(gauge_mean_mm, rel=0.1)


def test_germany_gives_a_row_for_each_mulde_catchment(run_tool, data):
    folder = data / "germany"
    gauges = run_tool("importgauges", INPUT=folder / "radolan_rain_gauge_data.csv", STEP=60)
    done = run_tool(
        "radartocatchments",
        RADAR=folder / "radolan_ry_data_compressed.nc",
        CRS=RADOLAN,
        QUANTITY=3,
        TIME_LABEL=1,
        OFFSET=50,
        GAUGES=gauges["OUTPUT"],
        CATCHMENTS=data / "catchments" / "freiberger_mulde.shp",
        ID_FIELD="GWKZ",
    )
    table = rows(done["OUTPUT_TABLE"])
    assert len({row["catchment"] for row in table}) == len(table) == 430  # one more is deleted
    assert {row["end"].isoformat() for row in table} == {"2021-08-23T09:50:00+00:00"}
    assert min(row["gauges_used"] for row in table) > 1100
    assert np.corrcoef(column(table), column(table, "radar_mm"))[0, 1] > 0.8
    assert bands(done["OUTPUT_RASTER"]).shape == (1, 900, 900)


def test_a_folder_of_polar_volumes_gives_a_table_in_one_run(run_tool, data, tmp_path):
    boxes = box_file(tmp_path / "b.geojson", near=(5.0, 50.8, 5.8, 51.4), far=(12, 51, 13, 52))
    done = run_tool(
        "radartocatchments", FOLDER=data / "polar" / "helchteren", CATCHMENTS=boxes,
        ID_FIELD="name", PERIOD=30, OFFSET=5,
    )  # fmt: skip
    near, far = rows(done["OUTPUT_TABLE"])
    assert near["end"].isoformat() == "2020-02-07T13:35:00+00:00"
    assert (near["coverage"], far["coverage"], far["depth_mm"]) == (1, 0, None)
    assert 0 < near["depth_mm"] < near["max_mm"]
