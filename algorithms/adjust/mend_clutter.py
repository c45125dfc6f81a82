"""Mend clutter and spokes in gridded depths."""

from __future__ import annotations

from ...core.model.quantities import Quantity
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.run import Run
from ..shared.tool import Tool


class MendClutter(Tool):
    key = "mendclutter"
    title = tr("Mend clutter in grids")
    manual = tr(
        "Finds clutter and spokes in a stack of gridded depths (from 'Accumulate'), and gives "
        "those cells the depth of their surroundings. It needs no map and no settings. A cell is "
        "mended if its edge is too sharp for rain, or if it stands out for hours on end. The log "
        "says how many were mended, and where the worst one is.\n\n"
        "'Radar to catchments' and 'Merge radar and gauges' do this by themselves. Use this tool "
        "to see the mended radar, or in a model that has no gauges."
    )
    keywords = tr("clutter,spoke,spike,interference,ground echo,composite,quality,radar")

    def declare(self) -> list[p.Parameter]:
        return [
            stack_input("INPUT", tr("Radar depths")),
            p.stack_output("OUTPUT", tr("Mended rain")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.clutter.log import ClutterLog
        from ...core.clutter.mending import mend

        depths, log = read_stack(run, "INPUT", Quantity.DEPTH), ClutterLog()
        for mended in run.feedback.track(mend(depths), len(depths)):
            log.add(mended)
            run.outputs.add_field("OUTPUT", mended)
        log.report(run.feedback)
