import csv
import time
import zipfile

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from arealrain.core.model.grid import Grid
from arealrain.core.model.quantities import Quantity
from support.builders import at, field, grid, stack_file
from support.catchments import box, catchment_file, cells_wkt
from support.qgis_session import Recorder, rows

GRID = grid(1, 2)
WEST, EAST, BOTH = (cells_wkt(GRID, box(a, 0, b, 1)) for a, b in ((0, 1), (1, 2), (0, 2)))
GERMANY = Grid("EPSG:4326", 6, 52, 0.02, 0.02, 100, 400)


@pytest.fixture
def rain(run_tool, tmp_path):
    """Three hours on two cells: 10, 20 and 5 mm in the west; 2, missing and 4 mm in the east."""
    values = [[10, 2]], [[20, np.nan]], [[5, 4]]

    def call(features=(("west", WEST), ("east", EAST)), first=0, **parameters):
        fields = [field(v, first + 60 * i, first + 60 * i + 60) for i, v in enumerate(values)]
        given = {
            "INPUT": stack_file(tmp_path / "depths.tif", fields),
            "CATCHMENTS": catchment_file(tmp_path / "Täler 1.gpkg", features),
            "ID_FIELD": "name",
        }
        return run_tool("catchmentrain", **{**given, **parameters})

    return call


def pick(output, *columns):
    return [tuple(row[column] for column in columns) for row in rows(output)]


def test_the_three_tables_of_catchment_rain(rain, tmp_path):
    made = rain(OUTPUT_WIDE=tmp_path / "wide.gpkg", OUTPUT_TOTALS=tmp_path / "totals.gpkg")
    first, *_ = table = rows(made["OUTPUT"])
    assert list(first) == [
        "catchment",
        "start",
        "end",
        "depth_mm",
        "volume_m3",
        "coverage",
        "min_mm",
        "max_mm",
        "time_measured",
    ]
    assert list(first.values()) == ["west", at(0), at(60), 10, pytest.approx(10_000), 1, 10, 10, 1]
    assert list(table[3].values()) == ["east", at(60), at(120), None, None, 0, None, None, None]
    assert pick(made["OUTPUT_WIDE"], "west", "east") == [(10, 2), (20, None), (5, 4)]
    assert pick(made["OUTPUT_TOTALS"], "depth_mm", "known_mm") == [(35, 35), (None, 6)]
    assert [f.geometry().area() for f in QgsVectorLayer(made["OUTPUT_TOTALS"]).getFeatures()] == [
        1e6,
        1e6,
    ]
    assert "WARNING Rows with no depth" in made.log


@pytest.mark.parametrize(("least", "depth"), [(0.5, 20), (None, None)])
def test_min_coverage_says_how_much_must_be_known(rain, least, depth):
    made = rain([("both", BOTH)], MIN_COVERAGE=least)
    assert pick(made["OUTPUT"], "depth_mm", "coverage")[1] == (depth, 0.5)


def test_an_untidy_layer_gives_a_row_for_each_feature(rain, tmp_path):
    features = [
        ("a", "POLYGON((-1000 -500,0 500,0 -500,-1000 500,-1000 -500))"),
        ("a", "CURVEPOLYGON ZM(CIRCULARSTRING ZM(100 0 1 2,900 0 1 2,100 0 1 2))"),
        (None, BOTH),
        ("empty", None),
    ]
    made = rain(features, OUTPUT_TOTALS=tmp_path / "totals.gpkg")
    found = pick(made["OUTPUT"], "catchment", "depth_mm")[:4]
    assert found == [("a", 10), ("a_2", 2), ("feature_3", pytest.approx(6)), ("empty", None)]
    areas = [area for (area,) in pick(made["OUTPUT_TOTALS"], "area_km2")]
    assert areas == pytest.approx([0.5, np.pi * 0.4**2, 2, 0], rel=1e-5)
    for said in ("repaired (1): a", "a -> a_2", "feature_3", "no area"):
        assert said in made.log


