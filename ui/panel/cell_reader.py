"""Read one cell's rain from a stack and from the stacks that came with it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer

from ...algorithms.shared.host.sources import layer_file
from ...core.events.durations import edges
from ...core.model.quantities import Quantity
from ...core.support.errors import ArealRainError
from ...core.support.feedback import Feedback
from ...core.support.text import tr
from ..map.layer_kinds import stack_index

if TYPE_CHECKING:
    from ...core.io.stack.index import StackIndex
    from ...core.reports.rain_series import RainSeries
    from ...core.support.arrays import Array


class CellReader:
    """Made on the main thread; `series` may run on any other.

    An adjusted stack is shown with the standard error and the unadjusted rain of the same run, if
    they are in the project. An adjustment tool's input serves as the unadjusted rain too.
    """

    def __init__(self, layer: QgsRasterLayer, index: StackIndex) -> None:
        self._path, self._index = layer_file(layer), index
        self._decimals = 3 if layer.crs().isGeographic() else 0
        self._radar = self._error = ""
        if index.quantity is not Quantity.DEPTH or "adjustment" not in index.tags:
            return
        for other in QgsProject.instance().mapLayers().values():
            facts = stack_index(other)
            if facts is None or other.extent() != layer.extent():
                continue
            same_run = (facts.tool, facts.parameters) == (index.tool, index.parameters)
            is_input = layer_file(other) == index.parameters.get("INPUT")
            if same_run and facts.quantity is Quantity.DEPTH_ERROR:
                self._error = layer_file(other)
            is_raw = facts.quantity is Quantity.DEPTH and "adjustment" not in facts.tags
            if is_raw and (same_run or is_input):
                self._radar = layer_file(other)

    def series(self, at: QgsPointXY, feedback: Feedback) -> RainSeries:
        """`at` is in the layer's CRS."""
        import numpy as np

        from ...core.adjustment.uncertainty import depth_range
        from ...core.reports.rain_series import HIGH, LOW, RADAR, VALUE, RainSeries

        columns = {VALUE: self._values(self._path, at, feedback)}
        if self._error:
            error_mm = self._values(self._error, at, feedback)
            columns[LOW], columns[HIGH] = depth_range(columns[VALUE], error_mm)
        if self._radar:
            columns[RADAR] = self._values(self._radar, at, feedback)
        start, end = edges(self._index.periods)
        x, y = (f"{number:.{self._decimals}f}" for number in (at.x(), at.y()))
        title = tr("Cell at {x}, {y}").format(x=x, y=y)
        series = RainSeries(title, tr("Rain"), start, end, columns, self._index.quantity)
        return series.select(np.lexsort((start, end)))

    def _values(self, path: str, at: QgsPointXY, feedback: Feedback) -> Array:
        """For the periods of the main stack."""
        import numpy as np

        from ...core.io.stack.index import read_cell, read_index

        index = read_index(path)
        if index is None:
            raise ArealRainError(tr("{file} is no longer a stack.").format(file=path))
        values = dict(zip(index.periods, read_cell(path, at.x(), at.y(), feedback)))
        return np.array([values.get(period, np.nan) for period in self._index.periods])
