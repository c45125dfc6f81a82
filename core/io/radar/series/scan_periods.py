"""Give every scan its period, from the file's times and what the user says about them."""

from __future__ import annotations

from calendar import monthrange
from collections.abc import Iterator
from datetime import datetime, time, timedelta

from ....model.periods import FIRST_MONDAY, UTC, Period, TimeLabel
from ....model.quantities import Quantity
from ....support.errors import Ask, InputError, NeedsSetting
from ....support.feedback import Feedback
from ....support.text import listing, tr
from ....support.time_zones import time_zone
from ...shared.archive_members import Member
from ..decoding.file_name_times import labelled, refuse_spans_of_hours
from ..decoding.units import ask_for_time_label
from ..settings import RadarFileSettings, StepKind
from .catalogue import Series

_MINUTE, _HOUR, _DAY = timedelta(minutes=1), timedelta(hours=1), timedelta(days=1)


def stated_periods(series: Series, settings: RadarFileSettings, feedback: Feedback) -> list[Period]:
    """The time of each entry of the series, in UTC: a period, or a bare stamp."""
    entries = series.entries
    periods = [entry.period for entry in entries if entry.period]
    if len(periods) < len(entries):
        if settings.radar_time_zone:
            raise InputError(tr("FIRST_TIME is in UTC, so leave RADAR_TIME_ZONE empty."))
        return _counted(len(entries), settings, entries[0].member.name, feedback)
    if settings.first_time:
        message = tr("The files state their own times, so FIRST_TIME is not used.")
        feedback.doubt("radar_first_time_unused", message)
    if series.ours:
        return periods
    if series.timing.from_name:
        refuse_spans_of_hours([entry.member.name for entry in entries], periods[0].start)
    if series.quantity is Quantity.REFLECTIVITY:
        periods = [Period.at(period.end) for period in periods]
    zones = [settings.radar_time_zone or entry.zone for entry in entries]
    if not any(zones):
        return periods
    feedback.info(tr("The times are read as {zones}.").format(zones=listing(sorted({*zones}))))
    return list(_in_utc(periods, zones, [entry.member for entry in entries]))


def _in_utc(periods: list[Period], zones: list[str], files: list[Member]) -> Iterator[Period]:
    """A time that one file has twice is in the hour that the end of summer time repeats."""
    seen, clocks = set(), {zone: time_zone(zone) for zone in set(zones)}
    for period, zone, file in zip(periods, zones, files):
        fold = int((file.name, period) in seen)
        seen.add((file.name, period))
        end = period.end.replace(tzinfo=clocks[zone], fold=fold).astimezone(UTC)
        yield Period(end - period.length, end)


def settle_periods(
    periods: list[Period], series: Series, settings: RadarFileSettings, feedback: Feedback
) -> list[Period]:
    """Give the bare stamps of depths and of mean rates their periods."""
    stamps = sorted({period.end for period in periods if period.instant})
    if not stamps:
        return periods
    name, timing, label = series.entries[0].member.name, series.timing, settings.time_label
    if series.quantity is not Quantity.DEPTH and not _are_means(series, settings, stamps):
        if label is not TimeLabel.FROM_FILE and not series.ours:
            feedback.info(
                tr(
                    "The scans are taken as instants, so TIME_LABEL is not used. "
                    "For rates that are means over a period, set STEP too."
                )
            )
        return periods
    at_midnight = all(stamp.time() == time() for stamp in stamps)
    step, is_rate = settings.step_length or timing.length, series.quantity is Quantity.RATE
    least = min((later - earlier for earlier, later in zip(stamps, stamps[1:])), default=None)
    names_day = at_midnight and (step or least or _DAY) >= _DAY
    if timing.of_ecmwf and least != _HOUR:
        _ask_about_ecmwf(name, step, label, least)
    if not (step or least) and timing.per_day and at_midnight:
        step = _DAY
    if label is TimeLabel.FROM_FILE:
        label = TimeLabel.END if timing.of_ecmwf else timing.label
    if label is TimeLabel.FROM_FILE and is_rate and names_day:
        label = TimeLabel.START
    if label is TimeLabel.FROM_FILE and is_rate and least and _in_middles(stamps, step or least):
        half = (step or least) / 2
        feedback.info(tr("The rates are means, stamped in the middle of their steps."))
        return [Period(p.end - half, p.end + half) if p.instant else p for p in periods]
    if label is TimeLabel.FROM_FILE:
        raise _ask_for_label(series, names_day)
    months = at_midnight and all(one.day == 1 for one in stamps) and least and not step
    if months and least and least <= 31 * _DAY:
        lengths = {one: _month_length(one, label) for one in stamps}
    else:
        lengths = _lengths(stamps, step or _spacing(stamps, name, feedback), label)
    if settings.time_label is TimeLabel.FROM_FILE:
        feedback.info(
            tr("Each time is taken as the start of its step. TIME_LABEL changes that.")
            if label is TimeLabel.START
            else tr("Each time is taken as the end of its step. TIME_LABEL changes that.")
        )
    return [labelled(p.end, lengths[p.end], label) if p.instant else p for p in periods]


