"""The look of a stack."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from qgis.core import (
    QgsRasterBandStats,
    QgsRasterLayer,
    QgsRectangle,
)

from ...algorithms.shared.drawing import scales
from ...algorithms.shared.drawing.scales import CLEAR, DIVERGING, RAIN, WARM, ColourClass
from ...algorithms.shared.drawing.symbols import shade
from ...core.model import rain_colours
from ...core.model.quantities import Quantity
from ...core.support.text import tr

if TYPE_CHECKING:
    from ...core.io.stack.index import StackIndex

_LONGEST_FIXED_HOURS = 72
"""Longer totals vary too little, and too much with the climate, for a fixed scale."""
_SAMPLED_BANDS, _SAMPLED_CELLS = 8, 40_000


def style_stack(layer: QgsRasterLayer, index: StackIndex) -> None:
    shade(layer, _classes(layer, index))


def _classes(layer: QgsRasterLayer, index: StackIndex) -> list[ColourClass]:
    quantity, units = index.quantity, index.quantity.units.replace("1", "")
    hours = sorted(period.hours for period in index.periods)[len(index.periods) // 2]
    if quantity is Quantity.RATE:
        return scales.rain(1, units)
    if quantity is Quantity.DEPTH:
        if hours <= _LONGEST_FIXED_HOURS:
            return scales.rain(hours)
        return scales.even(*_extremes(layer), RAIN, units)
    if quantity is Quantity.GREATEST_DEPTH:
        return scales.rain(3)
    if quantity is Quantity.DEPTH_ERROR:
        edges = [edge / 10 for edge in rain_colours.breaks(hours)[1:]]
        return scales.classes(edges, (CLEAR, *WARM), units)
    if quantity is Quantity.FILLED:
        return scales.codes((CLEAR, tr("with radar")), (WARM[3], tr("from gauges alone")))
    if quantity is Quantity.CLUTTER and index.tool.endswith(":removeclutter"):
        return scales.codes((CLEAR, tr("kept")), (WARM[4], tr("clutter")), (RAIN[6], tr("blocked")))
    shares = (0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.8, 0.9), (CLEAR, *WARM)
    fixed = {
        Quantity.REFLECTIVITY: ((7, 15, 20, 25, 30, 35, 40, 45, 55), (CLEAR, *RAIN)),
        Quantity.ATTENUATION: ((0.1, 0.5, 1, 2, 3, 5, 7, 10), (CLEAR, *WARM)),
        Quantity.CLUTTER: shares,
        Quantity.BLOCKAGE: shares,
        Quantity.RELATIVE_ERROR: ((0.1, 0.2, 0.3, 0.5, 0.75, 1, 2), WARM),
        Quantity.RETURN_PERIOD: ((1, 2, 5, 10, 20, 30, 50, 100), (CLEAR, *WARM)),
        Quantity.FACTOR: ((0.33, 0.5, 0.67, 0.9, 1.1, 1.5, 2, 3), DIVERGING),
    }
    if quantity in fixed:
        return scales.classes(*fixed[quantity], units)
    return scales.even(*_extremes(layer), WARM, units)


def _extremes(layer: QgsRasterLayer) -> tuple[float, float]:
    """From a sample, so that a long stack takes no longer than a short one."""
    stats, count = QgsRasterBandStats.Stats, layer.bandCount()
    found = [
        layer.dataProvider().bandStatistics(
            band, stats.Min | stats.Max, QgsRectangle(), _SAMPLED_CELLS
        )
        for band in range(1, count + 1, -(-count // _SAMPLED_BANDS))
    ]
    known = [one for one in found if -1e300 < one.minimumValue <= one.maximumValue < 1e300]
    return (
        min((one.minimumValue for one in known), default=math.nan),
        max((one.maximumValue for one in known), default=math.nan),
    )
