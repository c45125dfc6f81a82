"""Codes that a file holds but does not declare, which must not pass for weather."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...periods import Period
from ...quantities import Quantity
from ...records import impossible_mm

_ROUNDING = 0.005
"""Packing can leave a dry cell this far below 0. Anything lower is a code for missing."""

_HIGH_CODES = (9999, 32767, 65535, 99999, 999999)
_POSSIBLE_DBZ = (-900, 200)


def without_codes(values: Array, quantity: Quantity, period: Period) -> tuple[Array, float | None]:
    """The values with NaN for each code, and one of the codes if there is any."""
    if quantity is Quantity.REFLECTIVITY:
        low, high = _POSSIBLE_DBZ
        coded = (values < low) | (values > high)
    elif quantity in (Quantity.RATE, Quantity.DEPTH):
        if not (values < 0).any() and not (values >= _HIGH_CODES[0]).any():
            return values, None
        most = impossible_mm(period.length.total_seconds()) if quantity is Quantity.DEPTH else 0
        coded = (values < -_ROUNDING) | (np.isin(values, _HIGH_CODES) & (values > most))
        values = np.where(coded | ~(values < 0), values, np.float32(0))
    else:
        return values, None
    if not coded.any():
        return values, None
    return np.where(coded, np.float32("nan"), values), float(values[coded][0])