def _are_means(series: Series, settings: RadarFileSettings, stamps: list[datetime]) -> bool:
    """No radar scans as seldom as once an hour, so in a general format such rates are means."""
    timing, kind = series.timing, settings.step_kind
    if series.ours or series.quantity is not Quantity.RATE or kind is StepKind.INSTANT:
        return False
    told = kind is StepKind.OWN_RAIN or (
        settings.step and settings.time_label is not TimeLabel.FROM_FILE
    )
    gaps = [later - earlier for earlier, later in zip(stamps, stamps[1:])]
    seldom = timing.per_day or (gaps and min(gaps) >= _HOUR - _MINUTE)
    return bool(told or timing.mean or (timing.mean is None and seldom))


def _in_middles(stamps: list[datetime], step: timedelta) -> bool:
    return all((stamp - FIRST_MONDAY) % step == step / 2 for stamp in stamps)


def _month_length(first: datetime, label: TimeLabel) -> timedelta:
    inside = first if label is TimeLabel.START else first - _DAY
    return monthrange(inside.year, inside.month)[1] * _DAY


def _ask_for_label(series: Series, names_day: bool) -> NeedsSetting:
    name, is_rate = series.entries[0].member.name, series.quantity is Quantity.RATE
    message = (
        tr(
            "{file} holds rates that seem to be means over their steps, and does not say whether "
            "a time is a step's start or its end. Set TIME_LABEL, or STEP_KIND for instants."
        )
        if is_rate
        else tr(
            "{file} does not say whether the time of a depth is the start or the end of its "
            "period. Set TIME_LABEL."
        )
    )
    ask = ask_for_time_label(series.product, names_day or is_rate)
    return NeedsSetting(message.format(file=name), [ask])


def _ask_about_ecmwf(
    name: str, step: timedelta | None, label: TimeLabel, gap: timedelta | None
) -> None:
    """ERA5 has an hour's rain however far apart its times were ordered, and daily sums too."""
    daily = gap is not None and gap >= _DAY
    if step is None or (daily and step > _HOUR and label is TimeLabel.FROM_FILE):
        message = tr(
            "{file} does not say how long a time each value covers. Set STEP and TIME_LABEL: in "
            "ERA5's hourly data it is the 60 minutes that end at its time, and in ERA5-Land's a "
            "value at 00:00 is the day that ends then. Daily statistics start at their time."
        )
        asks = Ask("STEP", None if daily else 60.0), ask_for_time_label("")
        raise NeedsSetting(message.format(file=name), asks)


def _lengths(
    stamps: list[datetime], step: timedelta, label: TimeLabel
) -> dict[datetime, timedelta]:
    """A step each, but stamps that jitter by some seconds leave neither gaps nor overlaps."""
    gaps = [later - earlier for earlier, later in zip(stamps, stamps[1:])]
    gaps = [gap if abs(gap - step) <= _jitter(step) else step for gap in gaps]
    return dict(zip(stamps, [*gaps, step] if label is TimeLabel.START else [step, *gaps]))


def _jitter(step: timedelta) -> timedelta:
    return min(step / 5, _MINUTE - timedelta(seconds=1))


def _counted(
    count: int, settings: RadarFileSettings, name: str, feedback: Feedback
) -> list[Period]:
    first, step = settings.first_time, settings.step_length
    if first is None or (step is None and count > 1):
        raise NeedsSetting(
            tr("{file}: FIRST_TIME needs STEP too.").format(file=name), [Ask("STEP")]
        )
    feedback.info(
        tr("Times are counted from FIRST_TIME, through layers as listed or files by name.")
    )
    try:
        return [Period.at(first + n * (step or timedelta())) for n in range(count)]
    except OverflowError as error:
        raise NeedsSetting(
            tr("STEP is too long for {count} scans.").format(count=count), [Ask("STEP")]
        ) from error


def _spacing(stamps: list[datetime], name: str, feedback: Feedback) -> timedelta:
    """The step of a regular series, which may have gaps and jitter."""
    gaps = [later - earlier for earlier, later in zip(stamps, stamps[1:])]
    step = sorted(gaps)[(len(gaps) - 1) // 3] if gaps else _MINUTE
    if len(set(gaps)) > 1 and step > 2 * _MINUTE and any(gap % step for gap in gaps):
        usual = [gap for gap in gaps if abs(gap - step) < step / 2]
        step = round(sum(usual, timedelta()) / len(usual) / _MINUTE) * _MINUTE
    misses = (abs(gap - max(round(gap / step), 1) * step) for gap in set(gaps))
    if not gaps or max(misses) > _jitter(step):
        raise NeedsSetting(
            tr(
                "{file} does not say how long a time each value covers, and the times do not "
                "show it. Set STEP."
            ).format(file=name),
            [Ask("STEP")],
        )
    feedback.info(
        tr(
            "Each value is taken to cover {minutes:g} minutes, the spacing of the times. "
            "Set STEP if it does not."
        ).format(minutes=step / _MINUTE)
    )
    return step
