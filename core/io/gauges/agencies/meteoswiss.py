"""MeteoSwiss's station files, which are known by the code of their parameter."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ....model.periods import TimeLabel
from ..cells.dates import midnight, read_stamps, stamp_column
from ..settings import GaugeFileSettings
from ..sheet import Column, Sheet
from .declarations import Product

_FULL_HOURS_SINCE = midnight(2018, 1, 1)
"""Before, hour HH ran from (HH-1):41 to HH:40. Some versions of the open data's page say an
hour earlier; the others agree with IDAweb."""


def _hours(sheet: Sheet, _rain: Column, settings: GaugeFileSettings) -> Sheet:
    time = sheet.named(settings.time_field or "reference_timestamp") or sheet.named("time")
    if not time:
        return sheet
    found = read_stamps(sheet, time, settings)
    early = found.wall < _FULL_HOURS_SINCE
    if not early.any() or np.nansum(found.wall % 3600):
        return sheet
    return sheet.with_columns(
        stamp_column(time.name, replace(found, wall=found.wall + 2400 * early))
    )


_swiss = partial(
    Product, "MeteoSwiss", "docs/general/download.md in MeteoSwiss/opendata, and IDAweb's legend"
)
PRODUCTS = (
    _swiss("rre150z0", minutes=10),
    _swiss("rre150h0", minutes=60, mended=_hours),
    _swiss("rre150d0", minutes=1440, day_end="06:00", label=TimeLabel.START),
)
