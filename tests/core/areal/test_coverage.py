import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import ogr

from arealrain.core.areal.coverage import Coverage
from arealrain.core.areal.settings import ArealSettings
from arealrain.core.model.grid import Grid
from arealrain.core.support import earth
from arealrain.core.support.errors import InputError
from support.builders import Notes, field, grid
from support.catchments import box, catchments, cells_wkt, polygon_wkt

GRID = grid(4, 4)
VALUES = np.arange(16.0).reshape(4, 4)


def cover(*polygons, on=GRID, notes=None):
    shapes = catchments(on.crs, *(cells_wkt(on, *rings) for rings in polygons))
    return Coverage(shapes, on, notes or Notes())


def zone_m2(west, south, east, north):
    """The area between two meridians and two parallels on WGS84 (Snyder 1987, Eq. 3-12)."""
    e2, sin = 6.69437999014e-3, np.sin(np.radians([south, north]))
    q = (1 - e2) * (sin / (1 - e2 * sin**2) + np.arctanh(e2**0.5 * sin) / e2**0.5)
    return 6378137.0**2 * np.radians(east - west) * (q[1] - q[0]) / 2


def test_part_cells_count_by_their_area():
    rain = cover([box(0.5, 0, 2, 1)]).summarise(field(VALUES + 1))
    assert rain.depth_mm == pytest.approx([(0.5 * 1 + 1 * 2) / 1.5])
    assert rain.volume_m3 == pytest.approx([2500])
    assert (rain.min_mm[0], rain.max_mm[0], rain.coverage[0]) == (1, 2, 1)


def test_a_level_edge_halves_every_cell_along_it():
    weights = cover([box(0, 0.5, 4, 1.25)]).weights.toarray().reshape(4, 4)
    np.testing.assert_allclose(weights / 1e6, np.tile([[0.5], [0.25], [0], [0]], 4), rtol=1e-6)


@pytest.mark.parametrize("shell_way", [1, -1])
@pytest.mark.parametrize("hole_way", [1, -1])
def test_a_hole_is_left_out_however_the_rings_wind(shell_way, hole_way):
    values = np.ones((4, 4))
    values[1:3, 1:3] = 100
    ring = cover([box(0, 0, 4, 4)[::shell_way], box(1, 1, 3, 3)[::hole_way]])
    rain = ring.summarise(field(values))
    assert (rain.depth_mm[0], rain.max_mm[0]) == (1, 1)
    assert ring.area_m2 == pytest.approx([12e6])


def test_multipart_overlapping_and_tiny_polygons_each_get_their_own_mean():
    parts = [cells_wkt(GRID, b)[7:] for b in (box(0, 0, 1, 1), box(3, 3, 4, 4))]
    others = [cells_wkt(GRID, b) for b in (box(0, 0, 2, 1), box(2.5, 1.5, 2.5001, 1.5001))]
    shapes = catchments(GRID.crs, f"MULTIPOLYGON({','.join(parts)})", *others)
    rain = Coverage(shapes, GRID).summarise(field(VALUES))
    assert rain.depth_mm == pytest.approx([7.5, 0.5, 6])
    assert rain.volume_m3[2] == pytest.approx(0.01 * 0.006, rel=1e-5)


def test_what_is_off_the_grid_or_missing_lowers_the_coverage_and_is_never_dry():
    notes = Notes()
    shapes = [box(-1, 0, 3, 1)], [box(3, 0, 7, 1)], [box(9, 9, 10, 10)], [box(0, 2, 4, 3)]
    coverage = cover(*shapes, notes=notes)
    values = np.full((4, 4), 2.0)
    values[2, 0] = np.nan
    assert np.isnan(coverage.summarise(field(values)).depth_mm).all()
    rain = coverage.summarise(field(values), ArealSettings(0.5))
    assert rain.coverage == pytest.approx([0.75, 0.25, 0, 0.75], abs=1e-5)
    np.testing.assert_array_equal(rain.depth_mm, [2, np.nan, np.nan, 2])
    np.testing.assert_allclose(rain.volume_m3, [8000, np.nan, np.nan, 8000], rtol=1e-5)
    assert "wholly off the raster, which get no depth (1): c2" in notes.text
    assert "partly off the raster; see their coverage (2): c0, c1" in notes.text
    lenient = coverage.summarise(field(values), ArealSettings(0))
    np.testing.assert_array_equal(lenient.depth_mm, [2, 2, np.nan, 2])


