import numpy as np
import pytest

from arealrain.core.adjustment.methods.cuccoli.gauge_law import (
    choose,
    moving_pairs,
    regress,
    slot_rates,
)
from arealrain.core.adjustment.methods.cuccoli.triangles import Triangles
from arealrain.core.adjustment.settings import Regression
from support.builders import gauges, grid

# Pearson's points with York's weights, the usual test of a line with errors in both variables.
X = np.array([0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4])
Y = np.array([5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5])
SIGMA_X = np.array([1000, 1000, 500, 800, 200, 80, 60, 20, 1.8, 1]) ** -0.5
SIGMA_Y = np.array([1, 1.8, 4, 8, 20, 20, 70, 70, 100, 500]) ** -0.5


@pytest.mark.parametrize(
    ("kind", "line"),
    [
        (Regression.ORDINARY, np.polyfit(X, Y, 1)[::-1]),
        (Regression.WEIGHTED, np.polyfit(X, Y, 1, w=1 / SIGMA_X)[::-1]),
        (Regression.EFFECTIVE_VARIANCE, (5.4799, -0.4805)),
    ],
)
def test_each_regression_gives_its_known_line(kind, line):
    assert regress(X, Y, SIGMA_X, SIGMA_Y, kind) == pytest.approx(tuple(line), abs=1e-4)


def test_the_ratios_choose_the_regression():
    assert choose(0, 0, 0, 0) is Regression.ORDINARY
    assert choose(0, 0, 0.3, 0.1) is choose(0.1, 0.3, 0, 0.1) is Regression.WEIGHTED
    assert choose(0.2, 0, 0, 0.1) is Regression.EFFECTIVE_VARIANCE


def test_the_papers_example_has_13_pairs_of_true_means():
    """18 scans 10 minutes apart, 12 readings of 15 minutes, and windows of 6 and 4 of them."""
    readings = gauges(grid(1, 1), [(0, 0)], np.arange(1, 13)[:, None], 15)
    rate = slot_rates(readings, readings.start[0] + 600 * np.arange(19))
    pairs = moving_pairs(rate, np.arange(1.0, 19), np.full(18, 4.0), 6)
    np.testing.assert_allclose(pairs.z, np.arange(13) + 3.5)
    np.testing.assert_allclose(pairs.rate[[0, 3, 12]], [10, 3 + 4 + 5 + 6, 9 + 10 + 11 + 12])
    assert pairs.echo_time[0] == pytest.approx(np.std([1, 2, 3, 4, 5, 6]) / 3.5)
    assert pairs.echo_space[0] == pytest.approx(2 / 3.5)


def test_a_gap_in_the_readings_is_unknown_and_not_dry():
    readings = gauges(grid(1, 1), [(0, 0)], np.ones((4, 1)), 15).keep([0, 2, 3])
    rate = slot_rates(readings, readings.start[0] + 900 * np.arange(6))
    np.testing.assert_allclose(rate, [4, np.nan, 4, 4, np.nan])
    pairs = moving_pairs(rate, np.array([1.0, 99, 2, 3, 99]), np.zeros(5), 4)
    np.testing.assert_allclose([pairs.rate, pairs.z], [[4, np.nan], [2, np.nan]])


@pytest.mark.parametrize(
    ("sites", "expected"),
    [
        ([(0, 0), (0, 10), (10, 0)], [8, 15, 0]),
        ([(0, 0), (0, 10), (0, 20)], [6, 20, 0]),
        ([(0, 2), (0, 2)], [4, 4, 4]),
    ],
)
def test_coefficients_are_linear_between_gauges_and_held_beyond_them(sites, expected):
    on, sites = grid(20, 20), np.array(sites)
    triangles = Triangles(on.ground_km(*sites.T), (sites @ [1.0, 2])[:, None])
    found = triangles.at(on.ground_km([2, 10, -5], [3, 10, -5]))
    np.testing.assert_allclose(found[0], expected, atol=1e-3)
