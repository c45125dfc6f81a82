"""KNMI's HDF5 polar volumes."""

from __future__ import annotations

import re
from functools import partial

import numpy as np

from .....model.periods import Period
from .....model.quantities import Quantity
from ....shared.hdf import HdfGroup
from ...decoding.coding import Coding
from ...decoding.rays import Rays, site
from ...decoding.units import settle_unit
from ...decoding.variables import pick
from ...decoding.volumes import Cut, moments_among, volume_scans
from ...scan import Scan, Source
from .common import gain_and_offset, knmi_time

_REFLECTIVITIES = ("Z", "Zv", "uZ", "uZv")
_WAVELENGTH_CM = 5.3


def is_knmi_volume(source: Source) -> bool:
    return source.has_groups("overview", "radar1", "scan#")


def read_knmi_volume(source: Source) -> list[Scan]:
    sweeps = source.hdf5.numbered("scan")
    main = pick(
        source, list(dict.fromkeys(n for one in sweeps for n in _names(one))), _REFLECTIVITIES
    )
    cuts = []
    for sweep in sweeps:
        names, make = _names(sweep), partial(_scan, source, sweep)
        moments = {q: partial(make, n, q) for q, n in moments_among(zip(names, names)).items()}
        angle = float(sweep.attrs["scan_elevation"])
        cuts.append(Cut(angle, partial(make, main) if main in names else None, moments))
    return volume_scans(source, cuts)


def _names(sweep: HdfGroup) -> list[str]:
    return [match[1] for name in sweep.names if (match := re.fullmatch(r"scan_(\w+)_data", name))]


def _scan(source: Source, group: HdfGroup, name: str, moment: Quantity | None = None) -> Scan:
    """Rows run clockwise from north, and 0 stands where there is no echo."""
    radar, data = source.hdf5.group("radar1").attrs, group.variable(f"scan_{name}_data")
    product = f"KNMI {radar.text('radar_name')} {name}"
    count, gates = data.shape
    rays = Rays((np.arange(count) + 0.5) * 360 / count)
    sweep = rays.sweep(
        **site(source, product, *radar.numbers("radar_location"), radar.get("radar_height")),
        elevation_deg=round(float(group.attrs["scan_elevation"]), 3),
        gates=gates,
        gate_m=round(float(group.attrs["scan_range_bin"]) * 1000, 3),
        wavelength_cm=_WAVELENGTH_CM,
        name=radar.text("radar_name"),
    )
    quantity = moment or settle_unit(source, "dBZ" if name in _REFLECTIVITIES else "")[0]
    formula = group.group("calibration").attrs[f"calibration_{name}_formulas"]
    coding = Coding(quantity, *gain_and_offset(formula), undetect=(0,)).settled(source)
    time = Period.at(knmi_time(group.attrs["scan_datetime"]))
    return Scan(product, sweep, quantity, time, rays.reader(lambda: coding.decode(data.read())))
