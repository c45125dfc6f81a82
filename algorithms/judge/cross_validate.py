"""Cross-validate."""

from __future__ import annotations

from ...core.adjustment.settings import MethodName
from ...core.model.quantities import Quantity
from ...core.support.text import tr
from ...core.validation.settings import ValidationSettings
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


class CrossValidate(Tool):
    key = "crossvalidate"
    title = tr("Cross-validate")
    manual = tr(
        "Shows which adjustment method suits your radar and gauges. Gauges are withheld, each "
        "method estimates the rain in their cells from the others, and the estimates are scored "
        "against what the withheld gauges measured. A withheld gauge influences nothing.\n\n"
        "Give the unadjusted depths from 'Accumulate'. Gauges are withheld one at a time or in "
        "folds, unless you give independent gauges to judge by. These may be daily ones: the "
        "estimates are summed to their readings.\n\n"
        "The report gives the verdict. The table has the scores by period length, by intensity "
        "and by gauge, and the pairs hold each estimate beside its gauge."
    )
    keywords = tr("validation,leave-one-out,folds,rmse,score,accuracy,verify,compare methods")

    def declare(self) -> list[p.Parameter]:
        usual = MethodName.MERGE, MethodName.SOA, MethodName.BIAS, MethodName.BRANDES
        return [
            *trial_parameters(*usual, MethodName.KED, MethodName.KRIGING),
            p.table_output("OUTPUT", tr("Scores")),
            p.table_output("OUTPUT_PAIRS", tr("Pairs"), p.POINTS, optional=True),
            p.report_output("OUTPUT_REPORT", tr("Cross-validation report")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.diagnosis.diagnosis import Diagnosis
        from ...core.reports.gain import claimed
        from ...core.reports.validation import validation_report, verdict
        from ...core.validation.cross_validation import cross_validate
        from ...core.validation.tables import pair_table, score_table
        from ..shared.run_record import run_record

        depths = read_stack(run, "INPUT", Quantity.DEPTH)
        methods, scans = read_methods(run)
        plan = read_plan(run, depths.grid, depths.periods)
        lengths = run.settings(ValidationSettings).lengths
        diagnosis, labels = Diagnosis(plan.gauges, depths), method_labels()
        pairs = cross_validate(
            on_trial(run, depths.map(diagnosis.add)), methods, plan, lengths, run.feedback, scans
        )
        diagnosis.report(run.feedback)
        found = run_record(run).verdict
        run.feedback.info(" ".join(claimed(verdict(pairs, labels), found)))
        run.outputs.table("OUTPUT", score_table(pairs))
        run.outputs.table("OUTPUT_PAIRS", pair_table(pairs))
        if run.outputs.wanted("OUTPUT_REPORT"):
            run.outputs.text("OUTPUT_REPORT", validation_report(pairs, labels, plan, found))
