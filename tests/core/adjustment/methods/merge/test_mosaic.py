"""The merge of a network that is too large for one fit."""

from dataclasses import replace

import numpy as np
import pytest
from chain import adjust
from scipy import sparse

from arealrain.core.adjustment.checked import Checked
from arealrain.core.adjustment.methods.merge.method import Merge
from arealrain.core.adjustment.uncertainty import depth_range
from support.adjusting import areal, few, fit, scattered, showers, whole
from support.builders import Notes, field, gauges, grid, period

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
STRIP = grid(60, 400, 2000)
PLACES = scattered(*STRIP.shape, 700)
AT = tuple(np.rint(PLACES).astype(int).T)
TRUTH = showers(*STRIP.shape, scale=3) + 0.5
READINGS = (TRUTH[AT] * np.random.default_rng(0).lognormal(0, 0.1, 700)).round(1)


def means(shape, *boxes):
    weights = np.zeros((len(boxes), *shape))
    for layer, box in zip(weights, boxes):
        layer[box] = 1 / layer[box].size
    return sparse.csr_matrix(weights.reshape(len(boxes), -1))


@pytest.fixture(scope="module")
def fitted():
    return fit(Merge(), TRUTH * np.linspace(0.4, 2, 400), PLACES, READINGS, STRIP)


def test_shift_and_bias_vary_over_a_country():
    west = np.arange(400) < 200
    radar = np.where(west, np.roll(TRUTH, 2, 0) / 2, np.roll(TRUTH, -2, 0) * 2)
    found = fit(Merge(), radar, PLACES, READINGS, STRIP)
    miss = found.predict(whole(found)) - TRUTH
    unshifted = (np.roll(TRUTH, 2, 0) - TRUTH).std()
    assert max(miss[5:-5, :140].std(), miss[5:-5, 260:].std()) < 0.25 * unshifted


def test_tiles_leave_no_seam():
    trend = np.linspace(1, 4, 400)
    readings = 3 * trend[AT[1]] * np.random.default_rng(1).lognormal(0, 0.1, 700)
    found = fit(Merge(), np.full(STRIP.shape, 3.0), PLACES, readings, STRIP)
    steps = np.abs(np.diff(np.log(found.predict(whole(found))))).mean(axis=0)
    assert steps.max() < 0.02


def test_a_few_cells_get_the_depths_and_errors_of_the_whole_grid(fitted):
    cells = few(fitted, [(30, col) for col in range(0, 400, 7)])
    for of in (fitted.predict, fitted.error):
        np.testing.assert_allclose(of(cells), cells.take(of(whole(fitted))), rtol=1e-6)


def test_an_area_has_its_range_and_members_wherever_it_lies_among_the_tiles(fitted):
    cols = range(60, 100, 2)
    cells = few(fitted, [(30, col) for col in cols])
    weights = means(STRIP.shape, *(np.s_[30:31, col : col + 1] for col in cols))
    expected = depth_range(fitted.predict(cells), fitted.error(cells))
    np.testing.assert_allclose(areal(fitted, weights).range(), expected, rtol=0.01)
    wide = means(STRIP.shape, np.s_[:, 60:100], np.s_[:, 60:80], np.s_[:, 80:100])
    members = areal(fitted, wide).members(period(0, 60), 2000, 1)
    assert np.corrcoef(members[:, 0], members[:, 1:].mean(axis=1))[0, 1] > 0.9
    assert members[:, 0].std() == pytest.approx(members[:, 1:].mean(axis=1).std(), rel=0.25)


def test_a_cutout_with_the_gauges_of_influence_gives_a_basin_the_same_numbers():
    method, basin = Checked(Merge()), np.s_[10:50, 300:340]
    hours = [
        replace(field(np.roll(TRUTH, step, 1) * 0.6, 60 * step, 60 * step + 60), geometry=STRIP)
        for step in range(2)
    ]
    depths = np.array([READINGS, np.roll(TRUTH, 1, 1)[AT].round(1)])
    _, across = method.influence(STRIP, basin, *(PLACES + 0.5).T)
    first, kept = across.start - 15, PLACES[:, 1] + 0.5 >= across.start
    assert first > 100
    part = STRIP.cutout(*np.s_[:, first:])
    cut = [replace(hour, geometry=part, values=hour.values[:, first:]) for hour in hours]
    *_, every = adjust(hours, gauges(STRIP, PLACES, depths), method, Notes())
    *_, some = adjust(cut, gauges(STRIP, PLACES[kept], depths[:, kept]), method, Notes())
    moved = np.s_[10:50, 300 - first : 340 - first]
    np.testing.assert_allclose(some.field.values[moved], every.field.values[basin], rtol=1e-6)
    np.testing.assert_allclose(
        some.areal(means(part.shape, moved)).range(),
        every.areal(means(STRIP.shape, basin)).range(),
        rtol=1e-6,
    )


def test_a_dry_part_of_the_country_is_dry_and_its_gaps_are_filled_near_gauges_only():
    radar = np.where(np.arange(400) < 40, TRUTH, 0)
    radar[:, 330:] = np.nan
    near = PLACES[:, 1] < 350
    found = fit(Merge(), radar, PLACES[near], np.nan_to_num(radar[AT][near]), STRIP)
    for values in (found.predict(whole(found)), found.error(whole(found))):
        assert (values[:, 200:360] == 0).all()
        assert np.isnan(values[:, 372:]).all()
