import numpy as np
import pytest
from scipy.signal import lfilter
from scipy.spatial.distance import cdist

from arealrain.core.adjustment.methods.soa import Soa, correlation_length_km, correlogram
from arealrain.core.adjustment.settings import SoaSettings
from support.adjusting import few, fit, refits, scattered, showers, whole
from support.cases import germany, gothenburg

TEN_KM = Soa(SoaSettings(correlation_km=10))


def test_one_gauge_by_hand():
    fitted = fit(TEN_KM, np.full((1, 21), 2.0), [(0, 0)], [5])
    rho = np.exp(-np.array([0, 1, 2]))
    cells = few(fitted, [(0, 0), (0, 10), (0, 20)])
    np.testing.assert_allclose(fitted.predict(cells), 2 + 3 * rho / 1.01, rtol=1e-5)
    error = np.sqrt(9 / 1.01 * (1 - rho**2 / 1.01))
    np.testing.assert_allclose(fitted.error(cells), error, rtol=1e-4)


def test_a_gauge_away_from_its_cells_centre_counts_for_less_unless_that_is_off():
    rho = np.exp(-0.04)
    for on, diagonal in ((True, 1.01 + 2 * (1 - rho)), (False, 1.01)):
        method = Soa(SoaSettings(correlation_km=10, off_centre_error=on))
        fitted = fit(method, [[2.0]], [(0, 0.4)], [5])
        assert fitted.predict(whole(fitted)) == pytest.approx(2 + 3 * rho / diagonal, rel=1e-5)


def test_the_analysis_equals_the_papers_weights_solved_cell_by_cell():
    radar, places = showers(12, 15), [(1, 2), (3, 11), (9, 4), (10, 13), (6, 7)]
    depths = np.array([0, 0, 2, 9, 0])
    cells = np.indices(radar.shape).reshape(2, -1).T
    matrix = np.exp(-cdist(places, places) / 10) + 0.01 * np.eye(5)
    weights = np.linalg.solve(matrix, np.exp(-cdist(places, cells) / 10))
    analysis = radar.ravel() + (depths - radar[tuple(np.transpose(places))]) @ weights
    assert analysis.min() < 0
    fitted = fit(TEN_KM, radar, places, depths)
    np.testing.assert_allclose(fitted.predict(whole(fitted)).ravel(), analysis.clip(0), atol=1e-4)


def test_the_correlogram_is_the_correlation_of_the_moved_window():
    values = showers(30, 30)
    values[12, 5:20] = np.nan
    km, found = correlogram(values, np.s_[10:20, 10:20], (1, 2), 3)
    assert sorted(set(km.round(2))) == [1, 2, 2.24, 3]
    pairs = np.array([values[10:20, 10:20].ravel(), values[13:23, 10:20].ravel()])
    down = np.corrcoef(pairs[:, np.isfinite(pairs).all(axis=0)])[0, 1]
    assert found[km == 3][1] == pytest.approx(down)


def test_the_correlation_length_of_a_known_process_is_found():
    assert correlation_length_km(np.arange(1, 30), np.exp(-np.arange(1, 30) / 7)) == pytest.approx(
        7, rel=1e-4
    )
    # Correlated as exp(-h / 8) along each axis, which is exp(-h / 5.7) along the diagonals.
    values = np.random.default_rng(0).normal(size=(500, 500))
    for axis in (0, 1):
        values = lfilter([1], [1, -np.exp(-1 / 8)], values, axis)
    fitted = fit(Soa(), values + 100, [(50, 50), (450, 450)], [100, 100])
    assert 5.7 < fitted.fitted["correlation_km"] < 8


def test_a_large_grid_is_fitted_where_the_gauges_are():
    values = np.hstack([showers(120, 150, scale=1), showers(120, 150, scale=8)])
    west, east = (fit(Soa(), values, [(20, c), (100, c + 70)], [1, 1]) for c in (40, 190))
    assert east.fitted["correlation_km"] > 4 * west.fitted["correlation_km"]


def test_a_dry_window_takes_the_whole_grid_and_a_dry_grid_the_fallback():
    values = np.zeros((100, 100))
    dry = fit(Soa(), values, [(50, 50)], [1])
    assert dry.fitted["correlation_km"] == 20
    assert "FALLBACK_KM" in dry.note
    values[:20] = showers(20, 100)
    rim = fit(Soa(), values, [(50, 50)], [1])
    assert rim.fitted["correlation_km"] != 20
    assert not rim.note


@pytest.mark.parametrize(("side", "count"), [(30, 1), (30, 2), (30, 12), (130, 2), (130, 15)])
def test_closed_form_leave_one_out_equals_refitting(side, count):
    radar, places = showers(side, side), scattered(side, side, count)
    places[-1] = places[0] if count > 2 else places[-1]
    if count > 2:
        radar[tuple(np.rint(places[1]).astype(int))] = np.nan
    fitted = fit(Soa(), radar, places, np.random.default_rng(2).gamma(2, 2, count))
    np.testing.assert_allclose(fitted.leave_one_out(), refits(Soa(), fitted), atol=1e-9)


def test_the_error_raster_agrees_with_the_exact_error_at_single_cells():
    places = np.vstack([scattered(150, 150, 100), scattered(12, 12, 150) + 60])
    fitted = fit(TEN_KM, showers(150, 150), places, np.random.default_rng(2).gamma(2, 2, 250))
    cells = few(fitted, np.random.default_rng(3).integers(0, 150, (2000, 2)))
    np.testing.assert_allclose(cells.take(fitted.error(whole(fitted))), fitted.error(cells), 0.01)


def test_the_error_is_as_large_as_the_misses_where_the_model_holds():
    random = np.random.default_rng(4)
    places = np.array(np.divmod(random.choice(150**2, 900, replace=False), 150)).T
    truth = 20 + 2 * np.linalg.cholesky(np.exp(-cdist(places, places) / 10)) @ random.normal(
        size=900
    )
    read = truth[:400] + 0.2 * random.normal(size=400)
    fitted = fit(TEN_KM, np.full((150, 150), 20), places[:400], read)
    cells = few(fitted, places[400:])
    assert np.std((fitted.predict(cells) - truth[400:]) / fitted.error(cells)) == pytest.approx(
        1, 0.1
    )


@pytest.mark.parametrize("advection", [False, True])
@pytest.mark.parametrize(
    ("case", "pairs", "most"), [(gothenburg, 2101, 0.69), (germany, 1142, 0.37)]
)
def test_the_error_at_withheld_real_gauges(data, case, pairs, most, advection):
    scores = case(data).pairs({"soa": Soa()}, advection).scores("soa")
    assert scores.pairs == pairs
    assert scores.rmse_mm <= most
