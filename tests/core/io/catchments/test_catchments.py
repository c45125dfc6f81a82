import math

import numpy as np
import pytest
from osgeo import ogr

from arealrain.core.io.catchments.read import centroids, read_catchments
from arealrain.core.model.grid import Grid
from arealrain.core.support.errors import InputError
from support.builders import Notes, field, stack_file
from support.catchments import catchment_file
from support.qgis_session import rows

SQUARE = "POLYGON((0 0,2 0,2 2,0 2,0 0))"


@pytest.fixture
def read(either_gdal_mode, tmp_path):
    def call(features, field="name", given_crs=None, **options):
        path = catchment_file(tmp_path / "Täler 1.gpkg", features, **options)
        return read_catchments(path, field, given_crs, call.notes)

    call.notes = Notes()
    return call


@pytest.mark.parametrize(
    ("wkt", "area", "repaired"),
    [
        ("POLYGON ZM((0 0 5 1,2 0 6 1,2 2 7 1,0 2 8 1,0 0 5 1))", 4, False),
        ("MULTIPOLYGON M(((0 0 1,2 0 1,2 2 1,0 2 1,0 0 1)))", 4, False),
        ("CURVEPOLYGON(CIRCULARSTRING(-1 0,1 0,-1 0))", math.pi, False),
        (
            "MULTISURFACE Z(CURVEPOLYGON Z(COMPOUNDCURVE Z(CIRCULARSTRING Z(-1 0 1,0 1 1,1 0 1),"
            "(1 0 1,-1 0 1))))",
            math.pi / 2,
            False,
        ),
        (f"GEOMETRYCOLLECTION(POINT(9 9),{SQUARE})", 4, False),
        ("POLYGON((0 0,2 2,2 0,0 2,0 0))", 2, True),
        ("POLYGON((0 0,2 0,2 2,5 5,2 2,0 2,0 0))", 4, True),
        ("POLYGON((0 0,2 0,2 2,0 2))", 4, True),
        ("POLYGON((0 0,2 0,2 2,0 2,0 0),(1 1,1.5 1,1 1))", 4, True),
        ("MULTIPOLYGON(((0 0,2 0,2 2,0 2,0 0)),((1 1,3 1,3 3,1 3,1 1)))", 7, True),
        ("POLYGON((0 0,2 0,2 2,0 2,0 0),(1 1,3 1,3 3,1 3,1 1))", 3, True),
        ("POLYGON((0 0,2 0,2 2,0 2,0 0),(5 5,6 5,6 6,5 6,5 5))", 5, True),
        ("POLYGON((0 0,4 0,4 4,0 4,0 0),(1 1,3 1,3 2,1 2,1 1),(2 1,3 1,3 3,2 3,2 1))", 13, True),
    ],
)
def test_any_geometry_becomes_a_valid_flat_multipolygon(read, wkt, area, repaired):
    shape = ogr.CreateGeometryFromWkb(read([("a", wkt)]).shapes[0])
    assert shape.GetGeometryType() == ogr.wkbMultiPolygon
    assert shape.IsValid()
    assert shape.GetArea() == pytest.approx(area, rel=1e-5)
    assert ("repaired (1): a" in read.notes.text) == repaired


def test_features_with_no_area_keep_their_place_and_are_reported(read):
    flat = "POLYGON((0 0,1 1,2 2,0 0))"
    found = read(zip("abcde", [None, "POLYGON EMPTY", "POINT(1 1)", flat, SQUARE]))
    assert [ogr.CreateGeometryFromWkb(s).GetArea() for s in found.shapes] == [0, 0, 0, 0, 4]
    assert "without a depth (4): a, b, c, d" in read.notes.text


def test_repeated_and_null_ids_get_names_that_no_other_feature_has(read):
    found = read((name, SQUARE) for name in ["a", "a", "a_2", None, " ", "feature_4", "007"])
    assert found.names == ("a", "a_3", "a_2", "feature_4_2", "feature_5", "feature_4", "007")
    assert "a -> a_3" in read.notes.text
    assert "named by number (2)" in read.notes.text


def test_a_whole_number_in_a_decimal_field_is_spelled_whole(read):
    found = read([(5421100000000.0, SQUARE), (1.5, SQUARE)], "NAME", id_type=ogr.OFTReal)
    assert found.names == ("5421100000000", "1.5")


@pytest.mark.parametrize(
    ("features", "options", "message"),
    [
        ([("a", SQUARE)], {"crs": None}, "has no CRS.*CATCHMENTS_CRS"),
        ([("a", SQUARE)], {"field": "id"}, "no field 'id'. Set ID_FIELD to one of: fid, name"),
        ([("a", "POINT(0 0)")], {}, "has no polygon"),
        ([], {}, "has no polygon"),
    ],
)
def test_what_cannot_be_settled_is_asked_for(read, features, options, message):
    with pytest.raises(InputError, match=message):
        read(features, **options)


def test_a_given_crs_overrides_the_files_and_says_so(read):
    assert read([("a", SQUARE)], given_crs="EPSG:25832").crs == "EPSG:25832"
    assert "is read as 'ETRS89 / UTM zone 32N'" in read.notes.text


def test_a_file_that_is_not_there_is_named(tmp_path):
    with pytest.raises(InputError, match=r"Cannot read .*none\.shp"):
        read_catchments(tmp_path / "none.shp", "id")


def test_one_of_several_layers_must_be_named(tmp_path):
    path = catchment_file(tmp_path / "two.gpkg", [("a", SQUARE)])
    dataset = ogr.Open(str(path), 1)
    dataset.CreateLayer("rivers", None, ogr.wkbLineString)
    del dataset
    with pytest.raises(InputError, match="basins, rivers"):
        read_catchments(path, "name")
    assert read_catchments(f"{path}|layername=basins", "name").names == ("a",)


def test_the_agger_needs_its_crs_and_then_lies_near_bonn(data):
    path = data / "catchments" / "agger_merge.shp"
    with pytest.raises(InputError, match="has no CRS"):
        read_catchments(path, None)
    places = centroids(read_catchments(path, None, "EPSG:31466", Notes()))
    assert len(places) == 13
    assert all(7 < lon < 7.8 and 50.7 < lat < 51.2 for lon, lat in places.values())


def test_names_in_an_unstated_code_page_become_legible(data):
    notes = Notes()
    found = read_catchments(data / "catchments" / "freiberger_mulde.shp", "NAME", None, notes)
    assert "Bach 25 (Bach von der Grünen Tanne): Quelle - Mdg. Gimmlitz" in found.names
    assert "may be misspelt" in notes.text
    assert "counts 431 features but holds 430" in notes.text


def test_without_a_field_files_and_layers_get_the_same_legible_names(data, run_tool, tmp_path):
    mulde = data / "catchments" / "freiberger_mulde.shp"
    names = read_catchments(mulde, feedback=(notes := Notes())).names
    assert "'NAME' names" in notes.text
    assert any("Görnitzbach" in name for name in names)
    grid = Grid("EPSG:4326", 12, 52, 1, 1, 2, 2)
    rain = stack_file(tmp_path / "a.tif", [field(np.ones((2, 2)), geometry=grid)])
    made = run_tool("catchmentrain", INPUT=rain, CATCHMENTS=mulde)
    assert tuple(row["catchment"] for row in rows(made["OUTPUT"])) == names
