"""Forecasts of storms whose future is known exactly."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import erf

from arealrain.core.areal.coverage import Coverage
from arealrain.core.forecast.nowcast import nowcast
from arealrain.core.forecast.recent import TooFewScans
from arealrain.core.forecast.settings import ForecastSettings
from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity
from arealrain.core.support.feedback import SILENT
from support.builders import Notes, at, field, grid
from support.cases import benchmark_module
from support.catchments import box, catchments, cells_wkt, records

GRID = grid(100, 160)
ROW, COL = np.indices(GRID.shape) + 0.5


def shower(col, row=50, peak=20):
    rate = peak * np.exp(-((ROW - row) ** 2 + (COL - col) ** 2) / (2 * 8**2))
    return np.where(rate > 0.01, rate, 0)


def scans(rain, minutes=range(-30, 1, 5), on=GRID):
    return Stack.of(field(rain(t), t, t, Quantity.RATE, on) for t in minutes)


def eastward(t):
    """One km a minute."""
    return shower(55 + t)


def forecast(stack, *places, lead=60, members=20, notes=SILENT, **more):
    """For squares of 4 x 4 cells around (column, row)."""
    squares = (cells_wkt(stack.grid, box(c - 2, r - 2, c + 2, r + 2)) for c, r in places)
    coverage = Coverage(catchments(GRID.crs, *squares), stack.grid, SILENT)
    return nowcast(stack, coverage, ForecastSettings(lead, members), notes, **more)


def totals(made):
    return made.depth_mm.sum(axis=0).mean(axis=1)


def test_a_shower_arrives_on_time_with_its_rain_and_misses_what_lies_aside():
    made = forecast(scans(eastward), (80, 50), (80, 8))
    passing_mm = 20 / 60 * 8 * np.sqrt(2 * np.pi) * (1 + erf(25 / 8 / np.sqrt(2))) / 2
    path, aside = made.depth_mm.sum(axis=0)
    assert np.quantile(path, 0.1) < 0.9 * passing_mm < np.quantile(path, 0.9)
    assert 0.75 < path.mean() / passing_mm < 1
    minute = np.average(np.arange(2.5, 60, 5), weights=made.depth_mm[:, 0].mean(axis=1))
    assert minute == pytest.approx(25, abs=2)
    assert aside.mean() < 0.1


@pytest.mark.parametrize("minutes", [range(-30, 1, 2), range(-30, 1, 15), (-5, 0), (-30, 0)])
def test_the_spacing_of_the_scans_hardly_matters(minutes):
    usual = totals(forecast(scans(eastward), (80, 50)))
    assert totals(forecast(scans(eastward, minutes), (80, 50))) == pytest.approx(usual, rel=0.1)


def test_a_depth_stands_for_the_middle_of_its_step():
    depths = Stack.of(field(eastward(t - 5) / 6, t - 10, t) for t in range(-30, 1, 10))
    made = forecast(depths, (80, 50))
    assert made.periods[0].start == at(0)
    minute = np.average(np.arange(2.5, 60, 5), weights=made.depth_mm[:, 0].mean(axis=1))
    assert minute == pytest.approx(25, abs=2)
    assert totals(made) == pytest.approx(totals(forecast(scans(eastward), (80, 50))), rel=0.1)


def test_even_rain_goes_on_and_takes_the_bias():
    even = scans(lambda t: np.full(GRID.shape, 6.0))
    assert totals(forecast(even, (80, 50), bias_factor=1.5)) == pytest.approx(9, rel=0.01)


def test_rain_that_hills_hold_stays_while_showers_pass_through():
    def rain(t):
        cells = 1 + 0.8 * np.sin((COL - t) / 2.5) * np.sin(ROW / 3)
        return np.exp(-((COL - 80) ** 2) / (2 * 15**2)) * 10 * cells

    hill, lee = totals(forecast(scans(rain), (80, 50), (125, 50)))
    assert hill > 5 > 2.5 > lee  # truly 10 and 0.1; moved along, it would be 3 and 5


def test_rain_from_beyond_the_edge_is_unsure_and_not_dry():
    notes = Notes()
    hidden = scans(lambda t: np.where(COL < 10, np.nan, eastward(t)))
    for stack, col in ((scans(eastward), 6), (hidden, 16)):
        last = records(forecast(stack, (col, 50), (130, 50), notes=notes).table())[-2:]
        assert last[0]["coverage"] < 0.1 < 0.9 < last[1]["coverage"]
        assert [row["flags"] for row in last] == ["beyond_radar", ""]
        assert last[0]["total_high_mm"] > 2 * last[0]["total_mm"] > 0.2
    assert notes.codes == {"forecast_beyond_radar": "note"}


def test_a_catchment_that_the_radar_does_not_see_has_no_forecast():
    notes, half = Notes(), scans(lambda t: np.where(COL > 100, np.nan, eastward(t)))
    made = forecast(half, (80, 50), (120, 50), (300, 50), notes=notes, raster=True)
    assert [row["depth_mm"] is None for row in records(made.table())[:3]] == [False, True, True]
    assert (np.isnan(next(iter(made.raster)).values) == (COL > 100)).all()
    assert "c1, c2" in notes.text


def test_a_dry_picture_gives_no_rain_and_a_lone_spike_is_clutter():
    def spike(t):
        return np.where((ROW == 50.5) & (COL == 80.5), 900, 0)

    assert not forecast(scans(spike), (80, 50)).depth_mm.any()


def test_empty_scans_are_passed_over_and_one_scan_is_too_few():
    gappy = scans(lambda t: eastward(t) * (np.nan if t in (0, -15) else 1))
    assert forecast(gappy, (80, 50)).periods[0].start == at(-5)
    for minutes in ([0], [-120, 0]):
        with pytest.raises(TooFewScans, match="two scans"):
            forecast(scans(eastward, minutes), (80, 50))


@settings(max_examples=10)
@given(st.integers(0, 99), st.integers(1, 33), st.integers(1, 5), st.sampled_from([100, 900, 9000]))
def test_any_scans_give_whole_steps_of_possible_rain_that_the_raster_agrees_with(
    seed, lead, members, cell_m
):
    rng = np.random.default_rng(seed)
    on = grid(*rng.integers(8, 300, 2), cell_m)
    noisy = scans(lambda t: rng.gamma(0.1, 20, on.shape), (-20, -5, 0), on)
    alone = forecast(noisy, (4, 4), lead=lead, members=members)
    made = forecast(noisy, (4, 4), lead=lead, members=members, raster=True)
    assert made.periods[-1].end == at(lead)
    assert (made.depth_mm >= 0).all()
    np.testing.assert_allclose(made.depth_mm, alone.depth_mm, 1e-5)
    means = [one.values[2:6, 2:6].mean() for one in made.raster]
    np.testing.assert_allclose(means, made.depth_mm[:, 0].mean(axis=1), 1e-3)


@pytest.mark.one_qgis
def test_on_real_sequences_it_beats_steps_with_a_true_range(data):
    bench = benchmark_module("forecast")
    for name, theirs in bench.STEPS_CRPS.items():
        stack = bench.sequence(name)
        crps, held = bench.score(stack, bench.squares(stack.grid))
        assert crps < 0.95 * theirs, name
        assert 0.70 <= held <= 0.88, name
