"""Fields, geometries and gauges as bytes and JSON. Nothing is pickled, so any release reads it."""

from __future__ import annotations

import io
import json
import zlib
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

import numpy as np

from ...model.field import Geometry
from ...model.gauges import Gauges
from ...model.grid import Grid
from ...model.sweep import Sweep
from ...support.arrays import Array

_GAUGE_ARRAYS = "x", "y", "station", "start", "end", "depth_mm"


def pack_values(values: Array) -> bytes:
    return zlib.compress(values.astype("<f4", copy=False).tobytes(), 1)


def unpack_values(data: bytes, geometry: Geometry) -> Array:
    return np.frombuffer(zlib.decompress(data), "<f4").reshape(geometry.shape)


def pack_geometry(geometry: Geometry) -> dict[str, Any]:
    """A cutout becomes a grid in its own right."""
    stored = {name: value for name, value in asdict(geometry).items() if name != "whole"}
    return json.loads(json.dumps(stored, default=lambda number: number.item()))


def unpack_geometry(stored: Mapping[str, Any]) -> Geometry:
    return Sweep(**stored) if "rays" in stored else Grid(**stored)


def pack_arrays(arrays: Mapping[str, Any]) -> bytes:
    buffer = io.BytesIO()
    np.savez(buffer, **arrays)
    return buffer.getvalue()


def unpack_arrays(data: bytes) -> dict[str, Array]:
    with np.load(io.BytesIO(data), allow_pickle=False) as arrays:
        return dict(arrays)


def pack_gauges(gauges: Gauges) -> bytes:
    return pack_arrays({name: getattr(gauges, name) for name in ("names", "crs", *_GAUGE_ARRAYS)})


def unpack_gauges(data: bytes) -> Gauges:
    arrays = unpack_arrays(data)
    names, crs = tuple(arrays.pop("names").tolist()), arrays.pop("crs").item()
    x, y, station, start, end, depth_mm = (arrays[name] for name in _GAUGE_ARRAYS)
    return Gauges(names, x, y, crs, station, start, end, depth_mm)
