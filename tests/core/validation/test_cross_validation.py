from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from chain import adjust

from arealrain.core.accumulation.accumulate import accumulate
from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.adjustment.checked import Checked
from arealrain.core.adjustment.methods.bias import BiasFirst
from arealrain.core.adjustment.registry import make_method
from arealrain.core.adjustment.settings import MethodName
from arealrain.core.model.field import Stack
from arealrain.core.radar.chain import prepare
from arealrain.core.support.errors import InputError
from arealrain.core.support.feedback import SILENT
from arealrain.core.validation.cross_validation import CrossValidation, cross_validate
from arealrain.core.validation.pairs import RADAR
from arealrain.core.validation.settings import ValidationSettings
from arealrain.core.validation.simulation.settings import StormSettings
from arealrain.core.validation.simulation.storm import simulate
from arealrain.core.validation.splits import make_plan
from support.builders import Notes, field, gauges, grid

ADJUSTING = [name for name in MethodName if name is not MethodName.NONE]
METHODS = {
    **{name.value: lambda name=name: make_method(name) for name in ADJUSTING},
    "bias_then_soa": lambda: BiasFirst(make_method(MethodName.SOA)),
    "checked_soa": lambda: Checked(make_method(MethodName.SOA)),
    "checked_bias": lambda: Checked(make_method(MethodName.BIAS)),
    "checked_merge": lambda: Checked(make_method(MethodName.MERGE)),
}
GRID = grid(1, 9)


@cache
def observed():
    storm = simulate(StormSettings(size_km=40, cell_km=2, hours=3, km2_per_gauge=160))
    scans = Stack.of(storm.radar)
    clock = AccumulationSettings(advection=False)
    depths = Stack.of(accumulate(prepare(scans).rain, storm.hours, clock, SILENT))
    return depths, scans, storm.gauges


@cache
def estimates(name, folds, spoiled=()):
    """A row an hour and a column a gauge; `spoiled` gauges read far too much."""
    depths, scans, network = observed()
    depth_mm, own = network.depth_mm.copy(), np.isin(network.station, spoiled)
    depth_mm[own] = 2 * depth_mm[own] + 0.1
    plan = make_plan(replace(network, depth_mm=depth_mm), ValidationSettings(folds))
    pairs = cross_validate(depths, {name: METHODS[name]()}, plan, (), SILENT, scans)
    return pairs.estimates[name].reshape(len(depths), -1)


@pytest.mark.parametrize("folds, withheld", [(0, (4,)), (3, (1, 4, 7))])
@pytest.mark.parametrize("name", METHODS)
def test_a_withheld_gauge_influences_nothing(name, folds, withheld):
    change = np.abs(estimates(name, folds, withheld) - estimates(name, folds))
    assert change[:, withheld].max() < 1e-6
    assert change.max() > 0.01, "where the gauge is in use, it must tell"


@pytest.mark.parametrize("name", METHODS)
def test_an_estimate_is_the_raster_of_a_run_that_never_had_the_gauge(name):
    depths, scans, network = observed()
    cell = depths.grid.locate(network.x[[7]], network.y[[7]], network.crs)
    run = adjust(depths, network.keep(network.station != 7), METHODS[name](), SILENT, scans)
    rasters = [depths.grid.sample(one.field.values, *cell)[0] for one in run]
    np.testing.assert_allclose(estimates(name, 0)[:, 7], rasters, rtol=1e-3, atol=1e-3)


def hours(*depths):
    return Stack.of(field(np.full((1, 9), mm), 60 * n, 60 * n + 60) for n, mm in enumerate(depths))


def nearest(depths, network, independent=None, longer=(), feedback=SILENT):
    plan = make_plan(network, ValidationSettings(), independent)
    methods = {"nearest": make_method(MethodName.THIESSEN)}
    return cross_validate(depths, methods, plan, longer, feedback)


def test_each_gauge_gets_its_neighbours_rain_by_the_hour_and_in_longer_sums():
    network = gauges(GRID, [(0, 0), (0, 8)], [[1, 2], [3, 5], [7, 7]])
    hourly, longer = nearest(hours(1, 1, 1), network, longer=[120]).by_length().values()
    assert hourly.estimates["nearest"].tolist() == [2, 1, 5, 3, 7, 7]
    assert longer.readings.depth_mm.tolist() == [4, 7]
    assert longer.estimates["nearest"].tolist() == [7, 4]
    assert longer.estimates[RADAR].tolist() == [2, 2]


