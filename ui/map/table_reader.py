"""Read one catchment's or gauge's rain from a layer, away from the main thread."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...algorithms.shared.inputs.catchments import plain_value
from ...core.model.catchment_names import ROWS_THAT_TELL, naming_field
from ...core.support.errors import InputError
from ...core.support.feedback import Feedback
from ...core.support.text import tr
from .layer_kinds import LayerKind, kind_of

if TYPE_CHECKING:
    from ...core.reports.rain_series import RainSeries

_EXTRA = ("depth_low_mm", "depth_high_mm", "radar_mm", "adjusted_mm")


class Features:
    """Made on the main thread; may then be read on any other, even after the layer has gone."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self.name, self.fields = layer.name(), layer.fields()
        self._source = QgsVectorLayerFeatureSource(layer)

    def read(self, request: QgsFeatureRequest, feedback: Feedback) -> Iterator[QgsFeature]:
        for feature in self._source.getFeatures(request):
            feedback.check()
            yield feature

    def rows(
        self, columns: Sequence[str], feedback: Feedback, where: str = ""
    ) -> Iterator[list[Any]]:
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        request.setSubsetOfAttributes(list(columns), self.fields)
        if where:
            request.setFilterExpression(where)
        for feature in self.read(request, feedback):
            yield [plain_value(feature[column]) for column in columns]


class TableReader(Features):
    """A catchment table or a gauge layer."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        super().__init__(layer)
        kind = kind_of(layer)
        self.key = "catchment" if kind is LayerKind.CATCHMENT_RAIN else "station"
        self._value = "gauge_mm" if kind is LayerKind.GAUGES_USED else "depth_mm"

    def names(self, feedback: Feedback) -> list[str]:
        """In the layer's own order."""
        found = dict.fromkeys(name for [name] in self.rows([self.key], feedback))
        if not (names := [str(name) for name in found if name is not None]):
            raise InputError(tr("{layer} has no rows.").format(layer=self.name))
        return names

    def series(self, name: str, feedback: Feedback) -> RainSeries:
        from ...core.io.tables.catchment_table import parse_catchment_table
        from ...core.reports.rain_series import VALUE, RainSeries

        extra = [column for column in _EXTRA if column in self.fields.names()]
        where = QgsExpression.createFieldEqualityExpression(self.key, name)
        flags = [column for column in ["flags"] if column in self.fields.names()]
        rows = self.rows([self.key, "start", "end", self._value, *extra, *flags], feedback, where)
        # Some providers compare text without regard to case.
        exact = (row for row in rows if str(row[0]) == name)
        columns = ["catchment", "start", "end", VALUE, *extra, *flags]
        read = parse_catchment_table(columns, exact, self.name, feedback, extra)
        label = tr("Areal rain") if self.key == "catchment" else tr("Gauge")
        return RainSeries(name, label, read.start, read.end, {VALUE: read.depth_mm, **read.extra})


def names_field(polygons: Features, feedback: Feedback) -> str:
    """Empty if no field plainly does."""
    fields = polygons.fields.names()
    rows = islice(polygons.rows(fields, feedback), ROWS_THAT_TELL)
    return naming_field(dict(zip(fields, zip(*rows))))
