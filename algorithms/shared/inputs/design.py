"""The design table and the durations, for every tool that says how rare a rain was."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsMapLayer, QgsProcessingParameterFile

from ....core.events.settings import RaritySettings
from ....core.model.design_rain import DesignRain, DesignUnit, MaximaSeries
from ....core.model.thresholds import parse_durations
from ....core.support.errors import InputError
from ....core.support.text import tr
from .. import parameters as p
from ..host.sources import layer_file, resolved
from ..run import Run
from .catchment_table import plain_rows

if TYPE_CHECKING:
    from ....core.model.catchments import Catchments
    from ....core.model.grid import Grid


def durations_parameter() -> p.Parameter:
    return p.explained(
        p.text("DURATIONS", tr("Durations")),
        tr("Such as 15 min, 1 h, 3 d. If empty, the usual ones that the periods add up to."),
    )


def read_durations(run: Run) -> list[float]:
    return parse_durations(run.value("DURATIONS") or "")


def clock_parameter() -> p.Parameter:
    return p.explained(
        p.flag("CLOCK_CORRECTION", tr("Allow for clock periods"), False),
        tr("A sliding hour holds 14% more on average than the wettest clock hour (Weiss 1964)."),
    )


def design_parameters() -> list[p.Parameter]:
    table = QgsProcessingParameterFile(
        "DESIGN", tr("Design rainfall"), optional=True, fileFilter=tr("All files (*)")
    )
    units = dict(zip(DesignUnit, (tr("From the file"), "mm", tr("Inches"))))
    series = dict(zip(MaximaSeries, (tr("As in the table"), tr("Annual"), tr("Partial"))))
    return [
        p.explained(
            table,
            tr(
                "One of KOSTRA's files, a CSV of NOAA Atlas 14 or the Bureau of Meteorology, a "
                "table of durations by return periods, or the result of 'Design rainfall'."
            ),
        ),
        p.explained(
            p.flag("AREAL_REDUCTION", tr("Reduce point depths to the area"), False),
            tr("By the factor of Koutsoyiannis and Xanthopoulos (1999)."),
        ),
        *p.advanced(
            clock_parameter(),
            p.choice("SERIES", tr("Series of the return periods"), series, RaritySettings.series),
            p.choice("DESIGN_UNIT", tr("Unit of the design table"), units, DesignUnit.FROM_FILE),
        ),
    ]


def read_design_table(run: Run, area: Catchments | Grid | None) -> DesignRain | None:
    """Scripts and models may also give a layer, a folder or a list of files."""
    from ....core.events.places import lon_lat
    from ....core.io.design.read import read_design
    from ....core.io.design.tables import design_table

    if not run.given("DESIGN"):
        if run.settings(RaritySettings) != RaritySettings():
            raise InputError(
                tr("AREAL_REDUCTION, CLOCK_CORRECTION and SERIES need a DESIGN table.")
            )
        return None
    given, unit = run.parameters["DESIGN"], run.choice("DESIGN_UNIT", DesignUnit)
    values = [resolved(one, run.context) for one in (given if isinstance(given, list) else [given])]
    layer = values[0]
    if isinstance(layer, QgsMapLayer) and "return_period_years" in layer.fields().names():
        rows = [["" if cell is None else str(cell) for cell in row] for row in plain_rows(layer)]
        return design_table([layer.fields().names(), *rows], layer.name(), unit)
    paths = [layer_file(one) if isinstance(one, QgsMapLayer) else str(one) for one in values]
    return read_design(paths, unit, None if area is None else lon_lat(area), run.feedback)
