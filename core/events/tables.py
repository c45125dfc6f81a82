"""The tables of events and of their greatest totals."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from functools import lru_cache
from itertools import compress, repeat
from typing import Any

import numpy as np

from ..areal.moving_totals import Greatest
from ..areal.series import KEY_COLUMNS
from ..areal.thresholds import report_misfits
from ..model.catchment_series import FLAGS, CatchmentSeries
from ..model.periods import from_seconds
from ..model.table import Table
from ..support.arrays import Array
from ..support.feedback import Feedback
from ..support.text import listing, tr
from .durations import durations_for, step_of
from .rarity import DesignCurves, Rarity, rarest
from .separation import Events, event_maxima, separate
from .settings import EventSettings

Columns = dict[str, Array]
_DEPTHS = {
    "event": int,
    "depth_mm": float,
    "duration_h": float,
    "known_mm": float,
    "missing_h": float,
}
_RARITY = {"return_period_years": float, "return_period": str, "least_years": float, "series": str}
EVENT_COLUMNS = {
    **KEY_COLUMNS,
    **_DEPTHS,
    "peak_mm_h": float,
    "peak_start": datetime,
    "peak_end": datetime,
    "antecedent_mm": float,
    "antecedent_known_mm": float,
    "flags": str,
    "worst_duration_h": float,
    **_RARITY,
}
MAXIMA_COLUMNS = {**KEY_COLUMNS, **_DEPTHS, "incomplete_windows": int, **_RARITY}


def event_tables(
    catchments: Iterable[CatchmentSeries],
    durations_h: Sequence[float] | None,
    settings: EventSettings,
    curves: DesignCurves | None,
    feedback: Feedback,
) -> tuple[Table, Table]:
    """The events and their maxima, from one series for each of the targets of `curves`."""
    events, maxima, unsure = {}, {}, []
    for number, series in enumerate(catchments):
        [name] = series.names
        durations_s = durations_for(durations_h, series.start, series.end)
        step_s = step_of(series.start, series.end)
        report_misfits(series, durations_s, feedback)
        if curves is not None:
            curves.report(durations_s, step_s, feedback)
        found = separate(series, settings)
        length = np.minimum(series.end - series.start, np.diff(series.end, prepend=series.start[0]))
        if length[np.isfinite(series.depth_mm)].sum() < series.end[-1] - series.start.min():
            unsure.append(name)
        if not len(found.start):
            continue
        greatest = event_maxima(series, found, durations_s)
        events[name] = _event_columns(series, found)
        each = [maxima_columns(best, d) for best, d in zip(greatest, durations_s)]
        if curves is not None:
            rarities = [
                curves.rarity(number, best.known_mm, best.at_least, duration_s, step_s)
                for best, duration_s in zip(greatest, durations_s)
            ]
            each = [{**one, **rarity_columns(r, curves)} for one, r in zip(each, rarities)]
            which, worst = rarest(rarities)
            hours = np.where(np.isnan(worst.rank), np.nan, np.take(durations_s, which) / 3600)
            events[name].update(worst_duration_h=hours, **rarity_columns(worst, curves))
        maxima[name] = {key: np.column_stack([one[key] for one in each]).ravel() for key in each[0]}
    _report(bool(events), unsure, settings, feedback)
    return as_table(EVENT_COLUMNS, events), as_table(MAXIMA_COLUMNS, maxima)


def _depth_columns(spans: Events | Greatest) -> Columns:
    return {
        "start": spans.start,
        "end": spans.end,
        "event": np.arange(1, len(spans.end) + 1),
        "depth_mm": np.where(spans.missing_s > 0, np.nan, spans.known_mm),
        "known_mm": spans.known_mm,
        "missing_h": spans.missing_s / 3600,
    }


def _event_columns(series: CatchmentSeries, events: Events) -> Columns:
    return {
        **_depth_columns(events),
        "duration_h": (events.end - events.start) / 3600,
        "peak_mm_h": events.peak_mm_h,
        "peak_start": events.peak_start,
        "peak_end": events.peak_end,
        "antecedent_mm": np.where(events.before_missing_s > 0, np.nan, events.before_mm),
        "antecedent_known_mm": events.before_mm,
        "flags": _flags(series, events),
    }


def _flags(series: CatchmentSeries, events: Events) -> Array:
    """An event's own, and those of its rows."""
    marks = {
        "missing_time": events.missing_s > 0,
        "open_start": events.open_start,
        "open_end": events.open_end,
    }
    texts = series.extra.get(FLAGS, np.empty(0, object))
    for text in sorted(set(texts) - {""}):
        before, until = np.searchsorted(series.end[texts == text], events[:2], "right")
        marks.update({code: marks.get(code, False) | (until > before) for code in text.split()})
    return np.array([" ".join(compress(marks, row)) for row in zip(*marks.values())], object)


def maxima_columns(best: Greatest, duration_s: int) -> Columns:
    return {
        **_depth_columns(best),
        "duration_h": np.full(len(best.end), duration_s / 3600),
        "incomplete_windows": best.incomplete,
    }


def rarity_columns(rarity: Rarity, curves: DesignCurves) -> Columns:
    words = map(_in_words, rarity.bound.tolist(), np.nan_to_num(rarity.years).tolist())
    return {
        "return_period_years": rarity.exact_years,
        "return_period": np.array(list(words), object),
        "least_years": rarity.least_years,
        "series": np.array([curves.series.value or None] * len(rarity.years), object),
    }


@lru_cache(maxsize=256)
def _in_words(bound: str, years: float) -> str | None:
    """Like every value in a table, it is the same in all languages."""
    rounded = float(f"{years:.2g}")
    return f"{bound} {rounded:g} year{'s' * (rounded != 1)}".lstrip() if years else None


def as_table(kinds: Mapping[str, type], by_catchment: Mapping[str, Columns]) -> Table:
    """`catchment` is the first column. Times are in seconds, and a lacking column is NULL."""
    time = lru_cache(maxsize=2**18)(from_seconds)

    def cells(columns: Columns, name: str) -> Iterable[Any]:
        if name not in columns:
            return repeat(None)
        if kinds[name] is float:
            return np.where(np.isnan(columns[name]), np.array(None), columns[name]).tolist()
        return (
            map(time, columns[name].tolist()) if kinds[name] is datetime else columns[name].tolist()
        )

    def rows() -> Iterator[Sequence[Any]]:
        for name, columns in by_catchment.items():
            yield from zip(repeat(name), *(cells(columns, key) for key in list(kinds)[1:]))

    return Table(kinds, rows())


def _report(found: bool, unsure: list[str], settings: EventSettings, feedback: Feedback) -> None:
    if not found:
        message = tr("No event reaches {depth:g} mm (MIN_DEPTH_MM).")
        feedback.note("no_events", message.format(depth=settings.min_depth_mm))
    if unsure:
        message = tr(
            "Catchments with missing time, which may hide events or parts of them ({count}): "
            "{names}. The column flags marks the events that it lies in or next to."
        )
        feedback.note(
            "events_missing_time", message.format(count=len(unsure), names=listing(unsure))
        )
