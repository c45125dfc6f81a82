import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.model.field import Stack
from arealrain.core.model.grid import Grid
from arealrain.core.model.quantities import Quantity
from arealrain.core.radar import beam
from arealrain.core.radar.gridding.polar_to_grid import Gridder, to_grid
from arealrain.core.radar.gridding.target_grid import grid_around
from arealrain.core.radar.settings import Gridding, GridSettings
from arealrain.core.support.errors import Cancelled, InputError
from support.builders import LOCAL_CRS, Notes, grid
from support.sweeps import scan, sweep

NEAREST = GridSettings(gridding=Gridding.NEAREST)

# wradlib 2.9.6, georef.spherical_to_proj: gate 127 of the rays 0, 100 and 225, and its height.
WRADLIB = [
    ((8.005, 47.8744, 1517, 0.3), "EPSG:32632", 3142,
     [(428365, 5430203), (550562, 5277991), (333576, 5214671)]),
    ((5.4064, 51.069072, 140, 3), "EPSG:31370", 7767,
     [(222060, 323178), (348119, 174504), (133257, 105522)]),
    ((28, 68, 400, 0.5), "EPSG:3035", 2471,
     [(5036043, 5207012), (5199171, 5095196), (5008278, 4975858)]),
    ((179.5, -17, 30, 1), "EPSG:32760", 3211,
     [(768865, 8246217), (891292, 8093890), (674109, 8030597)]),
]  # fmt: skip


def rate(values, on=None):
    return scan(values, on, quantity=Quantity.RATE)


def gridded(field, **settings):
    [result] = to_grid(Stack.of([field]), GridSettings(**settings))
    return result


@pytest.mark.parametrize(("site", "crs", "height", "places"), WRADLIB)
def test_gates_lie_within_10_m_of_where_wradlib_puts_them(site, crs, height, places):
    on = sweep(gates=128, **dict(zip(("lon", "lat", "altitude_m", "elevation_deg"), site)))
    for ray, (x, y) in zip((0, 100, 225), places):
        azimuth, ground = beam.seen_from(on, Grid(crs, x - 1, y + 1, 2, 2, 1, 1))
        apart = beam.on_plane(azimuth, ground) - beam.gates_on_plane(on)[ray, 127]
        assert np.linalg.norm(apart) < 0.01
        assert beam.beam_height_km(on, ground) * 1000 == pytest.approx(height, abs=10)


@pytest.mark.parametrize("target", [None, "EPSG:3035", "EPSG:4326", "EPSG:3857"])
@pytest.mark.parametrize("case", [2, 3], ids=["grid north 15 degrees off", "date line"])
def test_a_gate_lands_in_the_right_cell_in_any_crs(case, target):
    site, crs, _, places = WRADLIB[case]
    if case == 3 and target in ("EPSG:3035", "EPSG:3857"):
        target = "EPSG:3832"
    on = sweep(gates=130, **dict(zip(("lon", "lat", "altitude_m", "elevation_deg"), site)))
    numbers = rate(np.arange(360)[:, None] * 1000 + np.arange(130), on)
    found = gridded(numbers, grid_crs=target, gridding=Gridding.NEAREST, cell_size_m=600)
    at = found.grid.locate(*np.transpose(places), crs)
    assert list(found.grid.sample(found.values, *at)) == [127, 100_127, 225_127]
    assert found.grid.cell_km() == pytest.approx((0.6, 0.6), rel=0.05)


def test_the_default_is_round_cells_in_the_utm_zone():
    north, south = (grid_around([sweep(lat=lat)], GridSettings()) for lat in (50, -50))
    assert (north.crs, south.crs) == ("EPSG:32632", "EPSG:32732")
    assert (north.dx, north.left % 1000, north.top % 1000, north.shape) == (1000, 0, 0, (81, 81))


def test_the_cell_size_is_in_metres_whatever_the_unit_of_the_crs():
    in_km = GridSettings(grid_crs=LOCAL_CRS.replace("units=m", "units=km"))
    assert grid_around([sweep()], in_km).dx == 1


def test_weights_fall_exponentially_within_the_radius():
    # One ray, due south. The cell is 100, 100, 300 and 300 m from the gates that it takes.
    on = sweep(1, 100, gate_m=200.0)
    values = np.zeros(100)
    values[[51, 53]] = 1, 1000
    cell = Grid(LOCAL_CRS, -500, -9500, 1000, 1000, 1, 1)
    found = Gridder(on, cell, GridSettings(grid_radius_m=400, grid_decay_m=200))(rate(values, on))
    assert found.values == pytest.approx(np.exp(-1.5) / (2 * np.exp(-0.5) + 2 * np.exp(-1.5)), 1e-2)


