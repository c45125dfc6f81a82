"""Short stand-ins for inputs, to learn whether they are what an earlier run had."""

from __future__ import annotations

import dataclasses
import hashlib
import json
import os
from collections.abc import Iterator
from enum import Enum
from typing import Any

import numpy as np
from osgeo import ogr

from ...model.catchments import Catchments
from ...model.field import Field
from ...model.gauges import Gauges
from ...support.arrays import Array

_ODD = np.uint64(0x9E3779B97F4A7C15)


def fingerprint(*parts: Any) -> str:
    """Of anything that JSON can spell, and of fields, arrays, enums and dataclasses."""
    return _hashed(json.dumps(parts, default=_plain, sort_keys=True).encode())


def _hashed(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]


def _plain(value: Any) -> Any:
    if isinstance(value, Field):
        return _hashed(value.values.tobytes())
    if isinstance(value, np.ndarray):
        return _hashed(value.tobytes())
    if isinstance(value, Enum):
        return value.name.lower()
    if dataclasses.is_dataclass(value):
        return {f.name: getattr(value, f.name) for f in dataclasses.fields(value) if f.compare}
    return str(value)


def file_stamp(status: os.stat_result) -> str:
    return f"{status.st_size}:{status.st_mtime_ns}"


def stamp_of(source: str) -> str:
    """A source that is no file, such as a URL, has only its name to go by."""
    name = os.path.basename(source)
    return f"{name}:{file_stamp(os.stat(source))}" if os.path.exists(source) else source


def named_settings(settings: Any) -> dict[str, Any]:
    """The values of nested settings under their parameters' names, as JSON gives them back."""
    return json.loads(json.dumps(dict(_leaves(settings)), default=_plain))


def _leaves(settings: Any) -> Iterator[tuple[str, Any]]:
    for field in dataclasses.fields(settings):
        value = getattr(settings, field.name)
        if type(value).__name__.endswith("Settings"):
            yield from _leaves(value)
        elif field.compare:
            yield field.name.upper(), value


def catchment_prints(catchments: Catchments) -> dict[str, str]:
    """By name. Measures are used, since QGIS and OGR spell the same polygon differently."""
    prints = {}
    for name, wkb in zip(catchments.names, catchments.shapes):
        shape = ogr.CreateGeometryFromWkb(wkb)
        middle = shape.Centroid()
        measures = () if shape.IsEmpty() else (shape.GetArea(), middle.GetX(), middle.GetY())
        prints[name] = fingerprint(
            [f"{number:.9g}" for number in (*measures, *shape.GetEnvelope())]
        )
    return prints


def reading_prints(gauges: Gauges) -> Array:
    """A uint64 a reading. A sum of them stands for a set of readings, whatever their order."""
    places = zip(gauges.names, gauges.x.tolist(), gauges.y.tolist())
    stations = np.array([int(fingerprint(*place), 16) for place in places], np.uint64)
    prints = stations[gauges.station]
    for column in (gauges.start, gauges.end, gauges.depth_mm.astype(float).view(np.int64)):
        prints = (prints ^ column.astype(np.uint64)) * _ODD
        prints ^= prints >> np.uint64(29)
    return prints
