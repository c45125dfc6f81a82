"""Fallen and forecast rain together: how likely each threshold is, and when."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np

from ...forecast.nowcast import BEYOND_RADAR, Forecast
from ...forecast.settings import STEP_MINUTES
from ...model.periods import from_seconds, to_seconds
from ...model.table import Table
from ...support.arrays import Array
from .fallen import ObservedRain
from .levels import Level

SHOWN_S = 3 * 3600
"""How far back the moving totals go."""
_STEP_S = 60 * STEP_MINUTES
OUTLOOK_COLUMNS = {
    "catchment": str,
    "level": str,
    "rank": int,
    "threshold_mm": float,
    "duration_h": float,
    "time": datetime,
    "fallen_mm": float,
    "probability": float,
    "minutes_until": float,
    "highest_mm": float,
    "flags": str,
}
TOTAL_COLUMNS = {
    "catchment": str,
    "duration_h": float,
    "end": datetime,
    "total_mm": float,
    "total_low_mm": float,
    "total_high_mm": float,
    "forecast": bool,
}


class ExceedanceForecast(NamedTuple):
    """For one threshold. `minutes_until` is the median over the members that reach it."""

    fallen_mm: float
    probability: float
    minutes_until: float
    highest_mm: float


class Outlook:
    """At the time `now`, which may lie a little after the forecast's start."""

    def __init__(self, fallen: ObservedRain, forecast: Forecast | None, now: int) -> None:
        self._fallen, self._forecast, self.now = fallen, forecast, now
        periods = forecast.periods if forecast else ()
        self._edges = np.array(
            [to_seconds(p.start) for p in periods[:1]] + [to_seconds(p.end) for p in periods], int
        )
        self._ends = np.append(now, self._edges[self._edges > now])

    def _members(self, place: int, duration_s: int) -> Array:
        """Moving totals as (times, members), from now on. NaN after now if there is no forecast."""
        totals = self._fallen.totals(place, duration_s, self._ends)[0][:, None]
        if self._forecast is None:
            return totals
        summed = np.pad(self._forecast.depth_mm[:, place].cumsum(axis=0), [(1, 0), (0, 0)])

        def until(times: Array) -> Array:
            step = np.interp(times, self._edges, np.arange(len(self._edges)))
            whole = np.minimum(step.astype(int), len(summed) - 2)
            return summed[whole] + (step - whole)[:, None] * (summed[whole + 1] - summed[whole])

        added = until(self._ends) - until(np.maximum(self._ends - duration_s, self.now))
        added[0] = 0
        return totals + added

    def prospect(self, place: int, level: Level) -> ExceedanceForecast:
        totals = self._members(place, level.duration_s)
        fallen_mm, reached = float(totals[0, 0]), totals >= level.threshold_mm
        if len(totals) == 1 or np.isnan(totals).any():
            return ExceedanceForecast(
                fallen_mm, *((1.0, 0.0) if reached[0, 0] else (np.nan, np.nan)), np.nan
            )
        some = reached.any(axis=0)
        waits = (self._ends[reached.argmax(axis=0)[some]] - self.now) / 60
        minutes = float(np.median(waits)) if some.any() else np.nan
        return ExceedanceForecast(
            fallen_mm, float(some.mean()), minutes, float(np.median(totals.max(axis=0)))
        )

    def table(self, levels: Mapping[str, Sequence[Level]]) -> Table:
        """A row a catchment and threshold."""

        def rows() -> Iterator[Sequence[Any]]:
            for place, (name, own) in enumerate(levels.items()):
                seen = 1 if self._forecast is None else self._forecast.coverage[:, place].min()
                for level in own:
                    missing = np.isinf(
                        self._fallen.totals(place, level.duration_s, self._ends[:1])[1][0]
                    )
                    flags = [BEYOND_RADAR] * bool(seen < 0.5) + ["time_missing"] * bool(missing)
                    what = level.name, level.rank, level.threshold_mm, level.duration_s / 3600
                    when = from_seconds(self.now)
                    yield name, *what, when, *self.prospect(place, level), " ".join(flags)

        return Table(OUTLOOK_COLUMNS, rows())

    def moving_totals(self, levels: Mapping[str, Sequence[Level]]) -> Table:
        """Over one step, an hour if there is no threshold, and each threshold's duration."""
        past = np.arange(self.now - SHOWN_S, self.now + 1, _STEP_S)
        times = [from_seconds(end) for end in (*past, *self._ends[1:])]

        def rows() -> Iterator[Sequence[Any]]:
            for place, (name, own) in enumerate(levels.items()):
                for duration_s in sorted({_STEP_S, *([one.duration_s for one in own] or [3600])}):
                    known, most = self._fallen.totals(place, duration_s, past)
                    known = np.where(np.isinf(most) & (known == 0), np.nan, known)
                    ahead = np.quantile(self._members(place, duration_s), [0.5, 0.1, 0.9], axis=1)
                    values: list[Any] = [(mm, None, None, False) for mm in known.tolist()]
                    values += [(*three, True) for three in ahead.T[1:].tolist()]
                    for end, cells in zip(times, values):
                        yield name, duration_s / 3600, end, *cells

        return Table(TOTAL_COLUMNS, rows())
