"""The weather services' own files through the tools."""

import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QDateTime, Qt

from arealrain.core.io.radar.read import open_radar
from support.catchments import box, catchment_file, polygon_wkt
from support.qgis_session import rows

FELDBERG = {"SITE_LON": 8.005, "SITE_LAT": 47.8744, "SITE_ALTITUDE_M": 1517}
TUERKHEIM = {"SITE_LON": 9.7839, "SITE_LAT": 48.5861, "SITE_ALTITUDE_M": 767}


def only_field(path):
    [field] = open_radar([path])
    return field


def test_two_dx_radars_make_one_two_hour_total(run_tool, data, tmp_path):
    totals = []
    for name, site in (("fbg", FELDBERG), ("tur", TUERKHEIM)):
        made = run_tool("importradar", INPUT=data / "polar/recipe1_data.zip", SELECT=name, **site)
        for tool in ("correctattenuation", "rainrate"):
            made = run_tool(tool, INPUT=made["OUTPUT"])
        totals.append(run_tool("accumulate", INPUT=made["OUTPUT"], PERIOD=120)["OUTPUT"])
    joined = only_field(run_tool("mosaic", INPUT=totals, OUTPUT=tmp_path / "dx.tif")["OUTPUT"])
    assert str(joined.period) == "2008-06-02T16:00:00Z/2008-06-02T18:00:00Z"
    # Two circles of 128 km, 154 km apart, cover 88,300 square kilometres.
    assert np.isfinite(joined.values).sum() == pytest.approx(88_300, rel=0.005)
    alone = [only_field(run_tool("polartogrid", INPUT=total)["OUTPUT"]) for total in totals]
    row, col = np.indices(joined.values.shape) + 0.5
    places = (*joined.grid.position(row, col), joined.grid.crs)
    each = [one.grid.sample(one.values, *one.grid.locate(*places)) for one in alone]
    assert not (joined.values > np.fmax(*each) * 1.001 + 1e-4).any()
    assert not (joined.values < np.fmin(*each) * 0.999 - 1e-4).any()
    # The two radars agree on where it rained only if both are placed rightly.
    both = np.isfinite(each).all(axis=0)
    assert np.corrcoef(each[0][both], each[1][both])[0, 1] > 0.7


def test_feldbergs_year_shows_its_blocked_beams_and_the_alps(run_tool, data, tmp_path):
    year = run_tool(
        "importradar",
        INPUT=data / "polar/annual_rainfall_fbg.gz",
        QUANTITY=3,
        TIME_LABEL=1,
        FIRST_TIME=QDateTime.fromString("2007-01-01T00:00:00Z", Qt.DateFormat.ISODate),
        STEP=525_600,
        GATE_M=1000,
        ELEVATION_DEG=0.4,
        **FELDBERG,
    )["OUTPUT"]
    made = run_tool("removeclutter", INPUT=year, LONG_TOTAL=year, OUTPUT_REMOVED=tmp_path / "r.tif")
    codes, before = only_field(tmp_path / "r.tif").values, only_field(year).values
    after = only_field(made["OUTPUT"]).values
    assert (codes[134:138] == 2).all() and (codes[before > 1000] > 0).all()
    assert (codes[120:175, 110:] == 1).sum() > 100 and (codes > 0).mean() < 0.05
    assert np.median(before[135]) < 50 and 300 < np.nanmedian(after[135]) < 450
    assert re.search(r"WARNING The sectors .*14\d\.5-16\d\.5", made.log)
    assert np.nanmax(after) < 1000 < before.max()


def test_helchterens_dry_day_is_nearly_dry_once_its_clutter_is_removed(run_tool, data):
    folder = data / "polar/helchteren"
    raw = run_tool("rainratebytype", INPUT=folder)
    assert "band: C" in raw.log and "WARNING No CLUTTER_MAP" in raw.log
    clutter = run_tool("buildcluttermap", INPUT=folder)["OUTPUT"]
    clean = run_tool("rainratebytype", INPUT=folder, CLUTTER_MAP=clutter)
    before, after = (
        np.nanmean([one.values for one in open_radar([made["OUTPUT"]])]) for made in (raw, clean)
    )
    assert after < 0.25 * before


def test_helchteren_gives_a_table_with_the_settings_that_the_tool_offers(run_tool, data, tmp_path):
    basin = [("a", polygon_wkt(box(5.2, 51.2, 5.6, 50.9)))]
    given = {"FOLDER": data / "polar/helchteren", "ID_FIELD": "name"}
    given["CATCHMENTS"] = catchment_file(tmp_path / "c.gpkg", basin, "EPSG:4326")
    with pytest.raises(QgsProcessingException, match="PERIOD 30, OFFSET 9"):
        run_tool("radartocatchments", **given)
    [row] = rows(run_tool("radartocatchments", PERIOD=30, OFFSET=9, **given)["OUTPUT_TABLE"])
    assert row["coverage"] == 1 and 0 < row["depth_mm"] < 1
