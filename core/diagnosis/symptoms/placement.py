"""No agreement in space: the gauges, or the radar's cells, are not where they are taken to be."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial import cKDTree

from ...support.arrays import Array
from ...support.findings import Finding, doubt, fault
from ...support.text import listing, tr
from ..agreement import anomalies, correlation, pattern_correlation, roots, unexplained, z_score
from ..comparison import Comparison
from .other_places import PositionScorer, Relocation, best_named, best_shift

_LEAST_STATIONS = 4
_GOOD = 0.75
"""With this pattern correlation, no other place is tried."""
_NONE, _NONE_NEARBY = 0.25, 0.4
"""No agreement: at the gauges' places, and at the best place that rain could have drifted from."""
_LEAST_CASES, _RELOCATION_CASES = 12, 16
_LEAST_CONTRAST = 0.2
"""The spread of the roots within a window, over their mean. Even rain has no pattern to match."""
_LEAST_SPREAD_KM, _LEAST_SPREAD_CELLS = 4.5, 2.0
_LEAST_RELOCATED, _UNEXPLAINED_LEFT = 0.45, 0.85
_NAMED_Z, _SHIFT_Z, _ASSIGNED_Z, _NEIGHBOUR_Z = 3.0, 4.0, 2.5, 6.0
"""In standard errors. The more ways out are tried, the likelier one fits by chance."""
_SHIFT_HANDICAP = 0.05
_FAULT_SHIFT_KM = 20.0
"""Snow can drift nearly this far."""
_FAULT_SHIFT_CELLS = 5
_SERIES_WINDOWS, _LEAST_IN_TIME, _SURE_PATTERN = 8, 0.55, 0.7
_MOST_FITTING, _EXACT = 0.7, 0.95
_SURE_STATIONS, _MANY_STATIONS, _WIDE_KM = 9, 25, 20.0
_MOST_ASSIGNED, _LEAST_WINDOWS, _MOST_WINDOWS = 300, 4, 200
_DEAD_SHARE, _MOST_DEAD = 0.2, 0.15
"""A gauge with under this share of its due says nothing of its place, if few others are like it."""


