"""What the tools that adjust a stack to gauges have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from ...core.accumulation.settings import AccumulationSettings, Window
from ...core.model.quantities import Quantity
from ...core.pipeline.settings import AS_GIVEN, IntakeSettings
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.gauges import gauge_parameters, read_needed_gauges
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.job import verdict_parameters
from ..shared.options.methods import intake_parameters
from ..shared.run import Run
from ..shared.tool import Tool

if TYPE_CHECKING:
    from ...core.adjustment.method import Method
    from ...core.adjustment.period_result import Adjusted
    from ...core.model.field import Stack
    from ...core.model.gauges import Gauges


class AdjustTool(Tool):
    """Write `method`, and as needed `options`, `more_outputs` and `write_more`."""

    result: ClassVar[str]
    """The label of OUTPUT, and so the name of its layer."""
    has_error: ClassVar[bool] = False
    """Whether to offer the raster of `Fit.error`."""
    intake: ClassVar[IntakeSettings | None] = AS_GIVEN
    """The defaults: a paper's method is as published. None where there are no radar depths."""

    def method(self, run: Run) -> Method:
        raise NotImplementedError

    def options(self) -> list[p.Parameter]:
        """The method's own parameters."""
        return []

    def more_outputs(self) -> list[p.Parameter]:
        return []

    def write_more(self, run: Run, adjusted: Adjusted) -> None:
        """Add one period to the outputs of `more_outputs`."""

    def inputs(self) -> list[p.Parameter]:
        return [stack_input("INPUT", tr("Radar depths")), *gauge_parameters()]

    def declare(self) -> list[p.Parameter]:
        error = p.stack_output("OUTPUT_ERROR", tr("Standard error"), optional=True)
        return [
            *self.inputs(),
            *self.options(),
            *(intake_parameters(self.intake) if self.intake else []),
            p.stack_output("OUTPUT", self.result),
            *([error] if self.has_error else []),
            *self.more_outputs(),
            p.table_output("OUTPUT_FITS", tr("What was fitted"), optional=True, skipped=False),
            p.table_output("OUTPUT_GAUGES", tr("Gauges used"), p.POINTS, optional=True),
            *verdict_parameters(),
        ]

    def execute(self, run: Run) -> None:
        depths = read_stack(run, "INPUT", Quantity.DEPTH)
        self.write_adjusted(run, depths, read_needed_gauges(run, depths.periods))

    def write_adjusted(
        self, run: Run, depths: Stack, gauges: Gauges, scans: Stack | None = None
    ) -> None:
        from ...core.adjustment.tables import FitTable, GaugeTable
        from ...core.diagnosis.diagnosis import vet
        from ...core.gauges.overlap import check_overlap
        from ...core.pipeline.stages import Stages

        method, outputs = self.method(run), run.outputs
        intake = run.settings(IntakeSettings) if self.intake else AS_GIVEN
        check_overlap(depths.grid, depths.span, gauges, method.reach_km)
        every: dict[str, FitTable | GaugeTable] = {
            "OUTPUT_FITS": FitTable(method, intake.long_readings),
            "OUTPUT_GAUGES": GaugeTable(method, gauges, intake.long_readings),
        }
        tables = {name: table for name, table in every.items() if outputs.wanted(name)}
        count, track = len(depths), run.feedback.track
        if self.intake:
            vet(track(depths, count, (0, 0.2)), count, depths, gauges, run.stop_at, run.feedback)
        results = (
            Stages(method, intake)
            .fitted_to(depths.periods, gauges, _as_given(depths))
            .run(depths, gauges, run.feedback, scans)
        )
        for adjusted in track(results, count, (0.2 if self.intake else 0, 1)):
            outputs.add_field("OUTPUT", adjusted.field)
            if outputs.wanted("OUTPUT_ERROR"):
                outputs.add_field("OUTPUT_ERROR", adjusted.error())
            self.write_more(run, adjusted)
            for table in tables.values():
                table.add(adjusted)
        for name, table in tables.items():
            outputs.table(name, table.table())


def _as_given(depths: Stack) -> AccumulationSettings:
    """The clock of a stack whose periods are fixed. Only short ones are joined into hours."""
    first = depths.periods[0]
    apart = any(a.end > b.start for a, b in zip(depths.periods, depths.periods[1:]))
    window = Window.RUNNING if apart or first.hours >= 1 else Window.CLOCK
    minutes = max(round(60 * first.hours), 1)
    return AccumulationSettings(period=minutes, offset=first.end.minute % minutes, window=window)
