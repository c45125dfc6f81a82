import numpy as np
import pytest

from arealrain.core.adjustment.numerics.nodes import interpolated
from arealrain.core.adjustment.numerics.tiles import ENOUGH_GAUGES, influence, tiles
from support.builders import grid

COUNTRY = grid(230, 310, 3000)


def network(count, city=0):
    random = np.random.default_rng(count)
    places = [random.uniform(0, COUNTRY.shape, (count, 2)), random.normal(90, 4, (city, 2))]
    return np.vstack(places).T


def tiled(on, row, col):
    return tiles(on, row, col, np.ones(len(row), bool))


@pytest.mark.parametrize(("count", "city"), [(5, 0), (300, 0), (9000, 0), (50, 4000)])
def test_every_cell_has_a_tile_with_enough_gauges_and_every_gauge_is_in_one(count, city):
    row, col = network(count, city)
    found, weight = tiled(COUNTRY, row, col), np.zeros(COUNTRY.shape)
    for tile in found:
        weight[tile.box] += np.outer(tile.down, tile.across)
        assert min(len(row), ENOUGH_GAUGES) <= len(tile.gauges) <= 500
    assert weight.min() >= 0.25
    assert len(np.unique(np.concatenate([tile.gauges for tile in found]))) == len(row)


@pytest.mark.parametrize("count", [2000, 20_000])
def test_a_gauge_is_in_few_tiles_however_many_there_are(count):
    assert sum(len(tile.gauges) for tile in tiled(COUNTRY, *network(count))) < 4 * count


def test_stations_that_have_fallen_silent_do_not_swell_a_tile():
    row, col = network(5000)
    found = tiles(COUNTRY, row, col, np.arange(5000) < 10)
    assert all(set(range(10)) <= set(tile.gauges) and len(tile.gauges) <= 260 for tile in found)


def test_the_influence_holds_the_gauges_of_the_tiles_even_if_some_fail():
    row, col = network(3000)
    down, across = influence(COUNTRY, np.s_[20:40, 20:45], row, col)
    assert down.stop * across.stop < COUNTRY.rows * COUNTRY.cols / 5
    found = tiles(COUNTRY, row, col, np.arange(3000) % 10 > 0)
    used = np.concatenate([tile.gauges for tile in found if tile.holds(39, 44)])
    assert row[used].max() < down.stop
    assert col[used].max() < across.stop


def test_in_a_small_network_every_gauge_may_count():
    assert influence(COUNTRY, np.s_[20:40, 20:45], *network(100)) is None


@pytest.mark.parametrize("step_km", [0, 7, 13])
def test_nodes_give_a_smooth_field_back_on_a_box_at_cells_and_on_a_cutout(step_km):
    def of(places_km):
        return np.sin(places_km.T / 200)

    box, rows, cols = np.s_[11:230, 300:310], np.array([11, 57, 229]), np.array([309, 300, 304])
    found = interpolated(COUNTRY, box, step_km, of)
    np.testing.assert_allclose(found, of(COUNTRY.centres_km()[box].swapaxes(0, 1)), atol=1e-3)
    at_cells = interpolated(COUNTRY, (rows, cols), step_km, of)
    np.testing.assert_allclose(at_cells, found[:, rows - 11, cols - 300])
    cutout = COUNTRY.cutout(*np.s_[3:, 281:])
    np.testing.assert_allclose(interpolated(cutout, np.s_[8:227, 19:29], step_km, of), found)
