"""Thresholds and greatest totals of a catchment table."""

from __future__ import annotations

from ...core.model.thresholds import DURATIONS, parse_durations
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.catchment_table import catchment_table_input, read_catchment_table
from ..shared.options.thresholds import read_thresholds, threshold_parameters
from ..shared.run import Run
from ..shared.tool import Tool


class Thresholds(Tool):
    key = "thresholds"
    title = tr("Thresholds and greatest totals")
    manual = tr(
        "Moves a window along each catchment's series, a period at a time, and lists the windows "
        "whose rain reaches a threshold such as 30 mm in 3 h. Thresholds hold for all catchments, "
        "or come from a table for single ones.\n\n"
        "A second table has each catchment's greatest totals over 1, 3, 6 and 24 hours, or other "
        "durations.\n\n"
        "Missing time never counts as dry. A window with missing time has no depth_mm; its "
        "known_mm is the least that fell, and counts as an exceedance if it reaches the threshold."
    )
    keywords = tr("exceedance, warning, alert, maximum, duration, design rainfall, moving sum")

    def declare(self) -> list[p.Parameter]:
        return [
            catchment_table_input("INPUT", tr("Catchment table")),
            *threshold_parameters(),
            *p.advanced(p.text("DURATIONS", tr("Durations of the greatest totals"), DURATIONS)),
            p.table_output("OUTPUT", tr("Exceedances")),
            p.table_output("OUTPUT_MAXIMA", tr("Greatest totals"), optional=True, skipped=False),
        ]

    def execute(self, run: Run) -> None:
        from ...core.areal.thresholds import exceedance_table, maxima_table

        feedback = run.feedback
        thresholds = read_thresholds(run)
        durations_h = parse_durations(run.value("DURATIONS") or DURATIONS)
        if not thresholds:
            feedback.note(
                "no_thresholds",
                tr("With no THRESHOLDS and no THRESHOLD_TABLE, the table of exceedances is empty."),
            )
        series = read_catchment_table(run, "INPUT")
        feedback.progress(0.6)
        exceedances = exceedance_table(
            series, thresholds, feedback, undecided=run.value("UNDECIDED")
        )
        run.outputs.table("OUTPUT", exceedances)
        feedback.progress(0.8)
        if run.outputs.wanted("OUTPUT_MAXIMA"):
            run.outputs.table("OUTPUT_MAXIMA", maxima_table(series, durations_h, feedback))
        feedback.progress(1)
