"""The length of readings that have only one stamp."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from datetime import timedelta

import numpy as np

from ....model.periods import TimeLabel
from ....support.arrays import Array
from ....support.errors import InputError
from ....support.findings import doubt, note
from ....support.text import tr
from ..cells.dates import DAY, TOLERANCE, usual_gap
from ..columns.flags import RowFlag
from ..log import ReadingLog
from ..questions import among, ask
from ..settings import GaugeFileSettings, Kind
from .rows import RowForm, Rows

LEAST_RUN = 12
"""So many equal gaps in a row are a change of step, not absent rows."""

_LEAST_REGULAR = 2 / 3
_DRIFT_S = 5
_LONGEST_BEAT_S = 6 * 3600
"""A rarer sign of life is that of a logger which writes only rain."""


def spelled(seconds: float) -> str:
    return tr("{minutes:g} min").format(minutes=round(seconds / 60, 2))


def steadied(rows: Rows) -> Rows:
    """Put stamps on the full minute where all are within a few seconds of it."""
    minutes = (rows.end + 30) // 60 * 60
    if np.abs(minutes - rows.end).max() > _DRIFT_S:
        return rows
    return replace(rows, start=minutes, end=minutes)


def without_idle_rows(rows: Rows, form: RowForm, log: ReadingLog) -> Rows:
    """A table may have a row every ten minutes for other quantities, and rain once an hour."""
    if form.is_rate or form.only_rain or not np.isnan(rows.value).any():
        return rows
    finding = doubt(
        "gauge_step_of_values",
        tr(
            "{count} stations have a value only every few rows, which is taken for the total of "
            "those rows: {examples}."
        ),
        tr("If it is not, set {STEP}."),
    )
    kept = []
    for one in rows.by_station():
        step = _step_of_values(one)
        is_idle = bool(step) and form.step_s in (None, step)
        log.count(finding, is_idle and not form.step_s, log.names[one.station[0]])
        kept.append(one[(one.end - one.measured().end[0]) % step == 0] if is_idle else one)
    return Rows.joined(kept)


def _step_of_values(rows: Rows) -> int:
    """0 unless the values keep a step of their own, longer than that of one station's rows."""
    if (
        np.isnan(rows.value).mean() < 1 / 3
        or np.isin(rows.mark, (RowFlag.TOTAL, RowFlag.PENDING)).any()
    ):
        return 0
    gaps = rows.measured().gaps()
    if len(gaps) < 2:
        return 0
    step = int(gaps.min())
    rows_a_step = step / np.median(rows.gaps())
    is_regular = not (DAY % step or (gaps % step).any()) and (gaps == step).mean() > 0.5
    return step if is_regular and rows_a_step >= (2 if len(gaps) > 4 else 3) else 0


def with_lengths(rows: Rows, form: RowForm, hint: timedelta | None, log: ReadingLog) -> Rows:
    """Each station has its own step. One with too few stamps takes the others', or `hint`."""
    stations = [steadied(one) for one in rows.by_station()]
    gaps = [np.diff(np.unique(one.end)) for one in stations]
    own = [usual_gap(between) if len(between) else 0 for between in gaps]
    votes = Counter(step for step, between in zip(own, gaps) if len(between) > 1)
    votes = votes or Counter(filter(None, own))
    common = form.step_s or (votes.most_common(1)[0][0] if votes else _hinted(hint, log))
    done, extra_rows = (
        [],
        note(
            "gauge_rows_in_rain",
            tr(
                "{count} stations have rows between their steps, as loggers write in rain. Each "
                "such reading runs from the row before: {examples}."
            ),
        ),
    )
    for one, between, step in zip(stations, gaps, own):
        name = log.names[one.station[0]]
        if form.traits.read_by_hand:
            done.append(_from_the_day_before(one, between))
            continue
        if beat := _heartbeat(one, between, form):
            log.count(extra_rows, bool((between < beat * (1 - TOLERANCE)).any()), name)
            done.append(_from_the_row_before(one, between, beat))
            continue
        if form.step_s:
            if step and step < form.step_s * (1 - TOLERANCE):
                raise _too_close(name, step, form.step_s, log.settings)
            finding = doubt(
                "gauge_step_too_short",
                tr(
                    "The times of {{count}} stations are all further apart than their readings are "
                    "taken to be long, {step}: {{examples}}."
                ).format(step=spelled(form.step_s)),
                tr("Check {STEP}."),
            )
            sparse = len(between) > 2 and between.min() > 1.5 * form.step_s
            log.count(finding, sparse and not log.settings.only_rain, name)
            lengths = np.full(len(between), step := form.step_s)
        else:
            if not step or (len(between) == 1 and step != common and step % common == 0):
                finding = doubt(
                    "gauge_step_assumed",
                    tr(
                        "{count} stations have too few times to show their step, and take that of "
                        "the others: {examples}."
                    ),
                )
                log.count(finding, bool(votes), name)
                step = common
            lengths = _lengths(between, step, name, log)
        early = between + np.abs(np.diff(_per_stamp(one, one.offset))) < lengths * (1 - TOLERANCE)
        log.count(extra_rows, early.any(), name)
        done.append(_spanned(one, between, lengths, step, form.label))
    return Rows.joined(done)


def _per_stamp(rows: Rows, values: Array) -> Array:
    """The first of each time, of one station's rows in order."""
    return values[np.r_[True, np.diff(rows.end) != 0]]


