"""What the checks know about one gauge in one period, apart from the other gauges."""

from __future__ import annotations

from datetime import timedelta
from functools import lru_cache

import numpy as np

from ...model.field import Field
from ...model.grid import Grid
from ...model.impossible_rain import impossible_mm
from ...model.periods import Period, to_seconds
from ...support.arrays import Array
from ..observations import Observations
from .settings import CheckSettings

COLUMNS = 6
RADAR_LOW, RADAR_MEAN, RADAR_HIGH, IMPOSSIBLE, STUCK_SECONDS, COARSE = range(COLUMNS)
"""`COARSE` is 1 on a grid that cannot resolve a shower, and so cannot convict a gauge alone."""

_NEAR_KM, _DRIFT_KM = 2.5, 6.0
_COARSE_KM = 5.0
_FEW_TIPS_MM = 0.5
_LEAST_STUCK_S = 3600
_FEW_TIPS_S = 3 * 3600


def evidence(
    radar: Field, seen: Observations, look_back: timedelta, settings: CheckSettings
) -> Array:
    """A row of `COLUMNS` numbers a gauge, in single precision so as not to widen the method's."""
    if not (seen.depth_mm.any() or radar.extremes[1] > 0):
        dry = np.zeros((len(seen), COLUMNS), "float32")
        dry[:, :IMPOSSIBLE], dry[:, STUCK_SECONDS] = seen.sample(radar)[:, None], np.nan
        return dry
    near = seen.source.during(seen.period)
    beyond = near.station[near.depth_mm > impossible_mm(near.end - near.start)]
    impossible = np.isin(seen.index, beyond) | (
        seen.depth_mm > impossible_mm(seen.period.hours * 3600)
    )
    stuck = _stuck_seconds(seen, look_back, settings.stuck_readings)
    coarse = np.full(len(seen), np.mean(radar.grid.cell_km()) > _COARSE_KM)
    return np.column_stack([*_radar_around(radar, seen), impossible, stuck, coarse]).astype(
        "float32"
    )


@lru_cache(maxsize=4)
def _steps_around(grid: Grid) -> tuple[Array, Array]:
    """The rows and columns to the cells that rain could drift from, and which are close by."""
    cell_km = np.array(grid.cell_km())
    reach = np.maximum(_DRIFT_KM // cell_km, 1).astype(int)
    steps = np.indices(2 * reach + 1).reshape(2, -1) - reach[:, None]
    km = np.hypot(*(steps * cell_km[:, None]))
    adjacent = np.abs(steps).max(axis=0) <= 1
    within = adjacent | (km <= _DRIFT_KM)
    return steps[:, within], (adjacent | (km <= _NEAR_KM))[within]


def _radar_around(radar: Field, seen: Observations) -> Array:
    """The least and the mean depth close by, and the most from where rain could have drifted."""
    grid = radar.grid
    steps, close = _steps_around(grid)
    found = np.full((3, len(seen)), np.nan)
    has = np.isfinite(seen.sample(radar))
    values = grid.sample(
        radar.values, seen.row[has, None] + steps[0], seen.col[has, None] + steps[1]
    )
    if has.any():
        nearby = values[:, close]
        found[:, has] = np.fmin.reduce(nearby, 1), np.nanmean(nearby, 1), np.fmax.reduce(values, 1)
    return found


def _stuck_seconds(seen: Observations, look_back: timedelta, count: int) -> Array:
    """For a gauge that repeats itself in this period: how far back the proof reaches. Else NaN.

    Steady drizzle gives the same few tips again and again, so those need a longer run.
    """
    start, end = to_seconds(seen.period.start), to_seconds(seen.period.end)
    wet = np.zeros(len(seen.source.names), bool)
    wet[seen.index] = seen.depth_mm > 0
    if not wet.any():
        return np.full(len(seen), np.nan)
    past = seen.source.during(Period(seen.period.start - look_back, seen.period.end))
    order = np.flatnonzero((past.end <= end) & wet[past.station])
    past = past.keep(order[np.argsort(past.station[order], kind="stable")])
    place = np.arange(len(past.station))
    new = np.ones(len(place), bool)
    new[1:] = (np.diff(past.station) != 0) | (past.depth_mm[1:] != past.depth_mm[:-1])
    run = place - np.maximum.accumulate(place * new) + 1
    few = past.depth_mm <= _FEW_TIPS_MM
    by_time = np.where(few, _FEW_TIPS_S, _LEAST_STUCK_S) / np.maximum(past.end - past.start, 1)
    needed = np.maximum(np.where(few, 2 * count, count), np.ceil(by_time)).astype(int)
    proven = np.flatnonzero((run >= needed) & (past.depth_mm > 0) & (past.end > start))
    seconds = np.full(len(seen.source.names), np.nan)
    np.fmin.at(seconds, past.station[proven], end - past.start[proven - needed[proven] + 1])
    return seconds[seen.index]
