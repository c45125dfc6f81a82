"""Events: the storms in a catchment table, and how rare they were."""

from __future__ import annotations

from ...core.events.settings import EventSettings, RaritySettings
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs import design
from ..shared.inputs.catchment_table import catchment_table_input, read_each_catchment
from ..shared.inputs.catchments import (
    catchment_layer_parameters,
    downstream_parameter,
    read_catchment_layer,
)
from ..shared.run import Run
from ..shared.tool import Tool


class FindEvents(Tool):
    key = "events"
    title = tr("Events")
    manual = tr(
        "Separates each catchment's series into storms, by a dry time between them and a least "
        "depth. Each gets its span, depth, peak intensity and the rain of the days before. A "
        "second table has each event's greatest total for each duration.\n\n"
        "With design rainfall, these get return periods, and each event its worst duration. "
        "Beyond the table, return_period_years is NULL and return_period reads 'over 100 years'. "
        "KOSTRA and the areal reduction need the catchments' polygons.\n\n"
        "Missing time never counts as dry. An event with missing time has no depth_mm; its "
        "known_mm is the least that fell."
    )
    keywords = tr("storm, event, return period, design rainfall, KOSTRA, Atlas 14, IFD, flood")

    def declare(self) -> list[p.Parameter]:
        usual = EventSettings
        return [
            catchment_table_input("INPUT", tr("Catchment table")),
            p.number("DRY_HOURS", tr("Dry time between events (hours)"), usual.dry_hours, 0.01),
            p.number("MIN_DEPTH_MM", tr("Least depth of an event (mm)"), usual.min_depth_mm, 0),
            design.durations_parameter(),
            *design.design_parameters(),
            *catchment_layer_parameters(tr("Catchments, for KOSTRA or their areas"), True),
            *p.advanced(
                p.explained(
                    p.number(
                        "WET_MM_H", tr("Least rain of a wet period (mm/h)"), usual.wet_mm_h, 0
                    ),
                    tr("A period of more than an hour is wet from this many mm."),
                ),
                p.number(
                    "ANTECEDENT_DAYS", tr("Days before an event"), usual.antecedent_days, 0.01
                ),
                downstream_parameter(),
            ),
            p.table_output("OUTPUT", tr("Events")),
            p.table_output(
                "OUTPUT_MAXIMA", tr("Greatest totals of the events"), optional=True, skipped=False
            ),
        ]

    def execute(self, run: Run) -> None:
        from ...core.events.places import at_catchments
        from ...core.events.tables import event_tables

        settings, hours = run.settings(EventSettings), design.read_durations(run)
        polygons = read_catchment_layer(run) if run.given("CATCHMENTS") else None
        table, curves = design.read_design_table(run, polygons), None
        if table is None and polygons is not None:
            raise InputError(
                tr("CATCHMENTS only place a DESIGN table. Give one, or leave them out.")
            )
        names, each = read_each_catchment(run, "INPUT")
        if table is not None:
            curves = at_catchments(
                table, names, polygons, run.settings(RaritySettings), run.feedback
            )
        tracked = run.feedback.track(each, len(names), (0.5, 0.7))
        events, maxima = event_tables(tracked, hours, settings, curves, run.feedback)
        run.outputs.table("OUTPUT", events)
        run.outputs.table("OUTPUT_MAXIMA", maxima)
        run.feedback.progress(1)
