"""What holds for all the methods."""

import pickle

import numpy as np
import pytest
from chain import adjust
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.adjustment.method import Cells
from arealrain.core.adjustment.registry import make_method
from arealrain.core.adjustment.settings import MethodName
from arealrain.core.adjustment.tables import FitTable, GaugeTable
from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity
from support.adjusting import scattered, showers
from support.builders import Notes, field, gauges

pytestmark = [
    pytest.mark.parametrize("name", list(MethodName)),
    pytest.mark.filterwarnings("error::RuntimeWarning"),
]
PULSE = np.array([1, 1, 2, 3, 6, 9, 8, 6, 5, 4, 2, 1]) / 48


def run(name, radar, places, depths):
    """An hour whose rain rises and falls in step at the radar and the gauges."""
    hour = field(radar)
    scans = Stack.of(
        field(12 * share * hour.values, 5 * i + 5, 5 * i + 5, Quantity.RATE)
        for i, share in enumerate(PULSE)
    )
    network = gauges(hour.grid, places, np.outer(PULSE, depths), 5)
    method = pickle.loads(pickle.dumps(make_method(name)))
    [result] = adjust(Stack.of([hour]), network, method, Notes(), scans)
    return result, method, network


@given(
    seed=st.integers(0, 99),
    readings=st.lists(
        st.tuples(
            st.sampled_from([-3, 0, 0.001, 4, 4.4, 9]),
            st.sampled_from([0, 2, 7.3]),
            st.sampled_from([0, 0.1, 3, 4, 80, np.nan]),
        ),
        min_size=1,
        max_size=10,
    ),
    wetness=st.sampled_from([0, 1e-4, 1, 1]),
)
def test_any_small_network_gives_sane_rain_and_whole_tables(name, seed, readings, wetness):
    radar = showers(10, 9, seed, 2) * wetness
    radar[9, :3] = np.nan
    readings = np.array(readings)
    result, method, network = run(name, radar, readings[:, :2], readings[:, 2])
    values = result.field.values[np.isfinite(radar)]
    assert (values >= 0).all()
    assert values.max() <= 12 * max(np.nanmax(radar), 80)
    fits, points = FitTable(method, False), GaugeTable(method, network, False)
    declared = fits.table().columns, points.table().columns
    fits.add(result), points.add(result)
    assert (fits.table().columns, points.table().columns) == declared
    assert len(list(points.table().rows)) == len(readings)


def test_no_rain_anywhere_stays_exactly_dry(name):
    result, *_ = run(name, np.zeros((20, 20)), scattered(20, 20, 12), np.zeros(12))
    assert (result.field.values == 0).all()


def test_without_a_usable_gauge_the_radar_is_kept_and_marked(name):
    radar = showers(20, 20).astype("float32")
    result, *_ = run(name, radar, [(5, 5)], [np.nan])
    np.testing.assert_array_equal(result.field.values, radar)
    assert result.field.tags == {
        "adjustment": "unadjusted",
        "gauges_used": "0",
        "filled_cells": "0",
    }
    assert result.fit.note


def test_a_few_cells_get_what_the_whole_grid_gets(name):
    radar, places = showers(140, 110), scattered(140, 110, 80)
    radar[:10] = np.nan
    depths = np.nan_to_num(radar[tuple(np.rint(places).astype(int).T)]) * np.linspace(1, 2, 80)
    result, *_ = run(name, radar, places, depths)
    alone = dict.fromkeys(["kriging", "barnes", "idw", "thiessen"], "gauges_only")
    assert result.status == {**alone, "none": "unadjusted"}.get(name.value, "adjusted")
    cells = Cells(result.field.grid, *np.random.default_rng(1).integers(0, (140, 110), (500, 2)).T)
    np.testing.assert_allclose(
        result.fit.predict(cells), cells.take(result.field.values), atol=1e-5
    )
