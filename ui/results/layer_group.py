"""A run's layers as one group, with only what a first look needs switched on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas

from ...core.model.quantities import Quantity
from ...core.support.text import tr
from ..map.layer_kinds import POINT, POLYGON, LayerKind, kind_of, stack_index
from ..map.playback import show_frame
from ..styles.styling import are_outlines, as_outlines

_OURS = "arealrain/results"
_MARGIN = 1.25
_LEAST_CELLS = 12
"""Across the map, so that the pattern of the rain shows around a catchment of a cell or two."""


def main_rain(layers: Sequence[QgsMapLayer]) -> QgsRasterLayer | None:
    """The run's result among its rasters, rather than the radar that it began with."""
    stacks = [(layer, index) for layer in layers if (index := stack_index(layer))]
    depths = [pair for pair in stacks if pair[1].quantity is Quantity.DEPTH]
    depths.sort(key=lambda pair: "adjustment" not in pair[1].tags)
    return depths[0][0] if depths else None


def group_run(layers: Sequence[QgsMapLayer], inputs: Mapping[str, str]) -> list[QgsMapLayer]:
    """Group what a tool has loaded. Returns the layers that are switched on, the topmost first."""
    layers = [_original(layer) if are_outlines(layer) else layer for layer in layers]
    project, kinds = QgsProject.instance(), {kind_of(layer): layer for layer in layers}
    gauges, totals = kinds.get(LayerKind.GAUGES_USED), kinds.get(LayerKind.TOTALS)
    if gauges is not None and not gauges.featureCount():
        layers = [layer for layer in layers if layer is not gauges]
        project.removeMapLayer(gauges.id())
        gauges = None
    rain = main_rain(layers)
    # With no rain to hide, the totals are the map.
    polygons = inputs.get("CATCHMENTS", "") if totals is None else totals
    outlines = outlines_of(polygons) if rain is not None or totals is None else None
    wanted = (gauges, totals if outlines is None else outlines, rain)
    shown = [layer for layer in wanted if layer is not None]
    rest = sorted(
        (layer for layer in layers if layer not in shown),
        key=lambda layer: (not layer.isSpatial(), isinstance(layer, QgsRasterLayer), layer.name()),
    )
    above = [layer for layer in rest if layer is totals]
    order = [*shown[:-1], *above, *shown[-1:], *rest[len(above) :]]
    group = gather(tr("Areal Rain results"), order, shown)
    if rain is not None:
        _switch_off_what_shows_through(group, inputs)
    return shown


def gather(
    title: str, layers: Sequence[QgsMapLayer], shown: Sequence[QgsMapLayer]
) -> QgsLayerTreeGroup:
    """Put layers in a new group, under the user's gauges. An earlier group is switched off."""
    project = QgsProject.instance()
    root = project.layerTreeRoot()
    earlier = [group for group in root.findGroups() if group.customProperty(_OURS)]
    old_nodes = [node for layer in layers if (node := root.findLayer(layer.id())) is not None]
    on_top = [_is_gauges(node) and node not in old_nodes for node in root.children()]
    group = root.insertGroup([*on_top, False].index(False), title)
    group.setCustomProperty(_OURS, 1)
    for layer in layers:
        if project.mapLayer(layer.id()) is None:
            project.addMapLayer(layer, False)
        group.addLayer(layer).setItemVisibilityChecked(layer in shown or not layer.isSpatial())
    for node in old_nodes:  # only now, or QGIS would drop the layer from the project
        node.parent().removeChildNode(node)
    for other in earlier:
        other.setItemVisibilityChecked(False)
        other.setExpanded(False)
        if all(are_outlines(node.layer()) for node in other.findLayers() if node.layer()):
            root.removeChildNode(other)  # a rerun to the same files has taken its layers
    titles = {other.name() for other in root.findGroups() if other is not group}
    numbered = (f"{title} {number}" for number in range(2, len(titles) + 3))
    group.setName(next(name for name in (title, *numbered) if name not in titles))
    rain = main_rain(shown)
    alone = project.count() == len(layers)
    if rain is not None and (alone or not project.crs().isValid()):
        project.setCrs(_in_metres(rain.crs()))
    return group


def _in_metres(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """In a radar grid's own kilometres, QGIS misjudges the scale."""
    if "+units=km" not in (text := crs.toProj()):
        return crs
    return QgsCoordinateReferenceSystem.fromProj(text.replace("+units=km", "+units=m"))


def frame(keys: Sequence[str], canvas: QgsMapCanvas) -> None:
    """Zoom to the catchments among these layers, and show the legend of the last."""
    shown = [layer for layer in map(QgsProject.instance().mapLayer, keys) if layer is not None]
    if shown:
        show_frame(shown[-1], canvas)  # its new place in the tree has QGIS's own name for the band
        _unfold_only(shown[-1])
        _zoom_to_catchments(shown, canvas)


def _unfold_only(layer: QgsMapLayer) -> None:
    """Show this layer's legend, and fold those beside it."""
    if (own := QgsProject.instance().layerTreeRoot().findLayer(layer.id())) is not None:
        for node in (own.parent(), *own.parent().children()):
            unfolded = node in (own, own.parent())
            node.setExpanded(not unfolded)  # the tree may show another state than the node holds
            node.setExpanded(unfolded)


def _zoom_to_catchments(shown: Sequence[QgsMapLayer], canvas: QgsMapCanvas) -> None:
    """To the part of them that has radar, if that is only a part."""

    def on_map(layer: QgsMapLayer) -> QgsRectangle:
        return canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())

    rain = main_rain(shown)
    polygons = [x for x in shown if isinstance(x, QgsVectorLayer) and x.geometryType() == POLYGON]
    if not (boxes := [on_map(layer) for layer in (*polygons, rain) if layer is not None]):
        return
    view = boxes[0].intersect(boxes[-1]) if boxes[0].intersects(boxes[-1]) else boxes[0]
    view.scale(_MARGIN)
    if rain is not None:
        least = _LEAST_CELLS * boxes[-1].width() / rain.width()
        view.combineExtentWith(QgsRectangle.fromCenterAndSize(view.center(), least, least))
    canvas.setExtent(view)
    canvas.refresh()


def _original(outlines: QgsMapLayer) -> QgsMapLayer:
    """On a rerun, Processing takes any layer of an output's file for that output, and names it."""
    twins = [
        layer
        for layer in QgsProject.instance().mapLayers().values()
        if layer.source() == outlines.source() and not are_outlines(layer)
    ]
    if not twins:
        return outlines
    outlines.setName(tr("Catchments"))
    return twins[0]


def outlines_of(given: QgsVectorLayer | str) -> QgsVectorLayer | None:
    """Of a layer, or of its id or path."""
    polygons: Any = given
    if isinstance(given, str):
        polygons = QgsProject.instance().mapLayer(given) or QgsVectorLayer(given)
    if not polygons.isValid():
        return None
    lines = as_outlines(polygons)
    lines.setName(tr("Catchments"))
    return lines


def _is_gauges(node: Any) -> bool:
    layer = node.layer() if hasattr(node, "layer") else None
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() == POINT


def _switch_off_what_shows_through(group: QgsLayerTreeGroup, inputs: Mapping[str, str]) -> None:
    """Dry cells are clear, so other rain beneath them would pass for this run's."""
    replaced = {inputs.get("RADAR"), inputs.get("CATCHMENTS")}
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        hides = node.layerId() in replaced or kind_of(node.layer()) is LayerKind.STACK
        if hides and node.isVisible() and node.parent() is not group:
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)
