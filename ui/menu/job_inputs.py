"""What the main dialog starts with."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer

from ...core.model.quantities import Quantity
from ..map.layer_kinds import POLYGON, Kind, kind_of, stack_index

_MOST_FEATURES = 20_000
"""In a larger layer, seeking the names would hold up the window."""


def job_inputs() -> dict[str, str]:
    """The project's topmost scans, readings and plain polygons."""
    found: dict[str, str] = {}
    polygons = None
    for node in reversed(QgsProject.instance().layerTreeRoot().findLayers()):
        layer = node.layer()
        kind, index = kind_of(layer), stack_index(layer)
        if index and index.tool.endswith((":importradar", ":createsampledata")):
            if index.quantity is not Quantity.DEPTH or index.tool.endswith(":importradar"):
                found["RADAR"] = layer.id()
        elif kind is Kind.READINGS:
            found["GAUGES"] = layer.id()
        elif not kind and isinstance(layer, QgsVectorLayer) and layer.geometryType() == POLYGON:
            polygons = layer
    if polygons is not None:
        found.update(CATCHMENTS=polygons.id(), ID_FIELD=_names(polygons))
    return found


def _names(polygons: QgsVectorLayer) -> str:
    """The first field of text that tells all the polygons apart, if there is one."""
    count = polygons.featureCount()
    for at, field in enumerate(polygons.fields() if 0 < count <= _MOST_FEATURES else []):
        values = () if field.isNumeric() else polygons.uniqueValues(at)
        if sum(isinstance(value, str) and bool(value.strip()) for value in values) == count:
            return field.name()
    return ""
