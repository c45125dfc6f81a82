"""Stacks of steady or moving rain for the tests of accumulation."""

import numpy as np

from arealrain.core.accumulation.accumulate import accumulate
from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity

from .builders import Notes, field, period


def rates(scans, geometry=None):
    """A stack from {minute: mm/h}; a number is a single cell and a list a row of them."""
    return Stack.of(
        field(np.atleast_2d(values), minute, minute, Quantity.RATE, geometry)
        for minute, values in sorted(scans.items())
    )


def depths(steps, geometry=None):
    """A stack from {(start, end): mm}."""
    return Stack.of(
        field(np.atleast_2d(values), *span, geometry=geometry) for span, values in steps.items()
    )


def summed(stack, start=0, end=60, notes=None, **settings):
    """The field of one window, without advection unless that is asked for."""
    chosen = AccumulationSettings(**{"advection": False, **settings})
    [result] = accumulate(stack, [period(start, end)], chosen, notes or Notes())
    return result


def shower(shape, row, col, sigma=1.5, peak=60.0):
    """A round cell of rain."""
    rows, cols = np.indices(shape)
    rate = peak * np.exp(-((rows - row) ** 2 + (cols - col) ** 2) / (2 * sigma**2))
    return np.where(rate > 1e-3, rate, 0).astype("float32")
