"""When, within a period, the rain fell: rates by the minute, from scans and from gauges."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..model.field import Field
from ..model.gauges import Gauges
from ..model.periods import Period, to_seconds
from ..model.quantities import Quantity
from ..support.arrays import Array


class Minutes(NamedTuple):
    """`size` whole minutes that begin at `start`, in seconds since 1970."""

    start: int
    size: int

    @classmethod
    def spanning(cls, start: int, end: int) -> Minutes:
        return cls(start // 60 * 60, end // 60 - start // 60)

    def at(self, time: int) -> int:
        """How many of the minutes have passed by then."""
        return min(max((time - self.start) // 60, 0), self.size)

    def of(self, period: Period) -> slice:
        return slice(self.at(to_seconds(period.start)), self.at(to_seconds(period.end)))


def as_rate(values: Array, scan: Field) -> Array:
    """Values that were taken from a scan, in mm/h."""
    return values / scan.period.hours if scan.quantity is Quantity.DEPTH else values


def scan_minutes(
    scans: Iterable[tuple[Period, Array]], places: int, minutes: Minutes, max_gap_s: int
) -> Array:
    """mm a minute, as (places, minutes), from each scan's mm/h at the places. NaN in a gap."""
    depth, last = np.full((places, minutes.size), np.nan), None
    for period, rate in scans:
        if np.isnan(rate).all():
            continue
        if not period.instant:
            depth[:, minutes.of(period)] = rate[:, None] / 60
        elif last and (period.end - last[0]).total_seconds() <= max_gap_s:
            depth[:, minutes.of(Period(last[0], period.end))] = (last[1] + rate)[:, None] / 120
        last = period.end, rate
    return depth


def gauge_minutes(gauges: Gauges, minutes: Minutes) -> Array:
    """mm a minute, as (stations, minutes), with each reading spread evenly. NaN where none is."""
    gauges = gauges.keep((gauges.depth_mm >= 0) & (gauges.depth_mm < np.inf))
    first = (gauges.start - minutes.start) // 60
    last = np.maximum((gauges.end - minutes.start) // 60, first + 1)
    changes = np.zeros((2, len(gauges.names), minutes.size + 1))
    for change, amount in zip(changes, (gauges.depth_mm / (last - first), 1)):
        np.add.at(change, (gauges.station, first.clip(0, minutes.size)), amount)
        np.subtract.at(change, (gauges.station, last.clip(0, minutes.size)), amount)
    depth, readings = changes.cumsum(axis=2)[..., :-1]
    return np.where(readings > 0, depth.clip(0), np.nan)
