"""The one shape of every adjustment method: compare, fit, predict."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from types import MappingProxyType
from typing import Any

import numpy as np

from ..gauges.observations import Observations
from ..model.field import Field, Stack
from ..model.grid import Grid
from ..support.arrays import Array
from ..support.feedback import Feedback
from ..support.text import tr
from .uncertainty import Uncertainty


@dataclass(frozen=True, eq=False)
class Cells:
    """Where to predict: the cells at integer `rows` and `cols`, or without them the whole grid.

    If only a box of the whole grid is `needed`, a method may leave the rest missing.
    """

    grid: Grid
    rows: Array | None = None
    cols: Array | None = None
    needed: tuple[slice, slice] | None = None

    @property
    def whole(self) -> bool:
        return self.rows is None

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape of a prediction."""
        return self.grid.shape if self.rows is None else self.rows.shape

    def take(self, values: Array) -> Array:
        """These cells of an array that covers the grid."""
        return values if self.whole else values[self.rows, self.cols]

    @property
    def ground_km(self) -> Array:
        """The cells' centres, shaped like a prediction with one more axis of 3."""
        return self.take(self.grid.centres_km())


@dataclass(frozen=True, eq=False)
class Case:
    """All that is known about one period.

    `scans` holds the reflectivity (or else the rain) behind the depths, for a method whose
    `needs_scans` is set.
    """

    radar: Field
    gauges: Observations
    scans: Stack | None = None

    @property
    def radar_at_gauges(self) -> Array:
        """The radar in each gauge's cell; NaN off the grid."""
        return self.gauges.sample(self.radar)

    @property
    def has_radar(self) -> bool:
        return not math.isnan(self.radar.extremes[1])

    def gauge_cells(self) -> tuple[Array, Cells]:
        """Which gauges are on the grid, and the cells that hold those."""
        grid, row, col = self.radar.grid, self.gauges.row, self.gauges.col
        inside = grid.holds(row, col)
        return inside, Cells(grid, row[inside].astype(int), col[inside].astype(int))

    def without(self, stations: Array) -> Case:
        return replace(self, gauges=self.gauges.without(stations))


class Fit(ABC):
    """A method fitted to one period.

    `used` marks the case's gauges that count. `gauge_count` is how many stand behind the result
    (more, if it rests on other periods too); with none, the period is unadjusted. `note` tells
    the user of a fallback; the log sums up equal notes, so a note holds no period's own numbers.
    `fitted` holds the numbers that were found, and `per_gauge` more columns about the case's
    gauges, both for the tables. Its column `reason` gives a code for why a gauge is not used.
    """

    uses_radar: bool = True
    remembered: bool = False
    """Whether it rests on earlier periods alone."""
    disputed: Sequence[int] = ()
    """The stations that contradict the radar, with nothing to say which is right."""

    def __init__(self, case: Case, used: Array, note: str = "") -> None:
        self.case = case
        self.used = used
        self.gauge_count = int(used.sum())
        self.note = note
        self.fitted: Mapping[str, float] = {}
        self.per_gauge: Mapping[str, Sequence[Any] | Array] = {}

    @abstractmethod
    def predict(self, cells: Cells) -> Array:
        """Depths in mm: never negative, and NaN where unknown."""

    def uncertainty(self, cells: Cells) -> Uncertainty | None:
        """If the method knows its errors, and how they correlate."""
        return None

    def error(self, cells: Cells) -> Array | None:
        """The standard error of the depths in mm, if the method has one."""
        known = self.uncertainty(cells)
        return None if known is None else known.error_mm

    def leave_one_out(self) -> Array | None:
        """For each gauge, what a fit without it predicts in its cell, if there is a closed form."""
        return None


class Unadjusted(Fit):
    """The radar as it is, for a period in which a method has no usable gauge."""

    def __init__(self, case: Case, note: str = "") -> None:
        note = note or (tr("There is no usable gauge.") if case.has_radar else "")
        super().__init__(case, np.zeros(len(case.gauges), bool), note)

    def predict(self, cells: Cells) -> Array:
        return cells.take(self.case.radar.values)


class Method(ABC):
    """Holds settings only, so that one object serves any number of periods, folds and workers.

    A fit depends on its own period and on the observations within its `memory`, never
    on another fit. That is why desktop, real-time and chunked runs give the same numbers.
    The exception is a method whose `needs_series` is set.
    """

    hourly: bool = False
    """Whether it adjusts hours whatever the period, so that there is one total."""
    fills: bool = False
    """Whether it gives depths from the gauges where there is no radar."""
    needs_scans: bool = False
    needs_series: bool = False
    reach_km: float = 0.0
    """How far off the grid a gauge can still be of use."""
    fitted_columns: tuple[str, ...] = ()
    gauge_columns: Mapping[str, type] = MappingProxyType({})
    """The keys of `Fit.fitted` and `Fit.per_gauge`, so that a dry run's tables have them too."""

    def memory(self, length: timedelta) -> timedelta:
        """How long before a period of this length the observations bear on its fit."""
        return timedelta(0)

    def influence(
        self, grid: Grid, box: tuple[slice, slice], row: Array, col: Array
    ) -> tuple[slice, slice] | None:
        """The part of the grid outside which no gauge bears on `box`; None if any may.

        `row` and `col` are those of the gauges that can be relied on to report.
        """
        return None

    def compare(self, case: Case) -> Array:
        """A row of numbers a gauge, kept as `Observations.pairs`: by default the radar in its cell.

        A row may depend on the radar and on that gauge alone. Cross-validation relies on this:
        it compares once, and withholds a gauge by dropping its rows.
        """
        return case.radar_at_gauges[:, None]

    def compared(self, case: Case) -> Case:
        """The case with its gauges' `pairs` filled in, ready for `fit`."""
        return replace(case, gauges=replace(case.gauges, pairs=self.compare(case)))

    def calibrated(self, series: Sequence[Observations], feedback: Feedback) -> Method:
        """With `needs_series`: the method to fit with, after a first pass over every period."""
        return self

    @abstractmethod
    def fit(self, case: Case, history: Sequence[Observations]) -> Fit:
        """Fit to a compared case. `history` holds the earlier observations, oldest first."""


class RadarOnly(Method):
    """No adjustment: the baseline that every method is judged against."""

    def fit(self, case: Case, history: Sequence[Observations]) -> Fit:
        return Unadjusted(case, tr("No adjustment was asked for."))
