"""The simulated storm as an X-band radar scans it: attenuated, cluttered and partly blocked."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from functools import cache, cached_property, partial

import numpy as np
import pyproj

from ...model.companions import CORRELATION, PHASE
from ...model.field import Field, Stack
from ...model.periods import Period, to_seconds
from ...model.quantities import NO_ECHO_DBZ, Quantity
from ...model.sweep import Sweep
from ...radar.beam import ground_range_km
from ...radar.clutter.known import sector_mask
from ...radar.clutter.settings import Sector
from ...radar.rain.attenuation import SPECIFIC_ATTENUATION
from ...radar.settings import Band
from ...support import earth
from ...support.arrays import Array
from .settings import PERFECT
from .storm import Storm

_GATE_M = 250.0
_BLOCKED_SHARE = 0.9
_HILLS = 14
_DRY_SCANS = 24
_PHASE_OFFSET_DEG, _PHASE_NOISE_DEG, _BACKSCATTER_DEG = 165.0, 3.0, 4.0
_RAIN_BY_KDP = 19.63, 0.823
"""a and b of R = a KDP^b. No stage uses this law, and it makes the loss per degree vary."""
_RECEIVER_FAULTS = "noise_db", "step_db", "weakest_dbz", "gaps"


class PolarRadar:
    """The storm's radar. Its beam loses what the true rain takes, not what a Z-R law implies.

    A `calibrated` one keeps the storm's noise and gaps but has no bias and no error in Z-R, so
    that what preprocessing gains can be seen against the true rain.
    """

    def __init__(self, storm: Storm, calibrated: bool = True) -> None:
        if calibrated:
            kept = {name: getattr(storm.settings.errors, name) for name in _RECEIVER_FAULTS}
            storm = Storm(replace(storm.settings, errors=replace(PERFECT, **kept)))
        self._storm = storm
        size_km = storm.settings.size_km
        site = earth.transform(*storm.position(*storm.weather.site_km), storm.grid.crs, earth.WGS84)
        lon, lat = map(float, site)
        reach_km = np.hypot(*(np.abs(storm.weather.site_km) + size_km / 2))
        gates = int(np.ceil(reach_km * 1000 / _GATE_M))
        self.sweep = Sweep(
            lon, lat, 150.0, 0.8, 360, gates, _GATE_M, wavelength_cm=3.2, name="Sample"
        )
        self.blocked = Sector(100, 106, round(0.1 * size_km))
        """A ridge takes nine tenths of the beam here."""

    @cached_property
    def scans(self) -> Stack:
        """dBZ with every fault, at the times of the storm's gridded scans."""
        return self._stack(self._storm.radar.periods, self._rainy)

    @cached_property
    def dual_scans(self) -> Stack:
        """The same scans with their differential phase and correlation."""

        def with_moments(scan: Field) -> Field:
            moments = cache(partial(self._moments, scan))
            companions = {PHASE: lambda: moments()[0], CORRELATION: lambda: moments()[1]}
            return replace(scan, companions=companions)

        return self.scans.map(with_moments)

    @cached_property
    def dry_scans(self) -> Stack:
        """Hourly scans of the rain-free day before, for a clutter map."""
        start = self._storm.span.start
        periods = [Period.at(start - timedelta(hours=n)) for n in range(_DRY_SCANS, 0, -1)]
        return self._stack(periods, self._ground_echo)

    @cached_property
    def clutter(self) -> Array:
        """The mean Z of the ground's echo: hills near the radar, a few gates each."""
        rng = np.random.default_rng([self._storm.settings.seed, 3])
        z = np.zeros(self.sweep.shape)
        for _ in range(_HILLS):
            ray, gate = rng.integers(355), rng.integers(self.sweep.gates // 3)
            hill = z[ray : ray + rng.integers(2, 6), gate : gate + rng.integers(2, 7)]
            hill[:] = 10 ** rng.uniform(3, 5, hill.shape)
        return z

    def echo(self, time: datetime) -> Array:
        """The rain's own Z at each gate, before the beam's faults."""
        return self._storm.weather.echo(*self._gates_km, self._storm.hours_at(time))

    def path_loss_db(self, time: datetime) -> Array:
        """The true two-way attenuation up to each gate's centre."""
        law = SPECIFIC_ATTENUATION[Band.X]
        loss = 2 * law.a * self.rate(time) ** law.b * _GATE_M / 1000
        return np.cumsum(loss, axis=1) - loss / 2

    def rate(self, time: datetime) -> Array:
        """The true rain rate under each gate."""
        return self._storm.weather.rate(*self._gates_km, self._storm.hours_at(time))

    def _moments(self, scan: Field) -> tuple[Array, Array]:
        """The phase is noisy and folded, and is random where rain does not make the echo."""
        time, shape = scan.period.end, self.sweep.shape
        rng = np.random.default_rng([self._storm.settings.seed, 4, abs(to_seconds(time))])
        kdp = (self.rate(time) / _RAIN_BY_KDP[0]) ** (1 / _RAIN_BY_KDP[1])
        phase = (2 * np.cumsum(kdp, axis=1) - kdp) * _GATE_M / 1000 + _PHASE_OFFSET_DEG
        phase += _BACKSCATTER_DEG * kdp / (1 + kdp) + rng.normal(0, _PHASE_NOISE_DEG, shape)
        rain = (scan.values > NO_ECHO_DBZ) & (self.echo(time) > self._ground_echo(time))
        phase = np.where(rain, phase, rng.uniform(0, 360, shape))
        correlation = np.where(rain, rng.normal(0.985, 0.005, shape), rng.random(shape))
        return ((phase + 180) % 360 - 180).astype("float32"), correlation.astype("float32")

    def _rainy(self, time: datetime) -> Array:
        clear = 1 - _BLOCKED_SHARE * sector_mask(self.sweep, [self.blocked])
        z = self.echo(time) * clear + self._ground_echo(time)
        return z * 10 ** (-self.path_loss_db(time) / 10)

    def _ground_echo(self, time: datetime) -> Array:
        """It swells and fades with the day's refraction."""
        return self.clutter * 10 ** (0.2 * np.sin(self._storm.hours_at(time) * np.pi / 12))

    @cached_property
    def _gates_km(self) -> tuple[Array, Array]:
        """Placed along geodesics, a way that the gridding does not share."""
        sweep, storm = self.sweep, self._storm
        ground_m = ground_range_km(sweep, sweep.ranges_m / 1000) * 1000
        distance, azimuth = np.meshgrid(ground_m, sweep.azimuths_deg)
        lon, lat = np.full(sweep.shape, sweep.lon), np.full(sweep.shape, sweep.lat)
        lon, lat, _ = pyproj.Geod(ellps="WGS84").fwd(lon, lat, azimuth, distance)
        return storm.local_km(*earth.transform(lon, lat, earth.WGS84, storm.grid.crs))

    def _stack(self, periods: Sequence[Period], z: Callable[[datetime], Array]) -> Stack:
        def scan(period: Period) -> Field:
            dbz = self._storm.recorded(z(period.end), period.end)
            return Field(dbz, self.sweep, Quantity.REFLECTIVITY, period)

        return Stack(
            self.sweep, Quantity.REFLECTIVITY, periods, lambda at: (scan(periods[i]) for i in at)
        )
