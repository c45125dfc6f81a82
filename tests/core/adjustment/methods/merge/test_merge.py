import pickle
from dataclasses import replace

import numpy as np
import pytest
from chain import adjust, cases
from scipy.ndimage import distance_transform_edt

from arealrain.core.adjustment.checked import Checked
from arealrain.core.adjustment.methods.merge.method import Merge
from arealrain.core.model.grid import Grid
from support.adjusting import fit, scattered, showers, whole
from support.builders import Notes, field, gauges, grid
from support.rain import shower

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def at(values, places):
    return values[tuple(np.rint(places).astype(int).T)]


def merged(radar, places, depths, on=None):
    fitted = fit(Merge(), radar, places, depths, on)
    return fitted.predict(whole(fitted))


def series(count, minutes=60):
    """Radar that reads 60% of the truth, and noisy gauges of which one is blocked."""
    places, random = scattered(30, 30, 8), np.random.default_rng(5)
    truths = [showers(30, 30, step) for step in range(count)]
    fields = [field(0.6 * mm, minutes * i, minutes * (i + 1)) for i, mm in enumerate(truths)]
    depths = np.array([at(mm, places) for mm in truths]) * random.lognormal(0, 0.2, (count, 8))
    depths[3:, 0], depths[1:9, 1] = 0, 1.3
    return fields, gauges(fields[0].grid, places, depths, minutes)


def run(fields, network, method=None):
    return [
        one.field.values for one in adjust(fields, network, method or Checked(Merge()), Notes())
    ]


def test_a_radar_that_agrees_with_the_gauges_keeps_its_peaks():
    radar, places = showers(80, 80, scale=1.5), scattered(80, 80, 60)
    np.testing.assert_allclose(merged(radar, places, at(radar, places)), radar, atol=0.15)


@pytest.mark.parametrize("factor", [0.4, 2.5])
def test_far_from_any_gauge_it_is_the_bias_corrected_radar(factor):
    radar, places = showers(40, 400, scale=6) + 1, scattered(40, 40, 25)
    far = merged(radar, places, factor * at(radar, places))[:, 300:] / radar[:, 300:]
    assert far.mean() == pytest.approx(factor, rel=0.05)
    assert far.std() < 0.05 * factor


@pytest.mark.parametrize(
    "on", [grid(90, 90), grid(90, 90, 500), Grid("EPSG:4326", 10, 60.4, 0.018, 0.009, 90, 90)]
)
def test_it_finds_how_far_the_rain_drifted(on):
    truth, places = showers(90, 90, scale=3), scattered(90, 90, 120)
    radar = np.roll(truth, (4, -4), (0, 1))
    fitted = fit(Merge(), radar, places, at(truth, places), on)
    found = fitted.fitted["shift_up_km"], fitted.fitted["shift_right_km"]
    np.testing.assert_allclose(found, 4 * np.array(on.cell_km()), atol=0.3)
    assert (fitted.predict(whole(fitted)) - truth)[6:-6, 6:-6].std() < 0.3 * (radar - truth).std()


@pytest.mark.parametrize("around", [0, 2])
@pytest.mark.parametrize("first", [(40, 40), (3, 3)])
def test_a_cloudburst_keeps_its_peak_with_or_without_a_gauge_under_it(around, first):
    radar, places = around + shower((80, 80), 40, 40, 2, 50), [first, (9, 70), (70, 12), (65, 66)]
    fitted = fit(Checked(Merge()), radar, places, 1.2 * at(radar, np.array(places)))
    assert 48 < fitted.predict(whole(fitted))[40, 40] < 68


def test_it_is_dry_where_radar_and_gauges_are_dry():
    radar = shower((100, 100), 30, 30, sigma=4, peak=20)
    places = np.indices((10, 10)).reshape(2, -1).T * 10 + 3
    depth = merged(radar, places, (1.8 * at(radar, places)).round(1))
    assert depth[30, 30] > 25
    assert (depth[distance_transform_edt(radar == 0) > 8] == 0).all()


def test_rain_that_the_radar_misses_comes_from_the_gauges_and_inflates_no_distant_storm():
    radar, places = shower((40, 300), 20, 270, sigma=8, peak=20), scattered(40, 40, 20)
    radar[:, :60] = 0.02
    depth = merged(radar, places, np.linspace(2.8, 3.2, 20))
    assert depth[10:30, 10:30] == pytest.approx(3, abs=0.4)
    assert 15 < depth[20, 270] < 35


def test_a_gap_is_filled_near_gauges_without_a_seam_and_stays_missing_beyond():
    truth = np.fromfunction(lambda row, col: 3 + col / 40 + np.sin(row / 15), (60, 200))
    radar, places = np.where(np.arange(200) < 50, truth / 2, np.nan), scattered(60, 100, 70)
    depth = merged(radar, places, at(truth, places))
    assert np.abs(depth - truth)[5:-5, 5:95].max() < 0.5
    assert np.abs(np.diff(depth[:, :100])).max() < 0.15
    assert np.isnan(depth[:, 145:]).all()