class PatternMatch:
    """`score` is the pattern correlation. `agrees` is set where that vouches for the positions."""

    def __init__(self, pairs: Comparison) -> None:
        self._pairs = pairs = _without_dead(pairs)
        windows = pairs.wettest(_MOST_WINDOWS)
        self._gauge, self._radar = roots(pairs.gauge[windows]), roots(pairs.radar[windows])
        self.score = float(pattern_correlation(self._gauge, self._radar))
        several = windows[pairs.both[windows].sum(axis=1) >= _LEAST_STATIONS]
        self._cases = pairs.rainy[several].sum() * pairs.independence
        wet = np.maximum(pairs.gauge, pairs.radar)[several] >= pairs.wet_mm
        self.agrees = self.score > _NONE and z_score(self.score, 0, wet.sum()) >= 2

    def finding(self) -> Finding | None:
        if self.score >= _GOOD or len(self._pairs.stations) < _LEAST_STATIONS:
            return None
        coarse = self._pairs.record.coarse
        if relocation := self.relocation:
            remedy = tr("The correlation is {score:.2f} {how}")
            remedy = remedy.format(score=relocation.score, how=relocation.how)
            if self._proves(relocation):
                found = fault(
                    "no_agreement_in_space", self._message(), remedy, **relocation.settings
                )
                return replace(found, blames_radar=relocation.of_radar)
            if coarse and (relocation.shift_km or len(self._places.stations) < _SURE_STATIONS):
                return None
            return doubt("no_agreement_in_space", self._message(), remedy)
        if self._cases < _LEAST_CASES:
            return None
        if swapped := self._reassigned() or (not coarse and self._incoherent()):
            remedy = tr("Check that each station's id is joined to its own coordinates.")
            return fault("no_agreement_in_space", f"{self._message()} {swapped}", remedy)
        if coarse:  # a poor background is a reason to lean on the gauges, as the merge does
            return None
        if self.score > _NONE or self.nearby > _NONE_NEARBY or not self._has_pattern():
            return None
        remedy = tr(
            "Check the CRS of both, which coordinate is which, that each station's id is joined "
            "to its own coordinates, and that both are of the same dates."
        )
        return doubt("no_agreement_in_space", self._message(), remedy)

    @cached_property
    def _places(self) -> PositionScorer:
        return PositionScorer(self._pairs)

    @property
    def nearby(self) -> float:
        """The score at the best place that the rain could have drifted from."""
        return max(self.score, self._places.here)

    @cached_property
    def relocation(self) -> Relocation | None:
        """Other positions that fit clearly better."""
        places = self._places
        least_cases = _RELOCATION_CASES if self._pairs.both.any() else _LEAST_CASES / 2
        if places.cases < least_cases or len(places.stations) < _LEAST_STATIONS:
            return None
        named, shift = best_named(places), best_shift(places)
        relocation, least = (named, _NAMED_Z)
        if shift.score > named.score + _SHIFT_HANDICAP:
            relocation, least = shift, _SHIFT_Z
        even = min(self._contrast(0) / _LEAST_CONTRAST, 1) if self._pairs.both.any() else 1
        return (
            relocation
            if _better(relocation.score, places.here, places.cases * even**2, least)
            else None
        )

    def _proves(self, relocation: Relocation) -> bool:
        """Whether the fit is more than drift, chance, or a climate that happens to match."""
        places = self._places
        if not self._pairs.both.any():
            return True
        near_km = max(_FAULT_SHIFT_KM, _FAULT_SHIFT_CELLS * max(places.record.cell_km))
        if 0 < relocation.shift_km < near_km or len(places.stations) < _SURE_STATIONS:
            return False
        if places.windows < _SERIES_WINDOWS:
            return relocation.score >= _SURE_PATTERN and not self._mostly_fits()
        return _follows_better(*places.in_time(relocation))

    def _mostly_fits(self) -> bool:
        """Whether the pattern is spoiled only by a few gauges, as under one false echo."""
        gauge, radar = (
            np.where(self._gauge + self._radar > 0, t, np.nan) for t in (self._gauge, self._radar)
        )
        off = np.abs(gauge - radar * np.nanmedian(gauge) / max(np.nanmedian(radar), 1e-9))
        kept = np.where(off <= np.nanquantile(off, _MOST_FITTING), gauge, np.nan)
        return bool(pattern_correlation(kept, radar) >= _EXACT)

    def _message(self) -> str:
        if not self._pairs.both.any():
            return tr("No gauge lies where the radar has values.")
        return tr(
            "Radar and gauges do not agree on where it rains: their patterns correlate by "
            "{score:.2f}, at {stations} gauges."
        ).format(score=self.score, stations=self._pairs.both.any(axis=0).sum())

    def _has_pattern(self) -> bool:
        """Whether the rain is uneven, over a network that is wide enough for the radar to see."""
        least_km = max(_LEAST_SPREAD_KM, _LEAST_SPREAD_CELLS * max(self._pairs.record.cell_km))
        return self._spread_km >= least_km and min(map(self._contrast, (0, 1))) >= _LEAST_CONTRAST

    @property
    def _spread_km(self) -> float:
        return float(np.sqrt(self._pairs.sites_km[self._pairs.both.any(axis=0)].var(axis=0).sum()))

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
        if not _better(score, self.nearby, self._cases, _ASSIGNED_Z):
            return ""
        if not _follows_better(*(correlation(gauge, table, 0).mean() for table in (radar, tried))):
            return ""
        place = places(slice(None))
        moved = np.flatnonzero(place != np.arange(len(place)))
        names = zip(self._pairs.names(moved), self._pairs.names(place[moved]))
        return tr(
            "It is {score:.2f} with readings moved to other stations' places: {moves}."
        ).format(score=score, moves=listing((f"{one} → {other}" for one, other in names), 4))

    def _incoherent(self) -> str:
        """Gauges that stand close together see like rain, wherever the network lies as a whole."""
        known = self._pairs.both.any(axis=0)
        if known.sum() < _MANY_STATIONS or self._spread_km < _WIDE_KM:
            return ""
        sites = self._pairs.sites_km[known]
        nearest = cKDTree(sites).query(sites, [2])[1][:, 0]
        gauge, radar = (
            float(pattern_correlation(table[:, known], table[:, known][:, nearest]))
            for table in (self._gauge, self._radar)
        )
        if max(gauge, self.score) > _NONE or z_score(radar, gauge, self._cases) < _NEIGHBOUR_Z:
            return ""
        # Faulty gauges add to the contrast, and misplaced ones do not.
        if not _LEAST_CONTRAST <= self._contrast(0) <= 2 * self._contrast(1):
            return ""
        return tr(
            "Neighbouring gauges do not agree with each other either: {gauge:.2f}, where the "
            "radar at their places has {radar:.2f}."
        ).format(gauge=gauge, radar=radar)


def _better(score: float, before: float, cases: float, least_z: float) -> bool:
    return bool(
        score >= _LEAST_RELOCATED
        and unexplained(score) < _UNEXPLAINED_LEFT * unexplained(before)
        and z_score(score, before, cases) >= least_z
    )


def _follows_better(before: float, after: float) -> bool:
    return bool(
        after >= _LEAST_IN_TIME and unexplained(after) < _UNEXPLAINED_LEFT * unexplained(before)
    )


def _without_dead(pairs: Comparison) -> Comparison:
    gauge, radar = pairs.totals()
    due = radar * gauge.sum() / max(radar.sum(), 1e-9)
    dead = (gauge < _DEAD_SHARE * due) & ((pairs.radar >= pairs.rain_mm).sum(axis=0) > 1)
    few = 0 < dead.sum() <= _MOST_DEAD * pairs.rainy.any(axis=0).sum()
    return pairs.of(~dead) if few else pairs
