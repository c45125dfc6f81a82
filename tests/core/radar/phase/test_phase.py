from dataclasses import replace

import h5py
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.model.companions import PHASE
from arealrain.core.model.field import Stack
from arealrain.core.radar.chain import prepare
from arealrain.core.radar.clutter.removal import Cleaner
from arealrain.core.radar.phase.laws import phase_laws
from arealrain.core.radar.phase.stage import DualPolarisation
from arealrain.core.radar.rain.zr import ZRConversion
from arealrain.core.radar.settings import (
    JOB_CHAIN,
    AttenuationSettings,
    Band,
    PhaseSettings,
    ZRSettings,
)
from arealrain.core.support.errors import NeedsSetting
from arealrain.core.validation.simulation.polar import PolarRadar
from arealrain.core.validation.simulation.settings import StormSettings
from arealrain.core.validation.simulation.storm import simulate
from support.builders import Notes
from support.radar_files import read
from support.sweeps import scan, sweep

RADAR = sweep(36, 240, gate_m=250.0)
KM = RADAR.ranges_m / 1000
RISE = 2 * 2.0 * np.clip(KM - 10, 0, 20)
"""Rain with a KDP of 2 degrees/km from 10 to 30 km."""
TRUE_DBZ = np.where((KM > 10) & (KM < 30), 46.0, 10.0 + 25 * (KM > 30))


def dual(dbz, phase, on=RADAR):
    return replace(scan(dbz, on), companions={PHASE: lambda: scan(phase, on).values})


def phased(one, notes=None, **settings):
    stage = DualPolarisation(
        one.geometry, PhaseSettings(**settings), AttenuationSettings(), notes or Notes()
    )
    return stage(one)


def rate(found):
    corrected = found.corrected()
    return found.blended(corrected, ZRConversion(Notes())(corrected, ZRSettings())).values


def test_a_block_of_rain_gives_its_kdp_loss_and_rate():
    found = phased(dual(TRUE_DBZ - 0.28 * RISE, RISE - 70))
    np.testing.assert_allclose(found.kdp().values[0, [20, 80, 180]], [0, 2, 0], atol=1e-3)
    np.testing.assert_allclose(found.path().values[0, [20, 80, -1]], [0, 11.3, 22.4], atol=0.15)
    np.testing.assert_allclose(found.corrected().values[0, [80, 180]], [46, 35], atol=0.15)
    # 129 (2 / 9.37 GHz)^0.85 in the block, and Marshall and Palmer's 35 dBZ behind it.
    np.testing.assert_allclose(rate(found)[0, [80, 180]], [34.7, 5.62], rtol=0.02)


@given(st.floats(-180, 180), st.sampled_from([(-180, 360), (0, 360), (0, 180)]))
def test_neither_the_offset_nor_the_folds_matter(offset, fold):
    rise, (low, span) = 2 * 3.5 * np.clip(KM - 2, 0, None), fold
    found = phased(dual(50, (rise + offset - low) % span + low, replace(RADAR, wavelength_cm=10.7)))
    np.testing.assert_allclose(found.phase_deg[0, 20:-8], rise[20:-8], atol=5)
    np.testing.assert_allclose(found.profile.kdp[0, 30:-20], 3.5, atol=0.01)


@pytest.mark.parametrize("offset_db", [-4, 3])
def test_the_calibration_changes_neither_the_loss_nor_heavy_rain(offset_db):
    noisy = RISE + np.random.default_rng(1).normal(0, 2, RADAR.shape)
    right, off = (phased(dual(TRUE_DBZ - 0.28 * RISE + db, noisy)) for db in (0, offset_db))
    np.testing.assert_allclose(off.path().values, right.path().values, atol=0.2)
    np.testing.assert_allclose(rate(off)[:, 50:110], rate(right)[:, 50:110], rtol=1e-3)


@pytest.mark.parametrize("dbz", [33, 38, 42])
def test_noise_in_the_phase_makes_no_rain_at_s_band(dbz):
    true = (10 ** (dbz / 10) / 200) ** (1 / 1.6)
    kdp = 2.8 * (true / 129) ** (1 / 0.85)
    phase = 2 * kdp * KM + np.random.default_rng(3).normal(0, 4, RADAR.shape)
    found = phased(dual(dbz - 0.04 * kdp * KM, phase, replace(RADAR, wavelength_cm=10.7)))
    assert rate(found).mean() == pytest.approx(true, rel=0.15)


def test_a_lone_echo_with_a_wild_phase_is_no_attenuation():
    dbz, phase = np.where(KM < 20, 20.0, -32), np.random.default_rng(2).uniform(-180, 180, 240)
    dbz[160:180], phase[:80], phase[160:180] = 25, 10, 130
    found = phased(dual(dbz, phase))
    assert found.path().values.max() < 0.5 and (found.corrected().values[:, 100] == -32).all()


