"""Fetch what is new before a real-time update. A service that is down stops nothing."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import datetime, timedelta
from pathlib import Path

from ...model.periods import UTC, Period, from_seconds
from ...support.errors import ServiceError
from ...support.feedback import Feedback, Recorder
from ...support.file_errors import writing
from ...support.text import tr
from .area import Area
from .client import RemoteFile, WebClient, work_folder
from .gauge_file import GAUGE_FILE, offered_readings, write_readings, written_readings
from .offers import country_of, gauge_offer, lacking_mb, products_of, radar_offer
from .settings import LONGEST_FETCH_HOURS, FetchSettings, GaugeSource, LiveSource, RadarSource

_OWN = ".download"
"""Hidden, so that the update does not look for scans in it."""
_RETRIES = 1
"""The alarms must not wait long, and the next update tries again."""


class Feed:
    """Each product's scans go to a folder of its name within `folder`."""

    def __init__(
        self,
        area: Area,
        folder: Path,
        settings: FetchSettings,
        look_back_hours: float,
        feedback: Feedback,
        proxies: Mapping[str, str],
    ) -> None:
        self._area, self._folder, self._settings, self._proxies = area, folder, settings, proxies
        self._country, self._feedback = country_of(area), Recorder(feedback, steps=False)
        auto = settings.fetch is LiveSource.AUTO
        source = self._country.live if auto else RadarSource(settings.fetch.value)
        [self._radar] = products_of(self._country, source)
        hours = min(max(look_back_hours, settings.fetch_hours), LONGEST_FETCH_HOURS)
        self._reach = timedelta(hours=hours)

    def fetch_scans(self, keep_days: float | None) -> None:
        """Back to where the first fetch began, so that the gap of an outage is filled."""
        own, now = self._folder / self._radar.source.value, datetime.now(UTC)
        began = min(_fetched_at(own).values(), default=now)
        start = max(began - timedelta(hours=self._settings.fetch_hours), now - self._reach)
        with self._client(self._folder) as client:
            offer = radar_offer(client, self._radar, Period(min(start, now), now))
            if not offer.files:
                message = tr("No scan is listed for {span} in '{product}'.")
                raise ServiceError(
                    message.format(span=offer.span, product=self._radar.source.label)
                )
            self._fetch(client, offer.downloads[::-1])
        for finding in self._radar.notes():
            self._feedback.report(finding)
        if keep_days is not None:
            _prune(own, now - max(timedelta(days=keep_days), self._reach + timedelta(hours=1)))

    def fetch_readings(self) -> Path | None:
        """Earlier readings stay, as DWD's files may lack yesterday's during the night."""
        table, now = self._folder / _OWN / GAUGE_FILE, datetime.now(UTC)
        gauges = self._country.gauges[GaugeSource.FINEST]
        with self._client(table.parent) as client, closing(work := work_folder(table.parent)):
            offer = gauge_offer(client, gauges, self._area, Period(now - self._reach, now))
            self._fetch(client, offer.downloads)
            kept = [one for one in written_readings(table) if one.end > offer.span.start]
            readings = [*kept, *offered_readings(client, offer)]
            if write_readings(work.path / GAUGE_FILE, readings, gauges.minutes):
                with writing(table):
                    os.replace(work.path / GAUGE_FILE, table)
            _prune(table.parent / "iem", now - timedelta(days=3))
        if not table.is_file():
            return None
        for finding in gauges.notes():
            self._feedback.report(finding)
        return table

    @contextmanager
    def _client(self, folder: Path) -> Iterator[WebClient]:
        client = WebClient(folder, self._settings.mirrors, self._feedback, self._proxies, _RETRIES)
        try:
            yield client
        except ServiceError as error:
            self._go_on(error)
        finally:
            client.close()

    def _fetch(self, client: WebClient, files: list[RemoteFile]) -> None:
        if count := sum(not client.has(file) for file in files):
            message = tr("Files to fetch: {count}, of {mb:.1f} MB.")
            self._feedback.info(message.format(count=count, mb=lacking_mb(client, files)))
        if failed := client.fetch(files):
            self._go_on(next(iter(failed.values())))

    def _go_on(self, error: ServiceError) -> None:
        remedy = tr("The update goes on with what it has, and the next one tries again.")
        self._feedback.note("service_down", str(error), remedy)


def _fetched_at(folder: Path) -> dict[Path, datetime]:
    with writing(folder):
        return {f: from_seconds(f.stat().st_mtime) for f in folder.glob("*") if f.is_file()}


def _prune(folder: Path, before: datetime) -> None:
    with writing(folder):
        for file, time in _fetched_at(folder).items():
            if time < before:
                file.unlink(missing_ok=True)
