import numpy as np
from osgeo import ogr

from arealrain.core.model import rain_colours
from arealrain.core.model.catchments import Catchments
from arealrain.core.model.field import Stack
from arealrain.core.pipeline.preview.sketch import backdrop, sketch
from arealrain.core.pipeline.preview.survey import named_crs
from arealrain.core.support.earth import parse_crs, same_crs
from arealrain.core.support.feedback import SILENT
from support.builders import LOCAL_CRS, field, gauges


def square(west, south):
    corners = (0, 0), (1000, 0), (1000, 1000), (0, 1000), (0, 0)
    ring = ",".join(f"{west + x} {south + y}" for x, y in corners)
    return bytes(ogr.CreateGeometryFromWkt(f"POLYGON(({ring}))").ExportToWkb())


def test_gauges_and_catchments_are_placed_on_the_heaviest_rain():
    radar = Stack.of([field([[0, np.nan], [0, 0]]), field([[0, np.nan], [500, 0]], 60, 120)])
    behind = backdrop(radar, SILENT)
    assert "#" + bytes(behind.pixels[1, 0, :3]).hex() == rain_colours.COLOURS[-1]
    assert behind.pixels[0, 0].tolist() == [255] * 4 != behind.pixels[0, 1].tolist()
    basins = Catchments(("on", "off"), (square(0, 0), square(9000, 0)), LOCAL_CRS)
    drawn = sketch(behind, gauges(radar.geometry, [(1, 0), (0, 7)], [1, 1]), basins)
    np.testing.assert_allclose(drawn.gauges, [[0.5, 1.5], [7.5, 0.5]])
    np.testing.assert_allclose(drawn.rings[0][:3], [[1, 1], [2, 1], [2, 0]], atol=1e-9)
    assert "Gauges on the radar: 1 of 2. Catchments on the radar: 1 of 2." in drawn.caption


def test_a_nameless_crs_is_named_by_its_projection_and_stays_the_same():
    assert parse_crs(named_crs(LOCAL_CRS)).name == "Lambert Azimuthal Equal Area"
    assert same_crs(named_crs(LOCAL_CRS), LOCAL_CRS)
    assert parse_crs(named_crs("EPSG:2056")).to_epsg() == 2056
