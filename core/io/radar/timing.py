"""Give every scan its period, from the file's times and what the user says about them."""

from __future__ import annotations

from datetime import datetime, timedelta

from ...feedback import Feedback
from ...periods import Period
from ...quantities import Quantity
from ...text import tr
from .catalogue import Series
from .problems import NeedsSetting
from .settings import RadarFileSettings, TimeLabel
from .times import labelled


def settle_periods(series: Series, settings: RadarFileSettings, feedback: Feedback) -> list[Period]:
    """One period for each entry of the series."""
    name, step, label = series.entries[0].member.name, settings.step_length, settings.time_label
    periods = [entry.period for entry in series.entries if entry.period]
    if len(periods) < len(series.entries):
        periods = _counted(len(series.entries), settings, name, feedback)
    elif settings.first_time:
        feedback.warn(tr("The files state their own times, so FIRST_TIME is not used."))
    stamps = sorted({period.end for period in periods if period.instant})
    if not stamps:
        return periods
    if series.quantity is Quantity.DEPTH:
        if label is TimeLabel.FROM_FILE:
            raise NeedsSetting(
                tr(
                    "{file} does not say whether the time of a depth is the start or the end of "
                    "its period. Set TIME_LABEL."
                ).format(file=name)
            )
        step = step or _spacing(stamps, name, feedback)
    elif label is TimeLabel.FROM_FILE or series.ours:
        return periods
    elif not (step and series.quantity is Quantity.RATE):
        feedback.info(
            tr(
                "The scans are taken as instants, so TIME_LABEL is not used. "
                "For rates that are means over a period, set STEP too."
            )
        )
        return periods
    return [labelled(p.end, step, label) if p.instant else p for p in periods]


def _counted(
    count: int, settings: RadarFileSettings, name: str, feedback: Feedback
) -> list[Period]:
    first, step = settings.first_time, settings.step_length
    if first is None or (step is None and count > 1):
        raise NeedsSetting(tr("{file}: FIRST_TIME needs STEP too.").format(file=name))
    feedback.info(
        tr("Times are counted from FIRST_TIME, through layers as listed or files by name.")
    )
    try:
        return [Period.at(first + n * (step or timedelta())) for n in range(count)]
    except OverflowError as error:
        raise NeedsSetting(tr("STEP is too long for {count} scans.").format(count=count)) from error


def _spacing(stamps: list[datetime], name: str, feedback: Feedback) -> timedelta:
    """The step of a regular series, which may have gaps."""
    gaps = [later - earlier for earlier, later in zip(stamps, stamps[1:])]
    if (
        not gaps
        or any(gap % min(gaps) for gap in set(gaps))
        or gaps.count(min(gaps)) < len(gaps) / 3
    ):
        raise NeedsSetting(
            tr(
                "{file} does not say how long a time each depth covers, and the times do not "
                "show it. Set STEP."
            ).format(file=name)
        )
    feedback.info(
        tr(
            "Each depth is taken to cover {minutes:g} minutes, the spacing of the times. "
            "Set STEP if it does not."
        ).format(minutes=min(gaps).total_seconds() / 60)
    )
    return min(gaps)
