"""Build clutter map."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFeatureSource

from ...core.model.quantities import Quantity
from ...core.radar.clutter.settings import ClutterMapSettings
from ...core.support.text import tr
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.inputs.time_spans import read_spans
from ..shared.parameters import TABLE, Parameter, advanced, number, stack_output
from ..shared.run import Run
from ..shared.tool import Tool


class BuildClutterMap(Tool):
    key = "buildcluttermap"
    title = tr("Build clutter map")
    keywords = tr("ground echo, false echo, dry, rain-free, monthly")
    manual = tr(
        "Finds echoes that are there without rain. The output has a band a calendar month, and "
        "holds the share of that month's rain-free scans in which each cell has an echo. Give it "
        "to 'Remove clutter and blocked beams' or to 'Radar to catchments'.\n\n"
        "Name the rain-free times in a table with the columns start and end, or let the tool take "
        "the scans in which echoes cover little of the area."
    )

    def declare(self) -> list[Parameter]:
        defaults = ClutterMapSettings()
        label = tr("Rain-free times (empty: find them)")
        return [
            stack_input("INPUT", tr("Reflectivity")),
            QgsProcessingParameterFeatureSource("DRY_TABLE", label, [TABLE], optional=True),
            *advanced(
                number("ECHO_DBZ", tr("An echo is at least (dBZ)"), defaults.echo_dbz),
                number(
                    "MAX_ECHO_SHARE",
                    tr("Rain-free: echoes cover at most this share of the area"),
                    defaults.max_echo_share,
                ),
            ),
            stack_output("OUTPUT", tr("Clutter map")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.radar.clutter.monthly_maps import clutter_maps

        scans = read_stack(run, "INPUT", Quantity.REFLECTIVITY)
        settings = run.settings(ClutterMapSettings, dry_spans=read_spans(run, "DRY_TABLE"))
        run.outputs.stack("OUTPUT", clutter_maps(scans, settings, run.feedback))
