"""The duty of an update: judge the rain, the forecast and the feeds, and keep the alarms."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...areal.outlines import as_multipolygon
from ...forecast.nowcast import Forecast
from ...forecast.settings import STEP_MINUTES
from ...io.store.alarms import Alarm
from ...io.store.store import NEVER, Store
from ...model.table import Shapes, Table
from ...support.feedback import Feedback
from ..feeds import GAUGES, RADAR, FeedState
from ..setup import Setup
from .episodes import changing, gravest, outlook_of, shown_rank, subject_of
from .fallen import ObservedRain
from .levels import Level, catchment_levels
from .outlook import SHOWN_S, Outlook
from .rules import RAIN, Totals, follow_feed, follow_forecast, follow_rain

_TICK_S = 60 * STEP_MINUTES


class Duty:
    """For one update. `levels` are each catchment's, in the order of the catchments."""

    def __init__(self, store: Store, setup: Setup, feedback: Feedback) -> None:
        self._store, self._setup = store, setup
        self.levels = catchment_levels(setup.thresholds, setup.catchments.names, feedback)
        standing = [one for one in store.alarms.since(-NEVER) if one.catchment and not one.cleared]
        durations = [one.duration_s for one in setup.thresholds]
        durations += [one.duration_s or 0 for one in standing]
        self.watching = bool(durations)
        self.needs_s = max([3600, *durations]) + SHOWN_S
        """How long before the first time that is judged the rain must be known."""

    def judge_rain(
        self, fallen: ObservedRain, since: int, now: int, forecast: Forecast | None
    ) -> None:
        """Every 5 minutes after `since`, and `now`."""
        times = np.append(np.arange(since - since % _TICK_S, now, _TICK_S), now)
        hold_s, outlook = self._setup.alarms.clear_s, Outlook(fallen, forecast, now)
        lead_s = 60 * self._setup.forecast.lead_minutes
        with changing(self._store.alarms, int(times[0]) - 1) as by_subject:
            for place, (name, levels) in enumerate(self.levels.items()):
                alarms = by_subject[name, RAIN]
                for level in _with_standing(levels, alarms):
                    totals = Totals(times, *fallen.totals(place, level.duration_s, times))
                    follow_rain(alarms, name, level, totals, hold_s)
                    ahead = outlook.prospect(place, level)
                    chance = ahead.probability, ahead.highest_mm, lead_s
                    follow_forecast(alarms, name, level, totals, hold_s, chance)
            for (name, cause), alarms in by_subject.items():
                if cause == RAIN and name not in self.levels:  # the catchment has been removed
                    for alarm in alarms:
                        alarm.cleared = alarm.cleared or now

    def judge_feeds(self, states: Sequence[FeedState], now: int) -> None:
        silent = {
            one.name: (one.newest or now - one.age_s) + one.limit_s for one in states if one.silent
        }
        with changing(self._store.alarms, now - self._setup.live.look_back_s) as by_subject:
            for feed in (RADAR, GAUGES):
                follow_feed(by_subject["", feed], feed, silent.get(feed), now)

    def status(self, depths: Mapping[str, float | None]) -> Table:
        """A polygon a catchment, with the level that stands and the running period's depth."""
        catchments, standing = self._setup.catchments, dict[tuple[str, str], list[Alarm]]()
        for alarm in self._store.alarms.since(-NEVER):
            if alarm.cleared is None:
                standing.setdefault(subject_of(alarm.catchment, alarm.cause), []).append(alarm)
        rows = []
        for name, shape in zip(catchments.names, catchments.shapes):
            top = gravest(own := standing.get((name, RAIN), []))
            level = (top.level, shown_rank(top)) if top else (None, None)
            rows.append((name, *level, outlook_of(own), depths.get(name), as_multipolygon(shape)))
        columns = {"catchment": str, "level": str, "rank": int, "outlook": str, "depth_mm": float}
        return Table(columns, rows, Shapes("MultiPolygon", catchments.crs))


def _with_standing(levels: Sequence[Level], alarms: Sequence[Alarm]) -> list[Level]:
    """An alarm whose threshold has been withdrawn is followed by that threshold until it clears."""
    every = {
        (one.duration_s, one.threshold_mm): Level(
            one.duration_s, one.threshold_mm, one.level.removesuffix(" likely"), one.rank
        )
        for one in alarms
        if one.cleared is None and one.duration_s and one.threshold_mm
    }
    return list({**every, **{(one.duration_s, one.threshold_mm): one for one in levels}}.values())
