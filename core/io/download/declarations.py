"""The form in which a service, its radar products and its gauges are declared."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from ...model.periods import UTC, Period, TimeLabel, from_seconds, to_seconds
from ...support.findings import Finding, note
from ...support.text import tr
from ..shared.download_record import LonLatBox
from .area import Area, Places
from .client import RemoteFile, Service, WebClient
from .listings import Listing, index_page
from .settings import GaugeSource, RadarSource


@dataclass(frozen=True)
class ScanFolder:
    """Where the scan of a time lies: `folder` and `name` are patterns for `strftime`.

    A name with `.tar` is an archive of many scans. The folder is not listed for times that it
    cannot hold: those outside `years`, and those more than `kept_days` ago. `typical_mb` stands in
    where a listing gives no sizes.
    """

    service: Service
    folder: str
    name: str
    typical_mb: float
    years: tuple[int, int] = (0, 9999)
    kept_days: int = 36_600
    listing: Callable[[WebClient, Service, str], Listing] = index_page

    def may_hold(self, time: datetime, now: datetime) -> bool:
        return self.years[0] <= time.year <= self.years[1] and (now - time).days < self.kept_days


@dataclass(frozen=True)
class RadarProduct:
    """A scan comes each `minutes`, at `phase` minutes past a multiple of that.

    `label` says which end of its period a scan's time is; FROM_FILE stands for an instant. Of the
    `folders`, each fills what those before it lack, unless they are `rivals` on different grids.
    `archived` finds the time of a scan in an archive by its name, as YYMMDDHHMM. `samples` are
    times, or ages, for which there must be scans.
    """

    source: RadarSource
    minutes: int
    label: TimeLabel
    folders: Sequence[ScanFolder]
    samples: Sequence[datetime | timedelta]
    adjusted: bool = False
    phase: int = 0
    rivals: bool = False
    archived: str = ""

    def times(self, span: Period) -> list[datetime]:
        """Those of the scans that `span` needs."""
        step, phase = 60 * self.minutes, 60 * self.phase
        after = to_seconds(span.start) - step * (self.label is not TimeLabel.END)
        before = to_seconds(span.end) + step * (self.label is not TimeLabel.START)
        first = after + step - (after - phase) % step
        return [from_seconds(time) for time in range(first, before, step)]

    def widened(self, span: Period) -> Period:
        """To the ends of the sums that it cuts."""
        if self.label is not TimeLabel.END:
            return span
        ends = self.times(span)
        return Period(ends[0] - timedelta(minutes=self.minutes), ends[-1])

    def notes(self) -> Iterator[Finding]:
        service, message = self.folders[0].service, tr("Radar: {product}. Source: {credit}.")
        yield note(
            "data_credit", message.format(product=self.source.label, credit=service.credit())
        )
        if self.adjusted:
            message = tr(
                "{service} has adjusted this radar to its own gauges already. Agreement with them "
                "is no check, no gain is claimed at them, and the depths' range may be too narrow."
            )
            yield note("radar_adjusted_already", message.format(service=service.name))


class Measurement(NamedTuple):
    """A gauge's depth in the step that ends at `end`. It may be NaN."""

    station: str
    lon: float
    lat: float
    end: datetime
    depth_mm: float


@dataclass(frozen=True)
class GaugeProduct:
    """`find` gives the stations near an area, and their files for a span.

    `read` gives the readings in those files that end within the span. Where two files hold
    one reading, the later counts.
    """

    service: Service
    label: Callable[[], str]
    minutes: int
    find: Callable[[WebClient, Area, Period], tuple[Places, list[RemoteFile]]]
    read: Callable[[Sequence[Path], Places, Period], Iterator[Measurement]]
    caveat: Callable[[], str] = str

    def notes(self) -> Iterator[Finding]:
        message = tr("Gauges: {product}. Source: {credit}.")
        credit = message.format(product=self.label(), credit=self.service.credit())
        yield note("data_credit", f"{credit} {self.caveat()}".strip())


@dataclass(frozen=True)
class Country:
    """`radars` are in the order of preference. `live` is what real time fetches by default."""

    name: Callable[[], str]
    box: LonLatBox
    sample_place: tuple[float, float]
    radars: Sequence[RadarProduct]
    gauges: Mapping[GaugeSource, GaugeProduct]
    live: RadarSource


def utc(year: int, month: int, day: int, hour: int = 0, minute: int = 0) -> datetime:
    return datetime(year, month, day, hour, minute, tzinfo=UTC)
