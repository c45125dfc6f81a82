"""The reports of the Community Collaborative Rain, Hail and Snow Network."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..cells.dates import DAY, read_stamps
from ..settings import GaugeFileSettings, Unit
from ..sheet import Column, LoggerTraits, Sheet
from .declarations import LOCAL, Product


def _counted(sheet: Sheet, _rain: Column, settings: GaugeFileSettings) -> Sheet:
    """The start date is that of the first report left out, which would have covered a day."""
    [start, end] = (c for name in ("StartDate", "EndDateTime") if (c := sheet.named(name)))
    first, last = (read_stamps(sheet, column, settings).wall // DAY for column in (start, end))
    return sheet.with_columns(Column.of("days", np.nan_to_num(last - first + 1)), without=[start])


_cocorahs = partial(
    Product,
    "CoCoRaHS",
    "cocorahs_data_ingest.py in akrherz/iem. No document was found for totals of several days",
    "TotalPrecipAmt",
    unit=Unit.INCH,
    zone=LOCAL,
    telltale="Total.?Precip.?Amt",
)
PRODUCTS = (
    _cocorahs(
        "ObservationDate ObservationTime StationNumber",
        minutes=1440,
        settings={"time_field": "ObservationDate+ObservationTime"},
        traits=LoggerTraits(read_by_hand=True),
    ),
    _cocorahs(
        "StartDate EndDateTime StationNumber",
        settings={"time_field": "EndDateTime", "duration_field": "days"},
        mended=_counted,
    ),
)
