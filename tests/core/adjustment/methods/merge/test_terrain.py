"""Height as a covariate."""

import numpy as np
import pytest
from chain import adjust

from arealrain.core.adjustment.methods.merge.method import Merge
from arealrain.core.adjustment.methods.merge.relief import Relief
from support.builders import Notes, field, gauges, grid

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
HEIGHTS = np.tile(np.linspace(0, 2000, 60), (60, 1))


def run(rise_per_km, seed, radar=np.nan, relief=HEIGHTS, proportional=False, hours=12):
    """The results and the true sum. All gauges stand in the lower half, and scatter by a tenth."""
    random = np.random.default_rng(seed)
    places = random.integers(0, [60, 30], (20, 2))
    at, sizes = tuple(places.T), random.gamma(2, 2, hours)
    truths = [size * (1 + rise_per_km * HEIGHTS / 1000) for size in sizes]
    readings = [(mm[at] * random.lognormal(0, 0.1, 20)).round(1) for mm in truths]
    fields = [field(np.full((60, 60), radar * s), 60 * n, 60 * n + 60) for n, s in enumerate(sizes)]
    method = Merge(None if relief is None else Relief(relief, relief[at], proportional), True)
    return list(adjust(fields, gauges(grid(60, 60), places, readings), method, Notes())), sum(
        truths
    )


def upper(results, truth):
    return sum(one.field.values for one in results)[:, 30:].mean() / truth[:, 30:].mean()


@pytest.mark.parametrize("radar", [np.nan, 1])
@pytest.mark.parametrize("seed", range(4))
def test_gauges_in_the_lower_half_of_a_slope_give_the_upper_half(seed, radar):
    assert upper(*run(1, seed, radar)) == pytest.approx(1, abs=0.08)
    assert upper(*run(1, seed, radar, relief=None)) < 0.8


@pytest.mark.parametrize("seed", range(4))
def test_height_has_no_effect_where_the_gauges_show_none(seed):
    assert upper(*run(0, seed)) == pytest.approx(upper(*run(0, seed, relief=None)), abs=0.02)


def test_above_the_highest_gauge_the_effect_levels_off_and_the_range_widens():
    last = run(1, 0, relief=np.where(HEIGHTS > 1000, 4 * HEIGHTS - 3000, HEIGHTS))[0][-1]
    depth, error = last.field.values[30], last.error().values[30]
    assert depth[59] - depth[54] < depth[29] - depth[24]  # though it is four times as steep
    assert error[59] / depth[59] > 1.5 * error[29] / depth[29]


def test_a_map_of_mean_rain_is_followed_from_the_first_hour():
    normals = 700 * (1 + HEIGHTS / 1000)
    assert upper(*run(1, 0, relief=normals, proportional=True, hours=1)) == pytest.approx(
        1, abs=0.08
    )