@pytest.mark.parametrize("gridding", Gridding)
def test_far_range_has_no_holes_and_nothing_lies_beyond_it(gridding):
    on, cells = sweep(90, 100), grid(220, 220)
    found = Gridder(on, cells, GridSettings(gridding=gridding))(rate(3, on)).values
    km = np.hypot(*np.meshgrid(cells.x, cells.y)) / 1000
    np.testing.assert_allclose(found[km < 99.9], 3, rtol=1e-5)
    assert np.isnan(found[km > 100.1]).all()


def test_cells_between_rays_are_interpolated_across_north():
    on = sweep(36, 100, first_ray_deg=3)
    east = beam.gates_on_plane(on)[..., 0]
    cells = Grid(LOCAL_CRS, -5000, 90_000, 1000, 1000, 1, 10)
    found = Gridder(on, cells, GridSettings())(rate(east, on)).values
    np.testing.assert_allclose(found[0], cells.x / 1000, atol=0.4)


def test_the_blind_zone_and_missing_gates_stay_missing():
    values = np.ones((360, 30))
    values[:90] = np.nan
    on = sweep(gates=30, first_gate_m=5000)
    for settings in (GridSettings(), NEAREST):
        found = Gridder(on, grid(41, 41), settings)(rate(values, on)).values
        assert np.isnan(found[[20, 10], [20, 30]]).all()
        np.testing.assert_allclose(found[np.isfinite(found)], 1, rtol=1e-5)
        assert np.isfinite(found[30]).all()


def test_reflectivity_is_averaged_as_z_and_no_echo_stays_no_echo():
    on = sweep(gates=200, gate_m=50.0)
    stripes = gridded(scan(np.tile([40, -32], 100), on)).values
    assert np.nanmedian(stripes) == pytest.approx(37, abs=0.05)
    assert set(np.unique(np.nan_to_num(gridded(scan(-32, on)).values, nan=-32))) == {-32}


@given(st.integers(0, 1000), st.sampled_from([250, 500, 1000]))
def test_the_amount_of_rain_is_kept(seed, cell_m):
    on = sweep(gates=80, gate_m=250.0)
    centre = np.random.default_rng(seed).uniform(-8, 8, 2)
    shower = np.exp(-((beam.gates_on_plane(on) - centre) ** 2).sum(axis=-1) / 9)
    total = np.nansum(gridded(rate(shower, on), cell_size_m=cell_m).values) * (cell_m / 1000) ** 2
    assert total == pytest.approx(9 * np.pi, rel=0.015)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"cell_size_m": 1}, "CELL_SIZE_M is 1,"),
        ({"cell_size_m": 0.01, "grid_crs": "EPSG:4326"}, "CELL_SIZE_M is 0.01"),
        ({"cell_size_m": 1e6}, "CELL_SIZE_M is 1e"),
        ({"cell_size_m": 10}, "limit for gridding.*in metres"),
        ({"grid_radius_m": 50_000}, "GRID_RADIUS_M"),
        ({"grid_crs": "+proj=ortho +lat_0=-50 +lon_0=-170"}, "GRID_CRS"),
        ({"grid_crs": "EPSG:4978"}, "GRID_CRS"),
    ],
)
def test_mistyped_sizes_are_refused_before_any_weight_is_built(settings, message):
    with pytest.raises(InputError, match=message):
        to_grid(Stack.of([rate(0, sweep(gates=200))]), GridSettings(**settings))


@pytest.mark.parametrize("gridding", Gridding)
def test_a_large_grid_is_whole_and_its_set_up_can_be_cancelled(gridding):
    on, cells = sweep(36, 10), grid(1500, 400, 100)  # its last strip is out of range
    north = rate(beam.gates_on_plane(on)[..., 1], on)
    settings = GridSettings(gridding=gridding)
    found = Gridder(on, cells, settings)(north).values
    np.testing.assert_allclose(found[655:845, 200], cells.y[655:845] / 1000, atol=0.55)
    notes = Notes()
    notes.cancelled = lambda: True
    with pytest.raises(Cancelled):
        Gridder(on, cells, settings, notes)(north)
