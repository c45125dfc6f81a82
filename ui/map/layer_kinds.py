"""Tell from its content what a layer is, so that it is known wherever it came from."""

from __future__ import annotations

import os
from enum import Enum, auto
from functools import lru_cache
from typing import TYPE_CHECKING

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...algorithms.shared.host.sources import layer_file
from ...core.support.errors import ArealRainError

if TYPE_CHECKING:
    from ...core.io.stack.index import StackIndex

_SHAPES = QgsWkbTypes.GeometryType
POINT, LINE, POLYGON = _SHAPES.PointGeometry, _SHAPES.LineGeometry, _SHAPES.PolygonGeometry


class LayerKind(Enum):
    STACK = auto()
    CATCHMENT_RAIN = auto()
    TOTALS = auto()
    READINGS = auto()
    GAUGES_USED = auto()
    FLAGS = auto()
    PAIRS = auto()
    RAIN_TYPES = auto()
    MOTION = auto()


_SIGNS = (
    (LayerKind.TOTALS, POLYGON, {"catchment", "depth_mm"}),
    (LayerKind.GAUGES_USED, POINT, {"station", "gauge_mm", "used", "reason"}),
    (LayerKind.FLAGS, POINT, {"station", "reason"}),
    (LayerKind.PAIRS, POINT, {"method", "gauge_mm", "estimate_mm"}),
    (LayerKind.READINGS, POINT, {"station", "depth_mm"}),
    (LayerKind.RAIN_TYPES, POINT, {"tile", "rain_type"}),
    (LayerKind.MOTION, LINE, {"speed_km_h"}),
)
_NOT_ONE_SERIES = {"member", "duration_h"}
"""Ensembles, exceedances, events and greatest totals have the columns of a catchment table too."""


def kind_of(layer: QgsMapLayer) -> LayerKind | None:
    if isinstance(layer, QgsRasterLayer):
        return LayerKind.STACK if stack_index(layer) else None
    if not isinstance(layer, QgsVectorLayer):
        return None
    columns = set(layer.fields().names())
    if not {"start", "end"} <= columns:
        return None
    for kind, shape, needed in _SIGNS:
        if layer.geometryType() == shape and needed <= columns:
            return kind
    if {"catchment", "depth_mm"} <= columns and not columns & _NOT_ONE_SERIES:
        return LayerKind.CATCHMENT_RAIN
    return None


def stack_index(layer: QgsMapLayer) -> StackIndex | None:
    """None unless the layer is a stack of ours. Other rasters are not opened."""
    if not (isinstance(layer, QgsRasterLayer) and layer.isValid()):
        return None
    path = layer_file(layer)
    if not (path.lower().endswith((".tif", ".tiff", ".nc")) and os.path.isfile(path)):
        return None
    facts = os.stat(path)
    return _index(path, (facts.st_mtime_ns, facts.st_size))


@lru_cache(maxsize=256)
def _index(path: str, version: object) -> StackIndex | None:
    from ...core.io.stack.index import read_index

    try:
        return read_index(path)
    except ArealRainError:
        return None
