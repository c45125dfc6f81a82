"""Gauges as a tool's input, and the options that settle how they are read."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
)

from ....core.io.gauges.settings import LAYER_OPTIONS, GaugeFileSettings, Unit
from ....core.model.periods import Period, TimeLabel
from ....core.support.text import tr
from .. import parameters as p

if TYPE_CHECKING:
    from ....core.model.gauges import Gauges
    from ..run import Run


def shared_options(prefix: str = "") -> dict[str, p.Parameter]:
    """The options of Import gauges that tools with a gauge layer have too, by their settings."""
    labels = {
        TimeLabel.FROM_FILE: tr("From the column's name, else the end"),
        TimeLabel.START: tr("Start of the reading"),
        TimeLabel.END: tr("End of the reading"),
    }
    units = {unit: unit.value or tr("From the file, else mm") for unit in Unit}
    options = [
        p.text(f"{prefix}STATION_FIELD", tr("Column of the station")),
        p.text(f"{prefix}TIME_FIELD", tr("Column of the time")),
        p.text(f"{prefix}VALUE_FIELD", tr("Column of the rain")),
        p.explained(
            p.number(f"{prefix}STEP", tr("Length of a reading (minutes)"), None, 0),
            tr("Needed only where the times do not show it, as with one time a station."),
        ),
        p.explained(
            p.text(f"{prefix}TIME_ZONE", tr("Time zone of the readings")),
            tr(
                "Europe/Berlin for a clock with summer time, UTC+1 for one without. Times that "
                "state their own offset keep it. Empty: as the file says, else UTC."
            ),
        ),
        p.choice(
            f"{prefix}TIME_LABEL", tr("A time marks the"), labels, GaugeFileSettings.time_label
        ),
        p.choice(f"{prefix}UNIT", tr("Unit of the rain"), units, GaugeFileSettings.unit),
        QgsProcessingParameterCrs(f"{prefix}CRS", tr("CRS of the positions"), None, True),
    ]
    return dict(zip(LAYER_OPTIONS, options))


def gauge_parameters(
    name: str = "GAUGES", label: str = "", optional: bool = False
) -> list[p.Parameter]:
    """The layer, then advanced options whose names begin with the layer's."""
    label = label or tr("Rain gauges")
    layer = p.explained(
        QgsProcessingParameterFeatureSource(name, label, [p.POINTS], None, optional),
        tr(
            "The output of Import gauges, or any point layer: a point for each reading, a point "
            "for each station with a table of readings, or one value a station if the raster "
            "has a single period. Columns are found by their names."
        ),
    )
    readings = p.explained(
        QgsProcessingParameterFeatureSource(
            f"{name}_READINGS", tr("Table of readings"), [p.TABLE], None, True
        ),
        tr("For a layer of stations: their readings, with a row a reading or a column a station."),
    )
    options = [readings, *shared_options(f"{name}_").values()]
    for option in options:
        option.setDescription(f"{label}: {option.description()}")
    return [layer, *p.advanced(*options)]


def read_gauge_layer(
    run: Run, name: str = "GAUGES", periods: Sequence[Period] = (), keep_impossible: bool = False
) -> Gauges | None:
    """None if the layer is not given. `periods` are the raster's, for gauges that lack times."""
    from ....core.io.gauges.assemble import assemble
    from .gauge_sheets import layer_sheets

    if not run.given(name):
        return None
    settings = run.settings(
        GaugeFileSettings, f"{name}_", layer_parameter=name, keep_impossible=keep_impossible
    )
    sheets, stations = layer_sheets(run, name, settings), []
    if run.given(f"{name}_READINGS"):
        sheets, stations = layer_sheets(run, f"{name}_READINGS", settings), sheets
    return assemble(sheets, stations, settings, run.feedback, periods)
