"""The two feeds: how far each has come, and whether it has fallen silent."""

from __future__ import annotations

import time
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

import numpy as np

from ..io.store.store import NEVER, Store
from ..model.gauges import Gauges
from ..model.periods import from_seconds, iso
from ..model.table import Table
from ..support.arrays import Array
from ..support.feedback import Feedback
from ..support.findings import Finding, doubt
from ..support.text import tr
from .setup import Setup

RADAR, GAUGES = "radar", "gauges"
_HOUR_S, _DAY_S = 3600, 86_400
_PRESENT_S = 7 * _DAY_S
"""Data that are older than this by the computer's clock are a replay."""
_SKEW_S = 600
LONGEST_LEAP_S = 2 * _DAY_S
"""Gauges that reach further past the clock of a replay are an archive, and no feed."""


class FeedState(NamedTuple):
    """`age_s` is the longest of its delays: by the other feed, and by the computer's clock."""

    name: str
    newest: int | None
    age_s: int
    limit_s: int

    @property
    def silent(self) -> bool:
        return 0 < self.limit_s < self.age_s

    def finding(self) -> Finding:
        """The update has gone on without the feed."""
        return replace(self._doubt(), set_aside=True)

    def _doubt(self) -> Finding:
        message = tr("{feed}: nothing has come for {minutes} minutes. The last data: {time}.")
        last = tr("none") if self.newest is None else iso(from_seconds(self.newest))
        values = {"minutes": self.age_s // 60, "time": last}
        if self.name == RADAR:
            remedy = tr("Check the feed, or raise RADAR_SILENT_MINUTES if that is usual.")
            return doubt("radar_silent", message, remedy).filled(feed=tr("Radar"), **values)
        remedy = tr("Check the feed, or raise GAUGES_SILENT_MINUTES if that is usual.")
        return doubt("gauges_silent", message, remedy).filled(feed=tr("Gauges"), **values)


def _valid_ends(gauges: Gauges, store: Store) -> tuple[Array, Array]:
    """The starts and ends of the readings that have a value and do not lie in the future."""
    latest = max(time.time(), store.newest or NEVER) + _SKEW_S
    valid = (gauges.depth_mm >= 0) & (gauges.end <= latest)
    return gauges.start[valid], gauges.end[valid]


def follow_gauges(store: Store, setup: Setup, gauges: Gauges | None, feedback: Feedback) -> None:
    """Move the store's clock to the newest reading, unless that is misdated or an archive's."""
    if gauges is None or (setup.folder and store.newest is None and not setup.gauges_stand_in):
        return
    (start, end), clock = _valid_ends(setup.timed(gauges), store), store.clock
    if setup.folder is not None and setup.alarms.radar_silent_minutes == 0:
        start, end = (times[end <= (store.newest or NEVER)] for times in (start, end))
    if not len(end) or end.max() <= max(store.gauge_clock or NEVER, store.note("archive", NEVER)):
        return
    if store.newest and clock and time.time() - end.max() > _PRESENT_S:
        beyond = end - (clock + LONGEST_LEAP_S)
        if ((beyond > 0) & (beyond <= _DAY_S)).any():
            store.set_note("archive", int(end.max()))
            message = tr(
                "The gauges reach {time}, days past the scans. They are taken for an archive, so "
                "the scans alone move the clock."
            ).format(time=iso(from_seconds(end.max())))
            feedback.note("gauges_far_ahead", message)
            return
    order = np.argsort(end, kind="stable")
    start, end = start[order], end[order]
    # A lone reading that begins long after all else has ended may be misdated.
    before = np.maximum(np.append(end[0] if clock is None else clock, end[:-1]), clock or NEVER)
    lone = start > before + _HOUR_S
    if not len(sound := end[~lone]):
        return
    store.set_note("gauge_clock", max(int(sound[-1]), store.gauge_clock or NEVER))
    if clock is None:
        table_s = max(setup.live.table_days * _DAY_S, setup.live.look_back_s)
        store.set_note("gauges_from", since := int(max(start.min(), sound[-1] - table_s)))
        if since > start.min():
            message = tr(
                "The store begins at {time}. Earlier readings serve as history (TABLE_DAYS)."
            )
            feedback.info(message.format(time=iso(from_seconds(since))))


def feed_states(store: Store, setup: Setup, gauges: Gauges | None) -> list[FeedState]:
    """Of the feeds that the update is given. It notes when each last brought something new."""
    newest: dict[str, tuple[int | None, float]] = {}
    seen = store.note("feeds", {})
    if setup.folder is not None:
        minutes = setup.alarms.radar_silent_minutes
        usual_s = max(2 * store.scan_step() + 1200, 1800)
        last = store.rates.newest or seen.get(RADAR, [None])[0] or store.newest
        newest[RADAR] = last, usual_s if minutes is None else minutes * 60
    if gauges is not None:
        (start, end), minutes = _valid_ends(gauges, store), setup.alarms.gauges_silent_minutes
        usual_s = 2 * int(np.median(end - start) if len(end) else _HOUR_S) + _HOUR_S
        last = int(end.max()) if len(end) else seen.get(GAUGES, [None])[0]
        newest[GAUGES] = last, usual_s if minutes is None else minutes * 60
    now, clock, states = round(time.time()), store.clock, []
    for name, (last, limit_s) in newest.items():
        if name not in seen or seen[name][0] != last:
            seen[name] = [last, now, clock]
        _, came, clock_then = seen[name]
        seen[name][2] = clock_then = clock_then or clock
        since = last or clock_then or now
        waited = now - last if last and now - (clock or last) <= _PRESENT_S else now - came
        states.append(
            FeedState(name, last, max(waited, (clock or since) - since, 0), round(limit_s))
        )
    store.set_note("feeds", {name: seen[name] for name in newest})
    return states


def feed_table(states: list[FeedState]) -> Table:
    columns = {
        "feed": str,
        "newest": datetime,
        "age_minutes": float,
        "limit_minutes": float,
        "silent": bool,
    }
    rows = [
        (name, newest and from_seconds(newest), round(age_s / 60, 1), limit_s / 60, state.silent)
        for state in states
        for name, newest, age_s, limit_s in [state]
    ]
    return Table(columns, rows)
