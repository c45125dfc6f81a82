"""ODIM HDF5 composites and images."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import timedelta
from functools import lru_cache, partial
from typing import Any

import pyproj

from .....model.grid import Grid
from .....model.periods import Period
from .....model.quantities import Quantity
from .....support import earth
from .....support.arrays import Array
from .....support.findings import doubt
from .....support.text import tr
from ....shared.hdf import Variable
from ...decoding.coding import Coding
from ...decoding.grid_placement import Placement, in_metres, metres_per_unit
from ...scan import Scan, Source
from .common import Layer, layers

_AHEAD = timedelta(minutes=5)
"""A layer that begins this long after the file's nominal time is a forecast."""


def is_odim(source: Source) -> bool:
    return source.has_groups("dataset#", "what")


def read_odim_composite(source: Source) -> list[Scan]:
    root = source.hdf5
    found = layers(source, root, polar=False)
    nominal = found[0].nominal_time()
    spans = [_span(layer) for layer in found]
    past = any(span.end <= nominal for span in spans)
    scans: dict[Period, Scan] = {}
    for layer, span in zip(found, spans):
        simulated = str(layer.section("how").get("simulated", "")).lower()
        ahead = span.start - nominal >= _AHEAD and not (simulated == "false" and len(found) == 1)
        if ahead or (span.end > nominal and (past or simulated == "true")):
            source.forecasts += 1
            continue
        coding, data = layer.coding(source), layer.data
        if coding.quantity is not Quantity.DEPTH:
            span = Period.at(nominal if len(set(spans)) == 1 or span.end >= nominal else span.end)
        if span in scans:
            source.report(
                doubt(
                    "radar_layers_left_out",
                    tr("The file has several layers for one time. The first is read."),
                )
            )
            continue
        grid = _grid(layer.section("where"), *data.shape)
        # A composite's source lists the radars that happened to be working.
        origin = layer.origin() if layer.what.get("object") == "IMAGE" else ""
        words = ["ODIM", origin, str(layer.what.get("product", "")), layer.name]
        if not span.instant:
            words.append(f"{round(span.hours * 60)}min")
        read = partial(Placement(grid).read, partial(fetch_image, data, coding))
        scans[span] = Scan(" ".join(filter(None, words)), grid, coding.quantity, span, read)
    return list(scans.values())


def fetch_image(data: Variable, coding: Coding, rows: slice, cols: slice) -> Array:
    return coding.decode(data.read([rows, cols]))


def _span(layer: Layer) -> Period:
    start, end = layer.time("start"), layer.time("end")
    return Period(start, end) if start and end else Period.at(end or layer.nominal_time())


@lru_cache(maxsize=16)
def _projection(projdef: str) -> tuple[str, pyproj.Transformer]:
    """The CRS, and the way into it from the corners: on WGS84 if it states a shift from that."""
    crs = in_metres(projdef)
    parsed = earth.parse_crs(crs)
    corners = earth.WGS84 if parsed.is_bound else parsed.geodetic_crs
    return crs, pyproj.Transformer.from_crs(corners, parsed, always_xy=True)


def _grid(where: Mapping[str, Any], rows: int, cols: int) -> Grid:
    """The corners are the grid's outer ones, though some writers give the corner cells' centres."""
    crs, into = _projection(str(where["projdef"]))
    pair = ("LL", "UR") if "LL_lon" in where and "UR_lon" in where else ("UL", "LR")
    lon, lat = ([float(where[f"{corner}_{axis}"]) for corner in pair] for axis in ("lon", "lat"))
    x, y = into.transform(lon, lat)
    unit = 1.0 if earth.parse_crs(crs).is_geographic else metres_per_unit(crs)
    dx = _cell(abs(x[1] - x[0]), cols, float(where.get("xscale", 0)) / unit)
    dy = _cell(abs(y[1] - y[0]), rows, float(where.get("yscale", 0)) / unit)
    return Grid(crs, (sum(x) - cols * dx) / 2, (sum(y) + rows * dy) / 2, dx, dy, rows, cols)


def _cell(across: float, count: int, stated: float) -> float:
    """The stated size, unless the corners contradict it."""
    return stated if abs(across - stated * (count - 0.5)) < stated else across / count
