"""The reflectivity of a period in even time slots, averaged in space (Eq. 4) and in time."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

from ....model.field import Field
from ....model.quantities import NO_ECHO_DBZ, Quantity
from ....support.arrays import Array
from ....support.errors import InputError
from ....support.text import tr
from ...method import Case
from ...numerics.smoothing import local_mean
from ...settings import CuccoliSettings

STANDARD_SLOPE = 1 / 1.6
STANDARD_INTERCEPT = -math.log10(200) * STANDARD_SLOPE
"""Z = 200 R^1.6 as log R = A + B log Z."""

_NEPER = math.log(10) / 10
_LONGEST_WINDOW_MINUTES = 120
_MOST_KEPT_CELLS = 2**24


class Block(NamedTuple):
    """`slots` consecutive slots: their mean Z, and its uncertainty (Eq. 10), for each cell."""

    slots: int
    z: Array
    uncertainty: Array


def standard_z(rate_mm_h: Array | float) -> Array:
    return (np.maximum(rate_mm_h, 0) / 10**STANDARD_INTERCEPT) ** (1 / STANDARD_SLOPE)


def linear_z(scan: Field, cap_dbz: float) -> Array:
    """Z in mm⁶/m³. Rates and depths are turned back by the standard law."""
    values = scan.values.astype(float)
    if scan.quantity is Quantity.REFLECTIVITY:
        return np.where(values <= NO_ECHO_DBZ, 0, np.exp(np.minimum(values, cap_dbz) * _NEPER))
    return standard_z(values / scan.period.hours if scan.quantity is Quantity.DEPTH else values)


class Echo:
    """Cuts the period into `slots` of one scan step; `window` of them make the paper's T_w."""

    def __init__(self, case: Case, settings: CuccoliSettings) -> None:
        if case.scans is None:
            raise InputError(
                tr(
                    "Cuccoli's method needs the single scans (reflectivity or rain rate), not "
                    "only accumulated depths. Give the scans, or choose another method."
                )
            )
        self._radar, self._scans, self._settings = case.radar, case.scans, settings
        period = case.radar.period
        length = period.length.total_seconds()
        times = np.array(
            [(p.end - p.length / 2 - period.start).total_seconds() for p in case.scans.periods]
        )
        steps = np.diff(np.unique(times))
        self.slots = max(round(length / np.median(steps)), 1) if len(steps) else 1
        self.slot_seconds = length / self.slots
        self._slot_of_scan = np.ceil(times / self.slot_seconds - 1e-9).astype(int) - 1
        minutes = settings.window_minutes or min(length / 60 / 4, _LONGEST_WINDOW_MINUTES)
        self.window = max(round(minutes * 60 / self.slot_seconds), 2)

    def by_slot(self) -> Iterator[tuple[Array, Array]]:
        """For each slot, the mean and the variance of Z over the cells around each cell."""
        within = np.flatnonzero((self._slot_of_scan >= 0) & (self._slot_of_scan < self.slots))
        scans = self._scans.load(within.tolist())
        taps = [1.0] * (2 * self._settings.radius_cells + 1)
        for count in np.bincount(self._slot_of_scan[within], minlength=self.slots):
            mean = Mean(self._radar.values.shape)
            for scan in islice(scans, count):
                mean.add(linear_z(scan, self._settings.hail_cap_dbz))
            z = mean.value()
            around = local_mean(z, taps)
            yield around, np.maximum(local_mean(z**2, taps) - around**2, 0)

    def blocks(self) -> Iterable[Block]:
        """The period in windows that do not overlap; kept for the next call if they are small."""
        if self._radar.values.size * self.slots / self.window > _MOST_KEPT_CELLS:
            return self._blocks()
        return self._radar.memo(("cuccoli", self._settings), lambda: list(self._blocks()))

    def variability(self) -> Array:
        """Eq. 15: the mean uncertainty of the wet windows, as at the gauges; 0 with none."""
        mean = Mean(self._radar.values.shape)
        wet_z = standard_z(self._settings.wet_rate_mm_h)
        for block in self.blocks():
            mean.add(np.where(block.z >= wet_z, block.uncertainty, np.nan), block.slots)
        return np.where(np.isnan(self._radar.values), np.nan, np.nan_to_num(mean.value()))

    def _blocks(self) -> Iterator[Block]:
        slots = self.by_slot()
        for part in np.array_split(range(self.slots), max(self.slots // self.window, 1)):
            z, squares, variances = (Mean(self._radar.values.shape) for _ in range(3))
            for around, variance in islice(slots, len(part)):
                z.add(around)
                squares.add(around**2)
                variances.add(variance)
            mean = z.value()
            in_time = ratio(squares.value() - mean**2, mean)
            uncertainty = (in_time + ratio(variances.value(), mean)) / 2
            yield Block(len(part), mean.astype("float32"), uncertainty.astype("float32"))


def ratio(variance: Array, mean: Array) -> Array:
    """The root-mean-square deviation as a share of the mean; NaN where the mean is 0."""
    return np.sqrt(np.maximum(variance, 0)) / np.where(mean > 0, mean, np.nan)


class Mean:
    """A running mean of arrays that leaves out their NaN."""

    def __init__(self, shape: tuple[int, ...]) -> None:
        self._sum, self._weight = np.zeros(shape), np.zeros(shape)

    def add(self, values: Array, weight: float = 1) -> None:
        known = np.isfinite(values)
        self._sum += np.where(known, values, 0) * weight
        self._weight += known * weight

    def value(self) -> Array:
        return self._sum / np.where(self._weight > 0, self._weight, np.nan)
