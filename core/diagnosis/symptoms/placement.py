"""No agreement in space: the gauges, or the radar's cells, are not where they are taken to be."""

from __future__ import annotations

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial import cKDTree

from ...support.arrays import Array
from ...support.findings import Finding, doubt, fault
from ...support.text import listing, tr
from ..agreement import anomalies, lead, misfit, pattern_correlation, roots
from ..comparison import Comparison
from .other_places import Places, best_mend

LEAST_STATIONS = 4
_GOOD = 0.75
"""With this pattern correlation, no other place is tried."""
_NONE = 0.2
_LEAST_RAINY = 12
_LEAST_CONTRAST = 0.2
"""The spread of the roots within a window, over their mean. Even rain has no pattern to match."""
_LEAST_MENDED, _MISFIT_LEFT, _LEAST_LEAD = 0.45, 0.7, 4.0
_MOST_ASSIGNED, _LEAST_WINDOWS = 300, 8
_MOST_WINDOWS = 200


class Placement:
    """`score` is the pattern correlation. `agrees` is set where that vouches for the positions."""

    def __init__(self, pairs: Comparison) -> None:
        self._pairs = pairs
        windows = pairs.wettest(_MOST_WINDOWS)
        self._gauge, self._radar = roots(pairs.gauge[windows]), roots(pairs.radar[windows])
        self.score = float(pattern_correlation(self._gauge, self._radar))
        several = pairs.both.sum(axis=1) >= LEAST_STATIONS
        self._rainy = int(pairs.rainy[several].sum())
        wet = np.maximum(pairs.gauge, pairs.radar)[several] >= pairs.wet_mm
        self.agrees = self.score > _NONE and lead(self.score, 0, wet.sum()) >= 2

    def finding(self) -> Finding | None:
        if self.score >= _GOOD or len(self._pairs.stations) < LEAST_STATIONS:
            return None
        mend = best_mend(Places(self._pairs))
        if mend is not None and self._clearly_better(mend.score, mend.before, mend.wet):
            remedy = tr("The correlation is {score:.2f} {how}").format(
                score=mend.score, how=mend.how
            )
            return fault("no_agreement_in_space", self._message(), remedy, **mend.settings)
        if self._rainy < _LEAST_RAINY:
            return None
        if swapped := self._reassigned() or self._incoherent():
            remedy = tr("Check that each station's id is joined to its own coordinates.")
            return fault("no_agreement_in_space", f"{self._message()} {swapped}", remedy)
        if self.score > _NONE or min(map(self._contrast, (0, 1))) < _LEAST_CONTRAST:
            return None
        remedy = tr(
            "Check the CRS of both, which coordinate is which, that each station's id is joined "
            "to its own coordinates, and that both are of the same dates."
        )
        return doubt("no_agreement_in_space", self._message(), remedy)

    def _message(self) -> str:
        return tr(
            "Radar and gauges do not agree on where it rains: their patterns correlate by "
            "{score:.2f}, at {stations} gauges."
        ).format(score=self.score, stations=self._pairs.both.any(axis=0).sum())

    @staticmethod
    def _clearly_better(score: float, before: float, wet: float) -> bool:
        return bool(
            score >= _LEAST_MENDED
            and misfit(score) < _MISFIT_LEFT * misfit(before)
            and lead(score, before, wet) >= _LEAST_LEAD
        )

    def _contrast(self, side: int) -> float:
        table = (self._gauge, self._radar)[side]
        spread = anomalies(self._gauge, self._radar, -1)[side]
        size = np.nansum(np.where(np.isfinite(self._gauge + self._radar), table, 0) ** 2)
        return float(np.sqrt((spread**2).sum() / max(size, 1e-9)))

    def _reassigned(self) -> str:
        """Match the series with the places in every other window, and try that in the rest."""
        gauge, radar = self._gauge, self._radar
        if len(gauge) < _LEAST_WINDOWS or gauge.shape[1] > _MOST_ASSIGNED:
            return ""

        def places(windows: slice) -> Array:
            one, other = anomalies(gauge[windows], radar[windows], -1)
            return linear_sum_assignment(-one.T @ other)[1]

        tried = radar.copy()
        for half in (0, 1):
            tried[half::2] = radar[half::2][:, places(slice(1 - half, None, 2))]
        score = float(pattern_correlation(gauge, tried))
        if score < 2 * max(self.score, _NONE) or lead(score, self.score, self._rainy) < 3:
            return ""
        place = places(slice(None))
        moved = np.flatnonzero(place != np.arange(len(place)))
        names = zip(self._pairs.names(moved), self._pairs.names(place[moved]))
        return tr(
            "It is {score:.2f} with readings moved to other stations' places: {moves}."
        ).format(score=score, moves=listing((f"{one} → {other}" for one, other in names), 4))

    def _incoherent(self) -> str:
        """Gauges that stand close together see like rain, wherever the network lies as a whole."""
        record, known = self._pairs.record, self._pairs.both.any(axis=0)
        stations = self._pairs.stations[known]
        sites = np.column_stack([record.row[stations], record.col[stations]])
        nearest = cKDTree(sites).query(sites, [2])[1][:, 0]
        gauge, radar = (
            float(pattern_correlation(table[:, known], table[:, known][:, nearest]))
            for table in (self._gauge, self._radar)
        )
        if max(gauge, self.score) > _NONE or lead(radar, gauge, self._rainy) < 2 * _LEAST_LEAD:
            return ""
        if self._contrast(0) < _LEAST_CONTRAST:
            return ""
        return tr(
            "Neighbouring gauges do not agree with each other either: {gauge:.2f}, where the "
            "radar at their places has {radar:.2f}."
        ).format(gauge=gauge, radar=radar)
