"""How far the merge follows few gauges, and a poor radar."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from arealrain.core.adjustment.methods.merge.gauge_field import GaugeField
from arealrain.core.adjustment.methods.merge.method import Merge
from arealrain.core.adjustment.methods.merge.record import Record
from support.adjusting import fit, scattered, showers, whole
from support.builders import grid
from support.rain import shower

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
PLACES = scattered(100, 100, 15)
AT = tuple(np.rint(PLACES).astype(int).T)


def merged(radar, places, depths):
    fitted = fit(Merge(), radar, places, depths)
    return fitted.predict(whole(fitted)), fitted.fitted


@pytest.mark.parametrize("wild", [0.1, 5])
def test_one_wild_pair_does_not_scale_a_storm_elsewhere(wild):
    radar = 1 + shower((100, 200), 50, 170, sigma=6, peak=40) + shower((100, 200), 50, 20, 6, 9)
    places = np.vstack([scattered(100, 100, 8), [50, 20]])
    depths = radar[tuple(np.rint(places).astype(int).T)] * np.r_[np.resize([0.7, 1.4], 8), wild]
    assert merged(radar, places, depths)[0][50, 170] == pytest.approx(41, rel=0.25)


@pytest.mark.parametrize("factor", [1 / 3, 3])
def test_fifteen_noisy_gauges_mend_a_radar_that_is_off_by_three(factor):
    truth = showers(100, 100, scale=8) + 1
    depths = truth[AT] * np.random.default_rng(2).lognormal(-0.045, 0.3, 15)
    depth, _ = merged(factor * truth, PLACES, depths)
    assert depth.sum() / truth.sum() == pytest.approx(1, abs=0.15)


def test_it_turns_to_the_gauges_as_far_as_the_radar_is_poor_and_keeps_their_total():
    truth = np.fromfunction(lambda row, col: 6 + col / 15 + 2 * np.sin(row / 25), (100, 100))
    depth, found = merged(3 * showers(100, 100, 3, 6), PLACES, truth[AT])
    assert found["gauge_share"] > 0.8
    assert depth.sum() / truth.sum() == pytest.approx(1, abs=0.05)
    assert (depth - truth).std() < 0.6 * truth.std()
    patchy = showers(100, 100, 3, 6)
    assert merged(patchy, PLACES, patchy[AT])[1]["gauge_share"] < 0.05


@pytest.mark.parametrize(
    ("cell_m", "least", "most"), [(2000, 36, 44), (4000, 36, 44), (8000, 12, 28)]
)
def test_a_storm_between_dry_gauges_is_doubted_only_on_cells_too_coarse_for_a_radar(
    cell_m, least, most
):
    """The gauges stand 32 km from the core, and tell nothing of the background's worth."""
    step, middle = 32_000 // cell_m, 48_000 // cell_m
    radar = shower((2 * middle, 2 * middle), middle, middle, sigma=step / 5, peak=40)
    places = middle + step * np.array([(1, 0), (-1, 0), (0, 1), (0, -1)])
    fitted = fit(Merge(), radar, places, np.zeros(4), grid(*radar.shape, cell_m))
    assert least < fitted.predict(whole(fitted))[middle, middle] < most


def test_a_coarse_background_that_the_gauges_confirm_is_kept():
    truth = showers(100, 100, 3, 6)
    fitted = fit(Merge(), truth, PLACES, truth[AT], grid(100, 100, 10_000))
    assert (fitted.predict(whole(fitted)) - truth).std() < 0.1 * truth.std()


def test_a_shower_that_misses_a_gauge_casts_no_doubt_on_the_units():
    radar = shower((100, 100), 50, 50, sigma=8, peak=12)
    assert not fit(Merge(), radar, [(50, 50), (5, 5)], [0, 0]).note


def test_the_gauges_field_without_each_equals_ordinary_kriging_of_the_others():
    depths = np.linspace(2, 9, 15)
    now = fit(Merge(), np.ones((100, 100)), PLACES, depths).case.gauges
    estimate, nearest_km = GaugeField(Record.of(now, [])).left_out(np.array([0]))[:, 0, 0]
    others = now[np.arange(1, 15)]
    mean_mm, coefficients, _ = GaugeField(Record.of(others, [])).now()
    km = cdist(now.ground_km[:1], others.ground_km)[0]
    assert estimate == pytest.approx(mean_mm + np.exp(-km / 80) @ coefficients)
    assert nearest_km == km.min()
