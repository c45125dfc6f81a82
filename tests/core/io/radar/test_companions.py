"""A polar scan brings its other moments and higher sweeps, from whichever files hold them."""

import h5py
import numpy as np
import pytest
from osgeo import gdal

from arealrain.core.io.stack.write import write_stack_file
from arealrain.core.model.companions import CORRELATION, PHASE, Companion
from arealrain.core.model.quantities import Quantity
from support.builders import Notes
from support.radar_files import read
from support.sweeps import odim_volume

HIGHER = Companion(Quantity.REFLECTIVITY, 1.5)
HIGHER_PHASE = Companion(Quantity.PHASE, 1.5)


def full(value, gates=8):
    return np.full((36, gates), float(value))


def levels(scan):
    return {companion: float(get()[0, 0]) for companion, get in scan.companions.items()}


@pytest.fixture
def volume(tmp_path):
    sweeps = {
        1.5: {"DBZH": full(20), "PHIDP": full(15)},
        0.5: {"UPHIDP": full(99), "PHIDP": full(5), "RHOHV": full(0.5), "DBZH": full(30)},
    }
    return odim_volume(tmp_path / "volume.h5", sweeps, beamwidth=0.9)


def test_a_volume_offers_its_moments_higher_sweeps_and_beam_width(volume):
    [scan] = read(volume)
    assert levels(scan) == {PHASE: 5, CORRELATION: 0.5, HIGHER: 20, HIGHER_PHASE: 15}
    assert scan.geometry.beam_width_deg == 0.9
    [upper] = read(volume, elevation_deg=1.5)
    assert levels(upper) == {PHASE: 15}


def test_the_users_gain_is_the_reflectivitys_and_no_echo_has_no_phase(tmp_path):
    phase = full(5)
    phase[1] = np.nan
    file = odim_volume(tmp_path / "a.h5", {0.5: {"DBZH": full(10), "PHIDP": phase}})
    [scan] = read(file, value_gain=2.0)
    np.testing.assert_array_equal(scan.companions[PHASE](), phase)
    assert scan.values[0, 0] == 20


def test_a_higher_sweep_is_put_on_the_scans_gates(tmp_path):
    upper = np.tile(np.arange(3.0), (72, 1))
    sweeps = {0.5: {"DBZH": full(30)}, 1.5: {"DBZH": upper}}
    [scan] = read(odim_volume(tmp_path / "a.h5", sweeps, gate_m={0.5: 1000.0, 1.5: 2000.0}))
    np.testing.assert_array_equal(scan.companions[HIGHER]()[7], [0, 0, 1, 1, 2, 2, np.nan, np.nan])


def test_files_of_one_moment_or_sweep_go_with_the_scan_of_their_time_and_site(tmp_path):
    for minute in (0, 5, 20):
        odim_volume(tmp_path / f"z{minute}.h5", {0.5: {"DBZH": full(30)}}, minute)
    for minute in (0, 5):
        odim_volume(tmp_path / f"up{minute}.h5", {1.5: {"DBZH": full(minute)}}, minute, 40)
    odim_volume(tmp_path / "phase.h5", {0.5: {"PHIDP": full(7)}}, 5, 20)
    odim_volume(tmp_path / "phase up.h5", {1.5: {"PHIDP": full(8)}}, 20, 40)
    odim_volume(tmp_path / "elsewhere.h5", {0.5: {"RHOHV": full(1)}}, 5, lon=11.0)
    odim_volume(tmp_path / "wind.h5", {0.5: {"VRADH": full(1)}}, 5)
    assert [levels(scan) for scan in read(tmp_path)] == [{HIGHER: 0}, {HIGHER: 5, PHASE: 7}, {}]


def test_a_moment_that_cannot_be_read_is_missing_and_reported(tmp_path):
    odim_volume(tmp_path / "z.h5", {0.5: {"DBZH": full(30)}})
    phase = odim_volume(tmp_path / "phase.h5", {0.5: {"PHIDP": full(7)}})
    [scan] = read(tmp_path, notes=(notes := Notes()))
    phase.write_bytes(phase.read_bytes()[:900])
    assert np.isnan(scan.companions[PHASE]()).all()
    assert notes.codes == {"radar_companion_skipped": "doubt"}


@pytest.mark.parametrize("ending", ["tif", "nc"])
def test_a_stack_file_keeps_them_and_is_one_raster_to_other_programs(volume, tmp_path, ending):
    plain = odim_volume(tmp_path / "plain.h5", {0.5: {"DBZH": full(31)}}, -5, beamwidth=0.9)
    scans, path = read(plain, volume), tmp_path / f"stack.{ending}"
    write_stack_file(path, scans, {})
    again = read(path)
    assert again.geometry == scans.geometry
    assert [(levels(one), one.tags) for one in again] == [(levels(one), {}) for one in scans]
    assert gdal.Open(str(path)).ReadAsArray()[:, 0, 0].tolist() == [31, 30]


def test_companions_that_another_program_dropped_are_missed(volume, tmp_path):
    write_stack_file(tmp_path / "stack.tif", read(volume), {})
    gdal.Translate(str(tmp_path / "copy.tif"), str(tmp_path / "stack.tif"))
    [scan] = read(tmp_path / "copy.tif", notes=(notes := Notes()))
    assert (scan.companions, notes.codes) == ({}, {"stack_companions_lost": "doubt"})


def test_jmas_files_of_one_moment_each_make_one_scan(data):
    files = sorted((data / "dualpol").glob("Z__C*"))
    [scan] = read(*files)
    assert set(scan.companions) == {PHASE, CORRELATION}
    assert np.nanmax(scan.companions[PHASE]()) == pytest.approx(130.9, abs=0.1)
    assert np.nanmedian(scan.companions[CORRELATION]()) > 0.98


def test_moments_without_units_are_known_by_name(data):
    file = data / "dualpol/MLL2217907250U.003.nc"
    [scan] = read(file)
    with h5py.File(file) as stored:
        phase = stored["uncorrected_differential_phase"][:]
    assert np.nansum(scan.companions[PHASE]()) == pytest.approx(phase[phase > -999].sum(), rel=1e-4)
    assert (CORRELATION in scan.companions, scan.geometry.beam_width_deg) == (True, 1)


def test_gamic_moments_span_their_dynamic_range(data):
    [scan] = read(data / "polar/2014-08-10--182000.ppi.mvol")
    rain = scan.values > 30
    assert np.nanmedian(scan.companions[CORRELATION]()[rain]) > 0.98
    assert -80 < np.nanmedian(scan.companions[PHASE]()[rain]) < -60
