"""Statistical objective analysis."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.adjustment.settings import SoaSettings
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.run import Run
from .base import AdjustTool

if TYPE_CHECKING:
    from ...core.adjustment.method import Method


class StatisticalObjectiveAnalysis(AdjustTool):
    key = "soa"
    title = tr("Statistical objective analysis (SOA)")
    result = tr("Adjusted rain (SOA)")
    manual = tr(
        "Adjusts radar depths to rain gauges, period by period, after Gerstner and Heinemann "
        "(2008). The differences between gauges and radar are spread over the grid as far as the "
        "radar field itself is correlated. Far from any gauge the radar stays as it is.\n\n"
        "Give it a stack of depths (from 'Accumulate') and a gauge layer. It writes the adjusted "
        "depths and, if you wish, their standard error, a table of what was fitted in each period "
        "and a layer of the gauges with the reason for each one that was not used.\n\n"
        "A period with no usable gauge keeps the radar; the log and the table say so."
    )
    keywords = tr("gauge,adjustment,optimal interpolation,merging,Gerstner,Heinemann,radar,rain")
    has_error = True

    def options(self) -> list[p.Parameter]:
        default = SoaSettings()
        return p.advanced(
            p.explained(
                p.number("GAUGE_ERROR", tr("Gauge error"), default.gauge_error, 0),
                tr(
                    "As a share of the radar's error. Larger values follow the gauges less closely."
                ),
            ),
            p.explained(
                p.flag(
                    "OFF_CENTRE_ERROR",
                    tr("Allow for a gauge's distance from its cell's centre"),
                    default.off_centre_error,
                ),
                tr("Switch it off for the paper's own form, with the gauge error alone."),
            ),
            p.explained(
                p.number("CORRELATION_KM", tr("Correlation length (km)"), None, 0.01),
                tr("Where the correlation has fallen to 1/e. If empty, it is fitted each period."),
            ),
            p.number(
                "WINDOW_CELLS",
                tr("Side of the window for the correlation (cells)"),
                default.window_cells,
                4,
                whole=True,
            ),
            p.number("MAX_LAG_KM", tr("Fit the correlation up to (km)"), default.max_lag_km, 0.01),
            p.number(
                "FALLBACK_KM",
                tr("Correlation length if none can be fitted (km)"),
                default.fallback_km,
                0.01,
            ),
        )

    def method(self, run: Run) -> Method:
        from ...core.adjustment.methods.soa import Soa

        return Soa(run.settings(SoaSettings))
