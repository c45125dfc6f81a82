"""Design rainfall from one's own record: annual maxima, and a distribution fitted to them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import datetime

import numpy as np
from scipy import special

from ..areal.moving_totals import apart, greatest, moving_totals
from ..areal.series import KEY_COLUMNS
from ..areal.thresholds import misfits
from ..model.catchment_series import CatchmentSeries
from ..model.design_rain import MaximaSeries
from ..model.periods import UTC, from_seconds, to_seconds
from ..model.table import Table
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import Feedback
from ..support.text import listing, tr
from .durations import clock_factor, duration_label, durations_for, step_of
from .settings import Distribution, FrequencySettings
from .tables import Columns, as_table

_SAMPLES = 2000
_DESIGN_COLUMNS = {
    "catchment": str,
    **dict.fromkeys(("duration_h", "return_period_years", "depth_mm"), float),
    **dict.fromkeys(("depth_low_mm", "depth_high_mm"), float),
    "years": int,
    "distribution": str,
    "series": str,
    "period_h": float,
}
_MAXIMA_COLUMNS = {
    **KEY_COLUMNS,
    "year": int,
    "duration_h": float,
    "known_mm": float,
    "missing_percent": float,
    "used": bool,
}


def gumbel(maxima: Array, years: Array, confidence: float) -> Array:
    """Rows of depths and their lower and upper limits, by the method of moments (Kite 1977)."""
    factor = -np.sqrt(6) / np.pi * (np.euler_gamma + np.log(-np.log1p(-1 / years)))
    spread = maxima.std(ddof=1)
    error = spread * np.sqrt((1 + 1.1396 * factor + 1.1 * factor**2) / len(maxima))
    reach = special.ndtri(0.5 + confidence / 2) * error
    return maxima.mean() + factor * spread + np.array([0 * reach, -reach, reach])


def gev(maxima: Array, years: Array, confidence: float) -> Array:
    """The same by L-moments (Hosking et al. 1985), with limits from a parametric bootstrap."""
    fitted = _gev_parameters(maxima)
    drawn = _gev_depths(fitted, np.random.default_rng(0).uniform(size=(_SAMPLES, len(maxima))))
    again = _gev_depths(_gev_parameters(drawn), 1 - 1 / years)
    limits = np.quantile(again, [0.5 - confidence / 2, 0.5 + confidence / 2], axis=0)
    return np.vstack([_gev_depths(fitted, 1 - 1 / years), limits])


def _gev_parameters(samples: Array) -> tuple[Array, Array, Array]:
    """Location, scale and shape, along the last axis."""
    ordered, count = np.sort(samples), samples.shape[-1]
    rank = np.arange(count)
    weights = 1, rank / (count - 1), rank * (rank - 1) / ((count - 1) * (count - 2))
    b0, b1, b2 = ((ordered * weight).mean(axis=-1, keepdims=True) for weight in weights)
    c = (2 * b1 - b0) / (3 * b2 - b0) - np.log(2) / np.log(3)
    shape = 7.859 * c + 2.9554 * c**2
    gamma = special.gamma(1 + shape)
    scale = (2 * b1 - b0) * shape / (gamma * (1 - 2**-shape))
    return b0 + scale * (gamma - 1) / shape, scale, shape


def _gev_depths(parameters: tuple[Array, Array, Array], probability: Array) -> Array:
    location, scale, shape = parameters
    return location + scale / shape * (1 - (-np.log(probability)) ** shape)


def frequency_tables(
    catchments: Iterable[CatchmentSeries],
    durations_h: Sequence[float] | None,
    settings: FrequencySettings,
    feedback: Feedback,
) -> tuple[Table, Table]:
    """The design rainfall and the annual maxima, from a series for each catchment."""
    if not all(1 < years <= 10_000 for years in settings.return_periods):
        raise InputError(tr("RETURN_PERIODS must be above 1 year, and at most 10,000."))
    design, maxima, short = {}, {}, []
    left_out: dict[str, list[str]] = {}
    for series in catchments:
        [name] = series.names
        durations_s = durations_for(durations_h, series.start, series.end)
        if misfit := misfits(series.start, series.end, durations_s):
            raise InputError(misfit)
        maxima[name] = found = _annual_maxima(series, durations_s, settings)
        if years := _named_years(series, found, settings):
            left_out.setdefault(years, []).append(name)
        if fitted := _fitted(found, durations_s, step_of(series.start, series.end), settings):
            design[name] = fitted
        else:
            short.append(f"{name} ({len(np.unique(found['year'][found['used']]))})")
    _report(design, short, left_out, settings, feedback)
    return as_table(_DESIGN_COLUMNS, design), as_table(_MAXIMA_COLUMNS, maxima)


def _years(series: CatchmentSeries, settings: FrequencySettings) -> tuple[Array, Array, Array]:
    """The calendar year in which each year begins, their edges, and each one's missing percent."""
    first, last = (from_seconds(time).year for time in (series.start.min(), series.end[-1]))
    years = np.arange(first - 1, last + 2)
    edges = np.array([to_seconds(datetime(y, settings.first_month, 1, tzinfo=UTC)) for y in years])
    inside = (edges[1:] > series.start.min()) & (edges[:-1] < series.end[-1])
    rows = apart(series.start, series.end) & np.isfinite(series.depth_mm)
    which = np.searchsorted(edges, series.end[rows]) - 1
    known_s = np.bincount(which, (series.end - series.start)[rows], len(inside))
    missing = np.maximum(100 - 100 * known_s / np.diff(edges), 0)
    return years[:-1][inside], edges[:-1][inside], missing[inside]


