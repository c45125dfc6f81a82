"""Reflectivity to rain rate."""

from __future__ import annotations

from ...core.model.quantities import Quantity
from ...core.radar.settings import ZRSettings
from ...core.support.text import tr
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.radar import zr_parameters
from ..shared.parameters import Parameter, stack_output
from ..shared.run import Run
from ..shared.tool import Tool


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
        from ...core.radar.rain.zr import to_rain_rate

        scans = read_stack(run, "INPUT", Quantity.REFLECTIVITY)
        run.outputs.stack("OUTPUT", to_rain_rate(scans, run.settings(ZRSettings), run.feedback))
