"""Download a span: a folder with its scans and its readings, ready for the main job.

The user's folder keeps the services' files under `originals`, so that none is fetched twice.
"""

from __future__ import annotations

import gzip
import hashlib
import math
import os
import re
import shutil
import tarfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import IO, NamedTuple

from ...model.catchments import Catchments
from ...model.periods import Period, iso
from ...support.errors import Ask, NeedsSetting, OutputError, ServiceError
from ...support.feedback import Feedback
from ...support.file_errors import parsing, writing
from ...support.findings import Finding, doubt, note
from ...support.text import listing, tr
from ..shared.archive_members import MAX_NESTING
from ..shared.download_record import write_record
from .area import FAR_KM, Area
from .client import WebClient, work_folder
from .gauge_file import GAUGE_FILE, offered_readings, write_readings
from .offers import (
    GaugeOffer,
    RadarOffer,
    check_pairing,
    country_of,
    gauge_offer,
    lacking_mb,
    past_span,
    radar_offers,
)
from .settings import DownloadSettings

_ORIGINALS = "originals"
_FETCHING = 0.9
"""The share of the progress bar that is the network's."""
_ARCHIVE = re.compile(r"(?:\d\d(\d{6}))?\.t(?:ar|gz)")
"""That of a day is named YYYYMMDD."""
_MOST_SCAN_BYTES = 2**26


class Downloaded(NamedTuple):
    """`radar` is a folder, and `gauges` a file if any gauge has a reading.

    `span` is what was asked for, to the ends of the radar's sums.
    """

    radar: Path
    gauges: Path | None
    span: Period


class SpanDownload:
    """Making it asks the services what they have: `radars`, the best first, and `gauges`.

    With `list_only` in the settings, all products are there to choose from.
    """

    def __init__(
        self,
        catchments: Catchments,
        times: tuple[datetime, datetime],
        folder: Path,
        settings: DownloadSettings,
        feedback: Feedback,
        proxies: Mapping[str, str] = {},
    ) -> None:
        self._area, self._folder = Area.of(catchments), folder
        self._client = lambda told: WebClient(folder / _ORIGINALS, settings.mirrors, told, proxies)
        country, span = country_of(self._area), past_span(*times)
        with closing(client := self._client(feedback)):
            self.radars = radar_offers(client, country, span, settings.source, settings.list_only)
            gauges = country.gauges.get(settings.gauge_source)
            self.gauges = None if gauges is None else gauge_offer(client, gauges, self._area, span)
            self.radar_lines = [offer.describe(client) for offer in self.radars]
            self.gauge_line = "" if self.gauges is None else self.gauges.describe(client)
            shared_mb = lacking_mb(client, self.gauges.downloads if self.gauges else ())
            self.sizes_mb = [shared_mb + lacking_mb(client, one.downloads) for one in self.radars]

    def save(self, choice: int, feedback: Feedback) -> Downloaded:
        """Fetch one of the `radars` and the gauges. A new folder appears whole or not at all."""
        radar, box = self.radars[choice], self._area.surroundings
        check_pairing(radar, self.gauges)
        place = hashlib.sha256(self._area.boxes.round(3).tobytes()).hexdigest()[:6]
        times = f"{radar.span.start:%Y%m%dT%H%M}_{radar.span.end:%Y%m%dT%H%M}"
        final = self._folder / f"{radar.product.source.value}_{times}_{place}"
        with closing(client := self._client(feedback)), closing(work := work_folder(self._folder)):
            _check_room(self._folder, self.sizes_mb[choice])
            failed = self._fetch(client, radar)
            made = work.path / "new"
            scans, readings = made / "radar", made / "gauges"
            with writing(final):
                scans.mkdir(parents=True)
                readings.mkdir()
            held = _gather(client, radar, scans)
            if not held:
                message = tr("The service's files hold no scan for {span}. {causes}")
                raise ServiceError(message.format(span=radar.span, causes=listing(failed, 1)))
            findings = [*radar.product.notes(), *_gaps(radar, held, failed)]
            stations = 0
            if self.gauges is not None:
                found, minutes = offered_readings(client, self.gauges), self.gauges.product.minutes
                stations = write_readings(readings / GAUGE_FILE, found, minutes)
                findings += self.gauges.product.notes() if stations else [_no_gauges(self.gauges)]
            feedback.check()
            with writing(final):
                write_record(scans, radar.product.notes(), box)
                write_record(readings, self.gauges.product.notes() if self.gauges else (), box)
                _publish(made, final)
        for finding in findings:
            feedback.report(finding)
        feedback.progress(1)
        gauges = final / "gauges" / GAUGE_FILE if stations else None
        return Downloaded(final / "radar", gauges, radar.product.widened(radar.span))

    def _fetch(self, client: WebClient, radar: RadarOffer) -> list[ServiceError]:
        gauges = self.gauges.downloads if self.gauges else []
        sizes = [lacking_mb(client, files) for files in (radar.downloads, gauges)]
        half = _FETCHING * sizes[0] / (sum(sizes) or 1)
        try:
            failed = client.fetch(radar.downloads, (0, half))
            failed |= client.fetch(gauges, (half, _FETCHING))
        except ServiceError as error:
            remedy = tr("The files that have come are kept. Try again later to get the rest.")
            raise ServiceError(f"{error} {remedy}") from error
        return [error for file, error in failed.items() if not file.spare]


