"""From the rows of one form to depths with a start and an end."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

import numpy as np

from ....support.errors import InputError
from ....support.findings import doubt
from ....support.text import tr
from ..log import ReadingLog
from ..settings import GaugeFileSettings, Kind
from .cleaning import without_missing, without_repeats
from .counters import counter_depths, looks_like_counter, never_falls
from .dry_spells import TIP_STEP_S, merged_tips, summed_tips, with_dry_steps
from .rows import Form, Rows
from .steps import spelled, usual_gap, with_lengths


def depths(
    sheets: Sequence[Rows],
    form: Form,
    names: Sequence[str],
    hint: timedelta | None,
    settings: GaugeFileSettings,
    log: ReadingLog,
) -> Rows:
    """`hint` is the length of readings whose times do not show it."""
    if form.kind is Kind.TIPS:
        _refuse_numbered_tips(sheets, settings)
        return _filled(summed_tips(merged_tips(sheets), form.step_s or TIP_STEP_S), log)
    rows = Rows.joined(sheets)
    if form.kind is Kind.COUNTER:
        levels = without_repeats(without_missing(rows, log), names, settings, log)
        if settings.kind is Kind.AUTO:
            _refuse_steps(levels, settings)
        rises = [counter_depths(one, names, log) for one in levels.by_station()]
        rows = Rows.joined(rises or [levels])
        if settings.only_rain and len(rows):
            return _filled(summed_tips(rows, form.step_s or TIP_STEP_S), log)
        return rows[np.isfinite(rows.value)]
    if form.kind is Kind.AUTO and not (form.is_rate or form.spans):
        _refuse_counters(rows, names, settings, log)
    if form.spans:
        rows = _closed(rows)
    else:
        if settings.only_rain and not form.step_s:
            form = replace(form, step_s=_sparse_step(rows, settings, log))
        rows = with_lengths(rows, form, names, hint, settings, log)
    if form.is_rate:
        rows = rows.with_values(rows.value * (rows.end - rows.start))
    if settings.only_rain:
        proper = rows.end > rows.start
        return Rows.joined([_filled(rows[proper], log), rows[~proper]]) if proper.any() else rows
    _report_absent(rows, settings, log)
    return rows


def _refuse_numbered_tips(sheets: Sequence[Rows], settings: GaugeFileSettings) -> None:
    for one in (one for rows in sheets for one in rows.by_station()):
        change = np.diff(one.value[np.isfinite(one.value)])
        if len(change) > 3 and (change > 0).mean() > 0.9:
            raise InputError(
                tr(
                    "The values rise from tip to tip, so they seem to number the tips. Set {kind} "
                    "to a counter, with {only}."
                ).format(kind=settings.option("kind"), only=settings.option("only_rain"))
            )


def _refuse_steps(levels: Rows, settings: GaugeFileSettings) -> None:
    """A name such as 'cumulative rain' may also mean the sum within each step."""
    change = np.diff(levels.value)[np.diff(levels.station) == 0]
    if (change < 0).sum() * 2 > max((change > 0).sum(), 2):
        raise InputError(
            tr(
                "The rain is named like a running counter, but often falls. Set {option} to say "
                "whether it is a counter or rain per step."
            ).format(option=settings.option("kind"))
        )


def _refuse_counters(
    rows: Rows, names: Sequence[str], settings: GaugeFileSettings, log: ReadingLog
) -> None:
    """One odd station among many is a faulty gauge, not a way of writing."""
    stations = list(rows.by_station())
    wet = [one for one in stations if len(np.unique(one.value[one.value > 0])) > 2]
    rising = [one for one in wet if looks_like_counter(one.value)]
    if len(rising) * 2 > len(wet):
        raise InputError(
            tr(
                "The values of station '{name}' rise and stay up, like those of a running "
                "counter. Set {option} to say whether they are a counter or rain per step."
            ).format(name=names[rising[0].station[0]], option=settings.option("kind"))
        )
    finding = doubt(
        "gauge_like_counter",
        tr("The values of {count} stations rise and stay up, like a counter's: {examples}."),
        GAUGES_KIND=Kind.COUNTER,
    )
    for one in stations:
        log.count(finding, one in rising or never_falls(one.value), names[one.station[0]])


def _closed(rows: Rows) -> Rows:
    """Readings written as 09:00 to 09:59, or to 09:59:59, last until 10:00."""
    length = rows.end - rows.start
    for lack, unit in ((1, 60), (60, 300)):
        if ((length + lack) % unit == 0).all() and not np.isin(
            rows.key(rows.end), rows.key(rows.start)
        ).any():
            late = (rows.start % unit == lack).all()  # 09:01 to 10:00
            return replace(rows, start=rows.start - lack * late, end=rows.end + lack * (not late))
    return rows


def _sparse_step(rows: Rows, settings: GaugeFileSettings, log: ReadingLog) -> int:
    """Rows of rain alone lie a whole number of steps apart, and often just one."""
    gaps = rows.gaps()
    if not len(gaps) or (gaps % usual_gap(gaps)).any():
        raise InputError(
            tr("Rows of rain alone do not show how long a reading is. Set {option}.").format(
                option=settings.option("step")
            )
        )
    finding = doubt(
        "gauge_sparse_step_assumed",
        tr("Rows of rain alone are taken to be {step} long.").format(step=spelled(usual_gap(gaps))),
        tr("If they are not, set {option}.").format(option=settings.option("step")),
    )
    log.count(finding, 1)
    return usual_gap(gaps)


def _filled(rows: Rows, log: ReadingLog) -> Rows:
    filled = with_dry_steps(rows)
    message = tr("{count} steps without a row count as dry, as the logger writes only rain.")
    log.count(message, len(filled) - len(rows))
    return filled


def _report_absent(rows: Rows, settings: GaugeFileSettings, log: ReadingLog) -> None:
    rows = rows.in_order()
    gaps = ((rows.start[1:] > rows.end[:-1]) & (np.diff(rows.station) == 0)).sum()
    if (rows.value == 0).any():
        message = tr("The rows have {count} gaps in time, which count as missing.")
        log.count(message, gaps)
    else:
        finding = doubt(
            "gauge_only_rain",
            tr("The rows have {count} gaps in time, which count as missing, and none is dry."),
            tr("If the logger writes only rain, set {only} or, for bucket tips, {kind}.").format(
                only=settings.option("only_rain"), kind=settings.option("kind")
            ),
            GAUGES_ONLY_RAIN=True,
        )
        log.count(finding, gaps)
