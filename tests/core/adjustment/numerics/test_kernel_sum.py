import numpy as np
import pytest

from arealrain.core.adjustment.method import Cells
from arealrain.core.adjustment.methods.barnes import barnes_weight
from arealrain.core.adjustment.numerics.kernel_sum import exponential, kernel_sum, spherical
from arealrain.core.model.grid import Grid
from support.builders import grid

GRIDS = {
    "local": grid(230, 170),
    "degrees in the far north": Grid("EPSG:4326", 10, 72, 0.02, 0.02, 200, 260),
    "across the date line": Grid("EPSG:4326", 178, -30, 0.02, 0.02, 150, 200),
    "web mercator": Grid("EPSG:3857", 0, 9e6, 4000, 4000, 300, 120),
    "feet": Grid("EPSG:2227", 6e6, 2.2e6, 3000, 3000, 190, 190),
    "one row": grid(1, 3000, 100),
}
KERNELS = [exponential(2), exponential(40), spherical(30), spherical(250), barnes_weight(200, 90)]


@pytest.mark.parametrize("name", GRIDS)
def test_the_fast_sum_equals_the_sum_term_by_term(name):
    on, random = GRIDS[name], np.random.default_rng(1)
    sites = on.ground_km(*(random.uniform(-0.2, 1.2, (150, 2)) * on.shape).T)
    weights = random.normal(size=(150, 2))
    rows, cols = random.integers(0, on.shape, (1500, 2)).T
    km = np.linalg.norm(on.ground_km(rows + 0.5, cols + 0.5)[:, None] - sites, axis=-1)
    for kernel in KERNELS:
        everywhere = kernel_sum(Cells(on), sites, weights, kernel)
        np.testing.assert_allclose(everywhere[rows, cols], kernel.of(km) @ weights, atol=2e-5)
        picked = kernel_sum(Cells(on, rows, cols), sites, weights[:, 0], kernel)
        np.testing.assert_allclose(everywhere[rows, cols, 0], picked, atol=2e-6)


def test_distances_are_those_on_the_ground():
    on = Grid("EPSG:4326", -0.5, 60.5, 1, 1, 1, 2)
    total = kernel_sum(Cells(on), on.ground_km([0.5], [0.5]), np.ones(1), exponential(100))
    # A degree of longitude is 55.800 km at 60 degrees north on WGS84.
    np.testing.assert_allclose(total, [[1, np.exp(-0.558)]], rtol=1e-4)
