import csv
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsRectangle, QgsVectorLayer

from arealrain.core.io.tables.write import write_table_file
from arealrain.core.model.field import Field
from arealrain.core.model.grid import Grid
from arealrain.core.model.periods import Period
from arealrain.core.model.quantities import Quantity
from arealrain.core.model.table import Table
from support.builders import at, stack_file
from support.catchments import catchment_file, polygon_wkt
from support.qgis_session import rows

COLUMNS = {"catchment": str, "start": datetime, "end": datetime, "depth_mm": float}


def table_file(path, table):
    write_table_file(path, Table(COLUMNS, table), {})
    return path


@pytest.mark.parametrize("ending", ["csv", "gpkg", "geojson"])
def test_the_flood_of_may_2024_against_atlas_14(run_tool, data, tmp_path, ending):
    with (data / "design" / "790_Rainfall_2024-05-05.csv").open(encoding="utf-8-sig") as file:
        lines = list(csv.reader(file))[:0:-1]
    inches = np.array([line[2] for line in lines], float)
    table = [("790", at(60 * n), at(60 * n + 60), 25.4 * one) for n, one in enumerate(inches)]
    found = run_tool(
        "events",
        INPUT=table_file(tmp_path / f"t.{ending}", table),
        DESIGN=data / "design" / "790_Atlas14_PDS.csv",
        DURATIONS="1 h, 6 h",
        OUTPUT_MAXIMA="TEMPORARY_OUTPUT",
    )
    worst = max(rows(found["OUTPUT"]), key=lambda row: row["least_years"])
    own = [row for row in rows(found["OUTPUT_MAXIMA"]) if row["event"] == worst["event"]]
    most = np.convolve(inches, np.ones(6)).max()
    by_hand = np.interp(
        np.log(most), np.log([2.88, 3.76, 5.01, 6.21, 8.05]), np.log([1, 2, 5, 10, 25])
    )
    assert own[1]["depth_mm"] == pytest.approx(25.4 * most)
    assert own[1]["return_period_years"] == pytest.approx(np.exp(by_hand), rel=1e-4)
    rarest = max(own, key=lambda row: row["least_years"])
    assert (worst["worst_duration_h"], worst["series"]) == (rarest["duration_h"], "partial")
    assert "AREAL_REDUCTION" in found.log and "+14%" in found.log


def test_a_filtered_layer_gives_only_its_rows_and_a_flood_is_over_100_years(run_tool, tmp_path):
    (tmp_path / "design.csv").write_text("mm,2,100\n1 h,20,50\n")
    file = table_file(tmp_path / "t.gpkg", [(name, at(0), at(60), 80) for name in "ab"])
    layer = QgsVectorLayer(str(file))
    layer.setSubsetString("catchment = 'b'")
    [event] = rows(run_tool("events", INPUT=layer, DESIGN=tmp_path / "design.csv")["OUTPUT"])
    assert (event["catchment"], event["return_period"]) == ("b", "over 100 years")
    assert (event["return_period_years"], event["least_years"]) == (None, 100)


@pytest.mark.parametrize("ending", ["csv", "gpkg", ""])
def test_own_statistics_serve_as_the_design_table(run_tool, tmp_path, ending):
    first, day = datetime(2000, 1, 1, tzinfo=timezone.utc), timedelta(days=1)
    depths = np.random.default_rng(1).exponential(5, 12 * 365)
    record = [
        (name, first + n * day, first + (n + 1) * day, mm * factor)
        for name, factor in (("007", 1), ("=b", 2))
        for n, mm in enumerate(depths)
    ]
    output = tmp_path / f"design.{ending}" if ending else "TEMPORARY_OUTPUT"
    record = table_file(tmp_path / "long.gpkg", record)
    design = run_tool("designrainfall", INPUT=record, DISTRIBUTION=1, OUTPUT=output)["OUTPUT"]
    wanted = [r for r in rows(design) if (r["duration_h"], r["return_period_years"]) == (24, 20)]
    assert wanted[1]["depth_mm"] == pytest.approx(2 * wanted[0]["depth_mm"], rel=1e-4)
    storm = [(name, first, first + day, r["depth_mm"]) for name, r in zip(("007", "=b"), wanted)]
    options = {"AREAL_REDUCTION": True, "CLOCK_CORRECTION": True}
    found = run_tool(
        "events", INPUT=table_file(tmp_path / "s.csv", storm), DESIGN=design, **options
    )
    assert [r["return_period_years"] for r in rows(found["OUTPUT"])] == pytest.approx(
        [20, 20], 1e-3
    )


