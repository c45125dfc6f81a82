"""The thresholds, for every tool that lists exceedances."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFeatureSource

from ....core.model.thresholds import Threshold, parse_thresholds
from ....core.support.text import tr
from .. import parameters as p
from ..inputs.catchment_table import plain_rows
from ..inputs.catchments import open_source
from ..run import Run


def threshold_parameters() -> list[p.Parameter]:
    """THRESHOLDS, THRESHOLD_TABLE and UNDECIDED."""
    table = QgsProcessingParameterFeatureSource(
        "THRESHOLD_TABLE", tr("Thresholds of single catchments"), [p.TABLE], None, True
    )
    return [
        p.explained(
            p.text("THRESHOLDS", tr("Thresholds, such as 20 mm in 1 h, 30 mm in 3 h")),
            tr(
                "They hold for every catchment. Durations are in min, h or d. For real time, name "
                "the levels of alarm, the lowest first: yellow: 20 mm in 1 h, red: 40 mm in 1 h."
            ),
        ),
        p.explained(
            table,
            tr(
                "A table with the columns catchment, duration_h and threshold_mm, and perhaps "
                "level. A catchment's own thresholds replace the general ones of the same duration."
            ),
        ),
        *p.advanced(
            p.flag("UNDECIDED", tr("Also list windows that missing time leaves undecided"), False)
        ),
    ]


def read_thresholds(run: Run) -> list[Threshold]:
    from ....core.io.tables.threshold_table import parse_threshold_table

    thresholds = parse_thresholds(run.value("THRESHOLDS") or "")
    if run.given("THRESHOLD_TABLE"):
        table = open_source(run, "THRESHOLD_TABLE")
        columns = table.fields().names()
        thresholds += parse_threshold_table(columns, plain_rows(table), table.sourceName())
    return thresholds
