"""Small polar sweeps and scans for tests."""

from dataclasses import replace

import numpy as np

from arealrain.core.model.quantities import Quantity
from arealrain.core.model.sweep import Sweep

from .builders import at, field
from .radar_files import hdf5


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


def odim_volume(path, sweeps, minute=0, second=0, gate_m=1000.0, lon=10.0, **how):
    """`sweeps` maps an elevation to its quantities' arrays, in which NaN is no echo."""
    time = f"{at(minute):%H%M}{second:02d}"
    what = {"object": "PVOL", "date": f"{at(minute):%Y%m%d}", "time": time, "source": "NOD:aaa"}
    tree = {"/": {"Conventions": "ODIM_H5/V2_2"}, "what": what, "how": {"wavelength": 3.2, **how}}
    tree["where"] = {"lon": lon, "lat": 50.0, "height": 0.0}
    for n, (angle, quantities) in enumerate(sweeps.items(), 1):
        length = gate_m[angle] if isinstance(gate_m, dict) else gate_m
        tree[f"dataset{n}/where"] = {"elangle": angle, "rscale": length, "rstart": 0.0}
        for k, (name, values) in enumerate(quantities.items(), 1):
            tree[f"dataset{n}/data{k}/data"] = np.nan_to_num(values, nan=-999).astype("f4")
            coding = {"quantity": name, "undetect": -999.0, "nodata": -9999.0}
            tree[f"dataset{n}/data{k}/what"] = coding
    return hdf5(path, tree)
