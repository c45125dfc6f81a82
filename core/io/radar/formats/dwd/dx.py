"""DWD's DX: one precipitation scan of a C-band radar, with runs of zeros packed."""

from __future__ import annotations

import re

import numpy as np

from .....model.periods import Period
from .....model.quantities import Quantity
from .....model.sweep import Sweep
from .....support.arrays import Array
from .....support.text import tr
from ...decoding.rays import Rays, site
from ...scan import Scan, Source
from .header import MARK, Header

_GATES, _GATE_M, _WAVELENGTH_CM = 128, 1000.0, 5.3
_VALUE, _ZEROS, _NEW_RAY, _CLUTTER = 0x0FFF, 0x1000, 0x2000, 0x8000
_MOST_RAYS = 1000


def is_dx(source: Source) -> bool:
    return source.head.startswith(b"DX") and bool(MARK.match(source.head))


def read_dx(source: Source) -> list[Scan]:
    header = Header.parse(source.head)
    product = f"DX {header.station}"
    sectors = re.findall(r"\d\.\d", header.find("EP", r"(?:\d\.\d){8}"))
    sweep = Sweep(
        **site(source, product),
        elevation_deg=round(float(np.mean([float(angle) for angle in sectors])), 1),
        rays=360,
        gates=_GATES,
        gate_m=_GATE_M,
        first_ray_deg=-0.5,
        wavelength_cm=_WAVELENGTH_CM,
        name=header.station,
    )

    def read(onto: Sweep) -> Array:
        content = header.content(source)
        body = content[header.data_start : header.size].lstrip(b"\x03")
        azimuths, dbz = _unpack(np.frombuffer(body, "<u2", len(body) // 2))
        return Rays(azimuths).onto(dbz, onto)

    return [Scan(product, sweep, Quantity.REFLECTIVITY, Period.at(header.time), read)]


def _unpack(words: Array) -> tuple[Array, Array]:
    """Each ray is a mark, its azimuth and elevation in tenths of a degree, and its gates."""
    starts = np.flatnonzero(words == _NEW_RAY)
    if not 0 < len(starts) <= _MOST_RAYS or starts[0] or starts[-1] + 3 >= len(words):
        raise ValueError(tr("its rays are damaged"))
    run = (words & _ZEROS) > 0
    lengths = np.where(run, words & _VALUE, 1).astype(int)
    lengths[np.add.outer(starts, np.arange(3))] = 0
    azimuths = (words[starts + 1] & _VALUE) / 10
    if (np.add.reduceat(lengths, starts) != _GATES).any() or azimuths.max() > 360:
        raise ValueError(tr("its rays are damaged"))
    gates = np.repeat(np.where(run, 0, words), lengths).reshape(-1, _GATES)
    unusable = ((gates & _CLUTTER) > 0) | ((gates & _VALUE) > 255)
    return azimuths, np.where(unusable, np.nan, (gates & _VALUE) / 2 - 32.5)
