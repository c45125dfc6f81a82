"""When an alarm is raised, and when it clears."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...io.store.alarms import Alarm
from ...support.arrays import Array
from .levels import Level

RAIN, FORECAST = "rain", "forecast"
"""The causes of a catchment's alarms. That of a feed's alarm is the feed's name."""
CLEARLY_BELOW = 0.8
LIKELY, UNLIKELY = 0.5, 0.2
"""The probabilities at which an early alarm is raised, and under which it may clear."""


class Totals(NamedTuple):
    """A catchment's rain over one duration, up to each of the `times`.

    `known_mm` leaves out missing time. `most_mm` is what may have fallen: infinite if some time is
    missing, and the top of the range where the radar is.
    """

    times: Array
    known_mm: Array
    most_mm: Array

    def calm(self, threshold_mm: float) -> Array:
        return (self.known_mm < CLEARLY_BELOW * threshold_mm) & (self.most_mm < threshold_mm)


def follow_rain(
    alarms: list[Alarm], catchment: str, level: Level, totals: Totals, hold_s: int
) -> None:
    """Bring a catchment's `alarms` up to the best estimate of one threshold's totals.

    Earlier times are judged again, so that late data and a missed update lose no alarm. An alarm
    that has been raised is never taken back.
    """
    own, times = _of(alarms, RAIN, level), totals.times
    reached = totals.known_mm >= level.threshold_mm
    if not (reached.any() or _standing(own)):
        return
    calm = totals.calm(level.threshold_mm)
    unsettled = np.maximum.accumulate(np.where(calm, times[0], times))
    quiet = times[calm & (times - unsettled >= hold_s)]

    def clearing(held: int) -> float:
        at = quiet.searchsorted(held + max(hold_s, 1))
        return int(quiet[at]) if at < len(quiet) else math.inf

    def clear_before(time: int) -> None:
        if (alarm := _standing(own)) and clearing(alarm.held) < time:
            alarm.cleared = int(clearing(alarm.held))

    for time, depth_mm in zip(times[reached].tolist(), totals.known_mm[reached].tolist()):
        clear_before(time)
        until = clearing(time)
        alarm = next((a for a in own if a.raised <= until and time <= (a.cleared or time)), None)
        if alarm is None:
            alarm = Alarm(catchment, RAIN, level.name, level.rank, time, time, *level[:2])
            if any(other.raised > time for other in own):
                alarm.cleared = int(until)
            own.append(alarm)
            alarms.append(alarm)
        _hold(alarm, time, depth_mm)
    clear_before(int(times[-1]) + 1)


def follow_forecast(
    alarms: list[Alarm],
    catchment: str,
    level: Level,
    totals: Totals,
    hold_s: int,
    ahead: tuple[float, float, int],
) -> None:
    """`ahead` is the threshold's probability, the median of the highest total, and the lead in s.

    The measured alarm takes over from the early one. With no forecast the probability is NaN, and
    an early alarm stands until its time has passed and the rain is known to have stayed below.
    """
    (probability, highest_mm, lead_s), now = ahead, int(totals.times[-1])
    alarm, reached = _standing(_of(alarms, FORECAST, level)), _standing(_of(alarms, RAIN, level))
    if alarm is None and probability >= LIKELY and not reached:
        alarm = Alarm(catchment, FORECAST, f"{level.name} likely", level.rank, now, now, *level[:2])
        alarms.append(alarm)
    if alarm is None:
        return
    if reached:
        alarm.cleared = now
    elif probability >= UNLIKELY:
        _hold(alarm, now, highest_mm)
    elif math.isnan(probability):
        if now - alarm.held >= lead_s + hold_s and totals.calm(level.threshold_mm)[-1]:
            alarm.cleared = now
    elif now - alarm.held >= hold_s:
        alarm.cleared = now


def follow_feed(alarms: list[Alarm], feed: str, silent_since: int | None, now: int) -> None:
    """`alarms` are the feed's own."""
    alarm = _standing(alarms)
    if silent_since is not None and alarm is None:
        raised = max([silent_since, *(other.cleared or 0 for other in alarms)])
        alarms.append(Alarm("", feed, "silent", 1, raised, raised))
    elif silent_since is None and alarm is not None:
        alarm.cleared = max(now, alarm.raised)


def _of(alarms: list[Alarm], cause: str, level: Level) -> list[Alarm]:
    return [a for a in alarms if (a.cause, a.duration_s, a.threshold_mm) == (cause, *level[:2])]


def _standing(alarms: list[Alarm]) -> Alarm | None:
    return next((alarm for alarm in alarms if alarm.cleared is None), None)


def _hold(alarm: Alarm, time: int, depth_mm: float) -> None:
    alarm.held = max(alarm.held, time)
    if depth_mm > (alarm.peak_mm or 0):
        alarm.peak_mm, alarm.peak_time = depth_mm, time
