"""The daily reports of the Community Collaborative Rain, Hail and Snow Network."""

from __future__ import annotations

from ..settings import Unit
from .declarations import LOCAL, Product

PRODUCTS = (
    Product(
        "CoCoRaHS",
        "The Iowa Environmental Mesonet's reader of its export",
        "TotalPrecipAmt",
        "ObservationDate ObservationTime StationNumber",
        minutes=1440,
        unit=Unit.INCH,
        zone=LOCAL,
        telltale="Total.?Precip.?Amt",
        settings={"time_field": "ObservationDate+ObservationTime"},
    ),
)
