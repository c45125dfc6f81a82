"""Gauges that are next to dry under a strong echo. Either they are blocked or the echo is false.

The truth is never the mean of the two, so one of them is believed, and the other widens the range.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ...support.arrays import Array
from . import evidence as known
from .neighbours import NEIGHBOUR_KM, Neighbours

_STRONG_MM, _FAINT_MM = 2.0, 0.1
"""In an hour. The radar must show the first all around a gauge, for rain to have reached it."""
_NEXT_TO_DRY = 0.1
"""A gauge with less than this share of the echo contradicts it."""


def under_echo(
    depth_mm: Array, facts: Array, around: Neighbours, sites_km: Array, hours: Array
) -> tuple[Array, Array]:
    """Two tables of periods by stations: the gauges to leave out, and all that contradict.

    The echo is believed, since a missed flood is the worse mistake, unless the gauges show that
    they work: one reads what its wet neighbours read, or several are dry under an echo that no
    gauge confirms while others of the network report rain.
    """
    root, low = np.sqrt(hours), facts[..., known.RADAR_LOW] * (1 - facts[..., known.COARSE])
    strong = low * _NEXT_TO_DRY > np.where(
        depth_mm > 0, np.maximum(depth_mm, root), _NEXT_TO_DRY * _STRONG_MM * root
    )
    contradicting = strong & np.isfinite(depth_mm)
    if not contradicting.any():
        return contradicting, contradicting
    believed = (around.median_mm > 0) & (depth_mm >= around.median_mm / 2)
    confirming = (depth_mm > 0) & (low >= _STRONG_MM / 2 * root) & ~contradicting
    for row in np.flatnonzero(contradicting.any(axis=1) & (depth_mm > 0).any(axis=1)):
        own = np.flatnonzero(contradicting[row])
        near = cdist(sites_km[own], sites_km) <= NEIGHBOUR_KM
        several = near[:, own].sum(axis=1) > 1
        believed[row, own] |= several & ~(near & confirming[row]).any(axis=1)
    blocked = contradicting & ~believed
    # Where a whole network has failed, its zeros under lighter rain are as false.
    silent = (depth_mm == 0) & ~(around.median_mm > 0)
    for row in np.flatnonzero((blocked & silent).any(axis=1)):
        near = (cdist(sites_km[blocked[row] & silent[row]], sites_km) <= NEIGHBOUR_KM).sum(
            axis=0
        ) > 1
        echo = facts[row, :, known.RADAR_MEAN] >= _FAINT_MM * root[row]
        blocked[row] |= silent[row] & echo & (near | ~(depth_mm[row] > 0).any())
    return blocked, contradicting | blocked
