"""The layers that the real-time update keeps up to date."""

from __future__ import annotations

import shutil
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QColor

from ...algorithms.shared.outputs.reloading import repoint
from ...core.forecast.settings import STEP_MINUTES
from ...core.reports.alarm_colours import level_colour
from ...core.support.text import tr
from ..map import map_time
from ..map.layer_kinds import stack_index
from ..map.playback import show_frame, time_stack, timeline
from ..results.layer_group import frame
from ..styles.styling import style
from ..styles.vectors import named_outlines

STATUS, ALARMS, FEEDS = "OUTPUT_STATUS", "OUTPUT_ALARMS", "OUTPUT_FEEDS"
OUTLOOK, MOVING_TOTALS = "OUTPUT_OUTLOOK", "OUTPUT_MOVING_TOTALS"
_RASTERS = "OUTPUT_RASTER", "OUTPUT_RUNNING_RASTER", "OUTPUT_FORECAST_RASTER"
"""In the order of time: the clock periods, the running period and the forecast."""
_OUTPUT = "arealrain/live"
_FRAME_S = 60 * STEP_MINUTES
_FILL_ALPHA = 50


def _names() -> dict[str, str]:
    past, running, forecast = _RASTERS
    return {
        STATUS: tr("Live catchments"),
        running: tr("Live rain, running period"),
        forecast: tr("Live forecast"),
        past: tr("Live rain"),
        "OUTPUT_TABLE": tr("Live catchment rain"),
        "OUTPUT_RUNNING": tr("Live catchment rain, running period"),
        "OUTPUT_FORECAST": tr("Live catchment forecast"),
        ALARMS: tr("Live alarms"),
    }


def live_layer(output: str) -> QgsMapLayer | None:
    every = QgsProject.instance().mapLayers().values()
    return next((layer for layer in every if layer.customProperty(_OUTPUT) == output), None)


class LiveLayers:
    """Each update has a new folder, since Windows cannot replace a file that is on the map."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self._folders: list[Path] = []
        self._now: int | None = None

    def destinations(self) -> dict[str, str]:
        self._prune()
        folder = Path(tempfile.mkdtemp("", "live-", QgsProcessingUtils.tempFolder()))
        self._folders.append(folder)
        return {
            name: str(folder / f"{name.lower()}.{'tif' if name in _RASTERS else 'gpkg'}")
            for name in (*_names(), FEEDS, OUTLOOK, MOVING_TOTALS)
        }

    def _prune(self) -> None:
        used = {Path(layer.source()).parent for layer in map(live_layer, _names()) if layer}
        for folder in set(self._folders) - used:
            shutil.rmtree(folder, ignore_errors=True)
        self._folders = [folder for folder in self._folders if folder.exists()]

    def show(self, results: dict[str, Any]) -> None:
        """A layer that this update did not write is removed, so that it cannot pass for new."""
        shown, first = map_time.current_frame(self._canvas), live_layer(STATUS) is None
        gone_back = shown and self._now and not first and shown[1] < self._now
        for output, name in _names().items():
            layer, path = live_layer(output), results.get(output)
            if path and layer is None:
                _add(output, path, name)
            elif path:
                repoint(layer, path)
            elif layer is not None:
                QgsProject.instance().removeMapLayer(layer.id())
        style_alarms(live_layer(STATUS))
        self._time_rasters()
        if shown and gone_back:
            map_time.go_to(self._canvas, shown[0])
        else:
            self.go_to_now()
        if first:
            keys = [layer.id() for layer in map(live_layer, (STATUS, _RASTERS[1])) if layer]
            QTimer.singleShot(0, partial(frame, keys, self._canvas))

    def _time_rasters(self) -> None:
        """The running period has the time since the last clock period, and the forecast follows."""
        layers = [live_layer(output) for output in _RASTERS]
        indexes = list(map(stack_index, layers))
        past, running, forecast = (timeline(index) if index else None for index in indexes)
        if (latest := running or past) is None:
            return
        now = self._now = latest.ends[-1]
        earlier = [end for end in (past.ends if past else ()) if end <= now - _FRAME_S]
        begins = (earlier or [now - _FRAME_S])[-1] if running else now
        first = min(past.first if past else now, now - _FRAME_S)
        last = max(forecast.ends[-1] if forecast else now, now)
        for layer, index, span in zip(
            layers, indexes, ((first, begins), (begins, now), (now, last))
        ):
            if index:
                time_stack(layer, index, span)
        map_time.animate(self._canvas, first - (first - now) % _FRAME_S, last, _FRAME_S)

    def go_to_now(self) -> None:
        if self._now is not None:
            map_time.go_to(self._canvas, self._now - 1)
        for layer in filter(None, map(live_layer, _RASTERS)):
            show_frame(layer, self._canvas)

    def play_ahead(self) -> None:
        self.go_to_now()
        self._canvas.temporalController().playForward()


def _add(output: str, path: str, name: str) -> None:
    layer = (QgsRasterLayer if output in _RASTERS else QgsVectorLayer)(path, name)
    layer.setCustomProperty(_OUTPUT, output)
    style(layer)
    root, title = QgsProject.instance().layerTreeRoot(), tr("Areal Rain live")
    group = root.findGroup(title) or root.insertGroup(_below_vectors(root), title)
    place = sum(
        live_layer(above) is not None for above in list(_names())[: list(_names()).index(output)]
    )
    QgsProject.instance().addMapLayer(layer, False)
    group.insertLayer(min(place, len(group.children())), layer).setExpanded(False)


def _below_vectors(root: Any) -> int:
    """Where rain hides no gauges or catchments, and no base map hides the rain."""
    nodes = root.children()
    vectors = [hasattr(n, "layer") and isinstance(n.layer(), QgsVectorLayer) for n in nodes]
    return [*vectors, False].index(False)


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
