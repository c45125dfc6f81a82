"""Design rainfall: depths by duration and return period."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import TYPE_CHECKING

from .catchments import Catchments

if TYPE_CHECKING:
    from ..support.arrays import Array


class MaximaSeries(Enum):
    """What a return period counts: years in which a depth is reached, or the storms that do."""

    UNSTATED = ""
    ANNUAL = "annual"
    PARTIAL = "partial"


class DesignUnit(Enum):
    """The value is the unit in mm."""

    FROM_FILE = None
    MM = 1.0
    INCH = 25.4


@dataclass(frozen=True, eq=False)
class DesignRain:
    """`depth_mm` is shaped (places, durations, years), and may hold NaN. Both axes rise.

    The places are the catchments that `names` lists, whose depths are areal means; or `polygons`;
    or else there is one, perhaps at the longitude and latitude `point`. `period_h` is the length of
    the clock periods from which the maxima were taken, and 0 for sliding ones.
    """

    source: str
    duration_h: Array
    years: Array
    depth_mm: Array
    series: MaximaSeries
    names: tuple[str, ...] = ()
    polygons: Catchments | None = None
    point: tuple[float, float] | None = None
    period_h: float = 0


def in_series(years: Array, given: MaximaSeries, wanted: MaximaSeries) -> Array:
    """Return periods of one series in another, by Langbein (1949). NaN where there is none."""
    import numpy as np

    if given is wanted:
        return years
    if wanted is MaximaSeries.ANNUAL:
        return -1 / np.expm1(-1 / years)
    return -1 / np.log1p(-1 / np.where(years > 1, years, np.nan))
