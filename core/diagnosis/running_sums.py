"""Depths of many stations over any windows, from their running sums."""

from __future__ import annotations

import numpy as np

from ..model.gauges import MAX_SPLIT, MIN_COVERAGE, Gauges
from ..support.arrays import Array

_APART = 2**36
"""Seconds between two stations on one shared time axis: over 2,000 years."""


class RunningSums:
    """Gives what `Gauges.totals` gives, for a table of windows at once.

    `readings` are the usable ones, by station and then by time.
    """

    def __init__(self, gauges: Gauges) -> None:
        usable = (gauges.depth_mm >= 0) & np.isfinite(gauges.depth_mm) & (gauges.end > gauges.start)
        keys = gauges.station.astype(np.int64) * _APART + gauges.end
        order = np.flatnonzero(usable)[np.argsort(keys[usable], kind="stable")]
        self.readings = readings = gauges.keep(order)
        self._ends = keys[order]
        # One more reading, far in the future, ends every search.
        self._length = np.append(readings.end - readings.start, 1)
        self._starts = np.append(self._ends, 2**62) - self._length
        self._depth = np.append(readings.depth_mm.astype(float), 0)
        self._before = [np.cumsum(part) - part for part in (self._depth, self._length)]

    def over(self, starts: Array, ends: Array, stations: Array) -> Array:
        """Shaped like `starts`, with one more axis for the `stations`. NaN where not measured."""
        edges, which = np.unique(np.append(starts, ends), return_inverse=True)
        first, last = which.reshape(2, *starts.shape)
        keys = stations.astype(np.int64)[:, None] * _APART + edges
        at = np.searchsorted(self._ends, keys, "right").T
        inside = np.maximum(keys.T - self._starts[at], 0)
        depth = self._before[0][at] + self._depth[at] * inside / self._length[at]
        seconds = self._before[1][at] + inside
        cut = np.where(inside > 0, self._length[at], 0)
        length = (ends - starts)[..., None]
        covered = (seconds[last] - seconds[first]) / length
        whole = (covered >= MIN_COVERAGE) & (
            np.maximum(cut[first], cut[last]) <= MAX_SPLIT * length
        )
        total = np.maximum(np.round(depth[last] - depth[first], 6), 0)
        return np.where(whole, total / np.maximum(covered, MIN_COVERAGE), np.nan)