def test_storm_maps_equal_plain_sums(run_tool, tmp_path):
    grid = Grid("EPSG:3035", 4.3e6, 3.2e6, 1000, 1000, 4, 5)
    rain = np.random.default_rng(2).exponential(6, (12, 4, 5)).round(2)
    rain[3, 0, 0] = np.nan
    fields = [
        Field(mm, grid, Quantity.DEPTH, Period(at(15 * n), at(15 * n + 15)))
        for n, mm in enumerate(rain)
    ]
    (tmp_path / "design.csv").write_text("mm,2,100\n15 min,10,30\n1 h,20,50\n")
    given = {"INPUT": stack_file(tmp_path / "rain.tif", fields), "DESIGN": tmp_path / "design.csv"}
    more = dict.fromkeys(
        ("OUTPUT_TIMES", "OUTPUT_RETURN_PERIODS", "OUTPUT_DAD"), "TEMPORARY_OUTPUT"
    )
    found = run_tool("stormmaps", **given, DURATIONS="15 min, 1 h", **more)

    def values(name):
        return gdal.Open(found[name]).ReadAsArray()

    hours = np.array([rain[max(n - 3, 0) : n + 1].sum(axis=0) for n in range(12)])
    np.testing.assert_allclose(values("OUTPUT"), rain.sum(axis=0), rtol=1e-6)
    np.testing.assert_allclose(values("OUTPUT_MAXIMA"), [rain.max(0), hours.max(0)], rtol=1e-6)
    np.testing.assert_allclose(values("OUTPUT_TIMES")[1, 1:], (hours.argmax(0)[1:] + 1) / 4)
    years = 2 * 50 ** (np.log(np.minimum(hours.max(0), 50) / 20) / np.log(2.5))
    np.testing.assert_allclose(values("OUTPUT_RETURN_PERIODS")[1], years * (years >= 2), rtol=1e-4)
    ranked = -np.sort(-hours.reshape(12, -1)[:, 1:])
    curve = {
        round(r["area_km2"]): r["depth_mm"]
        for r in rows(found["OUTPUT_DAD"])
        if r["duration_h"] == 1
    }
    assert curve == pytest.approx({n: ranked[:, :n].mean(1).max() for n in (1, 2, 5, 10, 19)}, 1e-3)
    assert "1 cells lack" in found.log
    with pytest.raises(QgsProcessingException, match="do not add up"):
        run_tool("stormmaps", **given, DURATIONS="20 min", **more)


def test_kostra_is_placed_by_the_polygons_of_the_catchments(run_tool, data, tmp_path):
    berlin = polygon_wkt([(13.4, 52.51), (13.41, 52.51), (13.41, 52.52)])
    paris = polygon_wkt([(2, 48), (2.1, 48), (2.1, 48.1)])
    found = run_tool(
        "events",
        INPUT=table_file(tmp_path / "t.csv", [(name, at(0), at(60), 29.9) for name in "ab"]),
        DESIGN=data / "design" / "StatRR_KOSTRA-DWD-2020_D00060.csv",
        CATCHMENTS=catchment_file(tmp_path / "c.gpkg", [("b", paris), ("a", berlin)], "EPSG:4326"),
    )
    assert [row["return_period"] for row in rows(found["OUTPUT"])] == ["10 years", None]
    assert "without return periods (1): b" in found.log


def test_an_upstream_row_is_reduced_by_its_whole_area(run_tool, tmp_path):
    basins = QgsVectorLayer(
        "Polygon?crs=EPSG:3035&field=name:string&field=next:string", "", "memory"
    )
    for name, below, x in (("a", "b", 4.3e6), ("b", None, 4.305e6)):
        feature = QgsFeature(basins.fields())
        feature.setAttributes([name, below])
        feature.setGeometry(QgsGeometry.fromRect(QgsRectangle(x, 3.2e6, x + 5000, 3.21e6)))
        basins.dataProvider().addFeature(feature)
    (tmp_path / "design.csv").write_text("mm,2,10,100\n1 h,20,32,50\n")
    found = run_tool(
        "events",
        INPUT=table_file(tmp_path / "t.csv", [("b (upstream)", at(0), at(60), 32 * 0.796)]),
        DESIGN=tmp_path / "design.csv",
        CATCHMENTS=basins,
        DOWNSTREAM_FIELD="next",
        AREAL_REDUCTION=True,
    )
    assert rows(found["OUTPUT"])[0]["return_period_years"] == pytest.approx(10, 0.01)
