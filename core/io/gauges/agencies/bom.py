"""The daily rainfall of Australia's Bureau of Meteorology, and the note that comes with it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from .declarations import LOCAL, Product, TextFormat

_STATION = "Bureau of Meteorology station number"
_NOTED = (_STATION, "Station name", "Latitude", "Longitude")


def _note_rows(lines: Iterable[str], _chosen: str) -> Iterator[Sequence[Any]]:
    pairs = [line.partition(":")[::2] for line in lines]
    yield [next((text for key, text in pairs if key.startswith(name)), None) for name in _NOTED]


TEXTS = (
    TextFormat(
        "BoM",
        rf"(?sm).{{0,4000}}^{_STATION}: .{{0,500}}^Latitude",
        ("station_id", "station_name", "lat", "lon"),
        _note_rows,
    ),
)
PRODUCTS = (
    Product(
        "BoM",
        "bom.gov.au/climate/cdo/about/about-rain-data.shtml; the note as public readers parse it",
        r"Rainfall amount \(millimetres\)|Precipitation in the 24 hours before 9am .*",
        "Year Month Day",
        minutes=1440,
        zone=LOCAL,
        day_end="09:00",
        settings={
            "station_field": f"{_STATION}|Station Number",
            "duration_field": "Period over which rainfall was measured (days)"
            "|Accumulated number of days over which the precipitation was measured",
        },
    ),
)
