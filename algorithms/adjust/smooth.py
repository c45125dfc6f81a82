"""Nine-point smoothing."""

from __future__ import annotations

from ...core.adjustment.settings import SmoothingSettings
from ...core.model.quantities import Quantity
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.methods import smoothing_parameter
from ..shared.run import Run
from ..shared.tool import Tool


class NinePointSmoothing(Tool):
    key = "smooth"
    title = tr("Nine-point smoothing")
    manual = tr(
        "Smooths each step of a stack of rain depths or rates with the nine-point operator that "
        "Brandes (1975) uses. At the default strength it removes waves two cells long and halves "
        "waves four cells long.\n\n"
        "Missing cells stay missing, and do not pull their neighbours down."
    )
    keywords = tr("Shuman,Brandes,filter,smooth,noise,radar,rain")

    def declare(self) -> list[p.Parameter]:
        return [
            stack_input("INPUT", tr("Rain depths or rates")),
            smoothing_parameter(),
            p.stack_output("OUTPUT", tr("Smoothed rain")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.adjustment.numerics.smoothing import smoothed

        stack = read_stack(run, "INPUT", Quantity.DEPTH, Quantity.RATE)
        run.outputs.stack("OUTPUT", smoothed(stack, run.settings(SmoothingSettings)))
