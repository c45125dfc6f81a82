"""Monthly clutter maps from rain-free scans (Gerstner and Heinemann 2008)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from itertools import groupby

import numpy as np

from ...model.field import Field, Stack
from ...model.periods import UTC, Period
from ...model.quantities import Quantity
from ...model.sweep import Sweep
from ...support.errors import InputError
from ...support.feedback import LOG, Feedback
from ...support.text import tr
from .settings import ClutterMapSettings

_SHORT = timedelta(hours=3)
_FEW = 12
"""In less time or fewer scans than these, a slow shower can pass for clutter."""


def clutter_maps(
    stack: Stack, settings: ClutterMapSettings, feedback: Feedback = LOG
) -> Iterator[Field]:
    """For each calendar month, the share of its rain-free scans in which each cell has an echo."""
    span = stack.span
    if settings.dry_spans:
        stack = stack.select(
            step
            for step, scan in enumerate(stack.periods)
            if any(dry.start <= scan.start and scan.end <= dry.end for dry in settings.dry_spans)
        )
    made = 0
    scans = feedback.track(stack, len(stack))
    for month, fields in groupby(scans, lambda scan: _month(scan.period.start)):
        clutter = _one_map(fields, month, settings, feedback)
        if clutter is not None:
            made += 1
            yield clutter
    if not made:
        raise InputError(
            tr(
                "No scan of {span} is rain-free. Give scans of a dry day, name times among them in "
                "DRY_TABLE, or raise MAX_ECHO_SHARE."
            ).format(span=span)
        )


def _month(time: datetime) -> Period:
    utc = time.astimezone(UTC)
    start = datetime(utc.year, utc.month, 1, tzinfo=UTC)
    return Period(start, (start + timedelta(days=31)).replace(day=1))


def _one_map(
    scans: Iterable[Field], month: Period, settings: ClutterMapSettings, feedback: Feedback
) -> Field | None:
    echoes = seen = np.zeros((), np.int32)
    used, least = [], 1.0
    for scan in scans:
        echo, known = scan.values >= settings.echo_dbz, ~np.isnan(scan.values)
        # A gate's area grows with its range.
        area = scan.geometry.ranges_m if isinstance(scan.geometry, Sweep) else 1
        if not known.any():
            continue
        share = np.sum(echo.sum(axis=0) * area) / np.sum(known.sum(axis=0) * area)
        least = min(least, share)
        if settings.dry_spans or share <= settings.max_echo_share:
            echoes, seen = echoes + echo, seen + known
            used.append(scan.period)
    name = f"{month.start:%Y-%m}"
    if not used:
        feedback.doubt(
            "clutter_map_month_wet",
            tr(
                "{month} has no clutter map: echoes cover at least {share:.1%} of every scan."
            ).format(month=name, share=least),
        )
        return None
    feedback.info(tr("{month}: {count} rain-free scans.").format(month=name, count=len(used)))
    if len(used) < _FEW or Period.spanning(used).length < _SHORT:
        feedback.doubt(
            "clutter_map_few_scans",
            tr(
                "The clutter map of {month} rests on {count} scans of {span}, so slow showers "
                "may be in it."
            ).format(month=name, count=len(used), span=Period.spanning(used)),
            tr("A whole dry day is better."),
        )
    frequency = echoes / np.where(seen > 0, seen, np.nan)
    return Field(frequency, scan.geometry, Quantity.CLUTTER, month, {"scans": str(len(used))})
