"""The time of the radar that a run between START and END can depend on."""

from __future__ import annotations

from datetime import datetime, timedelta

from ..accumulation.settings import AccumulationSettings, Window
from ..model.periods import UTC, Period
from .job import Stages
from .settings import JobSettings

_EVER = Period(datetime(1000, 1, 1, tzinfo=UTC), datetime(9000, 1, 1, tzinfo=UTC))


def radar_span(settings: AccumulationSettings) -> Period | None:
    """With the history of the default stages, which look furthest. None if all time is wanted."""
    if not (settings.start or settings.end):
        return None
    length = timedelta(minutes=settings.period)
    if settings.window is Window.MONTH:
        length = timedelta(days=31)
    wanted = Period(settings.start or _EVER.start, settings.end or _EVER.end)
    return Stages.of(JobSettings()).needed(wanted, length + settings.reach)
