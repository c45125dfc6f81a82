"""A catchment table as a layer, for every tool or panel that reads one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeatureRequest, QgsProcessingParameterFeatureSource

from ....core.support.feedback import LOG, Feedback
from ....core.support.text import tr
from .. import parameters as p
from .catchments import every_feature, open_source, plain_value

if TYPE_CHECKING:
    from ....core.model.catchment_series import CatchmentSeries
    from ..run import Run

_WITH_ZONES = (".gpkg", ".geojson", ".json", ".fgb", ".sqlite")
"""Formats whose times may have an offset from UTC."""


def catchment_table_input(name: str, label: str) -> p.Parameter:
    return p.explained(
        QgsProcessingParameterFeatureSource(name, label, [p.TABLE]),
        tr("Any table with the columns catchment, start, end and depth_mm."),
    )


def read_catchment_table(run: Run, name: str, extra: Sequence[str] = ()) -> CatchmentSeries:
    from .layer_cells import layer_of

    return _series(layer_of(run, name), open_source(run, name), run.feedback, extra)


def series_of(layer: Any, feedback: Feedback = LOG, extra: Sequence[str] = ()) -> CatchmentSeries:
    """`extra` names more numeric columns to keep."""
    return _series(layer, layer, feedback, extra)


def _series(layer: Any, source: Any, feedback: Feedback, extra: Sequence[str]) -> CatchmentSeries:
    from ....core.io.tables.catchment_table import parse_catchment_table
    from .layer_cells import stored_sheet

    sheet = source.featureCount() and stored_sheet(layer, source, _WITH_ZONES, feedback)
    columns = [column.name for column in sheet.columns] if sheet else source.fields().names()
    rows = sheet.rows() if sheet else plain_rows(source)
    return parse_catchment_table(columns, rows, source.sourceName(), feedback, extra)


def plain_rows(source: Any) -> Iterator[list[Any]]:
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    for feature in every_feature(source, request):
        yield [plain_value(value) for value in feature.attributes()]
