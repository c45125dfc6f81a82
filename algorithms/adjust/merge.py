"""Our own merge of radar and gauges."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.model.quantities import Quantity
from ...core.pipeline.settings import IntakeSettings
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.run import Run
from .base import AdjustTool

if TYPE_CHECKING:
    from ...core.adjustment.method import Method
    from ...core.adjustment.period_result import Adjusted


class MergeRadarAndGauges(AdjustTool):
    key = "merge"
    title = tr("Merge radar and gauges (recommended)")
    result = tr("Adjusted rain (merge)")
    manual = tr(
        "Our most accurate adjustment of radar depths to rain gauges, with nothing to tune. From "
        "the gauges it learns how far the rain drifted, the radar's bias and the pattern of what "
        "is left, using the last 48 hours, or 48 days of daily data. "
        "Far from any gauge the result is the bias-corrected radar. Where the radar is "
        "missing, gauges within 40 km fill in.\n\n"
        "Give it a stack of depths (from 'Accumulate') and a gauge layer. It writes the merged "
        "depths and, if you wish, their standard error, a raster that marks the filled cells, a "
        "table of what was fitted in each period and a layer of the gauges with the reason for "
        "each one that was not used.\n\n"
        "Faulty gauges are left out as in 'Check gauges'. A period with no usable gauge keeps the "
        "bias of the recent rain; the log and the table say so."
    )
    keywords = tr("gauge,adjustment,merging,kriging,uncertainty,error,radar,rain,best")
    has_error = True
    intake = IntakeSettings()

    def options(self) -> list[p.Parameter]:
        return p.advanced(p.flag("CHECK_GAUGES", tr("Leave out faulty gauges"), True))

    def more_outputs(self) -> list[p.Parameter]:
        return [p.stack_output("OUTPUT_FILLED", tr("Cells filled from gauges"), optional=True)]

    def write_more(self, run: Run, adjusted: Adjusted) -> None:
        import numpy as np

        marks = np.where(np.isnan(adjusted.field.values), np.nan, adjusted.filled)
        run.outputs.add_field("OUTPUT_FILLED", adjusted.companion(marks, Quantity.FILLED))

    def method(self, run: Run) -> Method:
        from ...core.adjustment.checked import Checked
        from ...core.adjustment.methods.merge.method import Merge

        return Checked(Merge()) if run.value("CHECK_GAUGES") else Merge()
