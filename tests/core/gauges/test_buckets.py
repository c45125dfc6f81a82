import numpy as np
import pytest

from arealrain.core.gauges.buckets import bucket_mm, tip_error_mm

RAIN = np.random.default_rng(0).gamma(0.5, 4, 20_000)


def tipped(size_mm):
    return np.diff(np.floor(RAIN.cumsum() / size_mm), prepend=0) * size_mm


@pytest.mark.parametrize("size_mm", [0.1, 0.2, 0.254, 0.5, 1.0, 1.016])
def test_the_size_and_the_error_of_a_bucket_are_found_from_its_totals(size_mm):
    assert bucket_mm(tipped(size_mm)[:60]) == size_mm
    heavy = RAIN > 2
    assert tip_error_mm(tipped(size_mm)) == pytest.approx(
        (tipped(size_mm) - RAIN)[heavy].std(), 0.05
    )


@pytest.mark.parametrize("depths", [RAIN, [], [0, np.nan], [1, 2, 5]])
def test_weighed_rain_and_a_few_round_totals_count_as_fine(depths):
    assert bucket_mm(np.array(depths)) == 0.1
