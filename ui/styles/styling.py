"""Give a layer the look and the times of its kind."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsMapLayer, QgsRasterLayer, QgsVectorLayer

from ...algorithms.shared.drawing.symbols import outline
from ..map.layer_kinds import POLYGON, LayerKind, kind_of, stack_index
from ..map.playback import time_features, time_stack
from .rasters import style_stack
from .vectors import named_outlines, style_vector

_STYLED = "arealrain/styled"
_OUTLINES = "arealrain/outlines"
_QGIS_DEFAULTS = ("multibandcolor", "singlebandgray")


def style(layer: QgsMapLayer) -> bool:
    """False if the layer is of no kind that has a style."""
    kind = kind_of(layer)
    if index := stack_index(layer):
        style_stack(layer, index)
        time_stack(layer, index)
    elif kind is LayerKind.TOTALS and are_outlines(layer):
        # The totals have labels of their own, with the depth.
        totals = QgsExpression.quotedString(str(layer.customProperty(_OUTLINES)))
        named_outlines(layer, f'if(array_contains(@map_layer_ids, {totals}), NULL, "catchment")')
    elif kind is None or kind is LayerKind.CATCHMENT_RAIN:
        return False
    else:
        style_vector(layer, kind)
        if kind is not LayerKind.TOTALS:
            time_features(layer)
    layer.setCustomProperty(_STYLED, 1)
    layer.triggerRepaint()
    layer.emitStyleChanged()
    return True


def style_output(layer: QgsMapLayer) -> None:
    """Polygons of no other kind that a tool of ours makes are catchments."""
    if not style(layer) and isinstance(layer, QgsVectorLayer) and layer.geometryType() == POLYGON:
        outline(layer)
        layer.emitStyleChanged()


def restyle(layer: QgsMapLayer) -> None:
    """After its data have changed, since classes and times depend on them."""
    if layer.customProperty(_STYLED):
        style(layer)


def as_outlines(polygons: QgsVectorLayer) -> QgsVectorLayer:
    """Catchments or their totals once more, as lines through which the rain shows."""
    lines = polygons.clone()
    lines.setCustomProperty(_OUTLINES, polygons.id())
    style_output(lines)
    return lines


def are_outlines(layer: QgsMapLayer) -> bool:
    return bool(layer.customProperty(_OUTLINES))


def is_bare_stack(layer: QgsMapLayer) -> bool:
    """Whether it is a stack with the look that QGIS gives any raster: three steps as RGB."""
    return (
        isinstance(layer, QgsRasterLayer)
        and layer.customProperty(_STYLED) is None
        and layer.renderer() is not None
        and layer.renderer().type() in _QGIS_DEFAULTS
        and stack_index(layer) is not None
    )
