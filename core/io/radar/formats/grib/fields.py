"""GRIB grids of observed rain: MRMS, Stage IV, the River Forecast Centers, RDPA and others."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import timedelta
from functools import partial
from string import digits

from osgeo import gdal

from .....model.grid import Grid
from .....model.periods import Period
from .....model.quantities import Quantity
from .....support import earth
from .....support.findings import doubt
from .....support.text import tr
from ...decoding.bands import band_coding, fetch_band
from ...decoding.coding import Coding
from ...decoding.grid_placement import Placement
from ...decoding.known_grids import HRAP, HRAP_CELL_M
from ...decoding.units import parse_unit, settle_unit
from ...decoding.variables import pick
from ...questions import NotRadar
from ...scan import Scan, Source
from ..raster import place_raster
from .messages import ECMWF_RAIN, RIVER_CENTERS, GeneratingProcess, Message, Statistic, messages

MARK = re.compile(rb"(?:[\x01\r\n -~]{0,100}?[\r\n])?GRIB...[\x01\x02]", re.DOTALL)
"""A message may follow a bulletin's heading."""

_MRMS = "209"
_NO_COVERAGE_DBZ, _NO_ECHO_DBZ = -999.0, -99.0
_SUM_IN_NAME = re.compile(r"(?:_|QPE)(\d\d)([HM])(?![a-z])")
_HOURLY_QPE = (RIVER_CENTERS, 128, 237)
"""A parameter in the River Forecast Centers' own table, which GDAL does not have."""
_OFF_CENTRE_CELLS = 0.05


def is_grib(source: Source) -> bool:
    return bool(MARK.match(source.head))


def read_grib(source: Source) -> list[Scan]:
    with source.opened() as stream:
        found = list(messages(stream))
    dataset = gdal.OpenEx(source.path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["GRIB"])
    if dataset.RasterCount != len(found):
        raise ValueError(tr("GDAL cannot read all of its messages"))
    placement = _place(source, dataset)
    bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
    described = [_facts(band, message) for band, message in zip(bands, found)]
    elements = _elements(source, described)
    scans, running = [], _are_running(found)
    for band, facts, message in zip(bands, described, found):
        if facts["GRIB_ELEMENT"] not in elements or not _observed(source, message):
            continue
        coding = _coding(source, band, facts)
        read = partial(placement.read, partial(fetch_band, dataset, band.GetBand(), coding))
        period = _period(message, facts["GRIB_ELEMENT"], coding.quantity)
        product, length = f"GRIB {facts['GRIB_ELEMENT']}", message.period.length or None
        if running or message.origin is GeneratingProcess.REANALYSIS:
            product, length = product.rstrip(digits), None
        scans.append(Scan(product, placement.grid, coding.quantity, period, read, length=length))
    if not (scans or source.forecasts):
        raise NotRadar(tr("It holds maxima or the like, which cannot be summed to rain."))
    return scans


def _are_running(found: list[Message]) -> bool:
    """Whether sums from one start grow step by step, unlike a product's 1, 6 and 24 hours."""
    periods = {message.period for message in found if message.statistic is Statistic.SUM}
    return any(
        all(Period(one.start, one.end + more * one.length) in periods for more in (1, 2))
        for one in periods
        if one.length
    )


def _facts(band: gdal.Band, message: Message) -> dict[str, str]:
    """A rate that is summed over time is a depth, though its parameter keeps the rate's unit."""
    facts = band.GetMetadata()
    unit = facts.get("GRIB_UNIT", "").strip("[]")
    if unit == "dB" and facts["GRIB_ELEMENT"].startswith("REF"):
        unit = "dBZ"
    if message.statistic is Statistic.SUM and parse_unit(unit) == (Quantity.RATE, 3600):
        unit = "mm"
    if message.parameter == _HOURLY_QPE:
        return {**facts, "GRIB_ELEMENT": "QPE", "GRIB_UNIT": "mm"}
    if message.parameter == ECMWF_RAIN[-1]:
        return {**facts, "GRIB_ELEMENT": "TP", "GRIB_UNIT": "m", "GRIB_COMMENT": "precipitation"}
    return {**facts, "GRIB_UNIT": unit}


