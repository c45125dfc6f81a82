"""Split an adjusted hour among its slices, and sum adjusted slices into a period."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
from scipy import sparse
from scipy.ndimage import uniform_filter
from scipy.spatial import cKDTree

from ..accumulation.settings import AccumulationSettings
from ..gauges.observations import Network
from ..model.field import ADJUSTED, GAUGES_ONLY, MISSING, UNADJUSTED, Field
from ..model.grid import Grid
from ..support.arrays import Array
from .method import Case, Cells, Fit
from .period_result import SPREAD_EVENLY, Adjusted
from .steps import DepthSum, with_raw
from .uncertainty import ERROR_HOURS, Uncertainty

_TIMING_KM, _TIMING_GAUGES = 3.0, 6
"""A gauge this far from a cell times its rain as well as the radar does; so many are asked."""
_AROUND_KM, _AROUND_SHARE = 9.0, 0.01
"""The radar's mean over such a square times the rain that the merge has put into dry cells."""
_TIMING_ERROR = 0.3
"""The relative error of a slice's share."""
_TINY_MM = 1e-9


class _Given(Fit):
    """A depth that has been made of other fits."""

    def __init__(self, case: Case, note: str, fitted: Mapping[str, float]) -> None:
        super().__init__(case, np.zeros(len(case.gauges), bool), note)
        self.fitted = fitted

    def predict(self, cells: Cells) -> Array:
        raise NotImplementedError("the result's field holds the depth")


def split(hour: Adjusted, slices: Sequence[Field], network: Network) -> Iterator[Adjusted]:
    """Each cell's depth is shared out as the radar there, and the gauges near it, time the rain."""
    observed = [network.observe(one.period) for one in slices]
    readings = np.full((len(slices), len(hour.reasons)), np.nan)
    for row, seen in zip(readings, observed):
        row[seen.index] = seen.depth_mm
    fast = (hour.reasons == "") & np.isfinite(readings).all(axis=0)
    hours = np.array([one.period.hours for one in slices], "float32")[:, None, None]
    whole, known, wet = hour.case.radar, hour.uncertainty, (hour.field.values > 0).any()
    guides = hours * np.float32(_TINY_MM)
    if whole.mending is not None:
        kept = whole.values / np.where(whole.raw.values > 0, whole.raw.values, 1)
        kept[whole.raw.values <= whole.values] = 1
        slices = [with_raw(one.with_values(one.values * kept), one.values) for one in slices]
    if wet:
        guides = guides + _guides(slices, readings[:, fast], network.ground_km[fast])
    flags = (SPREAD_EVENLY,) if wet and not (hour.case.has_radar or fast.any()) else ()
    for radar, seen, share in zip(slices, observed, guides / guides.sum(axis=0)):
        depth_mm, own = hour.field.values * share, None
        if known is not None:
            error_mm = np.hypot(
                known.error_mm * share, _TIMING_ERROR * depth_mm * np.sqrt(1 - share)
            )
            rival_mm = None if known.rival_mm is None else known.rival_mm * share
            own = Uncertainty(error_mm, known.length_km, rival_mm)
        # A cell that the radar saw for too little of the hour keeps what it did see.
        depth_mm = np.where(np.isnan(whole.values) & np.isnan(depth_mm), radar.values, depth_mm)
        case = Case(radar, seen)
        status = UNADJUSTED if hour.status == MISSING and case.has_radar else hour.status
        like = replace(hour, status=status, flags=hour.flags + flags)
        yield like.with_depth(case, _Given(case, hour.fit.note, hour.fit.fitted), depth_mm, own)


def _guides(slices: Sequence[Field], readings_mm: Array, sites_km: Array) -> Array:
    grid = slices[0].grid
    radar = np.fmax([one.values for one in slices], np.float32(0))
    side = [1, *(2 * round(_AROUND_KM / km / 2) + 1 for km in grid.cell_km())]
    radar += _AROUND_SHARE * np.maximum(uniform_filter(radar, side, mode="nearest"), 0)
    if len(sites_km):
        radar += (_timing_weights(grid, sites_km.tobytes()) @ readings_mm.T).T.reshape(radar.shape)
    return radar


