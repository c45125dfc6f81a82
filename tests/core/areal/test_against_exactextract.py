import json

import numpy as np
import pytest
from exactextract import exact_extract
from exactextract.raster import NumPyRasterSource
from osgeo import gdal, ogr

from arealrain.core.areal.coverage import Coverage
from arealrain.core.areal.settings import ArealSettings
from arealrain.core.io.catchments.read import read_catchments
from arealrain.core.model.catchments import Catchments
from arealrain.core.model.grid import Grid
from support.builders import Notes, field

RADOLAN = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units=km"
GRID = Grid(RADOLAN, 180.538, -4160.645, 1, 1, 130, 130)


@pytest.fixture(scope="module")
def shapefile(data, tmp_path_factory):
    """The file marks the first of its 431 records as deleted. This copy has it back."""
    folder = tmp_path_factory.mktemp("mulde")
    for file in (data / "catchments").glob("freiberger_mulde.*"):
        content = file.read_bytes()
        restored = content.replace(b"*541542", b" 541542") if file.suffix == ".dbf" else content
        (folder / file.name).write_bytes(restored)
    return folder / "freiberger_mulde.shp"


@pytest.fixture(scope="module")
def mulde(shapefile):
    return read_catchments(shapefile, "GWKZ", feedback=Notes())


@pytest.fixture(scope="module")
def showers():
    """Rougher than any rain, so that a misplaced sliver shows."""
    return np.random.default_rng(0).gamma(0.5, 8, GRID.shape).astype("float32")


def test_all_mulde_means_and_extremes_agree(shapefile, mulde, showers):
    """OGR projects the polygons for exactextract, so that the two share no code."""
    projected = gdal.VectorTranslate("", str(shapefile), format="Memory", dstSRS=RADOLAN)
    features = [json.loads(feature.ExportToJson()) for feature in projected.GetLayer()]
    values = showers.copy()
    values[::7, ::5] = np.nan
    raster = NumPyRasterSource(values, *GRID.position(GRID.rows, 0), *GRID.position(0, GRID.cols))
    peer = [
        found["properties"] for found in exact_extract(raster, features, ["mean", "min", "max"])
    ]
    rain = Coverage(mulde, GRID).summarise(field(values, geometry=GRID), ArealSettings(0))
    assert len(peer) == len(set(mulde.names)) == 431
    for ours, name in ((rain.depth_mm, "mean"), (rain.min_mm, "min"), (rain.max_mm, "max")):
        np.testing.assert_allclose(ours, [found[name] for found in peer], rtol=1e-3)
    assert np.isfinite(rain.depth_mm).sum() > 425


def test_the_mulde_volumes_add_up_to_that_of_their_union(mulde, showers):
    parts = ogr.Geometry(ogr.wkbMultiPolygon)
    for shape in mulde.shapes:
        for polygon in ogr.CreateGeometryFromWkb(shape):
            parts.AddGeometry(polygon)
    basin = Catchments(("basin",), (bytes(parts.UnionCascaded().ExportToWkb()),), mulde.crs)
    rain = field(showers, geometry=GRID)
    tiles, whole = (Coverage(c, GRID).summarise(rain).volume_m3.sum() for c in (mulde, basin))
    assert tiles == pytest.approx(whole, rel=1e-6)
