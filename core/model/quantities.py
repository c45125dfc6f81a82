"""What a stack can hold."""

from __future__ import annotations

from enum import Enum


class Quantity(Enum):
    """The value is the name in a stack's metadata: add to these, never rename."""

    REFLECTIVITY = "reflectivity"
    RATE = "rate"
    DEPTH = "depth"
    POWER = "power"
    ATTENUATION = "attenuation"
    CLUTTER = "clutter"
    DEPTH_ERROR = "depth_error"
    RELATIVE_ERROR = "relative_error"
    FACTOR = "factor"
    COEFFICIENT = "coefficient"
    VARIABILITY = "variability"
    FILLED = "filled"
    PHASE = "differential_phase"
    CORRELATION = "correlation"
    KDP = "specific_differential_phase"
    BLOCKAGE = "blockage"
    GREATEST_DEPTH = "greatest_depth"
    HOURS_SINCE_START = "hours_since_start"
    RETURN_PERIOD = "return_period"

    @property
    def units(self) -> str:
        return _UNITS.get(self, "1")


_UNITS = {
    Quantity.REFLECTIVITY: "dBZ",
    Quantity.RATE: "mm/h",
    Quantity.DEPTH: "mm",
    Quantity.POWER: "dBm",
    Quantity.ATTENUATION: "dB",
    Quantity.DEPTH_ERROR: "mm",
    Quantity.GREATEST_DEPTH: "mm",
    Quantity.HOURS_SINCE_START: "h",
    Quantity.RETURN_PERIOD: "years",
    Quantity.PHASE: "degrees",
    Quantity.KDP: "degrees/km",
}

NO_ECHO_DBZ = -32.0
"""Reflectivity at or below this means that the radar looked and saw nothing: dry, not missing."""
