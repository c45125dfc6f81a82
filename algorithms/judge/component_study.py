"""Component study."""

from __future__ import annotations

from ...core.model.quantities import Quantity
from ...core.support.feedback import SILENT
from ...core.support.text import tr
from ...core.validation.settings import ValidationSettings
from ..shared import parameters as p
from ..shared.inputs.radar import radar_file_parameters, read_stack, stack_input
from ..shared.options.periods import accumulation_settings, period_parameters
from ..shared.options.radar import chain_parameters, chain_settings
from ..shared.options.validation import plan_parameters, read_plan
from ..shared.run import Run
from ..shared.tool import Tool

_STUDIED = ("ADVECTION", "RAIN_TYPE")


class ComponentStudyTool(Tool):
    key = "componentstudy"
    title = tr("Component study")
    manual = tr(
        "Shows which steps pay off on your data. It cross-validates and ranks the 24 "
        "combinations of Gerstner and Heinemann (2008): with and without advection, bias "
        "correction and statistical objective analysis, each with one Z-R law, the automatic "
        "rain type and the manual one.\n\n"
        "Give the radar's scans, not sums of them. Rain type needs reflectivity, and the manual "
        "type a table of time spans; without these there are 8 or 16 combinations, and the "
        "report says so."
    )
    keywords = tr("ablation,combinations,sensitivity,advection,rain type,bias,soa,validation")

    def declare(self) -> list[p.Parameter]:
        steps = [*period_parameters(), *chain_parameters(shown=("RAIN_TYPE_TABLE",))]
        return [
            stack_input("INPUT", tr("Radar scans")),
            *plan_parameters(),
            *(parameter for parameter in steps if parameter.name() not in _STUDIED),
            *p.advanced(*radar_file_parameters()),
            p.table_output("OUTPUT", tr("Ranked combinations")),
            p.report_output("OUTPUT_REPORT", tr("Component study report")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.accumulation.windows import windows
        from ...core.model.sweep import Sweep
        from ...core.radar.gridding.polar_to_grid import gridder
        from ...core.reports.studies import component_report
        from ...core.validation.components import study_components

        radar = read_stack(run, "INPUT", Quantity.REFLECTIVITY, Quantity.RATE, Quantity.DEPTH)
        chain, clock = chain_settings(run), accumulation_settings(run)
        periods = windows(radar.periods, clock, run.feedback)
        cells = radar.geometry
        grid = gridder(cells, chain.grid, SILENT).grid if isinstance(cells, Sweep) else cells
        plan = read_plan(run, grid, periods)
        lengths = run.settings(ValidationSettings).lengths
        study = study_components(radar, plan, periods, chain, clock, lengths, run.feedback)
        run.outputs.table("OUTPUT", study.table())
        if run.outputs.wanted("OUTPUT_REPORT"):
            run.outputs.text("OUTPUT_REPORT", component_report(study, plan))
