"""Find faulty gauge readings."""

from __future__ import annotations

from ...core.gauges.checks.settings import RANGES, CheckSettings
from ...core.model.quantities import Quantity
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.gauges import gauge_parameters, read_needed_gauges
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.run import Run
from ..shared.tool import Tool


class CheckGauges(Tool):
    key = "checkgauges"
    title = tr("Check gauges")
    manual = tr(
        "Compares each rain gauge with the radar and with its neighbours. It flags negative and "
        "impossible values, stuck values, zeros while all around is wet, spikes, a backlog that "
        "is dumped in one step, and a clock that is off by a constant, such as local time taken "
        "for UTC. A cloudburst that the radar also sees is kept.\n\n"
        "Give it a stack of depths (from 'Accumulate'; hourly ones serve best) and a gauge layer. "
        "It writes the gauge layer without the flagged readings, and a layer of the flags with "
        "the reason for each. A clock offset is reported, and corrected only if you ask.\n\n"
        "'Merge radar and gauges' and 'Radar to catchments' make the same checks by themselves."
    )
    keywords = tr("gauge,quality control,QC,outlier,spike,stuck,blocked,clock,time zone,flag")

    def declare(self) -> list[p.Parameter]:
        default = CheckSettings()
        thresholds = {
            "missed_mm": tr("Rain that a silent gauge must have missed (mm in an hour)"),
            "spike_factor": tr("Spike: times the most that radar and neighbours show"),
            "spike_mm": tr("Spike: plus this margin (mm in an hour)"),
            "stuck_readings": tr("Equal readings in a row that count as stuck"),
        }
        numbers = [
            p.number(
                name.upper(),
                label,
                getattr(default, name),
                *RANGES[name],
                whole=name == "stuck_readings",
            )
            for name, label in thresholds.items()
        ]
        return [
            stack_input("INPUT", tr("Radar depths")),
            *gauge_parameters(),
            p.flag("CORRECT_CLOCK", tr("Correct clock offsets"), default.correct_clock),
            *p.advanced(*numbers),
            p.table_output("OUTPUT", tr("Checked gauges"), p.POINTS),
            p.table_output(
                "OUTPUT_FLAGS", tr("Gauge flags"), p.POINTS, optional=True, skipped=False
            ),
        ]

    def execute(self, run: Run) -> None:
        from ...core.diagnosis.screening import Screening
        from ...core.io.gauges.layer import gauge_table

        depths = read_stack(run, "INPUT", Quantity.DEPTH)
        gauges = read_needed_gauges(run, depths.periods, keep_impossible=True)
        screening = Screening(depths, gauges, run.settings(CheckSettings), run.feedback)
        run.outputs.table("OUTPUT", gauge_table(screening.sound))
        run.outputs.table("OUTPUT_FLAGS", screening.table())
