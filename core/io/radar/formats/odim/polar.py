"""ODIM HDF5 polar volumes and scans."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from .....model.periods import Period
from .....model.quantities import Quantity
from .....support.findings import doubt
from .....support.text import tr
from ...decoding.coding import Coding
from ...decoding.rays import Rays, beam_width_deg, site, wavelength_cm
from ...decoding.volumes import Cut, moments_among, volume_scans
from ...questions import NotRadar
from ...scan import Scan, Source
from .common import QUANTITIES, Layer, layers

_FARTHEST_START_KM = 20


def is_odim_polar(source: Source) -> bool:
    return source.has_groups("dataset#", "what") and source.hdf5.group("what").attrs.text(
        "object"
    ) in ("PVOL", "SCAN", "ELEV")


def read_odim_polar(source: Source) -> list[Scan]:
    root = source.hdf5
    datasets = [
        [Layer(data, dataset, root) for data in dataset.numbered("data")]
        for dataset in root.numbered("dataset")
    ]
    try:
        wanted = layers(source, root, polar=True)
    except NotRadar:
        names = [layer.name.upper() for dataset in datasets for layer in dataset]
        if not moments_among(zip(names, names)) or QUANTITIES.keys() & names:
            raise
        wanted = []
    if wanted and "/" in (source.variable or ""):  # named by its path
        datasets = [wanted]
    name = wanted[0].name.upper() if wanted else None
    cuts = []
    for dataset in datasets:
        main = next((layer for layer in dataset if layer.name.upper() == name), None)
        moments = moments_among((layer.name, layer) for layer in dataset)
        first = main or next(iter(moments.values()), None)
        if first and "elangle" in (where := first.section("where")):
            makers = {one: partial(_scan, source, layer, one) for one, layer in moments.items()}
            make = partial(_scan, source, main) if main else None
            cuts.append(Cut(float(where["elangle"]), make, makers))
    return volume_scans(source, cuts)


def _scan(source: Source, layer: Layer, moment: Quantity | None = None) -> Scan:
    root = source.hdf5
    where, how, data = layer.section("where"), layer.section("how"), layer.data
    count, gates = data.shape
    product = f"ODIM {layer.origin()} {layer.name}"
    rays, coding = (
        _rays(how, count),
        (_moment_coding(layer, moment) if moment else layer.coding(source, polar=True)),
    )
    sweep = rays.sweep(
        **site(source, product, where.get("lon"), where.get("lat"), where.get("height")),
        elevation_deg=round(float(where["elangle"]), 3),
        gates=gates,
        gate_m=float(where["rscale"]),
        first_gate_m=_first_gate_m(float(where.get("rstart", 0)), root.attrs.text("Conventions")),
        wavelength_cm=wavelength_cm(how.get("wavelength"), how.get("frequency")),
        name=layer.origin(),
        beam_width_deg=beam_width_deg(*map(how.get, ("beamwV", "beamwidth", "beamwH"))),
    )
    if str(how.get("malfunc", "")).lower() in ("true", "1"):
        message = tr("The radar reports a malfunction in {file}.").format(file=source.member.name)
        remedy = tr("Look at the scan, and take the file away if it is wrong.")
        source.report(doubt("radar_malfunction", message, remedy))
    # The sweep's own time: the lowest can be minutes from the volume's nominal one.
    start = layer.time("start") or layer.nominal_time()
    end = (layer.time("end") or start) if coding.quantity is Quantity.DEPTH else start
    read = rays.reader(lambda: coding.decode(data.read()))
    return Scan(product, sweep, coding.quantity, Period(start, end), read)


def _moment_coding(layer: Layer, moment: Quantity) -> Coding:
    what = layer.what
    missing = tuple(float(what[key]) for key in ("nodata", "undetect") if key in what)
    return Coding(moment, float(what.get("gain", 1)), float(what.get("offset", 0)), missing)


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
