import numpy as np
import pytest
from chain import adjust
from scipy import sparse
from scipy.spatial.distance import cdist

from arealrain.core.adjustment.methods.merge.method import Merge
from arealrain.core.adjustment.uncertainty import ArealUncertainty, Uncertainty, depth_range
from support.adjusting import areal, few, fit, scattered, whole
from support.builders import Notes, field, gauges, grid, period

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
SHAPE = (40, 200)
RADAR = np.full(SHAPE, 6.0)
PLACES = scattered(40, 40, 30)
DEPTHS = 6 + np.sin(PLACES[:, 0] / 6) + np.random.default_rng(1).normal(0, 0.5, 30)
AMONG, FAR, BESIDE = np.s_[10:30, 10:30], np.s_[10:30, 160:180], np.s_[10:30, 180:200]


def means(*boxes):
    weights = np.zeros((len(boxes), *SHAPE))
    for layer, box in zip(weights, boxes):
        layer[box] = 1 / max(layer[box].size, 1)
    return sparse.csr_matrix(weights.reshape(len(boxes), -1))


def members(result, weights, count, seed):
    return result.areal(weights).members(result.field.period, count, seed)


def widths(fitted, *boxes):
    low, high = areal(fitted, means(*boxes)).range()
    return high - low


@pytest.fixture(scope="module")
def fitted():
    return fit(Merge(), RADAR, PLACES, DEPTHS)


def test_the_error_grows_away_from_the_gauges(fitted):
    error = fitted.error(whole(fitted))
    assert error[FAR].min() > error[AMONG].max()
    among, far = widths(fitted, AMONG, FAR)
    assert far > 2 * among


def test_the_error_grows_where_the_radar_is_missing_and_is_missing_with_the_depth():
    radar = np.where(np.arange(200) < 15, RADAR, np.nan)
    gappy = fit(Merge(), radar, PLACES, DEPTHS)
    error = gappy.error(whole(gappy))
    assert error[:, 28:38].mean() > 1.3 * error[:, 2:12].mean()
    np.testing.assert_array_equal(np.isnan(error), np.isnan(gappy.predict(whole(gappy))))


def test_an_area_of_one_cell_has_that_cells_range(fitted):
    cell = few(fitted, [(20, 20)])
    expected = depth_range(fitted.predict(cell), fitted.error(cell))
    np.testing.assert_allclose(
        areal(fitted, means(np.s_[20:21, 20:21])).range(), expected, rtol=1e-5
    )


def test_errors_average_out_over_an_area_but_far_less_than_independent_ones(fitted):
    cell, area = widths(fitted, np.s_[20:21, 170:171], FAR)
    assert 5 * cell / np.sqrt(400) < area < 0.9 * cell


def test_an_areas_error_is_that_of_a_field_with_its_correlation():
    """Against the exact sum over all pairs of cells."""
    ones, weights = np.ones(SHAPE), means(np.s_[:20, :20], np.s_[:4, :4], np.s_[:40, :40])
    found = ArealUncertainty(ones, Uncertainty(ones, 8 * ones), grid(*SHAPE), weights).error_mm
    for side, error in zip((20, 4, 40), found):
        cells = np.indices((side, side)).reshape(2, -1).T
        assert error == pytest.approx(np.exp(-cdist(cells, cells) / 8).mean() ** 0.5, rel=0.08)


def test_a_dry_area_has_no_spread_and_an_empty_one_no_range():
    dry = fit(Merge(), 0 * RADAR, PLACES, 0 * DEPTHS)
    weights = means(AMONG, np.s_[:0])
    np.testing.assert_array_equal(areal(dry, weights).range(), [[0, np.nan]] * 2)
    np.testing.assert_array_equal(
        areal(dry, weights).members(period(0, 60), 3, 1), [[0, np.nan]] * 3
    )


def test_members_follow_the_range_and_neighbouring_areas_err_together(fitted):
    weights = means(AMONG, FAR, BESIDE, np.s_[10:30, 160:200], FAR)
    drawn = areal(fitted, weights).members(period(0, 60), 4000, 7)
    quantiles = np.quantile(drawn, [0.1, 0.9], axis=0)
    np.testing.assert_allclose(quantiles, areal(fitted, weights).range(), rtol=0.06)
    np.testing.assert_allclose(drawn.mean(axis=0), areal(fitted, weights).depth_mm, rtol=0.02)
    correlation = np.corrcoef(drawn.T)
    assert correlation[1, 2] > 0.5 > abs(correlation[0, 1])
    assert np.corrcoef(drawn[:, 3], drawn[:, 1:3].mean(axis=1))[0, 1] > 0.95
    np.testing.assert_allclose(drawn[:, 1], drawn[:, 4], atol=0.02)


def test_members_are_seeded_and_keep_their_error_for_a_while():
    hours = [field(RADAR, start, start + 60) for start in range(0, 480, 60)]
    results = list(adjust(hours, gauges(hours[0].grid, PLACES, [DEPTHS] * 8), Merge(), Notes()))
    first, second, *_, last = (members(one, means(FAR), 2000, 7)[:, 0] for one in results)
    assert np.corrcoef(first, second)[0, 1] == pytest.approx(np.exp(-1 / 2), abs=0.05)
    assert abs(np.corrcoef(first, last)[0, 1]) < 0.07
    np.testing.assert_allclose(members(results[0], means(FAR), 5, 7)[:, 0], first[:5])
    assert not np.allclose(members(results[0], means(FAR), 5, 8)[:, 0], first[:5])


@pytest.mark.parametrize("depth", [0.0, 3.0])
def test_a_dry_area_far_from_the_only_rain_has_no_spread(depth):
    radar = np.where(np.arange(200) < 20, RADAR, 0)
    for places in ([(20, 5)], [(20, 30)], [(20, -10)]):
        found = fit(Merge(), radar, places, [depth])
        np.testing.assert_array_equal(areal(found, means(BESIDE)).range(), [[0], [0]])
        assert (areal(found, means(BESIDE)).members(period(0, 60), 2, 1) == 0).all()
        assert widths(found, np.s_[:, :10]) > 0
        assert np.isfinite(list(found.fitted.values())).all()
