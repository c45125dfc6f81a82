"""Cuccoli's space-time Z-R."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.accumulation.settings import AccumulationSettings, Window
from ...core.adjustment.settings import CuccoliSettings, Regression
from ...core.model.quantities import Quantity
from ...core.radar.settings import ChainSettings, ZRSettings
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.gauges import gauge_parameters, read_needed_gauges
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.methods import max_factor_parameter, optional_period_parameters
from ..shared.run import Run
from .base import AdjustTool

if TYPE_CHECKING:
    from ...core.adjustment.method import Method
    from ...core.adjustment.period_result import Adjusted

_DEFAULT = CuccoliSettings()


class CuccoliSpaceTime(AdjustTool):
    key = "cuccoli"
    title = tr("Cuccoli space-time Z-R")
    result = tr("Adjusted rain (Cuccoli)")
    manual = tr(
        "Turns reflectivity into rain depths by log R = A + B log Z, with A and B regressed at "
        "each gauge over moving time windows and interpolated between the gauges, after Cuccoli "
        "et al.\n\n"
        "Give it a stack of scans and gauges that report several times within a period. Rain rates "
        "serve too: they are turned back by Z = 200 R^1.6. Optional outputs are the rasters of A, "
        "B, the reflectivity's variability and the estimated relative error, and a layer with each "
        "gauge's regression, variability ratios and relative error.\n\n"
        "The method was made for events of several hours. A period in which no gauge has enough "
        "wet pairs keeps the standard law; the log and the table say so."
    )
    keywords = tr("Z-R,reflectivity,regression,effective variance,gauge,adjustment,radar,rain")

    def inputs(self) -> list[p.Parameter]:
        return [stack_input("INPUT", tr("Reflectivity scans")), *gauge_parameters()]

    def options(self) -> list[p.Parameter]:
        window = p.number("WINDOW_MINUTES", tr("Moving time window (minutes)"), None, 1)
        return [
            *optional_period_parameters(tr("If empty, the whole input is one period.")),
            p.explained(window, tr("If empty, a quarter of the period and at most 120 minutes.")),
            *p.advanced(*_regression_parameters(), *_guard_parameters()),
        ]

    def more_outputs(self) -> list[p.Parameter]:
        return [
            p.stack_output("OUTPUT_A", tr("Coefficient A"), optional=True),
            p.stack_output("OUTPUT_B", tr("Coefficient B"), optional=True),
            p.stack_output("OUTPUT_VARIABILITY", tr("Reflectivity variability"), optional=True),
            p.stack_output("OUTPUT_RELATIVE_ERROR", tr("Estimated relative error"), optional=True),
        ]

    def method(self, run: Run) -> Method:
        from ...core.adjustment.methods.cuccoli.method import Cuccoli

        return Cuccoli(run.settings(CuccoliSettings))

    def execute(self, run: Run) -> None:
        from ...core.accumulation.accumulate import accumulate
        from ...core.accumulation.windows import windows
        from ...core.model.field import Stack
        from ...core.radar.chain import prepare

        stack = read_stack(run, "INPUT", Quantity.REFLECTIVITY, Quantity.RATE, Quantity.DEPTH)
        radar = prepare(stack, ChainSettings(zr=run.settings(ZRSettings)), run.feedback)
        kind = Window.CLOCK if run.given("PERIOD") else Window.STORM_TOTAL
        clock = run.settings(AccumulationSettings, window=kind, advection=False, scale_up=True)
        periods = windows(stack.periods, clock, run.feedback)
        depths = Stack(
            radar.rain.grid,
            Quantity.DEPTH,
            periods,
            lambda at: accumulate(radar.rain, [periods[i] for i in at], clock, run.feedback),
        )
        gauges = read_needed_gauges(run, periods)
        self.write_adjusted(run, depths, gauges, radar.reflectivity or radar.rain)

    def write_more(self, run: Run, adjusted: Adjusted) -> None:
        from ...core.adjustment.methods.cuccoli.method import rasters

        names = [output.name() for output in self.more_outputs()]
        if any(map(run.outputs.wanted, names)):
            for name, field in zip(names, rasters(adjusted, run.settings(CuccoliSettings))):
                run.outputs.add_field(name, field)


def _regression_parameters() -> list[p.Parameter]:
    kinds = {
        Regression.BY_VARIABILITY: tr("Chosen by the variability ratios"),
        Regression.ORDINARY: tr("Ordinary"),
        Regression.WEIGHTED: tr("Weighted"),
        Regression.EFFECTIVE_VARIANCE: tr("Effective variance"),
    }
    cells = tr("Space window: cells on each side")
    return [
        p.number("RADIUS_CELLS", cells, _DEFAULT.radius_cells, 0, 10, whole=True),
        p.choice("REGRESSION", tr("Regression"), kinds, _DEFAULT.regression),
        p.number("STEADY_RATIO", tr("A ratio up to this is steady"), _DEFAULT.steady_ratio, 0),
        p.explained(
            p.flag("PERIOD_MEAN", tr("Apply the law to the period's mean Z"), _DEFAULT.period_mean),
            tr("The paper's own form. It overestimates rain that comes and goes."),
        ),
    ]


def _guard_parameters() -> list[p.Parameter]:
    return [
        p.number(
            "MIN_COVERED_PERCENT",
            tr("A period counts where more than this is covered (%)"),
            AccumulationSettings.min_covered_percent,
            0,
            100,
        ),
        p.number("MIN_PAIRS", tr("Fewest wet pairs"), _DEFAULT.min_pairs, 2, whole=True),
        p.number("WET_RATE_MM_H", tr("A pair is wet from (mm/h)"), _DEFAULT.wet_rate_mm_h, 0.001),
        p.number("MIN_SLOPE", tr("Smallest physical B"), _DEFAULT.min_slope, 0.01),
        p.number("MAX_SLOPE", tr("Greatest physical B"), _DEFAULT.max_slope, 0.01),
        p.number("HAIL_CAP_DBZ", tr("Hail cap (dBZ)"), _DEFAULT.hail_cap_dbz, 30, 100),
        max_factor_parameter(),
    ]
