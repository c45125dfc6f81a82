"""Network study."""

from __future__ import annotations

from ...core.adjustment.settings import MethodName
from ...core.model.quantities import Quantity
from ...core.support.text import tr
from ...core.validation.settings import NetworkSettings, ValidationSettings
from ..shared import parameters as p
from ..shared.inputs.radar import read_stack
from ..shared.options.validation import (
    method_labels,
    on_trial,
    read_methods,
    read_plan,
    trial_parameters,
)
from ..shared.run import Run
from ..shared.tool import Tool


class NetworkStudy(Tool):
    key = "networkstudy"
    title = tr("Network study")
    manual = tr(
        "Shows what your gauges are worth: the error against the number of gauges, after "
        "Gerstner and Heinemann (2008).\n\n"
        "Give the unadjusted depths from 'Accumulate'. The methods are cross-validated again and "
        "again with random parts of the network. The same withheld or independent gauges judge "
        "every size. Out come a report and a table of scores by method and number of gauges."
    )
    keywords = tr("gauge density,thinning,network design,sensitivity,validation")

    def declare(self) -> list[p.Parameter]:
        networks = tr("Random networks of each size, at least")
        return [
            *trial_parameters(MethodName.MERGE, MethodName.SOA, MethodName.KRIGING),
            *p.advanced(
                p.text("SIZES", tr("Numbers of gauges (empty: about six, up to all)")),
                p.number("NETWORKS", networks, NetworkSettings.networks, 1, 1000, whole=True),
                p.number("SEED", tr("Seed"), NetworkSettings.seed, 0, whole=True),
            ),
            p.table_output("OUTPUT", tr("Scores by number of gauges")),
            p.report_output("OUTPUT_REPORT", tr("Network study report")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.diagnosis.diagnosis import Diagnosis
        from ...core.reports.studies import network_report
        from ...core.validation.network import network_table, study_network
        from ..shared.run_record import run_record

        settings, lengths = run.settings(NetworkSettings), run.settings(ValidationSettings).lengths
        depths = read_stack(run, "INPUT", Quantity.DEPTH)
        methods, scans = read_methods(run)
        plan = read_plan(run, depths.grid, depths.periods)
        diagnosis = Diagnosis(plan.gauges, depths)
        watched = on_trial(run, depths.map(diagnosis.add))
        study = study_network(watched, methods, plan, settings, lengths, run.feedback, scans)
        diagnosis.report(run.feedback)
        run.outputs.table("OUTPUT", network_table(study))
        if run.outputs.wanted("OUTPUT_REPORT"):
            page = network_report(study, method_labels(), plan, run_record(run).verdict)
            run.outputs.text("OUTPUT_REPORT", page)
