"""Kriging with external drift."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.adjustment.settings import DriftSettings
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.options.methods import max_factor_parameter, variogram_parameters
from ..shared.run import Run
from .base import AdjustTool

if TYPE_CHECKING:
    from ...core.adjustment.method import Method


class KrigingWithExternalDrift(AdjustTool):
    key = "ked"
    title = tr("Kriging with external drift (KED)")
    result = tr("Adjusted rain (KED)")
    manual = tr(
        "Interpolates the gauges by kriging around a mean that is a straight-line function of the "
        "radar. The line and a spherical variogram are fitted each period.\n\n"
        "Give it a stack of depths and a gauge layer. It writes the adjusted depths and, if you "
        "wish, their standard error.\n\n"
        "Where the gauges give no plausible slope (there are fewer than three, or the radar is dry "
        "at all of them), the slope is held at 1 and the differences are kriged. The log and the "
        "table say when."
    )
    keywords = tr("universal kriging,geostatistics,merging,gauge,adjustment,radar,rain")
    has_error = True

    def options(self) -> list[p.Parameter]:
        return p.advanced(*variogram_parameters(), max_factor_parameter())

    def method(self, run: Run) -> Method:
        from ...core.adjustment.methods.kriging import ExternalDrift

        return ExternalDrift(run.settings(DriftSettings))