def download_span(
    catchments: Catchments,
    times: tuple[datetime, datetime],
    folder: Path,
    settings: DownloadSettings,
    feedback: Feedback,
    proxies: Mapping[str, str] = {},
    agreed: Callable[[int], bool] = lambda _: False,
) -> Downloaded | None:
    """Say what there is, and fetch the best unless only a list is wanted.

    A large download must be `agreed` to, by its size in MB.
    """
    found = SpanDownload(catchments, times, folder, settings, feedback, proxies)
    for line in filter(None, [*found.radar_lines, found.gauge_line]):
        feedback.info(line)
    if settings.list_only:
        return None
    size = math.ceil(found.sizes_mb[0])
    if found.sizes_mb[0] > settings.max_mb and not agreed(size):
        message = tr("This download is {mb} MB. To go ahead, set MAX_MB to {mb} or more.")
        raise NeedsSetting(message.format(mb=size), [Ask("MAX_MB", size)])
    return found.save(0, feedback)


def _check_room(folder: Path, size_mb: float) -> None:
    free_mb = shutil.disk_usage(folder).free / 1e6
    if size_mb > free_mb:
        message = tr("{folder} has room for {free:.0f} MB, and the download is {mb:.0f} MB.")
        raise OutputError(message.format(folder=folder, free=free_mb, mb=size_mb))


def _gather(client: WebClient, radar: RadarOffer, into: Path) -> set[datetime]:
    """Put the span's scans in a folder, and give their times."""
    times: dict[Path, dict[str, datetime]] = {}
    for time, file in radar.files.items():
        times.setdefault(client.folder / file.name, {})[f"{time:%y%m%d%H%M}"] = time
    held: set[datetime] = set()
    there = list(filter(Path.is_file, times))
    for copy in client.feedback.track(there, len(there), (_FETCHING, 1)):
        if ".tar" in copy.name:
            held |= unpack_scans(copy, radar.product.archived, times[copy], into, client.feedback)
            continue
        with writing(into):
            try:
                os.link(copy, into / copy.name)
            except OSError:  # not every file system has links
                shutil.copyfile(copy, into / copy.name)
        held.update(times[copy].values())
    return held


def _gaps(radar: RadarOffer, held: set[datetime], failed: list[ServiceError]) -> Iterable[Finding]:
    if lacking := [time for time in radar.times if time not in held]:
        message = tr("The service lacks {count} of {total} scans, which count as missing: {times}.")
        yield doubt(
            "download_incomplete",
            message.format(
                count=len(lacking), total=len(radar.times), times=listing(map(iso, lacking), 3)
            ),
            tr("Try again later, or choose another SOURCE."),
        )
    if failed:
        message = tr("Files that are left out: {count}. {causes}")
        yield doubt("download_incomplete", message.format(count=len(failed), causes=failed[0]))


def _no_gauges(offer: GaugeOffer) -> Finding:
    message = tr("{product}: none within {km} km of the catchments has a reading in this span.")
    return note("no_gauges_offered", message.format(product=offer.product.label(), km=FAR_KM))


def _publish(made: Path, final: Path) -> None:
    """The folder of an earlier download is brought up to date. Nothing in it is deleted."""
    if not final.exists():
        made.rename(final)
        return
    for file in list(made.glob("*/*")):
        (final / file.parent.name).mkdir(exist_ok=True)
        os.replace(file, final / file.relative_to(made))


def unpack_scans(
    archive: Path, pattern: str, wanted: Mapping[str, datetime], into: Path, feedback: Feedback
) -> set[datetime]:
    """`pattern` finds a key of `wanted` in a member's name. Only what it matches names a file."""
    found = set()
    with parsing(str(archive)), archive.open("rb") as stream:
        for name, member in _members(stream, {key[:6] for key in wanted}, MAX_NESTING):
            feedback.check()
            if (match := re.search(pattern, name)) and match[1] in wanted:
                file = into / f"{match[0]}.gz"
                packed = name.endswith(".gz")
                with writing(file), file.open("wb") if packed else gzip.open(file, "wb", 1) as copy:
                    shutil.copyfileobj(member, copy)
                found.add(wanted[match[1]])
    return found


def _members(stream: IO[bytes], days: set[str], depth: int) -> Iterator[tuple[str, IO[bytes]]]:
    """A month may hold an archive for each day, of which only those of the `days` are opened."""
    with tarfile.open(fileobj=stream) as archive:
        for entry in archive:
            member = archive.extractfile(entry) if entry.isreg() else None
            inner = _ARCHIVE.search(entry.name)
            if member and inner and inner[1] in (None, *days) and depth:
                yield from _members(member, days, depth - 1)
            elif member and not inner and entry.size <= _MOST_SCAN_BYTES:
                yield entry.name, member
