from dataclasses import replace

import numpy as np
import pytest
from chain import adjust

from arealrain.core.adjustment.methods.cuccoli.method import Cuccoli, rasters
from arealrain.core.adjustment.settings import CuccoliSettings
from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity
from arealrain.core.support.errors import InputError
from arealrain.core.validation.simulation.settings import PERFECT, StormSettings
from arealrain.core.validation.simulation.storm import simulate
from support.builders import Notes, field, gauges

RISING = np.geomspace(0.5, 20, 12)


def run(dbz, rates, places, step=5, quantity=Quantity.REFLECTIVITY, **settings):
    """A scan every 5 minutes, and `rates` in mm/h with a row a gauge step."""
    scans = Stack.of(field(v, 5 * i + 5, 5 * i + 5, quantity) for i, v in enumerate(dbz))
    radar = field(np.ones(scans.grid.shape), 0, 5 * len(dbz))
    network = gauges(scans.grid, places, np.array(rates) * step / 60, step)
    notes = Notes()
    [result] = adjust([radar], network, Cuccoli(CuccoliSettings(**settings)), notes, scans)
    return result, notes


def uniform(rates, cols=3):
    """Scans by Z = 200 R^1.6."""
    dbz = 10 * np.log10(200 * np.maximum(rates, 1e-9) ** 1.6)
    return np.tile(dbz[:, None, None], (1, 1, cols))


@pytest.fixture(scope="module")
def true_rates():
    """A rain band of six hours, on 40 x 40 cells."""
    settings = StormSettings(size_km=40, convective_mm_h=0, errors=PERFECT)
    return np.array([f.values for f in simulate(settings).truth])[-72:]


@pytest.mark.parametrize(
    ("settings", "share"),
    [({"window_minutes": 20}, 0.15), ({"window_minutes": 10, "radius_cells": 0}, 0.05)],
)
def test_a_law_that_varies_in_space_is_recovered_from_a_simulated_storm(
    true_rates, settings, share
):
    """To a `share` of the span of A and B. What is left comes from averaging Z, not rain."""
    south, east = np.indices((40, 40)) / 39
    a, b = -1.7 + 0.5 * east, 0.75 - 0.25 * south
    dbz = 10 * (np.log10(np.maximum(true_rates, 1e-9)) - a) / b
    places = [(r, c) for r in (1, 13, 26, 38) for c in (1, 13, 26, 38)]
    rates = true_rates[(slice(None), *np.transpose(places))]
    result, _ = run(dbz, rates, places, **settings)
    for found, true in zip(rasters(result, CuccoliSettings(**settings)), (a, b)):
        assert np.abs(found.values - true).mean() < share * np.ptp(true)
        assert np.corrcoef(found.values.ravel(), true.ravel())[0, 1] > 0.98
    assert np.abs(result.field.values / (true_rates.sum(axis=0) / 12) - 1).mean() < 0.02


def test_a_steady_rise_gives_the_exact_slope_and_depth():
    result, notes = run(uniform(RISING), 2 * RISING[:, None], [(0, 1)])
    table = result.fit.per_gauge
    assert (table["regression"][0], table["pairs"][0]) == ("effective_variance", 10)
    assert table["b"] == pytest.approx([0.625])
    np.testing.assert_allclose(result.field.values, 2 * RISING.mean(), rtol=1e-5)
    assert table["relative_error"] == pytest.approx([0], abs=1e-5)
    assert not notes.warnings


def test_the_papers_own_form_is_equation_1_on_the_mean_reflectivity():
    result, _ = run(uniform(RISING), RISING[:, None], [(0, 1)], period_mean=True)
    table = result.fit.per_gauge
    rate = 10 ** (table["a"] + table["b"] * np.log10(np.mean(200 * RISING**1.6)))
    np.testing.assert_allclose(result.field.values, rate[0], rtol=1e-5)
    assert table["relative_error"] == pytest.approx(rate / RISING.mean() - 1, rel=1e-4)
    error = rasters(result, CuccoliSettings())[3].values
    np.testing.assert_allclose(error, table["relative_error"][0], rtol=1e-5)


def test_a_steep_law_from_light_rain_is_not_carried_on_to_a_storm():
    dbz = uniform(RISING / 5, 9)
    dbz[:, :, 6:] = 50
    result, _ = run(dbz, (RISING[:, None] / 5) ** 1.6, [(0, 1)])
    assert result.fit.per_gauge["b"] == pytest.approx([1])
    assert result.field.values[0, 8] < 100  # Z / 200 would be 500 mm


def test_gauges_that_cannot_give_a_law_are_guarded():
    rates = np.transpose([RISING[::-1], 0 * RISING, 50 * RISING])
    result, notes = run(uniform(RISING), rates, [(0, 0), (0, 1), (0, 2)])
    assert (result.fit.per_gauge["regression"][0], result.fit.per_gauge["b"][0]) == (
        "fixed_slope",
        0.625,
    )
    assert list(result.reasons) == ["", "too_few_wet_pairs", "implausible_factor"]
    assert "B is held" in notes.text


def test_hourly_gauges_leave_an_hour_unadjusted_and_say_why():
    result, notes = run(uniform(RISING), [[5]], [(0, 1)], step=60)
    assert result.status == "unadjusted"
    assert "longer PERIOD" in notes.text
    a, _, variability, _ = rasters(result, CuccoliSettings())
    assert np.isnan(a.values).all()
    np.testing.assert_allclose(
        variability.values, np.std(RISING[:3] ** 1.6) / np.mean(RISING[:3] ** 1.6) / 2, 1e-5
    )


def test_rates_are_turned_back_into_reflectivity_and_that_is_said():
    scans = np.tile(RISING[:, None, None], (1, 1, 3))
    result, notes = run(scans, 2 * RISING[:, None], [(0, 1)], quantity=Quantity.RATE)
    same, _ = run(uniform(RISING), 2 * RISING[:, None], [(0, 1)])
    assert result.fit.per_gauge["a"] == pytest.approx(same.fit.per_gauge["a"], abs=1e-5)
    assert "no reflectivity" in notes.text


def test_a_missing_scan_is_not_a_dry_one():
    dbz = uniform(np.full(12, 4.0))
    dbz[5] = np.nan
    result, _ = run(dbz, np.full((12, 1), 6), [(0, 1)])
    np.testing.assert_allclose(result.field.values, 6, rtol=1e-5)


def test_depths_alone_are_refused():
    result, _ = run(uniform(RISING), RISING[:, None], [(0, 1)])
    with pytest.raises(InputError, match="needs the single scans"):
        Cuccoli().compare(replace(result.case, scans=None))


def test_a_neighbours_heavy_rain_does_not_stretch_a_steep_law():
    """Midway, the rain is the geometric mean of what the two gauges' laws give."""
    dbz = uniform(RISING / 5, 21)
    dbz[:, :, 6:15], dbz[:, :, 15:] = 45, uniform(RISING * 3, 6)
    rates = np.transpose([(RISING / 5) ** 1.6, RISING * 3])
    both, west, east = (
        run(dbz, rates[:, k], np.array([(0, 1), (0, 19)])[k])[0].field.values[0, 10]
        for k in ([0, 1], [0], [1])
    )
    assert both == pytest.approx(np.sqrt(west * east), rel=1e-4)
