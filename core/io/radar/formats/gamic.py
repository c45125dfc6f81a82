"""GAMIC's HDF5 volumes."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....model.periods import Period
from ....model.quantities import Quantity
from ...shared.hdf import HdfGroup, Variable
from ...shared.iso_time import parse_time
from ..decoding.coding import Coding
from ..decoding.rays import Rays, beam_width_deg, site, wavelength_cm
from ..decoding.units import settle_unit
from ..decoding.volumes import Cut, main_variable, moments_among, volume_scans
from ..scan import Scan, Source

_REFLECTIVITIES = ("ZH", "Z", "ZV", "UH", "UZH", "UZ", "UV", "UZV")


def is_gamic(source: Source) -> bool:
    return source.has_groups("scan0")


def read_gamic(source: Source) -> list[Scan]:
    scans = [s for s in source.hdf5.numbered("scan") if "elevation" in s.group("how").attrs]
    level = [s for s in scans if s.group("what").attrs.text("scan_type").upper() != "RHI"]
    named = [
        {v.attrs.text("moment").upper(): v for v in scan.variables.values() if "moment" in v.attrs}
        for scan in level
    ]
    names = list(dict.fromkeys(name for found in named for name in found))
    main = main_variable(source, names, _REFLECTIVITIES)
    cuts = [
        Cut(
            scan.group("how").attrs["elevation"],
            partial(_scan, source, scan, found[main], None) if main in found else None,
            {
                moment: partial(_scan, source, scan, data, moment)
                for moment, data in moments_among(found.items()).items()
            },
        )
        for scan, found in zip(level, named)
    ]
    return volume_scans(source, cuts)


def _scan(source: Source, scan: HdfGroup, data: Variable, moment: Quantity | None) -> Scan:
    root, name = source.hdf5, data.attrs.text("moment").upper()
    how, where, antenna = (
        scan.group("how").attrs,
        root.group("where").attrs,
        root.group("how").attrs,
    )
    radar = antenna.text("site_name")
    product = f"GAMIC {radar} {name}"
    header = scan.variable("ray_header")
    rays = Rays.between(header.column("azimuth_start"), header.column("azimuth_stop"))
    sweep = rays.sweep(
        **site(source, product, where.get("lon"), where.get("lat"), where.get("height")),
        elevation_deg=round(float(how["elevation"]), 3),
        gates=data.shape[1],
        gate_m=float(how["range_step"] * how.get("range_samples", 1)),
        first_gate_m=float(how.get("range_start", 0)),
        wavelength_cm=wavelength_cm(how.get("radar_wave_length")),
        name=radar,
        beam_width_deg=beam_width_deg(antenna.get("elevation_beam"), antenna.get("azimuth_beam")),
    )
    coding = _coding(data, moment or _quantity(source, name)).settled(source)
    time = Period.at(parse_time(how["timestamp"]))
    read = rays.reader(lambda: coding.decode(data.read()))
    return Scan(product, sweep, coding.quantity, time, read)


def _quantity(source: Source, moment: str) -> Quantity:
    return settle_unit(source, "dBZ" if moment in _REFLECTIVITIES else "")[0]


def _coding(data: Variable, quantity: Quantity) -> Coding:
    """0 is no echo, and the other numbers span the dynamic range."""
    if data.dtype.kind == "f":
        return Coding(quantity)
    low, high = data.attrs["dyn_range_min"], data.attrs["dyn_range_max"]
    gain = (high - low) / (np.iinfo(data.dtype).max - 1)
    return Coding(quantity, gain, low - gain, undetect=(0,))
