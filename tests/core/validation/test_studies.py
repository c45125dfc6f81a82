from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.adjustment.registry import make_method
from arealrain.core.adjustment.settings import MethodName
from arealrain.core.model.field import Stack
from arealrain.core.radar.settings import ChainSettings, RainTypeSettings, TypeSpan
from arealrain.core.support.errors import InputError
from arealrain.core.support.feedback import SILENT
from arealrain.core.validation.components import study_components
from arealrain.core.validation.network import study_network
from arealrain.core.validation.pairs import RADAR
from arealrain.core.validation.settings import NetworkSettings, ValidationSettings
from arealrain.core.validation.simulation.settings import PERFECT, StormSettings
from arealrain.core.validation.simulation.storm import simulate
from arealrain.core.validation.splits import make_plan
from support.builders import Notes, gauges, grid

SMALL = StormSettings(size_km=50, hours=2, km2_per_gauge=60, errors=PERFECT)


def components(storm, radar, *spans):
    plan = make_plan(storm.gauges, ValidationSettings(3))
    chain = ChainSettings(types=RainTypeSettings(spans=spans))
    return study_components(radar, plan, storm.hours, chain, AccumulationSettings(), (), SILENT)


def test_the_steps_that_undo_the_simulated_faults_win_among_24():
    """Fast showers, seen every 10 minutes, that follow the convective law."""
    errors = replace(PERFECT, convective_law=(450, 1.46))
    showers = replace(SMALL, stratiform_mm_h=0, scan_minutes=10, east_km_h=50, errors=errors)
    storm = simulate(showers)
    study = components(storm, Stack.of(storm.radar), TypeSpan(storm.span, convective=True))
    assert len(study.combinations) == len(list(study.table().rows)) == 24
    rmse = {name: study.pairs.scores(name).rmse_mm for name in study.combinations}
    assert rmse["advection+manual_type"] < min(rmse["advection"], rmse["manual_type"])
    assert rmse["advection+manual_type"] < 0.5 * rmse[RADAR]
    assert study.limits == []


def test_rain_rates_allow_8_combinations_and_the_study_says_why():
    storm = simulate(SMALL)
    study = components(storm, Stack.of(storm.truth))
    assert len(study.combinations) == 8
    assert "needs reflectivity" in study.limits[0]


def test_hourly_depths_leave_nothing_to_advect():
    storm = simulate(replace(SMALL, cell_km=2))
    study = components(storm, Stack.of(map(storm.true_depth, storm.hours)))
    assert set(study.combinations) == {RADAR, "bias", "soa", "bias+soa"}
    assert "Advection is left out" in study.limits[1]


def network(settings, feedback=SILENT, cols=slice(None)):
    storm = simulate(replace(SMALL, cell_km=2))
    depths = Stack.of([storm.true_depth(storm.span)]).crop(slice(None), cols)
    methods = {"idw": make_method(MethodName.IDW)}
    plan = make_plan(storm.gauges, ValidationSettings(7))
    return study_network(depths, methods, plan, settings, (), feedback)


def test_interpolation_gets_better_with_more_gauges():
    notes = Notes()
    study = network(NetworkSettings("1, 6, 36, 37", networks=30), notes)
    assert list(study) == [1, 6, 36]
    assert np.all(np.diff([pairs.scores("idw").rmse_mm for pairs in study.values()]) < 0)
    assert "cannot be tried: 37" in notes.text


def test_gauges_off_the_grid_do_not_count_in_a_networks_size():
    notes = Notes()
    study = network(NetworkSettings(), notes, cols=slice(12))
    assert max(study) < len(study[max(study)]) < 25
    assert "Gauges in no network" in notes.text


def test_sizes_that_are_all_too_large_are_refused():
    with pytest.raises(InputError, match="SIZES above 36"):
        network(NetworkSettings("50"))


@given(st.integers(3, 40), st.integers(2, 12), st.integers(0, 99), st.data())
def test_thinned_networks_are_nested_and_never_hold_their_judges(stations, folds, seed, data):
    every = gauges(grid(1, 1), [(0, 0)] * stations, [[0] * stations])
    plan = make_plan(every, ValidationSettings(folds))
    size = data.draw(st.integers(1, plan.most_gauges))
    assert sorted(np.concatenate([split.judges for split in plan.splits])) == list(range(stations))
    for more, fewer in zip(plan.thinned(size, seed).splits, plan.thinned(size - 1, seed).splits):
        assert stations - len(more.withheld) == size
        assert set(more.judges) <= set(more.withheld) < set(fewer.withheld)
