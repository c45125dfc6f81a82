import numpy as np
import pytest
from scipy.spatial.distance import cdist

from arealrain.core.adjustment.methods.kriging import ExternalDrift, Kriging, fit_variogram
from arealrain.core.adjustment.numerics.kernel_sum import spherical
from arealrain.core.adjustment.settings import DriftSettings, VariogramSettings
from support.adjusting import few, fit, refits, scattered, showers, whole

PLACES = [(0.3, 1.2), (2.4, 8.1), (5.2, 4.4), (8.6, 0.7), (7.9, 8.8), (4.1, 6.3)]
DEPTHS = [2.0, 5.5, 3.1, 1.2, 7.4, 4.9]
RADAR = np.fromfunction(lambda r, c: 1 + 0.3 * c + 0.02 * r * c, (10, 10))


# From PyKrige 1.7.3 on the plane, with a spherical variogram of sill 1 and range 8.
@pytest.mark.parametrize(
    ("method", "depths", "variances"),
    [
        (
            Kriging(VariogramSettings(8, 0)),
            [2.43453416, 3.75050096, 1.98985043, 6.591288],
            [0.42181271, 0.43373342, 0.55153671, 0.38696799],
        ),
        (
            Kriging(VariogramSettings(8, 0.2)),
            [2.69955366, 3.85136497, 2.37959613, 6.0426802],
            [0.65985174, 0.6108546, 0.723233, 0.63693999],
        ),
        (
            ExternalDrift(DriftSettings(8, 0.2)),
            [1.32582483, 3.95916433, 2.00033155, 7.70639421],
            [0.73605211, 0.61132383, 0.72904117, 0.74870667],
        ),
    ],
)
def test_kriging_agrees_with_pykrige(method, depths, variances):
    fitted = fit(method, RADAR, PLACES, DEPTHS)
    at = [0, 3, 6, 9], [0, 5, 2, 9]
    np.testing.assert_allclose(fitted.predict(whole(fitted))[at], depths, rtol=0, atol=1e-6)
    shares = fitted.error(whole(fitted))[at] ** 2 / fitted.fitted["sill_mm2"]
    np.testing.assert_allclose(shares, variances, rtol=0, atol=1e-6)


def test_a_known_variogram_is_recovered():
    random = np.random.default_rng(0)
    sites = random.uniform(0, 250, (1500, 2))
    covariance = 4 * (0.75 * spherical(25).of(cdist(sites, sites)) + 0.25 * np.eye(1500))
    values = np.linalg.cholesky(covariance) @ random.normal(size=1500)
    model = fit_variogram(sites, values, VariogramSettings())
    assert (model.range_km, model.nugget, model.sill_mm2) == pytest.approx((25, 0.25, 4), rel=0.2)
    assert not model.note


def test_a_sparse_or_tiny_network_says_what_became_of_the_variogram():
    sites = np.indices((4, 4)).reshape(2, -1).T * 45.0
    assert "widened" in fit_variogram(sites, sites[:, 0], VariogramSettings()).note
    model = fit_variogram(sites[:3], np.array([1.0, 2, 3]), VariogramSettings(range_km=30))
    assert (model.range_km, model.nugget, model.sill_mm2) == (30, 0.1, 1)
    assert "Too few" in model.note


def test_leave_one_out_is_closed_only_for_a_given_variogram():
    given = Kriging(VariogramSettings(8, 0.1))
    fitted = fit(given, RADAR, PLACES, DEPTHS)
    np.testing.assert_allclose(fitted.leave_one_out(), refits(given, fitted), atol=1e-9)
    assert fit(Kriging(), RADAR, PLACES, DEPTHS).leave_one_out() is None


def test_gauges_at_one_spot_act_as_their_mean_without_a_nugget():
    method = Kriging(VariogramSettings(8, 0))
    twice = fit(method, RADAR, [*PLACES, PLACES[0]], [1, *DEPTHS[1:], 3])
    once = fit(method, RADAR, PLACES, DEPTHS)
    np.testing.assert_allclose(twice.predict(whole(twice)), once.predict(whole(once)), atol=1e-4)


def test_external_drift_recovers_a_straight_line_of_the_radar():
    radar, places = showers(40, 40), np.rint(scattered(40, 40, 15)).astype(int)
    fitted = fit(ExternalDrift(), radar, places, 0.5 + 2 * radar[tuple(places.T)])
    np.testing.assert_allclose(fitted.predict(whole(fitted)), 0.5 + 2 * radar, atol=1e-4)


@pytest.mark.parametrize("seen", [(0, 0, 0), (0.01, 0.02, 0.03), (3, 2, 1)])
def test_a_slope_that_cannot_be_believed_neither_inflates_nor_erases_a_storm(seen):
    fitted = fit(ExternalDrift(), [[*seen, 30]], [(0, 0), (0, 1), (0, 2)], [1, 2, 3])
    assert 29 < fitted.predict(few(fitted, [(0, 3)])) < 34
    assert "held at 1" in fitted.note
