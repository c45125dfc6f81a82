"""The catchments on the duty map: named, and coloured by their level of alarm."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsFillSymbol, QgsRuleBasedRenderer, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ...core.reports.alarm_colours import level_colour
from ...core.support.text import tr
from ..styles.vectors import named_outlines

_FILL_ALPHA = 50


def style_alarms(layer: QgsVectorLayer) -> None:
    """The rain shows through, and the highest level lies on top."""
    named_outlines(
        layer, """concat("catchment", '\n' || nullif("level", ''), ', ' || nullif("outlook", ''))"""
    )
    rule, root = QgsRuleBasedRenderer.Rule, QgsRuleBasedRenderer.Rule(None)
    calm = layer.renderer().symbol().clone()
    root.appendChild(rule(calm, filterExp='"rank" IS NULL', label=tr("no alarm")))
    levels = {(one["rank"], one["level"]) for one in layer.getFeatures() if one["level"]}
    for rank, name in sorted(levels):
        colour = QColor(level_colour(name, rank))
        look = {
            "color": f"{colour.red()},{colour.green()},{colour.blue()},{_FILL_ALPHA}",
            "style": "solid" if rank else "b_diagonal",
            "outline_color": colour.name(),
            "outline_width": "1",
        }
        symbol = QgsFillSymbol.createSimple(look)
        symbol.symbolLayer(0).setRenderingPass(rank + 1)
        condition = f'"level" = {QgsExpression.quotedString(name)}'
        root.appendChild(rule(symbol, filterExp=condition, label=name))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    layer.emitStyleChanged()