def test_only_selected_features_are_used_when_asked(rain, tmp_path):
    layer = QgsVectorLayer(str(catchment_file(tmp_path / "s.gpkg", [("w", WEST), ("e", EAST)])))
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([2])
    made = rain(CATCHMENTS=QgsProcessingFeatureSourceDefinition(layer.id(), True))
    QgsProject.instance().removeMapLayer(layer)
    assert pick(made["OUTPUT"], "catchment") == [("e",)] * 3
    assert "deleted" not in made.log


def test_rates_are_not_taken_for_depths(rain, tmp_path):
    rates = stack_file(tmp_path / "rates.tif", [field([[1, 1]], 0, 0, Quantity.RATE)])
    with pytest.raises(QgsProcessingException, match="needs depth"):
        rain(INPUT=rates)


def test_a_cancelled_run_writes_nothing(rain, tmp_path):
    feedback = Recorder()
    feedback.progressChanged.connect(feedback.cancel)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        rain(feedback=feedback, OUTPUT=tmp_path / "table.csv")
    assert not (tmp_path / "table.csv").exists()


def test_real_layers_run_as_they_are(run_tool, data, tmp_path):
    even = field(np.full(GERMANY.shape, 3), geometry=GERMANY)
    given = {"INPUT": stack_file(tmp_path / "even.tif", [even])}
    mulde, agger = (data / "catchments" / f"{n}.shp" for n in ("freiberger_mulde", "agger_merge"))
    made = run_tool("catchmentrain", CATCHMENTS=mulde, ID_FIELD="GWKZ", **given)
    assert pick(made["OUTPUT"], "depth_mm", "coverage") == [(3, 1)] * 430
    assert "counts 431 features but holds 430" in made.log
    with pytest.raises(QgsProcessingException, match=r"has no CRS.*CATCHMENTS_CRS"):
        run_tool("catchmentrain", CATCHMENTS=agger, **given)
    made = run_tool("catchmentrain", CATCHMENTS=agger, CATCHMENTS_CRS="EPSG:31466", **given)
    assert pick(made["OUTPUT"], "depth_mm") == [(3,)] * 13


def test_no_name_becomes_a_formula_in_a_spreadsheet(rain, tmp_path):
    features = [("=1+1", WEST), ("@SUM(1)", EAST)]
    made = rain(features, OUTPUT=tmp_path / "long.csv", OUTPUT_WIDE=tmp_path / "wide.csv")
    for output in ("OUTPUT", "OUTPUT_WIDE"):
        with open(made[output], encoding="utf-8-sig") as file:
            cells = {cell for row in csv.reader(file) for cell in row}
        assert {"'=1+1", "'@SUM(1)"} <= cells
        assert not any(cell.startswith(("=", "@")) for cell in cells)


@pytest.mark.parametrize(
    ("ending", "sheet", "formula"),
    [("xlsx", "xl/worksheets/sheet1.xml", b"<f>"), ("ods", "content.xml", b"table:formula")],
)
def test_a_workbook_holds_no_formula(rain, tmp_path, ending, sheet, formula):
    made = rain([("=1+1", WEST), ("of:=1+1", EAST)], OUTPUT=tmp_path / f"long.{ending}")
    with zipfile.ZipFile(made["OUTPUT"]) as book:
        assert formula not in book.read(sheet)


@pytest.fixture
def berlin_clock(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "Europe/Berlin")
        time.tzset()
        yield
    time.tzset()