def _heartbeat(rows: Rows, gaps: Array, form: RowForm) -> int:
    """The time between dry rows, of a logger that writes more often in rain; else 0."""
    if form.only_rain or form.label is TimeLabel.START:
        return 0
    if form.traits.heartbeat_s and not form.step_s:
        return form.traits.heartbeat_s
    if len(gaps) < 3 or gaps.max() * (1 - TOLERANCE) <= gaps.min():
        return 0
    value, ends = _per_stamp(rows, rows.value), _per_stamp(rows, rows.end)
    dry = (value[1:] == 0) & (value[:-1] == 0) & (gaps <= _LONGEST_BEAT_S)
    if dry.sum() < 2 or not (value > 0).any():
        return 0
    minutes, counts = np.unique((gaps[dry] + 30) // 60, return_counts=True)
    beat = 60 * int(minutes[np.argmax(minutes * counts * (counts > 1))])
    beats = dry & (np.abs(gaps - beat) <= TOLERANCE * beat)
    short = gaps < beat * (1 - TOLERANCE)
    is_shown = beats.sum() > 2 or (beats[1:] & beats[:-1]).any()
    if not (is_shown and short.any()) or abs((form.step_s or beat) - beat) > TOLERANCE * beat:
        return 0
    wet, extra = ends[value > 0], ends[1:][short]
    near_rain = np.searchsorted(wet, extra + beat, "right") > np.searchsorted(wet, extra - beat)
    # Absent rows of a shorter step leave long gaps of many lengths, in rain too.
    is_steady = beats.sum() * 2 > (dry & (gaps > 1.5 * gaps[short].min())).sum()
    return beat if is_steady and near_rain.mean() >= _LEAST_REGULAR else 0


def _from_the_row_before(rows: Rows, gaps: Array, beat: int) -> Rows:
    """After an outage, a dry row covers one heartbeat and a wet one the step that rain has."""
    short = gaps[gaps < beat * (1 - TOLERANCE)]
    before = np.r_[np.inf, gaps][np.unique(rows.end, return_inverse=True)[1]]
    alone = np.where(rows.value > 0, usual_gap(short) if len(short) else beat, beat)
    length = np.where(before <= beat * (1 + TOLERANCE), before, alone).astype(np.int64)
    return replace(rows, start=rows.end - length)


def _from_the_day_before(rows: Rows, gaps: Array) -> Rows:
    """From the row before if that is of the same or the last day, and else a day long."""
    days = np.diff(_per_stamp(rows, rows.end + rows.offset) // DAY)
    length = np.r_[DAY, np.where(days <= 1, gaps, DAY)]
    return replace(rows, start=rows.end - length[np.unique(rows.end, return_inverse=True)[1]])


def _hinted(hint: timedelta | None, log: ReadingLog) -> int:
    if not hint:
        message = tr(
            "Each station has a single time, which does not show how long a reading is. Set "
            "{STEP}, in minutes."
        )
        raise log.settings.refusal(message, ask("step", 60))
    finding = note(
        "gauge_step_assumed",
        tr(
            "Each station has a single time. The readings are taken to be as long as the raster's "
            "period, {step}."
        ).format(step=spelled(hint.total_seconds())),
        tr("If they are not, set {STEP}."),
    )
    log.count(finding, 1)
    return round(hint.total_seconds())


def _too_close(name: str, gap: int, step: int, settings: GaugeFileSettings) -> InputError:
    return settings.refusal(
        tr(
            "The times of station '{name}' are {gap} apart, so its readings cannot be {step} "
            "long. Correct {STEP}, or leave it empty."
        ),
        ask("step", gap / 60),
        name=name,
        gap=spelled(gap),
        step=spelled(step),
    )


def _lengths(gaps: Array, step: int, name: str, log: ReadingLog) -> Array:
    """The step that holds in each gap: the usual one, or that of the last long run."""
    firsts = np.flatnonzero(np.diff(gaps, prepend=-1))
    runs = firsts[np.diff(firsts, append=len(gaps)) >= LEAST_RUN]
    lengths = np.full(len(gaps), step)
    if (np.abs(gaps[runs] - step) > TOLERANCE * step).any():
        in_run = np.repeat(np.isin(firsts, runs), np.diff(firsts, append=len(gaps)))
        last = gaps[runs[np.maximum(np.searchsorted(runs, np.arange(len(gaps)), "right") - 1, 0)]]
        lengths = np.where(in_run | (gaps >= last), last, step)
        finding = doubt(
            "gauge_step_changes",
            tr("The step of {count} stations changes on the way, and is followed: {examples}."),
        )
        log.count(finding, 1, name)
    steps = gaps / lengths
    regular = (np.abs(steps - steps.round()) <= TOLERANCE) & (steps > 0.5)
    if regular.sum() < _LEAST_REGULAR * len(gaps):
        message = tr(
            "The times of station '{name}' follow no regular step. Set {STEP} or {DURATION_FIELD}, "
            "or {KIND} if the rows are bucket tips, a counter's readings or airport reports."
        )
        raise log.settings.refusal(message, among("kind", Kind.TIPS), name=name)
    return lengths


def _spanned(rows: Rows, gaps: Array, lengths: Array, step: int, label: TimeLabel) -> Rows:
    """A reading reaches to the neighbouring stamp if that is about a step away, or less.

    Steps of more than an hour may also be measured by the wall clock, as on the days when summer
    time begins and ends.
    """
    _, first, at = np.unique(rows.end, return_index=True, return_inverse=True)
    by_wall = (gaps + np.diff(rows.offset[first]) == lengths) & (lengths > 3600)
    reach = np.where((gaps <= (1 + TOLERANCE) * lengths) | by_wall, gaps, lengths)
    if label is TimeLabel.START:
        return replace(rows, end=rows.end + np.r_[reach, lengths[-1:] if len(gaps) else step][at])
    return replace(rows, start=rows.end - np.r_[lengths[:1] if len(gaps) else step, reach][at])
