"""Bias correction."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.adjustment.settings import BiasFactor, BiasSettings
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.options.methods import max_factor_parameter
from ..shared.run import Run
from .base import AdjustTool

if TYPE_CHECKING:
    from ...core.adjustment.method import Method


class BiasCorrection(AdjustTool):
    key = "biascorrection"
    title = tr("Bias correction")
    result = tr("Adjusted rain (bias)")
    manual = tr(
        "Multiplies radar depths by one factor for the whole grid, found from rain gauges.\n\n"
        "By default the factor holds for the whole series, as in Gerstner and Heinemann (2008): "
        "it is the mean of the gauges' own ratios of gauge sum to radar sum, over the gauges whose "
        "daily sums correlate with the radar's. With too few days for a correlation that test is "
        "skipped, and the log says so. You can choose the ratio of the grand sums instead, or a "
        "factor for each period.\n\n"
        "Give it a stack of depths and a gauge layer. The tables hold the factor, and each "
        "gauge's ratio and correlation."
    )
    keywords = tr("mean field bias,factor,calibration,gauge,adjustment,radar,rain")

    def options(self) -> list[p.Parameter]:
        default = BiasSettings()
        kinds = {
            BiasFactor.MEAN_OF_RATIOS: tr("Whole series: mean of the gauges' ratios"),
            BiasFactor.RATIO_OF_SUMS: tr("Whole series: ratio of the grand sums"),
            BiasFactor.PER_PERIOD: tr("Each period: ratio of the sums"),
        }
        return [
            p.choice("FACTOR", tr("Factor"), kinds, default.factor),
            *p.advanced(
                p.number(
                    "MIN_CORRELATION",
                    tr("Minimum daily correlation"),
                    default.min_correlation,
                    -1,
                    1,
                ),
                p.number(
                    "MIN_DAYS", tr("Fewest days for a correlation"), default.min_days, 3, whole=True
                ),
                p.number(
                    "MIN_DEPTH_MM",
                    tr("Minimum gauge sum and radar sum for a ratio (mm)"),
                    default.min_depth_mm,
                    0,
                ),
                max_factor_parameter(),
            ),
        ]

    def method(self, run: Run) -> Method:
        from ...core.adjustment.methods.bias import Bias

        return Bias(run.settings(BiasSettings))
