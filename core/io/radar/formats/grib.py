"""GRIB as MRMS writes it, and other GRIB grids of observed rain."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from osgeo import gdal

from ....model.periods import Period, from_seconds
from ....model.quantities import Quantity
from ....support import earth
from ....support.findings import doubt
from ....support.text import tr
from ..decoding.bands import band_coding, fetch_band
from ..decoding.coding import Coding
from ..decoding.grid_placement import Placement
from ..decoding.units import parse_unit, settle_unit
from ..decoding.variables import pick
from ..scan import Scan, Source
from .raster import place_raster

MARK = re.compile(rb"(?:[\x01\r\n -~]{0,100}?[\r\n])?GRIB...[\x01\x02]", re.DOTALL)
"""A message may follow a bulletin's heading."""

_MRMS = "209"
_NO_COVERAGE_DBZ, _NO_ECHO_DBZ = -999.0, -99.0
_SUM_IN_NAME = re.compile(r"(?:_|QPE)(\d\d)([HM])(?![a-z])")


def is_grib(source: Source) -> bool:
    return bool(MARK.match(source.head))


def read_grib(source: Source) -> list[Scan]:
    dataset = gdal.OpenEx(source.path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["GRIB"])
    placement = _place(source, dataset)
    bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
    units = {b.GetMetadataItem("GRIB_ELEMENT"): b.GetMetadataItem("GRIB_UNIT") or "" for b in bands}
    rain = [name for name, unit in units.items() if parse_unit(unit) or len(units) == 1]
    element = pick(source, list(units), rain if len(rain) == 1 else [])
    scans = []
    for band in bands:
        facts = band.GetMetadata()
        if facts["GRIB_ELEMENT"] != element:
            continue
        if _seconds(facts, "FORECAST_SECONDS") > 0:
            source.forecasts += 1
            continue
        coding = _coding(source, band, facts)
        read = partial(placement.read, partial(fetch_band, dataset, band.GetBand(), coding))
        period = _period(source, facts, coding.quantity)
        scans.append(Scan(f"GRIB {element}", placement.grid, coding.quantity, period, read))
    return scans


def _place(source: Source, dataset: gdal.Dataset) -> Placement:
    """Whatever figure of the earth GRIB names, its longitudes and latitudes are those of maps."""
    placement = place_raster(source, dataset)
    grid = placement.grid
    if source.settings.crs or not earth.parse_crs(grid.crs).is_geographic:
        return placement
    left = grid.left - 360 if grid.left >= 180 else grid.left
    return replace(placement, grid=replace(grid, crs=earth.WGS84, left=left))


def _seconds(facts: Mapping[str, str], key: str) -> int:
    return int(facts[f"GRIB_{key}"].split()[0])


def _coding(source: Source, band: gdal.Band, facts: Mapping[str, str]) -> Coding:
    unit = facts.get("GRIB_UNIT", "").strip("[]")
    unit = "dBZ" if unit == "dB" and facts["GRIB_ELEMENT"].startswith("REF") else unit
    quantity, factor = settle_unit(source, unit, facts.get("GRIB_COMMENT", ""))
    coding = replace(band_coding(band, quantity), factor=factor)
    if facts.get("GRIB_DISCIPLINE", "").startswith(_MRMS):
        if quantity is Quantity.REFLECTIVITY:
            coding = replace(coding, missing=(_NO_COVERAGE_DBZ,), undetect=(_NO_ECHO_DBZ,))
        else:
            coding = replace(coding, valid=(0, math.inf))
    return coding.settled(source)


def _period(source: Source, facts: Mapping[str, str], quantity: Quantity) -> Period:
    """MRMS stamps a sum at its end, and gives its length only in its name."""
    start = _seconds(facts, "REF_TIME") + _seconds(facts, "FORECAST_SECONDS")
    end = _seconds(facts, "VALID_TIME")
    if end > start and "TYPE=1(" in facts.get("GRIB_IDS", ""):
        source.report(
            doubt(
                "radar_called_forecast",
                tr("The file calls its product a forecast."),
                tr("Check that it is an observation."),
            )
        )
    named = _SUM_IN_NAME.search(facts["GRIB_ELEMENT"])
    if start == end and quantity is Quantity.DEPTH and named:
        start -= int(named[1]) * (3600 if named[2] == "H" else 60)
    return Period(from_seconds(start), from_seconds(end))
