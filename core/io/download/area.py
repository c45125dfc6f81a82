"""Where the catchments lie, and which gauges bear on them."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from osgeo import ogr

from ...model.catchments import Catchments
from ...support import earth
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.text import tr
from ..shared.download_record import LonLatBox

Places = Mapping[str, tuple[float, float]]
"""The longitude and latitude of each station."""

NEAR_KM, FAR_KM, ENOUGH_GAUGES = 40, 100, 30
"""Every gauge that is near counts, and farther ones count until there are enough."""
_MARGIN_KM = 10
_KM_PER_DEGREE = 111.2


@dataclass(frozen=True, eq=False)
class Area:
    """`boxes` has a row for each catchment: west, south, east and north, in degrees."""

    boxes: Array

    @classmethod
    def of(cls, catchments: Catchments) -> Area:
        shapes = map(ogr.CreateGeometryFromWkb, catchments.shapes)
        edges = np.array([shape.GetEnvelope() for shape in shapes if not shape.IsEmpty()])
        x, y = (np.linspace(edges[:, at], edges[:, at + 1], 3) for at in (0, 2))
        lon, lat = earth.transform(x[:, None], y[None], catchments.crs, earth.WGS84)
        lon = (lon + 180) % 360 - 180
        boxes = np.column_stack([f(one, (0, 1)) for f in (np.min, np.max) for one in (lon, lat)])
        if not (np.abs(boxes[:, 1::2]) <= 90).all():
            raise InputError(tr("The catchments are not on the earth. Check CATCHMENTS_CRS."))
        return cls(boxes)

    def distance_km(self, box: LonLatBox) -> float:
        """From the nearest catchment's box; 0 if they meet."""
        west, south, east, north = self.boxes.T
        across = np.maximum(np.maximum(west - box[2], box[0] - east), 0)
        up = np.maximum(np.maximum(south - box[3], box[1] - north), 0)
        narrowing = np.cos(np.radians((south + north) / 2))
        return float(np.hypot(across * narrowing, up).min() * _KM_PER_DEGREE)

    def bearing(self, places: Places) -> Places:
        """The stations that bear on the catchments, the nearest first."""
        ranked = sorted((self.distance_km(at + at), name) for name, at in places.items())
        return {
            name: places[name]
            for rank, (km, name) in enumerate(ranked)
            if km <= (FAR_KM if rank < ENOUGH_GAUGES else NEAR_KM)
        }

    @property
    def surroundings(self) -> LonLatBox:
        """A box that holds all such stations, in quarters of a degree so that it seldom changes."""
        (west, south), (east, north) = self.boxes[:, :2].min(0), self.boxes[:, 2:].max(0)
        up = (FAR_KM + _MARGIN_KM) / _KM_PER_DEGREE
        across = up / math.cos(math.radians(max(-south, north)))
        low = np.floor([4 * (west - across), 4 * (south - up)]) / 4
        high = np.ceil([4 * (east + across), 4 * (north + up)]) / 4
        return float(low[0]), float(low[1]), float(high[0]), float(high[1])
