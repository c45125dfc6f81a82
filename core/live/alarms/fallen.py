"""The best estimate of each catchment's rain by the minute, for windows that end at any time.

The periods' depths say how much fell, and the scans and gauges only when.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from typing import Any

import numpy as np

from ...areal.moving_totals import DECIMALS
from ...model.field import GAUGES_ONLY
from ...model.periods import Period, to_seconds
from ...support.arrays import Array
from ...support.verdict import FORCED
from ..timing import Minutes

_TRACE_MM = 1e-6
_LOST_COVERAGE = 0.1


class ObservedRain:
    """`depth_mm` is (catchments, minutes), NaN where unknown. `most_mm` is what may have fallen.

    `radar` and `gauges` are the two sensors' own depths, shaped alike. Where no period has a depth,
    as around an outage, the radar's stand in, times the bias, and failing those the gauges'.
    """

    def __init__(
        self, names: Sequence[str], minutes: Minutes, radar: Array, gauges: Array, bias: float
    ) -> None:
        self._places, self.minutes = {name: at for at, name in enumerate(names)}, minutes
        unseen, both, known = np.isnan(radar), np.isfinite(radar + gauges), np.nan_to_num(gauges)
        seen = radar + known / 10
        # A period that has minutes with and without radar needs them on one scale.
        seen_mm, known_mm = (np.sum(one, 1, keepdims=True, where=both) + 1 for one in (seen, known))
        self._timing = np.where(unseen, known * seen_mm / known_mm, seen) + _TRACE_MM
        self.depth_mm = np.where(unseen, gauges, radar * bias)
        self.most_mm = np.full(radar.shape, np.nan)
        self._coverage, self._with_radar = np.zeros(len(names)), np.zeros(radar.shape, bool)

    def add(self, rows: Iterable[Mapping[str, Any]], spare: bool = False) -> None:
        """Rows of the job's table, period by period. A later one replaces what it overlaps.

        `spare` rows replace only what no period with radar has given.
        """
        kept = self._with_radar & spare
        depth_mm, most_mm = self.depth_mm[kept], self.most_mm[kept]
        for period, group in groupby(rows, lambda row: Period(row["start"], row["end"])):
            known, part = [], self.minutes.of(period)
            for row in (row for row in group if row["catchment"] in self._places):
                if FORCED in (row["flags"] or "").split():
                    place = self._places[row["catchment"]]
                    self.depth_mm[place, part] = self.most_mm[place, part] = np.nan
                elif row["depth_mm"] is not None:
                    known.append(row)
            if known and part.stop > part.start:
                self._add(known, part, (to_seconds(period.end) - to_seconds(period.start)) // 60)
        self.depth_mm[kept], self.most_mm[kept] = depth_mm, most_mm

    def _add(self, rows: Sequence[Mapping[str, Any]], part: slice, length: int) -> None:
        places = [self._places[row["catchment"]] for row in rows]
        depth, high, coverage = (
            np.array([row[name] for row in rows], float)
            for name in ("depth_mm", "depth_high_mm", "coverage")
        )
        alone = np.array([row["adjustment"] == GAUGES_ONLY for row in rows])
        most = np.where(alone, np.fmax(high, depth), depth)
        self._with_radar[places, part] = ~alone[:, None]
        self._coverage[places] = best = np.fmax(self._coverage[places], coverage)
        most[coverage < best - _LOST_COVERAGE] = np.nan
        share = self._timing[places, part]
        share *= min(share.shape[1] / length, 1) / share.sum(axis=1, keepdims=True)
        self.depth_mm[places, part] = share * depth[:, None]
        self.most_mm[places, part] = share * most[:, None]

    def totals(self, place: int, duration_s: int, ends: Array) -> tuple[Array, Array]:
        """The known and the greatest possible total of the windows that end at these times.

        Time after the last minute adds nothing, so that a forecast can be added.
        """
        minutes, most = self.minutes, self.most_mm[place]
        last = (ends - minutes.start) // 60
        first = last - max(round(duration_s / 60), 1)

        def within(values: Array) -> Array:
            summed = np.append(0, np.nancumsum(values))
            parts = summed.take(last, mode="clip") - summed.take(first, mode="clip")
            return np.round(parts, DECIMALS)

        whole = (within(np.isnan(most)) == 0) & (first >= 0)
        return within(self.depth_mm[place]), np.where(whole, within(most), np.inf)
