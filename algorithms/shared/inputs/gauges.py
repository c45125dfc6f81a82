"""Gauges as a tool's input: a layer, files, or both."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
)

from ....core.io.gauges.settings import GaugeFileSettings
from ....core.model.periods import Period
from ....core.support.errors import InputError
from ....core.support.text import tr
from .. import parameters as p
from .gauge_options import gauge_options

if TYPE_CHECKING:
    from ....core.model.gauges import Gauges
    from ..run import Run

_NEEDED = "gauges_needed"
"""In the layer's metadata. To QGIS the layer is always optional, since files can stand for it."""


class _GaugeParameter(QgsProcessingParameterFeatureSource):
    """A layer, or the path of a file or folder that we can read though QGIS cannot."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        on_disk = isinstance(value, str) and os.path.exists(value)
        return on_disk or super().checkValueIsAcceptable(value, context)


def gauge_parameters(
    name: str = "GAUGES", label: str = "", optional: bool = False
) -> list[p.Parameter]:
    """The layer and the file, then advanced options whose names begin with the layer's."""
    label = label or tr("Rain gauges")
    layer = p.explained(
        _GaugeParameter(name, label, [p.POINTS], None, True),
        tr(
            "The output of Import gauges, or any point layer: a point for each reading, a point "
            "for each station with a table of readings, or one value a station if the raster "
            "has a single period. Columns are found by their names."
        ),
    )
    layer.setMetadata({_NEEDED: not optional})
    file = p.explained(
        QgsProcessingParameterFile(f"{name}_FILE", tr("Or a file"), optional=True),
        tr("Any file or folder that Import gauges reads. With a layer as well, both are read."),
    )
    files = QgsProcessingParameterMultipleLayers(
        f"{name}_FILES", tr("Or several files"), QgsProcessing.SourceType.TypeFile, optional=True
    )
    readings = p.explained(
        _GaugeParameter(f"{name}_READINGS", tr("Table of readings"), [p.TABLE], None, True),
        tr("For a layer of stations: their readings, with a row a reading or a column a station."),
    )
    options = [files, readings, *gauge_options(f"{name}_")]
    for option in (file, *options):
        option.setDescription(f"{label}: {option.description()}")
    for option in options:
        # Model Designer finds fault with a saved model that lacks an input which is not optional.
        if option.name().endswith(("_DATE_ORDER", "_DECIMAL", "_KIND", "_ONLY_RAIN")):
            option.setFlags(option.flags() | p.Parameter.Flag.FlagOptional)
    return [layer, file, *p.advanced(*options)]


def read_needed_gauges(
    run: Run, periods: Sequence[Period], keep_impossible: bool = False
) -> Gauges:
    """GAUGES, for a tool that cannot do without them."""
    gauges = read_gauge_layer(run, "GAUGES", periods, keep_impossible)
    if gauges is None:
        raise InputError(_how_to_give("GAUGES"))
    return gauges


def _how_to_give(name: str) -> str:
    return tr("Give the gauges as a layer ({layer}) or as a file ({layer}_FILE).").format(
        layer=name
    )


def read_gauge_layer(
    run: Run, name: str = "GAUGES", periods: Sequence[Period] = (), keep_impossible: bool = False
) -> Gauges | None:
    """None if optional gauges are not given. `periods` are the raster's, for gauges without times.

    Every layer and file that was given is read.
    """
    from ....core.io.gauges.read import describe_gauges
    from ....core.io.gauges.saved_layout import with_layout
    from .layer_cells import layer_sheets

    plain = GaugeFileSettings(layer_parameter=name, keep_impossible=keep_impossible)
    settings = run.settings(
        GaugeFileSettings, f"{name}_", layer_parameter=name, keep_impossible=keep_impossible
    )
    layer, readings = (
        layer_sheets(run, one, with_layout(settings)) if run.given(one) else []
        for one in (name, f"{name}_READINGS")
    )
    sheets, stations = (readings, layer) if readings else (layer, [])
    files = run.paths(f"{name}_FILE", several=f"{name}_FILES")
    if sheets or files:
        return describe_gauges(files, settings, run.feedback, periods, sheets, stations).gauges
    if run.tool.parameterDefinition(name).metadata()[_NEEDED]:
        raise InputError(_how_to_give(name))
    if settings != plain:
        message = tr("Options for reading gauges are set, but there are no gauges to read.")
        run.feedback.doubt("gauge_options_unused", message, _how_to_give(name))
    return None
