"""Any raster that GDAL reads, with a band a step: our own stacks and byte-coded images too."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Mapping
from datetime import datetime, timedelta
from functools import cache, partial
from typing import Any

import numpy as np
from osgeo import gdal

from ....model.companions import Companion
from ....model.grid import Grid
from ....model.periods import Period, TimeLabel, from_seconds
from ....model.sweep import Sweep
from ....support import earth
from ....support.arrays import Array
from ....support.errors import InputError
from ....support.file_errors import reading
from ....support.limits import check_cells
from ....support.text import tr
from ...shared.cf_time import time_scale
from ...shared.iso_time import parse_time
from ...stack.metadata import FORMAT_KEY, listed_companions
from ...stack.netcdf import PERIOD_KEY
from ..decoding import grid_placement
from ..decoding.bands import (
    alpha_band,
    band_coding,
    fetch_band,
    in_colours,
    interleaved,
    stored_type,
)
from ..decoding.coding import Coding, ask_for_gain
from ..decoding.file_name_times import period_in_name, tell_of_product
from ..decoding.grid_placement import Placement
from ..decoding.known_grids import ask_for_crs
from ..decoding.own_stacks import PRODUCT, own_quantity, own_scan, own_sweep
from ..decoding.units import settle_unit
from ..questions import NotRadar, Question, answers
from ..scan import Scan, Source
from .odim.common import QUANTITIES

_STARTS = ("start", "starttime", "timestart", "startdatetime", "timecoveragestart")
_ENDS = ("end", "endtime", "timeend", "enddatetime", "timecoverageend")
_STAMPS = ("time", "datetime", "timestamp", "validtime", "observationtime", "stdtime")
_NO_SKEW_CELLS = 0.01
_REFLECTIVITY = re.compile(r"((un)?corrected )?reflectivity", re.IGNORECASE)
_ITEM = re.compile(r'<Item name="([^"]*)"([^>]*)>([^<]*)<')
_LENGTH_UNITS = {"h": timedelta(hours=1), "min": timedelta(minutes=1)}
_PRISM_DAY = re.compile(r"prism_ppt_.*_\d{8}(?!\d)", re.IGNORECASE)
"""It is in mm, and ends at 12 UTC of its date."""
_NOT_SCANS = ("XYZ", "PDF", "WMS", "WMTS", "WCS", "KMLSUPEROVERLAY")

_Pages = Mapping[Companion, Callable[[], gdal.Dataset]]


def read_raster(source: Source) -> list[Scan]:
    dataset = _open(source)
    metadata = {k.removeprefix("NC_GLOBAL#"): v for k, v in dataset.GetMetadata().items()}
    ours = FORMAT_KEY in metadata
    bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
    bands = bands[:-1] if bands and alpha_band(dataset) else bands
    sweep = own_sweep(metadata, (dataset.RasterYSize, dataset.RasterXSize)) if ours else None
    if not bands or not (sweep or dataset.GetGeoTransform(can_return_null=True)):
        raise NotRadar(tr("It is an image without a position."))
    tell_of_product(source, source.file_name)
    shared = _facts(metadata)
    facts = [{**shared, **_facts(band.GetMetadata())} for band in bands]
    described = (
        bands[0].GetUnitType() or "units" in facts[0] or bands[0].GetScale() not in (None, 1)
    )
    if in_colours(dataset) and not (described or source.settings.value_gain):
        raise NotRadar(tr("It is a picture in colours."))

    def coding(band: gdal.Band, known: Mapping[str, str]) -> Coding:
        if ours:
            return band_coding(band, own_quantity(source, metadata))
        return _foreign_coding(source, band, known)

    place, codings, periods = answers(
        lambda: sweep or place_raster(source, dataset, ours),
        lambda: list(map(coding, bands, facts)),
        lambda: _periods(source, bands, facts, metadata),
    )
    slabs = interleaved(dataset)
    scans, pages = [], _pages(dataset, metadata) if ours else {}
    for band, code, period in zip(bands, codings, periods):
        fetch = partial(fetch_band, dataset, band.GetBand(), code, slabs=slabs)
        if isinstance(place, Sweep):
            geometry, read = place, partial(lambda f, _: f(slice(None), slice(None)), fetch)
        else:
            geometry, read = place.grid, partial(place.read, fetch)
        if ours:
            scan = Scan(PRODUCT, geometry, code.quantity, period, read, _own_tags(band))
            scans.append(own_scan(source, scan, partial(_page_reader, pages, band.GetBand())))
        else:
            scans.append(Scan("raster", geometry, code.quantity, period, read))
    return scans


def _pages(dataset: gdal.Dataset, metadata: Mapping[str, str]) -> _Pages:
    """The further images of one of our own GeoTIFFs, each opened when it is first read."""
    names = [name for name, _ in dataset.GetSubDatasets()[1:]]
    return {
        companion: cache(partial(gdal.OpenEx, name, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR))
        for companion, name in zip(listed_companions(metadata), names)
    }


def _page_reader(pages: _Pages, number: int, companion: Companion) -> Callable[[Any], Array] | None:
    if companion not in pages:
        return None
    whole = slice(None)
    return lambda _: fetch_band(
        pages[companion](), number, Coding(companion.quantity), whole, whole
    )


def _open(source: Source) -> gdal.Dataset:
    """Text like points, and pointers to web services or out of an archive, are not scans."""
    with reading(source.member.name):
        driver = gdal.IdentifyDriverEx(source.path, gdal.OF_RASTER)
    packed_link = driver and driver.ShortName == "VRT" and source.member.steps
    if driver is None or driver.ShortName in _NOT_SCANS or packed_link:
        raise NotRadar(tr("It is in no format that Areal Rain or GDAL reads."))
    try:
        with reading(source.member.name):
            dataset = gdal.OpenEx(source.path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
    except InputError as error:
        if driver.GetMetadataItem("DCAP_VECTOR"):
            raise NotRadar(tr("It holds no grid.")) from error
        raise
    check_cells(dataset.RasterYSize, dataset.RasterXSize, source.member.name)
    return dataset


def _facts(metadata: Mapping[str, str]) -> dict[str, str]:
    """Metadata under keys of bare lower-case letters. FMI nests its own, with their units."""
    nested = {}
    for name, attributes, value in _ITEM.findall(html.unescape(metadata.get("GDAL_METADATA", ""))):
        nested[name] = value.strip()
        if unit := re.search(r'unit="([^"]*)"', attributes):
            nested["unit" if name == "Quantity" else f"{name} unit"] = unit[1]
    metadata = {**nested, **metadata}
    return {re.sub(r"[^a-z]", "", key.lower()): value for key, value in metadata.items()}


def _own_tags(band: gdal.Band) -> dict[str, str]:
    foreign = ("STATISTICS_", "NETCDF_")
    found = band.GetMetadata().items()
    return {k: v for k, v in found if k not in ("start", "end") and not k.startswith(foreign)}


def place_raster(source: Source, dataset: gdal.Dataset, ours: bool = False) -> Placement:
    reference = dataset.GetSpatialRef()
    known = reference and not reference.IsLocal()
    stated = reference.ExportToWkt(["FORMAT=WKT2_2018"]) if known else None
    crs = stated if ours and stated else grid_placement.settle_crs(source, stated)
    x0, dx, skew_x, y0, skew_y, dy = dataset.GetGeoTransform()
    rows, cols = dataset.RasterYSize, dataset.RasterXSize
    if not crs:
        raise Question(
            tr("It states no CRS. Set CRS to the one that its coordinates are in."),
            asks=[ask_for_crs(x0 + np.arange(cols) * dx, y0 + np.arange(rows) * dy)],
        )
    if abs(skew_x) * rows > _NO_SKEW_CELLS * abs(dx) or abs(skew_y) * cols > _NO_SKEW_CELLS * abs(
        dy
    ):

        def turned() -> Placement:
            row, col = np.arange(rows)[:, None] + 0.5, np.arange(cols) + 0.5
            x, y = x0 + col * dx + row * skew_x, y0 + col * skew_y + row * dy
            return grid_placement.resampled(*earth.transform(x, y, crs, earth.WGS84))

        key = (crs, dataset.GetGeoTransform(), rows, cols)
        return grid_placement.announced(source, source.remember(key, turned))
    left, top = min(x0, x0 + cols * dx), max(y0, y0 + rows * dy)
    grid = Grid(crs, left, top, abs(dx), abs(dy), rows, cols)
    if crs != stated:
        grid_placement.check_plausible(grid)
    return Placement(grid, dy > 0, dx < 0)


def _foreign_coding(source: Source, band: gdal.Band, facts: Mapping[str, str]) -> Coding:
    def numbers(*keys: str) -> list[float]:
        return [float(facts[key]) for key in keys if key in facts]

    unit = band.GetUnitType() or facts.get("units") or facts.get("unit") or ""
    if not unit and (named := QUANTITIES.get(facts.get("quantity", "").upper())):
        unit = named.units
    if not unit and _REFLECTIVITY.fullmatch(facts.get("quantity", "")):
        unit = "dBZ"  # FMI gives the unit in a place that GDAL does not read
    if not unit and _PRISM_DAY.match(source.file_name):
        unit = "mm"
    about = " ".join([band.GetDescription(), facts.get("longname", ""), source.file_name])
    quantity, factor = settle_unit(source, unit, about)
    own = band_coding(band, quantity)
    gain, offset = own.gain, own.offset
    stated = numbers("gain", "scalefactor", "scale")
    if (gain, offset) == (1, 0):
        gain, offset = (*stated, 1)[0], (*numbers("offset", "addoffset"), 0)[0]
    unscaled = (gain, offset) == (1, 0) and not stated and source.settings.value_gain is None
    kind = stored_type(band)
    if unscaled and "int" in kind and (factor == 1 or kind.endswith("int8")):
        raise ask_for_gain()
    missing = (*own.missing, *numbers("nodata", "missingvalue"))
    coding = Coding(quantity, gain, offset, missing, tuple(numbers("undetect")), factor=factor)
    return coding.with_spare_codes(source, kind).settled(source)


def _periods(
    source: Source,
    bands: list[gdal.Band],
    facts: list[dict[str, str]],
    metadata: Mapping[str, str],
) -> list[Period | None]:
    """A time that several bands share is the file's, and says nothing about each of them."""
    if source.settings.first_time and FORMAT_KEY not in metadata:
        return [None] * len(bands)
    periods = [_stated_period(band, known, metadata) for band, known in zip(bands, facts)]
    if len(bands) > 1:
        return periods if len(set(periods)) > 1 else [None] * len(bands)
    period = periods[0] or period_in_name(source)
    unlabelled = source.settings.time_label is TimeLabel.FROM_FILE
    if period and not periods[0] and unlabelled and _PRISM_DAY.match(source.file_name):
        return [Period(period.end - timedelta(hours=12), period.end + timedelta(hours=12))]
    written = _first_time(facts[0], ("tifftagdatetime",))
    if period is None and written and not written.second:  # a time of writing has seconds
        source.info(tr("Times are taken from the TIFF date tag."))
        period = Period.at(written)
    return [period]


def _stated_period(
    band: gdal.Band, facts: Mapping[str, str], metadata: Mapping[str, str]
) -> Period | None:
    start, end = _first_time(facts, _STARTS), _first_time(facts, _ENDS)
    if start and end:
        return Period(start, end)
    if "netcdfdimtime" in facts and "time#units" in metadata:
        origin, unit = time_scale(metadata["time#units"], metadata.get("time#calendar", ""))
        last = origin + float(facts["netcdfdimtime"]) * unit
        return Period(from_seconds(last - float(metadata.get(PERIOD_KEY, 0))), from_seconds(last))
    try:
        times = [parse_time(text) for text in band.GetDescription().split("/", 1)]
        return Period(times[0], times[-1])
    except ValueError:
        stamp = _first_time(facts, _STAMPS) or end or start
        each = _LENGTH_UNITS.get(facts.get("accumulationtimeunit", ""))
        length = float(facts["accumulationtime"]) * each if each else timedelta()
        return Period(stamp - length, stamp) if stamp else None


def _first_time(facts: Mapping[str, str], keys: tuple[str, ...]) -> datetime | None:
    for key in keys:
        try:
            time = parse_time(facts[key])
        except (KeyError, ValueError):
            continue
        if time.year > 1800:
            return time
    return None