def test_a_polygon_round_the_whole_grid_covers_every_cell():
    coverage = cover([box(-2, -2, 6, 6)])
    rain = coverage.summarise(field(VALUES), ArealSettings(0))
    assert (rain.depth_mm[0], rain.coverage[0]) == pytest.approx((7.5, 0.25), rel=1e-5)


@pytest.mark.parametrize("bad", [-9999, np.inf])
def test_an_impossible_depth_is_missing(bad):
    rain = cover([box(0, 0, 4, 1)]).summarise(
        field(np.tile([bad, 1, 2, 3], (4, 1))), ArealSettings(0.5)
    )
    assert (rain.depth_mm[0], rain.coverage[0], rain.min_mm[0]) == pytest.approx((2, 0.75, 1))


def test_mean_weights_sum_to_one_over_known_cells():
    values = VALUES.copy()
    values[0, :2] = np.nan
    coverage = cover([box(1, 0, 3.5, 1)], [box(0, 0, 1, 1)])
    expected = np.zeros((2, 16))
    expected[0, 2:4] = 2 / 3, 1 / 3
    np.testing.assert_allclose(coverage.mean_weights(field(values)).toarray(), expected, rtol=1e-6)
    assert coverage.mean_weights(field(values)).nnz == 2
    assert coverage.bounds == (slice(0, 1), slice(0, 4))


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32633"])
def test_no_overlap_shows_both_extents(crs):
    far = catchments(crs, polygon_wkt(box(20, 1, 21, 2)))
    with pytest.raises(InputError, match=r"span longitude [12]0.*raster spans longitude 9\.97"):
        Coverage(far, GRID)


def test_cells_of_a_geographic_grid_weigh_by_their_true_area():
    degrees = Grid("EPSG:4326", 10, 70, 1, 1, 30, 2)
    values = np.zeros((30, 2))
    values[:15] = 10
    shapes = catchments(
        degrees.crs, *map(polygon_wkt, [box(10, 70, 12, 40), box(10, 70, 11, 69.9)])
    )
    coverage = Coverage(shapes, degrees)
    whole, strip = zone_m2(10, 40, 12, 70), zone_m2(10, 69.9, 11, 70)
    assert coverage.area_m2 == pytest.approx([whole, strip], rel=1e-4)
    depth = coverage.summarise(field(values, geometry=degrees)).depth_mm[0]
    assert depth == pytest.approx(10 * zone_m2(10, 55, 12, 70) / whole, rel=1e-5)


@pytest.mark.parametrize(
    "crs",
    [
        "EPSG:3857",
        "EPSG:3035",
        "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units=km",
        "+proj=utm +zone=32 +datum=WGS84 +units=us-ft",
    ],
)
def test_areas_are_true_and_long_edges_keep_their_course_in_any_crs(crs):
    x, y = earth.transform([7, 13, 7, 13, 10], [59, 59, 62, 62, 58], "EPSG:4326", crs)
    on = Grid(crs, x.min(), y.max(), np.ptp(x) / 150, np.ptp(y) / 150, 150, 150)
    coverage = Coverage(catchments("EPSG:4326", polygon_wkt(box(8, 60, 12, 61))), on)
    assert coverage.area_m2 == pytest.approx([zone_m2(8, 60, 12, 61)], rel=1e-5)


@pytest.mark.parametrize(("left", "west"), [(0, -1), (-180, 179)])
def test_a_catchment_across_the_seam_of_a_global_grid_takes_both_sides(left, west):
    world = Grid("EPSG:4326", left, 90, 1, 1, 180, 360)
    values = np.full(world.shape, 100.0)
    values[:, 0], values[:, -1] = 1, 3
    shape = catchments(world.crs, polygon_wkt(box(west, 50, west + 2, 51)))
    rain = Coverage(shape, world).summarise(field(values, geometry=world))
    assert (rain.depth_mm[0], rain.coverage[0]) == pytest.approx((2, 1))


