from math import exp

import numpy as np
import pytest

from arealrain.core.adjustment.methods.barnes import Barnes, barnes_weight
from arealrain.core.adjustment.methods.brandes import Brandes
from arealrain.core.adjustment.numerics.smoothing import nine_point
from arealrain.core.adjustment.settings import BarnesSettings, BrandesSettings
from support.adjusting import few, fit, showers, whole
from support.builders import grid


@pytest.mark.parametrize(("cells", "kept"), [(2, 0), (4, 0.5), (12, 0.933)])
def test_the_smoothers_response_is_the_papers(cells, kept):
    wave = np.tile(np.cos(2 * np.pi * np.arange(26) / cells), (5, 1))
    for values in (wave, wave.T):
        inner = nine_point(values, 0.5)[1:-1, 1:-1]
        np.testing.assert_allclose(inner, kept * values[1:-1, 1:-1], atol=1e-4)


def test_the_smoother_is_the_printed_operator_with_its_missing_factor():
    v, a = showers(3, 3, scale=0), 0.3
    sides = v[0, 1] + v[2, 1] + v[1, 0] + v[1, 2] - 4 * v[1, 1]
    corners = v[::2, ::2].sum() - 4 * v[1, 1]
    expected = v[1, 1] + a * (1 - a) / 2 * sides + a**2 / 4 * corners
    assert nine_point(v, a)[1, 1] == pytest.approx(expected)


def test_gaps_and_edges_do_not_dry_their_neighbours():
    values = np.full((4, 4), 3.0)
    values[1, 2] = np.nan
    np.testing.assert_allclose(nine_point(values, 0.5), values)


def test_the_weights_at_the_mean_spacing_are_the_papers():
    # 0.03 to 0.05 for the factors and about 0.01 for the rain, at 30 and 40 km.
    weights = [
        barnes_weight(ep, 70).of(km) for ep, km in [(300, 30), (450, 40), (200, 30), (350, 40)]
    ]
    assert np.round(weights, 2).tolist() == [0.05, 0.03, 0.01, 0.01]


def test_two_barnes_passes_by_hand():
    fitted = fit(Barnes(), np.full((1, 130), np.nan), [(0, 0), (0, 20)], [10, 4])
    left_over = 10 - (10 + 4 * exp(-2)) / (1 + exp(-2))
    first = (10 * exp(-25 / 200) + 4 * exp(-225 / 200)) / (exp(-25 / 200) + exp(-225 / 200))
    second = left_over * (exp(-0.25) - exp(-2.25)) / (exp(-0.25) + exp(-2.25))
    found = fitted.predict(whole(fitted))[0]
    np.testing.assert_allclose(found[[5, 109, 111]], [first + second, 4 - left_over, np.nan], 1e-4)


def test_a_tiny_ep_gives_the_nearest_gauge_and_no_overflow():
    fitted = fit(Barnes(BarnesSettings(ep_km2=1)), np.zeros((1, 41)), [(0, 0), (0, 40)], [10, 4])
    np.testing.assert_allclose(fitted.predict(whole(fitted))[0, [3, 19, 21]], [10, 10, 4])


def test_a_factor_is_the_gauge_over_the_raw_radars_mean_within_three_km():
    radar = np.ones((11, 11))
    radar[5, 5], radar[5, 6], radar[5, 8] = 9, np.nan, 99
    # Cells of 1.1 km: 21 centres are within 3 km, and one of them is missing.
    fitted = fit(Brandes(), radar, [(5, 5)], [7], grid(11, 11, 1100))
    assert fitted.per_gauge["factor"] == pytest.approx([7 / (28 / 20)])
    np.testing.assert_allclose(fitted.calibrated(whole(fitted)), 5 * nine_point(radar, 0.5))


def test_only_gauges_with_enough_rain_calibrate_and_far_cells_take_the_mean_factor():
    fitted = fit(Brandes(), np.full((1, 300), 2.0), [(0, 0), (0, 100), (0, 5)], [2.5, 8, 2.4])
    cells = few(fitted, [(0, 5), (0, 169), (0, 171)])
    np.testing.assert_allclose(fitted.factor(cells), [1.25, 4, 2.625])
    assert fitted.fitted == {"factors": 2, "mean_factor": 2.625}


def test_the_gauges_stand_in_where_the_radar_is_missing_or_dry():
    radar = np.repeat([[2, 0, np.nan]], 15, axis=1)
    fitted = fit(Brandes(), radar, [(0, 5)], [6])
    np.testing.assert_allclose(fitted.predict(whole(fitted))[0, [5, 15, 22, 40]], [6, 1.5, 6, 6])
    alone = fit(Brandes(BrandesSettings(combine=False)), radar, [(0, 5)], [6])
    np.testing.assert_allclose(alone.predict(whole(alone))[0, [5, 22, 40]], [6, 0, np.nan])


def test_the_radar_stands_where_the_gauges_are_dry():
    fitted = fit(Brandes(), np.full((1, 200), 2.0), [(0, 0), (0, 199)], [4, 0])
    cells = few(fitted, [(0, 199)])
    assert (fitted.gauge_only(cells), fitted.predict(cells)) == (0, 4)


def test_an_hour_of_light_rain_keeps_the_radar_and_says_why():
    radar = showers(20, 20).astype("float32")
    fitted = fit(Brandes(), radar, [(5, 5)], [2.4])
    np.testing.assert_array_equal(fitted.predict(whole(fitted)), radar)
    assert fitted.gauge_count == 0
    assert "2.5 mm" in fitted.note


def test_a_gauge_under_a_faint_echo_does_not_blow_the_field_up():
    radar = np.repeat([[0.01, 20]], 20, axis=1)
    fitted = fit(Brandes(), radar, [(0, 5)], [3])
    assert fitted.predict(whole(fitted)).max() == 20
    assert "MAX_FACTOR" in fitted.note
