"""The radar alone at the gauges, against figures from an independent script."""

import numpy as np
import pytest

from arealrain.core.accumulation.accumulate import accumulate
from support.cases import germany, gothenburg

pytestmark = pytest.mark.one_qgis


@pytest.mark.parametrize(
    ("load", "pairs", "rmse", "mae"),
    [(gothenburg, 2101, 0.884, 0.213), (germany, 1142, 0.442, 0.146)],
)
def test_advection_lowers_the_known_error_and_keeps_the_rain(data, load, pairs, rmse, mae):
    case = load(data)
    plain, moved = (case.pairs({}, on).scores("radar") for on in (False, True))
    assert plain.pairs == moved.pairs == pairs
    assert (plain.rmse_mm, plain.mae_mm) == pytest.approx((rmse, mae), abs=0.001)
    assert moved.rmse_mm < 0.99 * plain.rmse_mm
    assert moved.mae_mm < 0.995 * plain.mae_mm
    before, after = (np.array([f.values for f in case.depths(on)], float) for on in (False, True))
    np.testing.assert_array_equal(np.isnan(after), np.isnan(before))
    assert np.nansum(after) == pytest.approx(np.nansum(before), rel=5e-4)


def test_a_crop_with_40_km_of_margin_hardly_differs_from_the_whole_grid(data):
    case = germany(data)
    [whole] = case.depths(True)
    [part] = accumulate(
        case.radar.crop(slice(403, 583), slice(617, 797)), [whole.period], case.clock
    )
    difference = abs(part.values[40:-40, 40:-40] - whole.values[443:543, 657:757])
    assert np.nanmean(whole.values[443:543, 657:757]) > 2
    assert np.nanmean(difference) < 0.003
    assert np.nanmax(difference) < 0.1
