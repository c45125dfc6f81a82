"""Phrases and columns that the reports share."""

from __future__ import annotations

from datetime import tzinfo

from ..events.durations import duration_label
from ..model.periods import UTC, Period, from_seconds
from ..support.text import tr
from ..validation.scores import Scores
from .page import Number, number


def duration(minutes: float) -> str:
    return duration_label(minutes * 60)


def zone_name(zone: tzinfo) -> str:
    """dateutil's zones, which stand in on Windows, know only the file they were read from."""
    return str(getattr(zone, "_filename", zone)).rpartition("zoneinfo/")[2]


def clock(seconds: float, zone: tzinfo = UTC) -> str:
    return f"{from_seconds(seconds).astimezone(zone):%Y-%m-%d %H:%M}"


def time_span(period: Period, zone: tzinfo = UTC) -> str:
    start, end = (clock(time.timestamp(), zone) for time in (period.start, period.end))
    return tr("{start} to {end} {zone}").format(start=start, end=end, zone=zone_name(zone))


def millimetres(value: float) -> Number:
    """Never 1.687, which much of the world reads as thousands."""
    return number(value, ".3f" if abs(value) < 0.9995 else ".2f" if abs(value) < 10 else ".1f")


def score_header() -> list[str]:
    return [
        tr("RMSE (mm)"),
        tr("MAE (mm)"),
        tr("Bias ratio"),
        tr("Correlation"),
        tr("Explained variance"),
        tr("RMSE reduction"),
    ]


def score_cells(scores: Scores) -> list[Number]:
    return [
        millimetres(scores.rmse_mm),
        millimetres(scores.mae_mm),
        number(scores.bias_ratio, ".2f"),
        number(scores.correlation, ".2f"),
        number(scores.explained_variance, ".0%"),
        number(scores.rmse_reduction, ".0%"),
    ]
