"""Decibels and the linear values that may be averaged."""

from __future__ import annotations

import math

import numpy as np

from ..model.quantities import NO_ECHO_DBZ, Quantity
from ..support.arrays import Array

NEPER = math.log(10) / 10
"""10^(x / 10) = exp(NEPER x), which numpy computes several times faster."""


def to_linear(values: Array, quantity: Quantity) -> Array:
    """Z for dBZ (no echo is 0) and mW for dBm; any other quantity as it is."""
    if quantity not in (Quantity.REFLECTIVITY, Quantity.POWER):
        return values
    linear = NEPER * values
    np.exp(linear, out=linear)
    if quantity is Quantity.REFLECTIVITY:
        linear *= values > NO_ECHO_DBZ
    return linear


def from_linear(linear: Array, quantity: Quantity) -> Array:
    """The inverse of `to_linear`."""
    if quantity not in (Quantity.REFLECTIVITY, Quantity.POWER):
        return linear
    decibels = np.log(np.maximum(linear, 1e-30)) / NEPER
    return np.maximum(decibels, NO_ECHO_DBZ) if quantity is Quantity.REFLECTIVITY else decibels
