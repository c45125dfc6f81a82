"""A catchment table as a layer, for every tool or panel that reads one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeatureRequest, QgsProcessingParameterFeatureSource

from ..core.feedback import LOG, Feedback
from ..core.text import tr
from . import parameters as p
from .catchment_input import every_feature, open_source, plain_value

if TYPE_CHECKING:
    from ..core.catchment_series import CatchmentSeries
    from .run import Run


def catchment_table_input(name: str, label: str) -> p.Parameter:
    return p.explained(
        QgsProcessingParameterFeatureSource(name, label, [p.TABLE]),
        tr("Any table with the columns catchment, start, end and depth_mm."),
    )


def read_catchment_table(run: Run, name: str, extra: Sequence[str] = ()) -> CatchmentSeries:
    return series_of(open_source(run, name), run.feedback, extra)


def series_of(source: Any, feedback: Feedback = LOG, extra: Sequence[str] = ()) -> CatchmentSeries:
    """Read a vector layer or a Processing source. `extra` names more numeric columns to keep."""
    from ..core.io.catchment_table import parse_catchment_table

    columns = source.fields().names()
    return parse_catchment_table(columns, plain_rows(source), source.sourceName(), feedback, extra)


def plain_rows(source: Any) -> Iterator[list[Any]]:
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    for feature in every_feature(source, request):
        yield [plain_value(value) for value in feature.attributes()]
