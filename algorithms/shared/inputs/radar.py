"""Radar and stack inputs: their parameters, and the stack that they stand for."""

from __future__ import annotations

import os
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterLayer,
)

from ....core.accumulation.settings import AccumulationSettings
from ....core.io.radar.settings import (
    AS_FILES_SAY,
    Extent,
    GivenQuantity,
    RadarFileSettings,
    StepKind,
)
from ....core.model.periods import TimeLabel
from ....core.model.quantities import Quantity
from ....core.support.errors import InputError, NeedsSetting
from ....core.support.text import tr
from .. import parameters as p
from ..host.compat import crs_text
from ..host.sources import resolved
from ..parameters import Parameter
from ..run import Run

if TYPE_CHECKING:
    from ....core.model.field import Stack

_GDAL_SOURCES = ("NETCDF:", "HDF5:", "ZARR:", "/VSI")


class _StackParameter(QgsProcessingParameterRasterLayer):
    """A raster layer, or the path of a file or folder that we can read though QGIS cannot."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        on_disk = isinstance(value, str) and (
            os.path.exists(value) or value.upper().startswith(_GDAL_SOURCES)
        )
        return on_disk or super().checkValueIsAcceptable(value, context)


def stack_input(name: str, label: str, *, optional: bool = False) -> Parameter:
    return _StackParameter(name, label, None, optional)


def radar_file_parameters(*, in_view: bool = False) -> list[Parameter]:
    """What a file may leave unsaid. All are advanced, but for the first four if `in_view`."""
    unsaid = tr("From the file")
    quantities = {given: given.value.units if given.value else unsaid for given in GivenQuantity}
    labels = {TimeLabel.FROM_FILE: unsaid, TimeLabel.START: tr("Start"), TimeLabel.END: tr("End")}
    first_time = QgsProcessingParameterDateTime("FIRST_TIME", tr("First time (UTC)"), optional=True)
    kinds = {
        StepKind.FROM_FILE: unsaid,
        StepKind.OWN_RAIN: tr("Its own rain: a depth or a mean rate"),
        StepKind.RUNNING_TOTAL: tr("A running total"),
        StepKind.INSTANT: tr("The rate at an instant"),
    }
    helped = [
        (
            p.text("VARIABLE", tr("Variable")),
            tr("Which variable or moment to read, where a file has several."),
        ),
        (
            QgsProcessingParameterCrs("CRS", tr("CRS of the radar"), optional=True),
            tr("For a NetCDF file or raster that states none, or a wrong one."),
        ),
        (
            p.choice("QUANTITY", tr("Unit of the radar"), quantities, AS_FILES_SAY.quantity),
            tr("For a file that states no unit, or to choose among several quantities."),
        ),
        (
            p.choice(
                "TIME_LABEL", tr("A radar depth's time marks its"), labels, AS_FILES_SAY.time_label
            ),
            tr("Whether a single time stamp is the start or the end of the depth's period."),
        ),
        (
            p.text("SELECT", tr("Radar or product to read")),
            tr("Where several are mixed: a word of its name, or a part of its files' names."),
        ),
        (first_time, tr("For rasters without times: that of the first band of the first file.")),
        (
            p.number("STEP", tr("Radar time step (minutes)"), None, 0),
            tr("The time that each depth covers, and the spacing of times after the first time."),
        ),
        (
            p.number("VALUE_GAIN", tr("Gain of stored numbers"), None),
            tr("Value = gain * stored number + offset. Replaces the file's gain."),
        ),
        (
            p.number("VALUE_OFFSET", tr("Offset of stored numbers"), None),
            tr("Value = gain * stored number + offset. Replaces the file's offset."),
        ),
        (
            p.number("NODATA", tr("Stored number for missing"), None),
            tr("Read as missing, besides the codes that the file names."),
        ),
        (
            p.number("UNDETECT", tr("Stored number for no echo"), None),
            tr("Read as dry, even if the file names it as its code for missing."),
        ),
        (
            p.number("ELEVATION_DEG", tr("Elevation of the sweep (degrees)"), None, -5, 90),
            tr("The nearest sweep of a polar volume is read. By default, the lowest."),
        ),
        (
            p.number("SITE_LON", tr("Radar longitude (degrees east)"), None, -180, 360),
            tr("For polar files that hold no site, such as DWD's DX."),
        ),
        (
            p.number("SITE_LAT", tr("Radar latitude (degrees north)"), None, -90, 90),
            tr("For polar files that hold no site, such as DWD's DX."),
        ),
        (
            p.number("SITE_ALTITUDE_M", tr("Antenna altitude (m)"), None),
            tr("Above sea level, for polar files that hold no site."),
        ),
        (
            p.number("GATE_M", tr("Gate length (m)"), None, 0),
            tr("For a text table of rays by gates."),
        ),
        (
            p.added(p.choice("STEP_KIND", tr("A radar step holds"), kinds, StepKind.FROM_FILE)),
            tr("For depths that may be running totals, and rates that may be means."),
        ),
        (
            p.text("RADAR_TIME_ZONE", tr("Time zone of the radar")),
            tr("For files whose times are not UTC: a name such as Europe/Berlin, or UTC+1."),
        ),
    ]
    every = [p.explained(parameter, text) for parameter, text in helped]
    shown = 4 if in_view else 0
    return [*every[:shown], *p.advanced(*every[shown:])]


def extent_parameter() -> Parameter:
    extent = QgsProcessingParameterExtent("EXTENT", tr("Crop to"), optional=True)
    return p.explained(extent, tr("Only the cells that this extent touches are read."))


def radar_file_settings(run: Run) -> RadarFileSettings:
    """The settings of `radar_file_parameters`; the defaults if the tool does not have them."""
    if run.tool.parameterDefinition("TIME_LABEL") is None:
        return AS_FILES_SAY
    return run.settings(RadarFileSettings, extent=None)


def given_extent(run: Run) -> Extent | None:
    """The value of `extent_parameter`."""
    if not run.given("EXTENT"):
        return None
    box = run.get("Extent", "EXTENT")
    corners = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return Extent(*corners, crs_text(run.get("ExtentCrs", "EXTENT")))


def read_sources(run: Run, values: list[Any], settings: RadarFileSettings) -> Stack:
    """Open layers, layer ids, paths and GDAL sources as one stack."""
    from ....core.io.radar.read import open_radar

    found = [resolved(value, run.context) for value in values]
    sources = [one.source() if isinstance(one, QgsMapLayer) else str(one) for one in found]
    names = [output.name() for output in run.tool.destinationParameterDefinitions()]
    outputs = [v for name in names if isinstance(v := sink_of(run.parameters.get(name)), str)]
    layer = next((one for one in found if isinstance(one, QgsMapLayer)), None)
    span = None
    if run.given("START") or run.given("END"):
        from ....core.pipeline.radar_span import radar_span

        span = radar_span(run.settings(AccumulationSettings))
    read = partial(open_radar, sources, feedback=run.feedback, outputs=outputs, span=span)
    if settings.crs or layer is None or layer.dataProvider() is None:
        return read(settings)
    own, assigned = layer.dataProvider().crs(), layer.crs()
    as_assigned = replace(settings, crs=crs_text(assigned) if assigned != own else None)
    try:
        # QGIS may have given a default CRS to a file whose own it cannot find, but we can.
        return read(as_assigned if own.isValid() else settings)
    except NeedsSetting:
        if own.isValid() or not as_assigned.crs:
            raise
    run.feedback.info(tr("The CRS that the radar layer has in QGIS is used."))
    return read(as_assigned)


def sink_of(value: Any) -> Any:
    """The path within an output's definition, or any other value as it is."""
    return value.sink.staticValue() if hasattr(value, "sink") else value


