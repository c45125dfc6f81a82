import pickle
from dataclasses import replace

import numpy as np
import pytest
from chain import adjust, cases
from scipy.ndimage import distance_transform_edt
from scipy.spatial.distance import cdist

from arealrain.core.adjustment.checked import Checked
from arealrain.core.adjustment.methods.merge.constants import MergeConstants
from arealrain.core.adjustment.methods.merge.kriging import KrigingSystem, correlations
from arealrain.core.adjustment.methods.merge.method import Merge
from arealrain.core.adjustment.methods.merge.view import RadarView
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


@pytest.mark.parametrize(("gap_hours", "least", "most"), [(0, 1.9, 2), (33, 1.2, 1.6), (48, 1, 1)])
def test_an_hour_without_gauges_keeps_the_recent_bias_which_fades_with_age(gap_hours, least, most):
    """The radar reads half."""
    places, truths = scattered(30, 30, 12), [showers(30, 30, step) for step in range(3)]
    fields = [field(mm / 2, 60 * i, 60 * i + 60) for i, mm in enumerate(truths)]
    peak = field(np.full((30, 30), 13.5), 60 * (3 + gap_hours), 60 * (4 + gap_hours))
    network = gauges(peak.grid, places, [at(mm, places) for mm in truths])
    *_, last = adjust([*fields, peak], network, Checked(Merge()), Notes())
    assert least <= last.field.values.mean() / 13.5 <= most
    assert (last.flags, last.gauges_used) == (("recent_bias",) * (most > 1), 0)


@pytest.mark.parametrize("seed", range(5))
def test_where_a_gauge_and_the_radar_agree_so_does_the_result_however_poor_the_rest(seed):
    radar, others = 2 + showers(60, 60, seed), np.array(scattered(60, 60, 40, seed))
    places = np.vstack([(30, 30), others[np.hypot(*(others - 30).T) > 4]])
    radar = np.maximum(radar, shower((60, 60), 30, 30, sigma=2, peak=31))
    depths = np.r_[30, np.random.default_rng(seed).gamma(4, 0.5, len(places) - 1)]
    assert merged(radar, places, depths)[30, 30] == pytest.approx(30, abs=1.5)


def test_a_shower_that_the_radar_misses_spreads_only_if_a_neighbour_has_it_too():
    radar, places = (
        np.full((100, 100), 0.5),
        np.vstack([(50, 46), (50, 54), scattered(30, 100, 40)]),
    )
    lone, backed = (merged(radar, places, np.r_[8, other, [0.5] * 40]) for other in (0.5, 8))
    assert lone[50, 46] > 6 and lone[45, 46] < 2
    assert backed[50, 50] > 5


def test_a_lone_gauge_cannot_speak_against_the_radars_pattern():
    places, truths = [(12, 14)], [showers(30, 30, step) for step in range(12)]
    fields = [field(mm, 60 * i, 60 * i + 60) for i, mm in enumerate(truths)]
    noise = np.random.default_rng(0).lognormal(0, 0.3, (12, 1))
    network = gauges(fields[0].grid, places, noise * [at(mm, places) for mm in truths])
    assert np.corrcoef(run(fields, network)[-1].ravel(), truths[-1].ravel())[0, 1] > 0.97


def test_shifting_and_smoothing_keep_the_volume():
    truth = np.pad(showers(60, 60, scale=3), 20)
    radar, places = np.roll(truth, (3, -4), (0, 1)), 20 + scattered(60, 60, 120)
    view = RadarView(field(radar), MergeConstants())
    surface = fit(Merge(), radar, places, at(truth, places))._mosaic.surfaces()[0][0]
    aligned = view.aligned(np.s_[0:100, 0:100], surface.guess.alignment)
    assert (aligned - truth).std() < (radar - truth).std() / 2
    assert aligned.sum() == pytest.approx(radar.sum(), rel=1e-5)


