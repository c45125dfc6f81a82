"""The fitted model against brute force."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from arealrain.core.adjustment.methods.merge import residual
from arealrain.core.adjustment.methods.merge.pool import Pool

TIPS_MM = 0.04


def drawn(variances, blocks, count=40):
    """A pool whose gauges follow the model exactly, and its patterns."""
    random = np.random.default_rng(0)
    distance = np.array([cdist(xy, xy) for xy in random.uniform(0, 100, (blocks, count, 2))])
    radar, wide, wetness = random.uniform(5, 30, (3, blocks, count))
    patterns = residual.patterns(radar, wide, wetness, 15)
    root = np.linalg.cholesky(residual.covariance(variances, TIPS_MM, patterns, patterns, distance))
    depth = radar + (root @ random.normal(size=(blocks, count, 1)))[..., 0]
    ones = np.ones_like(depth)
    return Pool(ones[:, 0], ones, depth, ones, wetness, wetness, distance, TIPS_MM), patterns


def test_the_fit_finds_the_variances_behind_simulated_residuals():
    true = residual.PRIOR * [0.1, 0.5, 3, 1, 2, 0.2, 4]
    found = residual.fit_variances(*drawn(true, 300))
    np.testing.assert_allclose(np.sqrt(found), np.sqrt(true), rtol=0.2)


def test_pairs_that_carry_no_weight_leave_the_prior():
    pool, patterns = drawn(9 * residual.PRIOR, 3)
    found = residual.fit_variances(replace(pool, weight=np.zeros(3)), patterns)
    np.testing.assert_allclose(found, residual.PRIOR)


def test_leaving_out_in_closed_form_equals_solving_without_the_gauge():
    pool, own = drawn(residual.PRIOR, 1)
    other = {**own, "size": 0.7 * own["size"]}
    [among] = residual.covariance(residual.PRIOR, TIPS_MM, own, own, pool.distance_km)
    [towards] = residual.covariance(residual.PRIOR, TIPS_MM, other, own, pool.distance_km)
    [radar], [depth] = own["radar"], pool.depth_mm
    expected = radar[0] + towards[0, 1:] @ np.linalg.solve(among[1:, 1:], (depth - radar)[1:])
    assert residual.left_out(pool, residual.PRIOR, own, other)[0, 0] == pytest.approx(expected)
