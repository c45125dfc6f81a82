import pickle
from dataclasses import replace

import numpy as np
import pytest

from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity
from arealrain.core.radar.chain import prepare
from arealrain.core.radar.clutter.monthly_maps import clutter_maps
from arealrain.core.radar.clutter.settings import ClutterMapSettings, ClutterSettings
from arealrain.core.radar.rain.zr import to_rain_rate
from arealrain.core.radar.settings import (
    ChainSettings,
    GridSettings,
    RainTypeMode,
    RainTypeSettings,
    TypeSpan,
    ZRLaw,
    ZRSettings,
)
from arealrain.core.support.errors import InputError, NeedsSetting
from arealrain.core.validation.simulation.polar import PolarRadar
from arealrain.core.validation.simulation.settings import StormSettings
from arealrain.core.validation.simulation.storm import simulate
from support.builders import Notes, field, period
from support.sweeps import scan, sweep

OFF = RainTypeSettings(RainTypeMode.OFF)
SHOWERS = simulate(StormSettings(size_km=60, hours=2, scan_minutes=30, stratiform_mm_h=0))


def values(stack):
    return np.array([one.values for one in stack])


def test_gridded_reflectivity_takes_one_law_by_default():
    prepared = prepare(SHOWERS.radar)
    expected = to_rain_rate(SHOWERS.radar, ZRSettings())
    np.testing.assert_array_equal(values(prepared.rain), values(expected))
    np.testing.assert_array_equal(values(prepared.reflectivity), values(SHOWERS.radar))


def test_gridded_rain_passes_through_and_unused_settings_are_reported():
    stack, notes = Stack.of([field([[1, 2]])]), Notes()
    assert prepare(stack, feedback=notes).rain is stack and not notes.warnings
    assert prepare(stack, ChainSettings(ZRSettings(zr_a=300)), notes).reflectivity is None
    assert "unused" in notes.warnings[0]


def test_polar_rain_is_gridded_and_power_is_refused():
    [rain] = prepare(Stack.of([scan(2, sweep(), quantity=Quantity.RATE)])).rain
    assert rain.values[40, 40] == pytest.approx(2)
    with pytest.raises(InputError, match="Received power"):
        prepare(Stack.of([scan(2, sweep(), quantity=Quantity.POWER)]))


def test_a_convective_scan_is_preprocessed_again_with_its_own_law():
    scans = PolarRadar(SHOWERS).scans.select([1])
    [found] = prepare(scans).rain
    [expected] = prepare(scans, ChainSettings(ZRSettings(ZRLaw.FUJIWARA), types=OFF)).rain
    assert found.tags["convective_tiles"] == "1/1"
    np.testing.assert_array_equal(found.values, expected.values)


def test_manual_mode_switches_only_the_named_scans_and_tiles():
    cells = field(np.zeros((10, 200))).grid
    scans = Stack.of([scan(40, cells, minute) for minute in (0, 5, 10)])
    spans = TypeSpan(period(5), True), TypeSpan(period(10), True, tile=2)
    rain = values(prepare(scans, ChainSettings(types=RainTypeSettings(spans=spans))).rain)
    expected = [[11.531, 11.531], [8.365, 8.365], [11.531, 8.365]]
    np.testing.assert_allclose(rain[:, 0, [0, -1]], expected, atol=1e-3)
    with pytest.raises(InputError, match="RAIN_TYPE_TABLE"):
        RainTypeSettings(RainTypeMode.MANUAL)


def test_a_scan_does_not_depend_on_the_others():
    scans = PolarRadar(SHOWERS).scans
    alone = values(prepare(scans.select([2])).rain)
    np.testing.assert_array_equal(values(prepare(scans).rain)[2], alone[0])


def test_an_unknown_band_is_asked_for_unless_attenuation_is_left_out():
    notes = Notes()
    scans = Stack.of([scan(40, sweep(wavelength_cm=None))])
    with pytest.raises(NeedsSetting, match="BAND"):
        prepare(scans)
    [rain] = prepare(scans, ChainSettings(correct_attenuation=False), notes).rain
    assert np.nanmax(rain.values) == pytest.approx(11.531, abs=1e-3)
    assert "CLUTTER_MAP" in notes.warnings[0]


def errors_by_stage():
    """RMSE in mm/h against the true rate, as one stage after another is switched on."""
    storm = simulate(StormSettings(size_km=60, hours=2, scan_minutes=40))
    radar = PolarRadar(storm)
    maps = tuple(clutter_maps(radar.dry_scans, ClutterMapSettings()))
    raw = ChainSettings(
        correct_attenuation=False, grid=GridSettings(grid_crs=storm.grid.crs), types=OFF
    )
    cleaned = replace(raw, clutter=ClutterSettings(maps, blocked_sectors=str(radar.blocked)))
    corrected = pickle.loads(pickle.dumps(replace(cleaned, correct_attenuation=True)))
    truth = values(storm.truth.select(storm.truth.periods.index(p) for p in radar.scans.periods))
    scans, errors = Stack.of(radar.scans), []
    for settings in (raw, cleaned, corrected):
        rain = prepare(scans, settings).rain
        top, left = map(
            round, rain.grid.locate(*storm.grid.position(0, 0), storm.grid.crs) * np.ones(2)
        )
        found = values(rain)[:, top : top + 60, left : left + 60]
        errors.append(np.sqrt(np.mean((found - truth) ** 2)))
    return errors


def test_each_stage_brings_the_simulated_scans_nearer_the_truth():
    raw, cleaned, corrected = errors_by_stage()
    assert corrected < 0.6 * cleaned and cleaned < raw