@pytest.mark.parametrize("wild", [0.1, 5])
def test_one_wild_pair_does_not_scale_a_storm_elsewhere(wild):
    radar = 1 + shower((100, 200), 50, 170, sigma=6, peak=40) + shower((100, 200), 50, 20, 6, 9)
    places = np.vstack([scattered(100, 100, 8), [50, 20]])
    depths = at(radar, places) * np.r_[np.resize([0.7, 1.4], 8), wild]
    assert merged(radar, places, depths)[50, 170] == pytest.approx(41, rel=0.25)


@pytest.mark.parametrize("factor", [1 / 3, 3])
def test_fifteen_noisy_gauges_mend_a_radar_that_is_off_by_three(factor):
    truth, places = showers(100, 100, scale=8) + 1, scattered(100, 100, 15)
    depths = at(truth, places) * np.random.default_rng(2).lognormal(-0.045, 0.3, 15)
    assert merged(factor * truth, places, depths).sum() / truth.sum() == pytest.approx(1, abs=0.15)


def test_it_turns_to_the_gauges_as_far_as_the_radar_is_poor_and_keeps_their_total():
    truth = np.fromfunction(lambda row, col: 6 + col / 15 + 2 * np.sin(row / 25), (100, 100))
    patchy, places = showers(100, 100, 3, 6), scattered(100, 100, 15)
    poor = fit(Merge(), 3 * patchy, places, at(truth, places))
    assert poor.fitted["gauge_share"] > 0.8
    assert poor.predict(whole(poor)).sum() / truth.sum() == pytest.approx(1, abs=0.05)
    assert fit(Merge(), patchy, places, at(patchy, places)).fitted["gauge_share"] < 0.05


def test_a_coarse_background_that_the_gauges_confirm_is_kept():
    truth, places = showers(100, 100, 3, 6), scattered(100, 100, 15)
    found = merged(truth, places, at(truth, places), grid(100, 100, 10_000))
    assert (found - truth).std() < 0.1 * truth.std()


def test_a_shower_that_misses_a_gauge_casts_no_doubt_on_the_units():
    radar = shower((100, 100), 50, 50, sigma=8, peak=12)
    assert not fit(Merge(), radar, [(50, 50), (5, 5)], [0, 0]).note


def test_leaving_out_in_closed_form_equals_solving_without_the_gauge():
    random, constants = np.random.default_rng(0), MergeConstants()
    sites, patterns = random.uniform(0, 100, (20, 2)), random.uniform(1, 3, (20, 4))
    km, residual = cdist(sites, sites), random.normal(size=20)
    others, *_ = KrigingSystem(patterns[1:], residual[1:], km[1:, 1:], 0.1, constants).solved()
    terms = correlations(km[0, 1:], constants)
    estimate = sum(by @ others[:, own] @ patterns[0, own] for own, by in terms)
    missed = KrigingSystem(patterns, residual, km, 0.1, constants).missed_mm()
    assert missed[0] == pytest.approx(residual[0] - estimate)


@pytest.mark.parametrize(("scatter", "least", "most"), [(0, 0.95, 1.05), (0.5, 0.8, 1)])
def test_heavy_rain_beyond_the_gauges_keeps_their_bias_even_if_they_scatter(scatter, least, most):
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
    assert (depth - truth).std() < (tips - at(truth, places)).std() / 3


def test_radar_and_gauges_in_different_units_are_reported():
    radar, places = showers(30, 30), scattered(30, 30, 30)
    assert "Check the units" in fit(Merge(), 100 * radar, places, at(radar, places)).note


@pytest.mark.parametrize("minutes", [60, 1440])
def test_a_period_depends_on_no_later_one_and_on_none_beyond_the_memory(minutes):
    fields, network = series(54, minutes)
    every = run(fields, network)
    part = network.keep(network.end <= network.start.min() + 52 * 60 * minutes)
    np.testing.assert_array_equal(run(fields[3:52], part)[-1], every[51])
    assert not np.array_equal(run(fields[44:52], network)[-1], every[51])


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