def test_daily_gauges_judge_the_sum_of_the_hours_between_their_readings():
    hourly = gauges(GRID, [(0, 0)], np.arange(60)[:, None])
    daily = gauges(GRID, [(0, 5)], [[100], [200], [300]], step=1440)
    daily = replace(daily, start=daily.start + 7 * 3600, end=daily.end + 7 * 3600)
    pairs = nearest(hours(*[0.5] * 60), hourly, daily, longer=[1440])
    assert pairs.readings.depth_mm.tolist() == [100, 200]
    assert pairs.estimates["nearest"].tolist() == [sum(range(7, 31)), sum(range(31, 55))]
    assert pairs.estimates[RADAR].tolist() == [12, 12]


def test_a_daily_gauge_among_hourly_ones_is_scored_on_its_day():
    network = gauges(GRID, [(0, 0), (0, 7), (0, 8)], [[1, 2, 30]] * 24)
    mixed = network.keep((network.station < 2) | (network.start == network.start[0]))
    mixed = replace(mixed, end=np.where(mixed.station == 2, mixed.start + 86400, mixed.end))
    day = nearest(hours(*[1] * 24), mixed).by_length()[1440]
    assert (day.readings.depth_mm.tolist(), day.estimates["nearest"].tolist()) == ([30], [48])


def test_a_day_may_miss_the_hours_edges_but_a_short_reading_is_refused_with_the_remedy():
    def judged(minutes):
        judge = gauges(GRID, [(0, 5)], [[100]], step=minutes)
        judge = replace(judge, start=judge.start + 1800, end=judge.end + 1800)
        return nearest(hours(*[1] * 30), gauges(GRID, [(0, 0)], np.arange(30)[:, None]), judge)

    assert judged(1440).estimates["nearest"].tolist() == [sum(range(24)) + 24 / 2]
    with pytest.raises(InputError, match="OFFSET"):
        judged(120)


def test_a_missing_hour_is_not_scored_as_dry_nor_is_the_sum_that_holds_it():
    notes, network = Notes(), gauges(GRID, [(0, 0), (0, 8)], [[1, 2], [3, 5]])
    pairs = nearest(hours(1, np.nan), network, longer=[120], feedback=notes)
    assert pairs.readings.depth_mm.tolist() == [1, 2]
    assert "4 of 6 gauge totals" in notes.text


def test_a_judge_on_the_spot_of_a_fitted_gauge_is_reported():
    notes, network = Notes(), gauges(GRID, [(0, 0), (0, 8)], [[1, 2]])
    nearest(hours(1), network, gauges(GRID, [(0, 4), (0, 8)], [[1, 2]]), feedback=notes)
    assert "flatters the scores: g1." in notes.text


def test_an_unscored_period_still_serves_as_history():
    depths, _, network = observed()
    plan = make_plan(network, ValidationSettings(3))
    validation = CrossValidation({"merge": METHODS["merge"]()}, plan, depths.grid, SILENT)
    for number, hour in enumerate(depths):
        validation.add(hour, scored=number == 2)
    np.testing.assert_allclose(validation.pairs().estimates["merge"], estimates("merge", 3)[2])


def test_depths_that_the_gauges_have_shaped_already_are_refused():
    network = gauges(GRID, [(0, 0), (0, 8)], [[1, 2]])
    adjusted = adjust(hours(1), network, make_method(MethodName.SOA), SILENT)
    with pytest.raises(InputError, match="adjusted already"):
        nearest(Stack.of(one.field for one in adjusted), network)


def test_scans_of_another_grid_are_refused_even_if_their_shape_fits():
    plan = make_plan(gauges(GRID, [(0, 0), (0, 8)], [[1, 2]]), ValidationSettings())
    with pytest.raises(InputError, match="SCANS are not on the grid"):
        CrossValidation({}, plan, grid(1, 9, cell_m=2000), scans=hours(1))


def test_one_gauge_or_one_fold_is_refused():
    with pytest.raises(InputError, match="INDEPENDENT"):
        nearest(hours(1), gauges(GRID, [(0, 0)], [[1]]))
    with pytest.raises(InputError, match="FOLDS"):
        ValidationSettings(folds=1)
    with pytest.raises(InputError, match="LONGER_MINUTES"):
        ValidationSettings(longer_minutes="1 day")
