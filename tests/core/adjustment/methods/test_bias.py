import numpy as np
import pytest
from chain import adjust

from arealrain.core.adjustment.methods.bias import Bias, BiasFirst
from arealrain.core.adjustment.methods.soa import Soa
from arealrain.core.adjustment.settings import BiasFactor, BiasSettings, SoaSettings
from arealrain.core.model.field import Stack
from support.builders import Notes, at, field, gauges

DAY = 1440
RAIN = np.array([1.0, 4, 2, 8, 5])


def run(radar, depths, method=None, **settings):
    """`radar` and `depths` have a row a day and a column a gauge."""
    stack = Stack.of(field([row], i * DAY, (i + 1) * DAY) for i, row in enumerate(radar))
    network = gauges(stack.grid, [(0, c) for c in range(len(depths[0]))], depths, DAY)
    notes = Notes()
    return list(adjust(stack, network, method or Bias(BiasSettings(**settings)), notes)), notes


def test_the_factor_is_the_mean_of_the_ratios_of_correlated_gauges():
    radar = np.outer(RAIN, [1, 3, 1])
    depths = np.transpose([2 * RAIN, 3 * RAIN, 30 / RAIN])
    results, notes = run(radar, depths)
    np.testing.assert_allclose([r.field.values[0] for r in results], 1.5 * radar)
    assert results[0].fit.per_gauge["daily_correlation"][2] == pytest.approx(
        np.corrcoef(RAIN, 1 / RAIN)[0, 1]
    )
    assert "(low_correlation): 1 gauge(s)" in notes.text
    assert "too few days" not in notes.text
    results, _ = run(radar, depths, factor=BiasFactor.RATIO_OF_SUMS)
    assert results[0].fit.fitted["factor"] == pytest.approx(5 / 4)


def test_with_too_few_days_the_screening_is_skipped_and_said():
    results, notes = run([[1, 2], [3, 2]], [[6, 3], [2, 1]])
    assert results[0].fit.fitted["factor"] == pytest.approx(1.5)
    assert "2 gauge(s) have too few days" in notes.text


def test_only_periods_that_both_measured_are_summed_yet_all_are_corrected():
    results, _ = run([[2, 1], [np.nan, 1], [7, 1]], [[4], [50], [np.nan]])
    assert [r.field.values[0, 1] for r in results] == [2, 2, 2]
    assert [(r.status, r.gauges_used) for r in results] == [("adjusted", 1)] * 3


def test_a_dead_or_absurd_gauge_gives_no_ratio():
    [result], _ = run([[4, 4, 4, 0]], [[8, 0, 400, 5]])
    assert result.fit.fitted["factor"] == 2
    assert list(result.reasons) == ["", "too_little_rain", "implausible_factor", "too_little_rain"]


def test_a_factor_a_period_needs_rain_and_a_plausible_size():
    radar = [[1, 3], [0.1, 0.1], [0, 0], [1, 1]]
    results, notes = run(
        radar, [[4, 4], [0.2, 0.3], [3, 3], [40, 40]], factor=BiasFactor.PER_PERIOD
    )
    np.testing.assert_allclose([r.field.values[0] for r in results], [[2, 6], *radar[1:]])
    assert [r.status for r in results] == ["adjusted"] + ["unadjusted"] * 3
    assert "MIN_DEPTH_MM" in notes.text
    assert "MAX_FACTOR" in notes.text


def test_bias_first_hands_the_corrected_radar_on():
    method = BiasFirst(Soa(SoaSettings(correlation_km=0.01)))
    results, _ = run([[2, 2, 5], [1, 1, 1]], [[3, 5], [np.nan, np.nan]], method)
    np.testing.assert_allclose(results[0].field.values, [[4 - 1 / 1.01, 4 + 1 / 1.01, 10]], 1e-4)
    assert results[0].fit.fitted["bias_factor"] == 2
    assert results[0].fit.leave_one_out() is None
    assert results[1].field.period.start == at(DAY)
    np.testing.assert_allclose(results[1].field.values, 2)
    assert "Only the bias" in results[1].fit.note
