"""Remove clutter and blocked beams: those that are known, those in a scan, and the terrain's."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from ...model.companions import PHASE
from ...model.field import Field, Geometry, Stack
from ...model.periods import Period
from ...model.quantities import NO_ECHO_DBZ, Quantity
from ...model.sweep import Sweep
from ...support.arrays import Array
from ...support.feedback import LOG, Feedback, Recorder
from ...support.findings import note
from ...support.text import tr
from ..decibels import from_linear, to_linear
from ..gridding.weights import WeightedMeans
from ..terrain.blockage import Blockage
from ..terrain.hybrid import HybridScan
from .echo_filter import ScanFilter, as_dbz
from .known import BLOCKED, CLUTTERED, KnownFaults
from .settings import ClutterSettings, RemovedCells

_HIDES_RAIN_DBZ = 30.0
"""Weaker echo that is no rain, such as that of insects, is dry where nothing can fill it."""


class Cleaned(NamedTuple):
    """`before` still has the clutter. `codes` say what was removed, or taken from higher up."""

    scan: Field
    before: Field
    codes: Array


class Cleaner:
    """Cleans the fields of one geometry. `active` is false if there is nothing to do."""

    def __init__(
        self, geometry: Geometry, settings: ClutterSettings, feedback: Feedback = LOG
    ) -> None:
        self._geometry, self._settings = geometry, settings
        self._known = KnownFaults(geometry, settings, feedback)
        self._unfilled = Recorder(feedback, firsts=True)
        self._ready: tuple[Array, WeightedMeans] | None = None
        self._filter: ScanFilter | None = None
        self._hybrid: HybridScan | None = None
        terrain = settings.terrain
        if isinstance(geometry, Sweep):
            if settings.filter_clutter:
                self._filter = ScanFilter(geometry, settings.min_correlation, feedback)
            if terrain.dem:
                blockage = Blockage(geometry, terrain.dem, terrain.beam_width_deg, feedback)
                self._hybrid = HybridScan(geometry, blockage, terrain.max_blockage, feedback)
        elif terrain.dem:
            message = tr("The radar is on a map grid, so DEM is not used. It needs polar scans.")
            feedback.note("dem_unused", message)
        self.by_scan = bool(self._filter or self._hybrid)
        self.active = settings.wanted or self.by_scan

    def __call__(self, field: Field) -> Field:
        return self.cleaned(field).scan

    def cleaned(self, field: Field) -> Cleaned:
        known = self._known.codes(self._known.map_for(field.period))
        field, found, hidden = self._seen(field)
        listed = (known > 0) & ~hidden
        found &= ~listed
        removed = listed | found
        values = field.values.copy()
        values[removed] = np.nan
        if self._settings.removed is RemovedCells.FILLED:
            self._fill(values, field, removed, found)
        scan = field.with_values(values, removed_cells=str(np.count_nonzero(removed)))
        if self._filter:
            self._filter.count(field, scan, found)
        if read := field.companions.get(PHASE):
            phase = {PHASE: lambda: np.where(removed, np.float32("nan"), read())}
            scan = replace(scan, companions={**field.companions, **phase})
        codes = known.astype(np.uint8)
        codes[hidden], codes[found] = BLOCKED, CLUTTERED
        return Cleaned(scan, field, codes)

    def _seen(self, field: Field) -> tuple[Field, Array, Array]:
        """The scan as the terrain leaves it, its clutter, and the gates hidden from its sweep."""
        found, hidden = np.zeros((2, *self._geometry.shape), bool)
        if self._filter:  # the correlation is wanted twice
            own = {key: cache(read) for key, read in field.companions.items() if key[1] is None}
            field = replace(field, companions={**field.companions, **own})
        if self._hybrid is None:
            return field, self._filter(field) if self._filter else found, hidden
        parts = self._hybrid.parts(field)
        if self._filter:
            for part in parts:
                found |= self._filter(part.sweep) & part.gates
        return self._hybrid.joined(parts), found, ~parts[0].gates

    def _fill(self, values: Array, field: Field, removed: Array, found: Array) -> None:
        quantity, measured, filtered = field.quantity, field.values[removed], found[removed]
        filled = from_linear(self._means(removed)(to_linear(values, quantity)), quantity)
        if filtered.any():
            weak = filtered & np.isnan(filled) & (as_dbz(field)[removed] < _HIDES_RAIN_DBZ)
            filled[weak] = NO_ECHO_DBZ if quantity is Quantity.REFLECTIVITY else 0
            np.minimum(filled, measured, out=filled, where=filtered)  # clutter only ever adds
        if lost := np.count_nonzero(np.isnan(filled) & ~np.isnan(measured)):
            self._unfilled.report(
                note(
                    "removed_cells_unfilled",
                    tr(
                        "{count} removed cells at {time} have too few measured neighbours "
                        "within {km:g} km (FILL_REACH_KM). Such cells stay missing."
                    ).format(count=lost, time=field.period, km=self._settings.fill_reach_km),
                )
            )
        # What the radar never measured is not made up, so that a bad scan stays one.
        values[removed] = np.where(np.isnan(measured), np.nan, filled)

    def _means(self, removed: Array) -> WeightedMeans:
        ready = self._ready
        if ready is None or not np.array_equal(ready[0], removed):
            means = neighbour_means(removed, self._geometry, self._settings.fill_reach_km)
            ready = self._ready = removed, means
        return ready[1]

    def masks(self, span: Period) -> list[Field]:
        """What is known, as codes: a field a clutter map, or one for `span` if there is none."""
        known = self._known
        monthly = [one.with_values(known.codes(one)) for one in known.maps]
        return monthly or [Field(known.codes(None), self._geometry, Quantity.CLUTTER, span)]

    def report(self) -> None:
        """Sum up what was done to the scans since the last report."""
        if self._filter:
            self._filter.report()
        if self._hybrid:
            self._hybrid.report()


def remove_clutter(stack: Stack, settings: ClutterSettings, feedback: Feedback = LOG) -> Stack:
    cleaner = Cleaner(stack.geometry, settings, feedback)
    return replace(stack.map(cleaner), sum_up=cleaner.report) if cleaner.active else stack


def neighbour_means(removed: Array, geometry: Geometry, reach_km: float) -> WeightedMeans:
    """A mean for each removed cell, in the order of `values[removed]`.

    It takes the nearest kept cell in each of the four directions within `reach_km`, weighted by
    inverse distance, which is linear interpolation where only two opposite ones are in reach.
    """
    rows, cols = removed.shape
    row, col = np.divmod(np.flatnonzero(removed), cols)
    polar = isinstance(geometry, Sweep)
    if isinstance(geometry, Sweep):
        down_km = geometry.ranges_m[col] / 1000 * 2 * math.pi / rows
        across_km = geometry.gate_m / 1000
    else:
        down_km, across_km = geometry.cell_km()
    left, right = _steps_to_kept(row, col, cols, wraps=False)
    order = np.argsort(col.astype(np.min_scalar_type(cols)), kind="stable")
    up, down = np.empty((2, len(row)))
    up[order], down[order] = _steps_to_kept(col[order], row[order], rows, wraps=polar)
    km = np.stack([up * down_km, down * down_km, left * across_km, right * across_km])
    rows_at = np.stack([row - up, row + down, row, row])
    cols_at = np.stack([col, col, col - left, col + right])
    near = km <= reach_km
    source = rows_at[near].astype(int) % rows * cols + cols_at[near].astype(int)
    weight = 1 / np.maximum(km[near], 1e-3)
    return WeightedMeans(np.nonzero(near)[1], source, weight, (len(row), removed.size))


def _steps_to_kept(line: Array, place: Array, length: int, wraps: bool) -> tuple[Array, Array]:
    """For removed cells in order: how far back and ahead on their line a kept one is, or inf."""
    begins = np.diff(line * (length + 1) + place, prepend=-2) != 1
    run, starts = np.cumsum(begins) - 1, np.flatnonzero(begins)
    lines, first = line[starts], place[starts]
    last = first + np.diff(starts, append=len(place)) - 1
    before = np.where(first > 0, first - 1, -np.inf)
    after = np.where(last < length - 1, last + 1, np.inf)
    if wraps:  # a run that touches north goes on from the other end of its ring
        first_kept = np.zeros(lines.max(initial=0) + 1)
        last_kept = first_kept + length - 1
        first_kept[lines[first == 0]] = after[first == 0]
        last_kept[lines[last == length - 1]] = before[last == length - 1]
        before = np.where(first > 0, before, last_kept[lines] - length)
        after = np.where(last < length - 1, after, first_kept[lines] + length)
    return place - before[run], after[run] - place