def stack_value(run: Run, name: str) -> Any:
    """What was given for a `stack_input`, as `read_sources` takes it."""
    definition = run.tool.parameterDefinition(name)
    if value := run.parameters.get(name) or definition.defaultValue():
        return sink_of(value)
    message = tr("'{input}' is empty. Choose a raster.")
    raise InputError(message.format(input=definition.description()))


def read_stack(run: Run, name: str, *quantities: Quantity) -> Stack:
    """The stack that a `stack_input` stands for; it must hold one of `quantities`, if any."""
    label = run.tool.parameterDefinition(name).description()
    return _checked_stack(run, stack_value(run, name), label, quantities)


def layer_stack(run: Run, layer: QgsMapLayer, *quantities: Quantity) -> Stack:
    """As `read_stack`, for one layer of a parameter that takes several."""
    return _checked_stack(run, layer, layer.name(), quantities)


def _checked_stack(run: Run, value: Any, label: str, quantities: tuple[Quantity, ...]) -> Stack:

    try:
        stack = read_sources(run, [value], radar_file_settings(run))
    except NeedsSetting as error:
        if run.tool.parameterDefinition("TIME_LABEL") is not None:
            raise
        remedy = tr("These settings are in 'Import radar': run that first, and use its output.")
        raise InputError(f"{error} {remedy}") from error
    if quantities and stack.quantity not in quantities:
        raise InputError(_wrong_quantity(label, stack.quantity, quantities))
    return stack


def _wrong_quantity(label: str, found: Quantity, wanted: tuple[Quantity, ...]) -> str:
    message = tr("'{input}' holds {found}, but this tool needs {wanted}.").format(
        input=label,
        found=f"{found.value} ({found.units})",
        wanted=tr(" or ").join(f"{one.value} ({one.units})" for one in wanted),
    )
    if found is Quantity.POWER:
        return f"{message} " + tr("Run 'Received power to reflectivity' first.")
    if found is Quantity.REFLECTIVITY and {Quantity.RATE, Quantity.DEPTH} & set(wanted):
        return f"{message} " + tr("Run 'Reflectivity to rain rate' first.")
    if found is Quantity.RATE and Quantity.DEPTH in wanted:
        return f"{message} " + tr("Run 'Accumulate' first.")
    return f"{message} " + tr("Choose another raster.")
