import numpy as np
import pytest
from chain import adjust

from arealrain.core.adjustment.checked import Checked
from arealrain.core.adjustment.method import RadarOnly
from arealrain.core.adjustment.methods.merge.method import Merge
from arealrain.core.model.field import Stack
from arealrain.core.support.feedback import SILENT
from support.builders import field, gauges
from support.cases import EVERY_CASE, benchmark_module

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
mistakes = benchmark_module("mistakes")
PLACES = np.array([(row, col) for row in range(4, 48, 8) for col in range(4, 48, 8)])
NUMBER = np.arange(len(PLACES))
WEST = PLACES[:, 1] < 16


def flagged(factors, rain=(4,), radar_factor=1):
    """For each period, which gauges are on a wrong scale. They scatter about even rain."""
    noise = np.random.default_rng(0).lognormal(0, 0.25, (len(rain), len(PLACES)))
    read = (np.array(rain)[:, None] * noise).round(1) * factors
    radar = Stack.of(
        field(np.full((48, 48), mm) * radar_factor, 60 * n, 60 * n + 60)
        for n, mm in enumerate(rain)
    )
    results = adjust(radar, gauges(radar.grid, PLACES, read), Checked(RadarOnly()), SILENT)
    return np.array([one.reasons == "wrong_scale" for one in results])


@pytest.mark.parametrize("factor", [1 / 25.4, 10, 25.4])
@pytest.mark.parametrize("group", [NUMBER % 3 == 0, WEST, NUMBER % 3 > 0], ids=range(3))
def test_a_sub_network_is_left_out_from_its_first_wet_period(group, factor):
    assert (flagged(np.where(group, factor, 1)) == group).all()


@pytest.mark.parametrize("factor", [0.1, 10])
def test_where_the_radar_is_blocked_or_cluttered_the_gauges_stay(factor):
    assert not flagged(1, (4, 3, 5, 4), np.where(np.arange(48) < 16, factor, 1)).any()


@pytest.mark.parametrize("factor", [1 / 25.4, 0.3, 10])
def test_a_whole_network_on_another_scale_is_for_the_diagnosis(factor):
    assert not flagged(factor, (4, 3, 5, 4)).any()


def test_a_lone_gauge_is_left_out_from_its_third_wet_period():
    found = flagged(np.where(NUMBER == 14, 1 / 25.4, 1), (4, 3, 0, 5, 4))
    assert np.argwhere(found).tolist() == [[3, 14], [4, 14]]


def test_one_spike_does_not_condemn_a_gauge():
    factors = np.ones((5, len(PLACES)))
    factors[1, 14] = 60
    assert not flagged(factors, (4, 3, 5, 4, 2)).any()


@pytest.mark.parametrize("case", EVERY_CASE, ids=lambda case: case.__name__)
def test_a_third_in_inches_leaves_the_total_among_the_gauges_within_a_tenth(data, case):
    depths, network = case(data).depths(), case(data).gauges
    row, col = depths.grid.locate(network.x, network.y, network.crs)
    box = tuple(slice(max(int(at.min()), 0), int(at.max()) + 1) for at in (row, col))
    clean, spoiled = (
        sum(np.nansum(one.field.values[box]) for one in adjust(depths, g, Checked(Merge()), SILENT))
        for g in (network, mistakes.scaled(network, mistakes.a_third(network, 1 / 25.4)))
    )
    assert spoiled == pytest.approx(clean, rel=0.1)
