"""Give every scan its period, from the file's times and what the user says about them."""

from __future__ import annotations

from datetime import datetime, timedelta

from ....model.periods import Period, TimeLabel
from ....model.quantities import Quantity
from ....support.errors import Ask, NeedsSetting
from ....support.feedback import Feedback
from ....support.findings import doubt
from ....support.text import tr
from ..decoding.file_name_times import labelled
from ..decoding.units import ask_for_time_label
from ..settings import RadarFileSettings
from .catalogue import Series

_MINUTE = timedelta(minutes=1)


def settle_periods(series: Series, settings: RadarFileSettings, feedback: Feedback) -> list[Period]:
    """One period for each entry of the series."""
    name, step, label = series.entries[0].member.name, settings.step_length, settings.time_label
    periods = [entry.period for entry in series.entries if entry.period]
    if len(periods) < len(series.entries):
        periods = _counted(len(series.entries), settings, name, feedback)
    elif settings.first_time:
        feedback.report(
            doubt(
                "radar_first_time_unused",
                tr("The files state their own times, so FIRST_TIME is not used."),
            )
        )
    if series.quantity is Quantity.REFLECTIVITY and not series.ours:
        periods = [Period.at(period.end) for period in periods]
    stamps = sorted({period.end for period in periods if period.instant})
    if not stamps:
        return periods
    if series.quantity is Quantity.DEPTH:
        if label is TimeLabel.FROM_FILE:
            raise NeedsSetting(
                tr(
                    "{file} does not say whether the time of a depth is the start or the end of "
                    "its period. Set TIME_LABEL."
                ).format(file=name),
                [ask_for_time_label(series.product)],
            )
        step = step or series.depth_length or _spacing(stamps, name, feedback)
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
    lengths = _lengths(stamps, step, label)
    return [labelled(p.end, lengths[p.end], label) if p.instant else p for p in periods]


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
                "{file} does not say how long a time each depth covers, and the times do not "
                "show it. Set STEP."
            ).format(file=name),
            [Ask("STEP")],
        )
    feedback.info(
        tr(
            "Each depth is taken to cover {minutes:g} minutes, the spacing of the times. "
            "Set STEP if it does not."
        ).format(minutes=step / _MINUTE)
    )
    return step
