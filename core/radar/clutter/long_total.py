"""Clutter and blocked beams, as they stand out in a long polar accumulation."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ...model.field import Field, Stack
from ...model.quantities import Quantity
from ...model.sweep import Sweep
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import LOG, Feedback
from ...support.findings import doubt, fault
from ...support.text import tr
from ..beam import as_sweep
from .settings import Sector

_SHORT_MM = 50.0
"""Below this median depth, the storms' own patterns have not yet averaged out."""

_BLOCKAGE_DEG = 61
_SHADOW_RATIO = 0.8
_CLUTTER_DEG = 15
_CLUTTER_KM = 15
_LEAST_BLOCKED_SHARE = 0.25
"""A blockage is seen over at least this share of a ray; anything shorter may be weather."""


def long_total(depths: Stack, feedback: Feedback = LOG) -> Field:
    """Sum a polar depth stack. A gate's missing steps count as its mean, to keep gates alike."""
    sweep = as_sweep(depths.geometry)
    total, steps = np.zeros(sweep.shape), np.zeros(sweep.shape)
    for field in depths:
        feedback.check()
        total += np.nan_to_num(field.values)
        steps += ~np.isnan(field.values)
    if not (total > 0).any():
        raise InputError(tr("The long total holds no rain. Give a wetter time as LONG_TOTAL."))
    total *= steps.max() / np.where(steps > 0, steps, np.nan)
    median = np.nanmedian(total)
    if median < _SHORT_MM:
        feedback.report(
            (fault if median < _SHORT_MM / 10 else doubt)(
                "long_total_short",
                tr(
                    "The long total's median is only {depth:.1f} mm. Below about {enough:g} mm, "
                    "real storms may be taken for clutter and dry sectors for blocked ones."
                ).format(depth=median, enough=_SHORT_MM),
                tr("Give a longer or wetter time as LONG_TOTAL."),
            )
        )
    return Field(total, sweep, Quantity.DEPTH, depths.span)


def _odd(count: float) -> int:
    return max(int(count) // 2 * 2 + 1, 3)


def _around(values: Array, degrees: float, percentile: float) -> Array:
    """A running percentile over the rays at the same range."""
    size = (_odd(degrees * len(values) / 360), 1)
    return ndimage.percentile_filter(values, percentile, size, mode="wrap")


def _without_gaps(values: Array) -> Array:
    """Missing gates take their range ring's median, which neither test finds fault with."""
    ring = np.ma.median(np.ma.masked_invalid(values), axis=0).filled(0)
    return np.where(np.isnan(values), ring, values)


def find_blocked(total: Field, ratio: float) -> Array:
    """Gates from where a ray falls below `ratio` of the rays around it, and stays there."""
    depth = _without_gaps(total.values)
    low = depth < ratio * _around(depth, _BLOCKAGE_DEG, 65)
    gates = depth.shape[1]
    # The best start leaves the most low gates behind it, less those that are not low.
    score = np.cumsum(np.where(low, 1, -1)[:, ::-1], axis=1)[:, ::-1]
    blocked = score.max(axis=1) >= _LEAST_BLOCKED_SHARE * gates
    return blocked[:, None] & (np.arange(gates) >= score.argmax(axis=1)[:, None])


def find_shadows(total: Field, blocked: Array) -> Array:
    """Whole rays that are not blocked, but lie in a trough of the depth round the circle."""
    depth = _without_gaps(np.where(blocked, np.nan, total.values))
    ring = np.median(depth, axis=0)
    share = np.median(np.divide(depth, ring, out=np.ones(depth.shape), where=ring > 0), axis=1)
    rims = ndimage.grey_closing(share, _odd(_BLOCKAGE_DEG * len(share) / 360), mode="wrap")
    low = (share < _SHADOW_RATIO * rims) & ~blocked.all(axis=1)
    return np.broadcast_to(low[:, None], depth.shape)


def find_clutter(total: Field, blocked: Array, ratio: float) -> Array:
    """Gates above `ratio` times the median of their surroundings."""
    sweep = as_sweep(total.geometry)
    depth = _without_gaps(np.where(blocked, np.nan, total.values))
    size = (1, _odd(_CLUTTER_KM * 1000 / sweep.gate_m))
    background = _around(ndimage.median_filter(depth, size, mode="mirror"), _CLUTTER_DEG, 50)
    return total.values > ratio * background


def sectors_of(blocked: Array, sweep: Sweep) -> list[Sector]:
    """Runs of blocked rays as sectors, each from its rays' median start."""
    rays = blocked.any(axis=1)
    width = 360 / sweep.rays
    sectors = []
    for first in np.flatnonzero(rays & ~np.roll(rays, 1)):
        count = int(np.roll(rays, -first).argmin())
        gate = np.median(np.roll(blocked, -first, axis=0)[:count].argmax(axis=1))
        begin = sweep.first_ray_deg + first * width
        from_km = (sweep.first_gate_m + gate * sweep.gate_m) / 1000
        sectors.append(Sector(begin % 360, (begin + count * width) % 360, from_km))
    return sectors