def test_rays_without_a_phase_are_corrected_as_the_others_show():
    phase = np.tile(RISE, (36, 1))
    phase[7] = np.nan
    found = phased(dual(np.where(KM < 30, TRUE_DBZ - 0.28 * RISE - 4, -32), phase))
    assert found.path().values[7, 50] == pytest.approx(0.28 * RISE[50], rel=0.3)
    assert np.isnan(found.kdp().values[7]).all() and np.isfinite(rate(found)).all()


@pytest.mark.parametrize("phase", [-RISE, np.radians(RISE), 0 * RISE])
def test_a_phase_of_another_sign_or_unit_is_not_used(phase):
    assert phased(dual(TRUE_DBZ, phase), notes := Notes()) is None
    assert notes.codes == {"phase_implausible": "doubt"}


def test_no_echo_behind_rain_that_has_put_the_beam_out_is_missing():
    rise = 2 * 4.0 * np.clip(KM - 10, 0, 20)
    dbz = np.where((KM > 10) & (KM < 30), 56.0 - 0.14 * rise, -32.0)
    corrected = phased(dual(dbz, rise), notes := Notes()).corrected().values[0]
    assert (corrected[KM < 10] == -32).all() and np.isnan(corrected[KM > 30]).all()
    assert notes.codes == {"beam_extinguished": "doubt"}


def test_the_band_is_never_guessed():
    unknown = replace(RADAR, wavelength_cm=None)
    with pytest.raises(NeedsSetting, match="BAND"):
        phased(dual(TRUE_DBZ, RISE, unknown))


def test_each_band_has_its_published_laws_and_own_numbers_replace_them():
    for band, cm, factor, loss in (
        ("S", 10, 50.7, 0.02),
        ("C", None, 29.8, 0.08),
        ("X", 5, 19.2, 0.28),
    ):
        laws = phase_laws(Band(band), cm, PhaseSettings())
        assert (laws.rain.a, laws.db_per_degree) == (pytest.approx(factor, abs=0.1), loss)
    own = phased(dual(TRUE_DBZ - 0.2 * RISE, RISE), db_per_degree=0.2, kdp_a=10, kdp_b=1)
    assert (own.path().values[0, -1], rate(own)[0, 80]) == pytest.approx((16, 20), rel=0.02)


def test_the_chain_says_which_scans_had_a_phase():
    scans = Stack.of([dual(TRUE_DBZ - 0.28 * RISE, RISE), scan(20, RADAR, 5)])
    prepared = prepare(scans, JOB_CHAIN, notes := Notes())
    with_phase, without = prepared.rain
    prepared.rain.sum_up()
    assert "kdp_gates" in with_phase.tags and "capped_rays" in without.tags
    assert "used in 1 of 2 scans" in notes.text and set(notes.codes.values()) == {"note"}
    assert "kdp_gates" not in next(iter(prepare(scans, feedback=Notes()).rain)).tags


def low_radar_scores(**storm):
    """The share of the attenuation error removed, and heavy rain by Z-R and blended over truth."""
    made = StormSettings(size_km=60, hours=2, scan_minutes=40, **storm)
    radar = PolarRadar(simulate(made), calibrated=False)
    clean, sums = Cleaner(radar.sweep, JOB_CHAIN.clutter, Notes()), np.zeros(5)
    for one in map(clean, radar.dual_scans):
        found, time = phased(one), one.period.end
        loss, true, wet = radar.path_loss_db(time), radar.rate(time), one.values > -32
        by_zr, heavy = (
            ZRConversion(Notes())(found.corrected(), ZRSettings()).values,
            wet & (true > 15),
        )
        left = np.abs(found.path().values - loss)[wet].sum()
        sums += left, loss[wet].sum(), *(r[heavy].sum() for r in (by_zr, rate(found), true))
    return 1 - sums[0] / sums[1], sums[2] / sums[4], sums[3] / sums[4]


def test_the_phase_mends_a_radar_that_reads_low():
    removed, by_zr, blended = low_radar_scores()
    assert removed >= 0.8
    assert by_zr < 0.6 and blended == pytest.approx(1, abs=0.1)


def test_kdp_agrees_with_jmas_own(data):
    [one] = read(*data.glob("dualpol/Z__C*"))
    with h5py.File(next(data.glob("dualpol/*PRkdp*"))) as file:
        theirs = file["KDP"][:][np.argsort(file["azimuth"][:])]
    ours = phased(one).kdp().values
    rain = (one.values > 35) & (theirs < 1e9)
    both = rain & np.isfinite(ours)
    assert both.sum() > 0.95 * rain.sum()
    assert np.corrcoef(ours[both], theirs[both])[0, 1] > 0.9
    assert ours[both].mean() == pytest.approx(theirs[both].mean(), rel=0.05)
