"""Check in seconds that each service still has its files where, and as, they are expected."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterator
from contextlib import closing
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path

import numpy as np

from ...model.periods import UTC, Period
from ...support.errors import InputError, ServiceError
from ...support.feedback import Feedback
from ...support.text import tr
from ..radar.read import file_periods
from .area import Area
from .client import WebClient
from .declarations import Country, GaugeProduct, RadarProduct
from .gauge_file import offered_readings
from .offers import COUNTRIES, GaugeOffer, radar_offer
from .settings import Mirrors

_HOUR = timedelta(hours=1)


def check_services(mirrors: Mirrors, feedback: Feedback) -> Iterator[tuple[bool, str]]:
    """Whether each product is in order, with a line that says what was found. Nothing is kept."""
    now = datetime.now(UTC)
    checks: list[tuple[str, Callable[[WebClient], str]]] = []
    for country in COUNTRIES:
        for radar in country.radars:
            for sample in radar.samples:
                time = now - sample if isinstance(sample, timedelta) else sample
                checks.append(
                    (f"{radar.source.label}, {time:%Y-%m-%d}", partial(_radar, radar, time))
                )
        for gauges in dict.fromkeys(country.gauges.values()):
            span = Period(now - timedelta(days=3), now)
            checks.append((gauges.label(), partial(_gauges, country, gauges, span)))
    scratch = tempfile.TemporaryDirectory()
    with scratch, closing(WebClient(Path(scratch.name), mirrors, feedback, retries=0)) as client:
        for name, check in checks:
            try:
                yield True, f"{name}: {check(client)}"
            except (ServiceError, InputError) as error:
                yield False, f"{name}: {error}"


def _radar(product: RadarProduct, time: datetime, client: WebClient) -> str:
    """A single scan is read. Of an archive, only the first bytes are fetched."""
    files = radar_offer(client, product, Period(time, time + _HOUR)).files
    if not files:
        raise ServiceError(tr("No scan is listed."))
    stamp, file = min(files.items())
    name = Path(file.name).name
    if ".tar" in name:
        opening = client.opening(file)
        if not (opening.startswith(b"\x1f\x8b") or opening[257:262] == b"ustar"):
            raise ServiceError(tr("{file} is no archive.").format(file=name))
        return tr("{file} is there.").format(file=name)
    client.text(file)
    periods = file_periods(client.folder / file.name)
    if not any(period.start <= stamp <= period.end for period in periods):
        raise ServiceError(tr("{file} holds no scan of its name's time.").format(file=name))
    return tr("{file} was read.").format(file=name)


def _gauges(country: Country, product: GaugeProduct, span: Period, client: WebClient) -> str:
    """The first few files are read."""
    places, files = product.find(client, Area(np.array([2 * country.sample_place])), span)
    offer = GaugeOffer(product, span, places, files[:6])
    for error in client.fetch(offer.downloads, None).values():
        raise error
    ends = [reading.end for reading in offered_readings(client, offer) if reading.depth_mm >= 0]
    if not ends:
        raise ServiceError(tr("No reading of the last three days was found."))
    message = tr("{count} readings were read, up to {end:%Y-%m-%d %H:%M} UTC.")
    return message.format(count=len(ends), end=max(ends))
