"""Make layers follow the map's time."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache
from statistics import median_low
from typing import TYPE_CHECKING

from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterPipe,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas

from ...algorithms.shared.inputs.catchments import plain_value
from ...core.model.periods import Period, parse_iso, to_seconds
from ...core.model.quantities import Quantity
from . import map_time
from .layer_kinds import stack_index

if TYPE_CHECKING:
    from ...core.io.stack.index import StackIndex

_LONE_SCAN_S = 300
_BAND_MODE = getattr(Qgis.RasterTemporalMode, "FixedRangePerBand", None)
"""From 3.38, QGIS picks a raster's band by itself."""
_HIDDEN = "arealrain/hidden"


class FrameTimes:
    """Gives each step a slot [begin, end) that overlaps no other, as the map's frames are.

    A period's slot is the period. Of running totals, each has the time since the one before it
    ended. A scan stays until the next is due, so that a lost scan shows as a gap.
    """

    def __init__(self, periods: Sequence[Period]) -> None:
        self.steps = sorted(range(len(periods)), key=lambda step: periods[step].end)
        starts = [to_seconds(periods[step].start) for step in self.steps]
        ends = [to_seconds(periods[step].end) for step in self.steps]
        if starts == ends:
            apart = [b - a for a, b in zip(ends, ends[1:]) if b > a]
            usual = median_low(apart or [_LONE_SCAN_S])
            self.frame_s = round(usual / 60) * 60 if usual >= 60 else usual
            self.begins = starts
            self.ends = [
                then if then - now < 1.5 * self.frame_s else now + self.frame_s
                for now, then in zip(ends, [*ends[1:], ends[-1] + self.frame_s])
            ]
            self.first = starts[0] - starts[0] % self.frame_s
        else:
            self.begins = list(map(max, starts, [starts[0], *ends]))
            self.ends = ends
            self.frame_s = median_low([b - a for a, b in zip(self.begins, ends) if b > a])
            self.first = starts[0]

    def step_in(self, begin: float, end: float) -> int | None:
        """The latest step whose slot overlaps the frame [begin, end)."""
        at = bisect_left(self.begins, max(end, begin + 1)) - 1
        return self.steps[at] if at >= 0 and self.ends[at] > begin else None


@lru_cache(maxsize=256)
def timeline(index: StackIndex) -> FrameTimes:
    return FrameTimes(index.periods)


def time_stack(
    layer: QgsRasterLayer, index: StackIndex, span: tuple[int, int] | None = None
) -> None:
    """Bands of a single period are on the map at all times, unless limited to a `span`."""
    line, properties = timeline(index), layer.temporalProperties()
    properties.setMode(_BAND_MODE or Qgis.RasterTemporalMode.FixedTemporalRange)
    first, last = span or (line.first, line.ends[-1])
    properties.setFixedTemporalRange(map_time.time_range(first, last))
    if _BAND_MODE:
        slots = {
            step + 1: map_time.time_range(max(begin, first), min(end, last))
            for step, begin, end in zip(line.steps, line.begins, line.ends)
            if begin < last and end > first
        }
        properties.setFixedRangePerBand(slots)
    properties.setIsActive(len(set(index.periods)) > 1 or span is not None)


def time_features(layer: QgsVectorLayer) -> None:
    """QGIS compares features with the controller's clock as if both were local times.

    So the zone is cut off here, or the layer would be hours out wherever local time is not UTC.
    An instant is given a second, or it would fall between two frames.
    """
    start, end = (f'to_datetime(left("{name}", 19))' for name in ("start", "end"))
    properties = layer.temporalProperties()
    # Until the controller knows of a layer with times, it seeks the project's span whenever a layer
    # is added. By expressions that holds up the window, so it is told now, by the fields.
    properties.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    properties.setStartField("start")
    properties.setEndField("end")
    properties.setIsActive(True)
    layer.dataSourceChanged.emit()
    properties.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
    properties.setStartExpression(start)
    properties.setEndExpression(f"""if("end" = "start", {end} + to_interval('1 second'), {end})""")


def play(layer: QgsMapLayer, canvas: QgsMapCanvas) -> None:
    """Set the controller to a stack's times; or to a vector layer's, if it is still off."""
    if not layer.temporalProperties().isActive():
        return
    if index := stack_index(layer):
        line = timeline(index)
        if index.quantity is not Quantity.CLUTTER:  # a step a month would stall the scans
            map_time.animate(canvas, line.first, line.ends[-1], line.frame_s)
    elif isinstance(layer, QgsVectorLayer) and map_time.current_frame(canvas) is None:
        for feature in layer.getFeatures(QgsFeatureRequest().setLimit(1)):
            at = layer.fields().indexOf
            span = layer.minimumValue(at("start")), layer.maximumValue(at("end"))
            try:
                first, last, start, end = map(_seconds, (*span, feature["start"], feature["end"]))
            except ValueError:
                return
            if end > start:
                map_time.animate(canvas, first, last, end - start)


def _seconds(value: object) -> int:
    return to_seconds(parse_iso(str(plain_value(value))))


def show_frame(layer: QgsMapLayer, canvas: QgsMapCanvas) -> None:
    """Show the band of the map's time, and nothing in a gap. The legend names the band."""
    index = stack_index(layer)
    if index is None or not isinstance(layer.renderer(), QgsSingleBandPseudoColorRenderer):
        return
    properties, frame = layer.temporalProperties(), map_time.current_frame(canvas)
    if frame is None or not properties.isActive():
        _hide(layer, False)
        _name_band(layer, index.periods[0] if len(index.periods) == 1 else None)
        return
    step = timeline(index).step_in(*frame)
    _hide(layer, step is None and properties.mode() != _BAND_MODE)
    renderer = layer.renderer()
    if step is not None and renderer.usesBands() != [step + 1]:
        getattr(renderer, "setInputBand", renderer.setBand)(step + 1)  # its name from 3.38
        layer.legendChanged.emit()
        layer.triggerRepaint()
    _name_band(layer, index.periods[renderer.usesBands()[0] - 1])


def _name_band(layer: QgsRasterLayer, period: Period | None) -> None:
    """In the legend, whose own 'Band 100: 2015-07-26T03:00:00Z/...' is too long to be read."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    text = "" if period is None else _short(period)
    if node is not None and QgsMapLayerLegendUtils.legendNodeUserLabel(node, 0) != text:
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, text)
        layer.legendChanged.emit()


def _short(period: Period) -> str:
    start, end = (f"{time:%Y-%m-%d %H:%M}" for time in (period.start, period.end))
    if period.instant:
        return f"{end} UTC"
    return f"{start}\N{EN DASH}{end.removeprefix(start[:11])} UTC"


def _hide(layer: QgsRasterLayer, hidden: bool) -> None:
    """By an override of the opacity, which leaves the user's own setting alone."""
    if hidden != (layer.customProperty(_HIDDEN) is not None):
        override = QgsProperty.fromValue(0) if hidden else QgsProperty()
        properties = layer.pipe().dataDefinedProperties()
        properties.setProperty(QgsRasterPipe.Property.RendererOpacity, override)
        layer.pipe().setDataDefinedProperties(properties)
        layer.setCustomProperty(_HIDDEN, 1) if hidden else layer.removeCustomProperty(_HIDDEN)
        layer.triggerRepaint()