def test_gauges_just_off_the_grid_fill_a_period_without_radar():
    fitted = fit(Merge(), np.full((10, 10), np.nan), [(5, -8), (5, 20), (5, 90)], [4, 4, 50])
    assert fitted.used.tolist() == [True, True, False]
    np.testing.assert_allclose(fitted.predict(whole(fitted)), 4)


def test_a_noisy_gauge_leaves_no_bulls_eye():
    places = np.indices((8, 8)).reshape(2, -1).T * 10 + 5
    depths = 5 + np.random.default_rng(0).normal(0, 0.5, 64)
    depths[27] = 8
    depth = merged(np.full((80, 80), 5), places, depths)
    assert np.ptp(depth[30:41, 30:41]) < (8 - 5) / 3


def test_a_bias_that_stays_in_place_is_learnt_from_earlier_periods():
    """The radar reads half in the east, where the gauges are then lost for the last hour."""
    places, on = scattered(30, 100, 40), grid(30, 100, 3000)
    truths = [showers(30, 100, step) + 1 for step in range(7)]
    seen = np.interp(np.arange(100), [30, 70], [1, 0.5])
    fields = [
        replace(field(mm * seen, 60 * i, 60 * i + 60), geometry=on) for i, mm in enumerate(truths)
    ]
    depths = np.array([at(mm, places) for mm in truths])
    depths[-1, np.array(places)[:, 1] > 30] = np.nan
    share = run(fields, gauges(on, places, depths, 60))[-1] / truths[-1]
    assert share[:, :25].mean() == pytest.approx(1, abs=0.05)
    assert share[:, 75:].mean() == pytest.approx(1, abs=0.15)


@pytest.mark.parametrize(("scatter", "least", "most"), [(0, 0.95, 1.05), (0.5, 0.65, 0.9)])
def test_heavy_rain_beyond_the_gauges_is_damped_only_if_the_radar_scatters(scatter, least, most):
    radar, places = 2.03 + shower((40, 300), 20, 270, sigma=8, peak=20), scattered(40, 40, 30)
    depths = 2 * 2.03 * (1 + scatter * np.resize([1, -1], 30))
    assert least < merged(radar, places, depths)[20, 270] / (2 * 22.03) < most


def test_coarse_buckets_keep_the_total_of_light_rain():
    truth, places = showers(120, 120) / 5 + 0.05, scattered(120, 120, 400)
    tips = np.floor(at(truth, places) + np.random.default_rng(0).random(400))
    depth = merged(truth, places, tips, grid(120, 120, 2000))
    assert depth.sum() / truth.sum() == pytest.approx(
        tips.sum() / at(truth, places).sum(), abs=0.05
    )
    assert (depth - truth).std() < 0.1


def test_radar_and_gauges_in_different_units_are_reported():
    radar, places = showers(30, 30), scattered(30, 30, 30)
    assert "Check the units" in fit(Merge(), 100 * radar, places, at(radar, places)).note


@pytest.mark.parametrize("minutes", [5, 1440])
def test_a_period_depends_on_no_later_one_and_on_24_before_it(minutes):
    fields, network = series(30, minutes)
    every = run(fields, network)
    first, last = network.start.min(), 60 * minutes
    part = network.keep((network.start >= first + 3 * last) & (network.end <= first + 28 * last))
    np.testing.assert_array_equal(run(fields[3:28], part)[-1], every[27])
    assert not np.array_equal(run(fields[20:28], network)[-1], every[27])


def test_running_windows_learn_from_the_same_history_as_clock_hours():
    fields, network = series(4)
    ends = np.concatenate([network.start + 900 * step for step in range(1, 5)])
    quarters = replace(
        network,
        station=np.tile(network.station, 4),
        start=ends - 900,
        end=ends,
        depth_mm=np.tile(network.depth_mm / 4, 4),
    )
    between = [field(showers(30, 30, 9), start, start + 60) for start in (30, 90, 150)]
    running = sorted(fields + between, key=lambda one: one.period)
    np.testing.assert_array_equal(run(running, quarters)[-1], run(fields, quarters)[-1])


def test_a_withheld_gauge_is_as_if_it_had_never_been_there():
    fields, network = series(8)
    method = pickle.loads(pickle.dumps(Checked(Merge())))
    spoiled = replace(network, depth_mm=np.where(network.station == 4, 55, network.depth_mm))
    *_, (case, history) = cases(fields, spoiled, method)
    fitted = method.fit(case.without([4]), [seen.without([4]) for seen in history])
    absent = run(fields, network.keep(network.station != 4))[-1]
    np.testing.assert_allclose(fitted.predict(whole(fitted)), absent, atol=1e-5)


def test_three_thousand_gauges_halve_the_radars_error():
    truth, places = showers(150, 150), scattered(150, 150, 3000)
    radar = truth * np.exp(showers(150, 150, 1, 12) / 10 - 0.5)
    depth = merged(radar, places, at(truth, places).round(1), grid(150, 150, 4000))
    assert (depth - truth).std() < 0.5 * (radar - truth).std()
