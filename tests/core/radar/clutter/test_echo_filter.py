from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from scipy import ndimage

from arealrain.core.model.companions import CORRELATION
from arealrain.core.model.field import Field
from arealrain.core.model.quantities import Quantity
from arealrain.core.radar.clutter.long_total import find_blocked, find_clutter
from arealrain.core.radar.clutter.removal import Cleaner
from arealrain.core.radar.clutter.settings import ClutterSettings, RemovedCells
from arealrain.core.radar.rain.zr import rain_rate
from arealrain.core.radar.settings import ZRSettings
from arealrain.core.validation.simulation.polar import PolarRadar
from arealrain.core.validation.simulation.settings import StormSettings
from arealrain.core.validation.simulation.storm import simulate
from support.builders import Notes, field
from support.radar_files import read
from support.sweeps import scan, sweep

FILTER = ClutterSettings(filter_clutter=True)
DX = {
    "fbg": {"site_lon": 8.005, "site_lat": 47.8744, "site_altitude_m": 1517},
    "tur": {"site_lon": 9.7839, "site_lat": 48.5861, "site_altitude_m": 767},
}


def cleaned(one, settings=FILTER, notes=None):
    return Cleaner(one.geometry, settings, notes or Notes()).cleaned(one)


def with_correlation(values, correlation):
    return replace(scan(values), companions={CORRELATION: lambda: correlation.astype("f4")})


def share_removed(scans, where=1):
    """Of the rain by area; a gate that is left missing has lost all of its rain."""
    before = after = 0
    for one in scans:
        area = one.geometry.ranges_m * where
        before += np.nansum(rain_rate(one.values, ZRSettings()) * area)
        after += np.nansum(rain_rate(cleaned(one).scan.values, ZRSettings()) * area)
    return 1 - after / before


def test_a_spike_takes_the_value_of_the_rain_or_dry_air_around_it():
    values = np.full((36, 30), -32.0)
    values[:18] = 25
    spiked = values.copy()
    spiked[[8, 27], 10] = 55
    cleaner = Cleaner(sweep(36, 30), FILTER, notes := Notes())
    np.testing.assert_allclose(cleaner(scan(spiked)).values, values, atol=1e-4)
    cleaner.report()
    # 2 of 541 echoes. 2 x 99.85 - 1.33 mm/h at 10.5 km, beside 18 rays of 1.33 mm/h x 450 km.
    assert "0.4% of the echoes, and with them 16.2%" in notes.text
    left = cleaned(scan(spiked), replace(FILTER, removed=RemovedCells.MISSING)).scan.values
    assert np.argwhere(np.isnan(left)).tolist() == [[8, 10], [27, 10]]


def test_a_far_shower_one_ray_wide_is_kept():
    values = np.full((36, 30), -32.0)
    values[5, 10:21] = 45 - 1.6 * np.arange(-5, 6) ** 2
    np.testing.assert_array_equal(
        cleaned(scan(values)).scan.values[5, 11:20], scan(values).values[5, 11:20]
    )


@given(
    arrays("float32", (12, 14), elements=st.sampled_from([np.nan, -32, 8, 22, 25, 50])),
    st.integers(1, 11),
)
def test_it_never_adds_rain_or_values_and_north_is_no_edge(values, turn):
    found = cleaned(scan(values))
    assert not (found.scan.values > values).any()
    assert np.isnan(found.scan.values[np.isnan(values)]).all()
    turned = cleaned(scan(np.roll(values, turn, axis=0)))
    np.testing.assert_array_equal(turned.codes, np.roll(found.codes, turn, axis=0))


def test_a_low_correlation_is_clutter_but_hail_is_kept_and_insects_are_dry():
    values, correlation = np.full((360, 60), 30.0), np.full((360, 60), 0.99)
    correlation[10:14, 20:24], correlation[50:54, 20:24] = 0.5, 0.75
    values[100:300], correlation[100:300] = 12, 0.6
    found = cleaned(with_correlation(values, correlation))
    assert found.codes[[11, 51, 200], 21].tolist() == [1, 0, 1]
    assert found.scan.values[200, 30] == -32
    unused = cleaned(with_correlation(values, correlation), replace(FILTER, min_correlation=0))
    assert not unused.codes.any()


def test_a_correlation_that_is_low_everywhere_removes_no_rain():
    values, notes = np.full((36, 30), 35.0), Notes()
    assert not cleaned(with_correlation(values, values / 100), notes=notes).codes.any()
    assert notes.codes == {"correlation_implausible": "doubt"}


def test_an_hours_sum_in_coarse_levels_keeps_its_rain():
    depth = np.zeros((36, 30))
    depth[3, 9] = 2.54
    notes = Notes()
    hour = field(depth, 0, 60, Quantity.DEPTH, sweep(36, 30))
    assert cleaned(hour, notes=notes).scan.values[3, 9] == pytest.approx(2.54)
    assert notes.codes == {"sums_not_filtered": "note"}


def test_polar_rates_are_filtered_too():
    rate = np.full((36, 30), 2.0)
    rate[3, 9] = 80
    np.testing.assert_allclose(cleaned(scan(rate, quantity=Quantity.RATE)).scan.values, 2, 1e-5)


@pytest.mark.parametrize("stratiform", [0, 4])
def test_simulated_rain_is_kept_and_its_hills_go(stratiform):
    made = StormSettings(size_km=60, hours=2, scan_minutes=60, stratiform_mm_h=stratiform)
    radar = PolarRadar(simulate(made))
    scans, hills = list(radar.dual_scans), radar.clutter > 0
    assert share_removed(scans, ~hills) < 0.005
    assert share_removed(scans, hills) > 0.7
    assert share_removed(radar.dry_scans.select([0])) > 0.95


def test_helchterens_dry_day_loses_most_of_its_false_rain(data):
    assert share_removed(read(data / "polar/helchteren").select([0, 7])) > 0.8


def test_feldberg_loses_the_clutter_of_its_long_total_and_keeps_its_storms(data):
    scans = list(read(data / "polar/recipe1_data.zip", select="fbg", **DX["fbg"]))
    year = np.loadtxt(data / "polar/annual_rainfall_fbg.gz")
    total = Field(year, scans[0].geometry, Quantity.DEPTH, scans[0].period)
    clutter = find_clutter(total, find_blocked(total, 0.7), 1.5)
    assert share_removed(scans, clutter) > 0.7
    assert share_removed(scans, ~ndimage.binary_dilation(clutter, iterations=2)) < 0.01


@pytest.mark.parametrize(
    ("files", "settings"),
    [
        ("polar/recipe1_data.zip", {"select": "tur", **DX["tur"]}),
        ("polar/*.mvol", {}),
        ("dualpol/MLL*", {}),
        ("dualpol/Z__C*", {}),
    ],
)
def test_real_storms_keep_their_rain(data, files, settings):
    assert share_removed(read(*data.glob(files), **settings)) < 0.01
