"""The merge's promised figures, with its default gauge checks and with advection."""

from functools import cache

import pytest

from arealrain.core.adjustment.methods.soa import Soa
from arealrain.core.adjustment.registry import make_method
from arealrain.core.adjustment.settings import MethodName
from support.cases import germany, gothenburg, netherlands, piedmont_day, piedmont_hour
from support.merge_trials import trials

BOTH = pytest.mark.parametrize("case", [gothenburg, germany])
LIMITS = {gothenburg: (2101, 0.64, 0.135), germany: (1142, 0.32, 0.105)}


@cache
def withheld(case, data, soa=False):
    real = case(data)
    groups = trials.folds(real.gauges, real.folds or len(real.gauges.names))
    return trials.withhold(real.depths(True), real.gauges, groups, Soa() if soa else trials.DEFAULT)


@pytest.fixture(scope="module")
def storms():
    return trials.Storms(6, size_km=120, hours=4)


@BOTH
def test_it_meets_the_targets_at_withheld_gauges(data, case):
    scores, (pairs, rmse_mm, mae_mm) = withheld(case, data).scores, LIMITS[case]
    assert scores.pairs == pairs
    assert scores.rmse_mm <= rmse_mm
    assert scores.mae_mm <= mae_mm
    assert scores.bias_ratio == pytest.approx(1, abs=0.03)


@BOTH
def test_it_beats_soa_in_heavy_rain(data, case):
    assert withheld(case, data).heavy_rmse_mm < withheld(case, data, True).heavy_rmse_mm


@BOTH
def test_the_range_holds_about_80_percent_of_withheld_wet_gauges(data, case):
    assert 0.72 <= withheld(case, data).held() <= 0.88


@BOTH
def test_the_checks_drop_under_1_percent_of_clean_wet_readings(data, case):
    wet, _, every = trials.dropped(case(data).depths(True), case(data).gauges)
    assert wet < every / 100


@pytest.mark.parametrize("kind", ["zeroed", "times 10", "mixed"])
def test_spoiled_gauges_hardly_harm_the_sound_ones(data, kind):
    real = germany(data)
    rise = trials.spoiled_rise(real.depths(True), real.gauges, withheld(germany, data), kind, 0)
    assert rise < 0.05


@pytest.mark.parametrize(
    ("case", "sparse", "rmse_mm"),
    [
        (netherlands, False, 2.74),
        (netherlands, True, 4.1),
        (piedmont_day, False, 7.7),
        (piedmont_day, True, 11.3),
        (piedmont_hour, False, 2.49),
        (piedmont_hour, True, 3.3),
        (germany, True, 0.44),
    ],
)
def test_error_total_and_range_hold_in_dense_and_sparse_networks(data, case, sparse, rmse_mm):
    real = case(data)
    trial = trials.withhold(real.depths(True), real.gauges, real.withheld(sparse))
    assert trial.scores.rmse_mm <= rmse_mm
    assert trial.scores.bias_ratio == pytest.approx(1, abs=0.13 if sparse else 0.03)
    assert 0.72 <= trial.held() <= 0.88


@pytest.mark.parametrize("case", [netherlands, piedmont_day, piedmont_hour, germany])
def test_with_few_gauges_a_satellite_grid_does_no_worse_than_the_gauges_alone(data, case):
    real = case(data)
    given = trials.coarsened(trials.like_a_satellite(real.depths(True))), real.gauges
    merged, alone = (
        trials.withhold(*given, real.withheld(sparse=True), method).scores.rmse_mm
        for method in (trials.DEFAULT, make_method(MethodName.KRIGING))
    )
    assert merged < alone


def test_its_catchment_error_on_simulated_storms_is_the_lowest(storms):
    errors = {name: storms.catchments(400, make_method(name)).scores.rmse_mm for name in MethodName}
    assert min(errors, key=errors.get) is MethodName.MERGE


def test_the_range_holds_true_catchment_depths_and_widens_where_gauges_are_few(storms):
    dense, sparse = storms.catchments(150), storms.catchments(900)
    for trial in (dense, sparse):
        assert 0.72 <= trial.held(trials.WET_CATCHMENT_MM) <= 0.88
    assert (sparse.high_mm - sparse.low_mm).mean() > 1.3 * (dense.high_mm - dense.low_mm).mean()
