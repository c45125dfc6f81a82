"""Catchment series against a reference, period by period and storm by storm."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..model.catchment_series import CatchmentSeries
from ..model.periods import Period, from_seconds
from ..model.table import Table
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import LOG, Feedback
from ..support.text import listing, tr
from .scores import Scores, areal_error, score
from .settings import ComparisonSettings
from .tables import SCORE_COLUMNS
from .tiles import Tiles

_WET_MM = 0.1


@dataclass(frozen=True, eq=False)
class SeriesComparison:
    """Depths with a row a catchment and a column a period: NaN in all where one lacks it."""

    catchments: list[str]
    start: Array
    end: Array
    reference: Array
    series: Mapping[str, Array]
    settings: ComparisonSettings

    @cached_property
    def _storms(self) -> Array:
        """Numbers each catchment's storms. Dry periods go with the storm before them."""
        wet = self.reference >= _WET_MM
        rain_ended = np.maximum.accumulate(np.where(wet, self.end, -np.inf), axis=1)
        dry_s = self.start[1:] - rain_ended[:, :-1]
        begins = wet[:, 1:] & np.isfinite(dry_s) & (dry_s >= self.settings.dry_hours * 3600)
        return np.cumsum(np.column_stack([np.ones(len(wet), int), begins])).reshape(wet.shape) - 1

    def storm_totals(self, depths: Array, rows: slice = slice(None)) -> Array:
        storms = self._storms[rows].ravel()
        return np.bincount(storms - storms[0], np.nan_to_num(depths[rows]).ravel())

    def areal_error(self, name: str, rows: slice = slice(None)) -> tuple[float, float]:
        totals = (self.storm_totals(depths, rows) for depths in (self.series[name], self.reference))
        return areal_error(next(totals), next(totals), self.settings.min_depth_mm)

    def storm_count(self, rows: slice = slice(None)) -> int:
        totals = self.storm_totals(self.reference, rows)
        return int(np.sum((totals >= self.settings.min_depth_mm) & (totals > 0)))

    def scores(self, name: str, rows: slice = slice(None)) -> Scores:
        known = np.isfinite(self.reference[rows])
        return score(self.series[name][rows][known], self.reference[rows][known])

    def ranking(self) -> list[str]:
        """By Brandes's areal error or, if no storm counts, by RMSE."""
        if self.storm_count():
            return sorted(self.series, key=self.areal_error)
        return sorted(self.series, key=lambda name: self.scores(name).rmse_mm)

    def table(self) -> Table:
        """For each series a row of all catchments, whose `catchment` is NULL, then a row each."""

        def rows() -> Iterator[Sequence[Any]]:
            single = [(name, slice(i, i + 1)) for i, name in enumerate(self.catchments)]
            ranking = self.ranking()
            for catchment, some in [(None, slice(None)), *single]:
                for name in ranking:
                    share, depth_mm = self.areal_error(name, some)
                    totals = [np.nansum(d[some]) for d in (self.series[name], self.reference)]
                    scores = self.scores(name, some)
                    sums = totals if catchment and scores.pairs else (None, None)
                    storms = self.storm_count(some), 100 * share, depth_mm
                    yield name, catchment, *sums, *storms, *scores[:-1]

        columns = {
            "series": str,
            "catchment": str,
            "total_mm": float,
            "reference_mm": float,
            "storms": int,
            "areal_error_percent": float,
            "areal_error_mm": float,
            **dict(list(SCORE_COLUMNS.items())[:-1]),  # no radar here to reduce the error of
        }
        return Table(columns, rows())


def compare_series(
    series: Mapping[str, CatchmentSeries],
    reference: CatchmentSeries,
    settings: ComparisonSettings,
    feedback: Feedback = LOG,
) -> SeriesComparison:
    """Sum every table to the periods of the coarsest, and keep what all of them know."""
    tables = [reference, *series.values()]
    catchments = _shared_catchments(series, reference, feedback)
    coarsest = max(tables, key=lambda table: float(np.median(table.end - table.start)))
    windows = _apart(_spans(coarsest)[0], feedback)
    depths = np.array([_summed(table, catchments, windows) for table in tables])
    known = np.isfinite(depths).all(axis=0)
    if not known.any():
        named = [(tr("the reference"), reference), *series.items()]
        raise InputError(
            tr(
                "The tables have no period with a depth in common: {spans}. Shorter periods "
                "must add up to the longer ones exactly; check PERIOD and OFFSET."
            ).format(spans="; ".join(f"{name} {_describe(table)}" for name, table in named))
        )
    if lost := np.sum(np.isfinite(depths).any(axis=0) & ~known):
        feedback.note(
            "depths_not_compared",
            tr("{lost} of {count} depths are left out of all series, as one lacks them.").format(
                lost=lost, count=lost + known.sum()
            ),
        )
    used = known.any(axis=0)
    actual, *others = np.where(known, depths, np.nan)[:, :, used]
    start, end = np.array(windows)[used].T
    return SeriesComparison(catchments, start, end, actual, dict(zip(series, others)), settings)


def _shared_catchments(
    series: Mapping[str, CatchmentSeries], reference: CatchmentSeries, feedback: Feedback
) -> list[str]:
    shared = set(reference.names)
    for name, table in series.items():
        if shared.isdisjoint(table.names):
            raise InputError(
                tr(
                    "'{name}' has the catchments {own}, and the others have {shared}. "
                    "Make all tables with the same ID_FIELD."
                ).format(name=name, own=listing(table.names), shared=listing(sorted(shared)))
            )
        shared &= set(table.names)
    if rest := set(reference.names).union(*(table.names for table in series.values())) - shared:
        feedback.note(
            "catchments_not_compared",
            tr("Catchments left out, as not every table has them: {names}.").format(
                names=listing(sorted(rest))
            ),
        )
    return [name for name in reference.names if name in shared]


def _spans(table: CatchmentSeries) -> tuple[list[tuple[int, int]], Array]:
    """The table's periods in time order, and which of them each row has."""
    spans, which = np.unique(np.column_stack([table.start, table.end]), axis=0, return_inverse=True)
    return [(start, end) for start, end in spans.tolist()], which.ravel()


def _apart(spans: list[tuple[int, int]], feedback: Feedback) -> list[tuple[int, int]]:
    kept = spans[:1]
    for span in spans[1:]:
        if span[0] >= kept[-1][1]:
            kept.append(span)
    if len(kept) < len(spans):
        feedback.note(
            "overlaps_not_compared",
            tr("{count} periods overlap earlier ones and are not compared.").format(
                count=len(spans) - len(kept)
            ),
        )
    return kept


def _summed(table: CatchmentSeries, catchments: list[str], windows: list[tuple[int, int]]) -> Array:
    spans, which = _spans(table)
    depths = np.full((len(spans), len(table.names)), np.nan)
    depths[which, table.catchment] = table.depth_mm
    number = {name: i for i, name in enumerate(table.names)}
    depths = depths[:, [number[name] for name in catchments]]
    tiles, sums = Tiles(spans), np.full((len(catchments), len(windows)), np.nan)
    for column, window in enumerate(windows):
        if steps := tiles.filling(*window):
            sums[:, column] = depths[steps].sum(axis=0)
    return sums


def _describe(table: CatchmentSeries) -> str:
    return tr("spans {span} in periods of {minutes:g} minutes").format(
        span=Period(from_seconds(table.start.min()), from_seconds(table.end.max())),
        minutes=np.median(table.end - table.start) / 60,
    )
