"""A seeded storm whose true rain is known, with the radar and gauges that observe it."""

from __future__ import annotations

from collections.abc import Callable
from datetime import datetime, timedelta
from functools import cached_property

import numpy as np

from ...model.catchments import Catchments
from ...model.field import Field, Stack
from ...model.gauges import Gauges
from ...model.grid import Grid
from ...model.periods import Period, to_seconds
from ...model.quantities import NO_ECHO_DBZ, Quantity
from ...support.arrays import Array
from .basins import river_basin
from .settings import StormSettings
from .weather import Texture, Weather

_CRS = "EPSG:25832"
_CENTRE_M = (400_000.0, 5_640_000.0)
"""In the hills east of Bonn and Cologne."""


class Storm:
    """Everything is worked out when it is first asked for, and is the same every time."""

    def __init__(self, settings: StormSettings) -> None:
        self.settings = settings
        self.weather = Weather(settings)
        side, cell_m = max(round(settings.size_km / settings.cell_km), 1), settings.cell_km * 1000
        half = side * cell_m / 2
        self.grid = Grid(_CRS, _CENTRE_M[0] - half, _CENTRE_M[1] + half, cell_m, cell_m, side, side)
        self.span = Period(settings.start, settings.start + timedelta(hours=settings.hours))
        east, north = np.meshgrid(*self.local_km(self.grid.x, self.grid.y))
        self._cells_km = east, north

    def local_km(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Positions in the grid's CRS as `weather` takes them."""
        return (x - _CENTRE_M[0]) / 1000, (y - _CENTRE_M[1]) / 1000

    def position(self, x_km: Array | float, y_km: Array | float) -> tuple[Array, Array]:
        """The reverse of `local_km`."""
        return _CENTRE_M[0] + np.asarray(x_km) * 1000, _CENTRE_M[1] + np.asarray(y_km) * 1000

    def hours_at(self, time: datetime) -> float:
        """A time as `weather` takes it."""
        return (time - self.settings.start) / timedelta(hours=1)

    @property
    def hours(self) -> list[Period]:
        """The storm, hour by hour."""
        edges = [self.span.start + timedelta(hours=n) for n in range(self.settings.hours + 1)]
        return [Period(*pair) for pair in zip(edges, edges[1:])]

    @cached_property
    def truth(self) -> Stack:
        """The true rain rate at every time that a scan is due, the first and last included."""
        step = timedelta(minutes=self.settings.scan_minutes)
        times = [self.span.start + n * step for n in range(self.span.length // step + 1)]
        return self._stack(
            times, Quantity.RATE, lambda t: self.weather.rate(*self._cells_km, self.hours_at(t))
        )

    @cached_property
    def radar(self) -> Stack:
        """The scans in dBZ, with the radar's faults; lost scans are not in the stack."""
        times = [period.end for period in self.truth.periods if not self._lost(period.end)]

        def scan(time: datetime) -> Array:
            return self.recorded(self.weather.echo(*self._cells_km, self.hours_at(time)), time)

        return self._stack(times, Quantity.REFLECTIVITY, scan)

    def recorded(self, z: Array, time: datetime) -> Array:
        """Linear reflectivity as the receiver records it, in dBZ: noisy, in steps, cut off."""
        errors = self.settings.errors
        rng = np.random.default_rng([self.settings.seed, 1, abs(to_seconds(time))])
        dbz = 10 * np.log10(np.maximum(z, 1e-9)) + rng.normal(0, errors.noise_db, z.shape)
        if errors.step_db:
            dbz = np.round(dbz / errors.step_db) * errors.step_db
        return np.where(dbz < errors.weakest_dbz, NO_ECHO_DBZ, dbz)

    def true_depth(self, period: Period) -> Field:
        """The rain that fell in `period`, summed minute by minute."""
        steps = max(round(period.hours * 60), 1)
        times = self.hours_at(period.start) + (np.arange(steps) + 0.5) * period.hours / steps
        total = np.zeros(self.grid.shape)
        for hours in times:
            total += self.weather.rate(*self._cells_km, hours)
        return Field(total * period.hours / steps, self.grid, Quantity.DEPTH, period)

    @cached_property
    def gauges(self) -> Gauges:
        """Tipping buckets, spread as evenly as a real network is."""
        storm, errors = self.settings, self.settings.errors
        rng = np.random.default_rng([storm.seed, 2])
        count = storm.gauge_count
        x, y = _spread(count, rng).T * self.grid.cols * storm.cell_km
        steps = storm.hours * 60 // storm.gauge_minutes
        hours = (np.arange(steps * storm.gauge_minutes)[:, None] + 0.5) / 60
        fine = Texture(rng, 0.5, 0.2)(*self.weather.carried(x, y, hours), hours)
        local = np.exp(errors.point_spread * fine - errors.point_spread**2 / 2)
        catch = rng.normal(1, errors.catch_spread, count)
        minutes = self.weather.rate(x, y, hours) * local * catch / 60
        depth = minutes.reshape(steps, storm.gauge_minutes, count).sum(axis=1)
        if errors.bucket_mm:
            tips = np.floor(depth.cumsum(axis=0) / errors.bucket_mm + rng.random(count))
            depth = np.round(np.diff(tips, axis=0, prepend=0) * errors.bucket_mm, 6)
        step, station = np.indices(depth.shape).reshape(2, -1)
        start = to_seconds(storm.start) + step * storm.gauge_minutes * 60
        names = tuple(f"G{number:0{len(str(count))}}" for number in range(1, count + 1))
        end = start + storm.gauge_minutes * 60
        return Gauges(names, *self.position(x, y), _CRS, station, start, end, depth.ravel())

    @cached_property
    def catchments(self) -> Catchments:
        return river_basin(self.grid)

    def _lost(self, time: datetime) -> bool:
        minutes = (time - self.span.start) / timedelta(minutes=1)
        left = self.settings.hours * 60 - minutes
        outage = self.settings.hours >= 3 and 10 < left < 45
        return self.settings.errors.gaps and (minutes == 20 or outage)

    def _stack(
        self, times: list[datetime], quantity: Quantity, values: Callable[[datetime], Array]
    ) -> Stack:
        periods = [Period.at(time) for time in times]
        return Stack(
            self.grid,
            quantity,
            periods,
            lambda at: (Field(values(times[i]), self.grid, quantity, periods[i]) for i in at),
        )


def _spread(count: int, rng: np.random.Generator) -> Array:
    """Points in a unit square about 0: each is the loneliest of a few candidates."""
    points = np.empty((count, 2))
    for n, candidates in enumerate(rng.uniform(-0.47, 0.47, (count, 4, 2))):
        gaps = np.linalg.norm(candidates[:, None] - points[:n], axis=-1).min(axis=1, initial=2)
        points[n] = candidates[gaps.argmax()]
    return points


def simulate(settings: StormSettings = StormSettings()) -> Storm:  # noqa: B008
    return Storm(settings)
