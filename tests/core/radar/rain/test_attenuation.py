import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from arealrain.core.radar.rain.attenuation import (
    SPECIFIC_ATTENUATION,
    Attenuation,
    attenuation_law,
    path_attenuation_db,
)
from arealrain.core.radar.settings import AttenuationSettings, Band, PowerLaw, ZRSettings
from arealrain.core.support.errors import NeedsSetting
from arealrain.core.validation.simulation.polar import PolarRadar
from arealrain.core.validation.simulation.settings import StormSettings
from arealrain.core.validation.simulation.storm import simulate
from support.builders import Notes
from support.sweeps import dbz, scan, sweep

X, ZR = SPECIFIC_ATTENUATION[Band.X], ZRSettings()


def test_the_beam_loses_the_one_way_coefficient_twice():
    # K(10 mm/h) = 0.0119 * 10^1.063 = 0.13758 dB/km; the second gate is 10 mm/h once corrected.
    measured = dbz([[10, 10, 10]]) - [0, 0.27515, 0.5503]
    path = path_attenuation_db(measured, 1, X, ZR, 10)
    np.testing.assert_allclose(path, [[0, 0.27515, 0.5503]], atol=1e-4)


@given(arrays("float32", (3, 30), elements=st.sampled_from([np.nan, -32, 5, 35, 44, 50, 58, 70])))
def test_it_is_the_plain_recursion(measured):
    expected = np.zeros(measured.shape)
    for ray, gate in np.ndindex(3, 29):
        z = measured[ray, gate]
        rate = (10 ** (min(z + expected[ray, gate], 55) / 10) / 200) ** (1 / 1.6) if z > -32 else 0
        expected[ray, gate + 1] = min(expected[ray, gate] + 2 * 0.25 * 0.0119 * rate**1.063, 10)
    np.testing.assert_allclose(path_attenuation_db(measured, 0.25, X, ZR, 10), expected, 1e-4, 1e-7)


@pytest.mark.parametrize("hail_cap", [55, 100])
def test_a_60_dbz_core_stays_finite_and_its_rays_are_reported(hail_cap):
    values = np.full((4, 200), 20.0)
    values[1, 10:100], values[:, -2:] = 60, [-32, np.nan]
    notes = Notes()
    fixed = Attenuation(X, 10, notes)(scan(values), ZRSettings(hail_cap_dbz=hail_cap))
    assert fixed.scan.values[1, 99] == 70
    assert np.isfinite(fixed.scan.values[:, :-1]).all()
    np.testing.assert_array_equal(fixed.scan.values[:, -2:], values[:, -2:])
    assert (list(fixed.capped.rays), fixed.scan.tags["capped_rays"]) == ([1], "1")
    assert "135 degrees" in notes.warnings[0]


@pytest.mark.parametrize(
    ("wavelength", "settings", "law"),
    [
        (3.2, {}, PowerLaw(0.0119, 1.063)),
        (5.3, {}, SPECIFIC_ATTENUATION[Band.C]),
        (10.7, {}, SPECIFIC_ATTENUATION[Band.S]),
        (None, {"band": Band.C}, SPECIFIC_ATTENUATION[Band.C]),
        (None, {"attenuation_a": 0.2, "attenuation_b": 1}, PowerLaw(0.2, 1)),
    ],
)
def test_the_band_comes_from_the_wavelength(wavelength, settings, law):
    assert attenuation_law(sweep(wavelength_cm=wavelength), AttenuationSettings(**settings)) == law


@pytest.mark.parametrize(("wavelength", "factor"), [(None, None), (0.86, 0.2)])
def test_the_band_is_never_guessed(wavelength, factor):
    with pytest.raises(NeedsSetting, match="BAND"):
        attenuation_law(sweep(wavelength_cm=wavelength), AttenuationSettings(attenuation_a=factor))


def test_x_band_coefficients_on_c_band_are_warned_of():
    notes = Notes()
    attenuation_law(sweep(wavelength_cm=5.3), AttenuationSettings(Band.X), notes)
    assert "5.3 cm is C band" in notes.warnings[0]


def share_removed(calibrated, zr=ZR):
    """Of the attenuation error in dB, at the simulated storm's wet gates below the cap."""
    storm = simulate(StormSettings(size_km=60, hours=2, scan_minutes=40))
    radar, before, after = PolarRadar(storm, calibrated), 0, 0
    for time in (period.end for period in storm.radar.periods):
        loss = radar.path_loss_db(time)
        measured = storm.recorded(radar.echo(time) * 10 ** (-loss / 10), time)
        counted = (loss < 10) & (measured > -32)
        before += loss[counted].sum()
        after += np.abs(path_attenuation_db(measured, 0.25, X, zr, 10) - loss)[counted].sum()
    return 1 - after / before


def test_most_of_the_simulated_attenuation_is_removed():
    assert share_removed(calibrated=True) > 0.95


def test_a_radar_that_reads_low_is_corrected_too_little():
    assert 0.2 < share_removed(False) < share_removed(False, ZRSettings(zr_a=112)) < 0.8