@pytest.mark.parametrize("ending", ["gpkg", "csv", "geojson", "xlsx", None])
def test_a_table_in_any_format_exports_alike(rain, run_tool, tmp_path, berlin_clock, ending):
    """The times include 02:00 on a night when this machine's clocks skip that hour."""
    output = tmp_path / f"table.{ending}" if ending else "TEMPORARY_OUTPUT"
    table = rain([("007", WEST), ("=ö", EAST)], first=-(62 * 24 + 12) * 60, OUTPUT=output)["OUTPUT"]
    run_tool("export", INPUT=table, MISSING="NA", OUTPUT=tmp_path / "model.csv")
    assert (tmp_path / "model.csv").read_text("utf-8-sig").splitlines() == [
        "end (UTC),007,'=ö",
        "2024-03-31 01:00:00,10,2",
        "2024-03-31 02:00:00,20,NA",
        "2024-03-31 03:00:00,5,4",
    ]


def test_export_takes_its_format_zone_and_positions(rain, run_tool, tmp_path):
    table = rain()["OUTPUT"]
    swmm = {"INPUT": table, "FORMAT": 2, "TIME_ZONE": "+01:00", "OUTPUT": tmp_path / "rain.txt"}
    with pytest.raises(QgsProcessingException, match="FILL_GAPS"):
        run_tool("export", **swmm)
    assert not swmm["OUTPUT"].exists()
    run_tool("export", **swmm, FILL_GAPS=1)
    assert (tmp_path / "rain.txt").read_text().startswith("west 2024 06 01 13 00 10\n")
    layer = {"CATCHMENTS": tmp_path / "Täler 1.gpkg", "ID_FIELD": "name"}
    run_tool("export", INPUT=table, OUTPUT=tmp_path / "rain.xml", **layer)
    assert "<lat>50.000000</lat>" in (tmp_path / "rain.xml").read_text()


def test_thresholds_come_as_text_and_as_a_table(rain, run_tool, tmp_path):
    (tmp_path / "own.csv").write_text("catchment,duration_h,threshold_mm\neast,3,6\n")
    made = run_tool(
        "thresholds",
        INPUT=rain()["OUTPUT"],
        THRESHOLDS="35 mm in 3 h",
        THRESHOLD_TABLE=tmp_path / "own.csv",
        OUTPUT_MAXIMA=tmp_path / "maxima.gpkg",
    )
    assert pick(made["OUTPUT"], "catchment", "depth_mm", "known_mm", "threshold_mm") == [
        ("west", 35, 35, 35),
        ("east", None, 6, 6),
    ]
    west = pick(made["OUTPUT_MAXIMA"], "duration_h", "depth_mm")[:4]
    assert west == [(1, 20), (3, 35), (6, None), (24, None)]


def test_a_bad_row_of_thresholds_is_named(rain, run_tool, tmp_path):
    (tmp_path / "own.csv").write_text("catchment,duration_h,threshold_mm\neast,3,\n")
    with pytest.raises(QgsProcessingException, match="row 1: A threshold must be above 0"):
        run_tool("thresholds", INPUT=rain()["OUTPUT"], THRESHOLD_TABLE=tmp_path / "own.csv")


@pytest.mark.parametrize("kind", ["gpkg", "geojson", "delimitedtext"])
def test_a_table_keeps_its_offsets_and_zeros(run_tool, tmp_path, kind):
    text, times = tmp_path / "t.csv", "2024-06-01T14:30:00+05:30,2024-06-01T15:30:00+05:30"
    text.write_text(f"catchment,start,end,depth_mm\n007,{times},1.5\n7,{times},2\n8,{times},3\n")
    if kind == "delimitedtext":
        layer = QgsVectorLayer(f"{text.as_uri()}?geomType=none", "t", kind)
    else:
        text.with_suffix(".csvt").write_text("String,DateTime,DateTime,Real")
        gdal.VectorTranslate(str(text.with_suffix(f".{kind}")), str(text))
        layer = QgsVectorLayer(str(text.with_suffix(f".{kind}")))
    assert layer.setSubsetString("depth_mm < 3")
    run_tool("export", INPUT=layer, OUTPUT=tmp_path / "model.csv")
    lines = (tmp_path / "model.csv").read_text().splitlines()
    assert lines == ["end (UTC),007,7", "2024-06-01 10:00:00,1.5,2"]
