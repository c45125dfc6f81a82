"""What the radar and the other gauges say about one period's rain at the daily gauges."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ...model.field import Field
from ...model.grid import Grid
from ...model.periods import Period, to_seconds
from ...support.arrays import Array

_BLUR_KM = 1.5
"""The width of the radar's mean around a gauge: rain drifts on its way down."""
_STEP_KM, _STEPS = 1.0, 3
"""That mean takes cells about this far apart, and this many to each side."""
_NEIGHBOURS, _NEIGHBOUR_KM = 8, 50.0
"""How many of the nearest gauges are asked, and how far away they may be if there is radar."""
_FADE_KM = 7.5
"""Over this distance, a neighbour's weight falls to about a third."""
_NUGGET = 0.2
"""What sets two gauges apart at no distance, so that the radar always keeps a say."""
_FAINT_MM = 0.5
"""Added to an hour's depths before their ratio is taken, so that single tips move it little."""
_MOST_RATIO = 5.0
"""The most by which one neighbour may correct the radar, in case it is faulty."""


class Surroundings:
    """The cells around each station, and their weights. Stations off the grid have none."""

    def __init__(self, grid: Grid, row: Array, col: Array, ground_km: Array) -> None:
        self.ground_km = ground_km
        self.placed = np.isfinite(row) & np.isfinite(ground_km[:, 0])
        self._inside = inside = grid.holds(row, col) & self.placed
        stride = np.maximum(np.rint(_STEP_KM / np.array(grid.cell_km())), 1).astype(int)
        steps = (np.indices((2 * _STEPS + 1,) * 2).reshape(2, -1).T - _STEPS) * stride
        rows = row[inside, None].astype(int) + steps[:, 0]
        cols = col[inside, None].astype(int) + steps[:, 1]
        apart = grid.ground_km(rows + 0.5, cols + 0.5) - ground_km[inside, None]
        squares = (apart**2).sum(axis=-1)
        self._own = len(steps) // 2
        self._weights = np.exp((squares[:, [self._own]] - squares) / (2 * _BLUR_KM**2))
        self._weights *= grid.holds(rows, cols)
        self._cells = np.clip(rows, 0, grid.rows - 1), np.clip(cols, 0, grid.cols - 1)

    def mean_mm(self, radar: Field) -> Array:
        """For every station; NaN where its own cell has no value."""
        values = np.maximum(radar.values[self._cells], 0)
        known = np.isfinite(values)
        weights = self._weights * known
        total = np.where(known[:, self._own], weights.sum(axis=1), np.nan)
        means = np.full(len(self._inside), np.nan)
        means[self._inside] = (weights * np.where(known, values, 0)).sum(axis=1) / total
        return means


class Timing:
    """One period. Arrays have an entry a station.

    `gauge_mm` holds the totals of short readings. `even_mm` holds those, and for the other stations
    an even share of their long readings. `wanted` numbers the stations with a wet long reading.
    A `blind` period has no radar anywhere.
    """

    def __init__(
        self, radar: Field, around: Surroundings, gauge_mm: Array, even_mm: Array, wanted: Array
    ) -> None:
        self.period: Period = radar.period
        self.start, self.end = to_seconds(self.period.start), to_seconds(self.period.end)
        self.radar_mm = around.mean_mm(radar)
        self.blind = bool(np.isnan(self.radar_mm).all() and np.isnan(radar.values).all())
        self._sites_km, self._wanted = around.ground_km, wanted
        self._gauge_mm = np.where(around.placed, gauge_mm, np.nan)
        self._even_mm = np.where(around.placed, even_mm, np.nan)
        self._guides: dict[bytes, Array] = {}

    def guides_mm(self, withheld: Array) -> Array:
        """Two rows: the best guess of the depth, NaN if there is none, and the neighbours' mean."""
        key = withheld.tobytes()
        if key not in self._guides:
            self._guides[key] = np.zeros((2, len(self.radar_mm)))
            self._guides[key][:, self._wanted] = self._guess(withheld)
        return self._guides[key]

    def _guess(self, withheld: Array) -> tuple[Array, Array]:
        radar_mm, known = self.radar_mm[self._wanted], np.isfinite(self._gauge_mm)
        known[withheld] = False
        if not known.any():
            return radar_mm, np.zeros_like(radar_mm)
        reach_km = np.inf if self.blind else _NEIGHBOUR_KM
        km, nearest = cKDTree(self._sites_km[known]).query(
            self._sites_km[self._wanted], _NEIGHBOURS, distance_upper_bound=reach_km
        )
        their_gauge, their_radar = (
            np.append(mm[known], 0)[nearest] for mm in (self._gauge_mm, self.radar_mm)
        )
        alike = np.exp(-km / _FADE_KM)
        weight = alike / (1 - alike + _NUGGET)
        total = weight.sum(axis=1)
        mean_mm = (weight * their_gauge).sum(axis=1) / np.where(total > 0, total, np.nan)

        faint = _FAINT_MM * math.sqrt(self.period.hours)
        ratio = np.clip((their_gauge + faint) / (their_radar + faint), 1 / _MOST_RATIO, _MOST_RATIO)
        weight = np.where(np.isnan(ratio), 0, weight)
        log_factor = np.nansum(weight * np.log(ratio), axis=1) / (1 + weight.sum(axis=1))
        corrected = np.maximum(radar_mm + (radar_mm + faint) * np.expm1(log_factor), 0)
        return np.where(np.isnan(radar_mm), mean_mm, corrected), np.nan_to_num(mean_mm)

    def most_seen_mm(self, station: int, withheld: Array) -> float:
        """The most rain that the radar shows at a station, or any other gauge near it."""
        near = np.linalg.norm(self._sites_km - self._sites_km[station], axis=1) <= _NEIGHBOUR_KM
        near[station] = near[withheld] = False
        return float(np.nanmax([0, self.radar_mm[station], *self._even_mm[near]]))
