"""The merge's skill on real cases. The benchmark `merge_accuracy` holds its exact figures."""

from functools import cache

import pytest
from cases import rimac

from arealrain.core.adjustment.methods.soa import Soa
from arealrain.core.adjustment.registry import make_method
from arealrain.core.adjustment.settings import MethodName
from support.cases import germany, gothenburg, netherlands, piedmont_day, piedmont_hour
from support.merge_trials import trials

BOTH = pytest.mark.parametrize("case", [gothenburg, germany])
pytestmark = pytest.mark.one_qgis


@cache
def withheld(case, data, soa=False):
    real = case(data)
    groups = trials.folds(real.gauges, real.folds or len(real.gauges.names))
    return trials.withhold(real.depths(True), real.gauges, groups, Soa() if soa else trials.DEFAULT)


@pytest.fixture(scope="module")
def storms():
    return trials.Storms(6, size_km=120, hours=4)


@pytest.mark.parametrize(("case", "best_peer_mm"), [(gothenburg, 0.677), (germany, 0.354)])
def test_it_beats_the_best_peer_at_withheld_gauges_and_keeps_their_total(data, case, best_peer_mm):
    scores = withheld(case, data).scores
    assert scores.rmse_mm < best_peer_mm
    assert scores.bias_ratio == pytest.approx(1, abs=0.04)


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
    given = real.depths(True), real.gauges, withheld(germany, data), kind
    assert sum(trials.spoiled_rise(*given, seed) for seed in range(4)) / 4 < 0.05


@pytest.mark.parametrize(
    ("case", "sparse", "rmse_mm"),
    [
        (netherlands, False, 3.14),
        (netherlands, True, 4.28),
        (piedmont_day, False, 8.2),
        (piedmont_hour, False, 2.82),
        (piedmont_hour, True, 3.69),
        (germany, True, 0.482),
    ],
)
def test_error_total_and_range_hold_in_dense_and_sparse_networks(data, case, sparse, rmse_mm):
    """The limit is the best of wradlib and mergeplg."""
    real = case(data)
    trial = trials.withhold(real.depths(True), real.gauges, real.withheld(sparse))
    assert trial.scores.rmse_mm <= rmse_mm
    assert trial.scores.bias_ratio == pytest.approx(1, abs=0.2 if sparse else 0.05)
    assert 0.72 <= trial.held() <= 0.88


@pytest.mark.parametrize("case", [netherlands, piedmont_day, piedmont_hour, germany])
def test_with_few_gauges_and_a_satellite_grid_it_is_about_as_good_as_the_better_of_them(data, case):
    real = case(data)
    given = trials.coarsened(trials.like_a_satellite(real.depths(True))), real.gauges
    merged, *sources = (
        trials.withhold(*given, real.withheld(sparse=True), method).scores.rmse_mm
        for method in (trials.DEFAULT, *map(make_method, (MethodName.NONE, MethodName.KRIGING)))
    )
    assert merged < min(1.2 * min(sources), max(sources))


def test_a_season_in_the_andes_keeps_its_total_and_its_desert_gauges(data):
    real = rimac(data)
    trial = trials.withhold(real.depths(), real.gauges, real.withheld())
    assert trial.scores.bias_ratio == pytest.approx(1, abs=0.04)
    assert 0.72 <= trial.held() <= 0.88
    wet, dry, every = trials.dropped(real.depths(), real.gauges)
    assert wet + dry < every / 100


@pytest.mark.parametrize("case", [netherlands, piedmont_day, piedmont_hour, germany])
def test_gauges_alone_beat_inverse_distance_with_a_range_that_holds(data, case):
    given = trials.without_radar(case(data).depths()), case(data).gauges, case(data).withheld()
    ours = trials.withhold(*given, trials.GAUGES_ALONE)
    assert ours.scores.rmse_mm < trials.withhold(*given, make_method(MethodName.IDW)).scores.rmse_mm
    assert 0.72 <= ours.held() <= 0.88


def test_its_catchment_error_on_simulated_storms_is_the_lowest(storms):
    errors = {name: storms.catchments(400, make_method(name)).scores.rmse_mm for name in MethodName}
    assert min(errors, key=errors.get) is MethodName.MERGE


def test_the_range_holds_true_catchment_depths_and_widens_where_gauges_are_few(storms):
    dense, sparse = storms.catchments(150), storms.catchments(900)
    for trial in (dense, sparse):
        assert 0.72 <= trial.held(trials.WET_CATCHMENT_MM) <= 0.88
    assert (sparse.high_mm - sparse.low_mm).mean() > 1.3 * (dense.high_mm - dense.low_mm).mean()
