"""What the services have for some catchments and a span, and how large it is."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import partial

from ...model.periods import UTC, Period, iso
from ...support import earth
from ...support.errors import InputError
from ...support.text import listing, tr
from .area import Area, Places
from .client import RemoteFile, WebClient
from .declarations import Country, GaugeProduct, RadarProduct, ScanFolder
from .dwd import DWD, GERMANY
from .iem import IEM
from .listings import Listing
from .mrms import MRMS, MRMS_ARCHIVE, UNITED_STATES
from .settings import RadarSource

COUNTRIES = GERMANY, UNITED_STATES
SERVICES = DWD, MRMS, MRMS_ARCHIVE, IEM

_LONGEST = timedelta(days=400)
_NEARLY_ALL = 0.95
"""The radar alone, and any preferred product, is chosen if it has this share of the best cover."""


@dataclass(frozen=True)
class RadarOffer:
    """`files` has the file of each scan that is listed, of those at the `times`."""

    product: RadarProduct
    span: Period
    times: Sequence[datetime]
    files: dict[datetime, RemoteFile]

    @property
    def share(self) -> float:
        return len(self.files) / max(len(self.times), 1)

    @property
    def downloads(self) -> list[RemoteFile]:
        return list(dict.fromkeys(self.files[time] for time in sorted(self.files)))

    def describe(self, client: WebClient) -> str:
        return tr("{product}: {share}% of the span, {mb:.1f} MB to fetch").format(
            product=self.product.source.label,
            share=int(100 * self.share),
            mb=lacking_mb(client, self.downloads),
        )


@dataclass(frozen=True)
class GaugeOffer:
    product: GaugeProduct
    span: Period
    places: Places
    downloads: list[RemoteFile]

    def describe(self, client: WebClient) -> str:
        return tr("{product}: {count} near the catchments, {mb:.1f} MB to fetch").format(
            product=self.product.label(),
            count=len(self.places),
            mb=lacking_mb(client, self.downloads),
        )


def lacking_mb(client: WebClient, files: Iterable[RemoteFile]) -> float:
    return sum(file.size for file in files if not client.has(file)) / 1e6


def country_of(area: Area) -> Country:
    found = [country for country in COUNTRIES if area.distance_km(country.box) == 0]
    if len(found) != 1:
        message = tr(
            "Downloads are for catchments in one of: {countries}. These lie at {extent}. "
            "If that is wrong, check their CRS."
        )
        extent = earth.describe_extent(area.boxes[:, ::2], area.boxes[:, 1::2], earth.WGS84)
        countries = listing(country.name() for country in COUNTRIES)
        raise InputError(message.format(countries=countries, extent=extent))
    return found[0]


def past_span(start: datetime, end: datetime) -> Period:
    """The part that has happened, in whole minutes."""
    until = min(end, datetime.now(UTC)).replace(second=0, microsecond=0)
    if until <= start:
        message = tr("START ({start}) must be before END, and in the past. Times are UTC.")
        raise InputError(message.format(start=iso(start)))
    if until - start > _LONGEST:
        message = tr("The span is {days} days long. Check the years, or download a year at a time.")
        raise InputError(message.format(days=(until - start).days))
    return Period(start.astimezone(UTC).replace(second=0, microsecond=0), until.astimezone(UTC))


def products_of(country: Country, source: RadarSource) -> list[RadarProduct]:
    found = [one for one in country.radars if source in (RadarSource.AUTO, one.source)]
    if not found:
        message = tr("'{product}' does not cover {country}, where the catchments are.")
        raise InputError(message.format(product=source.label, country=country.name()))
    return found


def radar_offers(
    client: WebClient, country: Country, span: Period, source: RadarSource, every: bool
) -> list[RadarOffer]:
    """Those with any scan, the best first. Unless `every` is wanted, a whole one is the last."""
    offers = []
    for product in products_of(country, source):
        offers.append(radar_offer(client, product, span))
        if offers[-1].share >= _NEARLY_ALL and not every:
            break
    most = max(offer.share for offer in offers)
    if not most:
        message = tr(
            "No scan is listed for {span} in: {products}. Check the dates and SOURCE. "
            "'arealrain check-services' shows whether a service has moved its files."
        )
        names = "; ".join(offer.product.source.label for offer in offers)
        raise InputError(message.format(span=span, products=names))
    found = [offer for offer in offers if offer.files]
    return sorted(found, key=lambda offer: -min(offer.share, _NEARLY_ALL * most))


def radar_offer(client: WebClient, product: RadarProduct, span: Period) -> RadarOffer:
    now = datetime.now(UTC)
    times = [time for time in product.times(span) if time <= now]
    files: dict[datetime, RemoteFile] = {}
    listings: dict[str, Listing] = {}
    for place in product.folders:
        lacking = [time for time in times if time not in files and place.may_hold(time, now)]
        new = sorted({time.strftime(place.folder) for time in lacking} - listings.keys())
        listings.update(zip(new, client.each(partial(place.listing, client, place.service), new)))
        for time in lacking:
            folder, name = time.strftime(place.folder), time.strftime(place.name)
            if listed := listings[folder].get(name):
                file = _remote(product, place, folder, name)
                files[time] = file._replace(size=listed.size or file.size, exact=listed.exact)
        if files and product.rivals:
            break
    return RadarOffer(product, span, times, files)


def _remote(product: RadarProduct, place: ScanFolder, folder: str, name: str) -> RemoteFile:
    size = round(place.typical_mb * 1e6)
    return RemoteFile(place.service, folder + name, f"{product.source.value}/{name}", size)


def gauge_offer(client: WebClient, product: GaugeProduct, area: Area, span: Period) -> GaugeOffer:
    """It reaches an hour past each end of the span, as the radar's sums may."""
    hour = timedelta(hours=1)
    wider = replace(span, start=span.start - hour, end=span.end + hour)
    return GaugeOffer(product, wider, *product.find(client, area, wider))


def check_pairing(radar: RadarOffer, gauges: GaugeOffer | None) -> None:
    if gauges is not None and radar.product.phase % gauges.product.minutes:
        message = tr(
            "The hours of '{product}' end at {phase} minutes past, and do not fit hourly gauges. "
            "Choose the gauges with the shortest steps, or radar of 5 minutes."
        )
        raise InputError(
            message.format(product=radar.product.source.label, phase=radar.product.phase)
        )
