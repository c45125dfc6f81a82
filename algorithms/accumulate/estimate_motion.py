"""Estimate motion: the rain's movement between scans as a layer of vectors."""

from __future__ import annotations

from ...core.accumulation.settings import MotionSettings
from ...core.model.quantities import Quantity
from ...core.support.text import tr
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.periods import motion_parameters
from ..shared.parameters import LINES, Parameter, advanced, table_output
from ..shared.run import Run
from ..shared.tool import Tool


class EstimateMotion(Tool):
    key = "estimatemotion"
    title = tr("Estimate motion")
    keywords = tr("advection, wind, vector, tracking, speed, direction, cross-correlation")
    manual = tr(
        "Finds how the rain moves from each scan to the next, by matching blocks of 10 x 10 cells "
        "as in Gerstner and Heinemann (2008).\n\n"
        "The input is rain rates or short depths on a map grid. The output has a line for each "
        "block with rain, or one mean line for each pair of scans, from where the rain was to "
        "where it went. Its fields give the speed in km/h, and the direction towards which the "
        "rain moves in degrees from true north.\n\n"
        "Accumulate finds this motion by itself; use this tool to look at it."
    )

    def declare(self) -> list[Parameter]:
        kind, *rules = motion_parameters()
        return [
            stack_input("INPUT", tr("Rain rates or depths")),
            kind,
            *advanced(*rules),
            table_output("OUTPUT", tr("Rain motion"), LINES),
        ]

    def execute(self, run: Run) -> None:
        from ...core.accumulation.motion.vectors import motion_vectors

        stack = read_stack(run, "INPUT", Quantity.RATE, Quantity.DEPTH)
        vectors = motion_vectors(stack, run.settings(MotionSettings), run.feedback)
        run.outputs.table("OUTPUT", vectors)
