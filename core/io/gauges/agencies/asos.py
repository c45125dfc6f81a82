"""Airport reports (ASOS, METAR) as the Iowa Environmental Mesonet serves them."""

from __future__ import annotations

from functools import partial

from ..settings import GaugeFileSettings, Kind, Unit
from ..sheet import Column, Sheet
from .declarations import Product


def _traced(sheet: Sheet, rain: Column, _settings: GaugeFileSettings) -> Sheet:
    return sheet.with_columns(rain.respelled(lambda text: "T" if text == "0.0001" else text))


_asos = partial(
    Product,
    "Iowa Environmental Mesonet",
    "Its description of p01i, as R/measures.R in ropensci/riem quotes it",
    marks="valid",
    zone="",  # UTC, unless another was picked for the download
    kind=Kind.SINCE_REPORT,
    mended=_traced,
)
PRODUCTS = (_asos("p01i", unit=Unit.INCH, telltale="p01i"), _asos("p01m"))
