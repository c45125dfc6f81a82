"""Clutter and spokes go, and cloudbursts stay."""

from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest

from arealrain.core.clutter.log import ClutterLog
from arealrain.core.clutter.mending import mend
from arealrain.core.model.periods import Period
from arealrain.core.model.quantities import Quantity
from support.adjusting import showers
from support.builders import Notes, field, grid
from support.cases import germany, gothenburg, netherlands, piedmont_day, piedmont_hour
from support.rain import shower

SHAPE = 90, 90
RAIN = showers(*SHAPE, scale=8).astype("float32")


def mended(*steps, cell_m=1000.0, minutes=60):
    on = grid(*steps[0].shape, cell_m)
    fields = (field(v, at * minutes, (at + 1) * minutes, geometry=on) for at, v in enumerate(steps))
    return [one.values for one in mend(fields)]


def line(degrees, shape=SHAPE):
    """Each cell's distance along and from a line through the middle."""
    row, col = np.indices(shape) - np.array(shape)[:, None, None] / 2 + 0.2
    sin, cos = np.sin(np.radians(degrees)), np.cos(np.radians(degrees))
    return row * sin + col * cos, np.abs(col * sin - row * cos)


def spoiled(where, depth_mm):
    values = RAIN.copy()
    values[where] += depth_mm
    return values


@pytest.mark.parametrize("side", [1, 2, 3, 4])
@pytest.mark.parametrize("corner", [(40, 40), (0, 30), (60, 12)])
def test_one_field_is_enough_to_mend_a_spike_or_a_patch(side, corner):
    where = tuple(slice(first, first + side) for first in corner)
    [found] = mended(spoiled(where, 150))
    assert np.abs(found - RAIN).max() < 2
    found[where] = RAIN[where]
    assert np.abs(found - RAIN).sum() < 3


@pytest.mark.parametrize("degrees", [0, 17, 45, 90, 112, 160])
@pytest.mark.parametrize("width", [1, 2, 5])
def test_one_field_is_enough_to_mend_a_spoke(degrees, width):
    along, across = line(degrees)
    spoke = (across <= width / 2) & (np.abs(along) < 35)
    [found] = mended(spoiled(spoke, 8))
    assert np.abs(found - RAIN).sum() < 0.08 * 8 * spoke.sum()


@pytest.mark.parametrize(("minutes", "first"), [(5, 22), (60, 2), (1440, 2)])
@pytest.mark.parametrize("cell_m", [1000, 2000, 4000])
def test_weak_clutter_is_mended_once_it_has_lasted_and_forgotten_later(minutes, first, cell_m):
    dirty = spoiled((40, 40), 12)
    steps = [dirty] * (first + 1) + [RAIN] * first + [dirty]
    found = [step[40, 40] for step in mended(*steps, cell_m=cell_m, minutes=minutes)]
    assert found[:first] == [dirty[40, 40]] * first
    assert found[first] == pytest.approx(RAIN[40, 40], abs=0.5)
    assert found[-1] == dirty[40, 40]


@pytest.mark.parametrize("cell_km", [0.25, 0.5, 1, 2, 4, 10])
def test_simulated_cloudbursts_lose_nothing(cell_km):
    random = np.random.default_rng(1)
    for _ in range(60):
        sigma_km, peak = random.choice([1, 1.5, 2, 4]), random.uniform(20, 300)
        burst = shower(SHAPE, *random.uniform(0, 89, 2), sigma_km / cell_km, peak)
        values = (burst + RAIN * random.choice([0, 0.3, 1])).astype("float32")
        assert np.array_equal(mended(values, cell_m=1000 * cell_km)[0], values)


@pytest.mark.parametrize(("cell_km", "sigma_km"), [(1, 1), (1, 2), (2, 2), (4, 4), (10, 2)])
def test_a_storm_that_stands_still_or_keeps_to_one_track_for_hours_loses_nothing(cell_km, sigma_km):
    random, sigma = np.random.default_rng(2), sigma_km / cell_km
    for degrees in (0, 20, 45, 90, 130):
        track = 40 * np.exp(-(line(degrees)[1] ** 2) / (2 * sigma**2))
        for rain in (track, shower(SHAPE, *random.uniform(30, 60, 2), sigma, 80)):
            values = (rain + RAIN * random.choice([0, 1])).astype("float32")
            assert np.array_equal(mended(*[values] * 4, cell_m=1000 * cell_km)[-1], values)


def test_missing_cells_stay_missing_and_the_input_is_not_written():
    values = spoiled((40, 40), 500)
    values[41, 39:42] = values[:, 70:] = np.nan
    given = values.copy()
    [found] = mended(values)
    assert np.array_equal(np.isnan(found), np.isnan(given))
    assert found[40, 40] < 10
    assert np.array_equal(values, given, equal_nan=True)
    assert np.isnan(mended(np.full((3, 1), np.nan))[0]).all()


def test_a_crop_is_mended_as_the_whole_grid_is_away_from_its_edge():
    random, shape = np.random.default_rng(3), (200, 200)
    values = showers(*shape) + 9 * (line(70, shape)[1] < 1) + 90 * (random.random(shape) < 0.004)
    [whole], [part] = mended(values), mended(values[30:170, 40:180])
    assert (whole[70:130, 80:140] < values[70:130, 80:140] - 5).sum() > 100
    assert np.array_equal(whole[70:130, 80:140], part[40:-40, 40:-40])


def test_the_findings_count_the_cells_and_name_the_worst():
    values = np.full(SHAPE, 2.0)
    values[45, 45], values[10:70, 20] = 302, 9
    log, notes = ClutterLog(), Notes()
    for one in mend([field(values), field(RAIN, 60, 120)]):
        log.add(one)
    log.report(notes)
    assert notes.codes == {"clutter_mended": "note", "spokes_mended": "note"}
    spike, spoke = (finding.message for finding in notes.findings)
    assert "1 cell(s) were mended" in spike
    assert "1 of 2 periods" in spike
    assert "longitude 10.007 and latitude 49.996, went from 302.0 to 2.0 mm" in spike
    assert "60 cell(s)" in spoke


def as_depth(scan):
    if scan.quantity is Quantity.DEPTH:
        return scan
    period = Period(scan.period.end - timedelta(minutes=5), scan.period.end)
    return replace(scan, values=scan.values / 12, quantity=Quantity.DEPTH, period=period)


@pytest.mark.parametrize("case", [germany, gothenburg, piedmont_day, piedmont_hour])
def test_real_storms_are_untouched_in_single_scans_and_in_sums(data, case):
    for fields in (map(as_depth, case(data).radar), case(data).depths()):
        assert all(one.mending is None for one in mend(fields))


def test_each_dutch_day_loses_its_clutter_by_itself(data):
    for day in netherlands(data).depths():
        [found] = mend([day])
        assert np.nanmax(day.values) > 400
        assert np.nanmax(found.values) < 0.2 * np.nanmax(day.values)
        assert len(found.mending.cells) < 0.001 * day.values.size
