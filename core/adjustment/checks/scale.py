"""Gauges whose scale is not the network's, as from another unit."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array

_SANE = np.log(4.0)
"""Gauges within this of the radar set the network's scale, if they are a third of all."""
_LEAST_WET_TIMES = 3.0
_LOW = np.log([1 / 4, 1 / 10, 1 / 80])
_HIGH = np.log([2.8, 5.5, 80])
"""Where the gap between two scales begins, and where the other scale begins and ends."""
_LEAST_SHARE, _LEAST_COUNT = 0.1, 2
_LONE_FACTOR = 6.0


def _log_ratios(gauge_mm: Array, radar_mm: Array, wet_mm: float) -> tuple[Array, Array, float]:
    """Each station's against the network's; which have enough rain to count; the network's."""
    wet = (gauge_mm > 0) & (radar_mm > 0)
    logs = np.log(np.where(wet, gauge_mm, np.nan) / np.where(wet, radar_mm, np.nan))
    telling = wet & (radar_mm >= _LEAST_WET_TIMES * wet_mm)
    if not telling.any():
        return logs, telling, 0.0
    known = logs[telling]
    sane = known[np.abs(known) < _SANE]
    usual = np.median(sane if 3 * len(sane) >= len(known) else known)
    usual = np.median(near) if len(near := known[np.abs(known - usual) < _SANE]) else usual
    return logs - usual, telling, float(usual)


def sub_network(gauge_mm: Array, radar_mm: Array, wet_mm: float) -> Array:
    """From each station's totals: -1 or 1 for those of a second cluster of ratios, else 0.

    Its members may be each other's neighbours, so the proof is the gap between the clusters.
    """
    logs, telling, _ = _log_ratios(gauge_mm, radar_mm, wet_mm)
    side = np.zeros(len(logs), int)
    for sign, edges in ((-1, -_LOW), (1, _HIGH)):
        gap, cluster = np.histogram(sign * logs[telling], edges)[0]
        if cluster >= max(_LEAST_SHARE * telling.sum(), _LEAST_COUNT, 2 * gap):
            beyond = sign * logs > edges[:2].mean()
            side[beyond & (radar_mm >= (wet_mm / 2 if sign < 0 else wet_mm))] = sign
    return side
