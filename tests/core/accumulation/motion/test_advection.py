import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from scipy.ndimage import gaussian_filter

from arealrain.core.accumulation.accumulate import accumulate
from arealrain.core.accumulation.motion.estimate import Tracker
from arealrain.core.accumulation.settings import AccumulationSettings, MotionKind, MotionSettings
from arealrain.core.model.sweep import Sweep
from arealrain.core.validation.simulation.settings import StormSettings
from arealrain.core.validation.simulation.storm import simulate
from support.builders import Notes, grid
from support.rain import depths, rates, shower, summed

SHAPE = (40, 130)


def passing_cell():
    """A cell that moves 8 columns in each of an hour's 12 steps."""
    return {5 * k: shower(SHAPE, 20, 15 + 8 * k) for k in range(13)}


def texture(seed, shape):
    noise = gaussian_filter(np.random.default_rng(seed).normal(size=shape), 3, mode="wrap")
    return (5 * np.maximum(noise / noise.std(), 0)).astype("float32")


def matched_shifts(first, second, cell_m=1000.0, minutes=5, **settings):
    tracker = Tracker(grid(*first.shape, cell_m), MotionSettings(**settings))
    motion = tracker.motion(first, second, minutes * 60)
    return motion.shift[:, np.isfinite(motion.correlation)].T


@pytest.mark.parametrize("as_depths", [False, True])
def test_a_fast_cell_leaves_a_swath_with_advection_and_blobs_without(as_depths):
    scans = passing_cell()
    steps = {(m, m + 5): rate / 12 for m, rate in scans.items() if m < 60}
    stack = depths(steps) if as_depths else rates(scans)
    blobs, swath = (summed(stack, advection=on).values for on in (False, True))
    assert blobs[20, 25:95].min() < 0.1 * blobs[20, 25:95].max()
    # A point on the track sees 60 mm/h for sqrt(2 pi) sigma cells, at 96 cells an hour.
    assert_allclose(swath[20, 25:95], 60 * np.sqrt(2 * np.pi) * 1.5 / 96, rtol=0.02)
    assert swath.sum() == pytest.approx(blobs.sum(), rel=1e-4)


@pytest.mark.parametrize("kind", MotionKind)
@pytest.mark.parametrize(("cell_m", "minutes"), [(250, 5), (1000, 5), (2000, 5), (1000, 15)])
@given(st.floats(0, 2 * np.pi), st.floats(30, 50), st.floats(30, 50), st.floats(1.5, 5))
def test_a_motion_of_8_cells_is_found_to_half_a_cell(kind, cell_m, minutes, angle, row, col, sigma):
    step = 8 * np.array([np.sin(angle), np.cos(angle)])
    pair = (shower((80, 80), *((row, col) + k * step), sigma) for k in (0, 1))
    found = matched_shifts(*pair, cell_m, minutes, motion=kind)
    assert np.linalg.norm(found - step, axis=1).max() < 0.5


def test_the_field_follows_two_motions_and_the_mean_vector_is_one():
    west, east = texture(1, (100, 150)), texture(2, (100, 150))
    first, second = np.hstack([west, east]), np.hstack([np.roll(west, 6, 0), np.roll(east, -4, 0)])
    motion = Tracker(grid(100, 300), MotionSettings()).motion(first, second, 300)
    before = motion.lattice.before // 10
    assert_allclose(motion.shift[:, 6, before + 5], [6, 0], atol=0.2)
    assert_allclose(motion.shift[:, 6, before + 25], [-4, 0], atol=0.2)
    assert np.ptp(matched_shifts(first, second, motion=MotionKind.MEAN), axis=0).max() == 0


def test_the_search_limit_is_a_speed():
    pair = shower(SHAPE, 20, 40), shower(SHAPE, 20, 48)
    assert (abs(matched_shifts(*pair, max_speed_km_h=40)) < 5).all()
    assert_allclose(matched_shifts(*pair, minutes=15, max_speed_km_h=40)[0], [0, 8], atol=0.1)


def test_missing_cells_do_not_hold_the_motion_back():
    first = texture(3, (90, 90))
    second = np.roll(first, (3, 7), (0, 1))
    holes = np.random.default_rng(0).random(first.shape) < 0.08
    holes[:, 60:] = True
    first[holes] = second[holes] = np.nan
    found = matched_shifts(first, second)
    assert len(found) > 20
    assert abs(found - [3, 7]).max() < 0.3


@pytest.mark.parametrize("make", [rates, lambda s: depths({(m, m + 5): v for m, v in s.items()})])
def test_missing_stays_missing_and_never_dries_its_neighbours(make):
    scans = {5 * k: 2 + np.roll(texture(4, (60, 60)), 5 * k, 1) for k in range(13)}
    for values in scans.values():
        values[20:30, 25:33] = np.nan
    stack = make(scans)
    moved, plain = (summed(stack, advection=on).values for on in (True, False))
    assert_array_equal(np.isnan(moved), np.isnan(plain))
    assert np.nanmin(moved) >= 2 * (1 if stack.periods[0].instant else 12) - 1e-4
    assert np.nanmax(abs(moved - plain)) > 0.05


@pytest.mark.parametrize(
    "still", [np.random.default_rng(0).gamma(1, 5, (50, 70)), texture(5, (70, 70)), np.ones((3, 3))]
)
def test_rain_that_stands_still_is_summed_as_without_advection(still):
    stack = rates({5 * k: still * (1 + k / 20) for k in range(13)})
    assert_allclose(summed(stack, advection=True).values, summed(stack).values, rtol=1e-5)


def test_clutter_is_not_carried_off_before_the_outlier_rule_sees_it():
    scans = {5 * k: np.roll(texture(6, (60, 60)), 5 * k, 1) for k in range(13)}
    clean = summed(rates(scans), advection=True).values
    for values in scans.values():
        values[30, 30] = 900
    hour = summed(rates(scans), advection=True)
    assert hour.tags["outliers"] == "1"
    assert_allclose(hour.values, clean, atol=0.3)


def test_long_depths_and_polar_sweeps_are_summed_in_place_with_a_word():
    notes, hours = Notes(), {(60 * k, 60 * k + 60): shower(SHAPE, 20, 15 + 8 * k) for k in (0, 1)}
    assert_array_equal(summed(depths(hours), notes=notes, advection=True).values, hours[0, 60])
    assert "moved 0 of 1" in notes.text
    polar = rates(passing_cell(), Sweep(10, 50, 0, 0.5, *SHAPE, 1000))
    assert_array_equal(summed(polar, notes=notes, advection=True).values, summed(polar).values)
    assert "Polar to grid" in notes.warnings[0]


def test_advection_brings_sparse_scans_of_a_storm_closer_to_its_true_depth():
    storm = simulate(StormSettings(seed=3, size_km=60, hours=6, scan_minutes=15))
    hour = storm.hours[2]
    errors = [
        next(accumulate(storm.truth, [hour], AccumulationSettings(advection=on))).values
        - storm.true_depth(hour).values
        for on in (False, True)
    ]
    assert errors[1].std() < 0.5 * errors[0].std()
