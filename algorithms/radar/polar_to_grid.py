"""Polar to grid."""

from __future__ import annotations

from ...core.radar.settings import GridSettings
from ...core.support.text import tr
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.radar import grid_parameters
from ..shared.parameters import Parameter, stack_output
from ..shared.run import Run
from ..shared.tool import Tool


class PolarToGrid(Tool):
    key = "polartogrid"
    title = tr("Polar to grid")
    keywords = tr("Cartesian, georeference, resample, sweep, PPI, project, UTM")
    manual = tr(
        "Puts polar sweeps on a map grid in any CRS. A cell takes the gates within a radius, "
        "weighted exponentially, or the one gate that it lies in. Cells between far rays are "
        "interpolated, so there are no holes; cells out of range are missing.\n\n"
        "Reflectivity is averaged as Z, not in decibels. To keep the amount of rain, convert to "
        "rain rate before gridding."
    )

    def declare(self) -> list[Parameter]:
        return [
            stack_input("INPUT", tr("Polar stack")),
            *grid_parameters(),
            stack_output("OUTPUT", tr("Gridded radar")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.radar.gridding.polar_to_grid import to_grid

        stack = read_stack(run, "INPUT")
        run.outputs.stack("OUTPUT", to_grid(stack, run.settings(GridSettings), run.feedback))