@lru_cache(maxsize=2)
def _timing_weights(grid: Grid, sites_km: bytes) -> Any:
    """A row a cell, with the weights of its nearest gauges beside the radar's 1."""
    sites = np.frombuffer(sites_km).reshape(-1, 3)
    ranks = np.arange(min(_TIMING_GAUGES, len(sites))) + 1
    km, nearest = cKDTree(sites).query(np.nan_to_num(grid.centres_km()).reshape(-1, 3), ranks)
    near = _TIMING_KM / np.maximum(km, _TIMING_KM / 6)
    weights = near**2 * np.maximum(near, 1) ** 2
    rows = np.arange(0, weights.size + 1, len(ranks))
    return sparse.csr_matrix((weights.ravel(), nearest.ravel(), rows), (len(km), len(sites)))


class PeriodSum:
    """`add` the adjusted slices of one period in turn. Their errors fade as a member's do."""

    def __init__(self, clock: AccumulationSettings) -> None:
        self._radar, self._depth = DepthSum(clock), DepthSum(clock)
        self._variance, self._carried, self._length, self._rival = np.zeros((4, 1), "float32")
        self._reasons: Array | None = None
        self._alone_mm: Array | None = None
        self._statuses, self._notes, self._flags = set[str](), Counter[str](), dict[str, None]()
        self._fitted: list[Mapping[str, float]] = []
        self._long_readings, self._ranged, self._count = 0, True, 0

    def add(self, part: Adjusted) -> None:
        self._last, self._count = part, self._count + 1
        self._radar.add(part.case.radar)
        self._depth.add(part.field)
        if (alone_mm := part.gauges_alone_mm) is not None:
            self._alone_mm = alone_mm if self._alone_mm is None else self._alone_mm + alone_mm
        self._statuses.add(part.status)
        self._notes[part.fit.note] += bool(part.fit.note)
        self._flags.update(dict.fromkeys(part.flags))
        self._fitted.append(dict(part.fit.fitted))
        self._long_readings = max(self._long_readings, part.long_readings)
        before = part.reasons if self._reasons is None else self._reasons
        self._reasons = np.where(before == "", "", part.reasons)
        if (known := part.uncertainty) is None:
            self._ranged &= not (part.field.values > 0).any()
            return
        error_mm = np.nan_to_num(known.error_mm)
        fading = math.exp(-part.field.period.hours / ERROR_HOURS)
        added = error_mm * (error_mm + 2 * fading * self._carried)
        self._variance, self._carried = self._variance + added, fading * self._carried + error_mm
        self._length = self._length + added * np.nan_to_num(known.length_km)
        if known.rival_mm is not None:
            self._rival = self._rival + np.nan_to_num(known.rival_mm - part.field.values)

    def total(self, network: Network) -> Adjusted:
        if self._count == 1 or self._reasons is None:
            return self._last
        radar, depth = self._radar.total(), self._depth.total()
        case, known = Case(radar, network.observe(radar.period)), None
        if self._ranged and self._statuses & {ADJUSTED, GAUGES_ONLY}:
            error_mm = np.sqrt(self._variance) + 0 * depth.values
            length_km = self._length / np.maximum(self._variance, _TINY_MM) + 0 * depth.values
            rival_mm = depth.values + self._rival if self._rival.any() else None
            known = Uncertainty(error_mm, length_km, rival_mm)
        status = next(
            s for s in (ADJUSTED, GAUGES_ONLY, UNADJUSTED, MISSING) if s in self._statuses
        )
        wet = [numbers for numbers in self._fitted if numbers]
        fitted = {
            name: float(np.mean([one[name] for one in wet])) for name in (wet[0] if wet else ())
        }
        like = replace(
            self._last,
            status=MISSING if np.isnan(depth.values).all() else status,
            gauges_used=int(np.count_nonzero(self._reasons == "")),
            reasons=self._reasons,
            long_readings=self._long_readings,
            flags=tuple(self._flags),
            summed_alone_mm=self._alone_mm,
        )
        fit = _Given(case, self._notes.most_common(1)[0][0], fitted)
        return like.with_depth(case, fit, depth.values, known, depth.tags)
