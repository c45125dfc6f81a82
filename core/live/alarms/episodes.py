"""Alarms of one catchment or feed that overlap are one episode. Its changes are the messages."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import astuple
from datetime import datetime
from typing import Any

from ...io.store.alarms import Alarm, StoredAlarms
from ...io.store.fingerprints import fingerprint
from ...model.periods import from_seconds, iso
from ...model.table import Table
from ...support.text import tr
from .rules import FORECAST, RAIN

EPISODE_COLUMNS = {
    "episode": str,
    "catchment": str,
    "cause": str,
    "level": str,
    "rank": int,
    "raised": datetime,
    "cleared": datetime,
    "peak_mm": float,
    "peak_time": datetime,
    "threshold_mm": float,
    "duration_h": float,
    "level_now": str,
    "rank_now": int,
    "outlook": str,
}
MESSAGE_FORMAT = 1


def subject_of(catchment: str, cause: str) -> tuple[str, str]:
    return catchment, RAIN if cause == FORECAST else cause


def _gravity(alarm: Alarm) -> tuple[bool, int]:
    """Any rain that has fallen counts for more than a forecast."""
    return alarm.cause != FORECAST, alarm.rank


def gravest(alarms: Iterable[Alarm]) -> Alarm | None:
    return max(alarms, key=lambda one: (_gravity(one), _excess(one)), default=None)


def outlook_of(alarms: Iterable[Alarm]) -> str | None:
    """The early alarm that stands above a measured one."""
    standing = [one for one in alarms if one.cleared is None]
    worst = max(standing, key=lambda one: (one.rank, one.cause != FORECAST), default=None)
    return worst.level if worst and _gravity(worst) < max(map(_gravity, standing)) else None


def _excess(alarm: Alarm) -> float:
    return (alarm.peak_mm or 0) / (alarm.threshold_mm or 1)


def shown_rank(alarm: Alarm) -> int:
    return 0 if alarm.cause == FORECAST else alarm.rank


@contextmanager
def changing(stored: StoredAlarms, since: int) -> Iterator[dict[tuple[str, str], list[Alarm]]]:
    """The recent alarms by subject, for the rules to work on. Then they are stored and told."""
    by_subject: dict[tuple[str, str], list[Alarm]] = defaultdict(list)
    for alarm in stored.since(since):
        by_subject[subject_of(alarm.catchment, alarm.cause)].append(alarm)
    before = {alarm: astuple(alarm) for alarms in by_subject.values() for alarm in alarms}
    stood = {alarm for alarm in before if alarm.cleared is None}
    yield by_subject
    messages: list[dict[str, Any]] = []
    for alarms in by_subject.values():
        messages += _messages(alarms, [alarm for alarm in alarms if alarm in stood])
        for alarm in alarms:
            if before.get(alarm) != astuple(alarm):
                stored.save(alarm)
    messages.sort(key=lambda message: message["time"])
    for sequence, message in enumerate(messages, stored.last_sequence + 1):
        known_by = [message[key] for key in ("episode", "event", "level", "time")]
        stored.add_message({"id": fingerprint(sequence, known_by), "sequence": sequence, **message})


def _messages(alarms: Sequence[Alarm], standing: list[Alarm]) -> Iterator[dict[str, Any]]:
    """Give each new alarm its episode, and go through the changes in the order of their times."""
    new = [alarm for alarm in alarms if not alarm.episode]
    changes = [(alarm.raised, False, alarm) for alarm in new]
    changes += [(a.cleared, True, a) for a in (*standing, *new) if a.cleared is not None]

    def order(change: tuple[int, bool, Alarm]) -> tuple[int, bool, float]:
        """Of changes at one time, those that alter no level are lost in the gravest."""
        time, clears, alarm = change
        return time, clears, (alarm.rank + 1000 * _gravity(alarm)[0]) * (1 if clears else -1)

    for time, clears, alarm in sorted(changes, key=order):
        if clears and alarm not in standing:
            continue
        alarm.episode = alarm.episode or _episode_of(alarm, [*standing, *alarms])
        mates = [a for a in standing if a.episode == alarm.episode and a is not alarm]
        whole = [a for a in alarms if a.episode == alarm.episode]
        if clears:
            standing.remove(alarm)
            event = "fall" if _above(alarm, mates) else None
            event, shown = (event, gravest(mates) or alarm) if mates else ("clear", alarm)
        elif mates or alarm.cleared is None or _above(alarm, whole):
            standing.append(alarm)
            event, shown = _raising(alarm, mates), alarm
        else:  # late data have added nothing to an episode that is over
            continue
        if event:
            yield _message(event, time, shown, whole, gravest(standing))


def _above(alarm: Alarm, others: Iterable[Alarm]) -> bool:
    return all(_gravity(alarm) > _gravity(other) for other in others if other is not alarm)


def _raising(alarm: Alarm, mates: Sequence[Alarm]) -> str | None:
    if _above(alarm, mates):
        return "rise" if mates else "raise"
    worse = alarm.cause == FORECAST and all(alarm.rank > other.rank for other in mates)
    return "outlook" if worse else None


def _episode_of(alarm: Alarm, alarms: Sequence[Alarm]) -> str:
    for other in alarms:
        ends = [one.cleared or math.inf for one in (alarm, other)]
        if other.episode and max(alarm.raised, other.raised) <= min(ends):
            return other.episode
    return fingerprint(subject_of(alarm.catchment, alarm.cause), alarm.raised)[:12]


def _message(
    event: str, time: int, alarm: Alarm, episode: Sequence[Alarm], now: Alarm | None
) -> dict[str, Any]:
    return {
        "format": MESSAGE_FORMAT,
        "event": event,
        "time": iso(from_seconds(time)),
        "episode": alarm.episode,
        "raised": iso(from_seconds(min(one.raised for one in episode))),
        "catchment": alarm.catchment,
        "cause": alarm.cause,
        "level": alarm.level,
        "rank": shown_rank(alarm),
        "level_now": now and now.level,
        "peak_mm": alarm.peak_mm and round(alarm.peak_mm, 2),
        "threshold_mm": alarm.threshold_mm,
        "duration_h": alarm.duration_s and alarm.duration_s / 3600,
        "text": _text(event, alarm),
    }


def _text(event: str, alarm: Alarm) -> str:
    over = event == "clear"
    if alarm.duration_s is None:
        text = tr("Data come again: {feed}.") if over else tr("A feed has fallen silent: {feed}.")
        return text.format(feed=alarm.cause)
    if over:
        text = tr("{name}: the alarm has cleared.")
    elif event == "fall":
        text = tr("{name}: down to {level}.")
    elif alarm.cause == FORECAST:
        text = tr("{name}: {level}. {limit:g} mm in {hours:g} h will probably be reached.")
    else:
        text = tr("{name}: {level}. {peak:.1f} mm in {hours:g} h; the threshold is {limit:g} mm.")
    numbers = {"peak": alarm.peak_mm, "limit": alarm.threshold_mm, "hours": alarm.duration_s / 3600}
    return text.format(name=alarm.catchment, level=alarm.level, **numbers)


def episode_table(alarms: Iterable[Alarm]) -> Table:
    """A row an episode, with its gravest alarm's level, peak and threshold."""
    episodes = defaultdict(list)
    for alarm in alarms:
        episodes[alarm.episode].append(alarm)
    return Table(EPISODE_COLUMNS, list(map(_row, episodes.values())))


def _row(alarms: Sequence[Alarm]) -> list[Any]:
    top = gravest(alarms) or alarms[0]
    now = gravest(one for one in alarms if one.cleared is None)
    raised = from_seconds(min(one.raised for one in alarms))
    cleared = None if now else from_seconds(max(one.cleared or 0 for one in alarms))
    peak = top.peak_mm, top.peak_time and from_seconds(top.peak_time)
    threshold = top.threshold_mm, top.duration_s and top.duration_s / 3600
    present = (now.level, shown_rank(now)) if now else (None, None)
    names = top.episode, top.catchment, top.cause, top.level, shown_rank(top)
    return [*names, raised, cleared, *peak, *threshold, *present, outlook_of(alarms)]
