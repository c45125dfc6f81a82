"""The layers that the real-time update keeps up to date."""

from __future__ import annotations

import math
import shutil
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QTimer

from ...algorithms.shared.outputs.reloading import repoint
from ...core.support.text import tr
from ..map import map_time
from ..map.layer_kinds import stack_index
from ..map.playback import play, show_frame, time_stack, timeline
from ..results.layer_group import frame, outlines_of
from ..styles.styling import are_outlines, style

TABLE, RASTER, EXCEEDANCES = "OUTPUT_TABLE", "OUTPUT_RASTER", "OUTPUT_EXCEEDANCES"
RUNNING_RASTER = "OUTPUT_RUNNING_RASTER"
_OUTPUT = "arealrain/live"


def _names() -> dict[str, str]:
    return {
        RUNNING_RASTER: tr("Live rain, running period"),
        RASTER: tr("Live rain"),
        TABLE: tr("Live catchment rain"),
        "OUTPUT_RUNNING": tr("Live catchment rain, running period"),
        EXCEEDANCES: tr("Live exceedances"),
    }


def live_layer(output: str) -> QgsMapLayer | None:
    every = QgsProject.instance().mapLayers().values()
    return next((layer for layer in every if layer.customProperty(_OUTPUT) == output), None)


class LiveLayers:
    """Each update has a new folder, since Windows cannot replace a file that is on the map."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self._folders: list[Path] = []

    def destinations(self, thresholds: bool) -> dict[str, str]:
        self._prune()
        folder = Path(tempfile.mkdtemp("", "live-", QgsProcessingUtils.tempFolder()))
        self._folders.append(folder)
        return {
            name: str(folder / f"{name.lower()}.{'tif' if name.endswith('RASTER') else 'gpkg'}")
            for name in _names()
            if thresholds or name != EXCEEDANCES
        }

    def _prune(self) -> None:
        used = {Path(layer.source()).parent for layer in map(live_layer, _names()) if layer}
        for folder in set(self._folders) - used:
            shutil.rmtree(folder, ignore_errors=True)
        self._folders = [folder for folder in self._folders if folder.exists()]

    def show(self, results: dict[str, Any], catchments: QgsVectorLayer | str) -> None:
        """A layer that this update did not write is removed, so that it cannot pass for new."""
        following, first = self._at_newest(), live_layer(RASTER) is None
        for output, name in _names().items():
            layer, path = live_layer(output), results.get(output)
            if path and layer is None:
                _add(output, path, name)
            elif path:
                _replace(layer, path)
            elif layer is not None:
                QgsProject.instance().removeMapLayer(layer.id())
        if (rain := live_layer(RASTER)) is not None:
            play(rain, self._canvas)
            if following:
                map_time.go_to(self._canvas, math.inf)
            show_frame(rain, self._canvas)
            if first:
                self._frame(rain, catchments)

    def _frame(self, rain: QgsMapLayer, catchments: QgsVectorLayer | str) -> None:
        project = QgsProject.instance()
        group = project.layerTreeRoot().findLayer(rain.id()).parent()
        lines = next((x.layer() for x in group.findLayers() if are_outlines(x.layer())), None)
        if lines is None and (lines := outlines_of(catchments)) is not None:
            group.insertLayer(0, project.addMapLayer(lines, False))
        keys = [layer.id() for layer in (lines, rain) if layer is not None]
        QTimer.singleShot(0, partial(frame, keys, self._canvas))

    def _at_newest(self) -> bool:
        """A user who has gone back in time is left there."""
        index, now = stack_index(live_layer(RASTER)), map_time.current_frame(self._canvas)
        return index is None or now is None or now[1] >= timeline(index).ends[-1]


def _add(output: str, path: str, name: str) -> None:
    layer = (QgsRasterLayer if output.endswith("RASTER") else QgsVectorLayer)(path, name)
    layer.setCustomProperty(_OUTPUT, output)
    style(layer)
    root, title = QgsProject.instance().layerTreeRoot(), tr("Areal Rain live")
    group = root.findGroup(title) or root.insertGroup(_below_vectors(root), title)
    node = group.addLayer(QgsProject.instance().addMapLayer(layer, False))
    node.setItemVisibilityChecked(output == RASTER)


def _below_vectors(root: Any) -> int:
    """Where rain hides no gauges or catchments, and no base map hides the rain."""
    nodes = root.children()
    vectors = [hasattr(n, "layer") and isinstance(n.layer(), QgsVectorLayer) for n in nodes]
    return [*vectors, False].index(False)


def _replace(layer: QgsMapLayer, path: str) -> None:
    repoint(layer, path)
    if index := stack_index(layer):
        time_stack(layer, index)
