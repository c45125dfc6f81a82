"""Signs in a scan's values that its codes are not what the file declares."""

from __future__ import annotations

import numpy as np

from ....model.impossible_rain import impossible_mm
from ....model.periods import Period
from ....model.quantities import NO_ECHO_DBZ, Quantity
from ....support.arrays import Array

_ROUNDING = 0.005
"""Packing can leave a dry cell this far below 0. Anything lower is a code for missing."""

_HIGH_CODES = (9999, 32767, 65535, 99999, 999999)
_POSSIBLE_DBZ = (-900, 200)
_MUCH_MISSING = 0.3
_USUAL_FLOOR = 0.02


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


def dry_is_missing(values: Array, quantity: Quantity) -> bool | None:
    """Whether much is missing and nothing is dry; None if this scan does not tell.

    Dry reflectivity may be any low number, but then many cells have that very number.
    """
    known = values.size - np.count_nonzero(np.isnan(values))
    if not known or quantity not in (Quantity.REFLECTIVITY, Quantity.RATE, Quantity.DEPTH):
        return None
    lowest = np.nanmin(values)
    if quantity is Quantity.REFLECTIVITY:
        dry = (
            lowest <= NO_ECHO_DBZ or np.count_nonzero(values == lowest) > _USUAL_FLOOR * values.size
        )
    else:
        dry = lowest < _ROUNDING
    return False if dry else True if known < (1 - _MUCH_MISSING) * values.size else None
