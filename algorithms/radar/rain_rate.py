"""Reflectivity to rain rate."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.quantities import Quantity
from ...core.radar.settings import ZRSettings
from ...core.text import tr
from ..parameters import Parameter, stack_output
from ..radar_input import read_stack, stack_input
from ..radar_options import zr_parameters
from ..tool import Tool

if TYPE_CHECKING:
    from ..run import Run


class RainRate(Tool):
    key = "rainrate"
    title = tr("Reflectivity to rain rate")
    keywords = tr("Z-R, dBZ, Marshall, Palmer, hail, intensity, convert")
    manual = tr(
        "Turns reflectivity in dBZ, polar or on a grid, into rain rate in mm/h by Z = a R^b. "
        "Choose a published law, or give your own a, b or both.\n\n"
        "Echoes above the hail cap are cut to it. No echo (-32 dBZ or less) is exactly 0, and "
        "missing cells stay missing."
    )

    def declare(self) -> list[Parameter]:
        return [
            stack_input("INPUT", tr("Reflectivity")),
            *zr_parameters(),
            stack_output("OUTPUT", tr("Rain rate")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.radar.zr import to_rain_rate

        scans = read_stack(run, "INPUT", Quantity.REFLECTIVITY)
        run.outputs.stack("OUTPUT", to_rain_rate(scans, run.settings(ZRSettings), run.feedback))