@pytest.mark.parametrize("on", [GRID, Grid("EPSG:4326", 9, 51, 0.5, 0.5, 4, 4)])
def test_a_catchment_at_the_antipode_is_not_wrapped_round_the_grid(on):
    shapes = map(polygon_wkt, [box(9.99, 50, 10.01, 50.01), box(-171, -51, -169, -49)])
    rain = Coverage(catchments("EPSG:4326", *shapes), on).summarise(field(VALUES, geometry=on))
    assert list(rain.coverage) == [1, 0]


corner = st.one_of(st.integers(-2, 6), st.integers(-2000, 6000).map(lambda n: n / 1000))


@settings(max_examples=150)
@given(st.lists(st.tuples(corner, corner), min_size=3, max_size=12))
def test_weights_equal_the_intersections_that_geos_finds(corners):
    tangle = ogr.CreateGeometryFromWkt(cells_wkt(GRID, corners))
    anchor = ogr.CreateGeometryFromWkt(cells_wkt(GRID, box(0.2, 0.2, 0.4, 0.4)))
    shape = tangle.MakeValid().Buffer(0).Union(anchor)
    cells = [cells_wkt(GRID, box(c, r, c + 1, r + 1)) for r in range(4) for c in range(4)]
    expected = [shape.Intersection(ogr.CreateGeometryFromWkt(c)).Buffer(0).Area() for c in cells]
    coverage = Coverage(catchments(GRID.crs, shape.ExportToWkt()), GRID, Notes())
    np.testing.assert_allclose(coverage.weights.toarray()[0], expected, rtol=1e-6, atol=0.01)
    assert coverage.area_m2[0] == pytest.approx(shape.Area(), rel=1e-4)


@given(st.floats(0.6, 3.4), st.floats(0.6, 3.4), st.integers(0, 99))
def test_the_volumes_of_a_tiling_add_up(x, y, seed):
    outer = box(0.3, 0.5, 3.7, 3.5)
    fan = [[[(x, y), outer[i - 1], outer[i]]] for i in range(4)]
    values = np.random.default_rng(seed).gamma(0.5, 5, (4, 4))
    whole, *tiles = cover([outer], *fan).summarise(field(values)).volume_m3
    assert sum(tiles) == pytest.approx(whole, rel=1e-8)


def test_a_catchment_with_a_part_that_is_nowhere_on_earth_gets_no_depth():
    parts = (polygon_wkt(b)[7:] for b in (box(10, 50, 10.01, 50.01), box(10, 95, 11, 96)))
    shapes = catchments("EPSG:4326", f"MULTIPOLYGON({','.join(parts)})")
    rain = Coverage(shapes, GRID, Notes()).summarise(field(VALUES))
    np.testing.assert_array_equal([rain.coverage, rain.depth_mm], [[0], [np.nan]])


def test_a_field_is_summarised_alike_whatever_fields_came_before():
    boxes, rng = [box(0.5, 0, 2, 3), box(2, 1, 4, 4)], np.random.default_rng(1)
    used, holes = cover(boxes[:1], boxes[1:]), rng.random((5, 4, 4)) < 0.3
    holes[0], holes[1] = False, True
    for mask, wet in zip(rng.integers(5, size=40), rng.integers(2, size=40)):
        rain, fresh = (
            field(np.where(holes[mask], np.nan, VALUES * wet)),
            cover(boxes[:1], boxes[1:]),
        )
        found = used.summarise(rain, ArealSettings(0))
        np.testing.assert_equal(vars(found), vars(fresh.summarise(rain, ArealSettings(0))))
        assert (used.mean_weights(rain) != fresh.mean_weights(rain)).nnz == 0
        found.coverage[:] = found.depth_mm[:] = -1  # a caller's own business
