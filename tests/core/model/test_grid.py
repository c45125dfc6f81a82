import numpy as np
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.model.grid import Grid
from arealrain.core.support.errors import InputError

GEOD = pyproj.Geod(ellps="WGS84")
RADOLAN = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units=km"
GRIDS = {
    "degrees": Grid("EPSG:4326", 5, 55, 0.01, 0.01, 400, 300),
    "km": Grid(RADOLAN, -523.4622, -3758.645, 1, 1, 900, 900),
    "feet": Grid("EPSG:2263", 900_000, 300_000, 3000, 3000, 40, 50),
    "mercator": Grid("EPSG:3857", 1e6, 8e6, 2000, 2000, 200, 200),
}


@pytest.mark.parametrize("grid", GRIDS.values(), ids=GRIDS)
def test_cell_sizes_and_areas_are_ground_values_in_any_crs(grid):
    to_degrees = pyproj.Transformer.from_crs(grid.crs, 4326, always_xy=True)
    lon, lat = to_degrees.transform(*grid.position([10, 10, 11, 11], [20, 21, 21, 20]))
    area = abs(GEOD.polygon_area_perimeter(lon, lat)[0])
    assert grid.cell_area_m2(10.5, 20.5) == pytest.approx(area, rel=1e-5)
    width = GEOD.inv(lon[0], lat[0], lon[1], lat[1])[2]
    assert grid.cell_km(10, 20.5)[1] * 1000 == pytest.approx(width, rel=1e-5)


@pytest.mark.parametrize("grid", GRIDS.values(), ids=GRIDS)
def test_all_centres_at_once_are_true_to_a_centimetre(grid):
    row, col = np.random.default_rng(1).integers(0, grid.shape, (200, 2)).T
    exact = grid.ground_km(row + 0.5, col + 0.5)
    np.testing.assert_allclose(grid.centres_km()[row, col], exact, rtol=0, atol=1e-5)


@given(st.floats(0, 899), st.floats(0, 899))
def test_locating_undoes_positioning(row, col):
    grid = GRIDS["km"]
    to_degrees = pyproj.Transformer.from_crs(grid.crs, 4326, always_xy=True)
    found = grid.locate(*to_degrees.transform(*grid.position(row, col)), "EPSG:4326")
    assert found == pytest.approx((row, col), abs=1e-6)


def test_western_longitudes_are_found_on_a_grid_that_counts_to_360():
    grid = Grid("EPSG:4326", 230, 55, 1, 1, 35, 70)
    assert grid.locate(-100.5, 40.5, "EPSG:4326") == (14.5, 29.5)


def test_samples_off_the_grid_are_missing():
    grid = Grid("EPSG:32632", 0, 2, 1, 1, 2, 2)
    row, col = np.array([-0.5, 1.9, 2.0, np.nan]), np.array([0.5, 0.1, 0.5, 0.5])
    found = grid.sample(np.array([[1, 2], [3, 4]]), row, col)
    np.testing.assert_array_equal(found, [np.nan, 3, np.nan, np.nan])


def test_a_grid_of_absurd_size_is_refused():
    with pytest.raises(InputError, match="cell size"):
        Grid("EPSG:32632", 0, 0, 1, 1, 900_000, 900_000)


@pytest.mark.parametrize("grid", GRIDS.values(), ids=GRIDS)
def test_a_cutout_measures_exactly_as_its_whole_does(grid):
    part = grid.cutout(slice(3, 30), slice(5, 35)).cutout(slice(4, 20), slice(6, 21))
    box = slice(7, 23), slice(11, 26)
    assert part.matches(grid.window(*box))
    assert part.cell_km() == grid.cell_km() != grid.window(*box).cell_km()
    assert part.cell_km(1, 2) == grid.cell_km(8, 13)
    assert np.array_equal(part.centres_km(), grid.centres_km()[box])
    x, y = grid.position([8.0, 20.3], [12.0, 17.7])
    row, col = grid.locate(x, y, grid.crs)
    assert np.array_equal(part.locate(x, y, grid.crs), (row - 7, col - 11))