def _annual_maxima(
    series: CatchmentSeries, durations_s: Sequence[int], settings: FrequencySettings
) -> Columns:
    """A window belongs to the year in which it ends."""
    years, begins, missing = _years(series, settings)
    parts = []
    for duration_s in durations_s:
        totals = moving_totals(series, 0, duration_s)
        best = greatest(totals, duration_s, np.searchsorted(begins, totals.end) - 1)
        at = np.searchsorted(begins, best.end) - 1
        used = (missing[at] <= settings.max_missing_percent) & np.isfinite(best.known_mm)
        hours = np.full(len(at), duration_s / 3600)
        parts.append((best.start, best.end, years[at], hours, best.known_mm, missing[at], used))
    return dict(zip(list(_MAXIMA_COLUMNS)[1:], map(np.concatenate, zip(*parts))))


def _named_years(series: CatchmentSeries, maxima: Columns, settings: FrequencySettings) -> str:
    years, _, missing = _years(series, settings)
    out = ~np.isin(years, maxima["year"][maxima["used"]])
    return ", ".join(f"{year} ({share:.0f}%)" for year, share in zip(years[out], missing[out]))


def _fitted(
    maxima: Columns, durations_s: Sequence[int], step_s: int, settings: FrequencySettings
) -> Columns:
    """Empty if there are too few years, or their maxima are all the same."""
    fit = gumbel if settings.distribution is Distribution.GUMBEL else gev
    years, parts = np.unique(settings.return_periods).astype(float), []
    for duration_s in durations_s:
        sample = maxima["known_mm"][maxima["used"] & (maxima["duration_h"] == duration_s / 3600)]
        if len(sample) < settings.min_years or len(np.unique(sample)) < 3:
            return {}
        if settings.clock_correction:
            sample = sample * clock_factor(duration_s, step_s)
        depths = np.maximum(fit(sample, years, settings.confidence_percent / 100), 0)
        period_h = 0 if settings.clock_correction else step_s / 3600
        facts = len(sample), settings.distribution.value, MaximaSeries.ANNUAL.value, period_h
        parts.append(np.broadcast_arrays(duration_s / 3600, years, *depths, *facts))
    return dict(zip(list(_DESIGN_COLUMNS)[1:], map(np.concatenate, zip(*parts))))


def _report(
    design: dict[str, Columns],
    short: list[str],
    left_out: dict[str, list[str]],
    settings: FrequencySettings,
    feedback: Feedback,
) -> None:
    for years, names in left_out.items():
        message = tr(
            "Years left out for {names}, as more than {most:g}% of them is missing "
            "(MAX_MISSING_PERCENT): {years}."
        ).format(names=listing(names), most=settings.max_missing_percent, years=years)
        feedback.note("years_left_out", message)
    if short:
        message = tr(
            "The record is too short for statistics. They take {least} whole years with differing "
            "maxima (MIN_YEARS), and these catchments have fewer: {names}."
        ).format(least=settings.min_years, names=listing(short))
        if not design:
            raise InputError(message)
        feedback.doubt("record_too_short", message)
    fewest = min(int(columns["years"].min()) for columns in design.values())
    lines = [tr("The depths are areal means, of an annual series.")]
    if max(settings.return_periods) > 2 * fewest:
        text = tr(
            "Return periods over {years} years are more than twice the record: see the limits."
        )
        lines.append(text.format(years=2 * fewest))
    if step_h := max(columns["period_h"].max() for columns in design.values()):
        text = tr(
            "The maxima are over clock periods of {step}; sliding ones are up to 14% greater "
            "(CLOCK_CORRECTION allows for that)."
        )
        lines.append(text.format(step=duration_label(round(step_h * 3600))))
    feedback.note("design_rain_basis", " ".join(lines))