def _elements(source: Source, described: list[dict[str, str]]) -> list[str]:
    """GDAL names one parameter by its length, as in APCP01 and APCP06."""
    units = {facts["GRIB_ELEMENT"]: facts["GRIB_UNIT"] for facts in described}
    about = {facts["GRIB_ELEMENT"]: facts.get("GRIB_COMMENT", "") for facts in described}
    rain = [name for name in units if parse_unit(units[name], about[name]) or len(units) == 1]
    rain = ["TP"] if "TP" in rain else rain
    if not source.variable and len({name.rstrip("0123456789") for name in rain}) == 1:
        return rain
    return [pick(source, list(units))]


def _observed(source: Source, message: Message) -> bool:
    if message.origin is GeneratingProcess.FORECAST:
        source.forecasts += 1
        return False
    if message.parameter in ECMWF_RAIN and message.period.instant:  # a forecast's step 0
        return False
    if message.origin is GeneratingProcess.UNCLEAR:
        cause = tr("The file's sums are coded as those of a forecast are.")
        source.report(doubt("radar_called_forecast", cause, tr("Check that they are observed.")))
    return message.statistic is not Statistic.OTHER


def _place(source: Source, dataset: gdal.Dataset) -> Placement:
    """Whatever figure of the earth GRIB names, its longitudes and latitudes are those of maps."""
    placement = place_raster(source, dataset)
    grid = placement.grid
    if source.settings.crs:
        return placement
    if not earth.parse_crs(grid.crs).is_geographic:
        return replace(placement, grid=source.remember(grid, lambda: _as_hrap(grid)))
    left = grid.left - 360 if grid.left >= 180 else grid.left
    return replace(placement, grid=replace(grid, crs=earth.WGS84, left=left))


def _as_hrap(grid: Grid) -> Grid:
    """Edition 1 can state neither HRAP's sphere nor its 4762.5 m, which adds up to a whole cell."""
    if not 0 < abs(grid.dx - HRAP_CELL_M) < 1:
        return grid
    x, y = map(float, earth.transform(grid.x[0], grid.y[-1], grid.crs, HRAP))
    if max(abs(one / HRAP_CELL_M % 1 - 0.5) for one in (x, y)) > _OFF_CENTRE_CELLS:
        return grid
    left, top = x - HRAP_CELL_M / 2, y + (grid.rows - 0.5) * HRAP_CELL_M
    return Grid(HRAP, left, top, HRAP_CELL_M, HRAP_CELL_M, grid.rows, grid.cols)


def _coding(source: Source, band: gdal.Band, facts: Mapping[str, str]) -> Coding:
    quantity, factor = settle_unit(source, facts["GRIB_UNIT"], facts.get("GRIB_COMMENT", ""))
    coding = replace(band_coding(band, quantity), factor=factor)
    if facts.get("GRIB_DISCIPLINE", "").startswith(_MRMS):
        if quantity is Quantity.REFLECTIVITY:
            coding = replace(coding, missing=(_NO_COVERAGE_DBZ,), undetect=(_NO_ECHO_DBZ,))
        else:
            coding = replace(coding, valid=(0, math.inf))
    return coding.settled(source)


def _period(message: Message, element: str, quantity: Quantity) -> Period:
    """MRMS stamps a sum at its end, and gives its length only in its name."""
    period, named = message.period, _SUM_IN_NAME.search(element)
    if period.instant and quantity is Quantity.DEPTH and named:
        length = timedelta(minutes=int(named[1]) * (60 if named[2] == "H" else 1))
        return Period(period.end - length, period.end)
    return period
