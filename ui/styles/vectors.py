"""The look of gauges, catchments and motion."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsSymbol,
    QgsVectorLayer,
)

from ...algorithms.shared.drawing import scales, symbols
from ...algorithms.shared.drawing.scales import CLEAR, DIVERGING, RAIN, TOTALS, WARM, ColourClass
from ...algorithms.shared.drawing.symbols import (
    ALARM,
    INK,
    Rule,
    by_rules,
    marker,
    outline,
)
from ...core.support.text import tr
from ..map.layer_kinds import LayerKind

_GREY = "#9a9a9a"
_HOURS = '((epoch(to_datetime("end")) - epoch(to_datetime("start"))) / 3600000)'
_LEAST_LABELLED_MM = 14


def style_vector(layer: QgsVectorLayer, kind: LayerKind) -> None:
    renderer = by_rules(_RULES[kind](layer))
    if kind is LayerKind.TOTALS:
        # Nested catchments: the small ones lie on top.
        largest_first = QgsFeatureRequest.OrderByClause("area($geometry)", False)
        renderer.setOrderBy(QgsFeatureRequest.OrderBy([largest_first]))
        renderer.setOrderByEnabled(True)
        _label_with(layer, """concat("catchment", '\n' || format_number("depth_mm", 1) || ' mm')""")
    layer.setRenderer(renderer)


def named_outlines(layer: QgsVectorLayer, expression: str) -> None:
    outline(layer)
    _label_with(layer, expression)


def _label_with(layer: QgsVectorLayer, expression: str) -> None:
    symbols.label(layer, expression, least_mm=_LEAST_LABELLED_MM)


def _fill(colour: str, style: str = "solid") -> QgsSymbol:
    return QgsFillSymbol.createSimple({"color": colour, "style": style, "outline_color": INK})


def _arrow(colour: str) -> QgsSymbol:
    arrow = QgsArrowSymbolLayer()
    arrow.setArrowStartWidth(0.5)
    arrow.setArrowWidth(0.5)
    arrow.setHeadLength(1.8)
    arrow.setHeadThickness(1)
    arrow.setSubSymbol(
        QgsFillSymbol.createSimple({"color": colour, "outline_color": INK, "outline_width": "0.1"})
    )
    symbol = QgsLineSymbol.createSimple({})
    symbol.changeSymbolLayer(0, arrow)
    return symbol


def _graded(
    value: str, classes: Iterable[ColourClass], symbol: Callable[[str], Any]
) -> Iterator[Rule]:
    for low, high, colour, label in classes:
        sides = (">=", low), ("<", high)
        tests = [f"{value} {sign} {edge!r}" for sign, edge in sides if math.isfinite(edge)]
        yield label, " AND ".join(tests), symbol(colour)


def _totals(layer: QgsVectorLayer) -> list[Rule]:
    depths = layer.uniqueValues(layer.fields().indexOf("depth_mm"))
    known = [depth for depth in depths if isinstance(depth, (int, float))] or [math.nan]
    classes = scales.even(min(known), max(known), TOTALS, "mm")
    missing = tr("missing"), '"depth_mm" IS NULL', _fill(_GREY, "b_diagonal")
    return [*_graded('"depth_mm"', classes, _fill), missing]


def _readings(layer: QgsVectorLayer) -> list[Rule]:
    """As a rate, so that readings of any length share the colours of hourly rain."""
    rate = f'if("depth_mm" >= 0, "depth_mm" / {_HOURS}, NULL)'
    missing = tr("missing"), "ELSE", marker(_GREY, "square")
    return [*_graded(rate, scales.rain(1, "mm/h"), marker), missing]


def _faults() -> dict[str, tuple[str, str]]:
    """The codes of the gauge checks, each with its label and shape."""
    return {
        "spike": (tr("spike"), "triangle"),
        "false_zero": (tr("false zero"), "circle"),
        "stuck": (tr("stuck"), "square"),
        "backlog": (tr("backlog"), "pentagon"),
        "clock_offset": (tr("clock offset"), "diamond"),
        "impossible": (tr("impossible"), "star"),
        "negative": (tr("negative"), "cross_fill"),
        "wrong_scale": (tr("wrong scale"), "hexagon"),
    }


def _flags(layer: QgsVectorLayer) -> list[Rule]:
    rules = [
        (label, f"\"reason\" = '{code}'", marker(ALARM, shape, 3.4))
        for code, (label, shape) in _faults().items()
    ]
    return [*rules, (tr("not used for another reason"), "ELSE", marker(_GREY))]


def _gauges_used(layer: QgsVectorLayer) -> list[Rule]:
    return [(tr("used"), "coalesce(\"reason\", '') = ''", marker(CLEAR)), *_flags(layer)]


def _pairs(layer: QgsVectorLayer) -> list[Rule]:
    """Every method has a point at the same place, so the map names and shows the first."""
    first = next(layer.getFeatures(QgsFeatureRequest().setLimit(1)), None)
    method = "" if first is None else str(first["method"]).replace("'", "''")
    error = f"""if("method" = '{method}', "estimate_mm" - "gauge_mm", NULL)"""
    units = tr("mm, {method} minus gauge").format(method=method)
    classes = scales.classes((-10, -3, -1, -0.2, 0.2, 1, 3, 10), DIVERGING, units)
    return list(_graded(error, classes, partial(marker, size=3.2)))


def _rain_types(layer: QgsVectorLayer) -> list[Rule]:
    return [
        (tr("convective"), "\"rain_type\" = 'convective'", marker(ALARM, "triangle", 4)),
        (tr("stratiform"), "\"rain_type\" = 'stratiform'", marker(RAIN[4], "square", 3.4)),
        (tr("undecided"), "ELSE", marker(CLEAR)),
    ]


def _motion(layer: QgsVectorLayer) -> list[Rule]:
    return list(_graded('"speed_km_h"', scales.classes((20, 40, 60), WARM[1::2], "km/h"), _arrow))


_RULES = {
    LayerKind.TOTALS: _totals,
    LayerKind.READINGS: _readings,
    LayerKind.GAUGES_USED: _gauges_used,
    LayerKind.FLAGS: _flags,
    LayerKind.PAIRS: _pairs,
    LayerKind.RAIN_TYPES: _rain_types,
    LayerKind.MOTION: _motion,
}
