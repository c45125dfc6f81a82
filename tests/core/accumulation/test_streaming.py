"""The streamed sums against a cell-by-cell reference, and their finite memory of the past."""

import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import settings as trials
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

from arealrain.core.accumulation import accumulate as module
from arealrain.core.accumulation.accumulate import accumulate
from arealrain.core.accumulation.settings import AccumulationSettings, Window
from arealrain.core.accumulation.windows import due_windows
from arealrain.core.model.field import Stack
from arealrain.core.model.unmeasured import unmeasured
from support.builders import Notes, grid, period
from support.rain import depths, rates, shower, summed

GAPS = st.lists(st.sampled_from([1, 5, 5, 5, 10, 14, 15, 29, 30, 31, 70]), min_size=8, max_size=25)
SEEDS = st.integers(0, 1000)


def test_a_sum_is_adjusted_if_one_of_its_steps_is():
    first, *rest = depths({(0, 60): 1, (60, 120): 2, (120, 180): 3})
    stack = Stack.of([first.with_values(first.values, adjustment="gauges_only"), *rest])
    assert summed(stack, 0, 120).adjusted
    assert not summed(stack, 60, 180).adjusted


def by_the_minute(times, values, start, end):
    """One cell's depth, from its rate in each minute."""
    seen = [(time, value) for time, value in zip(times, values) if value == value]
    minutes = []
    for now in np.arange(start, end) + 0.5:
        t0, r0 = max((s for s in seen if s[0] < now), default=(-np.inf, 0))
        t1, r1 = min((s for s in seen if s[0] > now), default=(np.inf, 0))
        if not times[0] < now < times[-1]:
            continue
        if t1 - t0 < 30:
            minutes.append((r0 + r1) / 2)
        elif min(now - t0, t1 - now) < 15:
            minutes.append(r0 if now - t0 < 15 else r1)
    return (
        np.mean(minutes) * (end - start) / 60 if len(minutes) * 10 > 9 * (end - start) else np.nan
    )


@given(GAPS, SEEDS, st.sampled_from([10, 60, 150]))
def test_any_pattern_of_gaps_agrees_with_a_sum_by_the_minute(gaps, seed, length):
    random, times = np.random.default_rng(seed), np.cumsum(gaps).tolist()
    values = random.uniform(0, 20, (len(times), 8))
    values[random.random(values.shape) < np.linspace(0, 0.7, 8)] = np.nan
    values[random.random(len(times)) < 0.1] = np.nan
    spans = [(start, start + length) for start in range(0, times[-1], 37)]
    settings = AccumulationSettings(advection=False)
    found = accumulate(
        rates(dict(zip(times, values))), [period(*s) for s in spans], settings, Notes()
    )
    expected = [[by_the_minute(times, cell, *span) for cell in values.T] for span in spans]
    assert_allclose([f.values[0] for f in found], expected, rtol=1e-5)


@given(SEEDS, st.sampled_from([10, 60, 150]))
def test_any_pattern_of_lost_depths_agrees_with_a_sum_by_the_step(seed, length):
    random = np.random.default_rng(seed)
    values = random.uniform(0, 2, (60, 8))
    values[random.random(values.shape) < np.linspace(0, 0.7, 8)] = np.nan
    values[lost := random.random(60) < 0.15] = np.nan
    stack = depths({(5 * n, 5 * n + 5): values[n] for n in np.flatnonzero(~lost).tolist()})
    bridged = values.copy()
    for cell in bridged.T:
        known = np.flatnonzero(cell == cell)
        for one, other in zip(known, known[1:]):
            if other - one <= 6:
                cell[one + 1 : other] = (cell[one] + cell[other]) / 2
    starts, count = range(0, 60 - length // 5, 7), length // 5
    spans = [period(5 * start, 5 * start + length) for start in starts]
    found = accumulate(stack, spans, AccumulationSettings(advection=False), Notes())
    for start, field in zip(starts, found):
        steps, lacking = bridged[start : start + count], np.isnan(values[start : start + count])
        covered = np.isfinite(steps).mean(axis=0)
        covered[covered <= 0.9] = np.nan
        assert_allclose(field.values[0], np.nansum(steps, axis=0) / covered, rtol=1e-5)
        shares = np.zeros(8) if unmeasured(field) is None else unmeasured(field)[0]
        assert_allclose(shares, lacking.mean(axis=0) * np.isfinite(covered), atol=0.003)


def blank(field):
    return field.with_values(np.full_like(field.values, np.nan))


def patchy_storm(gaps, seed, steps):
    random, times = np.random.default_rng(seed), np.cumsum(gaps).tolist()
    images = [shower((24, 30), 12, time / 3 % 30, 3) for time in times]
    for image in images:
        image[:, : random.choice([0, 0, 0, 9, 9, 30])] = np.nan
    on = grid(24, 30, 4000)
    if steps is None:
        return rates(dict(zip(times, images)), on)
    lengths = gaps if steps == "adjoining" else [10] * len(gaps)
    return depths({(t - n, t): image for t, n, image in zip(times, lengths, images)}, on)


@pytest.mark.parametrize("steps", [None, "adjoining", "overlapping"])
@trials(max_examples=8)
@given(gaps=GAPS, seed=SEEDS, window=st.sampled_from([Window.CLOCK, Window.RUNNING]))
def test_a_window_depends_only_on_the_steps_within_reach(steps, gaps, seed, window):
    stack = patchy_storm(gaps, seed, steps)
    settings = AccumulationSettings(period=30, window=window, min_covered_percent=50)
    for whole in accumulate(stack, due_windows(stack.periods, settings), settings, Notes()):
        start, end = whole.period.start - settings.reach, whole.period.end + settings.reach
        # Of the steps out of reach, only the times of the series' first and last are left.
        near = stack.select(
            n
            for n, step in enumerate(stack.periods)
            if (step.end >= start and step.start <= end) or n in (0, len(stack) - 1)
        ).map(
            lambda f, a=start, b=end: f if a <= f.period.end and f.period.start <= b else blank(f)
        )
        [alone] = accumulate(near, [whole.period], settings, Notes())
        assert_array_equal(alone.values, whole.values)
        assert alone.tags == whole.tags


def test_running_windows_are_the_same_in_several_passes(monkeypatch):
    stack, settings = patchy_storm([5] * 24, 1, None), AccumulationSettings(window=Window.RUNNING)
    hours = due_windows(stack.periods, settings)
    at_once = [f.values for f in accumulate(stack, hours, settings)]
    monkeypatch.setattr(module, "_OPEN_CELLS", 3 * 24 * 30)
    assert_array_equal([f.values for f in accumulate(stack, hours, settings)], at_once)


def test_only_nearby_steps_are_read():
    stack, read = rates(dict.fromkeys(range(0, 600, 10), 1)), []
    watched = stack.map(lambda field: read.append(field.period) or field)
    summed(watched, 300, 360)
    assert read == [period(minute) for minute in range(280, 361, 10)]


@pytest.mark.parametrize("window", [Window.CLOCK, Window.STORM_TOTAL])
def test_memory_does_not_grow_with_the_series(window):
    values = np.ones((200, 200))
    values[0] = np.nan
    [scan] = rates({0: values})

    def peak(hours):
        stack = Stack.of(
            replace(scan, period=period(minute)) for minute in range(0, hours * 60 + 1, 10)
        )
        settings = AccumulationSettings(window=window, advection=False)
        tracemalloc.start()
        for _ in accumulate(stack, due_windows(stack.periods, settings), settings):
            pass
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(50) < 1.2 * peak(5)
