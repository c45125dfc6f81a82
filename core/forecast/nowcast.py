"""The forecast for each catchment, and its tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ..areal.coverage import Coverage
from ..areal.series import KEY_COLUMNS
from ..model.field import Field, Stack
from ..model.periods import Period, from_seconds
from ..model.quantities import Quantity
from ..model.table import Table
from ..support.arrays import Array
from ..support.feedback import LOG, Feedback
from ..support.findings import note
from ..support.text import listing, tr
from .ensemble import Ensemble
from .recent import recent_rain
from .settings import STEP_MINUTES, ForecastSettings
from .working_grid import WorkingGrid

BEYOND_RADAR = "beyond_radar"
"""The flag of a row whose rain comes for the most part from where the radar does not see."""
_DEFAULTS = ForecastSettings()
_MEASURES = "depth_mm", "depth_low_mm", "depth_high_mm", "total_mm", "total_low_mm", "total_high_mm"
FORECAST_COLUMNS = {
    **KEY_COLUMNS,
    **dict.fromkeys(_MEASURES, float),
    "lead_minutes": int,
    "coverage": float,
    "flags": str,
}


@dataclass(frozen=True, eq=False)
class Forecast:
    """`depth_mm` is shaped (steps, catchments, members), and NaN for a catchment out of view.

    `coverage` is (steps, catchments): the share of the rain's origin that the radar has seen.
    """

    names: Sequence[str]
    periods: Sequence[Period]
    depth_mm: Array
    coverage: Array
    raster: Stack | None = None

    def table(self) -> Table:
        """The members' mean and 80% range, for each step and summed since the forecast's start."""
        measures = [*_mean_and_range(self.depth_mm), *_mean_and_range(self.depth_mm.cumsum(axis=0))]

        def rows() -> Iterator[Sequence[Any]]:
            for step, period in enumerate(self.periods):
                lead = round((period.end - self.periods[0].start).total_seconds() / 60)
                values = zip(*(measure[step].tolist() for measure in measures))
                for name, depths, seen in zip(self.names, values, self.coverage[step].tolist()):
                    flags = BEYOND_RADAR if seen < 0.5 else ""
                    yield name, period.start, period.end, *depths, lead, seen, flags

        return Table(FORECAST_COLUMNS, rows())

    def member_table(self) -> Table:
        rows = (
            (name, period.start, period.end, depth_mm, member)
            for period, step in zip(self.periods, self.depth_mm)
            for name, depths in zip(self.names, step.tolist())
            for member, depth_mm in enumerate(depths, 1)
        )
        return Table({**KEY_COLUMNS, "depth_mm": float, "member": int}, rows)


def _mean_and_range(members: Array) -> tuple[Array, Array, Array]:
    mean, (low, high) = members.mean(axis=-1), np.quantile(members, [0.1, 0.9], axis=-1)
    return mean, np.minimum(low, mean), np.maximum(high, mean)


def nowcast(
    rain: Stack,
    coverage: Coverage,
    settings: ForecastSettings = _DEFAULTS,
    feedback: Feedback = LOG,
    *,
    raster: bool = False,
    bias_factor: float = 1.0,
) -> Forecast:
    """From the last scans of a stack of rates or depths. `TooFewScans` if they show no motion."""
    work = WorkingGrid(rain.grid, coverage.bounds)
    recent = recent_rain(rain, work, feedback)
    ends = [*range(STEP_MINUTES, settings.lead_minutes, STEP_MINUTES), settings.lead_minutes]
    times = [from_seconds(recent.issued + 60 * minutes) for minutes in (0, *ends)]
    periods = [Period(*pair) for pair in zip(times, times[1:])]

    blank = np.full(rain.grid.shape, np.nan, "float32")
    blank[work.box][recent.watched] = 0
    watched = Field(blank, rain.grid, Quantity.DEPTH, periods[0])
    in_view, fine = coverage.summarise(watched), coverage.mean_weights(watched)
    holders = work.cells_of(fine.indices)
    cells = np.arange(work.grid.rows * work.grid.cols) if raster else np.unique(holders)
    weights = sparse.csr_matrix(
        (fine.data, np.searchsorted(cells, holders), fine.indptr), (fine.shape[0], len(cells))
    )

    depths, shares, means = [], [], []
    steps = Ensemble(recent, work, cells, settings.members).steps(ends)
    for members, seen in feedback.track(steps, len(ends)):
        depths.append(bias_factor * (weights @ members.T) + in_view.depth_mm[:, None])
        shares.append(np.round(weights @ seen * in_view.coverage, 3))
        means.append(bias_factor * members.mean(axis=0))

    def load(at: Sequence[int]) -> Iterator[Field]:
        for step in at:
            values = work.fine(means[step].reshape(work.grid.shape)) + blank[work.box]
            yield Field(values, work.window, Quantity.DEPTH, periods[step])

    stack = Stack(work.window, Quantity.DEPTH, periods, load) if raster else None
    made = Forecast(coverage.catchments.names, periods, np.array(depths), np.array(shares), stack)
    _report(made, feedback)
    return made


def _report(forecast: Forecast, feedback: Feedback) -> None:
    names, unknown = np.array(forecast.names, object), np.isnan(forecast.depth_mm[0, :, 0])
    missing = tr("Catchments with no forecast, as the radar sees under half ({count}): {names}.")
    unsure = tr(
        "Catchments whose later rain comes from beyond the radar's view, so that its range is "
        "wide and a new storm may exceed it ({count}): {names}."
    )
    for finding, which in (
        (note("forecast_missing", missing), unknown),
        (note("forecast_beyond_radar", unsure), (forecast.coverage < 0.5).any(axis=0) & ~unknown),
    ):
        if which.any():
            feedback.report(finding.filled(count=which.sum(), names=listing(names[which])))
