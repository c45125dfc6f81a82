"""The renderers and labels that the window's layers and the storm report's map share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from qgis.core import (
    QgsColorRampShader,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ....core.support.text import tr
from .scales import CLEAR, MISSING, ColourClass

Rule = tuple[str, str, QgsSymbol]
"""A label, a filter and a symbol."""

INK, ALARM = "#1d2733", "#d55e00"
FEW_POLYGONS = 50
_BELOW_ALL = -1e30


def shade(layer: QgsRasterLayer, classes: Sequence[ColourClass], missing: str = MISSING) -> None:
    item = QgsColorRampShader.ColorRampItem
    items = [item(_top(one), QColor(one.colour), one.label) for one in classes]
    # The legend has no entry for no-data, so a class that no value falls in stands for it.
    items.insert(0, item(_BELOW_ALL, QColor(missing), tr("missing")))
    low, high = classes[0].high, classes[-1].low
    ramp = QgsColorRampShader(low, high, None, QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(items)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    renderer.setNodataColor(QColor(missing))
    layer.setRenderer(renderer)


def _top(one: ColourClass) -> float:
    """QGIS includes a class's upper edge. Ours belongs to the next, also as a float32."""
    return one.high if math.isinf(one.high) else one.high - 1e-6 * max(abs(one.high), 1e-3)


def by_rules(rules: Iterable[Rule]) -> QgsRuleBasedRenderer:
    root = QgsRuleBasedRenderer.Rule(None)
    for text, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=text))
    return QgsRuleBasedRenderer(root)


def outline(layer: QgsVectorLayer) -> None:
    """Polygons through which the rain shows."""
    width = "0.35" if layer.featureCount() <= FEW_POLYGONS else "0.15"
    look = {"style": "no", "outline_color": INK, "outline_width": width}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def marker(colour: str, shape: str = "circle", size: float = 2.4) -> QgsSymbol:
    look = {"name": shape, "size": str(size), "outline_color": INK, "outline_width": "0.25"}
    return QgsMarkerSymbol.createSimple({**look, "color": "white" if colour == CLEAR else colour})


def label(
    layer: QgsVectorLayer,
    expression: str,
    points: float = 8,
    bold: bool = False,
    least_mm: float = 0,
    priority: str = "",
) -> None:
    """Beside points, and in the polygons that are at least `least_mm` across.

    Where labels vie for a place, the expression `priority` decides, from 0 to 10.
    """
    halo, text, settings = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    font = text.font()
    font.setBold(bold)
    text.setFont(font)
    text.setBuffer(halo)
    text.setSize(points)
    text.setColor(QColor(INK))
    settings.setFormat(text)
    if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
        # A basin's label would pass for one of its parts'.
        if layer.featureCount() <= FEW_POLYGONS and (basins := _holding_others(layer)):
            expression = f"if($id IN ({', '.join(map(str, basins))}), NULL, {expression})"
    else:
        settings.dist, settings.priority = 1.5, 2
    if priority:
        ranked = QgsProperty.fromExpression(priority)
        settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Priority, ranked)
    settings.thinningSettings().setMinimumFeatureSize(least_mm)
    settings.fieldName, settings.isExpression = expression, True
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _holding_others(layer: QgsVectorLayer) -> list[int]:
    """Not by `aggregate` in the label: that crashes QGIS if the layer goes while it is drawn."""
    shapes = {feature.id(): feature.geometry() for feature in layer.getFeatures()}
    spots = [(shape.area(), shape.pointOnSurface()) for shape in shapes.values()]
    return [
        key
        for key, shape in shapes.items()
        if any(area < shape.area() and shape.contains(spot) for area, spot in spots)
    ]
