"""Learn from the gauges whether, and how far, the radar should be shifted and smoothed."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ....support.arrays import Array
from .constants import MergeConstants
from .view import IN_PLACE, LATTICE, SIDE, Alignment, Lattice

_NEGLIGIBLE = 1e-3


@lru_cache(maxsize=4)
def _candidates(lattice: Lattice, constants: MergeConstants) -> tuple[Array, Array]:
    """Every shift, as it is and blurred further: its weights in a column, and its prior."""
    widths = _NEGLIGIBLE, constants.drift_km / 2
    blends = np.vstack([np.kron(*lattice.bells(width)) for width in widths]).T
    return blends, np.tile(lattice.around, len(widths)) / len(widths)


def align(
    depth_mm: Array,
    raw_mm: Array,
    views: Array,
    weight: Array,
    lattice: Lattice,
    constants: MergeConstants,
) -> Alignment:
    """The mean of the candidates by their posterior, as far as the gauges tell them apart.

    The tables have a row a period and a column a station; `weight` is 0 where there is no pair.
    Square roots are compared. Each period has its own factor and its own size of misfit, so that
    neither the radar's bias nor one violent hour decides.
    """
    blends, prior = _candidates(lattice, constants)
    real, faint = weight > 0, constants.faint_mm
    radar = np.empty((*weight.shape, len(prior) + 1))
    moved_mm = (views[..., LATTICE:] * real[..., None]).reshape(-1, SIDE**2) @ blends
    radar[..., :-1] = np.sqrt(moved_mm).reshape(*weight.shape, -1)
    radar[..., -1] = np.sqrt(raw_mm * real)
    gauge = np.sqrt(depth_mm * real)[:, None]
    both, own = (gauge @ radar)[:, 0] + faint, np.einsum("psc,psc->pc", radar, radar) + faint
    misfit = (gauge**2).sum(axis=2) + faint - both**2 / own + (faint / 2) ** 4
    fit = -constants.temper / 2 * (weight * (depth_mm > 0)).sum(axis=1) @ np.log(misfit)
    fit -= fit.max()
    chance = np.append(prior, constants.in_place) / (1 + constants.in_place) * np.exp(fit)
    told = chance @ fit / chance.sum() - np.log(chance.sum())
    moved = (1 - chance[-1] / chance.sum()) * -np.expm1(-((told / constants.telling) ** 2))
    scatter = misfit[:, -1].sum() / (constants.agreement * (gauge**2).sum() + faint / 2)
    moved *= -np.expm1(-(scatter**2))
    if moved < _NEGLIGIBLE:
        return IN_PLACE
    blend = (blends @ chance[:-1]).reshape(SIDE, SIDE) / chance[:-1].sum()
    down, across = (np.where(s < _NEGLIGIBLE, 0, s) for s in (blend.sum(axis=1), blend.sum(axis=0)))
    return Alignment(float(moved), down / down.sum(), across / across.sum())
