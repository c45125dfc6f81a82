"""Small polar sweeps and scans for tests."""

from dataclasses import replace

import numpy as np

from arealrain.core.model.quantities import Quantity
from arealrain.core.model.sweep import Sweep

from .builders import field


def sweep(rays=360, gates=40, **changes):
    """An X-band radar with gates of 1 km, at the origin of `builders.grid`."""
    return replace(Sweep(10.0, 50.0, 0.0, 0.0, rays, gates, 1000.0, wavelength_cm=3.2), **changes)


def scan(values, on=None, minute=0, quantity=Quantity.REFLECTIVITY):
    """An instant's field. `values` are spread over the geometry `on`, or make their own sweep."""
    on = on or sweep(*np.shape(values))
    return field(np.broadcast_to(values, on.shape).copy(), minute, minute, quantity, on)


def dbz(rate, a=200, b=1.6):
    rate = np.asarray(rate, float)
    return np.maximum(10 * np.log10(np.maximum(a * rate**b, 1e-9)), -32)
