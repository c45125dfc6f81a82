"""Brandes's calibration field."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from ...core.adjustment.settings import BrandesSettings
from ...core.model.quantities import Quantity
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.options.methods import barnes_parameters, max_factor_parameter, smoothing_parameter
from ..shared.run import Run
from .base import AdjustTool

if TYPE_CHECKING:
    from ...core.adjustment.method import Method
    from ...core.adjustment.methods.brandes import BrandesFit
    from ...core.adjustment.period_result import Adjusted


class BrandesCalibration(AdjustTool):
    key = "brandes"
    title = tr("Brandes calibration field")
    result = tr("Adjusted rain (Brandes)")
    manual = tr(
        "Multiplies lightly smoothed radar depths by a field of gauge-to-radar factors, after "
        "Brandes (1975). Where the radar is missing or shows no rain, a field from the gauges "
        "alone takes its place.\n\n"
        "Give it a stack of depths and a gauge layer. The main output is the combined field; the "
        "calibration field, the calibrated radar and the gauge-only field are optional.\n\n"
        "The method was made for storm totals. Only a gauge with 2.5 mm or more gives a factor, "
        "so many single hours have none: they keep the radar, and the log and the table say so."
    )
    keywords = tr("Barnes,factor,calibration,multiplicative,gauge,adjustment,radar,rain")

    def options(self) -> list[p.Parameter]:
        default = BrandesSettings()
        return [
            p.number(
                "MIN_DEPTH_MM", tr("Minimum gauge depth for a factor (mm)"), default.min_depth_mm, 0
            ),
            *p.advanced(
                p.flag(
                    "COMBINE",
                    tr("Use the gauges where the radar is missing or dry"),
                    default.combine,
                ),
                *barnes_parameters("", tr("Factors"), default.ep_km2, default.radius_km),
                *barnes_parameters(
                    "RAIN_", tr("Gauge-only field"), default.rain_ep_km2, default.rain_radius_km
                ),
                p.number(
                    "MEAN_RADIUS_KM",
                    tr("Compare a gauge with the radar's mean within (km)"),
                    default.mean_radius_km,
                    0,
                    50,
                ),
                smoothing_parameter(),
                max_factor_parameter(),
            ),
        ]

    def more_outputs(self) -> list[p.Parameter]:
        return [
            p.stack_output("OUTPUT_FACTOR", tr("Calibration field"), optional=True),
            p.stack_output("OUTPUT_CALIBRATED", tr("Calibrated radar"), optional=True),
            p.stack_output("OUTPUT_GAUGE_ONLY", tr("Gauge-only field"), optional=True),
        ]

    def method(self, run: Run) -> Method:
        from ...core.adjustment.methods.brandes import Brandes

        return Brandes(run.settings(BrandesSettings))

    def write_more(self, run: Run, adjusted: Adjusted) -> None:
        from ...core.adjustment.method import Cells

        fit, cells = cast("BrandesFit", adjusted.fit), Cells(adjusted.field.grid)
        for name, make, quantity in (
            ("OUTPUT_FACTOR", fit.factor, Quantity.FACTOR),
            ("OUTPUT_CALIBRATED", fit.calibrated, Quantity.DEPTH),
            ("OUTPUT_GAUGE_ONLY", fit.gauge_only, Quantity.DEPTH),
        ):
            if run.outputs.wanted(name):
                run.outputs.add_field(name, adjusted.companion(make(cells), quantity))
