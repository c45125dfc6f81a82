from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from arealrain.core.support.earth import WGS84, same_crs, transform
from support.adjusting import gauge_file
from support.builders import field, gauges, grid, open_stack, period, stack_file

GRID = grid(20, 20)
NETWORK = gauges(GRID, [(2, 2), (17, 4), (9, 17)], [[1, 2, 6], [np.nan] * 3, [2, 2, 2]])


@pytest.fixture
def interpolate(run_tool, tmp_path):
    def run(network=NETWORK, **parameters):
        path = gauge_file(tmp_path / "gauges.gpkg", network)
        return open_stack(run_tool("interpolategauges", GAUGES=path, **parameters)["OUTPUT"])

    return run


@pytest.mark.parametrize("method", range(4))
def test_gauges_alone_are_enough_and_an_hour_without_them_is_missing(interpolate, method):
    stack = interpolate(METHOD=method, EP_KM2=50, NUGGET=0)
    first, second, third = stack
    assert stack.periods == [period(0, 60), period(60, 120), period(120, 180)]
    at_gauges = stack.grid.sample(first.values, *stack.grid.locate(NETWORK.x, NETWORK.y, GRID.crs))
    np.testing.assert_allclose(at_gauges, [1, 2, 6], atol=0.05)
    assert np.isnan(second.values).all()
    np.testing.assert_allclose(third.values, 2, rtol=1e-5)
    assert [f.tags["adjustment"] for f in (first, second)] == ["gauges_only", "missing"]


def test_the_periods_follow_the_readings_and_degrees_get_utm(interpolate):
    x, y = transform(NETWORK.x, NETWORK.y, NETWORK.crs, WGS84)
    late = replace(NETWORK, x=x, y=y, crs=WGS84, start=NETWORK.start + 3000, end=NETWORK.end + 3000)
    stack = interpolate(late)
    assert stack.periods[0] == period(50, 110)
    assert same_crs(stack.grid.crs, "EPSG:32632")
    with pytest.raises(QgsProcessingException, match="PERIOD=60 and OFFSET=50"):
        interpolate(late, OFFSET=0)


def test_extent_cell_size_and_period(interpolate):
    whole = gauges(GRID, [(2, 2)], [[1], [2], [3], [4]])
    extent = "560000,580000,5530000,5540000 [EPSG:25832]"
    stack = interpolate(whole, EXTENT=extent, CELL_SIZE_M=500, PERIOD=120)
    assert stack.grid.geotransform == (560000, 500, 0, 5540000, 0, -500)
    assert stack.grid.shape == (20, 40)
    assert [f.values.mean() for f in stack] == pytest.approx([3, 7])
    degrees = interpolate(whole, EXTENT="9.9,10.1,49.9,50.1 [EPSG:4326]")
    assert degrees.grid.cell_km() == pytest.approx((1, 1), rel=0.01)


def test_a_stack_lends_its_cells_and_periods_and_a_plain_raster_its_cells(interpolate, tmp_path):
    template = stack_file(tmp_path / "stack.tif", [field(np.zeros(GRID.shape), 120, 180)])
    stack = interpolate(TEMPLATE=template)
    assert stack.grid.matches(GRID)
    assert [f.values.mean() for f in stack] == pytest.approx([2])
    plain = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "heights.tif"), 20, 20)
    plain.SetGeoTransform(GRID.geotransform)
    plain.SetProjection(gdal.Open(str(template)).GetProjection())
    del plain
    stack = interpolate(TEMPLATE=tmp_path / "heights.tif")
    assert stack.grid.matches(GRID)
    assert len(stack) == 3


@pytest.mark.parametrize(("steps", "minutes"), [(1, 577), (4, 10)])
def test_a_storm_total_or_a_short_record_is_one_period(interpolate, steps, minutes):
    [total] = interpolate(gauges(GRID, [(2, 2)], np.ones((steps, 1)), minutes))
    assert total.period == period(0, steps * minutes)
    np.testing.assert_allclose(total.values, steps)
