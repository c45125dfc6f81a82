import pytest

from arealrain.core.io.catchments.read import read_catchments
from arealrain.core.support.earth import same_crs
from arealrain.core.support.errors import InputError
from support.builders import Notes

geopandas = pytest.importorskip("geopandas")
SHAPES = [
    "POLYGON Z ((0 0 5, 4 0 5, 4 4 5, 0 0 5))",
    "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))",
    None,
    "POLYGON ((5 5, 6 5, 6 6, 5 5))",
]


@pytest.fixture
def frame():
    shapes = geopandas.GeoSeries.from_wkt(SHAPES, crs="EPSG:25832")
    return geopandas.GeoDataFrame({"Id": [7, 7, 8, None]}, geometry=shapes).astype({"Id": "Int64"})


def test_a_frame_is_cleaned_as_its_file_is(frame, tmp_path):
    frame.to_file(tmp_path / "a.geojson")
    heard = Notes(), Notes()
    found = read_catchments(frame, "id", feedback=heard[0])
    expected = read_catchments(tmp_path / "a.geojson", "id", feedback=heard[1])
    assert found.names == ("7", "7_2", "8", "feature_3")
    assert found.shapes == expected.shapes
    assert same_crs(found.crs, "EPSG:25832")
    assert heard[0].codes == heard[1].codes
    assert "catchments_repaired" in heard[0].codes


def test_the_ids_may_be_the_index(frame):
    indexed = frame.dropna().set_index("Id")
    assert read_catchments(indexed, "Id").names == ("7", "7_2")
    assert read_catchments(indexed.geometry, "Id").names == ("7", "7_2")


def test_likely_mistakes_are_named(frame):
    for wrong, id_field, said in [
        (frame.set_crs(None, allow_override=True), "Id", "has no CRS"),
        (frame, "name", "one of: Id"),
        (frame[["Id"]], "Id", "DataFrame has no polygons"),
    ]:
        with pytest.raises(InputError, match=said):
            read_catchments(wrong, id_field)
