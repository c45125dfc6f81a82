"""ODIM HDF5 polar volumes and scans."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from .....model.periods import Period
from .....model.quantities import Quantity
from ...decoding.rays import Rays, chosen_sweep, site, wavelength_cm
from ...scan import Scan, Source
from .common import layers

_FARTHEST_START_KM = 20


def is_odim_polar(source: Source) -> bool:
    return source.has_groups("dataset1", "what") and source.hdf5.group("what").attrs.text(
        "object"
    ) in ("PVOL", "SCAN", "ELEV")


def read_odim_polar(source: Source) -> list[Scan]:
    root = source.hdf5
    found = [one for one in layers(source, root, polar=True) if "elangle" in one.section("where")]
    layer = found[chosen_sweep(source, [float(one.section("where")["elangle"]) for one in found])]
    where, how, data = layer.section("where"), layer.section("how"), layer.data
    count, gates = data.shape
    product = f"ODIM {layer.origin()} {layer.name}"
    rays, coding = _rays(how, count), layer.coding(source, polar=True)
    sweep = rays.sweep(
        **site(source, product, where.get("lon"), where.get("lat"), where.get("height")),
        elevation_deg=round(float(where["elangle"]), 3),
        gates=gates,
        gate_m=float(where["rscale"]),
        first_gate_m=_first_gate_m(float(where.get("rstart", 0)), root.attrs.text("Conventions")),
        wavelength_cm=wavelength_cm(how.get("wavelength"), how.get("frequency")),
        name=layer.origin(),
    )
    # The sweep's own time: the lowest can be minutes from the volume's nominal one.
    start = layer.time("start") or layer.nominal_time()
    end = (layer.time("end") or start) if coding.quantity is Quantity.DEPTH else start
    read = rays.reader(lambda: coding.decode(data.read()))
    return [Scan(product, sweep, coding.quantity, Period(start, end), read)]


def _first_gate_m(rstart: float, conventions: str) -> float:
    """In km before version 2.4 and in metres since, though not every writer has followed."""
    version = tuple(map(int, re.findall(r"\d+", conventions.rpartition("V")[2])))
    metres = rstart > _FARTHEST_START_KM or (version >= (2, 4) and abs(rstart) >= 5)
    return rstart if metres else rstart * 1000


def _rays(how: Mapping[str, Any], count: int) -> Rays:
    """Rows run clockwise from north unless the file gives their angles; `a1gate` is only timing."""
    start, stop = (np.ravel(how.get(key, ())) for key in ("startazA", "stopazA"))
    if start.dtype.kind == "f" and len(start) == count and np.ptp(start) > 0:
        if len(stop) == count:
            return Rays.between(start, stop)
        return Rays(start + np.median(np.diff(start) % 360) / 2)
    pairs = re.findall(r"(-?[\d.]+):(-?[\d.]+)", str(how.get("azangles", "")))
    if len(pairs) == count:
        return Rays.between(*np.array(pairs, float).T)
    return Rays(float(how.get("astart", 0)) + (np.arange(count) + 0.5) * 360 / count)
