"""Received power to reflectivity: the radar equation of Probert-Jones, as in Brandes (1975)."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...model.field import Field, Stack
from ...model.quantities import NO_ECHO_DBZ, Quantity
from ...support.arrays import Array
from ...support.errors import Ask, NeedsSetting
from ...support.feedback import LOG, Feedback
from ...support.text import tr
from ..beam import as_sweep
from ..settings import WSR57_WAVELENGTH_CM, PowerSettings

_UNITS = 3.046e-24
"""The paper's C: for degrees, a wavelength in cm, a range in km and Z in mm^6/m^3."""


def radar_constant_db(radar: PowerSettings, wavelength_cm: float) -> float:
    """Eq. 1 solved for Z: dBZ = dBm + this + 20 log r, with r in km. Losses are included."""
    beam = radar.beam_width_deg * (radar.vertical_width_deg or radar.beam_width_deg)
    sent_mw_m = radar.peak_power_kw * 1e6 * radar.pulse_length_m
    received = math.pi**3 * _UNITS / (1024 * math.log(2)) * sent_mw_m * beam
    received *= radar.dielectric_factor / wavelength_cm**2
    return -10 * math.log10(received) - 2 * radar.gain_db + radar.averaging_db + radar.radome_db


def gas_absorption_db(range_km: Array, elevation_deg: float, wavelength_cm: float) -> Array:
    """The two-way loss in a standard atmosphere: the fit of Doviak and Zrnić (1993) to Blake."""
    elevation = max(elevation_deg, 0)
    whole_path = 0.4 + 3.45 * math.exp(-elevation / 1.8)
    scale_km = 27.8 + 154 * math.exp(-elevation / 2.2)
    by_band = np.interp(wavelength_cm, [3.3, 5, 10], [1.5, 1.2, 1])
    return by_band * whole_path * (1 - np.exp(-range_km / scale_km))


def to_reflectivity(stack: Stack, radar: PowerSettings, feedback: Feedback = LOG) -> Stack:
    sweep = as_sweep(stack.geometry)
    wavelength_cm = radar.wavelength_cm or sweep.wavelength_cm
    if not wavelength_cm:
        message = tr("The scans state no wavelength. Set WAVELENGTH_CM and your radar's constants.")
        raise NeedsSetting(message, [Ask("WAVELENGTH_CM")])
    constant = radar_constant_db(radar, wavelength_cm)
    feedback.info(
        tr("dBZ = dBm + {constant:.2f} + 20 log r, at a wavelength of {cm:g} cm.").format(
            constant=constant, cm=wavelength_cm
        )
    )
    as_preset = constant == radar_constant_db(PowerSettings(), wavelength_cm)
    if as_preset and abs(wavelength_cm - WSR57_WAVELENGTH_CM) > 0.05:
        message = tr(
            "The constants are still those of a WSR-57, whose wavelength is {own:g} cm and not "
            "{cm:g}. Give your radar's PEAK_POWER_KW, PULSE_LENGTH_M, GAIN_DB and BEAM_WIDTH_DEG."
        ).format(own=WSR57_WAVELENGTH_CM, cm=wavelength_cm)
        names = "PEAK_POWER_KW", "PULSE_LENGTH_M", "GAIN_DB", "BEAM_WIDTH_DEG"
        raise NeedsSetting(message, map(Ask, names))
    range_km = np.where(sweep.ranges_m > 0, sweep.ranges_m / 1000, np.nan)
    gain = constant + 20 * np.log10(range_km)
    if radar.gas_absorption:
        gain += gas_absorption_db(range_km, sweep.elevation_deg, wavelength_cm)
    noise_dbm = -np.inf if radar.noise_dbm is None else radar.noise_dbm
    sweep = replace(sweep, wavelength_cm=wavelength_cm)

    def convert(power: Field) -> Field:
        dbz = np.maximum(power.values + gain, NO_ECHO_DBZ)
        dbz[power.values <= noise_dbm] = NO_ECHO_DBZ
        return Field(dbz, sweep, Quantity.REFLECTIVITY, power.period, power.tags)

    return stack.map(convert, Quantity.REFLECTIVITY, sweep)
